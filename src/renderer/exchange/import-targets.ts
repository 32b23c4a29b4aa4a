import type { ImportInto } from '../../domain/contract/exchange-calls.ts';
import type { Snapshot } from '../../domain/contract/state.ts';
import { call, openDayOf, useApp } from '../state/index.ts';
import type { Option } from '../ui/index.ts';

/** An empty day is waiting for its flights; one that has some is replaced only when the planner says so. */
export function defaultTarget(snapshot: Snapshot | null): ImportInto {
  if (snapshot?.day?.scenario.day.flights.length === 0) return { kind: 'day', dayId: snapshot.day.id };
  const airportId = snapshot?.day?.airportId ?? snapshot?.airport?.id;
  return airportId === undefined ? { kind: 'newAirport' } : { kind: 'newDay', airportId };
}

export function targetsIn(snapshot: Snapshot | null): Option<ImportInto>[] {
  const day = snapshot?.day;
  const updates: Option<ImportInto>[] = day
    ? [{ value: { kind: 'day', dayId: day.id }, label: `This day: ${day.scenario.name}` }]
    : [];
  const newDays = (snapshot?.airports ?? []).map(
    ({ id, name }): Option<ImportInto> => ({ value: { kind: 'newDay', airportId: id }, label: `A new day at ${name}` }),
  );
  return [...updates, ...newDays, { value: { kind: 'newAirport' }, label: 'A new airport, layout proposed' }];
}

export function isSameTarget(a: ImportInto, b: ImportInto): boolean {
  return a.kind === 'newDay' && b.kind === 'newDay' ? a.airportId === b.airportId : a.kind === b.kind;
}

export async function isSampleOpen(): Promise<boolean> {
  const name = openDayOf(useApp.getState())?.scenario.name;
  return (await call('listSamples', {}))?.some((sample) => sample.name === name) ?? false;
}
