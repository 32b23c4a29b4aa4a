import { distanceOf } from '../costs.ts';
import type { Board } from './board.ts';

/** Whether the open trial brings operations nearer their windows or, failing that, lowers the cost. */
export function lowersCost({ tally, before }: Board): boolean {
  return (tally.overrun - before.overrun || tally.objective - before.objective || tally.energy - before.energy) < 0;
}

/** Whether the open trial is better by the order of merit of `isBetter`. For a board on which each pool is one resource. */
export function raisesMerit(board: Board): boolean {
  const { problem, tally, before, touched, pool, start, oldPool, oldStart } = board;
  let distance = 0;
  let lateness = 0;
  for (let i = 0; i < board.touchedCount; i++) {
    const op = touched[i];
    distance += distanceOf(problem, op, pool[op], start[op]) - distanceOf(problem, op, oldPool[op], oldStart[op]);
    lateness += start[op] - oldStart[op];
  }
  return (tally.overrun - before.overrun || tally.objective - before.objective || distance || lateness) < 0;
}
