import { Clock, formatDuration } from '../../domain/model/clock.ts';
import type { Closure, Pin, Scenario } from '../../domain/model/scenario.ts';
import { KIND_LABELS, KIND_OF_TASK, TASK_LABELS } from '../../domain/model/tasks.ts';
import { resourcesById, tasksOf } from '../../domain/model/visit.ts';
import type { Conflict } from '../../domain/plan/plan.ts';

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
    return `${listOf(arrivals)} cannot ${arrivals.length > 1 ? 'all ' : ''}${landing[0] ?? 'be planned'}.`;
  }
  const demands = [
    ...pins.map((pin) => describePin(clash, pin)),
    ...day.closures.map((closure) => describeClosure(clash, closure)),
  ];
  const more = demands.length > MOST_NAMED ? [`${demands.length - MOST_NAMED} more pins and closures`] : [];
  const all = [...demands.slice(0, MOST_NAMED), ...more, ...landing.map((duty) => `${listOf(arrivals)} must ${duty}`)];
  return `These cannot ${all.length === 2 ? 'both' : 'all'} hold: ${all.join('; ')}.`;
}

/** `XY12's turn pinned to gate B2 at 10:05` */
export function describePin(scenario: Scenario, { flight, task, resource, start }: Pin): string {
  const where = resource === undefined ? [] : [`${KIND_LABELS[KIND_OF_TASK[task]]} ${resource}`];
  const when = start === undefined ? [] : [Clock.of(scenario).format(start, { withSeconds: true })];
  return `${flight}'s ${TASK_LABELS[task]} pinned to ${[...where, ...when].join(' at ')}`;
}

/** `runway 09 closed from 14:00 to 16:00` */
export function describeClosure(scenario: Scenario, { resource, from, to }: Closure): string {
  const clock = Clock.of(scenario);
  const kind = resourcesById(scenario.airport).get(resource)?.kind ?? 'gates';
  return `${KIND_LABELS[kind]} ${resource} closed from ${clock.format(from)} to ${clock.format(to)}`;
}

export function listOf(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMED + 1 ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
