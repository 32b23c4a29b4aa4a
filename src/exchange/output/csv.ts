import Papa from 'papaparse';
import type { Clock } from '../../domain/model/clock.ts';
import { localText, type OutputSheet } from './sheets.ts';

/** Text that a spreadsheet would run as a formula. It gets an apostrophe, which the importer takes off again. */
const LIKE_A_FORMULA = /^'*[=+\-@\t\r]/;
/** Without it, Excel reads the file in the machine's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export function writeCsv({ headers, rows }: OutputSheet, clock: Clock): Uint8Array {
  const data = rows.map((row) =>
    row.map((cell) => (typeof cell === 'object' ? localText(clock, cell.seconds).text : cell)),
  );
  return Buffer.from(`${BYTE_ORDER_MARK}${Papa.unparse([headers, ...data], { escapeFormulae: LIKE_A_FORMULA })}\r\n`);
}
