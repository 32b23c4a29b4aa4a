import type { Gate, Scenario } from '../../domain/model/scenario.ts';
import { pinsInForce } from '../../domain/rules/visits.ts';

/** Gates that nothing tells apart. Stays share its places, and are dealt out to the gates at the end. */
export interface Pool {
  gates: Gate[];
  capacity: number;
  closures: { from: number; to: number }[];
  /** By size: the sides of blocks that such an aircraft takes here. */
  sides: number[][];
}

/** Pools on which every flight pays the same and is refused alike, baselines and pins aside. */
export interface Kind {
  /** Stands for all of them when asking the rules and costs. */
  gate: Gate;
  pools: number[];
}

/** Block `n` has the sides `2n` and `2n + 1`, which are never in use at once. */
export interface Side {
  pool: number;
}

export interface Layout {
  pools: Pool[];
  kinds: Kind[];
  sides: Side[];
  poolOf: Map<string, number>;
}

export function oppositeOf(side: number): number {
  return side ^ 1;
}

/** `apart` names further gates that must each be a pool of their own. */
export function poolGates(scenario: Scenario, apart: Iterable<string>): Layout {
  const { airport, day, towPins = [] } = scenario;
  const named = new Set((airport.standRules ?? []).flatMap(({ on = [], unless = [] }) => [...on, ...unless]));
  const alone = new Set([
    ...apart,
    ...pinsInForce(scenario).map(({ resource }) => resource),
    ...towPins.flatMap(({ tows }) => tows.map(({ to }) => to)),
    ...airport.gates.flatMap(({ id, blocks = [] }) => blocks.flatMap(({ gate }) => [id, gate])),
    ...airport.gates.filter(({ capacity = 1 }) => capacity > 1).map(({ id }) => id),
  ]);
  const closuresByGate = Map.groupBy(day.closures, ({ resource }) => resource);
  const closuresOf = ({ id }: Gate): Pool['closures'] =>
    (closuresByGate.get(id) ?? []).map(({ from, to }) => ({ from, to }));
  // Costs and refusals read none of the fields dropped here, and an id matters only where a stand rule names it. No real gate has the empty one.
  const anonymous = ({ blocks, capacity, place, ...gate }: Gate): Gate =>
    named.has(gate.id) ? gate : { ...gate, id: '' };

  const layout: Layout = { pools: [], kinds: [], sides: [], poolOf: new Map() };
  for (const alike of Map.groupBy(airport.gates, (gate) => JSON.stringify(anonymous(gate))).values()) {
    const kind: Kind = { gate: anonymous(alike[0]), pools: [] };
    layout.kinds.push(kind);
    const groups = Map.groupBy(alike, (gate) => JSON.stringify([alone.has(gate.id) && gate.id, closuresOf(gate)]));
    for (const gates of groups.values()) {
      const capacity = gates.reduce((sum, gate) => sum + (gate.capacity ?? 1), 0);
      for (const { id } of gates) layout.poolOf.set(id, layout.pools.length);
      kind.pools.push(layout.pools.length);
      layout.pools.push({ gates, capacity, closures: closuresOf(gates[0]), sides: airport.sizes.map(() => []) });
    }
  }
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
