import type { Flight, StandRule } from '../model/scenario.ts';
import { appliesToRole, standRulesFor } from '../model/stand-rules.ts';
import { beginsStay, endsStay, type Position, passengersOf, rolesOf } from '../model/stay.ts';
import type { Placement, StandCost } from './cost.ts';

export const gateCost: StandCost = {
  name: 'Gate costs',
  sentence: "Each use of a gate pays the gate's cost, unless it is only parking.",
  amount: ({ flight, gate, position }) => (gate.cost && rolesOf(flight, position)[0] !== 'parking' ? gate.cost : 0),
};

/** What one rule charges a part that it selects, on a gate that it covers. */
export function chargeOf(rule: StandRule, flight: Flight, position: Position): number {
  let charge = 0;
  for (const role of rolesOf(flight, position)) {
    if (appliesToRole(rule, role))
      charge += (rule.cost ?? 0) + (rule.costPerPassenger ?? 0) * passengersOf(flight, role);
  }
  return charge;
}

export const standRuleCost: StandCost = {
  name: 'Stand rules',
  sentence: 'An arrival, a departure or parking pays for each stand rule that applies to it.',
  amount: ({ flight, gate, position }, { airport }) =>
    standRulesFor(airport, flight, gate).reduce((sum, rule) => sum + chargeOf(rule, flight, position), 0),
};

export const towCost: StandCost = {
  name: 'Tows',
  sentence: 'Each tow pays the cost of a tow.',
  amount: ({ position }, { rules }) => (beginsStay(position) ? 0 : (rules.towing?.cost ?? 0)),
};

/** The first stand counts, and the last too if either plan tows the flight. */
export function gateChangesOf({ gate, position, before }: Placement): number {
  if (!before) return 0;
  const countsLast = endsStay(position) && (before.isTowed || position === 'last');
  return Number(beginsStay(position) && gate.id !== before.first) + Number(countsLast && gate.id !== before.last);
}

export const gateChangeCost: StandCost = {
  name: 'Gate changes',
  sentence: "A flight pays the change cost where its first or last stand is not the baseline's.",
  amount: (placement, { rules }) => rules.changeCost * gateChangesOf(placement),
};
