import type { Flight, Resource, Scenario } from '../domain/model/scenario.ts';
import type { ResourceKind, Task } from '../domain/model/tasks.ts';

/** Later than any time in a plan, with room left in 32 bits to add a duration. */
export const NEVER = 1_000_000_000;
/** No resource, pool or operation. */
export const NONE = -1;

/** A stay that may be towed has five more operations, at these offsets from `firstPart`. One tow uses three of them. */
export const PART = { first: 0, firstTow: 1, middle: 2, secondTow: 3, last: 4, count: 5 } as const;
/** The flags of `towCounts`. */
export const TOWS = { one: 1, two: 2 } as const;

/** Beside the airport's resources: the tugs, and two placeholders that are never full. */
export type Kind = ResourceKind | 'tugs' | 'placeholder';

/** Taxi times in one direction, at `runway * width + gate`. No seconds: the flight's usual duration applies. */
export interface Routes {
  width: number;
  seconds: Int32Array;
  charge: Float64Array;
}

/**
 * A scenario as flat arrays. An *operation* (`op`) takes one resource for a while. The first `taskCount` are the
 * flights' tasks, each flight's from `firstOp[flight]` up to `firstOp[flight + 1]`. The rest are the parts and tows of
 * stays that may be towed. A towed stay's gate task keeps its times, on the placeholder `towed`.
 */
export interface Problem {
  scenario: Scenario;
  /** Those that have a task to plan. */
  flights: Flight[];
  /** Runways, lanes and gates in that order, and then the next three. */
  resources: Resource[];
  tugs: number;
  towed: number;
  noStand: number;
  kindOf: Kind[];
  flightCount: number;
  taskCount: number;
  opCount: number;
  firstOp: Int32Array;
  flightOf: Int32Array;
  task: (Task | 'tow')[];
  /** The task that an operation belongs to: itself, or for a part or a tow, the gate task. */
  owner: Int32Array;
  /** For a gate task that may be towed, its first part; otherwise `NONE`. */
  firstPart: Int32Array;
  towCounts: Uint8Array;
  /** The least that it lasts. Held gates, parts and taxi routes can last longer. */
  duration: Int32Array;
  /** How long its place stays empty afterwards. */
  buffer: Int32Array;
  /** The window for the start, with pins and deadlines carried along the visit. May be empty. */
  earliest: Int32Array;
  latest: Int32Array;
  /** The last start that is not late at the least duration, and what each second after it costs. */
  dueStart: Int32Array;
  weight: Float64Array;
  /** 1 for a gate that is held until the next operation starts. */
  isHeld: Uint8Array;
  /** For a taxi task whose duration depends on its runway and its gate, the duration where none is listed; otherwise 0. */
  unlistedTaxi: Int32Array;
  routes: { taxiIn: Routes; taxiOut: Routes };
  /** What each operation costs on each resource; Infinity where it may not be. Equal rows are one object. */
  costs: Float64Array[];
  /** The same without pins and the baseline. */
  plainCosts: Float64Array[];
  /** The resources of finite cost. Equal lists are one object. */
  suitable: number[][];
  /** The least that a task pays for its resource, its route or its parts. */
  leastCost: Float64Array;
  /** The index of its flight's size. */
  size: Int32Array;
  /** Its row and column in `separation`: one for each pairing of a runway task and a size. */
  movement: Int32Array;
  movementCount: number;
  separation: Int32Array;
  widestSeparation: number;
  baseline: Solution;
  /** Whether the baseline places any operation. */
  hasBaseline: boolean;
}

/** Each operation's resource and start. The resource is below 0 for an unused part or tow, and where a partial one has none. */
export interface Solution {
  resource: Int32Array;
  start: Int32Array;
}

export function flightOfOp({ flights, flightOf }: Problem, op: number): Flight {
  return flights[flightOf[op]];
}

/** The flight's tasks. */
export function opsOf({ firstOp }: Problem, flight: number): number[] {
  return Array.from({ length: firstOp[flight + 1] - firstOp[flight] }, (_, i) => firstOp[flight] + i);
}

export function allTasks({ taskCount }: Problem): number[] {
  return Array.from({ length: taskCount }, (_, op) => op);
}

/** The operation, and after it any parts and tows that it owns. */
export function withParts({ firstPart }: Problem, op: number): number[] {
  return firstPart[op] === NONE ? [op] : [op, ...Array.from({ length: PART.count }, (_, i) => firstPart[op] + i)];
}

export function hasNext({ firstOp, flightOf }: Problem, op: number): boolean {
  return op + 1 < firstOp[flightOf[op] + 1];
}

export function separationBetween(problem: Problem, lead: number, trail: number): number {
  return problem.separation[problem.movement[lead] * problem.movementCount + problem.movement[trail]];
}

export function hasRoute({ unlistedTaxi }: Problem, op: number): boolean {
  return op >= 0 && unlistedTaxi[op] > 0;
}

/** Whether every operation is a task whose duration does not depend on where the others are. */
export function isPlain({ opCount, taskCount, unlistedTaxi }: Problem): boolean {
  return opCount === taskCount && unlistedTaxi.every((seconds) => seconds === 0);
}

/** The runway task at one end of a taxi task. */
export function runwayOf({ task }: Problem, taxi: number): number {
  return task[taxi] === 'taxiIn' ? taxi - 1 : taxi + 1;
}

/** The gate task at its other end. */
export function gateOf({ task }: Problem, taxi: number): number {
  return task[taxi] === 'taxiIn' ? taxi + 1 : taxi - 1;
}

/** The part that a taxi task meets if its stay is towed, or `NONE` if that is never so. */
export function partOf(problem: Problem, taxi: number): number {
  const first = problem.firstPart[gateOf(problem, taxi)];
  return first === NONE || problem.task[taxi] === 'taxiIn' ? first : first + PART.last;
}

/** The gates at which a taxi task may begin or end. */
export function gatesOfRoute(problem: Problem, taxi: number): number[] {
  const part = partOf(problem, taxi);
  const whole = problem.suitable[gateOf(problem, taxi)];
  if (part === NONE) return whole;
  return [...new Set([...whole, ...problem.suitable[part]])].filter((gate) => gate !== problem.towed);
}
