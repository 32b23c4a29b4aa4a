import type { Part } from './parts.ts';
import type { StandProblem } from './problem.ts';
import type { Checkpoints } from './tow-times.ts';

/** A part's hold on something shared. In a block, `side` says which of the two gates it is on. */
export interface Interval {
  part: number;
  start: number;
  end: number;
  side: number;
}

/** A pool, a block or the tugs. */
export interface Shared {
  kind: keyof Checkpoints;
  /** For a block, that of each side. */
  capacities: number[];
  intervals: Interval[];
}

export function sharedBy({ pools, sides, tugs, towSeconds }: StandProblem, parts: readonly Part[]): Shared[] {
  const places = pools.map(({ capacity }): Shared => ({ kind: 'place', capacities: [capacity], intervals: [] }));
  const blocks = Array.from({ length: sides.length / 2 }, (_, block): Shared => {
    const capacities = [0, 1].map((side) => pools[sides[2 * block + side].pool].capacity);
    return { kind: 'presence', capacities, intervals: [] };
  });
  const tows: Shared = { kind: 'tug', capacities: [tugs], intervals: [] };
  for (const [part, { stay, pool, start, end }] of parts.entries()) {
    places[pool].intervals.push({ part, start, end: end + stay.buffer, side: 0 });
    for (const side of pools[pool].sides[stay.size])
      blocks[side >> 1].intervals.push({ part, start, end, side: side & 1 });
    if (start > stay.start && tugs < Infinity)
      tows.intervals.push({ part, start: start - towSeconds, end: start, side: 0 });
  }
  return [...places, ...blocks, tows];
}

/** The largest sets of holds that overlap. `position` maps times to checkpoints, where only those count. */
export function* cliques(
  intervals: readonly Interval[],
  position = (time: number): number => time,
): Generator<Interval[]> {
  const events = intervals
    .filter(({ start, end }) => position(start) < position(end))
    .flatMap((interval) => [
      { interval, at: position(interval.start), enters: 1 },
      { interval, at: position(interval.end), enters: 0 },
    ])
    .sort((a, b) => a.at - b.at || a.enters - b.enters);
  const present = new Set<Interval>();
  let hasGrown = false;
  for (const { interval, enters } of events) {
    if (enters) present.add(interval);
    else {
      if (hasGrown) yield [...present];
      present.delete(interval);
    }
    hasGrown = enters === 1;
  }
}

export function isOverfull({ kind, capacities }: Shared, clique: readonly Interval[]): boolean {
  return kind === 'presence' ? clique.some(({ side }) => side !== clique[0].side) : clique.length > capacities[0];
}
