import type { ImportOptions, Remark } from '../../domain/contract/importing.ts';
import { nameRows } from '../../domain/reports/wording.ts';
import { DAY } from '../cells/dates.ts';
import { DATE_FIELDS, type MappedTable } from '../columns/mapped-table.ts';
import type { Entry } from './entries.ts';
import type { Ledger } from './ledger.ts';
import type { RowTimes } from './row-times.ts';

/** A board that is sorted by estimated time has its scheduled times a little out of order. */
const SLIGHT_DISORDER = 3 * 3600;
/** From the last flight of an evening back to the first of a morning. */
const NIGHT_JUMP = 8 * 3600;
const MOST_DAYS = 31;

export function isUndated({ period }: Entry): boolean {
  return period.from === undefined && period.to === undefined && period.weekdays === undefined;
}

/** Gives rows without a date the one that heads them, where the files are cut up by date. */
export function dateByHeadings(entries: readonly Entry[], times: ReadonlyMap<MappedTable, RowTimes>): void {
  const headed = entries.filter((entry) => entry.row.heading !== undefined && isUndated(entry));
  // A single date in a title may well be the day the file was printed.
  if (new Set(headed.map(({ row }) => row.heading)).size < 2) return;
  for (const entry of headed) {
    const day = times.get(entry.mapped)?.periods.headingDay(entry.row);
    entry.period = { from: day, to: day };
  }
}

/** One table's entries, less those that lack a date where the rest have one. */
export function settleUndated(
  entries: Entry[],
  reading: ImportOptions['undated'],
  ledger: Ledger,
  notes: Remark[],
): Entry[] {
  const undated = entries.filter(isUndated);
  if (undated.length === 0) return entries;
  const { mapped } = undated[0];
  if (undated.length === entries.length) {
    const cause = mapped.has(...DATE_FIELDS) ? 'has an empty date column' : 'has no dates';
    notes.push({ text: `${mapped.table.label} ${cause}, so it was taken to start on the chosen date.` });
    if (reading !== 'same-day') {
      for (const list of runsOf(entries)) rollPastMidnight(list, reading === 'past-midnight', notes);
    }
    return entries;
  }
  if (fillDatesDown(entries)) {
    notes.push({ text: `${mapped.table.label} gives each date once; the rows below it were taken to share it.` });
    return entries;
  }
  for (const { row } of undated) ledger.reject(mapped.table, row, 'has no date');
  return entries.filter((entry) => !isUndated(entry));
}

/** Merged cells leave a date in the first row of its group only. */
function fillDatesDown(entries: Entry[]): boolean {
  const days = entries.flatMap(({ period }) => period.from ?? []);
  const isGrouped = new Set(days).size === days.length && days.length <= entries.length / 2 && entries.length > 2;
  if (!isGrouped || isUndated(entries[0])) return false;
  for (const [i, entry] of entries.entries()) if (isUndated(entry)) entry.period = entries[i - 1].period;
  return true;
}

/** A list of all the arrivals and then all the departures is two lists. */
function runsOf(entries: Entry[]): Entry[][] {
  const bySide = [...Map.groupBy(entries, ({ moments }) => moments[0].side).values()];
  const changesOfSide = entries.filter(({ moments }, i) => i > 0 && moments[0].side !== entries[i - 1].moments[0].side);
  return changesOfSide.length === 1 && entries[0].mapped.shape !== 'turns' ? bySide : [entries];
}

/** A list in time order that jumps back from evening to morning has run past midnight. */
function rollPastMidnight(list: Entry[], isChosen: boolean, notes: Remark[]): void {
  const times = list.map(({ moments }) => moments[0].seconds);
  const steps = times.map((time, i) => time - (times[i - 1] ?? time));
  const midnights = [...steps.keys()].filter((i) => steps[i] <= -NIGHT_JUMP);
  const isInOrder = steps.every((step) => step >= -SLIGHT_DISORDER || step <= -NIGHT_JUMP);
  if (midnights.length === 0 || midnights.length > MOST_DAYS || !(isInOrder || isChosen)) return;

  const { label } = list[0].mapped.table;
  const where = nameRows(midnights.map((i) => list[i].row.number));
  // A plan of turns opens with the aircraft that came in the night before.
  const opensYesterday = list
    .slice(0, midnights[0])
    .every(({ isOvernight, mapped }) => isOvernight && mapped.shape === 'turns');
  // More than 24 hours is as likely two lists of one day, such as two airlines'.
  const isOverlong = midnights.length > 1 || (!opensYesterday && times[times.length - 1] > times[0]);
  if (!isChosen && isOverlong) {
    notes.push({
      text: `${label}: the times start again at ${where}; that was not taken for a new day.`,
      setting: 'undated',
    });
    return;
  }
  for (const [i, { moments }] of list.entries()) {
    const days = midnights.filter((midnight) => midnight <= i).length - Number(opensYesterday);
    for (const moment of moments) moment.seconds += days * DAY;
  }
  const reading = opensYesterday
    ? 'the rows above it arrive the day before'
    : 'the rows from there fall on the next day';
  notes.push({
    text: `${label} runs past midnight at ${where}; ${reading}.`,
    setting: 'undated',
  });
}
