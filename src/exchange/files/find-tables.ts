import { cleanText, hasContent } from '../cells/text.ts';
import { holdsClockTime, isBareNumber, isWholeDate } from '../cells/times.ts';
import { isUnderstood, sideNamedBy } from '../columns/header-meaning.ts';
import { refuseTooManyTables } from '../limits.ts';
import { commonest } from '../tally.ts';
import type { Row, Sheet, Table } from './table.ts';

const HEADER_SEARCH_ROWS = 60;
const TOTAL = /^((grand |sub ?)?totals?|sum|summe|gesamt|totaal|totale|count|合计|总计)(?!\p{L})/iu;
/** `12`, `B7`, `A-14L`: a stand's name or a short flight's, and never a header. */
const SHORT_NAME = /^\s*[a-z]{0,2}-?\d{1,3}[a-z]?\s*$/i;
const UNITS = /^[([]?(hh:?mm(:ss)?|[dmy]{2,4}([/.-][dmy]{2,4}){2}|utc|local|lt|min(utes)?|m|ft|iata|icao)[)\]]?$/i;

/** Cuts a sheet into its tables: most have one, some an arrivals table above a departures table. */
export function findTables(sheet: Sheet, label: string): Table[] {
  const rows = sheet.rows
    .map((cells, i): Row => ({ number: i + 1, cells }))
    .filter(({ cells }) => cells.some(hasContent));
  const first = firstHeaderAt(rows);
  const cutter = new TableCutter(sheet, label);
  for (const [i, row] of rows.entries()) {
    if (i === first) cutter.takeFirstHeader(row);
    else cutter.take(row);
  }
  const tables = cutter.finish();
  for (const table of tables) {
    spreadGroupNames(table);
    faultOverlongRows(table);
  }
  return tables.length > 1 ? tables.map((t) => ({ ...t, label: `${label} from row ${t.rows[0]?.number}` })) : tables;
}

/** Takes a sheet's filled rows from the top down. */
class TableCutter {
  private readonly tables: Table[] = [];
  private readonly origin: Pick<Table, 'file' | 'sheet' | 'label'>;
  /** Rows since the last data row, which may turn out to be titles, footers or bad rows. */
  private readonly loose: Row[] = [];
  private heading?: string;

  constructor({ file, name }: Sheet, label: string) {
    this.origin = { file, sheet: name, label };
    this.heading = name !== undefined && namesDay(name) ? name : undefined;
  }

  /** Cells that were copied without their header start with data. */
  takeFirstHeader(row: Row): void {
    const isData = holdsData(row);
    this.startTable(isData ? row.cells.map((_, column) => columnName(column)) : headersOf(row, this.loose.at(-1)));
    if (isData) this.take(row);
  }

  take(row: Row): void {
    const table = this.tables.at(-1);
    if (isDateHeading(row)) this.heading = filledCells(row)[0];
    if (!table || isAside(row, table)) this.loose.push(row);
    else if (isHeader(row, this.loose.length > 0)) this.startTable(headersOf(row, this.loose.at(-1)));
    else {
      if (this.loose.some(isSectionTitle)) this.startTable(table.headers);
      else this.placeLooseRows(table);
      this.tables.at(-1)?.rows.push(this.heading === undefined ? row : { ...row, heading: this.heading });
    }
  }

  finish(): Table[] {
    this.passOverLooseRows();
    return this.tables;
  }

  /** The same headers again, as on a new page, go on with the same table unless a title changes the direction. */
  private startTable(headers: string[]): void {
    const titles = this.loose.map((row) => filledCells(row).join(' '));
    const [last, side] = [this.tables.at(-1), sideNamedBy(titles)];
    const isRepeat = last?.headers.join() === headers.join() && (!side || side === sideNamedBy(last.titles));
    this.passOverLooseRows();
    if (!isRepeat) this.tables.push({ ...this.origin, headers, rows: [], titles, asides: [] });
    refuseTooManyTables(this.tables.length, this.origin.file);
  }

  private passOverLooseRows(): void {
    for (const { number } of this.loose.splice(0)) this.tables.at(-1)?.asides.push(number);
  }

  /** Between data rows, whatever is not a total or a heading is a bad row. */
  private placeLooseRows(table: Table): void {
    for (const row of this.loose.splice(0)) {
      if (isTotal(row) || isUnits(row) || isDateHeading(row)) table.asides.push(row.number);
      else table.rows.push({ ...row, fault: `holds only "${filledCells(row)[0]?.slice(0, 40)}"` });
    }
  }
}

/** "Departures", "International arrivals, Monday" */
function isSectionTitle(row: Row): boolean {
  return !isTotal(row) && sideNamedBy(filledCells(row)[0].split(' ', 2)) !== undefined;
}

function filledCells({ cells }: Row): string[] {
  return cells.filter(hasContent).map(cleanText);
}

function isLoneCell({ cells }: Row): boolean {
  return cells.findIndex(hasContent) === cells.findLastIndex(hasContent);
}

function namesDay(text: string): boolean {
  return !isBareNumber(text) && isWholeDate(text);
}

function isDateHeading(row: Row): boolean {
  return isLoneCell(row) && namesDay(filledCells(row)[0] ?? '');
}

function isTotal({ cells }: Row): boolean {
  return TOTAL.test(cells.find(hasContent)?.trim() ?? '') && !cells.some(holdsClockTime);
}

function isUnits({ cells }: Row): boolean {
  return cells.every((cell) => !hasContent(cell) || UNITS.test(cell.trim()));
}

function isAside(row: Row, table: Table): boolean {
  // A gate list may give a gate by its name alone.
  const isRemark = table.headers.length > 1 && isLoneCell(row) && !SHORT_NAME.test(filledCells(row)[0] ?? '');
  return isRemark || isTotal(row) || isUnits(row);
}

function holdsData({ cells }: Row): boolean {
  return cells.some(holdsClockTime) || SHORT_NAME.test(cells[0] ?? '');
}

/** A lone letter is more likely a yes, a no or a code than a header. */
function understoodCells(row: Row): number {
  return row.cells.filter((cell) => !/^\s*[a-z]?\s*$/i.test(cell) && isUnderstood(cell)).length;
}

function isHeader(row: Row, isUnderTitle: boolean): boolean {
  if (row.cells.some((cell) => /^\s*\d|\d\d/.test(cell) || SHORT_NAME.test(cell))) return false;
  return understoodCells(row) > Math.max(isUnderTitle ? 1 : 2, filledCells(row).length / 2);
}

/** The row with the most known headers; failing that, the first that is as full as the data. */
function firstHeaderAt(rows: Row[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const usualWidth = commonest(top.map((row) => filledCells(row).length).filter((width) => width > 1)) ?? 1;
  const isFull = (row: Row): boolean => filledCells(row).length > 0.6 * usualWidth;
  const firstData = top.findIndex((row) => isFull(row) && holdsData(row));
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

/** A flight's number may stand on a row of its own, above the rows that share it and leave its column empty. */
function spreadGroupNames(table: Table): void {
  const [first] = table.rows;
  if (!first || !isLoneCell(first)) return;
  const column = first.cells.findIndex(hasContent);
  const isName = (row: Row): boolean => hasContent(row.cells[column] ?? '');
  if (table.rows.every(isName) || !table.rows.filter(isName).every(isLoneCell)) return;
  let name = '';
  table.rows = table.rows.flatMap((row) => {
    if (!isName(row)) return [{ ...row, cells: Object.assign([...row.cells], { [column]: name }) }];
    name = row.cells[column];
    table.asides.push(row.number);
    return [];
  });
  table.asides.sort((a, b) => a - b);
}

/** An unquoted separator inside a cell shifts all that follows it, which would be misread. */
function faultOverlongRows({ headers, rows }: Table): void {
  const width = Math.max(headers.length, commonest(rows.map(({ cells }) => cells.length)) ?? 0);
  for (const row of rows) {
    if (row.cells.findLastIndex(hasContent) < width) continue;
    row.fault = `has ${row.cells.length} cells where the others have ${width}; is a separator inside a cell?`;
  }
}
