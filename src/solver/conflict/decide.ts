import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import type { Assignment } from '../../domain/plan/plan.ts';
import type { Budget } from '../budget.ts';
import { disaggregate } from '../disaggregate.ts';
import { findAnyPlan } from '../exact/feasibility.ts';
import { assignmentsOf, compileProblem, flightOfOp, NEVER, opsOf, type Problem, toSolution } from '../problem.ts';
import { overrunningOps, repair } from '../search/repair.ts';
import type { RuinAndRecreate } from '../search/ruin-and-recreate.ts';
import { beginSearch } from '../search/search.ts';
import { stuckOps } from './obvious.ts';
import { restrictTo } from './parts.ts';

const FIRST_NEIGHBOURHOOD = 4;
const REPAIR_SECONDS_PER_FLIGHT = 0.0001;
const LEAST_REPAIR_SECONDS = 0.01;

/** Both answers are proved. `assignments` may stop short of tasks that can wait for ever; `clash` is a part of the day. */
export type Decision =
  { answer: 'possible'; assignments: Assignment[] } | { answer: 'impossible'; clash: Scenario } | { answer: 'unknown' };

/** Whether the scenario has any plan, whatever it costs: by search, then by HiGHS on the flights around the trouble. */
export async function decide(
  scenario: Scenario,
  budget: Budget,
  until: number,
  start: Assignment[] = [],
): Promise<Decision> {
  const whole = compileProblem(scenario);
  const [stuck] = stuckOps(whole);
  if (stuck !== undefined) {
    return {
      answer: 'impossible',
      clash: restrictTo(scenario, { flights: [flightOfOp(whole, stuck).id] }),
    };
  }
  const problem = compileProblem(urgentPart(whole));
  const operator = beginSearch(problem, toSolution(problem, start), 0);
  let seconds = LEAST_REPAIR_SECONDS + REPAIR_SECONDS_PER_FLIGHT * problem.flightCount;
  for (let size = FIRST_NEIGHBOURHOOD; ; size *= 3, seconds *= 1.5) {
    if (await repair(operator, budget, budget.after(Math.min(seconds, (until - budget.now) / 3)))) {
      return {
        answer: 'possible',
        assignments: assignmentsOf(problem.scenario, disaggregate(operator.working.pools, operator.working)),
      };
    }
    if (!budget.lastsUntil(until)) return { answer: 'unknown' };
    const flights = flightsNearTheTrouble(operator).slice(0, size);
    const part = compileProblem(restrictTo(problem.scenario, { flights }));
    const isWhole = size >= problem.flightCount;
    if (!isWhole && (await repair(beginSearch(part, part.baseline, 0), budget, budget.after(LEAST_REPAIR_SECONDS))))
      continue;
    const found = await findAnyPlan(part, budget, isWhole ? until : budget.after((until - budget.now) / 2));
    if (found === 'none') return { answer: 'impossible', clash: restrictTo(scenario, { flights }) };
    if (isWhole)
      return found === 'unknown'
        ? { answer: found }
        : { answer: 'possible', assignments: assignmentsOf(part.scenario, found) };
  }
}

/**
 * Each visit up to its last task with a deadline, at no cost. What is left out can wait until the airport is
 * empty, so this part has a plan exactly when the whole has one.
 */
function urgentPart(problem: Problem): Scenario {
  const { scenario, latest, isHeld, task } = problem;
  const flights = scenario.day.flights.flatMap((flight, index): Flight[] => {
    const last = opsOf(problem, index).findLast((op) => latest[op] < NEVER);
    // An aircraft that waits for its lane holds its gate meanwhile.
    return last === undefined ? [] : [{ ...flight, last: task[last + isHeld[last]] }];
  });
  const airport = { ...scenario.airport, gates: scenario.airport.gates.map((gate) => ({ ...gate, cost: 0 })) };
  return { ...scenario, airport, day: { ...scenario.day, flights }, rules: { ...scenario.rules, weights: {} } };
}

/** All flights, by how near they come to the most stubbornly late operation on resources that it can use. */
function flightsNearTheTrouble(operator: RuinAndRecreate): string[] {
  const { problem, cost } = operator.working;
  const { suitable, earliest, latest, duration, flightOf, scenario } = problem;
  const trouble = (op: number): number => cost.urgency[op] * (operator.working.start[op] - latest[op]);
  const culprit = overrunningOps(operator).reduce((a, b) => (trouble(b) > trouble(a) ? b : a));
  const distance = new Float64Array(problem.flightCount).fill(Infinity);
  for (const own of opsOf(problem, flightOf[culprit])) {
    const usable = new Set(suitable[own]);
    for (const [op, flight] of flightOf.entries()) {
      const gap = Math.max(0, earliest[op] - latest[own] - duration[own], earliest[own] - operator.working.end[op]);
      const rivalry = suitable[op].filter((resource) => usable.has(resource)).length / suitable[op].length;
      const offset = Math.abs(earliest[op] - earliest[own]) / 100;
      distance[flight] = Math.min(distance[flight], (gap + offset + 1) / (rivalry + 0.01));
    }
  }
  distance[flightOf[culprit]] = 0;
  return [...distance.keys()]
    .sort((a, b) => distance[a] - distance[b])
    .map((flight) => scenario.day.flights[flight].id);
}
