import { type Unzipped, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { InputError } from '../../domain/input-error.ts';
import { refuseTooManyCells, refuseTooManyRows } from '../limits.ts';
import type { Sheet } from './table.ts';

/** A time with no date is stored as a moment just after one of Excel's two epochs. */
const EPOCHS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];
const TWO_DAYS = 2 * 86_400_000;

export async function readWorkbook(entries: Unzipped, file: string): Promise<Sheet[]> {
  for (const [path, xml] of Object.entries(entries)) {
    if (path.includes('worksheets/')) refuseHugeSheet(Buffer.from(xml).toString('latin1'), file);
  }
  // Packed anew, so that the library sees only what has passed the limits.
  const sheets = await readXlsxFile(Buffer.from(zipSync(entries, { level: 0 }))).catch((error: Error) => {
    const detail = error.name === 'InvalidSpreadsheetError' ? ` (${error.message})` : '';
    throw InputError.at(file, `is not a workbook that can be read${detail}; save it again as XLSX or CSV`);
  });
  return sheets.map(({ sheet, data }) => ({ file, name: sheet, rows: data.map((row) => row.map(cellText)) }));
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

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '');
  const moment = new Date(Math.round(value.getTime() / 1000) * 1000);
  if (Number.isNaN(moment.getTime())) return '#VALUE!';
  const [date, time = ''] = moment.toISOString().replace('.000Z', '').split('T');
  const elapsed = EPOCHS.map((epoch) => moment.getTime() - epoch).find((since) => since >= 0 && since < TWO_DAYS);
  const clock = time.replace(/:00$/, '');
  if (elapsed === undefined) return `${date} ${clock}`;
  return `${String(Math.floor(elapsed / 3_600_000)).padStart(2, '0')}${clock.slice(2)}`;
}
