import type { Field, Shape } from '../../domain/contract/import-fields.ts';
import type { Side } from '../cells/words.ts';
import { sideNamedBy } from '../columns/header-meaning.ts';
import { type MappedTable, TIME_FIELDS } from '../columns/mapped-table.ts';
import type { Table } from '../files/table.ts';

/** What a row may stand for, given its columns. Where nothing tells it is `movements`, and the direction is then asked for. */
export function rivalShapes(mapped: MappedTable): Shape[] {
  if (!mapped.has(...TIME_FIELDS)) return ['skip'];
  if (mapped.has('timing')) return ['turns'];
  const hasBothTimes = mapped.has('arrivalTime') && mapped.has('departureTime');
  const hasRoute = mapped.has('origin') && mapped.has('destination');
  const pair = mapped.tellingPair();
  if (mapped.has('direction') || (pair && (!hasBothTimes || pair.includes('arrivalTime')))) return ['movements'];
  if (hasBothTimes && mapped.has('arrivalFlight', 'departureFlight')) return ['turns'];
  if (hasBothTimes) return hasRoute ? ['turns', 'legs'] : ['turns', 'departures', 'arrivals'];
  if (hasRoute) return ['legs'];
  // "Time" beside "Arrival" may be the departure's.
  if (mapped.has('time') && mapped.has('arrivalTime', 'departureTime')) return ['departures', 'arrivals'];
  const side =
    onlyOneOf(mapped, 'arrivalTime', 'departureTime') ??
    onlyOneOf(mapped, 'arrivalFlight', 'departureFlight') ??
    sideImplied(mapped);
  return [side ? `${side}s` : 'movements'];
}

/** By its title, by which end of the route it gives, or by its name. */
export function sideImplied(mapped: MappedTable): Side | undefined {
  return (
    sideNamedBy(mapped.table.titles.slice(-1)) ?? onlyOneOf(mapped, 'origin', 'destination') ?? sideNamed(mapped.table)
  );
}

export function sideNamed({ titles, sheet = '', file }: Table): Side | undefined {
  return sideNamedBy(titles) ?? sideNamedBy([sheet]) ?? sideNamedBy([file.replace(/.*[/\\]/, '')]);
}

function onlyOneOf(mapped: MappedTable, arrival: Field, departure: Field): Side | undefined {
  if (mapped.has(arrival) === mapped.has(departure)) return undefined;
  return mapped.has(arrival) ? 'arrival' : 'departure';
}
