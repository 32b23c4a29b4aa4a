import { parseDate } from '../cells/dates.ts';
import { cleanText, hasContent } from '../cells/text.ts';
import { holdsClockTime } from '../cells/times.ts';
import { isUnderstood, sideNamedBy } from '../columns/header-meaning.ts';
import { refuseTooManyTables } from '../limits.ts';
import { commonest } from '../tally.ts';
import type { Row, Sheet, Table } from './table.ts';

const HEADER_SEARCH_ROWS = 60;
const TOTAL = /^((grand |sub ?)?totals?|sum|summe|gesamt|totaal|totale|count|合计|总计)(?!\p{L})/iu;
const UNITS = /^[([]?(hh:?mm(:ss)?|[dmy]{2,4}([/.-][dmy]{2,4}){2}|utc|local|lt|min(utes)?|iata|icao)[)\]]?$/i;

/** Cuts a sheet into its tables: most have one, some an arrivals table above a departures table. */
export function findTables(sheet: Sheet, label: string): Table[] {
  const rows = sheet.rows
    .map((cells, i): Row => ({ number: i + 1, cells }))
    .filter((row) => row.cells.some(hasContent));
  const first = firstHeaderAt(rows);
  const tables: Table[] = [];
  let heading = sheet.name !== undefined && isDate(sheet.name) ? sheet.name : undefined;
  /** Rows since the last data row, which may turn out to be titles, footers or bad rows. */
  let loose: Row[] = [];

  const startTable = (headers: string[]): void => {
    const titles = loose.map((row) => filledCells(row).join(' '));
    const last = tables.at(-1);
    const side = sideNamedBy(titles);
    const isRepeat = last?.headers.join() === headers.join() && (!side || side === sideNamedBy(last.titles));
    if (!isRepeat) tables.push({ file: sheet.file, sheet: sheet.name, label, headers, rows: [], titles, asides: [] });
    refuseTooManyTables(tables.length, sheet.file);
    loose = [];
  };

  for (const [i, row] of rows.entries()) {
    const isHeaderless = i === first && row.cells.some(holdsClockTime);
    if (isHeaderless) startTable(row.cells.map((_, column) => columnName(column)));
    const table = tables.at(-1);
    if (!isHeaderless && (i === first || (table && isHeader(row)))) startTable(headersOf(row, loose.at(-1)));
    else if (isDateHeading(row)) heading = filledCells(row)[0];
    else if (!table || isAside(row, table)) loose.push(row);
    else {
      placeLooseRows(loose, table, startTable);
      loose = [];
      tables.at(-1)?.rows.push(heading === undefined ? row : { ...row, heading });
    }
  }
  for (const { number } of loose) tables.at(-1)?.asides.push(number);
  for (const table of tables) faultOverlongRows(table);
  return tables.length > 1 ? tables.map((t) => ({ ...t, label: `${label} from row ${t.rows[0]?.number}` })) : tables;
}

/** Between data rows, "Departures" starts a new table, a total is an aside, and anything else is a bad row. */
function placeLooseRows(loose: Row[], table: Table, startTable: (headers: string[]) => void): void {
  if (loose.length === 0) return;
  if (sideNamedBy(loose.flatMap(filledCells)) !== undefined) {
    startTable(table.headers);
    return;
  }
  for (const row of loose) {
    if (isTotal(row) || isUnits(row)) table.asides.push(row.number);
    else table.rows.push({ ...row, fault: `holds only "${filledCells(row)[0]?.slice(0, 40)}"` });
  }
}

function filledCells({ cells }: Row): string[] {
  return cells.filter(hasContent).map(cleanText);
}

function isLoneCell({ cells }: Row): boolean {
  return cells.findIndex(hasContent) === cells.findLastIndex(hasContent);
}

function isDate(text: string): boolean {
  return /\D/.test(text) && (parseDate(text, 'day-first', 0) ?? parseDate(text, 'month-first', 0)) !== undefined;
}

function isDateHeading(row: Row): boolean {
  return isLoneCell(row) && isDate(filledCells(row)[0] ?? '');
}

function isTotal({ cells }: Row): boolean {
  return TOTAL.test(cells.find(hasContent)?.trim() ?? '') && !cells.some(holdsClockTime);
}

function isUnits({ cells }: Row): boolean {
  return cells.every((cell) => !hasContent(cell) || UNITS.test(cell.trim()));
}

function isAside(row: Row, table: Table): boolean {
  // A gate list may give a gate by its name alone.
  const isRemark =
    table.headers.length > 1 && isLoneCell(row) && !/^[a-z]{0,2}\d{1,3}[a-z]?$/i.test(filledCells(row)[0] ?? '');
  return isRemark || isTotal(row) || isUnits(row);
}

function understoodCells(row: Row): number {
  return row.cells.filter(isUnderstood).length;
}

function isHeader(row: Row): boolean {
  return (
    !row.cells.some((cell) => /^\s*\d|\d\d/.test(cell)) &&
    understoodCells(row) > Math.max(2, filledCells(row).length / 2)
  );
}

/** The row with the most known headers; failing that, the first that is as full as the data. */
function firstHeaderAt(rows: Row[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const usualWidth = commonest(top.map((row) => filledCells(row).length).filter((width) => width > 1)) ?? 1;
  const isFull = (row: Row): boolean => filledCells(row).length > 0.6 * usualWidth;
  const firstData = top.findIndex((row) => isFull(row) && row.cells.some(holdsClockTime));
  const scores = top.slice(0, firstData < 0 ? undefined : firstData).map(understoodCells);
  const best = Math.max(0, ...scores);
  return best >= 2 ? scores.indexOf(best) : Math.max(0, top.findIndex(isFull));
}

/** "Arrival" and "Departure" in the row above, each over its columns, become part of the headers. */
function headersOf(row: Row, above: Row | undefined): string[] {
  const groups = above?.cells.map(cleanText) ?? [];
  const hasBothSides = new Set(groups.map((group) => sideNamedBy([group])).filter(Boolean)).size === 2;
  let group = '';
  return row.cells.map((cell, column) => {
    const header = cleanText(cell);
    if (!hasBothSides) return header || columnName(column);
    group = groups[column] || group;
    const needsGroup = header === '' || (sideNamedBy([group]) !== undefined && sideNamedBy([header]) === undefined);
    return (needsGroup ? `${group} ${header}`.trim() : header) || columnName(column);
  });
}

function columnName(index: number): string {
  return `Column ${index + 1}`;
}

/** An unquoted separator inside a cell shifts all that follows it, which would be misread. */
function faultOverlongRows({ headers, rows }: Table): void {
  const width = Math.max(headers.length, commonest(rows.map(({ cells }) => cells.length)) ?? 0);
  for (const row of rows) {
    if (row.cells.findLastIndex(hasContent) < width) continue;
    row.fault = `has ${row.cells.length} cells where the others have ${width}; is a separator inside a cell?`;
  }
}
