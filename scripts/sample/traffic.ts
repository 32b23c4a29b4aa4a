import { withBlockTimes } from '../../src/domain/model/block-times.ts';
import { joinNumbers } from '../../src/domain/model/flight-numbers.ts';
import type { Airport, Flight } from '../../src/domain/model/scenario.ts';
import { delayFlight } from '../../src/domain/model/visit.ts';
import { Random } from '../../src/solver/random.ts';
import { BASED, type BasedFleet, type Fleet, HOME, VISITING, type VisitingFleet } from './fleets.ts';

const MINUTE = 60;
const HOUR = 3600;
const DAY = 24 * HOUR;
const LATE_SHARE = 0.04;
const FIRST_DEPARTURES = [5.75 * HOUR, 7.75 * HOUR] as const;
const LAST_ARRIVAL = 23.75 * HOUR;
const TURN_AT_FAR_END = 40 * MINUTE;

const random = new Random(7);
const lastNumbers = new Map<string, number>();
const registrations = new Set<string>();

interface Aircraft {
  fleet: Fleet;
  type: string;
  registration: string;
}

interface Leg {
  number: string;
  place: string;
  /** In-block or off-block here. */
  time: number;
}

/** Every aircraft on the ground on the Friday, the nights before and after included. */
export function fridayFlights(airport: Airport): Flight[] {
  const stays = [...BASED.flatMap(basedStays), ...VISITING.flatMap(visitingStays)];
  return stays
    .map(([aircraft, arrival, departure]) => {
      const flight = flightOf(airport, aircraft, arrival, departure);
      // A few aircraft left their last airport late.
      const isLate = arrival.time > 0 && random.chance(LATE_SHARE);
      return isLate ? delayFlight(airport, flight, Math.round(between(15, 45)) * MINUTE) : flight;
    })
    .sort((a, b) => a.arrival - b.arrival);
}

type Stay = [aircraft: Aircraft, arrival: Leg, departure: Leg];

/** Each aircraft flies another's trips on the days before and after, as airlines rotate them. */
function basedStays(fleet: BasedFleet): Stay[] {
  const lines = spread(fleet.aircraft, ...FIRST_DEPARTURES).map((start) => tripsFrom(fleet, start));
  return lines.flatMap((trips, i) => {
    const aircraft = aircraftOf(fleet);
    const other = lines[(i + 1) % lines.length];
    const lastNight = other[other.length - 1].back;
    const arrivals = [{ ...lastNight, time: lastNight.time - DAY }, ...trips.map(({ back }) => back)];
    const departures = [...trips.map(({ out }) => out), { ...other[0].out, time: other[0].out.time + DAY }];
    return arrivals.map((arrival, stay): Stay => [aircraft, arrival, departures[stay]]);
  });
}

/** Out and back, for as long as one more trip ends before midnight. */
function tripsFrom(fleet: Fleet, start: number): { out: Leg; back: Leg }[] {
  const trips: { out: Leg; back: Leg }[] = [];
  for (let time = start; ; ) {
    const backAt = (minutes: number): number => time + 2 * minutes * MINUTE + TURN_AT_FAR_END;
    const inReach = Object.entries(fleet.routes).filter(([, minutes]) => backAt(minutes) <= LAST_ARRIVAL);
    if (inReach.length === 0) return trips;
    const [place, minutes] = pick(inReach);
    const [out, back] = nextNumbers(fleet);
    trips.push({ out: { number: out, place, time }, back: { number: back, place, time: backAt(minutes) } });
    time = backAt(minutes) + turnOf(fleet);
  }
}

function visitingStays(fleet: VisitingFleet): Stay[] {
  const times = fleet.waves.flatMap(([hour, minutes, count]) =>
    spread(count, hour * HOUR - minutes * MINUTE, hour * HOUR + minutes * MINUTE),
  );
  return times.map((time) => {
    const [place, [inbound, outbound]] = [pick(Object.keys(fleet.routes)), nextNumbers(fleet)];
    return [
      aircraftOf(fleet),
      { number: inbound, place, time },
      { number: outbound, place, time: time + turnOf(fleet) },
    ];
  });
}

function flightOf(airport: Airport, { fleet, type, registration }: Aircraft, arrival: Leg, departure: Leg): Flight {
  const seats = fleet.types[type];
  const passengers = (): number => Math.round(seats * between(0.65, 0.98));
  const load =
    seats === 0
      ? { needs: ['cargo'], tags: ['cargo'] }
      : {
          needs: [fleet.routes === HOME ? 'domestic' : 'international'],
          arrivalPassengers: passengers(),
          departurePassengers: passengers(),
        };
  const details = {
    id: joinNumbers({ arrival: arrival.number, departure: departure.number }) ?? registration,
    size: fleet.size,
    ...load,
    airline: fleet.airline,
    arrivalNumber: arrival.number,
    departureNumber: departure.number,
    registration,
    aircraftType: type,
    origin: arrival.place,
    destination: departure.place,
  };
  return withBlockTimes(airport, details, { inBlock: arrival.time, offBlock: departure.time });
}

function aircraftOf(fleet: Fleet): Aircraft {
  const registration = `${fleet.code}-${[0, 1, 2].map(() => pick([...'ABCDEFGHJKLMNPRSTUVW'])).join('')}`;
  if (registrations.has(registration)) return aircraftOf(fleet);
  registrations.add(registration);
  return { fleet, type: pick(Object.keys(fleet.types)), registration };
}

/** For the two flights of a return trip. */
function nextNumbers({ code }: Fleet): [string, string] {
  const number = (lastNumbers.get(code) ?? 100) + 2;
  lastNumbers.set(code, number);
  return [`${code}${number}`, `${code}${number + 1}`];
}

function turnOf({ turn }: Fleet): number {
  return onTheTimetable(between(...turn) * MINUTE);
}

function spread(count: number, from: number, to: number): number[] {
  return Array.from({ length: count }, (_, i) => onTheTimetable(from + ((to - from) * (i + between(0, 1))) / count));
}

function onTheTimetable(seconds: number): number {
  return Math.round(seconds / (5 * MINUTE)) * 5 * MINUTE;
}

function between(low: number, high: number): number {
  return low + (high - low) * random.fraction();
}

function pick<Item>(items: readonly Item[]): Item {
  return items[random.below(items.length)];
}
