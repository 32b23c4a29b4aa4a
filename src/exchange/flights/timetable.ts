import type { ImportOptions, ImportReport, Remark } from '../../domain/contract/importing.ts';
import { DAY, type DayNumber, dayOfIsoDate } from '../cells/dates.ts';
import { type MappedTable, TIME_FIELDS } from '../columns/mapped-table.ts';
import { periodCovered } from './calendar.ts';
import { dateOrders } from './date-order.ts';
import { type Entry, readEntries } from './entries.ts';
import type { Ledger } from './ledger.ts';
import { isInUtc, RowTimes } from './row-times.ts';
import { chooseStation, noteUnusedStations } from './station.ts';
import { dateByHeadings, settleUndated } from './undated.ts';

/** Every row at the station, with its times and dates read, whichever days are then taken from it. */
export interface Timetable extends Pick<ImportReport, 'station' | 'period'> {
  entries: Entry[];
}

export function today(): DayNumber {
  return Math.floor(Date.now() / 1000 / DAY);
}

export function readTimetable(
  tables: readonly MappedTable[],
  options: ImportOptions,
  ledger: Ledger,
  notes: Remark[],
): Timetable {
  const station = chooseStation(tables, options.station);
  noteUnusedStations(tables, station, notes);
  const near = options.date === undefined ? today() : dayOfIsoDate(options.date);
  const orders = dateOrders(tables, options.dateOrder, notes);
  const times = new Map(tables.map((mapped, i) => [mapped, new RowTimes(mapped, orders[i], near, options.times)]));
  for (const mapped of options.times ? [] : tables) {
    if (!TIME_FIELDS.some((field) => mapped.has(field) && isInUtc(mapped, field))) continue;
    notes.push({ text: `${mapped.table.label} says that its times are in UTC, and was read so.`, setting: 'times' });
  }
  const byTable = [...times].map(([mapped, reader]) => readEntries(mapped, reader, station, ledger));
  dateByHeadings(byTable.flat(), times);
  const entries = byTable.flatMap((own) => settleUndated(own, options.undated, ledger, notes));
  return { station, entries, period: periodCovered(entries) };
}
