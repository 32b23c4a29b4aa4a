import type { Field, Shape } from '../../domain/import-fields.ts';
import { cleanText, isBlank } from '../cells/text.ts';
import type { Row, Table } from '../files/table.ts';

const SAMPLE_SIZE = 300;

export const TIME_FIELDS = ['arrivalTime', 'departureTime', 'time'] as const;
export const DATE_FIELDS = ['date', 'arrivalDate', 'departureDate', 'validFrom', 'validTo'] as const;

/** Rows from all over the table, since its top may hold one airline or one day alone. */
export function sampleRows({ rows }: Table): Row[] {
  const step = Math.ceil(rows.length / SAMPLE_SIZE);
  return Array.from({ length: Math.ceil(rows.length / step) }, (_, i) => rows[i * step]).filter((row) => !row.fault);
}

/** A table whose columns have their fields. */
export class MappedTable {
  readonly table: Table;
  readonly columns: readonly Field[];
  readonly shape: Shape;
  private readonly indexes: Map<Field, number[]>;

  constructor(table: Table, columns: readonly Field[], shape: Shape) {
    this.table = table;
    this.columns = columns;
    this.shape = shape;
    this.indexes = Map.groupBy(columns.keys(), (index) => columns[index]);
  }

  /** Whether any of the fields has a column. */
  has(...fields: Field[]): boolean {
    return fields.some((field) => this.indexes.has(field));
  }

  columnsOf(field: Field): number[] {
    return this.indexes.get(field) ?? [];
  }

  header(field: Field): string {
    return this.table.headers[this.columnsOf(field)[0]] ?? '';
  }

  /** The first cell of these fields that says something, tidied; else the empty text. */
  text(row: Row, ...fields: Field[]): string {
    for (const field of fields) {
      for (const index of this.columnsOf(field)) {
        const text = cleanText(row.cells[index] ?? '');
        if (!isBlank(text)) return text;
      }
    }
    return '';
  }

  /** Also what looks like a placeholder: a gate may be called `NA`. */
  verbatim(row: Row, field: Field): string {
    return cleanText(row.cells[this.columnsOf(field)[0]] ?? '');
  }

  distinct(field: Field): string[] {
    if (!this.has(field)) return [];
    return [...new Set(this.table.rows.map((row) => this.text(row, field)))].filter(Boolean);
  }
}
