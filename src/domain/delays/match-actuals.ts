import { Clock } from '../model/clock.ts';
import { numbersOf } from '../model/flight-numbers.ts';
import type { Flight, Scenario } from '../model/scenario.ts';
import { squash } from '../model/squash.ts';
import type { Direction } from './delays.ts';
import { expectedBlocks } from './expected-blocks.ts';
import type { ActualMovement, ActualVisit } from './history.ts';
import type { ActualTimes } from './replay.ts';

/** A movement scheduled further than this from a flight's own is that of another day, or another leg. */
const FARTHEST_APART = 4 * 3600;

/** The real block times of a day's flights. Each half is found by its number, id or registration, nearest in time. */
export function matchActuals(scenario: Scenario, visits: readonly ActualVisit[]): ActualTimes[] {
  const { airport, day } = scenario;
  const clock = Clock.of(scenario);
  const midnights = new Map<string, number>();
  const midnightOf = (date: string): number => {
    if (!midnights.has(date)) midnights.set(date, clock.fromEpochMs(new Clock(date, airport.timeZone).toEpochMs(0)));
    return midnights.get(date) ?? 0;
  };
  const finderFor = (direction: Direction) => {
    const named = visits.flatMap((visit) => {
      const movement = visit[direction];
      return movement ? namesOf(movement.flight, visit).map((name) => ({ name, movement })) : [];
    });
    const byName = Map.groupBy(named, ({ name }) => name);
    return (flight: Flight, expected: number | undefined): number | undefined => {
      if (expected === undefined) return undefined;
      const distance = ({ date, scheduled }: ActualMovement): number =>
        Math.abs(midnightOf(date) + scheduled - expected);
      for (const name of namesOf(numbersOf(flight)[direction], flight)) {
        const [nearest] = (byName.get(name) ?? [])
          .map(({ movement }) => movement)
          .sort((a, b) => distance(a) - distance(b));
        if (!nearest || distance(nearest) > FARTHEST_APART) continue;
        return nearest.actual === undefined ? undefined : midnightOf(nearest.date) + nearest.actual;
      }
      return undefined;
    };
  };
  const [arrivalOf, departureOf] = [finderFor('arrival'), finderFor('departure')];
  return day.flights.flatMap((flight) => {
    const expected = expectedBlocks(airport, flight);
    const [inBlock, offBlock] = [arrivalOf(flight, expected.inBlock), departureOf(flight, expected.offBlock)];
    return (inBlock ?? offBlock) === undefined ? [] : [{ flight: flight.id, inBlock, offBlock }];
  });
}

/** The surest first. */
function namesOf(number: string | undefined, { id, registration }: { id: string; registration?: string }): string[] {
  const names = { number: number && squash(number), id, aircraft: registration && squash(registration) };
  return Object.entries(names).flatMap(([kind, name]) => (name ? [`${kind} ${name}`] : []));
}
