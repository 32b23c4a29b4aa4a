import { leastCost, type Options } from './options.ts';
import { NO_STAND, type Pattern } from './pattern.ts';
import type { Prices } from './prices.ts';
import { isTowable, type Stay } from './problem.ts';
import { TimePoints } from './time-points.ts';
import { towTimes } from './tow-times.ts';

/** Tow times, with the points before each: its start, the end of the buffer behind it, and its arrival. */
interface Tows {
  times: number[];
  leave: Int32Array;
  free: Int32Array;
  arrive: Int32Array;
}

interface Candidates {
  off: Tows;
  back: Tows;
  /** For each tow back, the last tow off that can come before it. */
  lastOff: Int32Array;
}

/** The tow times worth trying at these prices, each with the best pool and priced cost found for it. */
class Shortlist {
  count = 0;
  readonly tow: Int32Array;
  readonly pool: Int32Array;
  readonly value: Float64Array;

  constructor(size: number) {
    this.tow = new Int32Array(size);
    this.pool = new Int32Array(size);
    this.value = new Float64Array(size);
  }
}

/**
 * The Lagrangian subproblem: one stay's cheapest pattern at given prices, over all legal tow times.
 * It lets a tow return to the gate that it left, which can only lower the bound.
 */
export class Subproblem {
  /** Of the last call: the pattern, and its cost with prices. */
  pattern: Pattern = NO_STAND;
  value = 0;
  /** Inner steps so far. */
  work = 0;
  private readonly prices: Prices;
  private readonly candidates: (Candidates | undefined)[];
  private readonly firsts: Shortlist;
  private readonly lasts: Shortlist;
  private readonly costWeight: number;
  /** The pool behind the last `leastValue`. */
  private leastPool = -1;

  /** With a `costWeight` of 0 only the prices count. */
  constructor(prices: Prices, costWeight: number) {
    this.prices = prices;
    this.costWeight = costWeight;
    this.candidates = prices.problem.stays.map((stay) => (isTowable(stay) ? candidatesOf(prices, stay) : undefined));
    const most = this.candidates.reduce((n, c) => Math.max(n, c?.off.times.length ?? 0, c?.back.times.length ?? 0), 0);
    [this.firsts, this.lasts] = [new Shortlist(most), new Shortlist(most)];
  }

  solve(stay: Stay, unplacedCost: number): void {
    const whole = this.leastValue(stay, stay.whole, stay.start, stay.end);
    this.value = Math.min(whole, unplacedCost);
    this.pattern = whole < unplacedCost ? { pools: [this.leastPool], tows: [] } : NO_STAND;
    const candidates = this.candidates[stay.index];
    if (candidates && this.costWeight * (leastCost(stay.first) + leastCost(stay.last)) < this.value)
      this.tryTows(stay, candidates);
  }

  private tryTows(stay: Stay, candidates: Candidates): void {
    const { firsts, lasts, prices } = this;
    const { towSeconds } = prices.problem;
    const { off, back, lastOff } = candidates;
    const latest = Math.max(stay.off.to, stay.allowsTows[2] ? stay.back.to : -Infinity) + towSeconds;
    const leastFirst = this.leastValue(stay, stay.first, stay.start, stay.off.from);
    const leastLast = this.leastValue(stay, stay.last, latest, stay.end);
    if (leastFirst + leastLast >= this.value) return;

    this.shortlist(lasts, back);
    this.shortlist(firsts, off, lasts, lastOff);
    this.priceFirsts(stay, off, this.value - leastLast);
    if (stay.allowsTows[2]) {
      this.priceLasts(stay, back, this.value - leastFirst);
      this.tryParking(stay, candidates, leastFirst + leastLast);
    }
    if (!stay.allowsTows[1]) return;
    lasts.count = firsts.count;
    for (let n = 0; n < firsts.count; n++) lasts.tow[n] = firsts.tow[n];
    this.priceLasts(stay, off, this.value - leastFirst);
    for (let n = 0; n < firsts.count; n++) {
      if (!(firsts.value[n] + lasts.value[n] < this.value)) continue;
      this.value = firsts.value[n] + lasts.value[n];
      this.pattern = { pools: [firsts.pool[n], lasts.pool[n]], tows: [off.times[firsts.tow[n]]] };
    }
  }

  private leastValue(stay: Stay, options: Options, start: number, end: number): number {
    const { points, sumsBySize } = this.prices;
    const [from, leave, free] = [points.before(start), points.before(end), points.before(end + stay.buffer)];
    let least = Infinity;
    for (const level of options) {
      const cost = this.costWeight * level.cost;
      if (cost >= least) break;
      for (const pool of level.pools) {
        const { place, presence } = sumsBySize[stay.size][pool];
        const value = cost + (place[free] - place[from]) + (presence[leave] - presence[from]);
        if (value >= least) continue;
        least = value;
        this.leastPool = pool;
      }
      this.work += level.pools.length;
    }
    return least;
  }

  /** Drops each time from which a tow can be put off for nothing, unless a listed tow back needs it. */
  private shortlist(list: Shortlist, { leave, free, arrive }: Tows, backs?: Shortlist, lastOff?: Int32Array): void {
    const { place, presence, tug } = this.prices.priced;
    const last = leave.length - 1;
    let [count, back] = [0, 0];
    for (let tow = 0; tow <= last; tow++) {
      let isNeeded =
        tow === last ||
        place[free[tow]] !== place[free[tow + 1]] ||
        tug[arrive[tow]] !== tug[arrive[tow + 1]] ||
        presence[leave[tow]] !== presence[leave[tow + 1]];
      for (; backs && lastOff && back < backs.count && lastOff[backs.tow[back]] === tow; back++) isNeeded = true;
      if (isNeeded) list.tow[count++] = tow;
    }
    list.count = count;
    this.work += last;
  }

  /** The first part and its tow. Values of `limit` and above are of no use. */
  private priceFirsts(stay: Stay, { leave, free, arrive }: Tows, limit: number): void {
    const { points, sumsBySize, tugSums } = this.prices;
    const { count, tow, pool: pools, value: values } = this.firsts;
    const from = points.before(stay.start);
    values.fill(limit, 0, count);
    for (const level of stay.first) {
      const cost = this.costWeight * level.cost;
      if (cost >= values[count - 1]) break;
      for (const pool of level.pools) {
        const { place, presence } = sumsBySize[stay.size][pool];
        const base = cost - place[from] - presence[from];
        let n = 0;
        for (; n < count; n++) {
          const value = base + place[free[tow[n]]] + presence[leave[tow[n]]];
          if (value >= values[count - 1]) break;
          if (value >= values[n]) continue;
          values[n] = value;
          pools[n] = pool;
        }
        this.work += n + 1;
      }
    }
    for (let n = 0; n < count; n++) {
      values[n] = values[n] < limit ? values[n] + tugSums[arrive[tow[n]]] - tugSums[leave[tow[n]]] : Infinity;
    }
  }

  /** The last part, without its tow. */
  private priceLasts(stay: Stay, { arrive }: Tows, limit: number): void {
    const { points, sumsBySize } = this.prices;
    const { count, tow, pool: pools, value: values } = this.lasts;
    const [leave, free] = [points.before(stay.end), points.before(stay.end + stay.buffer)];
    values.fill(limit, 0, count);
    for (const level of stay.last) {
      const cost = this.costWeight * level.cost;
      if (cost >= values[0]) break;
      for (const pool of level.pools) {
        const { place, presence } = sumsBySize[stay.size][pool];
        const base = cost + place[free] + presence[leave];
        let n = count - 1;
        for (; n >= 0; n--) {
          const value = base - place[arrive[tow[n]]] - presence[arrive[tow[n]]];
          if (value >= values[0]) break;
          if (value >= values[n]) continue;
          values[n] = value;
          pools[n] = pool;
        }
        this.work += count - n;
      }
    }
    for (let n = 0; n < count; n++) if (values[n] >= limit) values[n] = Infinity;
  }

  private tryParking(stay: Stay, { off, back, lastOff }: Candidates, leastEnds: number): void {
    const { firsts, lasts } = this;
    const { sumsBySize, tugSums, problem } = this.prices;
    // A pool that costs more when empty than another does for the longest parking is never the best.
    const enough = this.leastValue(stay, stay.middle, stay.off.from + problem.towSeconds, stay.back.to);
    const bestForLongest = this.leastPool;
    for (const level of stay.middle) {
      const cost = this.costWeight * level.cost;
      for (const pool of level.pools) {
        if (leastEnds + cost >= this.value || cost > enough) return;
        if (cost === enough && pool !== bestForLongest) continue;
        const { place, presence } = sumsBySize[stay.size][pool];
        let [entry, bestFirst] = [Infinity, 0];
        for (let last = 0, first = 0; last < lasts.count; last++) {
          const tow = lasts.tow[last];
          for (; first < firsts.count && firsts.tow[first] <= lastOff[tow]; first++) {
            const arrive = off.arrive[firsts.tow[first]];
            const value = firsts.value[first] - place[arrive] - presence[arrive];
            if (value >= entry) continue;
            entry = value;
            bestFirst = first;
          }
          const exit =
            place[back.free[tow]] + presence[back.leave[tow]] + tugSums[back.arrive[tow]] - tugSums[back.leave[tow]];
          const value = entry + cost + exit + lasts.value[last];
          if (!(value < this.value)) continue;
          this.value = value;
          this.pattern = {
            pools: [firsts.pool[bestFirst], pool, lasts.pool[last]],
            tows: [off.times[firsts.tow[bestFirst]], back.times[tow]],
          };
        }
        this.work += firsts.count + lasts.count;
      }
    }
  }
}

const NO_POINTS = new TimePoints([]);

function candidatesOf({ points, problem }: Prices, stay: Stay): Candidates {
  const { towSeconds, tugs, sides, pools } = problem;
  const hasPresence = sides.length > 0 || pools.some(({ closures }) => closures.length > 0);
  const checkpoints = {
    place: points,
    presence: hasPresence ? points : NO_POINTS,
    tug: tugs < Infinity ? points : NO_POINTS,
  };
  const indexed = (times: number[]): Tows => {
    const pointsBefore = (delay: number): Int32Array =>
      new Int32Array(times.map((time) => points.before(time + delay)));
    return { times, leave: pointsBefore(0), free: pointsBefore(stay.buffer), arrive: pointsBefore(towSeconds) };
  };
  const { off, back } = towTimes(stay, towSeconds, checkpoints);
  let lastOff = 0;
  const lastOffBefore = (time: number): number => {
    while (off[lastOff + 1] + towSeconds < time) lastOff++;
    return lastOff;
  };
  return { off: indexed(off), back: indexed(back), lastOff: new Int32Array(back.map(lastOffBefore)) };
}
