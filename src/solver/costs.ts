import { NONE, type Problem, type Solution } from './problem.ts';

/** A valid solution with its order of merit: objective, then distance from the baseline, then earliness. */
export interface Ranked extends Solution {
  objective: number;
  distance: number;
  startSum: number;
}

export function tardinessAt({ weight, dueStart }: Problem, op: number, start: number): number {
  return start > dueStart[op] ? weight[op] * (start - dueStart[op]) : 0;
}

/** The tardiness that starting then forces on the operation and on the rest of its visit. */
export function tardinessFrom(problem: Problem, op: number, start: number): number {
  const end = problem.firstOp[problem.flightOf[op] + 1];
  let total = 0;
  for (let next = op, time = start; next < end; time += problem.duration[next++]) {
    if (time < problem.earliest[next]) time = problem.earliest[next];
    total += tardinessAt(problem, next, time);
  }
  return total;
}

export function resourceCost(problem: Problem, op: number, resource: number): number {
  const change = resource === problem.baseline.resource[op] ? 0 : problem.changeCost[op];
  return (problem.resources[resource].cost ?? 0) + change;
}

export function leastResourceCost(problem: Problem, op: number): number {
  return problem.suitable[op].reduce(
    (least, resource) => Math.min(least, resourceCost(problem, op, resource)),
    Infinity,
  );
}

function aggregate({ scenario }: Problem, total: number, flight: number): number {
  return scenario.rules.aggregate === 'max' ? Math.max(total, flight) : total + flight;
}

/** The flights' tardiness, summed or the worst, if none is ever in another's way. */
export function uncontestedTardiness(problem: Problem): number {
  return problem.firstOp
    .subarray(0, -1)
    .reduce((total, op) => aggregate(problem, total, tardinessFrom(problem, op, problem.earliest[op])), 0);
}

export function uncontestedResourceCost(problem: Problem): number {
  return problem.task.reduce((total, _, op) => total + leastResourceCost(problem, op), 0);
}

/** How far one operation is from the baseline. A changed gate is what people notice most. */
export function distanceOf({ baseline, task }: Problem, op: number, resource: number, start: number): number {
  if (baseline.resource[op] === NONE) return 0;
  const moved = resource === baseline.resource[op] ? 0 : task[op] === 'gate' ? 10 : 1;
  return start === baseline.start[op] ? moved : moved + 1;
}

export function rank(problem: Problem, { resource, start }: Solution): Ranked {
  const ranked = { resource, start, objective: 0, distance: 0, startSum: 0 };
  let tardiness = 0;
  for (let flight = 0; flight < problem.flightCount; flight++) {
    let late = 0;
    for (let op = problem.firstOp[flight]; op < problem.firstOp[flight + 1]; op++) {
      late += tardinessAt(problem, op, start[op]);
      ranked.objective += resourceCost(problem, op, resource[op]);
      ranked.distance += distanceOf(problem, op, resource[op], start[op]);
      ranked.startSum += start[op];
    }
    tardiness = aggregate(problem, tardiness, late);
  }
  ranked.objective += tardiness;
  return ranked;
}

export function isBetter(a: Ranked, b: Ranked | undefined): boolean {
  return !b || (a.objective - b.objective || a.distance - b.distance || a.startSum - b.startSum) < 0;
}
