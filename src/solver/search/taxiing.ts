import { tardinessAt, tardinessFrom } from '../costs.ts';
import { hasRoute, NEVER, NONE, type Problem, partOf, runwayOf } from '../problem.ts';
import { routeCharge, routeSeconds, standOfRoute } from '../routes.ts';
import type { WorkingSolution } from './working-solution.ts';

/**
 * Taxi tasks whose duration depends on the runway and the gate. One is placed before the task after it, on a
 * provisional route. Placing that task then shortens or lengthens it where it is.
 */
export class Taxiing {
  /** What the route of the latest `arrival` costs, with the taxi task's own tardiness. */
  arrivalCost = 0;
  /** Whether `outlook` expects a flight to leave from the runway that it had before this move, or from the best. */
  keepsRunway = false;
  private readonly working: WorkingSolution;
  private readonly problem: Problem;

  constructor(working: WorkingSolution) {
    this.working = working;
    this.problem = working.problem;
  }

  /** Long enough for the route that the flight had, or else for any. `from` is the pool of the task before. */
  provisionalLength(taxi: number, from: number): number {
    const before = this.formerDestination(taxi);
    return before === NONE ? this.longest(taxi, from) : this.seconds(taxi, from, before);
  }

  /** The longest route from the pool, or from any if that is `NONE`. */
  longest(taxi: number, from: number): number {
    const { routes } = this.working.pools;
    const isIn = this.problem.task[taxi] === 'taxiIn';
    const { seconds, width } = isIn ? routes.taxiIn : routes.taxiOut;
    const first = from === NONE ? 0 : isIn ? from * width : from;
    const end = from !== NONE && isIn ? first + width : seconds.length;
    const stride = from === NONE || isIn ? 1 : width;
    const { list } = this.working.pools;
    let longest = this.problem.duration[taxi];
    for (let i = first; i < end; i += stride) {
      if (list[i % width].kind === 'gates') longest = Math.max(longest, seconds[i] || this.problem.unlistedTaxi[taxi]);
    }
    return longest;
  }

  /** When the placed taxi task would reach the pool, or `NEVER` if its lane has no room for so long a route. */
  arrival(taxi: number, to: number): number {
    const { working, problem } = this;
    const from = this.origin(taxi);
    const end = working.start[taxi] + this.seconds(taxi, from, to);
    if (end > working.end[taxi] && !working.timelines[working.pool[taxi]].fits(taxi, working.end[taxi], end))
      return NEVER;
    this.arrivalCost = this.charge(taxi, from, to) + tardinessAt(problem, taxi, end - problem.duration[taxi]);
    return end;
  }

  /** A guess at what the taxi task will cost if it leaves the pool at `start`, with the delay that its length causes. */
  outlook(taxi: number, from: number, start: number): number {
    const former = this.formerDestination(taxi);
    const isIn = this.problem.task[taxi] === 'taxiIn';
    if (isIn || (this.keepsRunway && former !== NONE))
      return former === NONE ? 0 : this.costOfRoute(taxi, from, former, start);
    const runways = this.working.pools.choices[taxi + 1];
    let least = Infinity;
    for (let i = 0; i < runways.length; i++) least = Math.min(least, this.costOfRoute(taxi, from, runways[i], start));
    return least;
  }

  /** Gives a placed taxi task the route between the pools at its two ends. False if that does not fit. */
  reroute(taxi: number): boolean {
    const { working, problem } = this;
    if (!hasRoute(problem, taxi)) return true;
    const runway = working.pool[runwayOf(problem, taxi)];
    const gate = standOfRoute(problem, working.pools, working.pool, taxi);
    const lane = working.pool[taxi];
    const start = working.start[taxi];
    const end = start + routeSeconds(problem, working.pools, taxi, runway, gate);
    const charge = routeCharge(problem, working.pools, taxi, runway, gate);
    if (end === working.end[taxi] && charge === working.charge[taxi]) return true;
    if (end > working.start[taxi + 1]) return false;
    if (end > working.end[taxi] && !working.timelines[lane].fits(taxi, working.end[taxi], end)) return false;
    working.lift(taxi);
    working.place(taxi, lane, start, end, charge);
    return true;
  }

  /** The pool that the taxi task leaves from. */
  origin(taxi: number): number {
    const { working, problem } = this;
    return problem.task[taxi] === 'taxiIn'
      ? working.pool[taxi - 1]
      : standOfRoute(problem, working.pools, working.pool, taxi);
  }

  private costOfRoute(taxi: number, from: number, to: number, start: number): number {
    const { problem } = this;
    const shortest = Math.max(start, problem.earliest[taxi]) + problem.duration[taxi];
    const extra = this.seconds(taxi, from, to) - problem.duration[taxi];
    const delay =
      extra > 0 ? tardinessFrom(problem, taxi + 1, shortest + extra) - tardinessFrom(problem, taxi + 1, shortest) : 0;
    return this.charge(taxi, from, to) + delay;
  }

  /** Where the taxi task led before this move, or `NONE`. */
  private formerDestination(taxi: number): number {
    const { working, problem } = this;
    if (!working.wasTouched(taxi + 1)) return NONE;
    const pool = working.old.pool[taxi + 1];
    return pool === working.pools.towed ? working.old.pool[partOf(problem, taxi)] : pool;
  }

  private seconds(taxi: number, from: number, to: number): number {
    // Runways come before gates among the pools.
    return routeSeconds(this.problem, this.working.pools, taxi, Math.min(from, to), Math.max(from, to));
  }

  private charge(taxi: number, from: number, to: number): number {
    return routeCharge(this.problem, this.working.pools, taxi, Math.min(from, to), Math.max(from, to));
  }
}
