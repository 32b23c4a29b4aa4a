import type { Airport, Flight, Resource, Size } from './scenario.ts';
import { RESOURCE_KINDS, type ResourceKind, TASKS, type Task } from './tasks.ts';

/** One task of a visit, with the scenario's defaults worked out. */
export interface Step {
  task: Task;
  duration: number;
  /** Its start if nothing but `release` ever made the flight wait. */
  earliest: number;
  due: number;
}

export function tasksOf(flight: Pick<Flight, 'first' | 'last'>): Task[] {
  return TASKS.slice(TASKS.indexOf(flight.first ?? 'landing'), TASKS.indexOf(flight.last ?? 'takeoff') + 1);
}

export function sizeOf(airport: Airport, flight: Pick<Flight, 'id' | 'size'>): Size {
  const size = airport.sizes.find(({ id }) => id === flight.size);
  if (!size) throw new Error(`Flight ${flight.id} has the unknown size ${flight.size}`);
  return size;
}

export function stepsOf(airport: Airport, flight: Flight): Step[] {
  const size = sizeOf(airport, flight);
  let ready = flight.arrival;
  return tasksOf(flight).map((task) => {
    const duration = flight.durations?.[task] ?? size.durations[task];
    const earliest = Math.max(ready, flight.release?.[task] ?? ready);
    ready = earliest + duration;
    return { task, duration, earliest, due: flight.due?.[task] ?? ready };
  });
}

/** Moves the arrival and keeps the schedule, so that the delay counts as lateness. */
export function delayFlight(airport: Airport, flight: Flight, seconds: number): Flight {
  const due = Object.fromEntries(stepsOf(airport, flight).map((step) => [step.task, step.due]));
  return { ...flight, arrival: flight.arrival + seconds, due };
}

export function resourcesById(airport: Airport): Map<string, { kind: ResourceKind; resource: Resource }> {
  return new Map(
    RESOURCE_KINDS.flatMap((kind) => airport[kind].map((resource) => [resource.id, { kind, resource }] as const)),
  );
}
