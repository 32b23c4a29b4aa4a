import { z } from 'zod';
import type { Delays } from '../delays/delays-file.ts';
import type { ActualTimes } from '../delays/replay.ts';
import { returning } from './call.ts';
import { incomingFileSchema } from './library-calls.ts';
import type { Hardened, StressReport } from './robustness.ts';
import type { Snapshot } from './state.ts';

/** The points of the curve of cost against conflicts: what avoiding one is worth at each. The first is free. */
export const HARDENING_STEPS = [undefined, 1.5, 3, 6];

export interface HardeningOption extends Pick<Hardened, 'before' | 'after'> {
  /** Of the day's plan, gate changes aside unless it is published; and what this option adds to that. */
  cost: number;
  extraCost: number;
  /** How many flights get another stand or tow. */
  changed: number;
}

const day = z.strictObject({ dayId: z.int() });
const airport = z.strictObject({ airportId: z.int() });
const files = { files: z.array(incomingFileSchema).min(1) };
const step = day.extend({
  step: z
    .int()
    .min(0)
    .max(HARDENING_STEPS.length - 1),
});

export const delayCalls = {
  /** Null while the default applies. */
  readDelays: returning<Delays | null>()(airport),
  /** From files with actual times, or from the one file that `apron delays` wrote. It replaces what was learnt before. */
  learnDelays: returning<Delays>()(airport.extend(files)),
  forgetDelays: returning<null>()(airport),

  /** Null for a day without a current plan. */
  stressDay: returning<StressReport | null>()(day.extend({ withFixes: z.boolean() })),
  /** Changes nothing. Each step starts from the one before, if that was tried on the same plan. */
  tryHardening: returning<HardeningOption>()(step),
  /** One undo step. */
  adoptHardening: returning<Snapshot>()(step),

  /** A what-if has its day's. */
  readActuals: returning<ActualTimes[] | null>()(day),
  loadActuals: returning<ActualTimes[]>()(day.extend(files)),
  forgetActuals: returning<null>()(day),
};
