import type { ImportOptions, Remark } from '../domain/contract/importing.ts';
import type { ActualMovement, ActualVisit } from '../domain/delays/history.ts';
import { InputError } from '../domain/model/input-error.ts';
import { dayOfIsoDate } from './cells/dates.ts';
import { checkMapping } from './columns/check-mapping.ts';
import { isSchedule } from './columns/map-tables.ts';
import type { MappedTable } from './columns/mapped-table.ts';
import { dateOrders } from './flights/date-order.ts';
import { latenessReader } from './flights/lateness.ts';
import { Ledger } from './flights/ledger.ts';
import { trafficIn } from './flights/read-traffic.ts';
import { readTimetable, today } from './flights/timetable.ts';
import { type Movement, sideOf } from './flights/visits.ts';

export interface ActualVisits {
  station?: string;
  timeZone: string;
  /** In time order, without the cancelled ones. */
  visits: ActualVisit[];
  notes: Remark[];
}

/**
 * What was scheduled and what happened: on `options.date` (to `options.until`), or else on all the files' dates.
 * Throws `InputError` for files without actual times, and `ImportQuestion` as an import does.
 */
export function readActualVisits(tables: readonly MappedTable[], options: ImportOptions = {}): ActualVisits {
  const [ledger, notes] = [new Ledger(), [] as Remark[]];
  checkMapping(tables, notes);
  const schedules = tables.filter(isSchedule);
  const timetable = readTimetable(schedules, options, ledger, notes);
  const orders = dateOrders(schedules, options.dateOrder, []);
  const readers = new Map(schedules.map((mapped, i) => [mapped, latenessReader(mapped, orders[i], options.times)]));
  if (![...readers.values()].some(Boolean)) throw noActualTimes(tables);

  const { from, to } = options.date
    ? { from: options.date, to: options.until ?? options.date }
    : (timetable.period ?? {});
  const [first, last] = [from, to].map((date) => (date === undefined ? today() : dayOfIsoDate(date)));
  // A leg that leaves on the last date may land after it.
  const span = { first, last: options.date || !timetable.period ? last : last + 1 };
  const { station, days, visits: all } = trafficIn(timetable, span, options, ledger, []);

  const halfOf = (movement: Movement | undefined): ActualMovement | undefined => {
    if (!movement) return undefined;
    const day = days.dayOf(movement.time);
    const scheduled = movement.time - days.startOf(day);
    const lateness = readers.get(movement.mapped)?.(movement, days.clock);
    const actual = lateness === undefined ? undefined : scheduled + lateness;
    return { date: days.clockOf(day).date, flight: movement.flight?.name, scheduled, actual };
  };
  const visits = all
    .filter(({ movements }) => !movements[0].isCancelled)
    .map((visit) => ({
      id: visit.id,
      airline: visit.movements.find(({ airline }) => airline)?.airline,
      registration: visit.movements.find(({ registration }) => registration)?.registration,
      arrival: halfOf(sideOf(visit, 'arrival')),
      departure: halfOf(sideOf(visit, 'departure')),
    }));
  if (!visits.some(({ arrival, departure }) => (arrival?.actual ?? departure?.actual) !== undefined)) {
    throw InputError.at(namesOf(tables), `no flight${options.date ? ` on ${options.date}` : ''} has an actual time`);
  }
  return { station, timeZone: days.clock.timeZone, visits, notes };
}

function namesOf(tables: readonly MappedTable[]): string {
  return [...new Set(tables.map(({ table }) => table.file))].join(', ');
}

function noActualTimes(tables: readonly MappedTable[]): InputError {
  const advice = 'Beside the scheduled times it needs a column such as ATA, ATD, "Actual time" or "Arrival delay"';
  return InputError.at(namesOf(tables), `has no actual times. ${advice}`);
}
