import { tardinessAt } from '../costs.ts';
import { type Pools, poolCost } from '../pools.ts';
import { NONE, type Problem } from '../problem.ts';

/** Starting past the window at all counts as this many seconds of it, so that one big overrun beats many small. */
const OVERRUN_BASE = 600;
/** Under the worst-flight objective, how much the other flights' tardiness steers the search. */
const CROWD_WEIGHT = 0.02;

/** The running cost of the operations that are on the board. */
export class RunningCost {
  /** Weighted seconds by which operations start past their windows. A plan is valid at 0. */
  overrun = 0;
  /** Raised for an operation that keeps overrunning, until another gives way. */
  readonly urgency: Float64Array;
  private readonly flightTardiness: Float64Array;
  private tardiness = 0;
  private squares = 0;
  private resourceCosts = 0;
  /** A tournament over flights' tardiness, under the worst-flight objective; entry 1 is the worst. */
  private readonly worst: Float64Array | undefined;
  private readonly pools: Pools;
  private readonly problem: Problem;

  constructor(pools: Pools) {
    const { opCount, flightCount, scenario } = pools.problem;
    this.pools = pools;
    this.problem = pools.problem;
    this.urgency = new Float64Array(opCount).fill(1);
    this.flightTardiness = new Float64Array(flightCount);
    this.worst = scenario.rules.aggregate === 'max' ? new Float64Array(2 * flightCount + 2) : undefined;
  }

  get objective(): number {
    return this.resourceCosts + (this.worst ? this.worst[1] : this.tardiness);
  }

  /** What the search minimises. The worst flight alone is a plateau, so the others tilt it. */
  get energy(): number {
    if (!this.worst) return this.resourceCosts + this.tardiness;
    return this.objective + CROWD_WEIGHT * Math.sqrt(Math.max(0, this.squares) * this.problem.flightCount);
  }

  /** The flight that alone decides the tardiness, or `NONE` where it is a sum. */
  get worstFlight(): number {
    const { worst } = this;
    if (!worst) return NONE;
    let node = 1;
    while (node < this.problem.flightCount) node = worst[2 * node] === worst[node] ? 2 * node : 2 * node + 1;
    return node - this.problem.flightCount;
  }

  /** `sign` is 1 for an operation that comes and -1 for one that goes. */
  count(op: number, pool: number, start: number, sign: number): void {
    const { problem, worst, flightTardiness } = this;
    this.resourceCosts += sign * poolCost(this.pools, op, pool);
    if (start > problem.latest[op])
      this.overrun += sign * this.urgency[op] * (OVERRUN_BASE + start - problem.latest[op]);
    const change = sign * tardinessAt(problem, op, start);
    if (change === 0) return;
    const flight = problem.flightOf[op];
    this.tardiness += change;
    flightTardiness[flight] += change;
    if (!worst) return;
    this.squares += change * (2 * flightTardiness[flight] - change);
    let node = problem.flightCount + flight;
    worst[node] = flightTardiness[flight];
    for (node >>= 1; node >= 1; node >>= 1) worst[node] = Math.max(worst[2 * node], worst[2 * node + 1]);
  }

  /** For an operation that is on the board and overruns. */
  raiseUrgency(op: number, start: number): void {
    this.urgency[op]++;
    this.overrun += OVERRUN_BASE + start - this.problem.latest[op];
  }
}
