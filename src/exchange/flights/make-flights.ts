import type { Remark, TypeReading } from '../../domain/contract/importing.ts';
import { withBlockTimes } from '../../domain/model/block-times.ts';
import type { Clock } from '../../domain/model/clock.ts';
import type { Airport, Flight, Scenario } from '../../domain/model/scenario.ts';
import { nameOrCount, plural } from '../../domain/model/words.ts';
import { tagReader } from '../cells/tags.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { memoised, tally } from '../tally.ts';
import { counterpartFinder } from './counterparts.ts';
import { SizeTable } from './sizes.ts';
import { applyTiming } from './timing-details.ts';
import { type Movement, sideOf, type Visit } from './visits.ts';

export interface ImportedFlight {
  flight: Flight;
  /** As the file names it; the empty text if it does not. */
  stand: string;
  isCancelled: boolean;
  /** False if the file gave neither a size nor a known aircraft type. */
  isSized: boolean;
}

interface Surroundings {
  airport: Airport;
  clock: Clock;
  /** The day that is brought up to date. What the planner has set on its flights stays, where the file is silent. */
  before?: Scenario;
}

const LONGEST_ID = 190;

/** The airport's flights for the visits, in time order and with ids of their own. */
export function makeFlights(
  visits: readonly Visit[],
  { airport, clock, before }: Surroundings,
  notes: Remark[],
): ImportedFlight[] {
  const sizes = new SizeTable(airport);
  const counterpartOf = counterpartFinder(before?.day.flights ?? []);
  const needsReader = memoised((mapped: MappedTable) => tagReader(mapped, 'needs', airport));
  const retimed: string[] = [];

  const flights = nameVisits(visits).map(({ visit, id }) => {
    const [arrival, departure] = [sideOf(visit, 'arrival'), sideOf(visit, 'departure')];
    const [{ mapped, row, time, isCancelled }] = visit.movements;
    const either = (read: (movement: Movement) => string): string => visit.movements.map(read).find(Boolean) ?? '';
    const names = { id, arrivalNumber: arrival?.flight?.name, departureNumber: departure?.flight?.name };
    const known = counterpartOf({ ...names, arrival: time });
    const aircraftType = either((movement) => movement.aircraftType);
    const sizeWord = either((movement) => movement.mapped.verbatim(movement.row, 'size'));
    const size = sizes.ofWord(sizeWord) ?? (aircraftType === '' ? known?.size : sizes.ofType(aircraftType));
    const needs = [...new Set(visit.movements.flatMap((movement) => needsReader(movement.mapped)(movement.row)))];
    const details = {
      ...names,
      size: size ?? sizes.usual,
      priority: known?.priority,
      needs: needs.length > 0 || mapped.has('needs') ? needs : known?.needs,
      airline: either((movement) => movement.airline),
      registration: either((movement) => movement.registration),
      aircraftType,
      origin: arrival?.airport,
      destination: departure?.airport,
    };
    const onTime = withBlockTimes(airport, details, { inBlock: arrival?.time, offBlock: departure?.time });
    const timing = mapped.text(row, 'timing');
    const flight = timing === '' ? onTime : applyTiming(timing, onTime, airport, clock);
    if (!flight) retimed.push(id);
    return {
      flight: flight ?? onTime,
      stand: either((movement) => movement.stand),
      isCancelled,
      isSized: size !== undefined,
    };
  });

  if (retimed.length > 0) {
    notes.push({
      text: `The timing details of ${nameOrCount('flight', retimed)} do not fit the block times and were not used.`,
    });
  }
  const untyped = flights.filter(({ flight, isSized }) => !isSized && flight.aircraftType === undefined).length;
  if (untyped > 0)
    notes.push({ text: `No aircraft type is given for ${plural(untyped, 'flight')}: taken as ${sizes.usual}.` });
  return flights;
}

/** Each aircraft type with its size: the unknown ones first, then the commonest. */
export function typeReadings(flights: readonly ImportedFlight[]): TypeReading[] {
  const examples = new Map(flights.map((imported) => [imported.flight.aircraftType, imported]));
  const readings = tally(flights.flatMap(({ flight }) => flight.aircraftType ?? [])).flatMap(([type, count]) => {
    const example = examples.get(type);
    return example ? [{ type, size: example.flight.size, flights: count, isAssumed: !example.isSized }] : [];
  });
  return readings.sort((a, b) => Number(b.isAssumed) - Number(a.isAssumed));
}

/** A name that is taken gets a number: `XY12 (2)`. */
function nameVisits(visits: readonly Visit[]): { visit: Visit; id: string }[] {
  const uses = new Map<string, number>();
  const unique = (name: string): string => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return use === 1 ? name : unique(`${name.slice(0, LONGEST_ID)} (${use})`);
  };
  return visits
    .map((visit) => ({ visit, time: visit.movements[0].time, name: nameOf(visit).slice(0, LONGEST_ID) }))
    .sort((a, b) => a.time - b.time || a.name.localeCompare(b.name, 'en'))
    .map(({ visit, name }) => ({ visit, id: unique(name) }));
}

/** The file's own name for a turn, else `XY12/13`, else the registration. */
function nameOf({ movements }: Visit): string {
  const [{ row, turnName, registration }] = movements;
  const [first, second] = movements.flatMap(({ flight }) => flight ?? []);
  if (turnName !== '' || !first) return turnName || registration || `Row ${row.number}`;
  if (!second || second.name === first.name) return first.name;
  const sharesAirline = first.airline !== undefined && first.airline === second.airline;
  return `${first.name}/${sharesAirline ? second.name.slice(first.airline?.length).trim() : second.name}`;
}
