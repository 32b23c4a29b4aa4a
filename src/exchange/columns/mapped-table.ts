import type { Field, Shape } from '../../domain/contract/import-fields.ts';
import { cleanText, isBlank } from '../cells/text.ts';
import { type Side, splitRoute } from '../cells/words.ts';
import type { Row, Table } from '../files/table.ts';
import { memoised } from '../tally.ts';

const SAMPLE_SIZE = 300;

export const TIME_FIELDS = ['arrivalTime', 'departureTime', 'time'] as const;
export const FLIGHT_FIELDS = ['flight', 'arrivalFlight', 'departureFlight'] as const;
export const DATE_FIELDS = ['date', 'arrivalDate', 'departureDate', 'validFrom', 'validTo'] as const;

const NO_COLUMNS: readonly number[] = [];
const ENDS: readonly Field[] = ['origin', 'destination'];

type SidedPair = readonly [arrival: Field, departure: Field];
const SIDED_PAIRS: readonly SidedPair[] = [
  ['arrivalTime', 'departureTime'],
  ['arrivalFlight', 'departureFlight'],
  ['origin', 'destination'],
];

/** Rows from all over the table, since its top may hold one airline or one day alone. */
export function sampleRows({ rows }: Table): Row[] {
  const step = Math.ceil(rows.length / SAMPLE_SIZE);
  return Array.from({ length: Math.ceil(rows.length / step) }, (_, i) => rows[i * step]).filter((row) => !row.fault);
}

/** One way to read a table. */
export interface Reading {
  columns: readonly Field[];
  shape: Shape;
}

/** How a reading was arrived at. */
interface Choice {
  /** With the fields that the shape has no use for, which a change of another column may bring back. */
  columns: readonly Field[];
  /** Where readings that give different days are too close to call: all of them, this one first. */
  rivals: readonly Reading[];
}

/** A table whose columns have their fields. */
export class MappedTable implements Reading {
  readonly table: Table;
  readonly columns: readonly Field[];
  readonly shape: Shape;
  readonly choice: Choice;
  private readonly indexes: Map<Field, number[]>;

  constructor(table: Table, columns: readonly Field[], shape: Shape, choice: Choice = { columns, rivals: [] }) {
    this.table = table;
    this.columns = columns;
    this.shape = shape;
    this.choice = choice;
    this.indexes = Map.groupBy(columns.keys(), (index) => columns[index]);
    if (this.has('route'))
      for (const end of ENDS) this.indexes.set(end, [...this.columnsOf(end), ...this.columnsOf('route')]);
  }

  /** Whether any of the fields has a column. */
  has(...fields: Field[]): boolean {
    return fields.some((field) => this.indexes.has(field));
  }

  columnsOf(field: Field): readonly number[] {
    return this.indexes.get(field) ?? NO_COLUMNS;
  }

  header(field: Field): string {
    return this.table.headers[this.columnsOf(field)[0]] ?? '';
  }

  /** The first cell of these fields that says something, tidied; else the empty text. */
  text(row: Row, ...fields: Field[]): string {
    for (const field of fields) {
      for (const index of this.columnsOf(field)) {
        const text = cleanText(row.cells[index] ?? '');
        if (isBlank(text)) continue;
        const isEnd = this.columns[index] !== field;
        return isEnd ? (splitRoute(text)?.[ENDS.indexOf(field)] ?? '') : text;
      }
    }
    return '';
  }

  /** Also what looks like a placeholder: a gate may be called `NA`. */
  verbatim(row: Row, field: Field): string {
    return cleanText(row.cells[this.columnsOf(field)[0]] ?? '');
  }

  /** The side of a row that fills just one of two columns, such as STA or STD. */
  sideFilled(row: Row, [arrival, departure]: SidedPair): Side | undefined {
    const [isArrival, isDeparture] = [this.text(row, arrival) !== '', this.text(row, departure) !== ''];
    return isArrival === isDeparture ? undefined : isArrival ? 'arrival' : 'departure';
  }

  /** Two columns of which every row fills one, and so says what a direction column would. */
  tellingPair(): SidedPair | undefined {
    const rows = sampleRows(this.table);
    return SIDED_PAIRS.find((pair) => {
      const sides = rows.flatMap((row) => this.sideFilled(row, pair) ?? []);
      const fillsBoth = (row: Row): boolean => pair.every((field) => this.text(row, field) !== '');
      return new Set(sides).size === 2 && sides.length >= 0.8 * rows.length && !rows.some(fillsBoth);
    });
  }

  /** The different texts in a field's cells. */
  readonly distinct = memoised((field: Field): string[] =>
    this.has(field) ? [...new Set(this.table.rows.map((row) => this.text(row, field)))].filter(Boolean) : [],
  );
}
