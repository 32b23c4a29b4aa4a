import { Clock } from '../../domain/model/clock.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { KIND_LABELS, KIND_OF_TASK, TASK_LABELS, type Task } from '../../domain/model/tasks.ts';
import { stepsOf } from '../../domain/model/visit.ts';
import type { Conflict } from '../../domain/plan/plan.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { nameResource, nameTask } from '../../domain/rules/rule.ts';
import { compileProblem, flightOfOp, type Problem } from '../problem.ts';
import { describeClash, restrictTo } from './parts.ts';

/** A flight that cannot be planned even with the airport to itself. The search may start only if there is none. */
export function obviousConflict(problem: Problem): Conflict | undefined {
  const stuck = stuckOps(problem);
  if (stuck.length === 0) return undefined;
  const { scenario } = problem;
  const homeless = stuck.filter((op) => !isTakenAnywhere(scenario, flightOfOp(problem, op), problem.task[op]));
  if (homeless.length > 0) {
    const flights = [...new Set(homeless.map((op) => flightOfOp(problem, op).id))];
    const others = flights.length > 1 ? ` There is no place for ${listOf(flights.slice(1))} either.` : '';
    const message = describeHomeless(flightOfOp(problem, homeless[0]), problem.task[homeless[0]]) + others;
    return { flights, pins: [], closures: [], message };
  }
  const flight = flightOfOp(problem, stuck[0]);
  let alone = restrictTo(scenario, { flights: [flight.id], closures: [] });
  for (const pin of alone.pins) {
    const without = { ...alone, pins: alone.pins.filter((other) => other !== pin) };
    if (stuckOps(compileProblem(without)).length > 0) alone = without;
  }
  const message =
    describeBadPin(alone, flight) ?? describeClash(alone, stuckOps(compileProblem(unlimited(alone))).length === 0);
  return { flights: [flight.id], pins: alone.pins, closures: [], message };
}

export function unlimited(scenario: Scenario): Scenario {
  return { ...scenario, rules: { ...scenario.rules, circlingLimit: null } };
}

export function stuckOps({ suitable, earliest, latest }: Problem): number[] {
  return [...suitable.keys()].filter((op) => suitable[op].length === 0 || earliest[op] > latest[op]);
}

function isTakenAnywhere({ airport }: Scenario, flight: Flight, task: Task): boolean {
  return airport[KIND_OF_TASK[task]].some((resource) => !refusal(airport, resource, flight, task));
}

function describeHomeless(flight: Flight, task: Task): string {
  const needs = task === 'gate' && flight.needs?.length ? ` that needs ${listOf(flight.needs)}` : '';
  return `No ${KIND_LABELS[KIND_OF_TASK[task]]} takes ${flight.id}, a ${flight.size} aircraft${needs}, for its ${TASK_LABELS[task]}.`;
}

function describeBadPin(scenario: Scenario, flight: Flight): string | undefined {
  if (scenario.pins.length !== 1) return undefined;
  const [{ task, resource: id, start }] = scenario.pins;
  const resource = scenario.airport[KIND_OF_TASK[task]].find((candidate) => candidate.id === id);
  const reason = resource && refusal(scenario.airport, resource, flight, task);
  if (reason) return `${nameTask({ flight, task })} is pinned to ${nameResource({ resource, task })}, which ${reason}.`;
  const earliest = stepsOf(scenario.airport, flight).find((step) => step.task === task)?.earliest;
  if (start === undefined || earliest === undefined || start >= earliest) return undefined;
  const [pinned, possible] = [start, earliest].map((time) => Clock.of(scenario).format(time, { withSeconds: true }));
  return `${nameTask({ flight, task })} is pinned to ${pinned}, but cannot start before ${possible}.`;
}
