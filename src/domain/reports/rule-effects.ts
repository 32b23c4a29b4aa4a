import { chargeOf } from '../costs/stand-costs.ts';
import type { StandRule } from '../model/scenario.ts';
import { appliesToRole, coversGate, selectsFlight } from '../model/stand-rules.ts';
import { type Position, rolesOf } from '../model/stay.ts';
import { tasksOf } from '../model/visit.ts';
import { partsOf, type Schedule } from '../plan/schedule.ts';
import { towRefusal } from '../rules/towing.ts';

/** What a stand rule does to a plan. It need not be one of the airport's rules yet. */
export interface RuleEffect {
  /** The flights that it applies to, wherever they stand. */
  touched: string[];
  /** Those that the plan has where the rule charges or forbids. */
  caught: string[];
  cost: number;
}

export function effectOf(rule: StandRule, { scenario, uses }: Schedule): RuleEffect {
  const selected = scenario.day.flights.filter((f) => selectsFlight(rule, f) && tasksOf(f).includes('gate'));
  const touched = selected.filter((flight) => {
    const positions: Position[] = towRefusal(scenario, flight) ? ['whole'] : ['whole', 'middle'];
    return positions.some((position) => rolesOf(flight, position).some((role) => appliesToRole(rule, role)));
  });
  const caught = new Set<string>();
  let cost = 0;
  for (const { flight, resource, position } of partsOf(uses)) {
    if (!selectsFlight(rule, flight) || !coversGate(rule, resource)) continue;
    const charge = chargeOf(rule, flight, position);
    const isBroken = rule.forbidden && rolesOf(flight, position).some((role) => appliesToRole(rule, role));
    if (charge > 0 || isBroken) caught.add(flight.id);
    cost += charge;
  }
  return { touched: touched.map(({ id }) => id), caught: [...caught], cost };
}
