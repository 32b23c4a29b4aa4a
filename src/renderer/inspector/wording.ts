import type { Clock } from '../../domain/model/clock.ts';
import type { Flight, Pin } from '../../domain/model/scenario.ts';
import { TASK_LABELS, type Task, type TaskRef } from '../../domain/model/tasks.ts';
import { capitalise, plural } from '../../domain/model/words.ts';

export function taskTitle(task: Task): string {
  return capitalise(TASK_LABELS[task]);
}

/** `A320 · narrow · OK-ABC · from LHR to FRA`, or as much of it as is known. */
export function describeAircraft({ airline, aircraftType, size, registration, origin, destination }: Flight): string {
  const route = [origin && `from ${origin}`, destination && `to ${destination}`].filter(Boolean).join(' ');
  return [airline, aircraftType, size, registration, route].filter(Boolean).join(' · ');
}

/** The turn is what a planner means by the flight; other tasks are named. */
export function nameRef({ flight, task }: TaskRef): string {
  return task === 'gate' ? flight : `${flight}'s ${TASK_LABELS[task]}`;
}

/** `XY12 to B4 at 14:05` */
export function describePin(pin: Pin, clock: Clock): string {
  const where = pin.resource === undefined ? '' : ` to ${pin.resource}`;
  const when = pin.start === undefined ? '' : ` at ${clock.format(pin.start)}`;
  return `${nameRef(pin)}${where}${when}`;
}

export function nameFlights(ids: readonly string[]): string {
  return ids.length === 1 ? ids[0] : plural(ids.length, 'flight');
}
