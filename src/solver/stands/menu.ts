/** Pools that cost a part of a stay the same. */
export interface Choice {
  cost: number;
  pools: readonly number[];
}

/** Where one part of a stay may go, cheapest first. A pool that is listed twice costs the lower amount. */
export type Menu = readonly Choice[];

export function costOn(menu: Menu, pool: number): number {
  for (const { cost, pools } of menu) if (pools.includes(pool)) return cost;
  return Infinity;
}

export function leastCost(menu: Menu): number {
  return menu[0]?.cost ?? Infinity;
}
