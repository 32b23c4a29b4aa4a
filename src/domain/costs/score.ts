import { type Allocation, type Stands, standsByFlight } from '../plan/plan.ts';
import { partsOf, type Schedule, type Use } from '../plan/schedule.ts';
import type { Placement } from './cost.ts';
import { PLAN_COSTS, STAND_COSTS } from './index.ts';
import { gateChangesOf } from './stand-costs.ts';

export interface Score {
  objective: number;
  /** What the plan pays, by the name of each cost. They add up to the objective. */
  costs: Record<string, number>;
  gateChanges: number;
}

export function placementOf({ flight, resource, position }: Use, before?: Map<string, Stands>): Placement {
  return { flight, gate: resource, position, before: before?.get(flight.id) };
}

export function score(schedule: Schedule, baseline?: Allocation): Score {
  const before = baseline && standsByFlight(baseline);
  const placements = partsOf(schedule.uses).map((use) => placementOf(use, before));
  const sum = (amount: (placement: Placement) => number): number =>
    placements.reduce((total, placement) => total + amount(placement), 0);
  const costs = Object.fromEntries([
    ...PLAN_COSTS.map((cost) => [cost.name, cost.total(schedule)] as const),
    ...STAND_COSTS.map((cost) => [cost.name, sum((placement) => cost.amount(placement, schedule.scenario))] as const),
  ]);
  // Delay comes last, since it alone can be so large that adding to it rounds.
  const objective = Object.values(costs).reduceRight((total, amount) => total + amount, 0);
  return { objective, costs, gateChanges: sum(gateChangesOf) };
}
