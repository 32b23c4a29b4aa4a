import type { Budget } from '../budget.ts';
import { uncontestedResourceCost, uncontestedTardiness } from '../costs.ts';
import { disaggregate } from '../disaggregate.ts';
import { costBelow } from '../grid.ts';
import type { Incumbent } from '../incumbent.ts';
import { NONE, type Problem } from '../problem.ts';
import { beginSearch } from '../search/search.ts';
import { losslessChains } from './chains.ts';
import { DynamicProgramme, type SequencingResult } from './dynamic-programme.ts';
import { NEUTRAL_ASSUMPTIONS } from './queue-estimate.ts';
import { runwaysAlone } from './relaxation.ts';
import { hasFewKinds, movementOps } from './sequencing-problem.ts';

/** When the dynamic programme may be able to finish. */
const EXACT_ORDER = {
  mostMovements: 400,
  mostChains: 20,
  /** A beam this wide first shows whether the runways alone explain at least this share of the plan's cost. */
  scoutWidth: 64,
  leastShare: 0.9,
  /** Labels in a layer: about 100 MB at most for a proof, and a moment's work for feasibility. */
  provingWidth: 150_000,
  decidingWidth: 2000,
};

function programmeFor(problem: Problem): DynamicProgramme | undefined {
  const ops = movementOps(problem);
  if (ops.length === 0 || ops.length > EXACT_ORDER.mostMovements || !hasFewKinds(problem, ops)) return undefined;
  const runways = runwaysAlone(problem);
  const chains = losslessChains(runways.movements);
  return chains.length <= EXACT_ORDER.mostChains
    ? new DynamicProgramme(runways, chains, NEUTRAL_ASSUMPTIONS)
    : undefined;
}

/** Where the runways are the bottleneck, finds their best order and raises the bound to what that costs. */
export async function proveByRunwayOrder(incumbent: Incumbent, budget: Budget, until: number): Promise<void> {
  const { problem, grid } = incumbent;
  const isSum = problem.scenario.rules.aggregate === 'sum' && Number.isSafeInteger(incumbent.objective);
  const programme = isSum && programmeFor(problem);
  if (!programme) return;
  const unavoidable = uncontestedTardiness(problem) + uncontestedResourceCost(problem);
  const scouted = await programme.run(budget, { width: EXACT_ORDER.scoutWidth, until });
  offerOrder(incumbent, scouted);
  if (scouted.best && unavoidable + scouted.best.cost < EXACT_ORDER.leastShare * incumbent.objective) return;

  const ceiling = Math.min(costBelow(grid, incumbent.objective) - unavoidable, scouted.best?.cost ?? Infinity);
  const result = await programme.run(budget, { width: EXACT_ORDER.provingWidth, until, ceiling });
  offerOrder(incumbent, result);
  if (result.isComplete) incumbent.raiseBound(unavoidable + (result.best?.cost ?? ceiling + 1));
}

/** True if no order of the movements meets their deadlines. Otherwise the incumbent may get a plan. For a problem without costs. */
export async function isRuledOutByRunways(incumbent: Incumbent, budget: Budget, until: number): Promise<boolean> {
  const result = await programmeFor(incumbent.problem)?.run(budget, {
    width: EXACT_ORDER.decidingWidth,
    until,
    ceiling: 0,
  });
  if (result) offerOrder(incumbent, result);
  return result?.isComplete === true && !result.best;
}

/** Fits the rest of each visit around the order. */
function offerOrder(incumbent: Incumbent, { best }: SequencingResult): void {
  if (!best) return;
  const { problem } = incumbent;
  const start = { resource: new Int32Array(problem.opCount).fill(NONE), start: new Int32Array(problem.opCount) };
  for (const { movement, runway, start: time } of best.order) {
    start.resource[movement.op] = runway;
    start.start[movement.op] = time;
  }
  const { working } = beginSearch(problem, start, 0);
  if (working.cost.overrun === 0 && working.cost.objective < incumbent.objective)
    incumbent.offer(disaggregate(working.pools, working));
}
