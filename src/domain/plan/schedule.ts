import { Clock } from '../model/clock.ts';
import type { Flight, Resource, Scenario } from '../model/scenario.ts';
import { byTask, KIND_OF_TASK, taskKey } from '../model/tasks.ts';
import { resourcesById, type Step, stepsOf } from '../model/visit.ts';
import type { Assignment } from './plan.ts';

/** One task on its resource. */
export interface Use extends Step {
  flight: Flight;
  resource: Resource;
  start: number;
  /** When the aircraft leaves: the task's end, or pushback at a gate that is held until then. */
  end: number;
  /** When the place can be used again: `end`, plus the buffer at a gate. */
  free: number;
  /** Seconds past due, unweighted. */
  tardiness: number;
}

/** A scenario and its assignments, joined and indexed for the rules, the figures and the screen. */
export interface Schedule {
  scenario: Scenario;
  clock: Clock;
  /** In the scenario's flight order, then task order. */
  uses: Use[];
  byFlight: Map<string, Use[]>;
  /** Each list in order of start. */
  byResource: Map<string, Use[]>;
  /** Tasks with no assignment, or one on a resource that the airport lacks. */
  unplaced: { flight: Flight; step: Step }[];
}

/** Takes any assignments, also outdated or rule-breaking ones. Those for tasks the day lacks are ignored. */
export function layOut(scenario: Scenario, assignments: readonly Assignment[]): Schedule {
  const { airport, day, rules } = scenario;
  const given = byTask(assignments);
  const resources = resourcesById(airport);
  const byFlight = new Map<string, Use[]>();
  const byResource = new Map<string, Use[]>([...resources.keys()].map((id) => [id, []]));
  const unplaced: Schedule['unplaced'] = [];

  for (const flight of day.flights) {
    const visit: Use[] = [];
    byFlight.set(flight.id, visit);
    for (const step of stepsOf(airport, flight)) {
      const { task, duration, earliest, due } = step;
      const assignment = given.get(taskKey({ flight: flight.id, task }));
      const found = assignment && resources.get(assignment.resource);
      if (!assignment || found?.kind !== KIND_OF_TASK[task] || !Number.isInteger(assignment.start)) {
        unplaced.push({ flight, step });
        continue;
      }
      const { start } = assignment;
      const { resource } = found;
      let end = start + duration;
      const tardiness = Math.max(0, end - due);
      if (task === 'gate' && rules.gateHold === 'pushback' && flight.last !== 'gate') {
        end = Math.max(end, given.get(taskKey({ flight: flight.id, task: 'taxiOut' }))?.start ?? end);
      }
      const free = task === 'gate' ? end + rules.gateBuffer : end;
      const use = { task, duration, earliest, due, flight, resource, start, end, free, tardiness };
      visit.push(use);
      byResource.get(resource.id)?.push(use);
    }
  }
  for (const uses of byResource.values()) uses.sort((a, b) => a.start - b.start);
  return { scenario, clock: Clock.of(scenario), uses: [...byFlight.values()].flat(), byFlight, byResource, unplaced };
}
