import type { Budget } from '../budget.ts';
import { latestStarts } from '../grid.ts';
import { Incumbent } from '../incumbent.ts';
import { poolResources } from '../pools.ts';
import type { Problem, Solution } from '../problem.ts';
import { allCandidates } from './candidates.ts';
import { MOST_TERMS_TO_SOLVE, runDisjunctive } from './disjunctive.ts';
import { buildDisjunctiveModel } from './disjunctive-model.ts';
import { runFlow } from './flow.ts';
import { unlessTooBig } from './model.ts';

const MOST_CANDIDATES_AN_OPERATION = 300;
const MOST_CANDIDATES = 100_000;

/** Asks HiGHS for any plan: on the flow model where windows are narrow, and otherwise on the pairwise one. */
export async function findAnyPlan(
  problem: Problem,
  budget: Budget,
  until: number,
): Promise<Solution | 'none' | 'unknown'> {
  const incumbent = Incumbent.silent(problem);
  const { grid } = incumbent;
  const pools = poolResources(problem, 'exact');
  const most = Math.min(MOST_CANDIDATES, MOST_CANDIDATES_AN_OPERATION * problem.opCount);
  const candidates = allCandidates(pools, grid, latestStarts(problem, grid, Infinity), most);
  const verdict = candidates ? await runFlow(pools, candidates, incumbent, budget, { until }) : 'tooBig';
  if (verdict === 'empty') return 'none';
  if (verdict === 'tooBig') {
    const built = unlessTooBig(() => buildDisjunctiveModel(problem, grid, Infinity, MOST_TERMS_TO_SOLVE));
    if (built && (await runDisjunctive(built, incumbent, budget, until))) return 'none';
  }
  return incumbent.best ?? 'unknown';
}
