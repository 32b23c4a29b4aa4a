import { stayOf } from '../edits/flight-edits.ts';
import { Clock } from '../model/clock.ts';
import { numbersOf } from '../model/flight-numbers.ts';
import type { Flight, Scenario } from '../model/scenario.ts';
import { listOf } from './wording.ts';

/** A flight number under which more than one aircraft arrives, or departs, on one date. It breaks no rule. */
export interface RepeatedNumber {
  flights: string[];
  at: number;
  message: string;
}

const VERBS = { arrival: 'arrives', departure: 'departs' };

export function repeatedNumbers(scenario: Scenario): RepeatedNumber[] {
  const clock = Clock.of(scenario);
  return (['arrival', 'departure'] as const).flatMap((half) => {
    const timeOf = (flight: Flight): number =>
      stayOf(scenario.airport, flight)?.[half === 'arrival' ? 'inBlock' : 'offBlock'] ?? flight.arrival;
    // XY 012 is XY12.
    const numberOf = (flight: Flight): string =>
      (numbersOf(flight)[half] ?? '').toUpperCase().replace(/\s|(?<=^\w\w[A-Z]?\s?)0+(?=\d)/g, '');
    return repeatsBy(scenario.day.flights.filter(numberOf), numberOf)
      .flatMap((flights) => repeatsBy(flights, (flight) => clock.toLocal(timeOf(flight)).toISODate()))
      .map((flights) => {
        const times = flights.map(timeOf).sort((a, b) => a - b);
        const often = flights.length === 2 ? 'twice' : `${flights.length} times`;
        const when = listOf(times.map((time) => clock.format(time)));
        const message = `${numbersOf(flights[0])[half]} ${VERBS[half]} ${often}, at ${when}`;
        return { flights: flights.map(({ id }) => id), at: times[0], message };
      });
  });
}

function repeatsBy(flights: readonly Flight[], keyOf: (flight: Flight) => unknown): Flight[][] {
  return [...Map.groupBy(flights, keyOf).values()].filter(({ length }) => length > 1);
}
