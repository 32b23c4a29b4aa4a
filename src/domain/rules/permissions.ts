import type { Airport, Flight, Gate, Resource } from '../model/scenario.ts';
import { appliesToRole, standRulesFor } from '../model/stand-rules.ts';
import { type Position, type Role, rolesOf } from '../model/stay.ts';
import type { Task } from '../model/tasks.ts';
import { breachBy, nameResource, nameTask, type Rule } from './rule.ts';

export function takesSize(resource: Resource, size: string): boolean {
  return resource.sizes?.includes(size) ?? true;
}

/** The tags that a stand must offer for these roles. Parking needs none. */
export function needsOf(flight: Flight, roles: readonly Role[]): readonly string[] {
  const { needs = [], arrivalNeeds, departureNeeds } = flight;
  if (roles[0] === 'parking') return [];
  if (!arrivalNeeds && !departureNeeds) return needs;
  const ofRoles = roles.flatMap((role) => (role === 'arrival' ? arrivalNeeds : departureNeeds) ?? []);
  return [...new Set([...needs, ...ofRoles])];
}

/** Why a resource of the task's kind can never take it, or that part of a stay; undefined if it can. */
export function refusal(
  airport: Airport,
  resource: Resource,
  flight: Flight,
  task: Task,
  position: Position = 'whole',
): string | undefined {
  if (!takesSize(resource, flight.size)) return `does not take ${flight.size} aircraft`;
  if (resource.only && resource.only !== task) return `is for ${resource.only}s only`;
  return task === 'gate' ? standRefusal(airport, resource, flight, rolesOf(flight, position)) : undefined;
}

function standRefusal(airport: Airport, gate: Gate, flight: Flight, roles: readonly Role[]): string | undefined {
  const lacking = needsOf(flight, roles).filter((need) => !gate.offers?.includes(need));
  if (lacking.length > 0) return `does not offer ${lacking.join(', ')}`;
  const ban = standRulesFor(airport, flight, gate).find(
    (rule) => rule.forbidden && roles.some((role) => appliesToRole(rule, role)),
  );
  return ban && `is forbidden to it by ${ban.name ? `the rule "${ban.name}"` : 'a stand rule'}`;
}

export const resourceSuitsFlight: Rule = {
  name: 'Suitable resource',
  sentence:
    "A runway, lane or gate must take the aircraft's size and movement, offer all that the flight needs, and not be forbidden by a stand rule.",
  *breaches({ uses, scenario }) {
    for (const use of uses) {
      const reason = refusal(scenario.airport, use.resource, use.flight, use.task, use.position);
      if (reason) yield breachBy(use, `${nameTask(use)} is on ${nameResource(use)}, which ${reason}`);
    }
  },
};
