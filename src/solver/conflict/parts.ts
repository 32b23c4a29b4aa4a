import { formatDuration } from '../../domain/model/clock.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { tasksOf } from '../../domain/model/visit.ts';
import type { Conflict } from '../../domain/plan/plan.ts';
import { describeClosure, describePin, listOf } from '../../domain/reports/wording.ts';

const MOST_NAMED = 12;

/** The scenario with only these flights, pins and closures. Leaving any out only makes a day easier. */
export function restrictTo(scenario: Scenario, parts: Partial<Omit<Conflict, 'message'>>): Scenario {
  const { day } = scenario;
  const kept = new Set(parts.flights ?? day.flights.map(({ id }) => id));
  return {
    ...scenario,
    day: { ...day, flights: day.flights.filter(({ id }) => kept.has(id)), closures: parts.closures ?? day.closures },
    pins: (parts.pins ?? scenario.pins).filter(({ flight }) => kept.has(flight)),
  };
}

/** Names everything in a scenario that is proved to have no plan. */
export function asConflict(clash: Scenario, blamesCirclingLimit: boolean): Conflict {
  const { flights, closures } = clash.day;
  return {
    flights: flights.map(({ id }) => id),
    pins: clash.pins,
    closures,
    message: describeClash(clash, blamesCirclingLimit),
  };
}

export function describeClash(clash: Scenario, blamesCirclingLimit: boolean): string {
  const { pins, day, rules } = clash;
  const arrivals = day.flights.filter((flight) => tasksOf(flight)[0] === 'landing').map(({ id }) => id);
  const limit =
    blamesCirclingLimit && rules.circlingLimit !== null && arrivals.length > 0 ? rules.circlingLimit : undefined;
  const landing = limit === undefined ? [] : [`land within the circling limit of ${formatDuration(limit)}`];
  if (pins.length + day.closures.length === 0) {
    return `${listOf(arrivals, MOST_NAMED)} cannot ${arrivals.length > 1 ? 'all ' : ''}${landing[0] ?? 'be planned'}.`;
  }
  const demands = [
    ...pins.map((pin) => describePin(clash, pin)),
    ...day.closures.map((closure) => describeClosure(clash, closure)),
  ];
  const more = demands.length > MOST_NAMED ? [`${demands.length - MOST_NAMED} more pins and closures`] : [];
  const all = [
    ...demands.slice(0, MOST_NAMED),
    ...more,
    ...landing.map((duty) => `${listOf(arrivals, MOST_NAMED)} must ${duty}`),
  ];
  return `These cannot ${all.length === 2 ? 'both' : 'all'} hold: ${all.join('; ')}.`;
}
