import { hasRoute, NONE, type Problem, type Solution } from './problem.ts';
import { routeIn } from './routes.ts';

/** A valid solution with its order of merit: objective, then distance from the baseline, then earliness. */
export interface Ranked extends Solution {
  objective: number;
  distance: number;
  startSum: number;
}

/** A changed stand is what people notice most. */
const DISTANCE = { otherStand: 10, otherResource: 1, otherStart: 1 };

export function tardinessAt({ weight, dueStart }: Problem, op: number, start: number): number {
  return start > dueStart[op] ? weight[op] * (start - dueStart[op]) : 0;
}

/** The least tardiness that starting then forces on the task and on the rest of its visit. */
export function tardinessFrom(problem: Problem, op: number, start: number): number {
  const end = problem.firstOp[problem.flightOf[op] + 1];
  let total = 0;
  for (let next = op, time = start; next < end; time += problem.duration[next++]) {
    if (time < problem.earliest[next]) time = problem.earliest[next];
    total += tardinessAt(problem, next, time);
  }
  return total;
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

export function uncontestedResourceCost({ leastCost, taskCount }: Problem): number {
  return leastCost.subarray(0, taskCount).reduce((total, cost) => total + cost, 0);
}

/** How far one operation is from the baseline. A part counts only where the baseline tows its stay. */
export function distanceOf(
  { baseline, task, owner, towed }: Problem,
  op: number,
  resource: number,
  start: number,
): number {
  const before = baseline.resource[op];
  if (owner[op] === op ? before === NONE : baseline.resource[owner[op]] !== towed) return 0;
  const moved = resource === before ? 0 : task[op] === 'gate' ? DISTANCE.otherStand : DISTANCE.otherResource;
  return start === baseline.start[op] || resource === NONE ? moved : moved + DISTANCE.otherStart;
}

export function rank(problem: Problem, { resource, start }: Solution): Ranked {
  const ranked = { resource, start, objective: 0, distance: 0, startSum: 0 };
  for (let op = 0; op < problem.opCount; op++) {
    if (resource[op] !== NONE) ranked.objective += problem.costs[op][resource[op]];
    ranked.distance += distanceOf(problem, op, resource[op], start[op]);
  }
  let tardiness = 0;
  for (let flight = 0; flight < problem.flightCount; flight++) {
    let late = 0;
    for (let op = problem.firstOp[flight]; op < problem.firstOp[flight + 1]; op++) {
      const route = hasRoute(problem, op) ? routeIn(problem, problem, resource, op) : undefined;
      late += tardinessAt(problem, op, start[op] + (route ? route.seconds - problem.duration[op] : 0));
      ranked.objective += route?.charge ?? 0;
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
