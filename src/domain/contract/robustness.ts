import type { UsualStands } from '../days/regularity.ts';
import type { Delays } from '../delays/delays-file.ts';
import type { Scenario } from '../model/scenario.ts';
import type { TaskRef } from '../model/tasks.ts';
import type { Allocation } from '../plan/plan.ts';
import type { Fix } from './solving.ts';

export const SIMULATED_DAYS = 1000;
/** A handover is fragile from this chance of failing. */
export const FRAGILE = 0.1;

export interface StressRequest {
  scenario: Scenario;
  plan: Allocation;
  /** The default if absent. */
  delays?: Delays;
  seed?: number;
  /** True by default. Finding them takes longer than the simulation. */
  withFixes?: boolean;
}

export interface HandoverFix extends Fix {
  /** The change in the objective, gate changes aside. */
  extraCost: number;
  /** In expected conflicts, over all the handovers that it touches. */
  gain: number;
}

/** Two aircraft that are planned on one stand, one after the other. */
export interface Handover {
  gate: string;
  leaving: TaskRef;
  coming: TaskRef;
  /** When the second is planned to come. */
  time: number;
  /** The share of days on which one of them finds the other there. */
  chance: number;
  sentence: string;
  /** Absent where no single change helps. */
  fix?: HandoverFix;
}

/** Each range holds eight days in ten. */
export interface Forecast {
  /** Aircraft that find their stand taken, on an average day. */
  expectedConflicts: number;
  conflictRange: [number, number];
  expectedWaitingMinutes: number;
  waitingRange: [number, number];
}

export interface StressReport extends Forecast {
  days: number;
  /** The fragile ones, worst first. */
  handovers: Handover[];
}

export interface HardenRequest extends Omit<StressRequest, 'withFixes'> {
  /** What the objective counts gate changes against. With one, a stay moves only for a clear gain. */
  baseline?: Allocation;
  /** A flight takes its usual stand unless another is clearly safer. */
  usual?: UsualStands;
  /** What avoiding a conflict is worth, in the day's typical costs. Without it the objective may not rise. */
  worth?: number;
  /** Seconds. It ends sooner on a small day. */
  timeLimit: number;
  /** As for a solve. */
  workLimit?: number;
}

/** The plan has passed the rules. It is the given one if nothing better was found. */
export interface Hardened {
  plan: Allocation;
  objective: number;
  before: Forecast;
  after: Forecast;
}
