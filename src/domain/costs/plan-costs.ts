import { findTask } from '../model/find-task.ts';
import type { Flight, Rules, Scenario } from '../model/scenario.ts';
import { unplacedCostOf } from '../model/stay.ts';
import type { Task } from '../model/tasks.ts';
import { type TaxiTask, taxiTable } from '../model/taxi-times.ts';
import { partsOf, type Use } from '../plan/schedule.ts';
import type { PlanCost } from './cost.ts';

/** What one second past the task's due time costs. */
export function weightOf(rules: Rules, flight: Flight, task: Task): number {
  return (flight.priority ?? 1) * (rules.weights[task] ?? 0);
}

export function flightTardiness(rules: Rules, visit: readonly Use[]): number {
  return visit.reduce((sum, use) => sum + weightOf(rules, use.flight, use.task) * use.tardiness, 0);
}

export const tardinessCost: PlanCost = {
  name: 'Delay',
  sentence:
    "Each second that a task ends late pays its weight times the flight's priority: for all flights, or the worst.",
  total({ scenario: { rules }, byFlight }) {
    const flights = [...byFlight.values()].map((visit) => flightTardiness(rules, visit));
    return flights.reduce((total, late) => (rules.aggregate === 'max' ? Math.max(total, late) : total + late), 0);
  },
};

/** What taxiing between this runway and this gate costs the flight. */
export function taxiCharge(scenario: Scenario, flight: Flight, task: TaxiTask, runway: string, gate: string): number {
  const table = taxiTable(scenario.airport);
  const listed = table.listed(flight, task, runway, gate);
  return listed === undefined ? 0 : (scenario.rules.taxiWeight ?? 0) * (listed - table.shortest[task]);
}

export function flightTaxiCost(scenario: Scenario, visit: readonly Use[]): number {
  const parts = partsOf(visit);
  const charge = (task: TaxiTask, runway?: Use, stand?: Use): number =>
    runway && stand ? taxiCharge(scenario, stand.flight, task, runway.resource.id, stand.resource.id) : 0;
  return (
    charge('taxiIn', findTask(visit, 'landing'), parts[0]) + charge('taxiOut', findTask(visit, 'takeoff'), parts.at(-1))
  );
}

export const taxiCost: PlanCost = {
  name: 'Taxiing',
  sentence: "Each second by which a listed taxi time passes the airport's shortest pays the taxi weight.",
  total: ({ scenario, byFlight }) =>
    scenario.rules.taxiWeight
      ? [...byFlight.values()].reduce((sum, visit) => sum + flightTaxiCost(scenario, visit), 0)
      : 0,
};

export const noStandCost: PlanCost = {
  name: 'Without a stand',
  sentence: 'Each flight that a stands-only plan leaves without a stand pays the cost of that.',
  total: ({ scenario, withoutStand }) => withoutStand.length * (unplacedCostOf(scenario.rules) ?? 0),
};
