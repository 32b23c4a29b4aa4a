import { distanceOf } from '../costs.ts';
import type { WorkingSolution } from './working-solution.ts';

/** Whether the open trial brings operations nearer their windows or, failing that, lowers the cost. */
export function lowersCost({ cost, before }: WorkingSolution): boolean {
  return (cost.overrun - before.overrun || cost.objective - before.objective || cost.energy - before.energy) < 0;
}

/** Whether the open trial is better by the order of merit of `isBetter`. For a board on which each pool is one resource. */
export function raisesMerit(working: WorkingSolution): boolean {
  const { problem, cost, before, touched, pool, start, oldPool, oldStart } = working;
  let distance = 0;
  let lateness = 0;
  for (let i = 0; i < working.touchedCount; i++) {
    const op = touched[i];
    distance += distanceOf(problem, op, pool[op], start[op]) - distanceOf(problem, op, oldPool[op], oldStart[op]);
    lateness += start[op] - oldStart[op];
  }
  return (cost.overrun - before.overrun || cost.objective - before.objective || distance || lateness) < 0;
}
