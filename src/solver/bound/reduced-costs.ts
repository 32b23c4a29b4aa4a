import type { Candidate } from '../exact/candidates.ts';
import type { Grid } from '../grid.ts';
import { type Pools, poolCost } from '../pools.ts';
import { opsOf } from '../problem.ts';
import type { FlightSubproblem } from './flight-subproblem.ts';

const MOST_SLOTS_A_FLIGHT = 20_000;

/**
 * Reduced-cost fixing. A candidate's *regret* is how much dearer the flight's cheapest route becomes by using it, and
 * any plan that uses it costs at least the bound plus that. Returns those whose regret is at most `mostRegret`, or
 * undefined if they are more than `mostCandidates`.
 */
export function candidatesWithin(
  subproblem: FlightSubproblem,
  pools: Pools,
  grid: Grid,
  latest: Int32Array,
  mostReducedCost: number,
  mostCandidates: number,
): Candidate[][] | undefined {
  const { problem, origin, step, firstOption, optionPool, optionCost } = subproblem.relaxation;
  const candidates = problem.task.map((): Candidate[] => []);
  let count = 0;
  for (let flight = 0; flight < problem.flightCount; flight++) {
    const cheapest = subproblem.route(flight);
    if (subproblem.setWindows(flight, cheapest + mostReducedCost, false) > MOST_SLOTS_A_FLIGHT) return undefined;
    const through = costsThrough(subproblem, flight);
    for (const op of opsOf(problem, flight)) {
      const last = Math.min(latest[op], origin + (subproblem.high[op] + 1) * step - 1);
      for (const pool of pools.choices[op]) {
        const option = optionPool.indexOf(
          subproblem.relaxation.pools.poolOf[pools.list[pool].members[0]],
          firstOption[op],
        );
        const costs = through.get(option) as Float64Array;
        const surcharge = poolCost(pools, op, pool) - optionCost[option];
        for (let start = problem.earliest[op]; start <= last; start += grid.unit) {
          const reducedCost = costs[Math.floor((start - origin) / step) - subproblem.low[op]] + surcharge - cheapest;
          if (reducedCost > mostReducedCost) continue;
          if (++count > mostCandidates) return undefined;
          candidates[op].push({ pool, start });
        }
      }
    }
  }
  return candidates;
}

/** For each of the flight's options and each open slot, the cost of the cheapest route through them. */
function costsThrough(subproblem: FlightSubproblem, flight: number): Map<number, Float64Array> {
  const { problem, firstOption } = subproblem.relaxation;
  const { low, high } = subproblem;
  const through = new Map<number, Float64Array>();
  subproblem.forward(flight);
  // From each slot of the operation after the current one: the least cost to the end of the visit.
  let onward: Float64Array | undefined;
  for (const [position, op] of [...opsOf(problem, flight).entries()].reverse()) {
    const fromHere = new Float64Array(high[op] - low[op] + 1).fill(Infinity);
    for (let option = firstOption[op]; option < firstOption[op + 1]; option++) {
      const costs = new Float64Array(fromHere.length);
      let rest = onward ? Infinity : 0;
      for (let slot = high[op], next = high[op + 1]; slot >= low[op]; slot--) {
        for (; onward && next >= Math.max(low[op + 1], slot + subproblem.slotsOf(op)); next--) {
          rest = Math.min(rest, onward[next - low[op + 1]] + subproblem.priceOfLeaving(op, option, next));
        }
        const at = slot - low[op];
        const cost = subproblem.priceOfStart(op, option, slot) + rest;
        costs[at] = subproblem.reach[position][at] + cost;
        fromHere[at] = Math.min(fromHere[at], subproblem.tardiness(op, slot) + cost);
      }
      through.set(option, costs);
    }
    onward = fromHere;
  }
  return through;
}
