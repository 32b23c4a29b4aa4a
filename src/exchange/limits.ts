import { MAX_FILE_BYTES, OVERSIZE } from '../domain/contract/file-size.ts';
import { InputError } from '../domain/model/input-error.ts';

export { MAX_FILE_BYTES };

export function refuseOversize(size: number, fileName: string, verb = 'is'): void {
  if (size <= MAX_FILE_BYTES) return;
  throw InputError.at(fileName, `${verb} ${OVERSIZE}`);
}

const MAX_ROWS = 1_000_000;
/** A header and a page of titles do not count against the rows. */
const SPARE_ROWS = 100;
export const MAX_COLUMNS = 1000;
/** Rows times columns, which a workbook with one far-off cell can make huge. */
const MAX_CELLS = 50_000_000;

export function refuseTooManyRows(rows: number, fileName: string): void {
  if (rows <= MAX_ROWS + SPARE_ROWS) return;
  throw InputError.at(fileName, `has more than ${MAX_ROWS.toLocaleString('en')} rows, which is the most Apron reads`);
}

export function refuseTooManyCells(rows: number, columns: number, fileName: string): void {
  if (columns <= MAX_COLUMNS && rows * columns <= MAX_CELLS) return;
  const most = `${MAX_COLUMNS.toLocaleString('en')} columns and ${MAX_CELLS.toLocaleString('en')} cells`;
  throw InputError.at(fileName, `reaches row ${rows} and column ${columns}; Apron reads at most ${most}`);
}

const MAX_TABLES = 400;

export function refuseTooManyTables(tables: number, fileName: string): void {
  if (tables > MAX_TABLES)
    throw InputError.at(fileName, `holds more than ${MAX_TABLES} tables, which is the most Apron reads`);
}

const MAX_LISTED_GATES = 2000;

export function refuseTooManyGates(gates: number, place: string): void {
  if (gates <= MAX_LISTED_GATES) return;
  throw InputError.at(
    place,
    `lists more than ${MAX_LISTED_GATES.toLocaleString('en')} gates, which is the most Apron reads`,
  );
}
