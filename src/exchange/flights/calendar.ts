import { DAY, type DayNumber, isoDate, weekdayOf } from '../cells/dates.ts';
import { commonest } from '../tally.ts';
import type { Entry, Moment } from './entries.ts';
import type { Period } from './row-periods.ts';
import { isUndated } from './undated.ts';

/** One row on one of its dates, with its times counted from the chosen date's midnight. */
export interface Operation {
  entry: Entry;
  moments: Moment[];
}

/** The other half of a turn is looked for this many days before and after the date. */
const REACH = 2;

/** Every operation with a movement on or near the day. */
export function operationsNear(entries: readonly Entry[], day: DayNumber): Operation[] {
  return entries.flatMap((entry) => {
    if (isUndated(entry)) return [{ entry, moments: entry.moments }];
    const { period, moments } = entry;
    const shifts = moments.map(({ seconds }) => Math.floor(seconds / DAY));
    const first = Math.max(period.from ?? -Infinity, day - REACH - Math.max(0, ...shifts));
    const last = Math.min(period.to ?? Infinity, day + REACH - Math.min(0, ...shifts), first + 366);
    const operations: Operation[] = [];
    for (let date = first; date <= last; date++) {
      if (!operatesOn(period, date)) continue;
      operations.push({ entry, moments: moments.map((m) => ({ ...m, seconds: m.seconds + (date - day) * DAY })) });
    }
    return operations;
  });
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
