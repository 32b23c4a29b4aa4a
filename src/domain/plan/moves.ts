import type { TaskRef } from '../model/tasks.ts';
import type { Schedule, Use } from './schedule.ts';

export function refOf({ flight, task }: Use): TaskRef {
  return { flight: flight.id, task };
}

export function findUse(schedule: Schedule, { flight, task }: TaskRef): Use | undefined {
  return schedule.byFlight.get(flight)?.find((use) => use.task === task);
}

/** Whether the other plan has the same task on another resource or starting at least `seconds` apart. */
export function hasMoved(use: Use, other: Schedule, seconds = 1): boolean {
  const there = findUse(other, refOf(use));
  return there !== undefined && (there.resource.id !== use.resource.id || Math.abs(there.start - use.start) >= seconds);
}
