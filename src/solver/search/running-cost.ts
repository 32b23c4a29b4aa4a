import { tardinessAt } from '../costs.ts';
import type { PooledSolution } from '../pooled-solution.ts';
import type { Pools } from '../pools.ts';
import { NONE, type Problem } from '../problem.ts';

const GUIDANCE = {
  /** Starting past the window at all counts as this many seconds of it, so that one big overrun beats many small. */
  overrunBase: 600,
  /** Under the worst-flight objective, how much the other flights' tardiness steers the search. */
  otherFlights: 0.02,
};

/** The cost of the operations that a working solution has placed, kept up to date as they come and go. */
export class RunningCost {
  /** Weighted seconds by which operations start past their windows. A plan is valid at 0. */
  overrun = 0;
  /** Raised for an operation that keeps overrunning, until another gives way. */
  readonly urgency: Float64Array;
  private readonly flightTardiness: Float64Array;
  private tardiness = 0;
  private squares = 0;
  private resourceCosts = 0;
  /** Whether a sum has grown past the whole numbers that floating point holds exactly. */
  private isInexact = false;
  /** A tournament tree over flights' tardiness, under the worst-flight objective; entry 1 is the worst. */
  private readonly worst: Float64Array | undefined;
  private readonly pools: Pools;
  private readonly problem: Problem;
  private readonly solution: PooledSolution;

  constructor(pools: Pools, solution: PooledSolution) {
    const { opCount, flightCount, scenario } = pools.problem;
    this.pools = pools;
    this.problem = pools.problem;
    this.solution = solution;
    this.urgency = new Float64Array(opCount).fill(1);
    this.flightTardiness = new Float64Array(flightCount);
    this.worst = scenario.rules.aggregate === 'max' ? new Float64Array(2 * flightCount + 2) : undefined;
  }

  get objective(): number {
    return this.resourceCosts + (this.worst ? this.worst[1] : this.tardiness);
  }

  /** What the search minimises. Most moves leave the worst flight as it is, so the others count a little too. */
  get energy(): number {
    if (!this.worst) return this.resourceCosts + this.tardiness;
    return this.objective + GUIDANCE.otherFlights * Math.sqrt(Math.max(0, this.squares) * this.problem.flightCount);
  }

  /** The flight that alone decides the tardiness, or `NONE` where it is a sum. */
  get worstFlight(): number {
    const { worst } = this;
    if (!worst) return NONE;
    let node = 1;
    while (node < this.problem.flightCount) node = worst[2 * node] === worst[node] ? 2 * node : 2 * node + 1;
    return node - this.problem.flightCount;
  }

  /** `sign` is 1 for an operation that has just been placed, and -1 for one that is about to be lifted. */
  count(op: number, sign: number): void {
    const { problem, solution, worst, flightTardiness } = this;
    const start = solution.start[op];
    this.resourceCosts += sign * (this.pools.costs[op][solution.pool[op]] + solution.charge[op]);
    if (start > problem.latest[op])
      this.overrun += sign * this.urgency[op] * (GUIDANCE.overrunBase + start - problem.latest[op]);
    // A long taxi route is as late as a short one that starts later.
    const change =
      sign * tardinessAt(problem, op, problem.unlistedTaxi[op] > 0 ? solution.end[op] - problem.duration[op] : start);
    if (change === 0) return;
    const flight = problem.flightOf[op];
    this.tardiness += change;
    if (this.tardiness > Number.MAX_SAFE_INTEGER) this.isInexact = true;
    flightTardiness[flight] += change;
    if (!worst) return;
    this.squares += change * (2 * flightTardiness[flight] - change);
    let node = problem.flightCount + flight;
    worst[node] = flightTardiness[flight];
    for (node >>= 1; node >= 1; node >>= 1) worst[node] = Math.max(worst[2 * node], worst[2 * node + 1]);
  }

  /** For an operation that is placed and overruns. */
  raiseUrgency(op: number, start: number): void {
    this.urgency[op]++;
    this.overrun += GUIDANCE.overrunBase + start - this.problem.latest[op];
  }

  /** Adds everything up afresh, if huge weights may have left a remainder. */
  clearRoundingErrors(): void {
    if (!this.isInexact) return;
    this.isInexact = false;
    this.overrun = this.tardiness = this.squares = this.resourceCosts = 0;
    this.flightTardiness.fill(0);
    this.worst?.fill(0);
    for (const [op, pool] of this.solution.pool.entries()) if (pool !== NONE) this.count(op, 1);
  }
}
