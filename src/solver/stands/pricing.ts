import type { Budget } from '../budget.ts';
import { Dual } from './dual.ts';
import type { Pattern } from './pattern.ts';
import { isTowable, type StandProblem } from './problem.ts';
import type { StandsIncumbent } from './task.ts';
import { keyMoments, TimePoints } from './time-points.ts';

/** Beyond these the time points are thinned out, which weakens the bound but keeps it valid. */
const MOST = { cells: 1_500_000, towTimes: 800_000 };
/** The bound has stalled when this many rounds raise it by less than this share. */
const STALL = { rounds: 25, share: 2e-5 };
/** The dual's inner steps in the time that `Budget` counts as one move. */
const WORK_PER_MOVE = 2000;

/** Runs the dual. Whenever it stalls, the tow times of its fractional plan become time points too. */
export class Pricing {
  dual: Dual;
  /** True once it has stalled with no time point left to add. */
  isSettled = false;
  readonly problem: StandProblem;
  private readonly budget: Budget;
  private readonly incumbent: StandsIncumbent | undefined;
  private readonly keyMoments: number[];
  private checked = { round: 0, bound: -Infinity };

  /**
   * `plan` need not be complete. Bounds go to the incumbent; without one, the goal is feasibility.
   * `earlier` has prices for the same day with other pools.
   */
  constructor(
    problem: StandProblem,
    plan: readonly Pattern[],
    budget: Budget,
    incumbent?: StandsIncumbent,
    earlier?: Dual,
  ) {
    this.problem = problem;
    this.budget = budget;
    this.incumbent = incumbent;
    this.keyMoments = keyMoments(problem);
    this.dual = new Dual(
      problem,
      this.pointsWith(earlier?.prices.points.moments ?? []),
      incumbent ? 'cost' : 'feasibility',
    );
    this.dual.startFromPlan(plan);
    if (earlier) this.dual.startFromPrices(earlier);
  }

  async improve(mostRounds: number, until: number): Promise<void> {
    const { budget, incumbent } = this;
    const { costUnit } = this.problem;
    for (let round = 0; round < mostRounds && !this.isSettled && budget.lastsUntil(until); round++) {
      if (this.hasStalled()) this.refine();
      const work = this.dual.step();
      incumbent?.raiseBound(Math.ceil(this.dual.bound / costUnit) * costUnit);
      await budget.spend(work / WORK_PER_MOVE);
    }
  }

  private hasStalled(): boolean {
    const { rounds, bound, presentBound } = this.dual;
    if (rounds < this.checked.round + STALL.rounds) return false;
    const scale = Math.max(Math.abs(bound), this.incumbent ? this.problem.typicalCost : 1);
    const gain = bound - this.checked.bound;
    this.checked = { round: rounds, bound };
    // Prices that are still far from the best ones are on their way somewhere.
    return gain < STALL.share * scale && bound - presentBound < 100 * STALL.share * scale;
  }

  private refine(): void {
    const { dual, problem } = this;
    const tows = dual.columns.flatMap((columns) =>
      columns.flatMap(({ pattern, share }) => (share > 0 ? pattern.tows : [])),
    );
    const moments = tows.flatMap((start) => [start, start + problem.towSeconds]);
    const points = this.pointsWith([...dual.prices.points.moments, ...moments]);
    this.isSettled = points.count <= dual.prices.points.count;
    if (!this.isSettled) this.dual = dual.onPoints(points);
  }

  private pointsWith(moments: Iterable<number>): TimePoints {
    const { pools, sides, stays } = this.problem;
    const points = new TimePoints([...this.keyMoments, ...moments]);
    const towTimes = stays
      .filter(isTowable)
      .reduce((sum, { start, end }) => sum + points.before(end) - points.before(start), 0);
    const excess = Math.max(((pools.length + sides.length) * points.count) / MOST.cells, towTimes / MOST.towTimes);
    if (excess <= 1) return points;
    return new TimePoints(points.moments.filter((_, point) => point % Math.ceil(excess) === 0));
  }
}
