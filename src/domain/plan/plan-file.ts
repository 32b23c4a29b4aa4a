import { z } from 'zod';
import { parseWith } from '../model/input-error.ts';
import { idSchema, taskSchema } from '../model/scenario.ts';

const assignmentSchema = z.object({ flight: idSchema, task: taskSchema, resource: idSchema, start: z.number() });
const towSchema = z.object({ flight: idSchema, start: z.number(), to: idSchema });

// Other programs write plans too, with keys of their own, so unknown keys pass here.
export const planFileSchema = z.object({
  $schema: z.string().optional(),
  status: z.enum(['optimal', 'feasible', 'infeasible', 'unknown']).optional(),
  objective: z.number().nullish(),
  bound: z.number().nullish(),
  assignments: z.array(assignmentSchema),
  tows: z.array(towSchema).optional(),
});

/** A plan as read from a file: claims that nobody has checked yet. */
export type PlanFile = z.output<typeof planFileSchema>;

export function parsePlan(value: unknown): PlanFile {
  return parseWith(planFileSchema, value);
}
