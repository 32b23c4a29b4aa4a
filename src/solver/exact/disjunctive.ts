import { InputError } from '../../domain/model/input-error.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import type { Assignment } from '../../domain/plan/plan.ts';
import type { Budget } from '../budget.ts';
import { obviousConflict } from '../conflict/obvious.ts';
import { type Grid, gridOf } from '../grid.ts';
import type { Incumbent } from '../incumbent.ts';
import { compileProblem, type Problem } from '../problem.ts';
import { repair } from '../search/repair.ts';
import { beginSearch } from '../search/search.ts';
import { buildDisjunctiveModel } from './disjunctive-model.ts';
import { readSolution } from './disjunctive-variables.ts';
import { type Run, runHighs, writeModel } from './highs.ts';
import { unlessTooBig } from './model.ts';

export const MOST_TERMS_TO_SOLVE = 1_500_000;
const MOST_TERMS_TO_WRITE = 5_000_000;

export type DisjunctiveModel = ReturnType<typeof buildDisjunctiveModel>;

export function disjunctiveModelOrRefusal(
  problem: Problem,
  grid: Grid,
  ceiling: number,
  mostTerms: number,
): DisjunctiveModel {
  const built = unlessTooBig(() => buildDisjunctiveModel(problem, grid, ceiling, mostTerms));
  if (built) return built;
  const size = `its ${problem.flightCount} flights need more than ${mostTerms.toLocaleString('en')} coefficients`;
  throw InputError.at(
    problem.scenario.name,
    `too big for the disjunctive model: ${size}. The auto method solves days of any size.`,
  );
}

/** Feeds the incumbent from the pairwise model. True if the model proves that there is no plan. */
export async function runDisjunctive(
  { model, variables }: DisjunctiveModel,
  incumbent: Incumbent,
  budget: Budget,
  until: number,
): Promise<boolean> {
  const run: Run = {
    until,
    costUnit: incumbent.grid.costUnit,
    onSolution: (values) => incumbent.offer(readSolution(variables, values)),
    onBound: (bound) => bound <= incumbent.objective + 0.5 && incumbent.raiseBound(bound),
  };
  if ((await runHighs(model, budget, run)) !== 'empty') return false;
  // HiGHS's presolve has called feasible big-M models infeasible, so the claim must hold without it too.
  return (await runHighs(model, budget, { ...run, options: { presolve: 'off' } })) === 'empty' && !incumbent.best;
}

/** The cost of a first-come-first-served plan, or Infinity if a moment's repair does not make it valid. */
export async function quickCeiling(problem: Problem, budget: Budget): Promise<number> {
  const operator = beginSearch(problem, problem.baseline, 0);
  return (await repair(operator, budget, budget.after(0.1))) ? operator.working.cost.objective : Infinity;
}

export async function modelFile(
  scenario: Scenario,
  baseline: Assignment[],
  format: 'lp' | 'mps',
  budget: Budget,
): Promise<string> {
  const problem = compileProblem(scenario, baseline);
  const conflict = obviousConflict(problem);
  if (conflict) throw InputError.at(scenario.name, `has no model: ${conflict.message}`);
  const ceiling = await quickCeiling(problem, budget);
  return writeModel(disjunctiveModelOrRefusal(problem, gridOf(problem), ceiling, MOST_TERMS_TO_WRITE).model, format);
}
