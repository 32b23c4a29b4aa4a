import { LagrangianBound } from './bound/lagrangian-bound.ts';
import type { PriceMemory } from './bound/price-memory.ts';
import type { Budget } from './budget.ts';
import { runDisjunctive } from './exact/disjunctive.ts';
import { buildDisjunctiveModel } from './exact/disjunctive-model.ts';
import { runFlow } from './exact/flow.ts';
import { unlessTooBig } from './exact/model.ts';
import { costBelow } from './grid.ts';
import type { Incumbent } from './incumbent.ts';
import { poolResources } from './pools.ts';
import { isPlain } from './problem.ts';
import { proveByRunwayOrder } from './runways/exact-order.ts';
import type { Search } from './search/search.ts';

/** When HiGHS gets which model. */
const EXACT = {
  /** The pairwise model is quickest up to this many tasks, and worth a try up to four times as many. */
  fewTasks: 25,
  mostPairwiseTerms: 100_000,
  /** HiGHS seldom closes a gap that leaves it more candidates than this for each square root of a second it has. */
  candidatesPerRootSecond: 5000,
  mostAttempts: 3,
};
/** When the Lagrangian bound is worth its time. */
const PRICING = {
  /** With less time than this the prices cannot settle, and the search needs every core. */
  leastSecondsPerFlight: 0.0007,
  /** A shorter solve has time for rough prices only. */
  shortSolveSeconds: 3,
  /** If rough prices bring the bound to less than this share of the plan's cost, the search gains more from the time. */
  wideGap: 0.76,
  /** Remembered prices that give this share of it need only gentle steps. */
  settledShare: 0.85,
  shareAtFixedTimes: 0.03,
  /** With more pairings of an operation and a pool, a single round would take seconds. */
  mostChoices: 1_500_000,
};
/** A pass over the prices ends after so many rounds, or that share of the time left. Its steps go from `first` to `last`. */
const PASSES = {
  rough: { rounds: 150, share: 0.2, first: 2, last: 0.02 },
  hurried: { rounds: 250, share: 0.6, first: 2, last: 0.02 },
  brief: { rounds: 2500, share: 0.25, first: 0.3, last: 0.003 },
  fine: { rounds: 2500, share: 0.55, first: 1, last: 0.001 },
  thorough: { rounds: 2500, share: 0.75, first: 1, last: 0.004 },
};
/** For a first pass that starts from an earlier solve's prices. */
const GENTLE_STEPS = { first: 0.1, last: 0.005 };

/** Spends part of the budget on the bound: prices on any day, and HiGHS wherever it may close the gap. */
export async function prove(incumbent: Incumbent, search: Search, budget: Budget, memory: PriceMemory): Promise<void> {
  const { problem } = incumbent;
  const share = (fraction: number): number => budget.after(fraction * budget.left);
  if (budget.left < PRICING.leastSecondsPerFlight * problem.flightCount) return;
  // Every step below is narrower, and so quicker, for a good plan to beat. A process that started late has been sent one.
  await budget.spend(0);
  if (!search.isFarBehind) await search.improve(Math.min(share(0.15), budget.after(0.002 * problem.flightCount)));
  await proveByRunwayOrder(incumbent, budget, share(0.8));
  if (problem.taskCount <= EXACT.fewTasks) await closePairwise(incumbent, budget, share(0.2));
  if (!incumbent.best || budget.left === 0) return;

  const { best } = incumbent;
  if (poolResources(problem, 'relaxed').choices.reduce((sum, { length }) => sum + length, 0) > PRICING.mostChoices)
    return;
  const lagrangian = budget.whileBusy(() => new LagrangianBound(incumbent, budget, best, memory));
  const timesAreFixed = problem.earliest.every((time, op) => time === problem.latest[op]);
  const rough = budget.left < PRICING.shortSolveSeconds ? PASSES.hurried : PASSES.rough;
  const areSettled = incumbent.bound > PRICING.settledShare * incumbent.objective;
  // With fixed times HiGHS needs little help.
  await lagrangian.settle(
    rough.rounds,
    share(timesAreFixed ? PRICING.shareAtFixedTimes : rough.share),
    areSettled ? GENTLE_STEPS : rough,
  );
  if (!timesAreFixed && budget.left > 1) {
    const fine = refiningPass(incumbent);
    await lagrangian.settle(fine.rounds, share(fine.share), fine);
  }

  for (let attempt = 0, triedAt = Infinity; attempt < EXACT.mostAttempts && budget.left > 0; attempt++) {
    const { objective } = incumbent;
    // Only a better plan makes a second attempt easier than the first.
    if (objective < triedAt && (await closeByFlow(incumbent, lagrangian, budget, share(timesAreFixed ? 0.9 : 0.5))))
      triedAt = objective;
    if (attempt === 0 && problem.taskCount <= 4 * EXACT.fewTasks) await closePairwise(incumbent, budget, share(0.5));
    await search.improve(Math.min(share(0.3), budget.after(0.01 * problem.flightCount * (attempt + 1))));
  }
}

function refiningPass({ problem, bound, objective }: Incumbent): (typeof PASSES)['fine'] {
  // With tows or taxi routes a round takes longer, and no flow model can follow.
  if (!isPlain(problem)) return PASSES.thorough;
  return bound < PRICING.wideGap * objective ? PASSES.brief : PASSES.fine;
}

/** HiGHS on every candidate that a better plan could use. False if they are too many to try. */
async function closeByFlow(
  incumbent: Incumbent,
  lagrangian: LagrangianBound,
  budget: Budget,
  until: number,
): Promise<boolean> {
  const { problem, grid } = incumbent;
  if (!isPlain(problem) || incumbent.objective > Number.MAX_SAFE_INTEGER) return false;
  const pools = poolResources(problem, 'exact');
  const ceiling = costBelow(grid, incumbent.objective);
  const oneTimeEach = pools.choices.reduce((sum, { length }) => sum + length, 0);
  const candidates = lagrangian.candidates(
    pools,
    ceiling,
    oneTimeEach + EXACT.candidatesPerRootSecond * Math.sqrt(Math.max(0, until - budget.now)),
  );
  if (!candidates) return false;
  const verdict = await runFlow(pools, candidates, incumbent, budget, {
    until,
    ceiling,
    onBound: (bound) => incumbent.raiseBound(bound),
  });
  if (verdict === 'empty') incumbent.raiseBound(ceiling + grid.costUnit);
  return verdict !== 'tooBig';
}

/** Unlike the flow model, it is no bigger for fine times or wide windows. */
async function closePairwise(incumbent: Incumbent, budget: Budget, until: number): Promise<void> {
  if (budget.left === 0) return;
  const { problem, grid, objective } = incumbent;
  const built = unlessTooBig(() => buildDisjunctiveModel(problem, grid, objective, EXACT.mostPairwiseTerms));
  if (built) await runDisjunctive(built, incumbent, budget, until);
}
