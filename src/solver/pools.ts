import { memoised } from '../domain/model/memoised.ts';
import type { Closure } from '../domain/model/scenario.ts';
import { isRemote } from '../domain/model/stay.ts';
import { gatesBlockedBy } from '../domain/rules/sharing.ts';
import { blockingPairs, groupResources, type Pooling } from './pool-groups.ts';
import { type Kind, NONE, PART, type Problem, type Routes } from './problem.ts';
import type { RouteMap } from './routes.ts';

/** Resources that are planned as one, with their places added up. */
export interface Pool {
  kind: Kind;
  members: number[];
  capacity: number;
  isRemote: boolean;
  /** Those of all members, in order of start. */
  closures: Closure[];
  /** The pools that it blocks or that block it. */
  neighbours: number[];
}

/** Where members differ, as they can in a relaxed pool, its costs and taxi times are the least of theirs. */
export interface Pools extends RouteMap {
  problem: Problem;
  list: Pool[];
  poolOf: Int32Array;
  tugs: number;
  /** What each operation costs on each pool. Equal rows are one object. */
  costs: Float64Array[];
  /** For each operation, the pools that may take it, cheapest and then least sought-after first. */
  choices: Int32Array[];
  /** The pool of each operation's baseline resource, if that still suits it. */
  baselinePool: Int32Array;
}

export function poolResources(problem: Problem, pooling: Pooling): Pools {
  const { resources, kindOf, scenario } = problem;
  const closures = Map.groupBy(scenario.day.closures, ({ resource }) => resource);
  const poolOf = new Int32Array(resources.length);
  const list = groupResources(problem, pooling).map((members, index): Pool => {
    for (const member of members) poolOf[member] = index;
    return {
      kind: kindOf[members[0]],
      members,
      capacity: members.reduce((sum, member) => sum + (resources[member].capacity ?? 1), 0),
      isRemote: isRemote(resources[members[0]]),
      closures: members.flatMap((member) => closures.get(resources[member].id) ?? []).sort((a, b) => a.from - b.from),
      neighbours: [],
    };
  });
  for (const [gate, blocked] of pooling === 'relaxed' ? [] : blockingPairs(problem)) {
    const [a, b] = [poolOf[gate], poolOf[blocked]];
    if (list[a].neighbours.includes(b)) continue;
    list[a].neighbours.push(b);
    list[b].neighbours.push(a);
  }
  const leastOfMembers = memoised((row: Float64Array) =>
    pooling === 'none'
      ? row
      : Float64Array.from(list, ({ members }) => members.reduce((least, i) => Math.min(least, row[i]), Infinity)),
  );
  return {
    problem,
    list,
    poolOf,
    tugs: poolOf[problem.tugs],
    towed: poolOf[problem.towed],
    routes: { taxiIn: poolRoutes(problem.routes.taxiIn, list), taxiOut: poolRoutes(problem.routes.taxiOut, list) },
    costs: problem.costs.map(leastOfMembers),
    choices: orderedChoices(problem, list, poolOf),
    baselinePool: problem.baseline.resource.map((old, op) =>
      old >= 0 && problem.costs[op][old] < Infinity ? poolOf[old] : NONE,
    ),
  };
}

function orderedChoices(problem: Problem, list: Pool[], poolOf: Int32Array): Int32Array[] {
  const { suitable, plainCosts, owner, firstPart } = problem;
  // Each task spreads its time over the places that suit it; a place that many want is best left to them.
  const demand = new Float64Array(problem.resources.length);
  for (const [usable, ops] of Map.groupBy(
    problem.duration.subarray(0, problem.taskCount).keys(),
    (op) => suitable[op],
  )) {
    const seconds = ops.reduce((sum, op) => sum + problem.duration[op], 0);
    for (const resource of usable) demand[resource] += seconds / usable.length;
  }
  const ordered = memoised((parks: boolean) =>
    memoised((usable: number[]) =>
      memoised((costs: Float64Array) =>
        Int32Array.from(new Set(usable.map((resource) => poolOf[resource]))).sort((a, b) => {
          const [i, j] = [list[a].members[0], list[b].members[0]];
          const remoteFirst = parks ? Number(list[b].isRemote) - Number(list[a].isRemote) : 0;
          return costs[i] - costs[j] || remoteFirst || demand[i] - demand[j] || a - b;
        }),
      ),
    ),
  );
  return suitable.map((usable, op) =>
    ordered(owner[op] !== op && op === firstPart[owner[op]] + PART.middle)(usable)(plainCosts[op]),
  );
}

function poolRoutes(routes: Routes, list: Pool[]): Routes {
  if (routes.width === 0) return routes;
  const runways = list.filter(({ kind }) => kind === 'runways');
  const least = (values: Int32Array | Float64Array): number[] =>
    runways.flatMap((runway) =>
      list.map(({ members }) =>
        Math.min(...runway.members.flatMap((from) => members.map((to) => values[from * routes.width + to]))),
      ),
    );
  return {
    width: list.length,
    seconds: Int32Array.from(least(routes.seconds)),
    charge: Float64Array.from(least(routes.charge)),
  };
}

/** Whether an aircraft of one size, standing in `pool`, keeps one of another size out of the pool `neighbour`. */
export function blocksPool(
  { problem, list }: Pools,
  pool: number,
  size: number,
  neighbour: number,
  otherSize: number,
): boolean {
  const { sizes } = problem.scenario.airport;
  const [gate, other] = [pool, neighbour].map((index) => problem.resources[list[index].members[0]]);
  return gatesBlockedBy(gate, sizes[size].id, sizes[otherSize].id).includes(other.id);
}
