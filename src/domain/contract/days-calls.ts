import { z } from 'zod';
import type { DaySummary } from '../days/day-summary.ts';
import { dateSchema, nameSchema } from '../model/scenario.ts';
import type { Version } from '../publishing/versions.ts';
import { returning } from './call.ts';
import type { OutgoingFile } from './library-calls.ts';
import type { Snapshot } from './state.ts';

const changing = returning<Snapshot>();
const day = z.strictObject({ dayId: z.int() });
const version = day.extend({ number: z.int() });
/** Both dates are included. Without them, every day of the airport. */
const range = z.strictObject({ airportId: z.int(), from: dateSchema.optional(), to: dateSchema.optional() });

export const daysCalls = {
  summariseDays: returning<({ dayId: number } & DaySummary)[]>()(range),
  /** Plans the days that lack a current plan, in order, and so also resumes. Returns once it has begun. No undo step. */
  planDays: changing(range),
  stopPlanningDays: changing(z.strictObject({})),

  /** Keeps the current plan as the next version. Undo does not take it back, since others may have it already. */
  publishDay: changing(day),
  readVersion: returning<Version>()(version),
  /** One undo step. The layout stays the airport's own. */
  restoreVersion: changing(version),
  /** From one version to another, or to the plan as it stands. */
  exportChanges: returning<OutgoingFile>()(
    day.extend({
      from: z.int(),
      to: z.int().optional(),
      airline: nameSchema.optional(),
      format: z.enum(['xlsx', 'csv']),
    }),
  ),
};
