import { MAX_COLUMNS, refuseTooManyCells, refuseTooManyRows } from '../limits.ts';
import { tally } from '../tally.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
/** The apostrophe that keeps a spreadsheet from taking text for a formula. */
const FORMULA_GUARD = /^'(?='*[=+\-@])/;
const ROWS_PER_REPORT = 50_000;
const SAMPLE_LENGTH = 64 * 1024;

/** Splits CSV, TSV and their kin into rows of cells. */
export function readDelimited(text: string, fileName: string, onProgress?: (share: number) => void): string[][] {
  const rows: string[][] = [];
  for (const { cells, end } of records(text, detectDelimiter(text))) {
    if (rows.push(cells) % ROWS_PER_REPORT === 0) onProgress?.(end / text.length);
    refuseTooManyRows(rows.length, fileName);
    refuseTooManyCells(rows.length, cells.length, fileName);
  }
  return rows;
}

/**
 * The one that cuts the most lines into the same number of cells, and then the most cells. One that only cuts lines
 * that another cuts as well, and not their header, separates a list inside a cell.
 */
function detectDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scored = DELIMITERS.map((delimiter) => {
    const cut = [...records(sample, delimiter)].filter(({ cells }) => cells.length > 1);
    const [width = 0, count = 0] = tally(cut.map(({ cells }) => cells.length))[0] ?? [];
    const lines = new Set(cut.filter(({ cells }) => cells.length === width).map(({ end }) => end));
    return { delimiter, lines, score: count * Math.min(width, 4) + width / SAMPLE_LENGTH };
  });
  const isInner = (lines: Set<number>, outer: Set<number>): boolean =>
    outer.size > lines.size && [...lines].every((line) => outer.has(line));
  return scored
    .filter(({ lines }) => !scored.some((other) => isInner(lines, other.lines)))
    .reduce((best, next) => (next.score > best.score ? next : best)).delimiter;
}

/**
 * A quote counts only if its partner ends the cell. A CSV library would let one stray quote swallow every row
 * down to the next; here it spoils its own cell alone.
 */
function* records(text: string, delimiter: string): Generator<{ cells: string[]; end: number }> {
  const end = `${delimiter}\\r\\n`;
  const cell = new RegExp(` *"((?:[^"]|""){0,32767})" *(?![^${end}])|[^${end}]*`, 'y');
  let cells: string[] = [];
  while (cell.lastIndex <= text.length) {
    const [plain = '', quoted] = cell.exec(text) ?? [];
    const content = quoted?.replaceAll('""', '"') ?? plain;
    cells.push(content[0] === "'" ? content.replace(FORMULA_GUARD, '') : content);
    // A row past the limit is handed on unfinished, so that it is refused at once.
    if (text[cell.lastIndex] !== delimiter || cells.length > MAX_COLUMNS) {
      yield { cells, end: cell.lastIndex };
      cells = [];
    }
    cell.lastIndex += text.startsWith('\r\n', cell.lastIndex) ? 2 : 1;
  }
}
