import type { Allocation, Assignment, Tow } from '../../domain/plan/plan.ts';
import { endOfPart, type Pattern, startOfPart } from './pattern.ts';
import type { Pool } from './pools.ts';
import type { StandProblem, Stay } from './problem.ts';

export interface PlacedPart {
  stay: Stay;
  pool: number;
  start: number;
  free: number;
  /** The part that it is towed from, if that is in the same pool. */
  previous?: PlacedPart;
  isTowedWithinPool: boolean;
  gate: string;
}

/**
 * Gives each part one of its pool's gates. `preferred` names each flight's gates in a plan to stay close to.
 * Undefined in the rare case that a tow within a pool finds no gate free but the one that it left.
 */
export function disaggregate(
  problem: StandProblem,
  patterns: readonly Pattern[],
  preferred?: Map<string, string[]>,
): Allocation | undefined {
  const byStay = partsByStay(problem, patterns);
  const byPool = [...Map.groupBy(byStay.flat(), ({ pool }) => pool)];
  const fits = byPool.every(([pool, parts]) => colourIntervals(problem, problem.pools[pool], parts, preferred));
  return fits ? allocationOfParts(problem, byStay) : undefined;
}

/** Each part begins on its pool's first gate. */
export function partsByStay(problem: StandProblem, patterns: readonly Pattern[]): PlacedPart[][] {
  return problem.stays.map((stay) => {
    const pattern = patterns[stay.index];
    const parts: PlacedPart[] = [];
    for (const [index, pool] of pattern.pools.entries()) {
      parts.push({
        stay,
        pool,
        start: startOfPart(problem, stay, pattern, index),
        free: endOfPart(stay, pattern, index) + stay.buffer,
        previous: pattern.pools[index - 1] === pool ? parts[index - 1] : undefined,
        isTowedWithinPool: pattern.pools[index + 1] === pool,
        gate: problem.pools[pool].gates[0].id,
      });
    }
    return parts;
  });
}

export function allocationOfParts(problem: StandProblem, byStay: PlacedPart[][]): Allocation {
  const assignments: Assignment[] = [];
  const tows: Tow[] = [];
  for (const { stay, start, gate } of byStay.flat()) {
    const flight = stay.flight.id;
    if (start === stay.start) assignments.push({ flight, task: 'gate', resource: gate, start });
    else tows.push({ flight, start: start - problem.towSeconds, to: gate });
  }
  return tows.length > 0 ? { assignments, tows } : { assignments };
}

/** Interval colouring in order of start. The gate that has been free longest leaves the widest gaps. */
function colourIntervals(
  { towSeconds }: StandProblem,
  { gates }: Pool,
  parts: PlacedPart[],
  preferred?: Map<string, string[]>,
): boolean {
  if (gates.length === 1) return true;
  const lastOn: (PlacedPart | undefined)[] = gates.map(() => undefined);
  for (const part of parts.sort((a, b) => a.start - b.start || Number(!a.previous) - Number(!b.previous))) {
    const wanted = preferred?.get(part.stay.flight.id);
    let [best, bestRank, bestFree] = [-1, Infinity, Infinity];
    for (let index = 0; index < gates.length; index++) {
      const [last, { id }] = [lastOn[index], gates[index]];
      const free = last?.free ?? -Infinity;
      if (free > part.start || id === part.previous?.gate) continue;
      // Taking the gate of an aircraft under tow leaves it another one.
      const isJustLeft = last?.isTowedWithinPool && free - last.stay.buffer + towSeconds >= part.start;
      const rank = isJustLeft ? 0 : wanted?.includes(id) ? 1 : 2;
      if (rank < bestRank || (rank === bestRank && free < bestFree)) [best, bestRank, bestFree] = [index, rank, free];
    }
    if (best < 0) return false;
    part.gate = gates[best].id;
    lastOn[best] = part;
  }
  return true;
}
