import { flightIdsOf, offBlockAfter, stayOf } from '../../domain/edits/flight-edits.ts';
import { Clock } from '../../domain/model/clock.ts';
import type { Airport, Flight, Scenario } from '../../domain/model/scenario.ts';
import { clockTime, type Format, optional, Refusal, unusedName, wholeNumber } from '../ui/index.ts';

/** The free-text fields, in the order that the table and the dialog show them. */
export const DETAILS = [
  { field: 'airline', title: 'Airline', width: 92 },
  { field: 'arrivalNumber', title: 'Arrives as', width: 88 },
  { field: 'origin', title: 'From', width: 60 },
  { field: 'departureNumber', title: 'Departs as', width: 92 },
  { field: 'destination', title: 'To', width: 60 },
  { field: 'aircraftType', title: 'Type', width: 64 },
  { field: 'registration', title: 'Registration', width: 100 },
] as const;

/** The lists of tags beside `needs`. */
export const TAG_LISTS = [
  { field: 'arrivalNeeds', title: 'Arrival needs', hint: 'For the stand that it arrives on, such as customs.' },
  { field: 'departureNeeds', title: 'Departure needs', hint: 'For the stand that it leaves from.' },
  { field: 'tags', title: 'Tags', hint: 'For stand rules to select by: cargo, charter, a handler.' },
] as const;

export const PASSENGERS = [
  { field: 'arrivalPassengers', title: 'Passengers in' },
  { field: 'departurePassengers', title: 'Passengers out' },
] as const;
export const passengerCount = optional(wholeNumber({ max: 100_000 }));

export const LONGEST_DELAY = 48 * 3600;
export const NO_SIZES = 'Add an aircraft size to the layout first.';
export const NEEDS_HINT = 'Tags that its gate must offer, with commas between them.';
export const PRIORITY_HINT = 'Each late minute counts this many times.';

export function flightName(scenario: Scenario, own?: string): Format<string> {
  return unusedName((name) => name !== own && flightIdsOf(scenario).has(name));
}

/** An off-block time, which comes after the in-block if there is one. */
export function offBlockTime(clock: Clock, inBlock: number | undefined): Format<number> {
  const { write, read } = clockTime(clock);
  return {
    write,
    read(text) {
      const time = read(text);
      if (time instanceof Refusal || inBlock === undefined) return time;
      const refusal = new Refusal(`Off-block must be after ${write(inBlock)}; add +1 for the next day`);
      return offBlockAfter(clock, inBlock, time) ?? refusal;
    },
  };
}

/** A departure's tow follows it, so its off-block may be any time. */
export function offBlockFormatOf(scenario: Scenario, flight: Flight): Format<number> {
  const isTowedIn = flight.first === 'gate' && flight.last !== 'gate';
  return offBlockTime(Clock.of(scenario), isTowedIn ? undefined : stayOf(scenario.airport, flight)?.inBlock);
}

export function sizeOptions({ sizes }: Airport): { value: string; label: string }[] {
  return sizes.map(({ id }) => ({ value: id, label: id }));
}

/** The size of the latest flight, or else the middle one. */
export function likeliestSize({ airport, day }: Scenario): string {
  return day.flights.at(-1)?.size ?? airport.sizes[Math.floor(airport.sizes.length / 2)]?.id ?? '';
}
