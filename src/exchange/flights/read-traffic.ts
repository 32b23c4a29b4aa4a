import {
  DEFAULT_MAX_STAY,
  type ImportOptions,
  type ImportReport,
  type MovementCount,
  type Remark,
} from '../../domain/contract/importing.ts';
import { Clock } from '../../domain/model/clock.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { MAX_FLIGHTS } from '../../domain/model/scenario.ts';
import { DAY, type DayNumber, dayOfIsoDate, isoDate } from '../cells/dates.ts';
import { type MappedTable, TIME_FIELDS } from '../columns/mapped-table.ts';
import { ImportQuestion } from '../import-question.ts';
import { busiestDay, holdsOnly, type Operation, operationsNear, periodCovered } from './calendar.ts';
import { mergeCodeshares } from './codeshares.ts';
import { dateOrders } from './date-order.ts';
import { type Entry, readEntries } from './entries.ts';
import type { Ledger } from './ledger.ts';
import { pairVisits } from './pairing.ts';
import { isInUtc, RowTimes } from './row-times.ts';
import { chooseStation, noteUnusedStations } from './station.ts';
import { elapsedTimeReader, inferTimeZone } from './time-zone.ts';
import { noteAllDayStays, noteOddFlightNumbers, noteOvernightRows, noteSplitStays } from './traffic-notes.ts';
import { dateByHeadings, settleUndated } from './undated.ts';
import { describeMovement, type Movement, type Visit } from './visits.ts';

/** One day's aircraft, before they become an airport's flights. */
export interface Traffic extends Pick<ImportReport, 'station' | 'period' | 'onDate' | 'broughtAlong' | 'turns'> {
  clock: Clock;
  visits: Visit[];
  cancelled: Visit[];
}

/** Rows near the date past which no amount of codeshares brings a day under its limit. */
const MOST_OPERATIONS = 25 * MAX_FLIGHTS;

/** Without `options.date` it takes the busiest date, and without `options.timeZone` the zone that the times fit. */
export function readTraffic(
  tables: readonly MappedTable[],
  options: ImportOptions,
  ledger: Ledger,
  notes: Remark[],
): Traffic {
  const today = Math.floor(Date.now() / 1000 / DAY);
  const chosenDay = options.date === undefined ? undefined : dayOfIsoDate(options.date);
  const station = chooseStation(tables, options.station);
  noteUnusedStations(tables, station, notes);
  const entries = entriesOf(tables, { ...options, station }, chosenDay ?? today, ledger, notes);
  const period = periodCovered(entries);

  const day = chosenDay ?? busiestDay(entries) ?? today;
  const operations = operationsNear(entries, day);
  if (operations.length > MOST_OPERATIONS) throw tooManyFlights(isoDate(day));
  const timeZone =
    options.timeZone ??
    inferTimeZone(
      operations.flatMap(({ moments }) => moments),
      isoDate(day),
      notes,
    );
  const clock = new Clock(isoDate(day), timeZone);
  const dayLength = clock.parse('24:00') ?? DAY;
  const isOnDate = (time: number): boolean => time >= 0 && time < dayLength;

  const listed = visitsOf(operations, clock, holdsOnly(entries, day) ? () => true : isOnDate, notes);
  const distinct = mergeCodeshares(listed, options.mergeLookalikes ?? false, ledger, notes);
  const cancelled = keepMovements(distinct, ({ isCancelled }) => isCancelled).filter(belongs);
  const visits = pairVisits(
    keepMovements(distinct, ({ isCancelled }) => !isCancelled),
    options,
  ).filter(belongs);
  if (Math.max(visits.length, cancelled.length) > MAX_FLIGHTS) throw tooManyFlights(clock.date);
  if (tables.length > 0 && visits.length + cancelled.length === 0) throw nothingOn(clock.date, period, entries, ledger);

  const movements = [...visits, ...cancelled].flatMap((visit) => visit.movements);
  for (const { row, isCancelled } of movements) ledger.record(row, isCancelled ? 'cancelled' : 'imported');
  noteOvernightRows(entries, ledger, notes);
  noteOddFlightNumbers(movements, notes);
  noteAllDayStays(distinct, dayLength, notes);
  noteSplitStays(visits, options.maxStay ?? DEFAULT_MAX_STAY, notes);

  const turns = { stated: 0, byRegistration: 0, byAirline: 0 };
  for (const { pairedBy } of visits) if (pairedBy) turns[pairedBy]++;
  const onDate = count(movements.filter(({ time }) => isOnDate(time)));
  const broughtAlong = count(movements.filter(({ time }) => !isOnDate(time)));
  return { station, period, clock, visits, cancelled, turns, onDate, broughtAlong };
}

function entriesOf(
  tables: readonly MappedTable[],
  options: ImportOptions,
  near: DayNumber,
  ledger: Ledger,
  notes: Remark[],
): Entry[] {
  const orders = dateOrders(tables, options.dateOrder, notes);
  const times = new Map(tables.map((mapped, i) => [mapped, new RowTimes(mapped, orders[i], near, options.times)]));
  for (const mapped of options.times ? [] : tables) {
    if (!TIME_FIELDS.some((field) => mapped.has(field) && isInUtc(mapped, field))) continue;
    notes.push({ text: `${mapped.table.label} says that its times are in UTC, and was read so.`, setting: 'times' });
  }
  const byTable = [...times].map(([mapped, reader]) => readEntries(mapped, reader, options.station, ledger));
  dateByHeadings(byTable.flat(), times);
  return byTable.flatMap((entries) => settleUndated(entries, options.undated, ledger, notes));
}

function visitsOf(
  operations: Operation[],
  clock: Clock,
  isPartOfDay: (time: number) => boolean,
  notes: Remark[],
): Visit[] {
  const elapsedOf = elapsedTimeReader(clock);
  return operations.map(({ entry: { mapped, row }, moments }) => {
    const movements = moments.map((moment) => {
      const { time, doubt } = elapsedOf(moment);
      if (doubt && isPartOfDay(time)) {
        const reading =
          doubt === 'skipped'
            ? `does not occur, as the clocks go forward; ${clock.format(time)} was taken`
            : 'occurs twice, as the clocks go back; the first was taken';
        notes.push({ text: `${mapped.table.label}, row ${row.number}: its ${moment.side} time ${reading}.` });
      }
      return describeMovement(mapped, row, moment.side, time, isPartOfDay(time));
    });
    if (movements.length < 2 || mapped.shape !== 'turns') return { movements };
    // An arrival in a skipped hour can overtake its departure.
    movements[0].time = Math.min(movements[0].time, movements[1].time - 1);
    return { movements, pairedBy: 'stated' };
  });
}

function belongs({ movements }: Visit): boolean {
  return movements.some((movement) => movement.belongs);
}

function keepMovements(visits: readonly Visit[], keep: (movement: Movement) => boolean): Visit[] {
  return visits.flatMap((visit) => {
    const movements = visit.movements.filter(keep);
    return visit.pairedBy && movements.length === 2
      ? [visit]
      : movements.map((movement) => ({ movements: [movement] }));
  });
}

function count(movements: readonly Movement[]): MovementCount {
  const arrivals = movements.filter(({ side }) => side === 'arrival').length;
  return { arrivals, departures: movements.length - arrivals };
}

function tooManyFlights(date: string): InputError {
  return InputError.at(
    '',
    `${date} has more than ${MAX_FLIGHTS.toLocaleString('en')} flights, which is the most a day holds`,
  );
}

function nothingOn(date: string, period: Traffic['period'], entries: Entry[], { rejected }: Ledger): InputError {
  if (entries.length === 0 && rejected.length > 0) {
    return new InputError(rejected.map(({ table, row, cause }) => ({ place: `${table}, row ${row}`, cause })));
  }
  const dates =
    period && (period.from === period.to ? `are for ${period.from}` : `run from ${period.from} to ${period.to}`);
  const [first] = rejected;
  const unread = first ? `; ${rejected.length} could not be read, such as row ${first.row}: ${first.cause}` : '';
  return new ImportQuestion(
    'date',
    '',
    `no flight is scheduled on ${date}${dates ? `; the rows ${dates}` : ''}${unread}`,
  );
}
