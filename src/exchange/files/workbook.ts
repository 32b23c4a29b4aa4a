import { type Unzipped, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { InputError } from '../../domain/model/input-error.ts';
import { refuseTooManyCells, refuseTooManyRows } from '../limits.ts';
import type { Sheet } from './table.ts';

/** A time with no date is stored as a moment just after one of Excel's two epochs. */
export const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];
export const DAY_MS = 86_400_000;

export async function readWorkbook(entries: Unzipped, file: string): Promise<Sheet[]> {
  for (const [path, xml] of Object.entries(entries)) {
    if (path.includes('worksheets/')) refuseHugeSheet(Buffer.from(xml).toString('latin1'), file);
  }
  // Packed anew, so that the library sees only what has passed the limits.
  const sheets = await readXlsxFile(Buffer.from(zipSync(entries, { level: 0 }))).catch((error: Error) => {
    const detail = error.name === 'InvalidSpreadsheetError' ? ` (${error.message})` : '';
    throw InputError.at(file, `is not a workbook that can be read${detail}; save it again as XLSX or CSV`);
  });
  return sheets.map(({ sheet, data }) => ({ file, name: sheet, rows: textOf(data) }));
}

function refuseHugeSheet(xml: string, file: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', row] of xml.matchAll(/[<:]c [^<>]{0,200}?\br="([A-Z]+)(\d+)"[^<>]{0,200}?(?<!\/)>/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  refuseTooManyRows(rows, file);
  refuseTooManyCells(rows, columns, file);
  // Excel's own last row has seven digits.
  if (/[<:]row [^<>]{0,200}?\br="\d{8}/.test(xml)) refuseTooManyRows(Infinity, file);
}

export function textOf(data: unknown[][]): string[][] {
  // A time on the epoch's second day is past 24:00, unless its whole column is: some programs date times 1 January 1900.
  const mayPassMidnight = (data[0] ?? []).map((_, column) =>
    data.some((row) => (timeAlone(row[column]) ?? DAY_MS) < DAY_MS),
  );
  return data.map((row) => row.map((value, column) => cellText(value, mayPassMidnight[column])));
}

function rounded(date: Date): number {
  return Math.round(date.getTime() / 1000) * 1000;
}

/** Milliseconds since the epoch, for a cell that holds a time and no date. */
function timeAlone(value: unknown): number | undefined {
  if (!(value instanceof Date)) return undefined;
  return EPOCHS.map((epoch) => rounded(value) - epoch).find((since) => since >= 0 && since < 2 * DAY_MS);
}

function cellText(value: unknown, mayPassMidnight: boolean): string {
  if (!(value instanceof Date)) return String(value ?? '');
  if (Number.isNaN(value.getTime())) return '#VALUE!';
  const [date, time] = new Date(rounded(value))
    .toISOString()
    .replace(/(:00)?\.000Z/, '')
    .split('T');
  const elapsed = timeAlone(value);
  if (elapsed === undefined) return `${date} ${time}`;
  return mayPassMidnight && elapsed >= DAY_MS ? `${Math.floor(elapsed / 3_600_000)}${time.slice(2)}` : time;
}
