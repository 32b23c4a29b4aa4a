import { type Grid, latestStarts, longestDuration } from '../grid.ts';
import { hasRoute, NONE, PART, type Problem, type Solution } from '../problem.ts';
import type { Model } from './model.ts';

/** A time in the model: a variable plus some seconds. Its limits are in the day's seconds, and give each big M. */
export interface Moment {
  variable: number;
  offset: number;
  earliest: number;
  latest: number;
}

/** The formulation's variables (its section 2.4). Times count the grid's units from its origin. */
export interface Variables {
  problem: Problem;
  grid: Grid;
  /** The paper's k: when each operation starts. */
  start: Moment[];
  /** When it leaves its resource. */
  end: Moment[];
  /** The paper's x: for each operation and resource, one binary for each of the resource's places. */
  uses: Map<number, number[]>[];
  /** Resources with more places than aircraft could ever want at once. They have one binary and no queue. */
  isAmple: boolean[];
  /** The paper's y: 1 if the first operation goes before the second. Made when a pair first needs it. */
  before(a: number, b: number): number;
}

const PART_NAMES = ['first_part', 'first_tow', 'middle_part', 'second_tow', 'last_part'];

export function nameOf({ flightOf, task, owner, firstPart, flights, scenario }: Problem, op: number): string {
  const number =
    flights.length === scenario.day.flights.length ? flightOf[op] : scenario.day.flights.indexOf(flights[flightOf[op]]);
  return `f${number + 1}_${owner[op] === op ? task[op] : PART_NAMES[op - firstPart[owner[op]]]}`;
}

export function addVariables(model: Model, problem: Problem, grid: Grid, ceiling: number): Variables {
  const { resources, kindOf } = problem;
  const { start, end } = addMoments(model, problem, grid, ceiling);
  const isAmple = resources.map(
    ({ capacity = 1 }, resource) =>
      kindOf[resource] === 'placeholder' || (capacity > 1 && capacity >= peakDemand(problem, start, end, resource)),
  );
  const placesOf = (op: number, resource: number): number[] =>
    Array.from({ length: isAmple[resource] ? 1 : (resources[resource].capacity ?? 1) }, (_, place) =>
      model.binary(`x_${nameOf(problem, op)}_r${resource + 1}_${place + 1}`),
    );
  const orders = new Map<number, number>();
  return {
    problem,
    grid,
    start,
    end,
    isAmple,
    uses: problem.suitable.map(
      (suitable, op) => new Map(suitable.map((resource) => [resource, placesOf(op, resource)])),
    ),
    before(a, b) {
      const key = a * problem.opCount + b;
      const order = orders.get(key) ?? model.binary(`y_${nameOf(problem, a)}_${nameOf(problem, b)}`);
      orders.set(key, order);
      return order;
    },
  };
}

function addMoments(model: Model, problem: Problem, grid: Grid, ceiling: number): { start: Moment[]; end: Moment[] } {
  const { earliest, duration, taskCount, opCount, owner, isHeld } = problem;
  const latest = latestStarts(problem, grid, ceiling);
  const units = (time: number): number => (time - grid.origin) / grid.unit;
  const moment = (name: string, from: number, to: number): Moment => ({
    variable: model.continuous(units(from), units(to), name),
    offset: 0,
    earliest: from,
    latest: to,
  });

  const start = Array.from({ length: taskCount }, (_, op) =>
    moment(`k_${nameOf(problem, op)}`, earliest[op], latest[op]),
  );
  const end = start.map((begins, op) => {
    if (isHeld[op]) return start[op + 1];
    if (!hasRoute(problem, op)) return after(begins, duration[op]);
    return moment(
      `end_${nameOf(problem, op)}`,
      earliest[op] + duration[op],
      Math.min(latest[op] + longestDuration(problem, op), latest[op + 1]),
    );
  });
  for (let first = taskCount; first < opCount; first += PART.count) {
    const [stay, off, back] = [owner[first], first + PART.firstTow, first + PART.secondTow];
    // A tow that does not happen has no time of its own: it lies anywhere in the stay, and the second with the first.
    const isCertain = problem.suitable[stay].every((resource) => resource === problem.towed);
    const lastTow = (tow: number): number => Math.min(problem.latest[tow], end[stay].latest);
    const firstTow = moment(`k_${nameOf(problem, off)}`, isCertain ? earliest[off] : earliest[stay], lastTow(off));
    const secondTow = moment(
      `k_${nameOf(problem, back)}`,
      problem.latest[back] === earliest[back] ? earliest[back] : firstTow.earliest,
      lastTow(back),
    );
    const [parked, returned] = [after(firstTow, duration[off]), after(secondTow, duration[back])];
    start.push(start[stay], firstTow, parked, secondTow, returned);
    end.push(firstTow, parked, secondTow, returned, end[stay]);
  }
  return { start, end };
}

export function after({ variable, offset, earliest, latest }: Moment, seconds: number): Moment {
  return { variable, offset: offset + seconds, earliest: earliest + seconds, latest: latest + seconds };
}

function peakDemand(problem: Problem, start: Moment[], end: Moment[], resource: number): number {
  const changes = problem.costs
    .flatMap((costs, op) => {
      const [from, to] = [start[op].earliest, end[op].latest + problem.buffer[op]];
      return costs[resource] < Infinity && from < to
        ? [
            [from, 1],
            [to, -1],
          ]
        : [];
    })
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  let present = 0;
  let peak = 0;
  for (const [, change] of changes) {
    present += change;
    peak = Math.max(peak, present);
  }
  return peak;
}

/** The binaries that put the operation on the resource, or on any. At most one of them is 1. */
export function placesOf({ uses }: Variables, op: number, resource?: number): number[] {
  return resource === undefined ? [...uses[op].values()].flat() : (uses[op].get(resource) ?? []);
}

export function readSolution({ grid, start, uses }: Variables, values: Float64Array): Solution {
  const chosen = (options: Map<number, number[]>): number =>
    [...options].find(([, places]) => places.some((place) => values[place] > 0.5))?.[0] ?? NONE;
  return {
    resource: Int32Array.from(uses, chosen),
    // Rounding every start by one rule keeps each whole-unit gap between them.
    start: Int32Array.from(
      start,
      ({ variable, offset }) => grid.origin + grid.unit * Math.floor(values[variable] + 0.1) + offset,
    ),
  };
}
