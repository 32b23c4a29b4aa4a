/** What the Lagrangian bound has found each gate to be worth over time. Plain data, so that other processes can have it. */
export interface StandPrices {
  origin: number;
  step: number;
  slots: number;
  /** For each resource, where its running sums of prices begin in `paid`; below 0 if it has none. */
  rowOf: Int32Array;
  paid: Float64Array;
}

/** What holding the resource from one time to another costs the other flights. */
export function priceOf(
  { origin, step, slots, rowOf, paid }: StandPrices,
  resource: number,
  from: number,
  to: number,
): number {
  const row = rowOf[resource];
  if (row < 0) return 0;
  const first = Math.max(0, Math.min(slots, Math.floor((from - origin) / step)));
  const last = Math.max(first, Math.min(slots, Math.floor((to - origin) / step)));
  return paid[row + last] - paid[row + first];
}
