import { Clock } from '../model/clock.ts';
import type { Flight, Scenario } from '../model/scenario.ts';

const DAY_MS = 86_400_000;

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** In seconds: 23 or 25 hours where the clocks change. */
export function lengthOfDay({ airport, day }: Scenario): number {
  const next = new Clock(addDays(day.date, 1), airport.timeZone);
  return new Clock(day.date, airport.timeZone).fromEpochMs(next.toEpochMs(0));
}

/** What to add to a time of one day to give the same moment in the other's seconds. */
export function shiftBetween(from: Scenario, to: Scenario): number {
  return Clock.of(to).fromEpochMs(Clock.of(from).toEpochMs(0));
}

export function shiftFlight(flight: Flight, seconds: number): Flight {
  const shifted = { ...flight, arrival: flight.arrival + seconds };
  for (const field of ['release', 'due', 'latest'] as const) {
    const times = Object.entries(flight[field] ?? {}).filter(([, time]) => time !== undefined);
    if (flight[field]) shifted[field] = Object.fromEntries(times.map(([task, time]) => [task, time + seconds]));
  }
  return shifted;
}

/** For a pin, a tow or an assignment. */
export function shiftStart<Item extends { start?: number }>(item: Item, seconds: number): Item {
  return item.start === undefined ? item : { ...item, start: item.start + seconds };
}
