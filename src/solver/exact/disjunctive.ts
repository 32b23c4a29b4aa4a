import { InputError } from '../../domain/model/input-error.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import type { Allocation } from '../../domain/plan/plan.ts';
import type { Budget } from '../budget.ts';
import { compileProblem } from '../compile/compile-problem.ts';
import { obviousConflict } from '../conflict/obvious.ts';
import { type Grid, gridOf } from '../grid.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Problem } from '../problem.ts';
import { repair } from '../search/repair.ts';
import { beginSearch } from '../search/search.ts';
import type { WorkingSolution } from '../search/working-solution.ts';
import { buildDisjunctiveModel } from './disjunctive-model.ts';
import { readSolution } from './disjunctive-variables.ts';
import { type Run, runHighs, type Verdict, writeModel } from './highs.ts';
import { unlessTooBig } from './model.ts';

/** The largest pairwise models, in coefficients. */
export const MOST_TERMS = { toSolve: 1_500_000, toWrite: 5_000_000 };
/** The model can do without a quick plan, so little time goes into one. */
const QUICK_REPAIR_SECONDS = 0.1;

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

/** Feeds the incumbent from the pairwise model. `empty` means that the model has no solution. */
export async function runDisjunctive(
  { model, variables }: DisjunctiveModel,
  incumbent: Incumbent,
  budget: Budget,
  until: number,
): Promise<Verdict> {
  const run: Run = {
    until,
    costUnit: incumbent.grid.costUnit,
    onSolution: (values) => incumbent.offer(readSolution(variables, values)),
    onBound: (bound) => bound <= incumbent.objective + 0.5 && incumbent.raiseBound(bound),
  };
  const verdict = await runHighs(model, budget, run);
  // HiGHS's presolve has called feasible big-M models infeasible, so the claim must hold without it too.
  return verdict === 'empty' ? runHighs(model, budget, { ...run, options: { presolve: 'off' } }) : verdict;
}

/** A first-come-first-served plan, if a moment's repair makes it valid. Its cost narrows the model's windows. */
export async function quickPlan(problem: Problem, budget: Budget): Promise<WorkingSolution | undefined> {
  const operator = budget.whileBusy(() => beginSearch(problem, problem.baseline, 0));
  if (!(await repair(operator, budget, budget.after(QUICK_REPAIR_SECONDS)))) return undefined;
  operator.working.cost.clearRoundingErrors();
  return operator.working;
}

export async function modelFile(
  scenario: Scenario,
  baseline: Allocation | undefined,
  format: 'lp' | 'mps',
  budget: Budget,
): Promise<string> {
  const problem = compileProblem(scenario, baseline);
  const conflict = obviousConflict(problem);
  if (conflict) throw InputError.at(scenario.name, `has no model: ${conflict.message}`);
  const ceiling = (await quickPlan(problem, budget))?.cost.objective ?? Infinity;
  return writeModel(disjunctiveModelOrRefusal(problem, gridOf(problem), ceiling, MOST_TERMS.toWrite).model, format);
}
