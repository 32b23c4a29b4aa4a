import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { DayEntry } from '../../domain/contract/state.ts';
import { addDays } from '../../domain/days/dates.ts';
import { type DaySummary, summariseDay } from '../../domain/days/day-summary.ts';
import type { HandlersOf, Parts } from './parts.ts';

export function rangeCalls({ state, range }: Parts): HandlersOf<'summariseDays' | 'planDays' | 'stopPlanningDays'> {
  /** The overview asks after every change, and a season is too much to read each time. */
  const summaries = new Map<number, { stamp: string; summary: DaySummary }>();

  function daysIn({
    airportId,
    from = '',
    to = '9999',
  }: {
    airportId: number;
    from?: string;
    to?: string;
  }): DayEntry[] {
    return state.daysOf(airportId).filter(({ date }) => from <= date && date <= to);
  }

  return {
    async summariseDays(wanted) {
      const found = [];
      for (const { id, date } of daysIn(wanted)) {
        const before = state.daysOf(wanted.airportId).find((entry) => entry.date === addDays(date, -1));
        const stamp = [id, before?.id ?? 0].map((each) => `${each}:${state.timesSaved(each)}`).join();
        let summary = summaries.get(id)?.stamp === stamp ? summaries.get(id)?.summary : undefined;
        if (!summary) {
          const day = state.library.day(id);
          if (!day) continue;
          summary = summariseDay(day, before && state.day(before.id));
          summaries.set(id, { stamp, summary });
          await letOthersRun();
        }
        found.push({ dayId: id, ...summary });
      }
      return found;
    },

    planDays(wanted) {
      range.start(wanted.airportId, [...new Set(daysIn(wanted).map(({ date }) => date))]);
      return state.sendSnapshot();
    },

    stopPlanningDays() {
      range.stop();
      return state.sendSnapshot();
    },
  };
}
