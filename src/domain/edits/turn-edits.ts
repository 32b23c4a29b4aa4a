import { knownDelay, tidyFlight } from '../model/block-times.ts';
import { type FlightNumbers, joinNumbers, numbersOf } from '../model/flight-numbers.ts';
import type { Airport, Flight, Scenario } from '../model/scenario.ts';
import { sizeOf } from '../model/visit.ts';
import { flightLabel } from '../reports/names.ts';
import type { Edit } from './edits.ts';
import { flightIdsOf, freeId, type Stay, stayOf, withStay } from './flight-edits.ts';
import type { Move } from './stay-moves.ts';

// Which arrival turns into which departure.

/** A move, and the flights that it leaves. */
export interface Relinking extends Move {
  flights: Flight[];
}

type Half = 'arrival' | 'departure';

const FIELDS = {
  arrival: ['arrivalNumber', 'origin', 'arrivalPassengers', 'arrivalNeeds'],
  departure: ['departureNumber', 'destination', 'departurePassengers', 'departureNeeds'],
} as const;
const DEPARTURE_TASKS = ['taxiOut', 'takeoff'] as const;

/** A stay with no tasks but the stand's has both halves, unless its details describe only the other one. */
export function hasHalf(flight: Flight, half: Half): boolean {
  const { first, last } = flight;
  if (first !== 'gate' || last !== 'gate') return (half === 'arrival' ? first : last) !== 'gate';
  const describes = (which: Half): boolean => FIELDS[which].some((field) => flight[field] !== undefined);
  return describes(half) || !describes(half === 'arrival' ? 'departure' : 'arrival');
}

/** With its numbers written out, since its id will not go on spelling them. A turn with one number has it both ways. */
function numbered(flight: Flight): Flight {
  const { arrival, departure } = numbersOf(flight);
  const isThrough = !flight.arrivalNumber && hasHalf(flight, 'departure');
  return { ...flight, arrivalNumber: arrival, departureNumber: departure ?? (isThrough ? arrival : undefined) };
}

function without(flight: Flight, half: Half): Flight {
  return { ...flight, ...Object.fromEntries(FIELDS[half].map((field) => [field, undefined])) };
}

function scheduled(airport: Airport, flight: Flight, stay: Stay, delay: number): Flight {
  const untimed = { ...flight, due: undefined, durations: { ...flight.durations, gate: undefined } };
  return withStay(airport, tidyFlight(untimed), stay, delay);
}

function timesOf(airport: Airport, flight: Flight): Stay {
  return stayOf(airport, flight) ?? { inBlock: flight.arrival, offBlock: flight.arrival };
}

/** One half alone, on stand for its size's time around a tow, or for half the turn if that is less. */
function halfOf(airport: Airport, flight: Flight, half: Half): Flight {
  const { inBlock, offBlock } = timesOf(airport, flight);
  const { towing, durations } = sizeOf(airport, flight);
  const usual = (half === 'arrival' ? towing?.afterArrival : towing?.beforeDeparture) || durations.gate;
  const length = Math.max(1, Math.min(usual, Math.floor((offBlock - inBlock) / 120) * 60));
  if (half === 'departure') {
    const departure: Flight = { ...without(numbered(flight), 'arrival'), first: 'gate' };
    return scheduled(airport, departure, { inBlock: offBlock - length, offBlock }, 0);
  }
  const arrival: Flight = { ...without(numbered(flight), 'departure'), last: 'gate' };
  return scheduled(airport, arrival, { inBlock, offBlock: inBlock + length }, knownDelay(airport, flight));
}

/** The first flight's aircraft and arrival, with the second's departure. */
function turnOf(airport: Airport, arriving: Flight, leaving: Flight): Flight {
  const [arrival, departure] = [numbered(arriving), numbered(leaving)];
  const needs = (arrival.needs ?? []).filter((need) => departure.needs?.includes(need));
  const own = (flight: Flight, half: Half): string[] =>
    [...new Set([...(flight.needs ?? []), ...(flight[`${half}Needs`] ?? [])])].filter((need) => !needs.includes(need));
  const perTask = (field: 'durations' | 'release' | 'latest'): Flight['latest'] => ({
    ...arrival[field],
    ...Object.fromEntries(DEPARTURE_TASKS.map((task) => [task, departure[field]?.[task]])),
  });
  const turn: Flight = {
    ...arrival,
    ...Object.fromEntries(FIELDS.departure.map((field) => [field, departure[field]])),
    last: departure.last,
    durations: perTask('durations'),
    release: perTask('release'),
    latest: perTask('latest'),
    needs,
    arrivalNeeds: own(arrival, 'arrival'),
    departureNeeds: own(departure, 'departure'),
    airline: arrival.airline ?? departure.airline,
  };
  const stay = { inBlock: timesOf(airport, arriving).inBlock, offBlock: timesOf(airport, leaving).offBlock };
  return scheduled(airport, turn, stay, knownDelay(airport, arriving));
}

/** Gives each flight, which still has the id of the one that it came from, an id of its own. */
function namer(scenario: Scenario): (flight: Flight, source: Flight, isNew?: boolean) => Flight {
  const taken = flightIdsOf(scenario);
  return (flight, source, isNew = false) => {
    const numbers: FlightNumbers = { arrival: flight.arrivalNumber, departure: flight.departureNumber };
    // An id that is a file's key for the record stays. One that spelt the old numbers spells the new ones.
    const wanted = (flightLabel(source) === source.id && joinNumbers(numbers)) || source.id;
    const id = !isNew && wanted === source.id ? wanted : freeId(taken, wanted);
    taken.add(id);
    return { ...flight, id };
  };
}

/** Pins on a departure and on tows were made for a stay that is no more. */
function unpinDepartures(flights: readonly Flight[]): Edit[] {
  const ids = flights.map(({ id }) => id);
  return [
    { kind: 'unpin', tasks: ids.flatMap((flight) => DEPARTURE_TASKS.map((task) => ({ flight, task }))) },
    { kind: 'unpinTows', ids },
  ];
}

export function canSplit(airport: Airport, flight: Flight): boolean {
  return stayOf(airport, flight) !== undefined && hasHalf(flight, 'arrival') && hasHalf(flight, 'departure');
}

/** An arrival that is towed away, and a departure that is towed in. */
export function splitTurn(scenario: Scenario, flight: Flight): Relinking {
  const name = namer(scenario);
  const arrival = name(halfOf(scenario.airport, flight, 'arrival'), flight);
  const departure = name(halfOf(scenario.airport, flight, 'departure'), flight, true);
  return {
    label: `Split ${flightLabel(flight)}`,
    flights: [arrival, departure],
    edits: [
      ...unpinDepartures([flight]),
      { kind: 'updateFlight', id: flight.id, flight: arrival },
      { kind: 'addFlights', flights: [departure] },
    ],
  };
}

/** Whether the first flight's aircraft is there in time to fly the second's departure. */
export function canRelink(airport: Airport, arriving: Flight, leaving: Flight): boolean {
  const [there, gone] = [stayOf(airport, arriving), stayOf(airport, leaving)];
  if (arriving === leaving || !there || !gone || gone.offBlock <= there.inBlock) return false;
  return hasHalf(arriving, 'arrival') && hasHalf(leaving, 'departure');
}

/**
 * The first flight's aircraft flies the second's departure. The halves that this leaves over make a turn if they can,
 * and otherwise stand alone. With none left over, it joins two halves.
 */
export function relink(scenario: Scenario, arriving: Flight, leaving: Flight): Relinking {
  const { airport } = scenario;
  const name = namer(scenario);
  const isSwap = canRelink(airport, leaving, arriving);
  const isAbsorbed = !hasHalf(leaving, 'arrival');
  const note = [...new Set([arriving.note, isAbsorbed && leaving.note])].filter(Boolean).join('; ').slice(0, 500);
  const tags = [...new Set([...(arriving.tags ?? []), ...((isAbsorbed && leaving.tags) || [])])];
  const turn = name(turnOf(airport, { ...arriving, note, tags }, leaving), arriving);
  const other = isAbsorbed
    ? undefined
    : name(isSwap ? turnOf(airport, leaving, arriving) : halfOf(airport, leaving, 'arrival'), leaving);
  const isLeftOver = !isSwap && hasHalf(arriving, 'departure');
  const added = isLeftOver ? [name(halfOf(airport, arriving, 'departure'), arriving, true)] : [];
  const [from, to] = [numberOf(arriving, 'arrival'), numberOf(leaving, 'departure')];
  return {
    label: other || isLeftOver ? `Relink ${from} to ${to}` : `Join ${from} and ${to}`,
    flights: [turn, ...(other ? [other] : []), ...added],
    edits: [
      ...unpinDepartures([arriving, leaving]),
      { kind: 'updateFlight', id: arriving.id, flight: turn },
      other ? { kind: 'updateFlight', id: leaving.id, flight: other } : { kind: 'removeFlights', ids: [leaving.id] },
      { kind: 'addFlights', flights: added },
    ],
  };
}

/** What one half is called. */
export function numberOf(flight: Flight, half: Half): string {
  return numbered(flight)[`${half}Number`] ?? flight.id;
}
