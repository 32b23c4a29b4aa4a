import type { Budget } from '../budget.ts';
import { Incumbent } from '../incumbent.ts';
import type { Problem, Solution } from '../problem.ts';
import { MOST_TERMS_TO_SOLVE, runDisjunctive } from './disjunctive.ts';
import { buildDisjunctiveModel } from './disjunctive-model.ts';
import { unlessTooBig } from './model.ts';

export async function findAnyPlan(
  problem: Problem,
  budget: Budget,
  until: number,
): Promise<Solution | 'none' | 'unknown'> {
  const incumbent = new Incumbent(
    problem,
    () => {},
    () => {},
  );
  const built = unlessTooBig(() => buildDisjunctiveModel(problem, incumbent.grid, Infinity, MOST_TERMS_TO_SOLVE));
  if (built && (await runDisjunctive(built, incumbent, budget, until))) return 'none';
  return incumbent.best ?? 'unknown';
}
