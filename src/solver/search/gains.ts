import { distanceOf } from '../costs.ts';
import type { WorkingSolution } from './working-solution.ts';

/** Whether the open move brings operations nearer their windows or, failing that, lowers the cost. */
export function lowersCost({ cost, before }: WorkingSolution): boolean {
  return (cost.overrun - before.overrun || cost.objective - before.objective || cost.energy - before.energy) < 0;
}

/** Whether the open move is better by the order of merit of `isBetter`. Each pool must be one resource. */
export function raisesMerit(working: WorkingSolution): boolean {
  const { problem, cost, before, touched, pool, start, old } = working;
  let distance = 0;
  let lateness = 0;
  for (let i = 0; i < working.touchedCount; i++) {
    const op = touched[i];
    distance += distanceOf(problem, op, pool[op], start[op]) - distanceOf(problem, op, old.pool[op], old.start[op]);
    if (op < problem.taskCount) lateness += start[op] - old.start[op];
  }
  return (cost.overrun - before.overrun || cost.objective - before.objective || distance || lateness) < 0;
}
