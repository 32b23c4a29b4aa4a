import {
  type ImportOptions,
  type ImportReport,
  MOST_DAYS,
  type MovementCount,
  type Remark,
} from '../../domain/contract/importing.ts';
import { Clock } from '../../domain/model/clock.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { MAX_FLIGHTS } from '../../domain/model/limits.ts';
import { dayOfIsoDate, isoDate } from '../cells/dates.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { ImportQuestion } from '../import-question.ts';
import { busiestDay, coverageOf, holdsOnly, type Operation, operationsNear, type Span } from './calendar.ts';
import { mergeCodeshares } from './codeshares.ts';
import { joinParts, joinRepeatedParts } from './join-parts.ts';
import type { Ledger } from './ledger.ts';
import { LocalDays } from './local-days.ts';
import { type NamedVisit, nameVisits } from './name-visits.ts';
import { holdThroughNights } from './nights.ts';
import { pairVisits } from './pairing.ts';
import { elapsedTimeReader, inferTimeZone } from './time-zone.ts';
import { readTimetable, type Timetable, today } from './timetable.ts';
import { noteOddFlightNumbers, noteOvernightRows, noteRedEyes, noteStays } from './traffic-notes.ts';
import { settleUpdates } from './updates.ts';
import { describeMovement, type Movement, type Visit } from './visits.ts';

/** The aircraft of one or more days, before they become an airport's flights. Times count from the first midnight. */
export interface Traffic extends Pick<ImportReport, 'station' | 'period' | 'onDate' | 'broughtAlong' | 'turns'> {
  days: LocalDays;
  dayCount: number;
  /** In time order, the cancelled ones included. */
  visits: NamedVisit[];
}

/** Rows near the dates past which no amount of codeshares brings a day under its limit, nor a range into memory. */
const MOST_OPERATIONS = 25 * MAX_FLIGHTS;

/** Without `options.date` it takes the busiest date, and without `options.timeZone` the zone that the times fit. */
export function readTraffic(
  tables: readonly MappedTable[],
  options: ImportOptions,
  ledger: Ledger,
  notes: Remark[],
): Traffic {
  const timetable = readTimetable(tables, options, ledger, notes);
  const first = options.date === undefined ? (busiestDay(timetable.entries) ?? today()) : dayOfIsoDate(options.date);
  const span = { first, last: options.until === undefined ? first : dayOfIsoDate(options.until) };
  if (span.last < first) throw new ImportQuestion('until', '', `${options.until} is before ${isoDate(first)}`);
  if (span.last - first >= MOST_DAYS)
    throw new ImportQuestion('until', '', `at most ${MOST_DAYS} days can be imported at once`);

  const traffic = trafficIn(timetable, span, options, ledger, notes);
  const isListed = ({ movements }: Visit): boolean => movements.length > 1 || movements[0].belongs;
  if (tables.length > 0 && !traffic.visits.some(isListed)) throw nothingIn(span, timetable, ledger);
  return traffic;
}

export function trafficIn(
  { station, period, entries }: Timetable,
  span: Span,
  options: ImportOptions,
  ledger: Ledger,
  notes: Remark[],
): Traffic {
  const [date, dayCount] = [isoDate(span.first), span.last - span.first + 1];
  const operations = operationsNear(entries, span, MOST_OPERATIONS);
  if (!operations) throw tooMuchTraffic(span);
  const moments = (): Operation['moments'] => operations.flatMap((operation) => operation.moments);
  const days = new LocalDays(new Clock(date, options.timeZone ?? inferTimeZone(moments(), date, notes)));
  const isOnDates = (time: number): boolean => time >= 0 && time < days.startOf(dayCount);
  const isTakenWhole = dayCount === 1 && holdsOnly(entries, span.first);

  const listed = visitsOf(operations, days.clock, isTakenWhole ? () => true : isOnDates, notes);
  const distinct = joinParts(
    mergeCodeshares(
      settleUpdates(joinRepeatedParts(listed), ledger, notes),
      options.mergeLookalikes ?? false,
      ledger,
      notes,
    ),
  );
  const cancelled = keepMovements(distinct, ({ isCancelled }) => isCancelled);
  const paired = pairVisits(
    keepMovements(distinct, ({ isCancelled }) => !isCancelled),
    options,
    days,
  );
  const held = options.maxStay === undefined ? holdThroughNights(paired, coverageOf(entries, span), days) : paired;
  const visits = nameVisits([...held, ...cancelled], days).filter(
    ({ days: { first, last } }) => isTakenWhole || (last >= 0 && first < dayCount),
  );

  const movements = visits.flatMap((visit) => visit.movements);
  for (const { row, isCancelled } of movements) ledger.record(row, isCancelled ? 'cancelled' : 'imported');
  for (const row of visits.flatMap(({ partRows = [] }) => partRows)) ledger.record(row, 'imported');
  noteOvernightRows(entries, ledger, notes);
  noteRedEyes(movements, notes);
  noteOddFlightNumbers(movements, notes);
  noteStays(visits, options.maxStay, notes);

  const turns = { stated: 0, byRegistration: 0, byAirline: 0, byAirlineAlone: 0, byTypeAlone: 0, byOrder: 0 };
  for (const { pairedBy, movements } of visits) if (pairedBy && !movements[0].isCancelled) turns[pairedBy]++;
  const onDate = count(movements.filter(({ time }) => isOnDates(time)));
  const broughtAlong = count(movements.filter(({ time }) => !isOnDates(time)));
  return { station, period, days, dayCount, visits, turns, onDate, broughtAlong };
}

/** Each day's visits. One day alone has them all, also those that a file of that day runs on to. */
export function visitsByDay({ visits, days, dayCount }: Traffic): NamedVisit[][] {
  const byDay = Array.from({ length: dayCount }, (): NamedVisit[] => []);
  for (const visit of visits) {
    const [first, last] = [visit.days.first, visit.days.last].map((day) => Math.min(Math.max(day, 0), dayCount - 1));
    for (let day = first; day <= last; day++) byDay[day].push(visit);
  }
  const overfull = byDay.findIndex(({ length }) => length > MAX_FLIGHTS);
  if (overfull >= 0) throw tooManyFlights(days.clockOf(overfull).date);
  return byDay;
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
            ? `does not occur, as the clocks go forward; ${clock.toLocal(time).toFormat('HH:mm')} was taken`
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

function tooMuchTraffic({ first, last }: Span): InputError {
  if (first === last) return tooManyFlights(isoDate(first));
  const cause = `these dates have over ${MOST_OPERATIONS.toLocaleString('en')} rows between them; take fewer at once`;
  return new ImportQuestion('until', '', cause);
}

function nothingIn(span: Span, { period, entries }: Timetable, { rejected }: Ledger): InputError {
  if (entries.length === 0 && rejected.length > 0) {
    return new InputError(rejected.map(({ table, row, cause }) => ({ place: `${table}, row ${row}`, cause })));
  }
  const chosen =
    span.first === span.last ? `on ${isoDate(span.first)}` : `from ${isoDate(span.first)} to ${isoDate(span.last)}`;
  const dates =
    period && (period.from === period.to ? `are for ${period.from}` : `run from ${period.from} to ${period.to}`);
  const [first] = rejected;
  const unread = first ? `; ${rejected.length} could not be read, such as row ${first.row}: ${first.cause}` : '';
  return new ImportQuestion(
    'date',
    '',
    `no flight is scheduled ${chosen}${dates ? `; the rows ${dates}` : ''}${unread}`,
  );
}
