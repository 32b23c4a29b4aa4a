import { score } from '../../../src/domain/costs/score.ts';
import type { Flight, Scenario } from '../../../src/domain/model/scenario.ts';
import { scheduledStay } from '../../../src/domain/model/stay.ts';
import type { Allocation, Tow } from '../../../src/domain/plan/plan.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { findFaults } from '../../../src/domain/rules/index.ts';

/**
 * The least objective of a stands-only day, or Infinity, by trying every stand and every second for every tow.
 * It knows no rule: the domain judges each flight alone, and then each growing set of flights.
 */
export function leastObjective(scenario: Scenario, baseline?: Allocation): number {
  const judge = (flights: Flight[], plan: Allocation): number => {
    const isIn = ({ flight }: { flight: string }) => flights.some(({ id }) => id === flight);
    const part = {
      ...scenario,
      day: { ...scenario.day, flights },
      pins: scenario.pins.filter(isIn),
      towPins: scenario.towPins?.filter(isIn),
    };
    const schedule = layOut(part, plan);
    return findFaults(schedule).length > 0 ? Infinity : score(schedule, baseline).objective;
  };
  const choices = scenario.day.flights
    .map((flight) => ({
      flight,
      plans: [...plansOf(scenario, flight)]
        .map((plan) => ({ plan, cost: judge([flight], plan) }))
        .filter(({ cost }) => cost < Infinity)
        .sort((a, b) => a.cost - b.cost),
    }))
    .sort((a, b) => a.plans.length - b.plans.length);

  let best = Infinity;
  const extend = (depth: number, sofar: Allocation, paid: number): void => {
    if (depth === choices.length) best = paid;
    const flights = choices.slice(0, depth + 1).map(({ flight }) => flight);
    const rest = choices.slice(depth + 1).reduce((sum, { plans }) => sum + (plans[0]?.cost ?? Infinity), 0);
    for (const { plan, cost } of choices[depth]?.plans ?? []) {
      if (paid + cost + rest >= best) return;
      const both = {
        assignments: [...sofar.assignments, ...plan.assignments],
        tows: [...(sofar.tows ?? []), ...(plan.tows ?? [])],
      };
      if (judge(flights, both) < Infinity) extend(depth + 1, both, paid + cost);
    }
  };
  extend(0, { assignments: [] }, 0);
  return best;
}

function* plansOf(scenario: Scenario, flight: Flight): Generator<Allocation> {
  const { start, end } = scheduledStay(scenario, flight) ?? { start: 0, end: 0 };
  const gates = scenario.airport.gates.map(({ id }) => id);
  const duration = scenario.rules.towing?.duration ?? Infinity;
  function* towsFrom(gate: string, since: number, most: number): Generator<Tow[]> {
    yield [];
    for (let time = since + 1; most > 0 && time + duration < end; time++) {
      for (const to of gates.filter((other) => other !== gate)) {
        for (const later of towsFrom(to, time + duration, most - 1))
          yield [{ flight: flight.id, start: time, to }, ...later];
      }
    }
  }
  yield { assignments: [] };
  for (const resource of gates) {
    for (const tows of towsFrom(resource, start, 2))
      yield { assignments: [{ flight: flight.id, task: 'gate', resource, start }], tows };
  }
}
