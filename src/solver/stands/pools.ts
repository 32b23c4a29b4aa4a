import type { Gate, Scenario } from '../../domain/model/scenario.ts';
import { pinsInForce } from '../../domain/rules/visits.ts';
import { blockingPairs, columnClasses, type Pooling } from '../pool-groups.ts';
import type { Problem } from '../problem.ts';

/** Gates that nothing tells apart. Stays share its places, and are assigned to the gates at the end. */
export interface Pool {
  gates: Gate[];
  /** Their indices among the resources. */
  members: number[];
  capacity: number;
  closures: { from: number; to: number }[];
  /** By size: the sides of blocks that such an aircraft takes here. */
  sides: number[][];
}

/** Block `n` has the sides `2n` and `2n + 1`, which are never in use at once. */
export interface Side {
  pool: number;
}

export interface Layout {
  pools: Pool[];
  sides: Side[];
  poolOf: Map<string, number>;
}

export function oppositeOf(side: number): number {
  return side ^ 1;
}

/**
 * `exact`: whatever fits a pool fits its gates, at the same cost. `relaxed`: also gates that only the baseline tells
 * apart, for a bound. `acrossPins`: also those that only pins tell apart. `none`: a pool for each gate.
 */
export type GatePooling = Pooling | 'acrossPins';

/** By flight, the gate to which each part of its stay is pinned, if any. */
export function pinnedGates(scenario: Scenario): Map<string, (string | undefined)[]> {
  const gates = new Map(
    scenario.towPins?.map(({ flight, tows }) => [flight, [undefined, ...tows.map(({ to }) => to)]]),
  );
  for (const { flight, task, resource } of pinsInForce(scenario))
    if (task === 'gate' && resource !== undefined) gates.set(flight, [resource, ...(gates.get(flight) ?? []).slice(1)]);
  return gates;
}

export function poolGates(problem: Problem, pooling: GatePooling): Layout {
  const { scenario, resources, kindOf, costs, plainCosts, baseline } = problem;
  const pinned = new Set(pooling === 'acrossPins' ? [] : [...pinnedGates(scenario).values()].flat());
  const apart = new Set([...blockingPairs(problem).flat(), ...(pooling === 'exact' ? baseline.resource : [])]);
  const column = columnClasses(pooling === 'exact' ? [...costs, ...plainCosts] : plainCosts, resources.length);
  const closuresByGate = Map.groupBy(scenario.day.closures, ({ resource }) => resource);
  const closuresOf = ({ id }: Gate): Pool['closures'] =>
    (closuresByGate.get(id) ?? []).map(({ from, to }) => ({ from, to }));
  const keyOf = (index: number): string | number => {
    const gate = resources[index];
    const isAlone = pooling === 'none' || apart.has(index) || pinned.has(gate.id) || (gate.capacity ?? 1) > 1;
    return isAlone ? index : JSON.stringify([column[index], closuresOf(gate)]);
  };

  const allGates = [...resources.keys()].filter((index) => kindOf[index] === 'gates');
  const pools = [...Map.groupBy(allGates, keyOf).values()].map((members): Pool => {
    const gates = members.map((index) => resources[index]);
    const capacity = gates.reduce((sum, gate) => sum + (gate.capacity ?? 1), 0);
    return { gates, members, capacity, closures: closuresOf(gates[0]), sides: scenario.airport.sizes.map(() => []) };
  });
  const poolOf = new Map(pools.flatMap(({ gates }, pool) => gates.map(({ id }) => [id, pool])));
  const layout = { pools, sides: [], poolOf };
  addBlocks(scenario, layout);
  return layout;
}

function addBlocks({ airport }: Scenario, { pools, sides, poolOf }: Layout): void {
  const sizesIn = (ids: string[] | undefined): number[] =>
    airport.sizes.flatMap(({ id }, size) => ((ids?.includes(id) ?? true) ? [size] : []));
  const seen = new Set<string>();
  for (const { id, blocks = [] } of airport.gates) {
    for (const { gate, when, against } of blocks) {
      const pair = [
        { pool: poolOf.get(id) ?? 0, sizes: sizesIn(when) },
        { pool: poolOf.get(gate) ?? 0, sizes: sizesIn(against) },
      ].sort((a, b) => a.pool - b.pool);
      // Neighbours often state the same block, each from its own side.
      if (seen.has(JSON.stringify(pair))) continue;
      seen.add(JSON.stringify(pair));
      for (const { pool, sizes } of pair) {
        for (const size of sizes) pools[pool].sides[size].push(sides.length);
        sides.push({ pool });
      }
    }
  }
}
