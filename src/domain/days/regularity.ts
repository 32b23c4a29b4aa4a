import { numbersOf } from '../model/flight-numbers.ts';
import type { Flight, Scenario } from '../model/scenario.ts';
import { standsByFlight } from '../plan/plan.ts';
import { lengthOfDay } from './dates.ts';
import { groundSpan, type PlannedDay } from './shared-stays.ts';

// Aircraft rotate, so an arrival leaves as another flight each day. What comes back is the movement.

export interface Regularity {
  /** Arrivals and departures that were also flown the day before. */
  repeated: number;
  /** Those of them that have the same stand. */
  onSameStand: number;
}

function movementsOf(flight: Flight): { arrival?: string; departure?: string } {
  const { arrival, departure } = numbersOf(flight);
  if (!arrival && !departure) return { arrival: `in ${flight.id}`, departure: `out ${flight.id}` };
  return { arrival: arrival && `in ${arrival}`, departure: departure && `out ${departure}` };
}

/** Of the movements on the day's own date. */
function standsByMovement({ scenario, plan }: PlannedDay): Map<string, string> {
  const stands = standsByFlight(plan ?? { assignments: [] });
  const length = lengthOfDay(scenario);
  const found = new Map<string, string>();
  for (const flight of scenario.day.flights) {
    const { first, last } = stands.get(flight.id) ?? {};
    const { arrival, departure } = movementsOf(flight);
    const { start, end } = groundSpan(scenario.airport, flight);
    if (arrival && first && start >= 0 && start < length) found.set(arrival, first);
    if (departure && last && end >= 0 && end < length) found.set(departure, last);
  }
  return found;
}

export function regularityOf(day: PlannedDay, dayBefore: PlannedDay): Regularity {
  const before = standsByMovement(dayBefore);
  const repeated = [...standsByMovement(day)].filter(([movement]) => before.has(movement));
  return {
    repeated: repeated.length,
    onSameStand: repeated.filter(([movement, stand]) => before.get(movement) === stand).length,
  };
}

/** By flight, the stands that its arrival and its departure had on another day. */
export type UsualStands = Map<string, { arrival?: string; departure?: string }>;

export function usualStands(scenario: Scenario, other: PlannedDay): UsualStands {
  const stands = standsByMovement(other);
  return new Map(
    scenario.day.flights.map((flight) => {
      const { arrival = '', departure = '' } = movementsOf(flight);
      return [flight.id, { arrival: stands.get(arrival), departure: stands.get(departure) }];
    }),
  );
}
