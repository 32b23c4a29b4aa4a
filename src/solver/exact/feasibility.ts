import type { Budget } from '../budget.ts';
import { latestStarts } from '../grid.ts';
import { Incumbent } from '../incumbent.ts';
import { poolResources } from '../pools.ts';
import { isPlain, type Problem, type Solution } from '../problem.ts';
import { isRuledOutByRunways } from '../runways/exact-order.ts';
import { allCandidates } from './candidates.ts';
import { MOST_TERMS, runDisjunctive } from './disjunctive.ts';
import { buildDisjunctiveModel } from './disjunctive-model.ts';
import { runFlow } from './flow.ts';
import { unlessTooBig } from './model.ts';

/** The flow model grows with its candidates, and the pairwise one is quick only for a few tasks. */
const MODEL_CHOICE = {
  /** With up to this many candidates an operation, the flow model goes first. */
  fewCandidates: 40,
  mostCandidates: 300,
  mostCandidatesInAll: 100_000,
  fewTasks: 25,
};

/** Looks at the runways alone, and then asks HiGHS for any plan: on the flow model where windows hold few times, and otherwise on the pairwise one. */
export async function findAnyPlan(
  problem: Problem,
  budget: Budget,
  until: number,
): Promise<Solution | 'none' | 'unknown'> {
  const incumbent = Incumbent.silent(problem);
  const { grid } = incumbent;
  if (await isRuledOutByRunways(incumbent, budget, budget.after((until - budget.now) / 4))) return 'none';
  if (incumbent.best) return incumbent.best;
  const pools = poolResources(problem, 'exact');
  const most = Math.min(MODEL_CHOICE.mostCandidatesInAll, MODEL_CHOICE.mostCandidates * problem.opCount);
  const candidates = isPlain(problem) && allCandidates(pools, grid, latestStarts(problem, grid, Infinity), most);
  const isRuledOutPairwise = async (moment: number): Promise<boolean> => {
    const built = unlessTooBig(() => buildDisjunctiveModel(problem, grid, Infinity, MOST_TERMS.toSolve));
    return (
      built !== undefined && (await runDisjunctive(built, incumbent, budget, moment)) === 'empty' && !incumbent.best
    );
  };

  const isFine = candidates && candidates.flat().length > MODEL_CHOICE.fewCandidates * problem.opCount;
  if (isFine && problem.taskCount <= MODEL_CHOICE.fewTasks) {
    if (await isRuledOutPairwise(budget.after(0.7 * (until - budget.now)))) return 'none';
    if (incumbent.best) return incumbent.best;
  }
  const verdict = candidates ? await runFlow(pools, candidates, incumbent, budget, { until }) : 'tooBig';
  if (verdict === 'empty' || (verdict === 'tooBig' && (await isRuledOutPairwise(until)))) return 'none';
  return incumbent.best ?? 'unknown';
}
