import type { Part } from './parts.ts';
import type { StandProblem } from './problem.ts';
import type { Checkpoints } from './tow-times.ts';

/** A part's hold on something shared. In a block, `side` says which of the two gates it is on. */
export interface Hold {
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
  holds: Hold[];
}

export function sharedBy({ pools, sides, tugs, towSeconds }: StandProblem, parts: readonly Part[]): Shared[] {
  const places = pools.map(({ capacity }): Shared => ({ kind: 'place', capacities: [capacity], holds: [] }));
  const blocks = Array.from({ length: sides.length / 2 }, (_, block): Shared => {
    const capacities = [0, 1].map((side) => pools[sides[2 * block + side].pool].capacity);
    return { kind: 'presence', capacities, holds: [] };
  });
  const tows: Shared = { kind: 'tug', capacities: [tugs], holds: [] };
  for (const [part, { stay, pool, start, end }] of parts.entries()) {
    places[pool].holds.push({ part, start, end: end + stay.buffer, side: 0 });
    for (const side of pools[pool].sides[stay.size]) blocks[side >> 1].holds.push({ part, start, end, side: side & 1 });
    if (start > stay.start && tugs < Infinity)
      tows.holds.push({ part, start: start - towSeconds, end: start, side: 0 });
  }
  return [...places, ...blocks, tows];
}

/** The largest sets of holds that overlap. `position` maps times to checkpoints, where only those count. */
export function* crowds(holds: readonly Hold[], position = (time: number): number => time): Generator<Hold[]> {
  const events = holds
    .filter(({ start, end }) => position(start) < position(end))
    .flatMap((hold) => [
      { hold, at: position(hold.start), enters: 1 },
      { hold, at: position(hold.end), enters: 0 },
    ])
    .sort((a, b) => a.at - b.at || a.enters - b.enters);
  const present = new Set<Hold>();
  let hasGrown = false;
  for (const { hold, enters } of events) {
    if (enters) present.add(hold);
    else {
      if (hasGrown) yield [...present];
      present.delete(hold);
    }
    hasGrown = enters === 1;
  }
}

export function isOverfull({ kind, capacities }: Shared, crowd: readonly Hold[]): boolean {
  return kind === 'presence' ? crowd.some(({ side }) => side !== crowd[0].side) : crowd.length > capacities[0];
}
