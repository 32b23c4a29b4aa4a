import { DateTime } from 'luxon';
import { Clock } from './clock.ts';
import type { InputProblem } from './input-error.ts';
import { isSame } from './is-same.ts';
import type { Airport, AirportClosure, Closure, Scenario } from './scenario.ts';
import { resourcesById, stepsOf } from './visit.ts';

// An airport's closures are written into each day that they touch, so rules, solvers and other programs read one list.

const HOUR = 3600;
/** Room after a day's last scheduled task, for flights that the plan delays. */
const SLACK = 2 * HOUR;

/** The scenario with its airport's closures in `day.closures`, in place of any earlier copies. */
export function withAirportClosures(scenario: Scenario): Scenario {
  const { airport, day } = scenario;
  const own = day.closures.filter(({ byAirport }) => !byAirport);
  const closures = [...own, ...(airport.closures?.length ? copiesFor(scenario, airport.closures) : [])];
  return isSame(closures, day.closures) ? scenario : { ...scenario, day: { ...day, closures } };
}

function copiesFor(scenario: Scenario, closures: readonly AirportClosure[]): Closure[] {
  const clock = Clock.of(scenario);
  const { from, to } = hoursInUse(scenario, clock);
  const dates = {
    first: clock.toLocal(from).minus({ days: 1 }).toISODate() ?? '',
    last: clock.toLocal(to).toISODate() ?? '',
  };
  return closures.flatMap((closure) =>
    periodsOf(closure, clock, dates)
      .filter((period) => period.from < to && from < period.to && period.from < period.to)
      .flatMap(({ date, ...period }) =>
        closure.resources
          .filter((resource) => !closure.except?.some((open) => open.resource === resource && open.date === date))
          .map((resource) => ({ resource, ...period, byAirport: true })),
      ),
  );
}

function hoursInUse({ airport, day }: Scenario, clock: Clock): { from: number; to: number } {
  const sizes = new Set(airport.sizes.map(({ id }) => id));
  let [from, to] = [0, clock.parse('24:00') ?? 24 * HOUR];
  // This also runs on edits that are yet to be judged, in which a flight may have no size or no task.
  for (const step of day.flights.flatMap((flight) => (sizes.has(flight.size) ? stepsOf(airport, flight) : []))) {
    from = Math.min(from, step.earliest);
    to = Math.max(to, step.earliest + step.duration + SLACK);
  }
  return { from, to };
}

interface Period {
  /** The date on which it begins. */
  date: string;
  from: number;
  to: number;
}

/** Of a repeating closure, only those that begin between the given dates. */
function periodsOf(closure: AirportClosure, clock: Clock, dates: { first: string; last: string }): Period[] {
  const { firstDate, lastDate, from, to, weekdays } = closure;
  const secondsAt = (date: string, time: string): number =>
    clock.fromEpochMs(DateTime.fromISO(`${date}T${time}`, { zone: clock.timeZone }).toMillis());
  if (!weekdays) return [{ date: firstDate, from: secondsAt(firstDate, from), to: secondsAt(lastDate, to) }];
  const periods: Period[] = [];
  const dayOf = (date: string): DateTime => DateTime.fromISO(date, { zone: 'UTC' });
  const first = DateTime.max(dayOf(firstDate), dayOf(dates.first));
  const last = DateTime.min(dayOf(lastDate), dayOf(dates.last));
  for (let day = first; day <= last; day = day.plus({ days: 1 })) {
    const [date, endDate] = [day, to > from ? day : day.plus({ days: 1 })].map((each) => each.toISODate() ?? '');
    if (weekdays.includes(day.weekday)) periods.push({ date, from: secondsAt(date, from), to: secondsAt(endDate, to) });
  }
  return periods;
}

/** The airport with one resource left open for the one period that a day's closure is a copy of. */
export function reopen(scenario: Scenario, { resource, from, to }: Closure): Airport {
  const { airport } = scenario;
  const clock = Clock.of(scenario);
  const date = clock.toLocal(from).toISODate() ?? '';
  const closures = (airport.closures ?? []).flatMap((closure) => {
    const periods = periodsOf(closure, clock, { first: date, last: date });
    const isSource =
      closure.resources.includes(resource) && periods.some((period) => period.from === from && period.to === to);
    if (!isSource) return [closure];
    if (closure.weekdays) return [{ ...closure, except: [...(closure.except ?? []), { resource, date }] }];
    const resources = closure.resources.filter((other) => other !== resource);
    return resources.length > 0 ? [{ ...closure, resources }] : [];
  });
  return withClosures(airport, closures);
}

export function withClosures({ closures: _replaced, ...airport }: Airport, closures: AirportClosure[]): Airport {
  return closures.length > 0 ? { ...airport, closures } : airport;
}

/** `successors` gives the ids that stand where a resource stood. A closure with no resource left is dropped. */
export function followResourcesInClosures(airport: Airport, successors: (id: string) => string[]): Airport {
  const closures = (airport.closures ?? []).map(({ resources, except, ...closure }) => ({
    ...closure,
    resources: resources.flatMap(successors),
    ...(except && {
      except: except.flatMap((open) => successors(open.resource).map((resource) => ({ ...open, resource }))),
    }),
  }));
  return withClosures(
    airport,
    closures.filter(({ resources }) => resources.length > 0),
  );
}

/** A day counts its times in seconds from its midnight, and those must stay in range. */
const LONGEST_DAYS = 1000;

export function* airportClosureProblems(airport: Airport): Generator<InputProblem> {
  const known = resourcesById(airport);
  for (const [i, { resources, firstDate, lastDate, from, to, weekdays }] of (airport.closures ?? []).entries()) {
    const place = `airport.closures[${i}]`;
    for (const [j, resource] of resources.entries()) {
      if (!known.has(resource)) yield { place: `${place}.resources[${j}]`, cause: `unknown resource "${resource}"` };
    }
    const days = (Date.parse(lastDate) - Date.parse(firstDate)) / (24 * HOUR * 1000);
    if (days < 0 || (!weekdays && days === 0 && to <= from))
      yield { place, cause: 'a closure must end after it starts' };
    if (!weekdays && days > LONGEST_DAYS)
      yield { place, cause: `a closure lasts at most ${LONGEST_DAYS} days without a break` };
  }
}
