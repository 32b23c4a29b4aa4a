import { type Column, FractionalPlan } from './fractional-plan.ts';
import { costOfPattern, isSamePattern, type Pattern } from './pattern.ts';
import { Prices } from './prices.ts';
import type { StandProblem, Stay } from './problem.ts';
import { Subproblem } from './subproblem.ts';
import type { TimePoints } from './time-points.ts';

export type Goal = 'cost' | 'feasibility';

const DUAL = {
  /** What an overload of one aircraft adds to the price of a typical stay, in typical costs. */
  penaltyWeight: 1.5,
  /** The penalty weight has halved after this many rounds. */
  fade: 50,
  /** Passes over the known patterns in each round, before the subproblems find new ones. */
  passes: 5,
  /** How far the multipliers follow the prices after each pass. */
  rate: 0.3,
  /** A pattern without a share is forgotten after this many rounds. */
  memory: 3,
};

/** Relative to the sums behind a bound, far more than their rounding error. */
const ROUNDING_MARGIN = 1e-10;
/** A stay that must have a stand may go without at this many times the dearest cost, which keeps the prices finite. */
const PENALTY = 4;

/**
 * The Lagrangian dual. With a price on every place, block and tug at each time point, each stay takes its cheapest
 * pattern alone. Their sum less the price of all capacity is a lower bound, for any prices and all legal tow times.
 * The prices come from the method of multipliers, on a fractional plan made of the patterns found so far.
 */
export class Dual {
  readonly prices: Prices;
  /** The best bound so far, and the one at the present prices, each less a margin for rounding. */
  bound = -Infinity;
  presentBound = -Infinity;
  rounds = 0;
  /** Each stay's least cost at the present prices. */
  readonly values: Float64Array;
  /** Each stay's patterns in the fractional plan. */
  readonly columns: Column[][];
  private readonly problem: StandProblem;
  private readonly goal: Goal;
  private readonly subproblem: Subproblem;
  private readonly fractional: FractionalPlan;
  private readonly costWeight: number;
  private readonly penalty: number;
  private readonly penaltyWeight: number;
  private readonly best: Float64Array;

  /** For `feasibility` nothing costs anything but a missing stand, so a bound above 0 proves the day impossible. */
  constructor(problem: StandProblem, points: TimePoints, goal: Goal = 'cost') {
    const { stays } = problem;
    this.problem = problem;
    this.goal = goal;
    this.costWeight = goal === 'cost' ? 1 : 0;
    this.penalty = goal === 'cost' ? PENALTY * problem.dearestStay : 1;
    this.prices = new Prices(problem, points, this.penalty);
    this.subproblem = new Subproblem(this.prices, this.costWeight);
    this.fractional = new FractionalPlan(this.prices.capacities, points.count);
    this.best = new Float64Array(this.fractional.multipliers.length);
    this.values = new Float64Array(stays.length);
    this.columns = stays.map(() => []);
    const lengths = Int32Array.from(stays, ({ start, end }) => points.before(end) - points.before(start)).sort();
    this.penaltyWeight = (goal === 'cost' ? problem.typicalCost : 1) / (lengths[lengths.length >> 1] || 1);
  }

  /** Starts the fractional plan from a real one, which saves many rounds. */
  startFromPlan(patterns: readonly Pattern[]): void {
    for (const stay of this.problem.stays) this.addColumn(stay, patterns[stay.index]);
  }

  /** Starts from another dual's prices, for the same day with other pools or points. */
  startFromPrices(other: Dual): void {
    const [{ points, tugRow }, from] = [this.prices, other.prices];
    const rows = this.problem.pools.map(({ gates }, row) => [row, other.problem.poolOf.get(gates[0].id) ?? 0]);
    for (let row = rows.length; row <= tugRow; row++) rows.push([row, row - tugRow + from.tugRow]);
    for (const [row, source] of rows) {
      for (let point = 0; point < from.points.count; point++) {
        const target = Math.min(points.count - 1, points.before(from.points.times[point]));
        this.fractional.multipliers[row * points.count + target] += other.best[source * from.points.count + point];
      }
    }
  }

  /** The same prices and fractional plan on other time points. */
  onPoints(points: TimePoints): Dual {
    const dual = new Dual(this.problem, points, this.goal);
    dual.startFromPrices(this);
    dual.rounds = this.rounds;
    for (const stay of this.problem.stays) {
      for (const { pattern, cost, share } of this.columns[stay.index]) {
        const column = { pattern, cost, uses: dual.prices.usesOf(stay, pattern), share: 0, idle: 0 };
        dual.columns[stay.index].push(column);
        dual.fractional.addShare(column, share);
      }
    }
    return dual;
  }

  /** One round. Returns the inner steps that it took. */
  step(): number {
    const { fractional, subproblem } = this;
    fractional.work = subproblem.work = 0;
    fractional.penaltyWeight = (DUAL.penaltyWeight * this.penaltyWeight * DUAL.fade) / (DUAL.fade + this.rounds);
    for (let pass = 0; pass < DUAL.passes && this.bound > -Infinity; pass++) {
      for (const columns of this.columns) if (columns.length > 1) fractional.rebalance(columns);
      fractional.updateMultipliers(DUAL.rate);
    }
    this.rounds++;
    this.evaluate(fractional.multipliers);
    if (this.presentBound > this.bound) {
      this.bound = this.presentBound;
      this.best.set(fractional.multipliers);
    }
    return fractional.work + subproblem.work + 2 * this.best.length + 50 * this.values.length;
  }

  /** Leaves `prices` and `values` at the best prices found. */
  returnToBest(): void {
    this.evaluate(this.best);
  }

  private evaluate(multipliers: Float64Array): void {
    const { prices, subproblem, columns } = this;
    prices.set(multipliers);
    let paid = 0;
    for (const stay of this.problem.stays) {
      subproblem.solve(stay, this.unplacedCost(stay));
      paid += subproblem.value;
      this.values[stay.index] = subproblem.value;
      for (const column of columns[stay.index]) column.idle = column.share > 0 ? 0 : column.idle + 1;
      this.addColumn(stay, subproblem.pattern);
    }
    this.presentBound = paid - prices.worth - ROUNDING_MARGIN * (paid + prices.worth);
  }

  private unplacedCost({ unplacedCost }: Stay): number {
    return unplacedCost === Infinity ? this.penalty : this.costWeight * unplacedCost;
  }

  private addColumn(stay: Stay, pattern: Pattern): void {
    const columns = this.columns[stay.index];
    const known = columns.find((column) => isSamePattern(column.pattern, pattern));
    if (known) known.idle = 0;
    if (columns.some(({ idle }) => idle > DUAL.memory))
      this.columns[stay.index] = columns.filter(({ idle }) => idle <= DUAL.memory);
    if (known) return;
    const cost = pattern.pools.length > 0 ? this.costWeight * costOfPattern(stay, pattern) : this.unplacedCost(stay);
    const column = { pattern, cost, uses: this.prices.usesOf(stay, pattern), share: 0, idle: 0 };
    if (this.columns[stay.index].push(column) === 1) this.fractional.addShare(column, 1);
  }
}
