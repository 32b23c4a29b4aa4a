import type { CellObject, WorkBook } from '@e965/xlsx';
import { type Unzipped, zipSync } from 'fflate';
import { InputError } from '../../domain/model/input-error.ts';
import { refuseTooManyCells, refuseTooManyRows } from '../limits.ts';
import type { Sheet } from './table.ts';
import { DAY_MS, EPOCHS, textOf } from './workbook.ts';

/** Workbooks that are not XLSX: Excel's old `.xls`, and OpenDocument's `.ods`. */

const ODS_CONTENT = 'content.xml';
const ODS_TAG = /<(?:\w+:)?(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?>/g;

export function isOds(entries: Unzipped): boolean {
  return ODS_CONTENT in entries;
}

export function readOds(entries: Unzipped, file: string): Promise<Sheet[]> {
  refuseHugeOds(Buffer.from(entries[ODS_CONTENT]).toString('latin1'), file);
  // Packed anew, so that the library sees only what has passed the limits.
  return readWithSheetJs(zipSync(entries, { level: 0 }), file);
}

export function readXls(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  return readWithSheetJs(bytes, file);
}

/** A row or a cell may say that it repeats, so a few bytes can stand for a billion cells. */
function refuseHugeOds(xml: string, file: string): void {
  let [row, column, widest] = [0, 0, 0];
  for (const [tag, name, attributes = ''] of xml.matchAll(ODS_TAG)) {
    const repeats = Number(/-repeated\s*=\s*["']([^"']*)/.exec(attributes)?.[1]) || 1;
    if (name === 'table') row = 0;
    else if (name === 'table-row') [row, column] = [row + repeats, 0];
    else column += repeats;
    const isFilledCell = name.endsWith('cell') && (attributes.includes('value') || !tag.endsWith('/>'));
    if (!isFilledCell) continue;
    widest = Math.max(widest, column);
    refuseTooManyRows(row, file);
    refuseTooManyCells(row, widest, file);
  }
}

async function readWithSheetJs(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  // Loaded on demand: it is large, and most files are of other kinds.
  const { read, SSF } = await import('@e965/xlsx');
  let book: WorkBook;
  try {
    book = read(Buffer.from(bytes), { dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch (error) {
    const isLocked = error instanceof Error && /password|encrypt/i.test(error.message);
    const cause = isLocked ? 'has a password' : 'is not a workbook that can be read';
    throw InputError.at(file, `${cause}; save it again as XLSX or CSV`);
  }
  const epoch = EPOCHS[book.Workbook?.WBProps?.date1904 ? 1 : 0];
  const contentOf = (cell: CellObject | undefined): unknown => {
    if (cell?.t === 'e') return '#VALUE!';
    return typeof cell?.v === 'number' && cell.z && SSF.is_date(cell.z) ? new Date(epoch + cell.v * DAY_MS) : cell?.v;
  };
  return book.SheetNames.map((name) => {
    const rows = Array.from(book.Sheets[name]?.['!data'] ?? [], (row = []) => row);
    const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
    refuseTooManyCells(rows.length, width, file);
    const values = rows.map((row) => Array.from({ length: width }, (_, column) => contentOf(row[column])));
    return { file, name, rows: textOf(values) };
  });
}
