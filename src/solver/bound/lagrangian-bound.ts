import type { Budget } from '../budget.ts';
import { uncontestedTardiness } from '../costs.ts';
import type { Candidate } from '../exact/candidates.ts';
import { latestStarts } from '../grid.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Pools } from '../pools.ts';
import { NONE, type Solution } from '../problem.ts';
import type { StandPrices } from '../stand-prices.ts';
import { FlightSubproblem } from './flight-subproblem.ts';
import { LagrangianDual } from './lagrangian-dual.ts';
import type { PriceMemory } from './price-memory.ts';
import { candidatesWithin } from './reduced-costs.ts';
import { relax } from './relaxation.ts';

/** What a round's work is worth in search moves. */
const SLOTS_PER_MOVE = 400;
/** Seconds after the plan in hand ends, for which cells still have prices. */
const QUIET_MARGIN = 3600;
/** Prices settle from a long step only over many rounds. */
const ROUNDS_PER_STEP = 120;

/** How far prices move at first and at last, in average flights' costs. */
export interface StepSizes {
  first: number;
  last: number;
}

/** Raises the incumbent's bound by pricing capacity, and tells from the prices what a better plan could use. */
export class LagrangianBound {
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;
  private readonly dual: LagrangianDual;
  /** What the prices leave out of the bound: under the worst-flight objective, all tardiness. */
  private readonly unpriced: number;

  /** `plan` shows how long the airport stays busy. */
  constructor(incumbent: Incumbent, budget: Budget, plan: Solution, memory: PriceMemory) {
    const { problem, grid } = incumbent;
    const end = plan.start
      .subarray(0, problem.taskCount)
      .reduce((last, start, op) => Math.max(last, start + problem.duration[op]), grid.origin);
    this.incumbent = incumbent;
    this.budget = budget;
    const relaxation = relax(problem, grid, end + QUIET_MARGIN);
    this.dual = new LagrangianDual(new FlightSubproblem(relaxation, latestStarts(problem, grid, incumbent.objective)));
    const earlier = memory.recall(relaxation);
    if (earlier) this.dual.tryPrices(earlier);
    memory.remember(relaxation, this.dual.bestPrices);
    this.unpriced = problem.scenario.rules.aggregate === 'max' ? uncontestedTardiness(problem) : 0;
    incumbent.raiseBound(this.dual.bound + this.unpriced);
  }

  /** Adjusts prices in ever shorter steps, for `rounds` rounds or until the moment `until`. */
  async settle(rounds: number, until: number, { first, last }: StepSizes): Promise<void> {
    const { dual, incumbent, budget } = this;
    const began = budget.now;
    for (let round = 0; round < rounds && budget.lastsUntil(until); round++) {
      const progress = Math.max(round / rounds, (budget.now - began) / (until - began));
      const longest = Math.min(first, (round + 1) / (progress + 1e-3) / ROUNDS_PER_STEP, (round + 1) / 10);
      const costPerFlight = incumbent.objective / incumbent.problem.flightCount;
      dual.adjust(costPerFlight * longest * (last / first) ** (progress ** 1.5));
      incumbent.raiseBound(dual.bound + this.unpriced);
      await budget.spend(1 + dual.work / SLOTS_PER_MOVE);
    }
    if (budget.left === 0) return;
    dual.returnToBest();
    incumbent.sharePrices(this.standPrices());
  }

  /** The gates' prices as they stand, to guide the search. */
  private standPrices(): StandPrices {
    const { relaxation, paid } = this.dual.subproblem;
    const { origin, step, slots, pools, rows } = relaxation;
    const ofGates = rows.filter(({ pool }) => pools.list[pool].kind === 'gates');
    const prices = {
      origin,
      step,
      slots,
      rowOf: pools.poolOf.map(() => NONE),
      paid: new Float64Array(ofGates.length * (slots + 1)),
    };
    for (const [index, { pool, first }] of ofGates.entries()) {
      prices.paid.set(paid.subarray(first, first + slots + 1), index * (slots + 1));
      for (const member of pools.list[pool].members) prices.rowOf[member] = index * (slots + 1);
    }
    return prices;
  }

  /** All that a plan costing at most `ceiling` could use, or undefined if that is more than `mostCandidates`. */
  candidates(pools: Pools, ceiling: number, mostCandidates: number): Candidate[][] | undefined {
    const { problem, grid } = this.incumbent;
    const mostReducedCost = ceiling - this.dual.bound - this.unpriced + grid.costUnit / 100;
    return candidatesWithin(
      this.dual.subproblem,
      pools,
      grid,
      latestStarts(problem, grid, ceiling),
      mostReducedCost,
      mostCandidates,
    );
  }
}
