import { InputError } from '../../domain/input-error.ts';
import type { Assignment, Plan } from '../../domain/plan.ts';
import { findFaults } from '../../domain/rules/index.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { layOut } from '../../domain/schedule.ts';
import { score } from '../../domain/score.ts';
import type { SolveRequest } from '../../domain/solving.ts';
import { KIND_OF_TASK } from '../../domain/tasks.ts';
import { stepsOf } from '../../domain/visit.ts';
import type { StartChild } from '../processes/child.ts';
import type { Solver } from '../solving/solver.ts';

/** Earliest fit, judged by the rules themselves: slow, but enough to drive the screen until the solver exists. */
export function createSolver(_: StartChild): Solver {
  const refuse = (): Promise<never> => Promise.reject(InputError.at('', 'First fit cannot do that.'));
  return {
    warmUp() {},
    dispose() {},
    solve: (request) => ({ outcome: Promise.resolve({ plan: firstFit(request) }), stop() {} }),
    diagnose: refuse,
    otherGates: refuse,
    modelFile: refuse,
  };
}

function firstFit({ scenario, baseline }: SolveRequest): Plan {
  const { airport, day, pins } = scenario;
  const isPinned = (id: string): number => Number(pins.some((pin) => pin.flight === id));
  const placed = new Map<Scenario['day']['flights'][number], Assignment[]>();
  for (const flight of day.flights.toSorted((a, b) => isPinned(b.id) - isPinned(a.id) || a.arrival - b.arrival)) {
    const own: Assignment[] = [];
    let ready = flight.arrival;
    placed.set(flight, own);
    for (const { task, earliest, duration } of stepsOf(airport, flight)) {
      const pin = pins.find((p) => p.flight === flight.id && p.task === task);
      const suitable = airport[KIND_OF_TASK[task]].filter((r) => !refusal(r, flight, task));
      const from = pin?.start ?? Math.max(ready, earliest);
      search: for (let start = from; start < from + 14_400; start += 60) {
        for (const { id } of suitable.filter((r) => (pin?.resource ?? r.id) === r.id)) {
          const tried = { flight: flight.id, task, resource: id, start };
          const near = [...placed].filter(
            ([other, list]) =>
              other === flight ||
              list.some(
                (a) =>
                  (task === 'gate' ? a.task === task : a.resource === id) &&
                  Math.abs(a.start - start) < (task === 'gate' ? 10_000 : 1000),
              ),
          );
          const leaves = {
            ...tried,
            task: 'taxiOut' as const,
            resource: '',
            start: Math.max(flight.release?.taxiOut ?? 0, start + duration) + 600,
          };
          const part = { ...scenario, day: { ...day, flights: near.map(([other]) => other) } };
          const trial = [...near.flatMap(([, list]) => list), ...(task === 'gate' ? [leaves] : []), tried];
          const faults = findFaults(layOut(part, trial)).filter((fault) => fault.resource);
          if (
            faults.some(
              ({ tasks, resource }) =>
                (task !== 'gate' && resource === id) || tasks.some((t) => t.flight === flight.id && t.task === task),
            )
          )
            continue;
          own.push(tried);
          ready = start + duration;
          break search;
        }
      }
    }
  }
  const assignments = [...placed.values()].flat();
  const schedule = layOut(scenario, assignments);
  if (findFaults(schedule).length > 0) return { status: 'unknown', assignments: [], bound: 0 };
  return { status: 'feasible', objective: score(schedule, baseline).objective, bound: 0, assignments };
}
