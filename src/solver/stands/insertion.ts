import type { Random } from '../random.ts';
import type { Occupancy } from './occupancy.ts';
import { leastCost, type Options } from './options.ts';
import { canTowBetween, NO_STAND, type Pattern } from './pattern.ts';
import type { Prices } from './prices.ts';
import { isTowable, type Stay } from './problem.ts';

const MINUTE = 60;
/** How many pools for a first or a last part are paired with each other. */
const SHORTLIST = 6;

/** A pool for a first or last part, with the latest or earliest tow that it allows. */
interface End {
  pool: number;
  cost: number;
  /** The cost with the prices of the shortest such part. */
  value: number;
  limit: number;
}

/** Finds a good pattern for a lifted stay among those that fit. Prices keep it off what others need more. */
export class Inserter {
  prices: Pick<Prices, 'ofPart' | 'ofTow'> | undefined;
  /** The share of the prices that counts. */
  priceWeight = 1;
  /** Each pool's value is raised at random by up to this. */
  noise = 0;
  /** Pools looked at so far. */
  work = 0;
  private readonly occupancy: Occupancy;
  private readonly random: Random;
  private pattern: Pattern = NO_STAND;
  private value = 0;

  constructor(occupancy: Occupancy, random: Random) {
    this.occupancy = occupancy;
    this.random = random;
  }

  /** `NO_STAND` if nothing fits for less than `unplacedCost`. */
  bestPattern(stay: Stay, unplacedCost: number): Pattern {
    this.pattern = NO_STAND;
    this.value = Infinity;
    const pool = this.bestPool(stay, stay.whole, stay.start, stay.end, 0, unplacedCost, -1, -1);
    if (pool >= 0) this.pattern = { pools: [pool], tows: [] };
    if (isTowable(stay) && leastCost(stay.first) + leastCost(stay.last) < Math.min(this.value, unplacedCost)) {
      this.tryTows(stay, unplacedCost);
    }
    return this.pattern;
  }

  private price(stay: Stay, pool: number, start: number, end: number): number {
    return this.prices ? this.priceWeight * this.prices.ofPart(stay, pool, start, end) : 0;
  }

  private towPrice(start: number): number {
    return this.prices ? this.priceWeight * this.prices.ofTow(start) : 0;
  }

  /** The free pool that gives a new best value on top of `base`, or -1. A tow links it to `from` and `to`. */
  private bestPool(
    stay: Stay,
    options: Options,
    start: number,
    end: number,
    base: number,
    mostCost: number,
    from: number,
    to: number,
  ): number {
    const { occupancy, random } = this;
    let best = -1;
    for (const { cost, pools } of options) {
      if (base + cost >= this.value || cost > mostCost) break;
      this.work += pools.length;
      for (const pool of pools) {
        if (occupancy.freeUntil(stay, pool, start, end) < end) continue;
        if ((pool === from || pool === to) && !canTowBetween(occupancy.problem, pool, pool)) continue;
        const value = base + cost + this.price(stay, pool, start, end) + this.noise * random.fraction();
        if (value >= this.value) continue;
        this.value = value;
        best = pool;
      }
    }
    return best;
  }

  private tryTows(stay: Stay, mostCost: number): void {
    const { occupancy, random } = this;
    const lastWindow = stay.allowsTows[2] ? stay.back : stay.off;
    const early = occupancy.firstTug(...onMinutes(stay.off.from, stay.off.to));
    const late = occupancy.lastTug(...onMinutes(lastWindow.from, lastWindow.to));
    if (early === undefined || late === undefined) return;
    const firsts = this.ends(stay, true, early, late, this.value - leastCost(stay.last));
    if (firsts.length === 0) return;
    const lasts = this.ends(stay, false, early, late, this.value - firsts[0].value);
    if (lasts.length === 0) return;
    if (stay.allowsTows[1]) {
      for (const first of firsts) for (const last of lasts) this.tryOneTow(stay, first, last, early, late, mostCost);
    }
    if (!stay.allowsTows[2]) return;
    this.tryTwoTows(stay, firsts[0], lasts[0], early, late, mostCost);
    // Where parking is scarce, the stay holds on to one of its stands, or both, for as long as it can.
    const [first, last] = [firsts[random.below(firsts.length)], lasts[random.below(lasts.length)]];
    const variant = random.below(4);
    const off = variant & 1 ? occupancy.lastTug(early, Math.min(first.limit, stay.off.to)) : early;
    const back = variant & 2 ? occupancy.firstTug(Math.max(last.limit, stay.back.from), late) : late;
    if (off !== undefined && back !== undefined) this.tryTwoTows(stay, first, last, off, back, mostCost);
  }

  /** The best few pools that are free for the shortest first or last part, best first. */
  private ends(stay: Stay, isFirst: boolean, early: number, late: number, mostValue: number): End[] {
    const { occupancy, random } = this;
    const { towSeconds } = occupancy.problem;
    const ends: End[] = [];
    for (const { cost, pools } of isFirst ? stay.first : stay.last) {
      if (cost >= mostValue) break;
      this.work += pools.length;
      for (const pool of pools) {
        const limit = isFirst
          ? occupancy.freeUntil(stay, pool, stay.start, late)
          : occupancy.freeFrom(stay, pool, early + towSeconds, stay.end) - towSeconds;
        if (isFirst ? limit < early : limit > late) continue;
        const price = isFirst
          ? this.price(stay, pool, stay.start, early)
          : this.price(stay, pool, late + towSeconds, stay.end);
        const value = cost + price + this.noise * random.fraction();
        if (value >= mostValue) continue;
        let rank = ends.length;
        for (; rank > 0 && ends[rank - 1].value > value; rank--) ends[rank] = ends[rank - 1];
        ends[rank] = { pool, cost, value, limit };
        if (ends.length > SHORTLIST) ends.pop();
      }
    }
    return ends;
  }

  private tryOneTow(stay: Stay, first: End, last: End, early: number, late: number, mostCost: number): void {
    const { occupancy, random } = this;
    const { problem } = occupancy;
    if (first.value + last.value >= this.value || last.limit > first.limit || first.cost + last.cost > mostCost) return;
    if (!canTowBetween(problem, first.pool, last.pool)) return;
    const [from, to] = [Math.max(early, last.limit), Math.min(late, first.limit)];
    for (let side = 0; side < 2; side++) {
      const tow = side === 0 ? occupancy.firstTug(from, to) : occupancy.lastTug(from, to);
      if (tow === undefined) return;
      const prices =
        this.price(stay, first.pool, stay.start, tow) + this.price(stay, last.pool, tow + problem.towSeconds, stay.end);
      const value = first.cost + last.cost + prices + this.towPrice(tow) + this.noise * random.fraction();
      if (value < this.value) this.consider(stay, { pools: [first.pool, last.pool], tows: [tow] }, value);
    }
    this.work += 4;
  }

  private tryTwoTows(stay: Stay, first: End, last: End, off: number, back: number, mostCost: number): void {
    const { towSeconds } = this.occupancy.problem;
    if (off + towSeconds >= back) return;
    const prices =
      this.price(stay, first.pool, stay.start, off) + this.price(stay, last.pool, back + towSeconds, stay.end);
    const cost = first.cost + last.cost;
    const base = cost + prices + this.towPrice(off) + this.towPrice(back);
    const before = this.value;
    const middle = this.bestPool(
      stay,
      stay.middle,
      off + towSeconds,
      back,
      base,
      mostCost - cost,
      first.pool,
      last.pool,
    );
    if (middle < 0) return;
    const { value } = this;
    this.value = before;
    this.consider(stay, { pools: [first.pool, middle, last.pool], tows: [off, back] }, value);
  }

  private consider(stay: Stay, pattern: Pattern, value: number): void {
    // Only a buffer that outlasts a tow, or a slot shared by two tows, lets a stay's parts get in each other's way.
    const { towSeconds, tugs } = this.occupancy.problem;
    const isTight = pattern.tows.length === 2 && pattern.tows[1] - pattern.tows[0] < 2 * towSeconds && tugs < Infinity;
    const mayClash = isTight || new Set(pattern.pools).size < pattern.pools.length;
    if (mayClash && !this.occupancy.fits(stay, pattern)) return;
    this.pattern = pattern;
    this.value = value;
  }
}

/** A window that is off the minute by the one second that parking must last is narrowed to whole minutes. */
export function onMinutes(from: number, to: number): [number, number] {
  if (to - from < 2 * MINUTE) return [from, to];
  return [(from - 1) % MINUTE === 0 ? from + MINUTE - 1 : from, (to + 1) % MINUTE === 0 ? to - MINUTE + 1 : to];
}
