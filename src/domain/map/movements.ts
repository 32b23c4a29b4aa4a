import type { Scenario } from '../model/scenario.ts';
import { isStandsOnly } from '../model/stay.ts';
import type { Task } from '../model/tasks.ts';
import { stepsOf } from '../model/visit.ts';
import { partsOf, type Use } from '../plan/schedule.ts';
import { DIMENSIONS } from './aircraft-shapes.ts';
import type { Place, Point } from './map-schema.ts';
import { Path } from './path.ts';
import { distance, moved } from './plane.ts';
import type { Routes, TaxiRoute } from './routes.ts';
import type { RunwayEnd } from './runway-ends.ts';

/** Seconds to roll onto a stand after waiting for it. */
const ROLL_ON = 30;
/** The share of a taxi out, or of a tow, that goes on the pushback. */
const PUSHBACK = 0.2;
/** Metres short of the runway at which aircraft wait for it. */
const HOLD_SHORT = 90;
const TAKEOFF_RUN = 0.75;

export type Activity = 'landing' | 'taxiing in' | 'on stand' | 'under tow' | 'taxiing out' | 'taking off' | 'waiting';

/** A stretch of a visit off its stands. */
interface Leg {
  start: number;
  end: number;
  activity: Activity;
  stay: Use;
  /** For a share of the leg's time. */
  placeAt(share: number): Place;
}

type Timed = { start: number; end: number; resource?: Use['resource'] };

/** When each task is planned or, in a stands-only plan, scheduled. */
export function timesOf({ airport, rules }: Scenario, visit: readonly Use[]): Map<Task, Timed> {
  if (!isStandsOnly(rules)) return new Map(visit.map((use) => [use.task, use]));
  const steps = stepsOf(airport, visit[0].flight);
  return new Map(steps.map(({ task, earliest, duration }) => [task, { start: earliest, end: earliest + duration }]));
}

/** One visit off its stands: in from the runway, under tow, and out again. */
export class Movements {
  readonly legs: Leg[] = [];
  readonly paths: TaxiRoute[] = [];
  private readonly scenario: Scenario;
  private readonly routes: Routes;
  private readonly placeOf: (stay: Use) => Place | undefined;

  constructor(scenario: Scenario, routes: Routes, visit: readonly Use[], placeOf: Movements['placeOf']) {
    this.scenario = scenario;
    this.routes = routes;
    this.placeOf = placeOf;
    const parts = partsOf(visit);
    if (parts.length === 0) return;
    const times = timesOf(scenario, visit);
    this.arrive(parts[0], times.get('landing'), times.get('taxiIn'));
    for (const [i, part] of parts.slice(1).entries()) this.tow(parts[i], part);
    this.depart(parts[parts.length - 1], times.get('taxiOut'), times.get('takeoff'));
  }

  /** The planned runway's end, or where the plan has none, the one with the shortest route. */
  private endFor(task: 'landing' | 'takeoff', planned: Timed | undefined, stand: Point): RunwayEnd | undefined {
    const { routes } = this;
    const runways = planned?.resource ? [planned.resource] : this.scenario.airport.runways;
    const ends = runways
      .filter(({ only = task }) => only === task)
      .flatMap(({ end = '' }) => routes.ends.get(end) ?? []);
    if (ends.length < 2) return ends.at(0);
    const metres = ends.map(
      (end) => (task === 'landing' ? routes.taxiIn(end, stand) : routes.taxiOut(stand, end)).metres,
    );
    return ends[metres.indexOf(Math.min(...metres))];
  }

  private arrive(stay: Use, landing?: Timed, taxi?: Timed): void {
    const stand = this.placeOf(stay);
    const end = stand && this.endFor('landing', landing, stand.at);
    if (!stand || !end || !taxi) return;
    const route = this.routes.taxiIn(end, stand.at);
    this.paths.push(route);
    const path = new Path(ledIn(route.line, stand));
    const add = legAdder(this.legs, stay);
    if (landing) {
      const roll = new Path([end.at, route.line[0]]);
      add('landing', landing.start, landing.end, (share) => roll.placeAt(roll.length * share * (2 - share)));
      add('waiting', landing.end, taxi.start, () => path.placeAt(0));
    }
    const rollsOn = Math.max(taxi.end, stay.start - ROLL_ON);
    const stop = taxi.end < stay.start ? Math.max(0, path.length - clearanceOf(route.line.toReversed())) : path.length;
    add('taxiing in', taxi.start, taxi.end, (share) => path.placeAt(stop * share));
    add('waiting', taxi.end, rollsOn, () => path.placeAt(stop));
    add('taxiing in', rollsOn, stay.start, (share) => path.placeAt(stop + (path.length - stop) * share));
  }

  private tow(from: Use, to: Use): void {
    const [start, finish] = [this.placeOf(from), this.placeOf(to)];
    if (!start || !finish) return;
    const route = this.routes.tow(start.at, finish.at);
    this.paths.push(route);
    const placeAt = leaving(start, ledIn(route.line, finish), 0);
    legAdder(this.legs, to)('under tow', from.end, to.start, placeAt);
  }

  private depart(stay: Use, taxi?: Timed, takeoff?: Timed): void {
    const stand = this.placeOf(stay);
    const end = stand && this.endFor('takeoff', takeoff, stand.at);
    if (!stand || !end || !taxi) return;
    const route = this.routes.taxiOut(stand.at, end);
    this.paths.push(route);
    const placeAt = leaving(stand, route.line, HOLD_SHORT);
    const add = legAdder(this.legs, stay);
    // Where gates are not held until pushback, the stand is another's by now.
    const isPushedBack = stay.end < taxi.start;
    add('waiting', stay.end, taxi.start, () => placeAt(PUSHBACK));
    add('taxiing out', taxi.start, taxi.end, (share) =>
      placeAt(isPushedBack ? PUSHBACK + share * (1 - PUSHBACK) : share),
    );
    if (!takeoff) return;
    const entry = route.line[route.line.length - 1];
    const run = new Path([placeAt(1).at, entry, moved(end.at, end.heading, end.length * TAKEOFF_RUN)]);
    add('waiting', taxi.end, takeoff.start, () => placeAt(1));
    add('taking off', takeoff.start, takeoff.end, (share) => run.placeAt(run.length * share * share));
  }
}

function legAdder(
  legs: Leg[],
  stay: Use,
): (activity: Activity, start: number, end: number, placeAt: Leg['placeAt']) => void {
  return (activity, start, end, placeAt) => {
    if (start < end) legs.push({ start, end, activity, stay, placeAt });
  };
}

/** How far along a route from a stand an aircraft is off that stand. */
function clearanceOf([stand, join]: readonly Point[]): number {
  return Math.min(distance(stand, join), DIMENSIONS.F.length);
}

/** The route, coming onto the stand along its centre line. */
function ledIn(line: readonly Point[], { at, heading }: Place): Point[] {
  return [...line.slice(0, -1), moved(at, heading, -clearanceOf(line.toReversed()) / 2), at];
}

/** Backwards off the stand, then forwards to `short` metres before the line's end. */
function leaving(stand: Place, line: readonly Point[], short: number): Leg['placeAt'] {
  const pushed = moved(stand.at, stand.heading, -clearanceOf(line));
  const [back, on] = [new Path([stand.at, pushed]), new Path([pushed, ...line.slice(1)])];
  return (share) =>
    share <= PUSHBACK
      ? { at: back.placeAt((back.length * share) / PUSHBACK).at, heading: stand.heading }
      : on.placeAt((Math.max(0, on.length - short) * (share - PUSHBACK)) / (1 - PUSHBACK));
}
