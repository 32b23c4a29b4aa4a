import { endOf, type PooledSolution } from '../pools.ts';
import type { Inserter } from './inserter.ts';
import type { WorkingSolution } from './working-solution.ts';

/**
 * Fills an empty board. Each flight keeps as much of `start` as still holds, and the rest goes in first come,
 * first served, flights with pinned times ahead. Returns the flights that could not keep everything.
 */
export function construct(working: WorkingSolution, inserter: Inserter, start: PooledSolution): number[] {
  const { firstOp, flightCount, earliest, latest } = working.problem;
  const isPinned = new Uint8Array(flightCount);
  for (const [op, flight] of working.problem.flightOf.entries()) if (earliest[op] === latest[op]) isPinned[flight] = 1;
  const order = [...isPinned.keys()].sort(
    (a, b) => isPinned[b] - isPinned[a] || earliest[firstOp[a]] - earliest[firstOp[b]],
  );
  const resumeAt = new Int32Array(flightCount);
  for (const flight of order) resumeAt[flight] = keepWhatHolds(working, start, flight);
  const disturbed = order.filter((flight) => resumeAt[flight] < firstOp[flight + 1]);
  for (const flight of disturbed) {
    if (!inserter.insert(resumeAt[flight], firstOp[flight + 1])) throw new RangeError('The day is too long to plan');
  }
  return disturbed;
}

/** Places the flight's operations where `placement` has them, up to the first that cannot be there, and returns it. */
export function keepWhatHolds(working: WorkingSolution, pooled: PooledSolution, flight: number): number {
  const { problem, timelines } = working;
  const { pool, start } = pooled;
  const fits = (op: number): boolean =>
    working.allows(pooled, op) && timelines[pool[op]].fits(op, start[op], endOf(problem, start, op));
  let op = problem.firstOp[flight];
  for (; op < problem.firstOp[flight + 1]; op++) {
    if (start[op] < working.readyAt(op) || !fits(op) || (problem.isHeld[op] && !fits(op + 1))) break;
    working.place(op, pool[op], start[op], endOf(problem, start, op));
  }
  return op;
}
