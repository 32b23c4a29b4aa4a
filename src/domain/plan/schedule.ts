import { Clock } from '../model/clock.ts';
import type { Flight, Resource, Scenario } from '../model/scenario.ts';
import {
  bufferOf,
  isPlanned,
  isStandsOnly,
  type Position,
  positionOf,
  scheduledStay,
  unplacedCostOf,
} from '../model/stay.ts';
import { byTask, KIND_OF_TASK, type Task, taskKey } from '../model/tasks.ts';
import { taxiTable } from '../model/taxi-times.ts';
import { resourcesById, type Step, stepsOf } from '../model/visit.ts';
import { type Allocation, type Assignment, type Tow, towsByFlight } from './plan.ts';

/** One task on its resource. A towed stay is a gate use for each of its parts. */
export interface Use extends Step {
  flight: Flight;
  resource: Resource;
  /** How many tows come before it in the stay. Part 0 carries the task's duration, due time and tardiness. */
  part: number;
  /** `whole` for every use but the parts of a towed stay. */
  position: Position;
  start: number;
  /** When the aircraft leaves: the task's end, a tow, or pushback at a gate that is held until then. */
  end: number;
  /** When the place can be used again: `end`, plus the buffer at a gate. */
  free: number;
  /** Seconds past due, unweighted. */
  tardiness: number;
}

/** A tow between the two parts that it links. It lasts from `from.end` to `to.start`. */
export interface TowMove {
  flight: Flight;
  from: Use;
  to: Use;
}

/** A scenario and an allocation, joined and indexed for the rules, the figures and the screen. */
export interface Schedule {
  scenario: Scenario;
  clock: Clock;
  /** In the scenario's flight order, then in the order of the visit. */
  uses: Use[];
  byFlight: Map<string, Use[]>;
  /** Each list in order of start. */
  byResource: Map<string, Use[]>;
  /** In order of start. */
  tows: TowMove[];
  /** Tasks with no assignment, or with a resource that the airport lacks. Each breaks a rule. */
  unplaced: { flight: Flight; step: Step }[];
  /** Flights that go without a stand, where the rules allow that. */
  withoutStand: Flight[];
}

/** Takes any allocation, also an outdated or rule-breaking one. What names no task of the day is ignored. */
export function layOut(scenario: Scenario, allocation: Allocation): Schedule {
  const { airport, day, rules } = scenario;
  const given = byTask(allocation.assignments);
  const allTows = towsByFlight(allocation);
  const resources = resourcesById(airport);
  const taxi = taxiTable(airport);
  const byFlight = new Map<string, Use[]>();
  const unplaced: Schedule['unplaced'] = [];
  const withoutStand: Flight[] = [];

  function resourceFor(task: Task, id: string | undefined): Resource | undefined {
    const found = id === undefined ? undefined : resources.get(id);
    return found?.kind === KIND_OF_TASK[task] ? found.resource : undefined;
  }

  for (const flight of day.flights) {
    const assigned = (task: Task): Assignment | undefined => given.get(taskKey({ flight: flight.id, task }));
    const tows = allTows.get(flight.id) ?? [];
    const durationOf = ({ task, duration }: Step): number => {
      if ((task !== 'taxiIn' && task !== 'taxiOut') || !airport.taxiTimes || isStandsOnly(rules)) return duration;
      const runway = assigned(task === 'taxiIn' ? 'landing' : 'takeoff')?.resource;
      const gate = (task === 'taxiOut' ? tows.at(-1)?.to : undefined) ?? assigned('gate')?.resource;
      return runway && gate ? (taxi.listed(flight, task, runway, gate) ?? duration) : duration;
    };
    const visit: Use[] = [];
    byFlight.set(flight.id, visit);

    let ready = flight.arrival;
    for (const step of stepsOf(airport, flight)) {
      const { task, due } = step;
      const duration = durationOf(step);
      const earliest = Math.max(ready, flight.release?.[task] ?? ready);
      ready = earliest + duration;
      if (!isPlanned(rules, task)) continue;
      const assignment = assigned(task);
      const resource = resourceFor(task, assignment?.resource);
      if (!assignment || !resource || !Number.isInteger(assignment.start)) {
        if (!assignment && unplacedCostOf(rules) !== undefined) withoutStand.push(flight);
        else unplaced.push({ flight, step });
        continue;
      }
      const { start } = assignment;
      const end =
        task === 'gate' ? endOfStay(scenario, flight, start + duration, assigned('taxiOut')) : start + duration;
      const tardiness = isStandsOnly(rules) ? 0 : Math.max(0, start + duration - due);
      const free = task === 'gate' ? end + bufferOf(airport, rules, flight) : end;
      const position = 'whole';
      const use: Use = {
        task,
        duration,
        earliest,
        due,
        flight,
        resource,
        part: 0,
        position,
        start,
        end,
        free,
        tardiness,
      };
      const parts = task === 'gate' && tows.length > 0 ? cutStay(scenario, use, tows, resourceFor) : [use];
      if (parts) visit.push(...parts);
      else unplaced.push({ flight, step });
    }
  }

  const uses = [...byFlight.values()].flat();
  const byResource = new Map<string, Use[]>([...resources.keys()].map((id) => [id, []]));
  for (const use of uses) byResource.get(use.resource.id)?.push(use);
  for (const list of byResource.values()) list.sort((a, b) => a.start - b.start);
  const tows = uses
    .flatMap((to, index) => (to.part > 0 ? [{ flight: to.flight, from: uses[index - 1], to }] : []))
    .sort((a, b) => a.from.end - b.from.end);
  return { scenario, clock: Clock.of(scenario), uses, byFlight, byResource, tows, unplaced, withoutStand };
}

function endOfStay(scenario: Scenario, flight: Flight, turnEnds: number, taxiOut: Assignment | undefined): number {
  const { rules } = scenario;
  if (isStandsOnly(rules)) return scheduledStay(scenario, flight)?.end ?? turnEnds;
  const isHeld = rules.gateHold === 'pushback' && flight.last !== 'gate';
  return isHeld ? Math.max(turnEnds, taxiOut?.start ?? turnEnds) : turnEnds;
}

/** The parts between the tows. Undefined if a tow leads to no gate, or starts within a second. */
function cutStay(
  { rules }: Scenario,
  stay: Use,
  tows: readonly Tow[],
  resourceFor: (task: Task, id: string) => Resource | undefined,
): Use[] | undefined {
  const ending = (part: number): Pick<Use, 'part' | 'position' | 'end' | 'free'> => {
    const end = tows[part]?.start ?? stay.end;
    return { part, position: positionOf(part, tows.length), end, free: end + stay.free - stay.end };
  };
  const parts = [{ ...stay, ...ending(0) }];
  for (const tow of tows) {
    const resource = resourceFor('gate', tow.to);
    if (!resource || !Number.isInteger(tow.start)) return undefined;
    const start = tow.start + (rules.towing?.duration ?? 0);
    const part = { ...stay, ...ending(parts.length), resource, start, earliest: start, tardiness: 0 };
    parts.push({ ...part, duration: part.end - start, due: part.end });
  }
  return parts;
}

/** The visit's time on stands, part by part. */
export function partsOf(visit: readonly Use[]): Use[] {
  return visit.filter(({ task }) => task === 'gate');
}

/** One use for each task of the visit: a towed stay is represented by its first part. */
export function tasksIn(visit: readonly Use[]): Use[] {
  return visit.filter(({ part }) => part === 0);
}
