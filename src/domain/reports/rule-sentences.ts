import { formatDuration } from '../model/clock.ts';
import type { StandRule } from '../model/scenario.ts';
import { appliesToRole } from '../model/stand-rules.ts';
import { ROLES, type Role } from '../model/stay.ts';
import { capitalise } from '../model/words.ts';
import { listOf } from './wording.ts';

export const ROLE_NOUNS: Record<Role, string> = { arrival: 'arrivals', departure: 'departures', parking: 'parking' };

function either(names: readonly string[]): string {
  return listOf(names, undefined, 'or') || 'nothing';
}

/** `XY's arrivals away from pier B cost 10 min` */
export function describeStandRule(rule: StandRule): string {
  const { airline, size, aircraftType, origin, destination, tags } = rule.flights ?? {};
  const roles = ROLES.filter((role) => appliesToRole(rule, role)).map((role) => ROLE_NOUNS[role]);
  const what = listOf(roles) || 'no stays';
  const hasOneOwner = airline?.length === 1;
  const words = [
    hasOneOwner ? `${airline[0]}'${airline[0].endsWith('s') ? '' : 's'} ${what}` : capitalise(what),
    airline && !hasOneOwner && `of ${either(airline)}`,
    size && `with ${either(size)} aircraft`,
    aircraftType && `of type ${either(aircraftType)}`,
    origin && `from ${either(origin)}`,
    destination && `to ${either(destination)}`,
    tags && `tagged ${either(tags)}`,
    describePlace(rule),
    describeEffect(rule, what === ROLE_NOUNS.parking),
  ];
  return words.filter(Boolean).join(' ');
}

function describePlace({ on, unless }: StandRule): string {
  if (!unless?.length) return on ? `on ${either(on)}` : 'on any stand';
  return on ? `on ${either(on)}, except ${either(unless)},` : `away from ${either(unless)}`;
}

function describeEffect({ forbidden, cost, costPerPassenger }: StandRule, isSingular: boolean): string {
  if (forbidden) return `${isSingular ? 'is' : 'are'} forbidden`;
  const amounts = [cost && exactly(cost), costPerPassenger && `${exactly(costPerPassenger)} a passenger`];
  return `${isSingular ? 'costs' : 'cost'} ${amounts.filter(Boolean).join(' plus ') || 'nothing'}`;
}

function exactly(seconds: number): string {
  return seconds % 60 === 0 ? formatDuration(seconds) : `${seconds} s`;
}

/** Its own name, or else its sentence. */
export function nameStandRule(rule: StandRule): string {
  return rule.name || describeStandRule(rule);
}
