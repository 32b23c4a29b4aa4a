import type { Remark } from '../../domain/contract/importing.ts';
import { plural } from '../../domain/model/words.ts';
import { nameRows } from '../../domain/reports/wording.ts';
import { cleanText } from '../cells/text.ts';
import { holdsClockTime } from '../cells/times.ts';
import { parseDesignator, SIDES } from '../cells/words.ts';
import type { Row } from '../files/table.ts';
import { ImportQuestion } from '../import-question.ts';
import { shareOf } from '../tally.ts';
import { guessShape } from './guess-shape.ts';
import { meaningOf } from './header-meaning.ts';
import { anyDates, wholeDates } from './looks.ts';
import { headersKey, isSchedule } from './map-tables.ts';
import { DATE_FIELDS, type MappedTable, sampleRows, TIME_FIELDS } from './mapped-table.ts';

const HEADERS_SHOWN = 20;

/** Asks where a table cannot be read as mapped, and notes what its mapping leaves out. */
export function checkMapping(tables: readonly MappedTable[], notes: Remark[]): void {
  for (const siblings of Map.groupBy(tables, ({ table }) => table.file).values()) {
    const isUnread = siblings.every(({ shape }) => shape === 'skip');
    const unknown = siblings.find((mapped) => guessShape(mapped.table, mapped.columns) === 'skip');
    if (isUnread && (unknown || siblings.length === tables.length)) throw noTimeColumn(unknown ?? siblings[0]);
    askWhichSheet(siblings.filter(isSchedule));
  }
  for (const mapped of tables) {
    const { label, rows, asides } = mapped.table;
    if (mapped.shape === 'skip') {
      notes.push({ text: `${label} (${plural(rows.length, 'row')}) was not read.`, setting: 'sheet' });
      continue;
    }
    if (asides.length > 0)
      notes.push({ text: `${label}: passed over as headings, totals or footers: ${nameRows(asides)}.` });
    if (mapped.shape === 'gates') requireGateColumn(mapped);
    else checkSchedule(mapped, notes);
  }
}

function noTimeColumn({ table }: MappedTable): ImportQuestion {
  const headers = table.headers.slice(0, HEADERS_SHOWN).map((header) => `"${header.slice(0, 40)}"`);
  const cause = `no column is known to hold the arrival or departure times. The columns are ${headers.join(', ')}`;
  return new ImportQuestion('columns', table.label, cause);
}

function requireGateColumn(mapped: MappedTable): void {
  if (!mapped.has('stand'))
    throw new ImportQuestion('columns', mapped.table.label, "no column is known to hold the gate's name");
}

function checkSchedule(mapped: MappedTable, notes: Remark[]): void {
  const { table, shape } = mapped;
  const ask = (setting: 'columns' | 'shape', cause: string): ImportQuestion =>
    new ImportQuestion(setting, table.label, cause);
  if (!mapped.has(...TIME_FIELDS)) throw noTimeColumn(mapped);
  if (shape === 'movements' && !mapped.has('direction') && !mapped.tellingPair())
    throw ask('shape', 'nothing says whether its rows are arrivals or departures');
  if (shape === 'legs' && !(mapped.has('origin') && mapped.has('destination'))) {
    throw ask('columns', 'legs need an origin column and a destination column');
  }
  if (shape === 'turns' && !mapped.has('arrivalTime', 'departureTime')) {
    throw ask('columns', 'turns need an arrival time column and a departure time column');
  }
  for (const field of TIME_FIELDS) {
    if (!mapped.has(field) || meaningOf(mapped.header(field))?.isOffSchedule === false) continue;
    const text = `${table.label}: "${mapped.header(field)}" stands in for the scheduled block times.`;
    notes.push({ text, setting: 'columns' });
  }
  askWhichDates(mapped);
  if (shape === 'turns') noteUnrelatedHalves(mapped, notes);
  if (shape === 'arrivals' || shape === 'departures') noteUnknownTimes(mapped, notes);
}

/** Read without its dates, a month's flights would all fall on the chosen day. */
function askWhichDates(mapped: MappedTable): void {
  const rows = sampleRows(mapped.table);
  if (mapped.has(...DATE_FIELDS, 'day', 'weekdays') || anyDates(rows.map((row) => mapped.text(row, ...TIME_FIELDS))))
    return;
  const dated = mapped.table.headers.filter((_, i) => wholeDates(rows.map(({ cells }) => cleanText(cells[i] ?? ''))));
  if (dated.length < 2 || rows[0]?.heading !== undefined) return;
  const cause = `"${dated.join('", "')}" hold dates, and none is known to be the flight's`;
  throw new ImportQuestion('columns', mapped.table.label, cause);
}

/** A list of arrivals beside a list of departures looks like turns, but its rows join different airlines. */
function noteUnrelatedHalves(mapped: MappedTable, notes: Remark[]): void {
  const changesAirline = (row: Row): boolean => {
    const [inbound, outbound] = SIDES.map((side) => parseDesignator(mapped.text(row, `${side}Flight`))?.airline);
    return inbound !== undefined && outbound !== undefined && inbound !== outbound;
  };
  if (shareOf(sampleRows(mapped.table), changesAirline) <= 0.5) return;
  const advice = 'If these are two lists side by side, save each as a sheet or a file of its own.';
  notes.push({ text: `${mapped.table.label}: most turns arrive as one airline and leave as another. ${advice}` });
}

/** Read as one direction only, though a column that nobody knows may hold the other. */
function noteUnknownTimes({ table, columns, shape }: MappedTable, notes: Remark[]): void {
  const rows = sampleRows(table);
  for (const [i, header] of table.headers.entries()) {
    if (columns[i] !== 'ignore' || meaningOf(header)) continue;
    if (shareOf(rows, ({ cells }) => holdsClockTime(cells[i] ?? '')) < 0.5) continue;
    const text = `${table.label} was read as ${shape} only; the times in "${header}" were not used.`;
    notes.push({ text, setting: 'columns' });
  }
}

/** Sheets of the same kind with no dates may be different days, or drafts of one. */
function askWhichSheet(schedules: readonly MappedTable[]): void {
  const undated = schedules.filter((mapped) => {
    const [first] = mapped.table.rows;
    const hasDatedTimes = /\d{4}\D\d|\d[/-]\d+[/-]/.test(mapped.text(first, ...TIME_FIELDS));
    return !mapped.has(...DATE_FIELDS, 'day', 'weekdays') && !hasDatedTimes && first.heading === undefined;
  });
  for (const alike of Map.groupBy(undated, ({ table, shape }) => `${shape} ${headersKey(table.headers)}`).values()) {
    const sheets = [...new Set(alike.map(({ table }) => `"${table.sheet}"`))];
    if (sheets.length < 2) continue;
    const cause = `the sheets ${sheets.join(', ')} have the same columns and no dates, so they may be different days`;
    throw new ImportQuestion('sheet', alike[0].table.file, cause);
  }
}
