import type { Closure } from '../domain/model/scenario.ts';
import type { ResourceKind } from '../domain/model/tasks.ts';
import { gatesBlockedBy } from '../domain/rules/sharing.ts';
import { flightOfOp, NONE, type Problem, type Solution } from './problem.ts';

/**
 * `none`: a pool for each resource.
 * `exact`: resources that no rule or cost tells apart share a pool; whatever fits the pool fits its members.
 * `relaxed`: also those that only separations, blocks, closures, pins or the baseline tell apart. For bounds.
 */
export type Pooling = 'none' | 'exact' | 'relaxed';

export interface Pool {
  kind: ResourceKind;
  members: number[];
  capacity: number;
  cost: number;
  buffer: number;
  /** Those of all members, in order of start. */
  closures: Closure[];
  /** The pools that it blocks or that block it. */
  neighbours: number[];
}

/** Each operation's pool and start. */
export interface PooledSolution {
  pool: Int32Array;
  start: Int32Array;
}

export interface Pools {
  problem: Problem;
  list: Pool[];
  poolOf: Int32Array;
  /** For each operation, the pools that may take it, cheapest and then least sought-after first. */
  choices: Int32Array[];
  /** The pool of each operation's baseline resource, if that still suits it. */
  baselinePool: Int32Array;
}

export function poolResources(problem: Problem, pooling: Pooling): Pools {
  const { resources, kindOf, scenario } = problem;
  const closures = Map.groupBy(scenario.day.closures, ({ resource }) => resource);
  const apart =
    pooling === 'exact' ? resourcesToKeepApart(problem) : new Set(pooling === 'none' ? resources.keys() : []);
  const users = usersByResource(problem);
  const groups = Map.groupBy(resources.keys(), (i) =>
    apart.has(i) ? i : `${kindOf[i]} ${resources[i].cost ?? 0} ${users[i]}`,
  );
  const poolOf = new Int32Array(resources.length);
  const list = [...groups.values()].map((members, index): Pool => {
    for (const member of members) poolOf[member] = index;
    return {
      kind: kindOf[members[0]],
      members,
      capacity: members.reduce((sum, member) => sum + (resources[member].capacity ?? 1), 0),
      cost: resources[members[0]].cost ?? 0,
      buffer: kindOf[members[0]] === 'gates' ? scenario.rules.gateBuffer : 0,
      closures: members.flatMap((member) => closures.get(resources[member].id) ?? []).sort((a, b) => a.from - b.from),
      neighbours: [],
    };
  });
  for (const [gate, blocked] of pooling === 'relaxed' ? [] : blockingPairs(problem)) {
    for (const [a, b] of [
      [poolOf[gate], poolOf[blocked]],
      [poolOf[blocked], poolOf[gate]],
    ]) {
      if (!list[a].neighbours.includes(b)) list[a].neighbours.push(b);
    }
  }
  // Each operation spreads its time over the places that suit it; a place that many want is best left to them.
  const pressure = new Float64Array(resources.length);
  for (const [suitable, ops] of Map.groupBy(problem.suitable.keys(), (op) => problem.suitable[op])) {
    const seconds = ops.reduce((sum, op) => sum + problem.duration[op], 0);
    for (const resource of suitable) pressure[resource] += seconds / suitable.length;
  }
  const pressureOn = (pool: number): number => pressure[list[pool].members[0]];
  const shared = new Map<number[], Int32Array>();
  for (const suitable of new Set(problem.suitable)) {
    const pools = Int32Array.from(new Set(suitable.map((resource) => poolOf[resource])));
    shared.set(
      suitable,
      pools.sort((a, b) => list[a].cost - list[b].cost || pressureOn(a) - pressureOn(b) || a - b),
    );
  }
  return {
    problem,
    list,
    poolOf,
    choices: problem.suitable.map((suitable) => shared.get(suitable) as Int32Array),
    baselinePool: problem.baseline.resource.map((old, op) => (problem.suitable[op].includes(old) ? poolOf[old] : NONE)),
  };
}

/** A signature for each resource: equal when the same flights may use them. A pinned choice tells nothing apart. */
function usersByResource({ resources, suitable, scenario }: Problem): string[] {
  const pinned = new Set(scenario.pins.map(({ resource }) => resource));
  const users = resources.map((): number[] => []);
  for (const [index, list] of [...new Set(suitable)].entries()) {
    if (list.length === 1 && pinned.has(resources[list[0]].id)) continue;
    for (const resource of list) users[resource].push(index);
  }
  return users.map(String);
}

function blockingPairs({ resources }: Problem): [number, number][] {
  const indexOf = new Map(resources.map(({ id }, index) => [id, index]));
  return resources.flatMap(({ blocks = [] }, gate) =>
    blocks.map((block): [number, number] => [gate, indexOf.get(block.gate) as number]),
  );
}

function resourcesToKeepApart(problem: Problem): Set<number> {
  const { resources, kindOf, scenario, baseline, changeCost } = problem;
  const named = new Set([...scenario.pins, ...scenario.day.closures].map(({ resource }) => resource));
  const hasSeparations = problem.widestSeparation > 0;
  return new Set([
    ...[...resources.keys()].filter((i) => named.has(resources[i].id) || (hasSeparations && kindOf[i] === 'runways')),
    ...blockingPairs(problem).flat(),
    ...baseline.resource.filter((_, op) => changeCost[op] > 0),
  ]);
}

export function poolCost({ list, baselinePool, problem }: Pools, op: number, pool: number): number {
  return pool === baselinePool[op] ? list[pool].cost : list[pool].cost + problem.changeCost[op];
}

/** Whether the operation's aircraft, standing in `pool`, blocks the pool `neighbour`. */
export function blocksPool({ problem, list }: Pools, op: number, pool: number, neighbour: number): boolean {
  const [gate, other] = [pool, neighbour].map((index) => problem.resources[list[index].members[0]]);
  return gatesBlockedBy(gate, flightOfOp(problem, op).size).includes(other.id);
}

/** When the aircraft leaves the resource. */
export function endOf({ isHeld, duration }: Problem, start: Int32Array, op: number): number {
  return isHeld[op] ? start[op + 1] : start[op] + duration[op];
}

export function toPooled({ poolOf }: Pools, { resource, start }: Solution): PooledSolution {
  return { pool: resource.map((index) => (index < 0 ? NONE : poolOf[index])), start };
}
