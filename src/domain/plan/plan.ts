import { z } from 'zod';
import { parseWith } from '../model/input-error.ts';
import { type Closure, idSchema, type Pin, taskSchema } from '../model/scenario.ts';

const assignmentSchema = z.object({ flight: idSchema, task: taskSchema, resource: idSchema, start: z.number() });
export type Assignment = z.output<typeof assignmentSchema>;

/** Things that cannot all hold. */
export interface Conflict {
  flights: string[];
  pins: Pin[];
  closures: Closure[];
  message: string;
}

/** A plan that keeps every rule. `optimal` means that `bound` equals `objective`. */
export interface SolvedPlan {
  status: 'optimal' | 'feasible';
  objective: number;
  bound: number;
  assignments: Assignment[];
}

/** Proved impossible, or nothing found in time. */
export type NoPlan =
  { status: 'infeasible'; assignments: []; conflict: Conflict } | { status: 'unknown'; assignments: []; bound: number };

export type Plan = SolvedPlan | NoPlan;

export function isSolved(plan: Plan): plan is SolvedPlan {
  return plan.status === 'optimal' || plan.status === 'feasible';
}

// Other programs write plans too, with keys of their own, so unknown keys pass here.
const planFileSchema = z.object({
  status: z.enum(['optimal', 'feasible', 'infeasible', 'unknown']).optional(),
  objective: z.number().nullish(),
  bound: z.number().nullish(),
  assignments: z.array(assignmentSchema),
});

/** A plan as read from a file: claims that nobody has checked yet. */
export type PlanFile = z.output<typeof planFileSchema>;

export function parsePlan(value: unknown): PlanFile {
  return parseWith(planFileSchema, value);
}
