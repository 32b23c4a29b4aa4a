import type { Pool } from './pools.ts';

/** The pools on which a part of a stay costs the same. */
export interface CostLevel {
  cost: number;
  pools: Int32Array;
}

/** Where one part of a stay may go, cheapest first. */
export type Options = readonly CostLevel[];

/** From a row of the cost table. A pool costs what its cheapest gate does. */
export function optionsOf(costs: Float64Array, pools: readonly Pool[]): Options {
  const levels = new Map<number, number[]>();
  for (let pool = 0; pool < pools.length; pool++) {
    let cost = Infinity;
    for (const gate of pools[pool].members) cost = Math.min(cost, costs[gate]);
    if (cost < Infinity && !levels.get(cost)?.push(pool)) levels.set(cost, [pool]);
  }
  return Array.from(levels, ([cost, level]) => ({ cost, pools: new Int32Array(level) })).sort(
    (a, b) => a.cost - b.cost,
  );
}

export function costOn(options: Options, pool: number): number {
  for (const { cost, pools } of options) {
    for (let index = 0; index < pools.length && pools[index] <= pool; index++) if (pools[index] === pool) return cost;
  }
  return Infinity;
}

export function leastCost(options: Options): number {
  return options[0]?.cost ?? Infinity;
}
