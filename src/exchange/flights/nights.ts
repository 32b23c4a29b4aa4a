import type { LocalDays } from './local-days.ts';
import { sightingsOf } from './sightings.ts';
import { gateDurationIn } from './timing-details.ts';
import type { Movement, Visit } from './visits.ts';

const HOUR = 3600;
/** Until then an arrival still belongs to the evening before. */
export const SMALL_HOURS_END = 4 * HOUR;
const MORNING_END = 10 * HOUR;
const EVENING_START = 18 * HOUR;
/** The hour until which an aircraft with no known departure keeps its stand. */
export const NIGHT_ENDS_AT = 6;
/** A departure just after midnight has been there since before it. */
const SHORTEST_HOLD = 1.5 * HOUR;

/** What the files can be trusted to list. Days are counted from the chosen date. */
export interface Coverage {
  firstDay: number;
  lastDay: number;
  /** Arrivals and departures both, so that a missing half lies beyond the files' dates. */
  isBothWays: boolean;
}

/**
 * Keeps an aircraft on the ground where the files give only its arrival or only its departure: through the night if it
 * comes in the evening or leaves in the morning, and at any hour if its other half would lie beyond the files' dates.
 */
export function holdThroughNights(visits: readonly Visit[], coverage: Coverage, days: LocalDays): Visit[] {
  const sightings = sightingsOf(visits);

  function untilMorning(arrival: Movement): number | undefined {
    const [day, hour] = [days.dayOf(arrival.time), days.sinceMidnight(arrival.time)];
    const isLeftOver = coverage.isBothWays && day >= coverage.lastDay;
    const isTonight = hour < SMALL_HOURS_END && !(isLeftOver && day === coverage.lastDay);
    if (!isLeftOver && !isTonight && hour < EVENING_START) return undefined;
    const until = days.at(isTonight ? day : day + 1, NIGHT_ENDS_AT);
    return (sightings.next(arrival)?.time ?? Infinity) > until ? until : undefined;
  }

  function sinceNight(departure: Movement): number | undefined {
    const day = days.dayOf(departure.time);
    const isLeftOver = coverage.isBothWays && day <= coverage.firstDay;
    if (!isLeftOver && days.sinceMidnight(departure.time) >= MORNING_END) return undefined;
    const since = Math.min(days.startOf(day), departure.time - SHORTEST_HOLD);
    return (sightings.previous(departure)?.time ?? -Infinity) < since ? since : undefined;
  }

  return visits.map((visit) => {
    const [movement, other] = visit.movements;
    if (other) return visit;
    if (movement.mapped.has('timing')) return heldAsExported(visit, movement);
    return movement.side === 'arrival'
      ? { ...visit, until: untilMorning(movement) }
      : { ...visit, since: sinceNight(movement) };
  });
}

/** Apron's own sheets say how long each flight stays. */
function heldAsExported(visit: Visit, { mapped, row, side, time }: Movement): Visit {
  const held = gateDurationIn(mapped.text(row, 'timing'));
  if (held === undefined) return visit;
  return side === 'arrival' ? { ...visit, until: time + held } : { ...visit, since: time - held };
}

/** The first and the last day on which the aircraft is on the ground. */
export function daysTouched({ movements, since, until }: Visit, days: LocalDays): { first: number; last: number } {
  return {
    first: days.dayOf(since ?? movements[0].time),
    last: days.dayOf(until ?? movements[movements.length - 1].time),
  };
}
