import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import type { Task } from '../../domain/model/tasks.ts';
import type { Allocation } from '../../domain/plan/plan.ts';
import type { Budget } from '../budget.ts';
import { compileFeasibility } from '../compile/compile-problem.ts';
import { disaggregate } from '../disaggregate.ts';
import { findAnyPlan } from '../exact/feasibility.ts';
import { flightOfOp, hasNext, hasRoute, NEVER, NONE, opsOf, type Problem, withParts } from '../problem.ts';
import { overrunningOps, repair } from '../search/repair.ts';
import type { RuinAndRecreate } from '../search/ruin-and-recreate.ts';
import { beginSearch } from '../search/search.ts';
import { toAllocation, toSolution } from '../solution.ts';
import { stuckOps } from './obvious.ts';
import { restrictTo } from './parts.ts';

/** HiGHS first gets this many flights around the trouble, and then three times as many. */
const FIRST_NEIGHBOURHOOD = 4;
const REPAIR_SECONDS = { least: 0.01, perFlight: 0.0001 };

/** Both answers are proved. `start` may stop short of tasks that can wait for ever; `clash` is a part of the day. */
export type Decision =
  { answer: 'possible'; start: Allocation } | { answer: 'impossible'; clash: Scenario } | { answer: 'unknown' };

/** Whether the scenario has any plan, whatever it costs: by search, then by HiGHS on the flights around the trouble. */
export async function decide(scenario: Scenario, budget: Budget, until: number, start?: Allocation): Promise<Decision> {
  const whole = budget.whileBusy(() => compileFeasibility(scenario));
  const [stuck] = stuckOps(whole);
  if (stuck !== undefined)
    return { answer: 'impossible', clash: restrictTo(scenario, { flights: [flightOfOp(whole, stuck).id] }) };
  const problem = budget.whileBusy(() => compileFeasibility(urgentPart(whole)));
  const operator = budget.whileBusy(() => beginSearch(problem, toSolution(problem, start), 0));
  let seconds = REPAIR_SECONDS.least + REPAIR_SECONDS.perFlight * problem.flightCount;
  for (let size = FIRST_NEIGHBOURHOOD; ; size *= 3, seconds *= 1.5) {
    if (await repair(operator, budget, budget.after(Math.min(seconds, (until - budget.now) / 3)))) {
      return {
        answer: 'possible',
        start: toAllocation(problem, disaggregate(operator.working.pools, operator.working)),
      };
    }
    if (!budget.lastsUntil(until)) return { answer: 'unknown' };
    const flights = flightsNearTheTrouble(operator).slice(0, size);
    const part = compileFeasibility(restrictTo(problem.scenario, { flights }));
    const isWhole = size >= problem.flightCount;
    if (!isWhole && (await repair(beginSearch(part, part.baseline, 0), budget, budget.after(REPAIR_SECONDS.least))))
      continue;
    const found = await findAnyPlan(part, budget, isWhole ? until : budget.after((until - budget.now) / 2));
    if (found === 'none') return { answer: 'impossible', clash: restrictTo(scenario, { flights }) };
    if (isWhole)
      return found === 'unknown' ? { answer: found } : { answer: 'possible', start: toAllocation(part, found) };
  }
}

/**
 * Each visit up to its last task with a deadline. What is left out can wait until the airport is empty, so this part
 * has a plan exactly when the whole has one.
 */
function urgentPart(problem: Problem): Scenario {
  const { scenario, latest, task } = problem;
  const flights = problem.flights.flatMap((flight, index): Flight[] => {
    let last = opsOf(problem, index).findLast((op) => latest[op] < NEVER);
    if (last === undefined) return [];
    while (hasNext(problem, last) && dependsOnNext(problem, last)) last++;
    return [hasNext(problem, last) ? { ...flight, last: task[last] as Task } : flight];
  });
  const kept = restrictTo(scenario, { flights: flights.map(({ id }) => id) });
  const staying = new Set(flights.filter(({ last }) => last !== 'landing' && last !== 'taxiIn').map(({ id }) => id));
  return { ...kept, day: { ...kept.day, flights }, towPins: kept.towPins?.filter(({ flight }) => staying.has(flight)) };
}

/** Whether ending the visit at this task would change it: a held gate, a taxi route, or a stay that would lose its departure. */
function dependsOnNext(problem: Problem, op: number): boolean {
  if (problem.task[op] !== 'gate') return hasRoute(problem, op);
  const { arrivalNeeds, departureNeeds } = flightOfOp(problem, op);
  const hasRoles =
    arrivalNeeds || departureNeeds || problem.scenario.airport.standRules?.some(({ forbidden }) => forbidden);
  return problem.isHeld[op] === 1 || problem.firstPart[op] !== NONE || Boolean(hasRoles);
}

/** All flights, by how near they come to the most stubbornly late operation on resources that it can use. */
function flightsNearTheTrouble(operator: RuinAndRecreate): string[] {
  const { problem, cost, start, end, pool } = operator.working;
  const { suitable, earliest, latest, duration, flightOf } = problem;
  const trouble = (op: number): number => cost.urgency[op] * (start[op] - latest[op]);
  const culprit = overrunningOps(operator).reduce((a, b) => (trouble(b) > trouble(a) ? b : a));
  const distance = new Float64Array(problem.flightCount).fill(Infinity);
  for (const own of opsOf(problem, flightOf[culprit]).flatMap((op) => withParts(problem, op))) {
    const usable = new Set(suitable[own].filter((resource) => problem.kindOf[resource] !== 'placeholder'));
    for (const [op, flight] of flightOf.entries()) {
      if (pool[op] === NONE) continue;
      const gap = Math.max(0, earliest[op] - latest[own] - duration[own], earliest[own] - end[op]);
      const rivalry = suitable[op].filter((resource) => usable.has(resource)).length / suitable[op].length;
      const offset = Math.abs(earliest[op] - earliest[own]) / 100;
      distance[flight] = Math.min(distance[flight], (gap + offset + 1) / (rivalry + 0.01));
    }
  }
  distance[flightOf[culprit]] = 0;
  return [...distance.keys()].sort((a, b) => distance[a] - distance[b]).map((flight) => problem.flights[flight].id);
}
