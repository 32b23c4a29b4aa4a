import { create } from 'zustand';
import type { StressReport } from '../../domain/contract/robustness.ts';
import type { Delays } from '../../domain/delays/delays-file.ts';
import { type ActualTimes, lookBack } from '../../domain/delays/replay.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';

export const PANEL = 'delays';

export interface DelayState {
  /** The open day's airport's. Null while the default applies. */
  delays: Delays | null;
  /** The open day's latest, which stays on show, as stale, until the next arrives. */
  report: StressReport | null;
  isStale: boolean;
  /** Why there is no report. */
  failure: string | null;
  compared: StressReport | null;
  actuals: ActualTimes[] | null;
  /** Whether the panel and the timeline show what happened, and not what may. */
  isLookingBack: boolean;
  /** What is under way, in words. */
  work: string | null;
}

export const NOTHING_KNOWN: DelayState = {
  delays: null,
  report: null,
  isStale: true,
  failure: null,
  compared: null,
  actuals: null,
  isLookingBack: false,
  work: null,
};

export const useDelayState = create<DelayState>(() => NOTHING_KNOWN);

export type RealDay = ReturnType<typeof lookBack>;

let last: { schedule: Schedule; actuals: ActualTimes[]; day: RealDay } | undefined;

/** The panel and the timeline both ask, and the timeline does so for every frame. */
export function realDayOf(schedule: Schedule, actuals: ActualTimes[]): RealDay {
  if (last?.schedule !== schedule || last.actuals !== actuals)
    last = { schedule, actuals, day: lookBack(schedule, actuals) };
  return last.day;
}
