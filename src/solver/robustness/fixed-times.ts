import { taxiCharge } from '../../domain/costs/plan-costs.ts';
import { findTask } from '../../domain/model/find-task.ts';
import { beginsStay, endsStay } from '../../domain/model/stay.ts';
import { taxiTable } from '../../domain/model/taxi-times.ts';
import { stepsOf } from '../../domain/model/visit.ts';
import type { Allocation } from '../../domain/plan/plan.ts';
import { partsOf, type Schedule } from '../../domain/plan/schedule.ts';
import { compileProblem } from '../compile/compile-problem.ts';
import { compileStands, type StandProblem } from '../stands/problem.ts';

const TAXIS = [
  { task: 'taxiIn', runway: 'landing', meets: beginsStay },
  { task: 'taxiOut', runway: 'takeoff', meets: endsStay },
] as const;

/**
 * The choice of stands and tows that is left when a plan's runways, lanes and task times stay as they are.
 * A stand with a longer taxi than the plan allows for is not among the choices. Flights without a stand are left out.
 */
export function standsAtFixedTimes({ scenario, byFlight }: Schedule, baseline?: Allocation): StandProblem {
  const { airport } = scenario;
  const problem = compileProblem(scenario, baseline);
  const table = taxiTable(airport);
  const stands = compileStands(problem, 'none', {
    timesOf({ id }) {
      const parts = partsOf(byFlight.get(id) ?? []);
      return parts.length > 0 ? { start: parts[0].start, end: parts[parts.length - 1].end } : undefined;
    },
    costsOf(flight, position, plain) {
      const visit = byFlight.get(flight.id) ?? [];
      let costs = plain;
      for (const { task, runway: runwayTask, meets } of airport.taxiTimes ? TAXIS : []) {
        const [taxi, runway] = [findTask(visit, task), findTask(visit, runwayTask)?.resource.id];
        if (!taxi || runway === undefined || !meets(position)) continue;
        const usual = findTask(stepsOf(airport, flight), task)?.duration ?? 0;
        costs = costs.map((cost, index) => {
          const gate = problem.resources[index].id;
          if (cost === Infinity || (table.listed(flight, task, runway, gate) ?? usual) > taxi.duration) return Infinity;
          return cost + taxiCharge(scenario, flight, task, runway, gate);
        });
      }
      return costs;
    },
  });
  return { ...stands, stays: stands.stays.map((stay) => ({ ...stay, unplacedCost: Infinity })) };
}
