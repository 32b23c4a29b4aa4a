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
import type { Search } from './search/search.ts';

/** The pairwise model is quickest up to here, and worth a try up to four times as many. */
const FEW_OPERATIONS = 25;
const MOST_PAIRWISE_TERMS = 100_000;
/** HiGHS seldom closes a gap that leaves it more candidates than this for each square root of a second it has. */
const CANDIDATES_PER_ROOT_SECOND = 5000;
/** With less time than this the prices cannot settle, and the search needs every core. */
const LEAST_SECONDS_PER_FLIGHT = 0.0007;
const SHORT_SOLVE_SECONDS = 3;
const ROUGH = { first: 2, last: 0.02 };
const GENTLE = { first: 0.1, last: 0.005 };
const FINE = { first: 0.4, last: 0.001 };
const MOST_ATTEMPTS = 3;

/** Spends part of the budget on the bound: prices on any day, and HiGHS wherever it may close the gap. */
export async function prove(incumbent: Incumbent, search: Search, budget: Budget, memory: PriceMemory): Promise<void> {
  const { problem } = incumbent;
  const share = (fraction: number): number => budget.after(fraction * budget.left);
  if (budget.left < LEAST_SECONDS_PER_FLIGHT * problem.flightCount) return;
  // Every step below is narrower, and so quicker, for a good plan to beat.
  await search.improve(Math.min(share(0.15), budget.after(0.002 * problem.flightCount)));
  if (problem.opCount <= FEW_OPERATIONS) await closePairwise(incumbent, budget, share(0.2));
  if (!incumbent.best || budget.left === 0) return;

  const lagrangian = new LagrangianBound(incumbent, budget, incumbent.best, memory);
  const timesAreFixed = problem.earliest.every((time, op) => time === problem.latest[op]);
  // With fixed times HiGHS needs little help. A short solve has time for rough prices only.
  const roughShare = budget.left < SHORT_SOLVE_SECONDS ? 0.6 : 0.12;
  const areSettled = incumbent.bound > 0.85 * incumbent.objective;
  await lagrangian.settle(250, share(timesAreFixed ? 0.03 : roughShare), areSettled ? GENTLE : ROUGH);
  if (!timesAreFixed && budget.left > 1) await lagrangian.settle(2500, share(0.3), FINE);

  for (let attempt = 0, triedAt = Infinity; attempt < MOST_ATTEMPTS && budget.left > 0; attempt++) {
    const { objective } = incumbent;
    // Only a better plan makes a second attempt easier than the first.
    if (objective < triedAt && (await closeByFlow(incumbent, lagrangian, budget, share(timesAreFixed ? 0.9 : 0.5))))
      triedAt = objective;
    if (attempt === 0 && problem.opCount <= 4 * FEW_OPERATIONS) await closePairwise(incumbent, budget, share(0.5));
    await search.improve(Math.min(share(0.3), budget.after(0.01 * problem.flightCount * (attempt + 1))));
  }
}

/** HiGHS on every candidate that a better plan could use. False if they are too many to try. */
async function closeByFlow(
  incumbent: Incumbent,
  lagrangian: LagrangianBound,
  budget: Budget,
  until: number,
): Promise<boolean> {
  const { problem, grid } = incumbent;
  const pools = poolResources(problem, 'exact');
  const ceiling = costBelow(grid, incumbent.objective);
  const oneTimeEach = pools.choices.reduce((sum, { length }) => sum + length, 0);
  const candidates = lagrangian.candidates(
    pools,
    ceiling,
    oneTimeEach + CANDIDATES_PER_ROOT_SECOND * Math.sqrt(Math.max(0, until - budget.now)),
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
  const built = unlessTooBig(() => buildDisjunctiveModel(problem, grid, objective, MOST_PAIRWISE_TERMS));
  if (built) await runDisjunctive(built, incumbent, budget, until);
}
