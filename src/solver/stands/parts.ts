import { type Position, positionOf } from '../../domain/model/stay.ts';
import { costOn } from './options.ts';
import { endOfPart, type Pattern, startOfPart } from './pattern.ts';
import type { Prices } from './prices.ts';
import type { StandProblem, Stay } from './problem.ts';

/** A part that a stay might have: a column of the integer model. */
export interface Part {
  stay: Stay;
  position: Position;
  /** How many tows the stay has if it has this part. */
  tows: number;
  pool: number;
  start: number;
  end: number;
  cost: number;
}

export interface TowTimes {
  off: readonly number[];
  back: readonly number[];
}

interface PricedPart extends Part {
  /** The cost with prices, those of the tow that brings it included. */
  value: number;
}

/** Every part, for these tow times, of a pattern whose cost with prices is at most `limit`. Undefined beyond `mostParts`. */
export function partsWithin(
  prices: Prices,
  stay: Stay,
  { off, back }: TowTimes,
  limit: number,
  mostParts: number,
): Part[] | undefined {
  const { problem } = prices;
  const { towSeconds } = problem;
  const partsOver = (position: Position, tows: number, start: number, end: number, most: number): PricedPart[] => {
    const parts: PricedPart[] = [];
    const towPrice = start > stay.start ? prices.ofTow(start - towSeconds) : 0;
    for (const { cost, pools } of stay[position]) {
      if (cost + towPrice > most) break;
      for (const pool of pools) {
        const value = cost + towPrice + prices.ofPart(stay, pool, start, end);
        if (value <= most && isOpen(problem, pool, start, end))
          parts.push({ stay, position, tows, pool, start, end, cost, value });
      }
    }
    return parts;
  };
  const least = (parts: PricedPart[]): number => parts.reduce((value, part) => Math.min(value, part.value), Infinity);
  const within = (parts: PricedPart[], rest: number): PricedPart[] =>
    parts.filter(({ value }) => value + rest <= limit);

  const found: Part[][] = [partsOver('whole', 0, stay.start, stay.end, limit)];
  for (const tow of stay.allowsTows[1] ? off : []) {
    const firsts = partsOver('first', 1, stay.start, tow, limit);
    const lasts = partsOver('last', 1, tow + towSeconds, stay.end, limit - least(firsts));
    found.push(within(firsts, least(lasts)), lasts);
  }
  if (!stay.allowsTows[2]) return found.flat();
  const end = (time: number, parts: PricedPart[]) => ({ time, parts, least: least(parts), rest: Infinity });
  const lasts = back.map((time) => end(time, partsOver('last', 2, time + towSeconds, stay.end, limit)));
  let count = 0;
  for (const time of off) {
    if (count > mostParts) return undefined;
    const first = end(time, partsOver('first', 2, stay.start, time, limit));
    for (const last of lasts) {
      if (last.time <= time + towSeconds || first.least + last.least > limit) continue;
      const middles = partsOver('middle', 2, time + towSeconds, last.time, limit - first.least - last.least);
      first.rest = Math.min(first.rest, least(middles) + last.least);
      last.rest = Math.min(last.rest, least(middles) + first.least);
      if (middles.length > 0) found.push(middles);
      count += middles.length;
    }
    found.push(within(first.parts, first.rest));
  }
  return [...found, ...lasts.map(({ parts, rest }) => within(parts, rest))].flat();
}

export function isOpen({ pools }: StandProblem, pool: number, start: number, end: number): boolean {
  return pools[pool].closures.every(({ from, to }) => to <= start || end <= from);
}

export function partsOfPattern(problem: StandProblem, stay: Stay, pattern: Pattern): Part[] {
  return pattern.pools.map((pool, part) => {
    const [position, tows] = [positionOf(part, pattern.tows.length), pattern.tows.length];
    const [start, end] = [startOfPart(problem, stay, pattern, part), endOfPart(stay, pattern, part)];
    return { stay, position, tows, pool, start, end, cost: costOn(stay[position], pool) };
  });
}

export function withoutRepeats(parts: readonly Part[]): Part[] {
  return [...new Map(parts.map((part) => [`${part.tows} ${part.pool} ${part.start} ${part.end}`, part])).values()];
}
