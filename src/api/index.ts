// What `import ... from 'apron'` gives. Each name here is a promise to programs: add to it, and change nothing.
import './node-20.ts';
import { z } from 'zod';
import { withoutGeometry } from '../domain/map/geometry-apart.ts';
import { InputError, parseWith } from '../domain/model/input-error.ts';
import { parseScenario } from '../domain/model/parse-scenario.ts';
import type { Scenario, ScenarioFile } from '../domain/model/scenario.ts';
import { type Allocation, allocationOf, type Plan } from '../domain/plan/plan.ts';
import { type PlanFile, parsePlan } from '../domain/plan/plan-file.ts';
import { checkPlanFile } from '../domain/reports/check-plan.ts';
import { childScript } from '../main/paths.ts';
import { nodeChildren } from '../main/processes/node-child.ts';
import { createSolver } from '../main/solving/pool.ts';

export type { Plan, PlanFile, Scenario, ScenarioFile };
export { InputError, parseScenario };

export interface Progress {
  /** Seconds since the solve began. */
  elapsed: number;
  /** The cost of the best plan so far; absent until there is one. */
  objective?: number;
  /** No plan costs less. */
  bound: number;
}

export interface CheckOptions {
  /** An earlier plan that gate changes count against. It may be partial or outdated. */
  baseline?: PlanFile;
}

export interface SolveOptions extends CheckOptions {
  /** Seconds; 10 by default. A proof ends the solve sooner. */
  timeLimit?: number;
  /** Aborting ends the solve with the best plan so far. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface CheckResult {
  objective: number;
  /** Empty for a valid plan. */
  faults: { rule: string; message: string }[];
}

const limitSchema = z.object({ timeLimit: z.number('must be a number').positive('must be above 0').default(10) });

/** Plans a day in helper processes, which end with it. An impossible day is a result: see the plan's `status`. */
export async function solve(scenario: ScenarioFile, options: SolveOptions = {}): Promise<Plan> {
  const { signal, onProgress } = options;
  const request = {
    scenario: withoutGeometry(parseScenario(scenario)),
    baseline: baselineIn(options),
    ...parseWith(limitSchema, options),
  };
  const solver = createSolver(nodeChildren(childScript));
  const listenerFailure = Promise.withResolvers<never>();
  const running = solver.solve(request, ({ elapsed, objective, bound }) => {
    try {
      onProgress?.({ elapsed, objective, bound });
    } catch (error) {
      listenerFailure.reject(error);
    }
  });
  const stop = (): void => running.stop();
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    const { plan, failure } = await Promise.race([running.outcome, listenerFailure.promise]);
    if (failure && plan.status === 'unknown') throw new Error(failure);
    return plan;
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
    solver.dispose();
  }
}

/** Lists the rules that a plan breaks and the figures that it gives wrongly, as `apron check` does. */
export function check(scenario: ScenarioFile, plan: PlanFile, options: CheckOptions = {}): CheckResult {
  const { objective, faults } = checkPlanFile(parseScenario(scenario), parsePlan(plan), baselineIn(options));
  return { objective, faults: faults.map(({ rule, message }) => ({ rule, message })) };
}

function baselineIn({ baseline }: CheckOptions): Allocation | undefined {
  return baseline && allocationOf(parsePlan(baseline));
}
