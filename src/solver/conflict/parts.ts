import { Clock, formatDuration } from '../../domain/model/clock.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import { tasksOf } from '../../domain/model/visit.ts';
import type { Conflict } from '../../domain/plan/plan.ts';
import { describeClosure, describePin, describeTowPin, listOf } from '../../domain/reports/wording.ts';
import { nameTask } from '../../domain/rules/rule.ts';

export const MOST_NAMED = 12;

/**
 * The scenario with only these flights, pins and closures; a kind that is not given stays whole.
 * Leaving any out only makes a day easier.
 */
export function restrictTo(scenario: Scenario, parts: Partial<Omit<Conflict, 'message'>>): Scenario {
  const { day } = scenario;
  const kept = new Set(parts.flights ?? day.flights.map(({ id }) => id));
  return {
    ...scenario,
    day: { ...day, flights: day.flights.filter(({ id }) => kept.has(id)), closures: parts.closures ?? day.closures },
    pins: (parts.pins ?? scenario.pins).filter(({ flight }) => kept.has(flight)),
    towPins: (parts.towPins ?? scenario.towPins)?.filter(({ flight }) => kept.has(flight)),
  };
}

/** The part of the scenario that a conflict names. */
export function clashOf(scenario: Scenario, conflict: Conflict): Scenario {
  return restrictTo(scenario, { towPins: [], ...conflict });
}

/** Names everything in a scenario that is proved to have no plan. */
export function asConflict(clash: Scenario, blamesCirclingLimit: boolean): Conflict {
  const { flights, closures } = clash.day;
  return {
    flights: flights.map(({ id }) => id),
    pins: clash.pins,
    ...(clash.towPins?.length && { towPins: clash.towPins }),
    closures,
    message: describeClash(clash, blamesCirclingLimit),
  };
}

function describeClash(clash: Scenario, blamesCirclingLimit: boolean): string {
  const { pins, towPins = [], day, rules } = clash;
  const demands = [
    ...pins.map((pin) => describePin(clash, pin)),
    ...towPins.map((pin) => describeTowPin(clash, pin)),
    ...day.closures.map((closure) => describeClosure(clash, closure)),
    ...(isStandsOnly(rules) ? [] : day.flights.flatMap((flight) => describeDeadlines(clash, flight))),
  ];
  const duty = sharedDuty(clash, blamesCirclingLimit);
  const who = listOf(
    (duty?.flights ?? day.flights).map(({ id }) => id),
    MOST_NAMED,
  );
  if (demands.length === 0)
    return `${who} cannot ${(duty?.flights ?? day.flights).length > 1 ? 'all ' : ''}${duty?.text ?? 'be planned'}.`;
  const all = [
    ...demands.slice(0, MOST_NAMED),
    ...(demands.length > MOST_NAMED ? [`${demands.length - MOST_NAMED} more pins and closures`] : []),
    ...(duty ? [`${who} must ${duty.text}`] : []),
  ];
  if (all.length === 1) return `This cannot hold: ${all[0]}.`;
  return `These cannot ${all.length === 2 ? 'both' : 'all'} hold: ${all.join('; ')}.`;
}

/** What the rules ask of some of the flights, beside their pins. */
function sharedDuty(
  { day, rules }: Scenario,
  blamesCirclingLimit: boolean,
): { flights: Flight[]; text: string } | undefined {
  if (isStandsOnly(rules)) {
    const times = day.flights.length > 1 ? 'their scheduled times' : 'its scheduled time';
    return { flights: day.flights, text: `be on a stand at ${times}` };
  }
  const arrivals = day.flights.filter((flight) => tasksOf(flight)[0] === 'landing');
  if (!blamesCirclingLimit || rules.circlingLimit === null || arrivals.length === 0) return undefined;
  return { flights: arrivals, text: `land within the circling limit of ${formatDuration(rules.circlingLimit)}` };
}

function describeDeadlines(scenario: Scenario, flight: Flight): string[] {
  return tasksOf(flight).flatMap((task) => {
    const latest = flight.latest?.[task];
    return latest === undefined
      ? []
      : [`${nameTask({ flight, task })} must start by ${Clock.of(scenario).format(latest, { withSeconds: true })}`];
  });
}
