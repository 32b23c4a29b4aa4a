import { positionOf } from '../../domain/model/stay.ts';
import { type Allocation, gatesByFlight, towsByFlight } from '../../domain/plan/plan.ts';
import { costOn, leastCost } from './options.ts';
import type { StandProblem, Stay } from './problem.ts';

/** One way to spend a stay: a pool for each part, and the starts of the tows between them. No pool: no stand. */
export interface Pattern {
  readonly pools: readonly number[];
  readonly tows: readonly number[];
}

export const NO_STAND: Pattern = { pools: [], tows: [] };

export function startOfPart({ towSeconds }: StandProblem, stay: Stay, pattern: Pattern, part: number): number {
  return part === 0 ? stay.start : pattern.tows[part - 1] + towSeconds;
}

export function endOfPart(stay: Stay, pattern: Pattern, part: number): number {
  return part < pattern.tows.length ? pattern.tows[part] : stay.end;
}

/** Infinity if a part may not be on its pool. */
export function costOfPattern(stay: Stay, { pools, tows }: Pattern): number {
  let cost = pools.length === 0 ? stay.unplacedCost : 0;
  for (let part = 0; part < pools.length; part++) cost += costOn(stay[positionOf(part, tows.length)], pools[part]);
  return cost;
}

export function costOfPatterns({ stays }: StandProblem, patterns: readonly Pattern[]): number {
  return stays.reduce((sum, stay) => sum + costOfPattern(stay, patterns[stay.index]), 0);
}

/** What the stay would cost on an empty airport, or less. */
export function leastCostOf({ whole, first, middle, last, allowsTows, unplacedCost }: Stay): number {
  const towed = leastCost(first) + (allowsTows[1] ? 0 : leastCost(middle)) + leastCost(last);
  return Math.min(unplacedCost, leastCost(whole), towed);
}

/** Whether a tow between these pools can lead to another gate. */
export function canTowBetween({ pools }: StandProblem, from: number, to: number): boolean {
  return from !== to || pools[from].gates.length > 1;
}

/** Whether the stay may be spent so, other aircraft and closures aside. */
export function isAllowed(problem: StandProblem, stay: Stay, pattern: Pattern): boolean {
  const { pools, tows } = pattern;
  return (
    stay.allowsTows[tows.length] === true &&
    costOfPattern(stay, pattern) < Infinity &&
    tows.every((start, tow) => {
      const { from, to } = tow === 0 ? stay.off : stay.back;
      const isInWindow = Number.isInteger(start) && from <= start && start <= to;
      return (
        isInWindow &&
        start > startOfPart(problem, stay, pattern, tow) &&
        canTowBetween(problem, pools[tow], pools[tow + 1])
      );
    })
  );
}

/** Takes any plan, also an outdated one: a stay on a gate that is gone has no stand. */
export function patternsOf({ stays, poolOf }: StandProblem, allocation: Allocation): Pattern[] {
  const [gates, allTows] = [gatesByFlight(allocation.assignments), towsByFlight(allocation)];
  return stays.map(({ flight }) => {
    const tows = allTows.get(flight.id) ?? [];
    const pools = [gates.get(flight.id) ?? '', ...tows.map(({ to }) => to)].map((id) => poolOf.get(id) ?? -1);
    return pools.includes(-1) ? NO_STAND : { pools, tows: tows.map(({ start }) => start) };
  });
}

export function isSamePattern(a: Pattern, b: Pattern): boolean {
  return (
    a.pools.length === b.pools.length &&
    a.pools.every((pool, part) => pool === b.pools[part]) &&
    a.tows.every((start, tow) => start === b.tows[tow])
  );
}
