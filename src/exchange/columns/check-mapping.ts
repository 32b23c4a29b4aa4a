import type { Remark } from '../../domain/contract/importing.ts';
import { plural } from '../../domain/model/words.ts';
import { nameRows } from '../../domain/reports/wording.ts';
import { ImportQuestion } from '../import-question.ts';
import { askWhichReading } from '../readings/ask-which-reading.ts';
import { meaningOf } from './header-meaning.ts';
import { isSchedule, readingKey } from './map-tables.ts';
import { DATE_FIELDS, type MappedTable, TIME_FIELDS } from './mapped-table.ts';
import { noteUnusedColumns } from './unused-columns.ts';

const HEADERS_SHOWN = 20;

/** Asks where a table cannot be read as mapped, and notes what its mapping leaves out. */
export function checkMapping(tables: readonly MappedTable[], notes: Remark[]): void {
  for (const siblings of Map.groupBy(tables, ({ table }) => table.file).values()) {
    const isUnread = siblings.every(({ shape }) => shape === 'skip');
    const unknown = siblings.find((mapped) => !mapped.has(...TIME_FIELDS));
    if (isUnread && (unknown || siblings.length === tables.length)) throw noTimeColumn(unknown ?? siblings[0]);
    askWhichSheet(siblings.filter(isSchedule));
  }
  for (const [position, mapped] of tables.entries()) {
    const { label, rows, asides } = mapped.table;
    if (mapped.shape === 'skip') {
      const text = `${label} (${plural(rows.length, 'row')}) was not read`;
      notes.push(
        mapped.has(...TIME_FIELDS)
          ? { text: `${text}.`, setting: 'sheet' }
          : { text: `${text}: it has neither a schedule's times nor a stand list's names.`, setting: 'columns' },
      );
      continue;
    }
    if (mapped.choice.rivals.length > 0) throw askWhichReading(mapped, position);
    if (asides.length > 0)
      notes.push({ text: `${label}: passed over as headings, totals or footers: ${nameRows(asides)}.` });
    if (mapped.shape === 'gates') requireGateColumn(mapped);
    else checkSchedule(mapped, notes);
    noteUnusedColumns(mapped, notes);
  }
}

function noTimeColumn({ table }: MappedTable): ImportQuestion {
  const headers = table.headers.slice(0, HEADERS_SHOWN).map((header) => `"${header.slice(0, 40)}"`);
  const cause = `no column is known to hold the arrival or departure times or, if it is a stand list, the stands' names. The columns are ${headers.join(', ')}`;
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
}

/** Sheets of the same kind with no dates may be different days, or drafts of one. */
function askWhichSheet(schedules: readonly MappedTable[]): void {
  const undated = schedules.filter((mapped) => {
    const [first] = mapped.table.rows;
    const hasDatedTimes = /\d{4}\D\d|\d[/-]\d+[/-]/.test(mapped.text(first, ...TIME_FIELDS));
    return !mapped.has(...DATE_FIELDS, 'day', 'weekdays') && !hasDatedTimes && first.heading === undefined;
  });
  for (const alike of Map.groupBy(undated, readingKey).values()) {
    const sheets = [...new Set(alike.map(({ table }) => `"${table.sheet}"`))];
    if (sheets.length < 2) continue;
    const cause = `the sheets ${sheets.join(', ')} have the same columns and no dates, so they may be different days`;
    throw new ImportQuestion('sheet', alike[0].table.file, cause);
  }
}
