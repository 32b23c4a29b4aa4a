import { tardinessFrom } from '../costs.ts';
import { hasRoute, NEVER, NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import { priceOf, type StandPrices } from '../stand-prices.ts';
import { Taxiing } from './taxiing.ts';
import type { WorkingSolution } from './working-solution.ts';

/** What a second costs in an insertion's score, beside the tardiness that it causes. */
const SECOND = {
  pastTheWindow: 1e7,
  /** Breaks ties towards the earlier start where waiting costs nothing. */
  waited: 1e-4,
};

/** Finds the pool on which one lifted operation's earliest fit costs its flight least. */
export class Placer {
  /** Scales what resources cost, so that a flight sometimes waits when it would have paid, or the reverse. */
  costBias = 1;
  /** Whether an operation may start past its window when nothing fits inside it. */
  mayOverrun = true;
  /** Whether ties go to a random pool, and not to the least sought-after. */
  shufflesTies = false;
  /** The bound's prices, and how much of them counts. They keep a stay off the stands that others need more. */
  prices: StandPrices | undefined;
  priceWeight = 0;
  /** The result of the latest `find`. */
  pool = NONE;
  start = 0;
  score = 0;
  /** Set by `readyOn`: what the taxi routes to and from that pool would cost. */
  routeCost = 0;
  readonly taxiing: Taxiing;
  private readonly working: WorkingSolution;
  private readonly random: Random;

  constructor(working: WorkingSolution, random: Random) {
    this.working = working;
    this.random = random;
    this.taxiing = new Taxiing(working);
  }

  /** When the task could start at the soonest: after the shortest taxi route, if it follows one. */
  soonest(op: number): number {
    const { working } = this;
    const { earliest, duration } = working.problem;
    return hasRoute(working.problem, op - 1)
      ? Math.max(earliest[op], working.start[op - 1] + duration[op - 1])
      : working.readyAt(op);
  }

  /** When the task could start on this pool, or `NEVER`. */
  readyOn(op: number, pool: number, soonest: number): number {
    const { taxiing } = this;
    this.routeCost = 0;
    if (!hasRoute(this.working.problem, op - 1)) return soonest;
    const arrival = taxiing.arrival(op - 1, pool);
    this.routeCost = taxiing.arrivalCost;
    return Math.max(soonest, arrival);
  }

  /** What the stay or part costs the others by being on the pool, with its buffer. */
  price(op: number, pool: number, from: number, to: number): number {
    if (this.priceWeight === 0 || !this.prices) return 0;
    const { pools, problem } = this.working;
    return this.priceWeight * priceOf(this.prices, pools.list[pool].members[0], from, to + problem.buffer[op]);
  }

  /** What starting then, and not at the soonest, adds to an insertion's score. */
  costOfWaiting(op: number, soonest: number, start: number): number {
    const { problem } = this.working;
    const late =
      start > soonest
        ? tardinessFrom(problem, op, start) - tardinessFrom(problem, op, soonest) + SECOND.waited * (start - soonest)
        : 0;
    return start > problem.latest[op] ? late + SECOND.pastTheWindow * (start - problem.latest[op]) : late;
  }

  /** For a task that lasts `length`, and at least until `until`. False if no pool has room. */
  find(op: number, soonest: number, length: number, until: number): boolean {
    const { pools, problem, timelines } = this.working;
    const choices = pools.choices[op];
    const costs = pools.costs[op];
    const latest = problem.latest[op];
    const weight = problem.weight[op];
    const lateFrom = Math.max(soonest, problem.dueStart[op]);
    const followsRoute = hasRoute(problem, op - 1);
    const leadsToRoute = hasRoute(problem, op + 1);
    const isPriced = this.priceWeight > 0 && problem.task[op] === 'gate';
    const favourite = choices.length > 1 + Number(problem.towCounts[op] !== 0) ? pools.baselinePool[op] : NONE;
    const offset = this.shufflesTies ? this.random.below(choices.length) : 0;
    let limit = this.mayOverrun ? NEVER : latest;
    let best = Infinity;
    let bestCost = Infinity;
    for (let i = favourite === NONE ? 0 : -1; i < choices.length; i++) {
      const turn = i + offset;
      const pool = i < 0 ? favourite : choices[turn < choices.length ? turn : turn - choices.length];
      let cost = costs[pool] * this.costBias;
      if (cost >= best || (pool === favourite && i >= 0) || pool === pools.towed) continue;
      let ready = soonest;
      if (followsRoute || leadsToRoute) {
        ready = this.readyOn(op, pool, soonest);
        if (ready >= NEVER) continue;
        cost += this.routeCost;
      }
      if (isPriced && cost < best) cost += this.price(op, pool, ready, Math.max(ready + length, until));
      if (leadsToRoute && cost < best) cost += this.taxiing.outlook(op + 1, pool, ready + length);
      if (cost >= best) continue;
      let worthwhile = cost >= bestCost ? this.start - 1 : limit;
      // Its own delay alone rules out any later start.
      if (lateFrom + (best - cost) / weight < worthwhile) worthwhile = Math.ceil(lateFrom + (best - cost) / weight);
      const start = timelines[pool].earliestFit(op, ready, length, until, worthwhile);
      if (start > worthwhile) continue;
      const score = cost + this.costOfWaiting(op, soonest, start);
      if (start <= latest) limit = latest;
      if (score >= best) continue;
      best = score;
      bestCost = cost;
      this.pool = pool;
      this.start = start;
      if (score === 0) break;
    }
    this.score = best;
    return best < Infinity;
  }
}
