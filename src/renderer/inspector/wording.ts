import type { Flight } from '../../domain/model/scenario.ts';
import { TASK_LABELS, type Task } from '../../domain/model/tasks.ts';
import { capitalise, plural } from '../../domain/model/words.ts';

export function taskTitle(task: Task): string {
  return capitalise(TASK_LABELS[task]);
}

/** `A320 · narrow · OK-ABC · from LHR to FRA`, or as much of it as is known. */
export function describeAircraft({ airline, aircraftType, size, registration, origin, destination }: Flight): string {
  const route = [origin && `from ${origin}`, destination && `to ${destination}`].filter(Boolean).join(' ');
  return [airline, aircraftType, size, registration, route].filter(Boolean).join(' · ');
}

export function nameFlights(ids: readonly string[]): string {
  return ids.length === 1 ? ids[0] : plural(ids.length, 'flight');
}
