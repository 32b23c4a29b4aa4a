import type { PooledSolution } from './pooled-solution.ts';
import type { Pools } from './pools.ts';
import { NEVER, NONE, PART, type Solution } from './problem.ts';

interface Member {
  resource: number;
  capacity: number;
  /** When each taken place is free again, soonest first. */
  freeAgain: number[];
  lastFreed: number;
  /** The starts of the operations still to come that would like it, latest first. */
  wantedAt: number[];
}

/**
 * Gives each operation one of its pool's members; in order of start there is always one with room.
 * An operation gets its `preferred` resource where it can, so that successive plans look alike.
 */
export function disaggregate(
  { problem, list }: Pools,
  { pool, start, end }: PooledSolution,
  preferred = problem.baseline.resource,
): Solution {
  const resource = pool.map((index) => (index === NONE ? NONE : list[index].members[0]));
  const shared = [...pool.keys()]
    .filter((op) => pool[op] !== NONE && list[pool[op]].members.length > 1)
    .sort((a, b) => start[a] - start[b]);
  const members = problem.resources.map(
    ({ capacity = 1 }, index): Member => ({
      resource: index,
      capacity,
      freeAgain: [],
      lastFreed: -NEVER,
      wantedAt: [],
    }),
  );
  for (const op of shared.toReversed()) members[preferred[op]]?.wantedAt.push(start[op]);

  /** The stand that a part is towed from, which it must not get again. */
  const towedFrom = (op: number): number => {
    const first = problem.firstPart[problem.owner[op]];
    if (op < problem.taskCount || op === first) return NONE;
    return resource[op === first + PART.last && pool[first + PART.middle] !== NONE ? first + PART.middle : first];
  };

  for (const op of shared) {
    members[preferred[op]]?.wantedAt.pop();
    const avoided = towedFrom(op);
    let chosen: Member | undefined;
    for (const index of list[pool[op]].members) {
      const member = members[index];
      while (member.freeAgain[0] <= start[op]) member.freeAgain.shift();
      if (member.freeAgain.length >= member.capacity || (index === avoided && chosen)) continue;
      if (!chosen || chosen.resource === avoided || index === preferred[op] || isRoomier(member, chosen))
        chosen = member;
      if (index === preferred[op] && index !== avoided) break;
    }
    if (!chosen) throw new Error('A pool holds more aircraft than its members can');
    resource[op] = chosen.resource;
    chosen.lastFreed = end[op] + problem.buffer[op];
    chosen.freeAgain.splice(
      chosen.freeAgain.findLastIndex((time) => time <= chosen.lastFreed) + 1,
      0,
      chosen.lastFreed,
    );
  }
  return { resource, start: start.slice() };
}

/** Not wanted for longer, or else idle for longer, which leaves slack for the day's real delays. */
function isRoomier(a: Member, b: Member): boolean {
  return ((a.wantedAt.at(-1) ?? NEVER) - (b.wantedAt.at(-1) ?? NEVER) || b.lastFreed - a.lastFreed) > 0;
}
