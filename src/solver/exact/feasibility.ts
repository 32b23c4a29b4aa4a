import type { Budget } from '../budget.ts';
import { latestStarts } from '../grid.ts';
import { Incumbent } from '../incumbent.ts';
import { poolResources } from '../pools.ts';
import { isPlain, type Problem, type Solution } from '../problem.ts';
import { allCandidates } from './candidates.ts';
import { MOST_TERMS, runDisjunctive } from './disjunctive.ts';
import { buildDisjunctiveModel } from './disjunctive-model.ts';
import { runFlow } from './flow.ts';
import { unlessTooBig } from './model.ts';

/** Past these the flow model is slower than the pairwise one. */
const MOST_CANDIDATES = { anOperation: 300, inAll: 100_000 };

/** Asks HiGHS for any plan: on the flow model where windows are narrow, and otherwise on the pairwise one. */
export async function findAnyPlan(
  problem: Problem,
  budget: Budget,
  until: number,
): Promise<Solution | 'none' | 'unknown'> {
  const incumbent = Incumbent.silent(problem);
  const { grid } = incumbent;
  const pools = poolResources(problem, 'exact');
  const most = Math.min(MOST_CANDIDATES.inAll, MOST_CANDIDATES.anOperation * problem.opCount);
  const candidates = isPlain(problem) && allCandidates(pools, grid, latestStarts(problem, grid, Infinity), most);
  const verdict = candidates ? await runFlow(pools, candidates, incumbent, budget, { until }) : 'tooBig';
  if (verdict === 'empty') return 'none';
  if (verdict === 'tooBig') {
    const built = unlessTooBig(() => buildDisjunctiveModel(problem, grid, Infinity, MOST_TERMS.toSolve));
    if (built && (await runDisjunctive(built, incumbent, budget, until)) === 'empty' && !incumbent.best) return 'none';
  }
  return incumbent.best ?? 'unknown';
}
