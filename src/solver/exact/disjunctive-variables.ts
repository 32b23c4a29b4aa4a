import { type Grid, latestStarts } from '../grid.ts';
import type { Problem, Solution } from '../problem.ts';
import type { Model } from './model.ts';

/** The formulation's variables (its section 2.4). Times count the grid's units from its origin. */
export interface Variables {
  problem: Problem;
  grid: Grid;
  /** Each operation's last useful start, in seconds. Every big M is derived from it. */
  latest: Int32Array;
  /** The paper's k: each operation's start. */
  start: number[];
  /** The paper's x: for each operation and resource, one binary for each of the resource's places. */
  uses: Map<number, number[]>[];
  /** Resources with more places than aircraft could ever want at once. They have one binary and no queue. */
  isAmple: boolean[];
  /** The paper's y: 1 if the first operation goes before the second. Made when a pair first needs it. */
  before(a: number, b: number): number;
}

export function addVariables(model: Model, problem: Problem, grid: Grid, ceiling: number): Variables {
  const { earliest, resources } = problem;
  const latest = latestStarts(problem, grid, ceiling);
  const name = (op: number): string => `f${problem.flightOf[op] + 1}_${problem.task[op]}`;
  const units = (time: number): number => (time - grid.origin) / grid.unit;
  const isAmple = resources.map(
    ({ capacity = 1 }, resource) => capacity > 1 && capacity >= peakDemand(problem, latest, resource),
  );
  const placesOf = (op: number, resource: number): number[] =>
    Array.from({ length: isAmple[resource] ? 1 : (resources[resource].capacity ?? 1) }, (_, place) =>
      model.binary(`x_${name(op)}_r${resource + 1}_${place + 1}`),
    );
  const orders = new Map<number, number>();
  return {
    problem,
    grid,
    latest,
    isAmple,
    start: problem.task.map((_, op) => model.continuous(units(earliest[op]), units(latest[op]), `k_${name(op)}`)),
    uses: problem.suitable.map(
      (suitable, op) => new Map(suitable.map((resource) => [resource, placesOf(op, resource)])),
    ),
    before(a, b) {
      const key = a * problem.opCount + b;
      const order = orders.get(key) ?? model.binary(`y_${name(a)}_${name(b)}`);
      orders.set(key, order);
      return order;
    },
  };
}

/** The last moment at which the operation may still be on its resource. */
export function latestEnd({ isHeld, duration }: Problem, latest: Int32Array, op: number): number {
  return isHeld[op] ? latest[op + 1] : latest[op] + duration[op];
}

function peakDemand(problem: Problem, latest: Int32Array, resource: number): number {
  const buffer = problem.kindOf[resource] === 'gates' ? problem.scenario.rules.gateBuffer : 0;
  const changes = problem.suitable
    .flatMap((suitable, op) =>
      suitable.includes(resource)
        ? [
            [problem.earliest[op], 1],
            [latestEnd(problem, latest, op) + buffer, -1],
          ]
        : [],
    )
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  let present = 0;
  let peak = 0;
  for (const [, change] of changes) {
    present += change;
    peak = Math.max(peak, present);
  }
  return peak;
}

export function readSolution({ grid, start, uses }: Variables, values: Float64Array): Solution {
  const chosen = (options: Map<number, number[]>): number =>
    [...options].find(([, places]) => places.some((place) => values[place] > 0.5))?.[0] ?? -1;
  return {
    resource: Int32Array.from(uses, chosen),
    // Rounding every start by one rule keeps each whole-unit gap between them.
    start: Int32Array.from(start, (variable) => grid.origin + grid.unit * Math.floor(values[variable] + 0.1)),
  };
}
