import writeXlsxFile, { type CellObject } from 'write-excel-file/node';
import type { Clock } from '../../domain/model/clock.ts';
import { ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { type Cell, DELAY_HEADER, localText, type OutputSheet } from './sheets.ts';

const TIME_FORMAT = 'yyyy-mm-dd hh:mm';
const WIDEST_COLUMN = 44;
const HEADER: CellObject = {
  fontWeight: 'bold',
  textColor: '#FFFFFF',
  backgroundColor: '#1F3A5F',
  height: 20,
  alignVertical: 'center',
};
const LATE: CellObject = { fontWeight: 'bold', backgroundColor: '#FDE7C4' };
const GROUP_START: CellObject = { topBorderStyle: 'thin', topBorderColor: '#8791A0' };

export function writeXlsx(sheets: readonly OutputSheet[], clock: Clock): Promise<Uint8Array> {
  return writeXlsxFile(
    sheets.map((sheet) => ({
      sheet: sheet.name,
      data: [sheet.headers.map((value) => ({ value, ...HEADER })), ...bodyOf(sheet, clock)],
      columns: sheet.headers.map((_, column) => ({ width: widthOf(sheet, column) })),
      stickyRowsCount: 1,
      stickyColumnsCount: 1,
      orientation: 'landscape' as const,
    })),
    { fontFamily: 'Calibri', fontSize: 11 },
  ).toBuffer();
}

function bodyOf({ headers, rows, isGrouped }: OutputSheet, clock: Clock): CellObject[][] {
  return rows.map((row, i) =>
    row.map((cell, column) => ({
      ...cellOf(cell, clock),
      ...(headers[column] === DELAY_HEADER && Number(cell) * 60 >= ON_TIME_MARGIN && LATE),
      ...(isGrouped && row[0] !== rows[i - 1]?.[0] && GROUP_START),
      ...(column === 0 && { fontWeight: 'bold' }),
      align: 'left',
    })),
  );
}

/** Text is typed and formatted as text, so that a name such as `=A1` stays a name even when its cell is edited. */
function cellOf(cell: Cell, clock: Clock): CellObject {
  if (cell === undefined) return {};
  if (typeof cell === 'number') return { value: cell, type: Number };
  if (typeof cell === 'string') return { value: escaped(cell), type: String, format: '@' };
  const { text, isRepeated } = localText(clock, cell.seconds);
  // A date cell has no zone: it is the clock's reading, stored as if it were UTC.
  return isRepeated
    ? cellOf(text, clock)
    : { value: new Date(`${text.replace(' ', 'T')}Z`), type: Date, format: TIME_FORMAT };
}

/** A workbook may write any character as `_xHHHH_`, so text that looks like that is itself escaped. */
function escaped(text: string): string {
  const codeOf = (character: string): string => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`;
  const plain = text.replace(/\p{Cc}/gu, ' ').replace(/_(?=x[\da-f]{4}_)/gi, codeOf);
  // The library indexes text in a plain object, where `__proto__` or `constructor` would spoil the file.
  return plain in Object.prototype ? plain.replace(/./, codeOf) : plain;
}

function widthOf({ headers, rows }: OutputSheet, column: number): number {
  const lengthOf = (cell: Cell): number => (typeof cell === 'object' ? TIME_FORMAT.length : String(cell ?? '').length);
  const longest = rows.reduce((most, row) => Math.max(most, lengthOf(row[column])), headers[column].length);
  return Math.min(WIDEST_COLUMN, longest + 3);
}
