import { shiftBetween } from '../days/dates.ts';
import { groundSpan } from '../days/shared-stays.ts';
import { findTask } from '../model/find-task.ts';
import { designatorOf, numbersOf } from '../model/flight-numbers.ts';
import { isSame } from '../model/is-same.ts';
import type { Flight } from '../model/scenario.ts';
import { isStandsOnly } from '../model/stay.ts';
import { partsOf, type Schedule } from '../plan/schedule.ts';
import { flightLabel } from '../reports/names.ts';

export interface Difference {
  what: string;
  /** Empty where there was, or is, nothing. */
  was: string;
  now: string;
}

export interface FlightChange {
  /** The flight's id: in the later plan, if that has it. */
  flight: string;
  label: string;
  airline: string;
  kind: 'Added' | 'Cancelled' | 'Removed' | 'Changed';
  /** When it comes on stand, in the later plan's seconds. */
  at: number;
  differences: Difference[];
}

export const NO_AIRLINE = 'No airline';
/** Of a flight that comes or goes, a handler needs only these. */
const OUTLINE = new Set(['Stand', 'In-block', 'Off-block']);

/** What a handler who holds the one plan must be told to have the other, in order of time and in whole minutes. */
export function changesBetween(before: Schedule, after: Schedule): FlightChange[] {
  const shift = shiftBetween(before.scenario, after.scenario);
  const ids = new Set(after.scenario.day.flights.map(({ id }) => id));
  const old = new Map(before.scenario.day.flights.map((flight) => [flight.id, flight]));
  // A flight that was only given another id still has its numbers.
  const renamed = new Map(
    [...old.values()].filter(({ id }) => !ids.has(id)).map((flight) => [flightLabel(flight), flight]),
  );
  const changes: FlightChange[] = [];

  for (const flight of after.scenario.day.flights) {
    const candidate = old.get(flight.id) ?? renamed.get(flightLabel(flight));
    const was = candidate && old.delete(candidate.id) ? candidate : undefined;
    // Writing out clock times is slow, and most flights have not changed.
    if (was && isSame(placeOf(before, was), placeOf(after, flight))) continue;
    const differences = differencesOf(was && factsOf(before, was), factsOf(after, flight));
    if (differences.length > 0 || !was)
      changes.push({ ...headingOf(after, flight, 0), kind: was ? 'Changed' : 'Added', differences });
  }
  const cancelled = new Set(after.scenario.day.cancelled.map(({ id }) => id));
  for (const flight of old.values()) {
    const differences = differencesOf(factsOf(before, flight), undefined);
    changes.push({
      ...headingOf(before, flight, shift),
      kind: cancelled.has(flight.id) ? 'Cancelled' : 'Removed',
      differences,
    });
  }
  return changes.sort((a, b) => a.at - b.at);
}

function placeOf({ byFlight }: Schedule, flight: Flight): unknown {
  return [flight, byFlight.get(flight.id)?.map(({ resource, start, end }) => [resource.id, start, end])];
}

function headingOf({ byFlight }: Schedule, flight: Flight, shift: number): Omit<FlightChange, 'kind' | 'differences'> {
  const { arrival, departure } = numbersOf(flight);
  const airline = flight.airline || designatorOf(departure ?? arrival ?? '') || NO_AIRLINE;
  const at = (partsOf(byFlight.get(flight.id) ?? [])[0]?.start ?? flight.arrival) + shift;
  return { flight: flight.id, label: flightLabel(flight), airline, at };
}

type Facts = Record<string, string | undefined>;

function differencesOf(was: Facts | undefined, now: Facts | undefined): Difference[] {
  return Object.keys({ ...was, ...now })
    .filter((what) => (was && now) || OUTLINE.has(what))
    .map((what) => ({ what, was: was?.[what] ?? '', now: now?.[what] ?? '' }))
    .filter((difference) => difference.was !== difference.now);
}

function factsOf({ scenario, byFlight, clock }: Schedule, flight: Flight): Facts {
  const visit = byFlight.get(flight.id) ?? [];
  const parts = partsOf(visit);
  const stay = parts.length > 0 ? { start: parts[0].start, end: parts[parts.length - 1].end } : undefined;
  const scheduled = groundSpan(scenario.airport, flight);
  const leaves = isStandsOnly(scenario.rules) ? scheduled.end : (findTask(visit, 'taxiOut')?.start ?? stay?.end);
  return {
    Stand: parts.map(({ resource }) => resource.id).join(' › ') || 'no stand',
    'In-block': clock.format(stay?.start ?? scheduled.start),
    'Off-block': clock.format(leaves ?? scheduled.end),
    Tows: parts
      .slice(0, -1)
      .map(({ end }) => clock.format(end))
      .join(' and '),
    Flight: flightLabel(flight),
    Type: flight.aircraftType ?? flight.size,
    Registration: flight.registration,
    From: flight.origin,
    To: flight.destination,
  };
}

/** `stand B4 (was B2); off-block 10:20 (was 10:05)`, or `Cancelled: stand B2; in-block 09:10` */
export function describeFlightChange({ kind, differences }: FlightChange): string {
  const phrases = differences.map(({ what, was, now }) => {
    const value = kind === 'Changed' ? `${now || 'none'} (was ${was || 'none'})` : was || now;
    return `${what.toLowerCase()} ${value}`;
  });
  return `${kind === 'Changed' ? '' : `${kind}: `}${phrases.join('; ')}`;
}

/** In alphabetical order. */
export function byAirline(changes: readonly FlightChange[]): [airline: string, changes: FlightChange[]][] {
  return [...Map.groupBy(changes, ({ airline }) => airline)].sort(([a], [b]) => a.localeCompare(b, 'en'));
}

/** For a message or a mail. */
export function changesAsText(title: string, changes: readonly FlightChange[]): string {
  const sections = byAirline(changes).map(([airline, own]) =>
    [airline, ...own.map((change) => `  ${change.label}  ${describeFlightChange(change)}`)].join('\n'),
  );
  return `${[title, ...(sections.length > 0 ? sections : ['No changes.'])].join('\n\n')}\n`;
}
