import { shortestTowedStay } from '../compile/towing.ts';
import { tardinessFrom } from '../costs.ts';
import { hasRoute, NEVER, NONE, PART, type Problem, TOWS } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Placer } from './placer.ts';
import { StandOptions } from './stand-options.ts';
import type { WorkingSolution } from './working-solution.ts';

const EFFORT = {
  /** Pairs of stands for which no parking is found, before two tows are given up. */
  mostFailedParkings: 3,
  /** A stay that can only be towed is put off by this many seconds, then by twice as many, until it fits. */
  firstDelay: 300,
  /** The attempts that keep pinned tow times, before one may overrun them. */
  attemptsWithinPins: 2,
};
/** Breaks ties towards the baseline's stand. */
const FAMILIARITY = 1e-3;

/**
 * Finds the cheapest way to place a lifted stay in two or three parts. An aircraft is towed off a contact stand as
 * early as it can be, and back as late, which leaves the stand to others.
 */
export class TowPlanner {
  private readonly working: WorkingSolution;
  private readonly problem: Problem;
  private readonly placer: Placer;
  private readonly random: Random;
  /** Stands for the first part with when it must leave them, and for the last with when a tow to them can start. */
  private readonly firsts: StandOptions;
  private readonly lasts: StandOptions;
  private readonly best = { score: 0, first: NONE, middle: NONE, last: NONE, start: 0, firstTow: 0, secondTow: 0 };
  private stay = NONE;
  private end = 0;
  private lane = NONE;
  private keepsPins = true;

  constructor(working: WorkingSolution, placer: Placer, random: Random) {
    this.working = working;
    this.problem = working.problem;
    this.placer = placer;
    this.random = random;
    this.firsts = new StandOptions(working.pools.list.length);
    this.lasts = new StandOptions(working.pools.list.length);
  }

  /** Places the stay, and the taxi-out that it is held for, if towing it scores less than `toBeat`. */
  insert(stay: number, toBeat: number): boolean {
    const { problem, placer, best } = this;
    const first = problem.firstPart[stay];
    if ((problem.leastCost[first] + problem.leastCost[first + PART.last]) * placer.costBias >= toBeat) return false;
    this.stay = stay;
    best.score = toBeat;
    best.first = NONE;
    const soonest = placer.soonest(stay);
    const limit = placer.mayOverrun ? NEVER : problem.latest[stay];
    for (let attempt = 0, delay = 0; soonest + delay < NEVER; attempt++, delay = 2 * delay + EFFORT.firstDelay) {
      this.keepsPins = !placer.mayOverrun || attempt < EFFORT.attemptsWithinPins;
      // A held stay may only need to leave later, so that is tried before it also arrives later.
      if (problem.isHeld[stay] && delay > 0) this.consider(soonest, soonest, delay);
      if (best.first === NONE && soonest + delay <= limit) this.consider(soonest, soonest + delay, delay);
      if (best.first !== NONE) return this.place();
      if (toBeat < Infinity || (soonest + delay > limit && !problem.isHeld[stay])) break;
    }
    return false;
  }

  private consider(soonest: number, from: number, delay: number): void {
    const { problem, stay } = this;
    const start = problem.isHeld[stay] ? from : Math.max(from, this.working.readyAt(stay));
    const waiting = this.fixEnd(start, soonest, delay);
    if (waiting >= this.best.score) return;
    this.listFirsts(soonest, start, waiting);
    if (this.firsts.count === 0) return;
    this.listLasts(start);
    if (problem.towCounts[stay] & TOWS.one) this.tryOneTow();
    if (problem.towCounts[stay] & TOWS.two) this.tryTwoTows();
  }

  /** Settles when the stay ends, and returns what a late pushback costs. */
  private fixEnd(start: number, soonest: number, delay: number): number {
    const { problem, placer, stay } = this;
    const { duration, earliest } = problem;
    this.end = start + duration[stay];
    if (!problem.isHeld[stay]) return 0;
    const taxi = stay + 1;
    const towed = shortestTowedStay(problem, stay, problem.towCounts[stay] & TOWS.one ? 1 : 2);
    const onStand = Math.max(start, this.working.readyAt(stay));
    const ready = Math.max(earliest[taxi] + delay, onStand + Math.max(duration[stay], towed));
    const length = hasRoute(problem, taxi) ? placer.taxiing.longest(taxi, NONE) : duration[taxi];
    if (!placer.find(taxi, ready, length, -NEVER)) return Infinity;
    this.end = placer.start;
    this.lane = placer.pool;
    const usual = Math.max(earliest[taxi], soonest + duration[stay]);
    return tardinessFrom(problem, taxi, this.end) - tardinessFrom(problem, taxi, usual);
  }

  private listFirsts(soonest: number, from: number, waiting: number): void {
    const { working, problem, placer, stay, firsts } = this;
    const op = problem.firstPart[stay];
    const choices = working.pools.choices[op];
    const budget = this.best.score - problem.leastCost[op + PART.last] * placer.costBias;
    const lastTow = this.lastTowStart(op + PART.firstTow);
    const latest = Math.min(
      this.end - problem.duration[stay],
      lastTow - problem.duration[op],
      placer.mayOverrun ? NEVER : problem.latest[stay],
    );
    firsts.count = 0;
    for (let i = 0, offset = this.offsetIn(choices); i < choices.length; i++) {
      const pool = choices[(i + offset) % choices.length];
      let cost = waiting + this.costOn(op, pool);
      if (cost >= budget) continue;
      const ready = Math.max(from, placer.readyOn(stay, pool, soonest));
      if (ready > latest) continue;
      const timeline = working.timelines[pool];
      const start = timeline.earliestFit(op, ready, problem.duration[op], problem.earliest[op + PART.firstTow], latest);
      if (start > latest) continue;
      cost +=
        placer.routeCost +
        placer.costOfWaiting(stay, soonest, start) +
        placer.price(op, pool, start, start + problem.duration[op]);
      if (cost < budget) firsts.add(pool, cost, start, timeline.freeUntil(op, start, lastTow));
    }
  }

  private listLasts(from: number): void {
    const { working, problem, placer, stay, lasts, end } = this;
    const first = problem.firstPart[stay];
    const op = first + PART.last;
    const choices = working.pools.choices[op];
    const budget = this.best.score - this.firsts.leastCost();
    const towing = problem.duration[first + PART.firstTow];
    const latest = end - problem.duration[op];
    lasts.count = 0;
    for (let i = 0, offset = this.offsetIn(choices); i < choices.length; i++) {
      const pool = choices[(i + offset) % choices.length];
      let cost = this.costOn(op, pool) + placer.price(op, pool, latest, end);
      if (cost < budget && hasRoute(problem, stay + 1)) cost += placer.taxiing.outlook(stay + 1, pool, end);
      if (cost >= budget) continue;
      const start = working.timelines[pool].earliestFit(
        op,
        from + problem.duration[first] + towing,
        problem.duration[op],
        end,
        latest,
      );
      if (start <= latest) lasts.add(pool, cost, start - towing, end);
    }
  }

  private tryOneTow(): void {
    const { working, firsts, lasts, best } = this;
    const { list } = working.pools;
    const tow = this.problem.firstPart[this.stay] + PART.firstTow;
    for (let a = 0; a < firsts.count; a++) {
      for (let b = 0; b < lasts.count; b++) {
        const score = firsts.cost[a] + lasts.cost[b];
        if (score >= best.score || firsts.pool[a] === lasts.pool[b]) continue;
        const from = Math.max(this.firstTowStart(a), lasts.from[b]);
        const leavesLate = list[firsts.pool[a]].isRemote || (!list[lasts.pool[b]].isRemote && this.placer.shufflesTies);
        const time = leavesLate
          ? this.lastFreeTug(tow, from, firsts.until[a])
          : this.firstFreeTug(tow, from, firsts.until[a]);
        const total = time === NEVER ? Infinity : score + this.priceOfLingering(a, b, time, time);
        if (total < best.score) this.take(total, a, NONE, b, time, time);
      }
    }
  }

  private tryTwoTows(): void {
    const { problem, firsts, lasts, best } = this;
    const first = problem.firstPart[this.stay];
    const off = first + PART.firstTow;
    const back = first + PART.secondTow;
    const parking = problem.leastCost[first + PART.middle] * this.placer.costBias;
    const gap = problem.duration[off] + problem.duration[first + PART.middle];
    const lastBack = this.lastTowStart(back);
    let failures = 0;
    for (let a = 0; a < firsts.count; a++) {
      for (let b = 0; b < lasts.count; b++) {
        if (firsts.cost[a] + lasts.cost[b] + parking >= best.score) continue;
        const firstBack = Math.max(lasts.from[b], problem.earliest[back]);
        const early = this.firstFreeTug(off, this.firstTowStart(a), firsts.until[a]);
        const late = early === NEVER ? NEVER : this.lastFreeTug(back, Math.max(firstBack, early + gap), lastBack);
        if (late === NEVER || this.park(a, b, early, late)) continue;
        // Parking may still be found for the shortest time that the two stands allow.
        const leaves = this.lastFreeTug(off, early, Math.min(firsts.until[a], late - gap));
        if (this.park(a, b, leaves, this.firstFreeTug(back, Math.max(firstBack, leaves + gap), late))) continue;
        if (++failures >= EFFORT.mostFailedParkings && best.score < Infinity) return;
      }
    }
  }

  /** False if no stand is free between the two tows. */
  private park(a: number, b: number, firstTow: number, secondTow: number): boolean {
    const { working, problem, firsts, lasts, best } = this;
    const first = problem.firstPart[this.stay];
    const op = first + PART.middle;
    const choices = working.pools.choices[op];
    const favourite = working.pools.baselinePool[op];
    const from = firstTow + problem.duration[first + PART.firstTow];
    // An aircraft that returns to its own stand waits out its own buffer there.
    const rested = firstTow + problem.buffer[op] <= secondTow + problem.duration[first + PART.secondTow];
    if (firsts.pool[a] === lasts.pool[b] && !rested) return true;
    const ends = firsts.cost[a] + lasts.cost[b] + this.priceOfLingering(a, b, firstTow, secondTow);
    let isFound = ends >= best.score;
    for (let i = favourite === NONE ? 0 : -1; i < choices.length; i++) {
      const pool = i < 0 ? favourite : choices[i];
      let score = ends + working.pools.costs[op][pool] * this.placer.costBias;
      if (score >= best.score || pool === firsts.pool[a] || pool === lasts.pool[b]) continue;
      score += this.placer.price(op, pool, from, secondTow);
      if (score >= best.score || !working.timelines[pool].fits(op, from, secondTow)) continue;
      this.take(score, a, pool, b, firstTow, secondTow);
      isFound = true;
    }
    return isFound;
  }

  /** The price of the time that the first and last parts spend on their stands beyond the least. */
  private priceOfLingering(a: number, b: number, firstTow: number, lastTow: number): number {
    const { problem, placer, firsts, lasts } = this;
    const first = problem.firstPart[this.stay];
    const tow = first + PART.firstTow;
    const buffer = problem.buffer[first];
    const shortest = this.end - problem.duration[first + PART.last];
    return (
      placer.price(tow, firsts.pool[a], firsts.from[a] + problem.duration[first] + buffer, firstTow + buffer) +
      placer.price(tow, lasts.pool[b], lastTow + problem.duration[tow], shortest)
    );
  }

  private take(score: number, a: number, middle: number, b: number, firstTow: number, secondTow: number): void {
    const { best } = this;
    best.score = score;
    best.first = this.firsts.pool[a];
    best.start = this.firsts.from[a];
    best.middle = middle;
    best.last = this.lasts.pool[b];
    best.firstTow = firstTow;
    best.secondTow = secondTow;
  }

  private place(): boolean {
    const { working, problem, stay, best, end } = this;
    const { tugs, towed } = working.pools;
    const { taxiing } = this.placer;
    const first = problem.firstPart[stay];
    const towing = problem.duration[first + PART.firstTow];
    working.place(stay, towed, best.start, end);
    working.place(first, best.first, best.start, best.firstTow);
    working.place(first + PART.firstTow, tugs, best.firstTow, best.firstTow + towing);
    if (best.middle !== NONE) {
      working.place(first + PART.middle, best.middle, best.firstTow + towing, best.secondTow);
      working.place(first + PART.secondTow, tugs, best.secondTow, best.secondTow + towing);
    }
    working.place(first + PART.last, best.last, best.secondTow + towing, end);
    if (problem.isHeld[stay]) {
      const length = hasRoute(problem, stay + 1)
        ? taxiing.provisionalLength(stay + 1, best.last)
        : problem.duration[stay + 1];
      working.place(stay + 1, this.lane, end, end + length);
    }
    return taxiing.reroute(stay - 1);
  }

  private costOn(op: number, pool: number): number {
    const { costs, baselinePool } = this.working.pools;
    return costs[op][pool] * this.placer.costBias + (pool === baselinePool[op] ? 0 : FAMILIARITY);
  }

  private offsetIn(choices: Int32Array): number {
    return this.placer.shufflesTies ? this.random.below(choices.length) : 0;
  }

  private firstTowStart(a: number): number {
    const first = this.problem.firstPart[this.stay];
    return Math.max(this.firsts.from[a] + this.problem.duration[first], this.problem.earliest[first + PART.firstTow]);
  }

  private lastTowStart(tow: number): number {
    const { duration, latest, firstPart } = this.problem;
    return Math.min(
      this.end - duration[firstPart[this.stay] + PART.last] - duration[tow],
      this.keepsPins ? latest[tow] : NEVER,
    );
  }

  /** `NEVER` if no tug is free for a tow that starts between the two times. */
  private firstFreeTug(tow: number, from: number, to: number): number {
    const tugs = this.working.timelines[this.working.pools.tugs];
    const time = from > to ? NEVER : tugs.earliestFit(tow, from, this.problem.duration[tow], -NEVER, to);
    return time <= to ? time : NEVER;
  }

  private lastFreeTug(tow: number, from: number, to: number): number {
    const time = this.working.timelines[this.working.pools.tugs].latestTow(tow, to, from);
    return time >= from ? time : NEVER;
  }
}
