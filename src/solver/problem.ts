import { weightOf } from '../domain/costs/plan-costs.ts';
import type { Airport, Flight, Pin, Resource, Scenario } from '../domain/model/scenario.ts';
import { byTask, KIND_OF_TASK, RESOURCE_KINDS, type ResourceKind, type Task, taskKey } from '../domain/model/tasks.ts';
import { stepsOf, tasksOf } from '../domain/model/visit.ts';
import type { Assignment } from '../domain/plan/plan.ts';
import { refusal } from '../domain/rules/permissions.ts';
import { separationTable } from '../domain/rules/sharing.ts';

/** Later than any time in a plan, with room left in 32 bits to add a duration. */
export const NEVER = 1_000_000_000;
/** No resource, pool or operation. */
export const NONE = -1;
/** The baseline names a resource that the airport no longer has. */
const GONE = -2;

/**
 * A scenario as flat arrays. An *operation* (`op`) is one task of one flight; a flight's operations are
 * consecutive, from `firstOp[flight]` up to `firstOp[flight + 1]`.
 */
export interface Problem {
  scenario: Scenario;
  resources: Resource[];
  kindOf: ResourceKind[];
  flightCount: number;
  opCount: number;
  firstOp: Int32Array;
  flightOf: Int32Array;
  task: Task[];
  duration: Int32Array;
  /** The window for the start, with pins and the circling limit carried along the visit. May be empty. */
  earliest: Int32Array;
  latest: Int32Array;
  /** The last start that is not late, and what each second after it costs. */
  dueStart: Int32Array;
  weight: Float64Array;
  /** 1 for a gate that is held until the next operation starts. */
  isHeld: Uint8Array;
  /** The resources that may take it. Operations with the same needs share one list. */
  suitable: number[][];
  /** Its row and column in `separation`: one for each pairing of a runway task and a size. */
  movement: Int32Array;
  movementCount: number;
  separation: Int32Array;
  widestSeparation: number;
  baseline: Solution;
  /** Whether the baseline places any operation. */
  hasBaseline: boolean;
  /** What leaving the baseline's resource costs. */
  changeCost: Float64Array;
}

/** Each operation's resource and start. A partial one holds `NONE` or `GONE` for the resource. */
export interface Solution {
  resource: Int32Array;
  start: Int32Array;
}

export function compileProblem(scenario: Scenario, baseline: readonly Assignment[] = []): Problem {
  const { airport, day, rules } = scenario;
  const visits = day.flights.map((flight) => stepsOf(airport, flight));
  const opCount = visits.reduce((sum, steps) => sum + steps.length, 0);
  const problem: Problem = {
    scenario,
    resources: resourcesOf(airport),
    kindOf: RESOURCE_KINDS.flatMap((kind) => airport[kind].map(() => kind)),
    flightCount: visits.length,
    opCount,
    firstOp: new Int32Array(visits.length + 1),
    flightOf: new Int32Array(opCount),
    task: [],
    duration: new Int32Array(opCount),
    earliest: new Int32Array(opCount),
    latest: new Int32Array(opCount).fill(NEVER),
    dueStart: new Int32Array(opCount),
    weight: new Float64Array(opCount),
    isHeld: new Uint8Array(opCount),
    suitable: [],
    movement: new Int32Array(opCount),
    movementCount: 0,
    separation: new Int32Array(0),
    widestSeparation: 0,
    hasBaseline: false,
    baseline: { resource: new Int32Array(0), start: new Int32Array(0) },
    changeCost: new Float64Array(opCount),
  };
  const findSuitable = suitableResources(problem);
  const pins = Map.groupBy(scenario.pins, taskKey);

  let op = 0;
  for (const [index, flight] of day.flights.entries()) {
    for (const { task, duration, earliest, due } of visits[index]) {
      problem.flightOf[op] = index;
      problem.task.push(task);
      problem.duration[op] = duration;
      problem.earliest[op] = earliest;
      problem.dueStart[op] = due - duration;
      problem.weight[op] = weightOf(rules, flight, task);
      problem.isHeld[op] = Number(task === 'gate' && rules.gateHold === 'pushback' && flight.last !== 'gate');
      problem.suitable.push(findSuitable(flight, task));
      if (task === 'landing' && rules.circlingLimit !== null) problem.latest[op] = flight.arrival + rules.circlingLimit;
      for (const pin of pins.get(taskKey({ flight: flight.id, task })) ?? []) applyPin(problem, op, pin);
      op++;
    }
    problem.firstOp[index + 1] = op;
    carryWindows(problem, index);
  }
  tabulateSeparations(problem);
  problem.baseline = toSolution(problem, baseline);
  problem.hasBaseline = problem.baseline.resource.some((resource) => resource !== NONE);
  problem.changeCost = problem.changeCost.map((_, i) =>
    problem.task[i] === 'gate' && problem.baseline.resource[i] !== NONE ? rules.changeCost : 0,
  );
  return problem;
}

function suitableResources({ resources, kindOf, scenario }: Problem): (flight: Flight, task: Task) => number[] {
  const known = new Map<string, number[]>();
  return (flight, task) => {
    const key = JSON.stringify([task, flight.size, task === 'gate' && flight.needs]);
    const list =
      known.get(key) ??
      resources.flatMap((resource, i) =>
        kindOf[i] === KIND_OF_TASK[task] && !refusal(scenario.airport, resource, flight, task) ? [i] : [],
      );
    known.set(key, list);
    return list;
  };
}

function applyPin({ suitable, resources, earliest, latest }: Problem, op: number, pin: Pin): void {
  if (pin.resource !== undefined) suitable[op] = suitable[op].filter((i) => resources[i].id === pin.resource);
  if (pin.start === undefined) return;
  earliest[op] = Math.max(earliest[op], pin.start);
  latest[op] = Math.min(latest[op], pin.start);
}

function carryWindows({ firstOp, earliest, latest, duration }: Problem, flight: number): void {
  for (let op = firstOp[flight] + 1; op < firstOp[flight + 1]; op++) {
    earliest[op] = Math.max(earliest[op], earliest[op - 1] + duration[op - 1]);
  }
  for (let op = firstOp[flight + 1] - 1; op > firstOp[flight]; op--) {
    if (latest[op] < NEVER) latest[op - 1] = Math.min(latest[op - 1], latest[op] - duration[op - 1]);
  }
}

function tabulateSeparations(problem: Problem): void {
  const { airport } = problem.scenario;
  // Movement 0 stands for everything that no separation names.
  const movements: { task: Task; size: string }[] = [{ task: 'gate', size: '' }];
  const named = new Set(airport.separations.flatMap(({ leadSize, trailSize }) => [leadSize, trailSize]));
  for (const [op, task] of problem.task.entries()) {
    const { size } = flightOfOp(problem, op);
    if (KIND_OF_TASK[task] !== 'runways' || !named.has(size)) continue;
    const index = movements.findIndex((movement) => movement.task === task && movement.size === size);
    problem.movement[op] = index === -1 ? movements.push({ task, size }) - 1 : index;
  }
  const between = separationTable(airport);
  problem.movementCount = movements.length;
  problem.separation = Int32Array.from(
    movements.flatMap((lead) => movements.map((trail) => between(lead.task, lead.size, trail.task, trail.size))),
  );
  problem.widestSeparation = problem.separation.reduce((a, b) => Math.max(a, b));
}

export function flightOfOp({ scenario, flightOf }: Problem, op: number): Flight {
  return scenario.day.flights[flightOf[op]];
}

export function opsOf({ firstOp }: Problem, flight: number): number[] {
  return Array.from({ length: firstOp[flight + 1] - firstOp[flight] }, (_, i) => firstOp[flight] + i);
}

export function hasNext({ firstOp, flightOf }: Problem, op: number): boolean {
  return op + 1 < firstOp[flightOf[op] + 1];
}

export function separationBetween(problem: Problem, lead: number, trail: number): number {
  return problem.separation[problem.movement[lead] * problem.movementCount + problem.movement[trail]];
}

export function toSolution(problem: Problem, assignments: readonly Assignment[]): Solution {
  const given = byTask(assignments);
  const indexOf = new Map(problem.resources.map(({ id }, index) => [id, index]));
  const solution = { resource: new Int32Array(problem.opCount).fill(NONE), start: new Int32Array(problem.opCount) };
  for (let op = 0; op < problem.opCount && given.size > 0; op++) {
    const assignment = given.get(taskKey({ flight: flightOfOp(problem, op).id, task: problem.task[op] }));
    if (!assignment) continue;
    solution.resource[op] = indexOf.get(assignment.resource) ?? GONE;
    solution.start[op] = Math.max(-NEVER, Math.min(NEVER, assignment.start));
  }
  return solution;
}

export function assignmentsOf({ airport, day }: Scenario, { resource, start }: Solution): Assignment[] {
  const resources = resourcesOf(airport);
  return day.flights
    .flatMap((flight) => tasksOf(flight).map((task) => ({ flight: flight.id, task })))
    .map(({ flight, task }, op) => ({ flight, task, resource: resources[resource[op]].id, start: start[op] }));
}

function resourcesOf(airport: Airport): Resource[] {
  return RESOURCE_KINDS.flatMap((kind): Resource[] => airport[kind]);
}
