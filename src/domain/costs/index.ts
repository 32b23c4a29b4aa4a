import type { Scenario } from '../model/scenario.ts';
import type { Placement, PlanCost, StandCost } from './cost.ts';
import { noStandCost, tardinessCost, taxiCost } from './plan-costs.ts';
import { gateChangeCost, gateCost, standRuleCost, towCost } from './stand-costs.ts';

export const STAND_COSTS: readonly StandCost[] = [gateCost, standRuleCost, towCost, gateChangeCost];
export const PLAN_COSTS: readonly PlanCost[] = [tardinessCost, taxiCost, noStandCost];

/** All that a part of a stay pays for being on a gate. */
export function placementCost(placement: Placement, scenario: Scenario): number {
  let sum = 0;
  for (const cost of STAND_COSTS) sum += cost.amount(placement, scenario);
  return sum;
}
