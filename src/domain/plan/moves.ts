import type { TaskRef } from '../model/tasks.ts';
import type { Schedule, Use } from './schedule.ts';

export function refOf({ flight, task, part }: Use): TaskRef {
  return part > 0 ? { flight: flight.id, task, part } : { flight: flight.id, task };
}

export function findUse(schedule: Schedule, { flight, task, part = 0 }: TaskRef): Use | undefined {
  return schedule.byFlight.get(flight)?.find((use) => use.task === task && use.part === part);
}

/** Whether the other plan has the same task on another resource, starting at least `seconds` apart, or cut otherwise. */
export function hasMoved(use: Use, other: Schedule, seconds = 1): boolean {
  const there = findUse(other, refOf(use));
  if (!there) return false;
  return (
    there.resource.id !== use.resource.id ||
    there.position !== use.position ||
    Math.abs(there.start - use.start) >= seconds
  );
}
