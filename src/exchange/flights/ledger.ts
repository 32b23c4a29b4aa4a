import type { Field } from '../../domain/contract/import-fields.ts';
import type { RowOutcome, RowProblem } from '../../domain/contract/importing.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import type { Row, Table } from '../files/table.ts';

/** What is wrong with one row. It is no `Error`, since a million stack traces would be slow. */
export class RowFault {
  readonly cause: string;

  constructor(cause: string) {
    this.cause = cause;
  }
}

export function badCell(mapped: MappedTable, row: Row, field: Field, cause: string): RowFault {
  return new RowFault(`"${mapped.verbatim(row, field).slice(0, 60)}" under "${mapped.header(field)}" ${cause}`);
}

/** A row can stand for many dates and, as a turn, for two movements. It counts as the first of these that it earns. */
const PRECEDENCE: RowOutcome[] = ['rejected', 'imported', 'cancelled', 'merged', 'surface', 'otherStation'];

/** Says what became of every row. One that nothing else claims is on another date. */
export class Ledger {
  readonly rejected: RowProblem[] = [];
  private readonly outcomes = new Map<Row, RowOutcome>();

  record(row: Row, outcome: Exclude<RowOutcome, 'otherDate'>): void {
    const before = this.outcomes.get(row);
    if (!before || PRECEDENCE.indexOf(outcome) < PRECEDENCE.indexOf(before)) this.outcomes.set(row, outcome);
  }

  reject(table: Table, row: Row, cause: string): void {
    this.record(row, 'rejected');
    this.rejected.push({ table: table.label, row: row.number, cause });
  }

  /** Reads each row in turn. A `RowFault` rejects that row and no other. */
  readRows(table: Table, read: (row: Row) => void): void {
    for (const row of table.rows) {
      try {
        if (row.fault) throw new RowFault(row.fault);
        read(row);
      } catch (error) {
        if (!(error instanceof RowFault)) throw error;
        this.reject(table, row, error.cause);
      }
    }
  }

  isImported(row: Row): boolean {
    return this.outcomes.get(row) === 'imported';
  }

  counts(tables: readonly Table[]): Record<RowOutcome, number> {
    const otherDate = tables.reduce((sum, { rows }) => sum + rows.length, 0) - this.outcomes.size;
    const counts = { imported: 0, merged: 0, cancelled: 0, otherDate, otherStation: 0, surface: 0, rejected: 0 };
    for (const outcome of this.outcomes.values()) counts[outcome]++;
    return counts;
  }
}
