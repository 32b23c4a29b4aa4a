import type { Candidate } from '../exact/candidates.ts';
import type { Grid } from '../grid.ts';
import type { Pools } from '../pools.ts';
import { opsOf } from '../problem.ts';
import type { Arc } from './flight-graph.ts';
import type { FlightSubproblem } from './flight-subproblem.ts';

/** A flight with wider windows than this would leave too many candidates anyway. */
const MOST_SLOTS_A_FLIGHT = 20_000;

/**
 * Reduced-cost fixing, for days without tows or taxi routes. A candidate's reduced cost is how much dearer the flight's
 * cheapest path becomes by using it, and any plan that uses it costs at least the bound plus that. Returns those whose
 * reduced cost is at most `mostReducedCost`, or undefined if they are more than `mostCandidates`.
 */
export function candidatesWithin(
  subproblem: FlightSubproblem,
  pools: Pools,
  grid: Grid,
  latest: Int32Array,
  mostReducedCost: number,
  mostCandidates: number,
): Candidate[][] | undefined {
  const { problem, origin, step, pools: relaxed } = subproblem.relaxation;
  const { low, high } = subproblem.windows;
  const candidates = problem.task.map((): Candidate[] => []);
  let count = 0;
  for (let flight = 0; flight < problem.flightCount; flight++) {
    const cheapest = subproblem.solve(flight);
    if (subproblem.openWindows(flight, cheapest + mostReducedCost, false) > MOST_SLOTS_A_FLIGHT) return undefined;
    subproblem.forward(flight, cheapest + mostReducedCost, false);
    const through = [...costsThrough(subproblem, flight)];
    for (const op of opsOf(problem, flight)) {
      const last = Math.min(latest[op], origin + (high[op] + 1) * step - 1);
      for (const pool of pools.choices[op]) {
        const relaxedPool = relaxed.poolOf[pools.list[pool].members[0]];
        const [arc, costs] = through.find(([arc]) => arc.op === op && arc.pool === relaxedPool) as [Arc, Float64Array];
        const surcharge = pools.costs[op][pool] - arc.cost;
        for (let start = problem.earliest[op]; start <= last; start += grid.unit) {
          const reducedCost = costs[Math.floor((start - origin) / step) - low[op]] + surcharge - cheapest;
          if (reducedCost > mostReducedCost) continue;
          if (++count > mostCandidates) return undefined;
          candidates[op].push({ pool, start });
        }
      }
    }
  }
  return candidates;
}

/** For each of the flight's arcs and each open slot, the cost of the cheapest path that leaves by it then. */
function costsThrough(subproblem: FlightSubproblem, flight: number): Map<Arc, Float64Array> {
  const { low, high } = subproblem.windows;
  const through = new Map<Arc, Float64Array>();
  // From each slot of the operation after the current one: the least cost to the end of the visit.
  let onward: Float64Array | undefined;
  for (const [op, arcs] of [...Map.groupBy(subproblem.graphs[flight].arcs, (arc) => arc.op)].reverse()) {
    const fromHere = new Float64Array(high[op] - low[op] + 1).fill(Infinity);
    for (const arc of arcs) {
      const reach = subproblem.reachOf(flight, arc.from);
      const costs = new Float64Array(fromHere.length);
      let rest = onward ? Infinity : 0;
      for (let slot = high[op], next = high[op + 1]; slot >= low[op]; slot--) {
        for (; onward && next >= Math.max(low[op + 1], slot + arc.gap); next--) {
          rest = Math.min(rest, onward[next - low[op + 1]] + subproblem.priceOfArriving(arc, next));
        }
        const at = slot - low[op];
        const cost = subproblem.priceOfLeaving(arc, slot) + rest;
        costs[at] = reach[at] + cost;
        fromHere[at] = Math.min(fromHere[at], subproblem.tardiness(op, slot) + cost);
      }
      through.set(arc, costs);
    }
    onward = fromHere;
  }
  return through;
}
