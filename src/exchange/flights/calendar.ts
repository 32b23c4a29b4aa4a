import { DAY, type DayNumber, isoDate, weekdayOf } from '../cells/dates.ts';
import { squash } from '../cells/text.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { commonest, memoised } from '../tally.ts';
import type { Entry, Moment } from './entries.ts';
import type { Coverage } from './nights.ts';
import type { Period } from './row-periods.ts';
import { isUndated } from './undated.ts';

/** One row on one of its dates, with its times counted from the chosen date's midnight. */
export interface Operation {
  entry: Entry;
  moments: Moment[];
}

/** The dates to import, both included. */
export interface Span {
  first: DayNumber;
  last: DayNumber;
}

/** All traffic is read this many days before and after the dates, so that stays across their midnights pair alike. */
const REACH = 3;
/** Beyond that, a registration is followed this far. An aircraft unseen for longer has left on an unlisted flight. */
export const LONGEST_STAY_DAYS = 14;
/** More than one, since the nearest may be cancelled or a codeshare. */
const FAR_SIGHTINGS = 4;

/** Every operation with a movement in or near the span, with times from its first midnight. Undefined past `most`. */
export function operationsNear(entries: readonly Entry[], span: Span, most: number): Operation[] | undefined {
  const [near, before, after]: Operation[][] = [[], [], []];
  const reachOf = memoised(
    (mapped: MappedTable) =>
      REACH +
      Math.max(
        0,
        ...mapped
          .distinct('layover')
          .filter((days) => /^\d$/.test(days))
          .map(Number),
      ),
  );
  for (const entry of entries) {
    const { period, moments, mapped } = entry;
    const on = (date: DayNumber): Operation => ({
      entry,
      moments: moments.map((moment) => ({ ...moment, seconds: moment.seconds + (date - span.first) * DAY })),
    });
    const shifts = moments.map(({ seconds }) => Math.floor(seconds / DAY));
    // A list without dates is the same on each chosen date, and says nothing of the others.
    const [from, to] = isUndated(entry)
      ? [span.first, span.last]
      : [span.first - reachOf(mapped) - Math.max(0, ...shifts), span.last + reachOf(mapped) - Math.min(0, ...shifts)];
    for (let date = Math.max(period.from ?? from, from); date <= Math.min(period.to ?? to, to); date++) {
      if (operatesOn(period, date)) near.push(on(date));
    }
    if (near.length > most) return undefined;

    const date = period.from === period.to && mapped.has('registration') ? period.from : undefined;
    if (date === undefined) continue;
    if (date < from && date >= from - LONGEST_STAY_DAYS) before.push(on(date));
    if (date > to && date <= to + LONGEST_STAY_DAYS) after.push(on(date));
  }
  return [...near, ...nearestOfEachAircraft(before), ...nearestOfEachAircraft(after)];
}

function nearestOfEachAircraft(operations: Operation[]): Operation[] {
  const distance = ({ moments }: Operation): number => Math.abs(moments[0].seconds);
  const byAircraft = Map.groupBy(operations, ({ entry: { mapped, row } }) => squash(mapped.text(row, 'registration')));
  byAircraft.delete('');
  return [...byAircraft.values()].flatMap((own) =>
    own.sort((a, b) => distance(a) - distance(b)).slice(0, FAR_SIGHTINGS),
  );
}

/** Which days and directions the rows cover. */
export function coverageOf(entries: readonly Entry[], span: Span): Coverage {
  let [first, last] = [Infinity, -Infinity];
  const counts = { arrival: 0, departure: 0 };
  for (const entry of entries) {
    const { from = -Infinity, to = Infinity } = isUndated(entry) ? { from: span.first, to: span.last } : entry.period;
    [first, last] = [Math.min(first, from), Math.max(last, to)];
    for (const { side } of entry.moments) counts[side]++;
  }
  const isBothWays = 2 * Math.min(counts.arrival, counts.departure) >= Math.max(counts.arrival, counts.departure);
  return { firstDay: first - span.first, lastDay: last - span.first, isBothWays };
}

function operatesOn({ from, weekdays, weekInterval = 1 }: Period, date: DayNumber): boolean {
  const week = from === undefined ? 0 : Math.floor((date - from) / 7);
  return week % weekInterval === 0 && (weekdays?.includes(weekdayOf(date)) ?? true);
}

/** The date on which the most rows first operate: a first choice for the planner to change. */
export function busiestDay(entries: readonly Entry[]): DayNumber | undefined {
  const firstDayOf = ({ period }: Entry): DayNumber[] => {
    let day = period.from;
    while (day !== undefined && !operatesOn(period, day) && day < (period.from ?? 0) + 6) day++;
    return day === undefined ? [] : [day];
  };
  return commonest(entries.flatMap(firstDayOf));
}

export function periodCovered(entries: readonly Entry[]): { from: string; to: string } | undefined {
  let [from, to] = [Infinity, -Infinity];
  for (const { period } of entries) {
    from = Math.min(from, period.from ?? from);
    to = Math.max(to, period.to ?? period.from ?? to);
  }
  return from <= to ? { from: isoDate(from), to: isoDate(to) } : undefined;
}

/** A file of one day is that day's traffic as a whole, also what runs past its midnight. */
export function holdsOnly(entries: readonly Entry[], day: DayNumber): boolean {
  return entries.every((entry) => isUndated(entry) || (entry.period.from === day && entry.period.to === day));
}
