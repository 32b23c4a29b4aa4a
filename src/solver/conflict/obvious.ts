import { Clock } from '../../domain/model/clock.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { KIND_LABELS, KIND_OF_TASK, TASK_LABELS, type Task } from '../../domain/model/tasks.ts';
import type { Conflict } from '../../domain/plan/plan.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { needsOf, refusal } from '../../domain/rules/permissions.ts';
import { nameResource, nameTask } from '../../domain/rules/rule.ts';
import { towRefusal } from '../../domain/rules/towing.ts';
import { pinsInForce } from '../../domain/rules/visits.ts';
import { compileFeasibility } from '../compile/compile-problem.ts';
import { allTasks, flightOfOp, type Problem } from '../problem.ts';
import { asConflict, MOST_NAMED, restrictTo } from './parts.ts';

/** A flight that cannot be planned even with the airport to itself. The search may start only if there is none. */
export function obviousConflict(problem: Problem): Conflict | undefined {
  const stuck = stuckOps(problem);
  if (stuck.length === 0) return undefined;
  const flights = [...new Set(stuck.map((op) => flightOfOp(problem, op).id))];
  const unpinned = compileFeasibility(restrictTo(problem.scenario, { flights, pins: [], towPins: [] }));
  const homeless = allTasks(unpinned).filter((op) => unpinned.suitable[op].length === 0);
  if (homeless.length > 0) return homelessConflict(unpinned, homeless);

  const flight = flightOfOp(problem, stuck[0]);
  const isStuck = (scenario: Scenario): boolean => stuckOps(compileFeasibility(scenario)).length > 0;
  let alone = restrictTo(problem.scenario, { flights: [flight.id], closures: [] });
  for (const pin of [...alone.pins, ...(alone.towPins ?? [])]) {
    const without = restrictTo(alone, {
      pins: alone.pins.filter((other) => other !== pin),
      towPins: alone.towPins?.filter((other) => other !== pin),
    });
    if (isStuck(without)) alone = without;
  }
  const conflict = asConflict(alone, !isStuck(unlimited(alone)));
  return {
    ...conflict,
    message: describeBadPin(alone, flight) ?? describeBadTowPin(alone, flight) ?? conflict.message,
  };
}

export function unlimited(scenario: Scenario): Scenario {
  return { ...scenario, rules: { ...scenario.rules, circlingLimit: null } };
}

export function stuckOps(problem: Problem): number[] {
  const { suitable, earliest, latest, taskCount } = problem;
  return [...suitable.keys()].filter(
    (op) => (op < taskCount && suitable[op].length === 0) || earliest[op] > latest[op],
  );
}

function homelessConflict(problem: Problem, homeless: number[]): Conflict {
  const flights = [...new Set(homeless.map((op) => flightOfOp(problem, op).id))];
  const [flight, task] = [flightOfOp(problem, homeless[0]), problem.task[homeless[0]] as Task];
  const needs = task === 'gate' ? needsOf(flight, ['arrival', 'departure']) : [];
  const aircraft = `a ${flight.size} aircraft${needs.length > 0 ? ` that needs ${listOf(needs, MOST_NAMED)}` : ''}`;
  const { airport } = problem.scenario;
  const isBanned =
    task === 'gate' &&
    airport.gates.some((gate) => !refusal({ ...airport, standRules: undefined }, gate, flight, task));
  const message = [
    `No ${KIND_LABELS[KIND_OF_TASK[task]]} takes ${flight.id}, ${aircraft}, for its ${TASK_LABELS[task]}.`,
    isBanned && 'Stand rules forbid it all those that would.',
    flights.length > 1 && `There is no place for ${listOf(flights.slice(1), MOST_NAMED)} either.`,
  ];
  return { flights, pins: [], closures: [], message: message.filter(Boolean).join(' ') };
}

function describeBadPin(scenario: Scenario, flight: Flight): string | undefined {
  if (scenario.pins.length !== 1 || scenario.towPins?.length) return undefined;
  const [{ task, resource: id, start }] = pinsInForce(scenario);
  const resource = scenario.airport[KIND_OF_TASK[task]].find((candidate) => candidate.id === id);
  const unpinned = compileFeasibility({ ...scenario, pins: [] });
  const op = unpinned.task.indexOf(task);
  const reason = resource && refusal(scenario.airport, resource, flight, task);
  const isHomeless = compileFeasibility(scenario).suitable[op].length === 0;
  if (reason && isHomeless)
    return `${nameTask({ flight, task })} is pinned to ${nameResource({ resource, task })}, which ${reason}.`;
  if (start === undefined || start >= unpinned.earliest[op]) return undefined;
  const [pinned, possible] = [start, unpinned.earliest[op]].map((time) =>
    Clock.of(scenario).format(time, { withSeconds: true }),
  );
  return `${nameTask({ flight, task })} is pinned to ${pinned}, but cannot start before ${possible}.`;
}

function describeBadTowPin(scenario: Scenario, flight: Flight): string | undefined {
  const [pin] = scenario.towPins ?? [];
  if (!pin || pin.tows.length === 0 || scenario.pins.length > 0) return undefined;
  const never = towRefusal(scenario, flight) ?? (scenario.rules.towing?.tugs === 0 ? 'there is no tug' : undefined);
  if (never) return `${flight.id} is pinned to be towed, but ${never}.`;
  for (const [index, { to }] of pin.tows.entries()) {
    const gate = scenario.airport.gates.find(({ id }) => id === to);
    const reason =
      gate && refusal(scenario.airport, gate, flight, 'gate', index === pin.tows.length - 1 ? 'last' : 'middle');
    if (reason) return `${flight.id} is pinned to be towed to gate ${to}, which ${reason}.`;
  }
  return undefined;
}
