import type { Gate } from '../model/scenario.ts';
import { isStandsOnly } from '../model/stay.ts';
import type { Task } from '../model/tasks.ts';
import { stepsOf } from '../model/visit.ts';
import { partsOf, type Schedule, type Use } from '../plan/schedule.ts';
import { type Code, codesOfSizes, DIMENSIONS } from './aircraft-shapes.ts';
import type { Geometry, Place, Point } from './map-schema.ts';
import { Path } from './path.ts';
import { distance, moved } from './plane.ts';
import { Routes } from './routes.ts';
import type { RunwayEnd } from './runway-ends.ts';

/** Visits are indexed by spans of this many seconds. */
const SPAN = 900;
/** In a row on an apron: aircraft abreast, and the metres between their wing tips. */
const ABREAST = 6;
const WING_GAP = 8;
/** Seconds to roll onto a stand after waiting for it. */
const ROLL_ON = 30;
/** The share of a taxi out, or of a tow, that goes on the pushback. */
const PUSHBACK = 0.2;
/** Metres short of the runway at which aircraft wait for it. */
const HOLD_SHORT = 90;
const TAKEOFF_RUN = 0.75;

export type Activity = 'landing' | 'taxiing in' | 'on stand' | 'under tow' | 'taxiing out' | 'taking off' | 'waiting';

export interface Aircraft {
  /** The part of its stay that it is on, is going to or has just left. */
  stay: Use;
  code: Code;
  place: Place;
  activity: Activity;
}

/** A stretch of a visit off its stands. */
interface Leg {
  start: number;
  end: number;
  activity: Activity;
  stay: Use;
  /** For a share of the leg's time. */
  placeAt(share: number): Place;
}

interface Movements {
  legs: Leg[];
  paths: { line: readonly Point[]; isEstimate: boolean }[];
}

type Timed = { start: number; end: number; resource?: Use['resource'] };

/** Where every aircraft of a plan is at any time. Routes are worked out when a flight first moves. */
export class Traffic {
  private readonly schedule: Schedule;
  private readonly routes: Routes;
  private readonly codes: Map<string, Code>;
  private readonly parked = new Map<Use, Aircraft>();
  private readonly bySpan = new Map<number, { id: string; parts: Use[]; start: number; end: number }[]>();
  private readonly movements = new Map<string, Movements>();

  constructor(schedule: Schedule, geometry: Geometry) {
    this.schedule = schedule;
    this.routes = Routes.on(geometry);
    this.codes = codesOfSizes(schedule.scenario.airport.sizes);
    for (const gate of schedule.scenario.airport.gates) this.park(gate);
  }

  /** An aircraft on a stand is the same object for as long as it stays. */
  at(time: number): Aircraft[] {
    const aircraft: Aircraft[] = [];
    for (const { id, parts, start, end } of this.visitsAround(time)) {
      if (time < start || time >= end) continue;
      const part = parts.find((use) => use.start <= time && time < use.end);
      const found = part ? this.parked.get(part) : this.moving(id, time);
      if (found) aircraft.push(found);
    }
    return aircraft;
  }

  routesOf(flight: string): Movements['paths'] {
    return this.movementsOf(flight).paths;
  }

  private visitsAround(time: number): { id: string; parts: Use[]; start: number; end: number }[] {
    const span = Math.floor(time / SPAN);
    const known = this.bySpan.get(span);
    if (known) return known;
    // A stands-only plan has no runway times, and no taxi takes two hours.
    const slack = isStandsOnly(this.schedule.scenario.rules) ? 8 * SPAN : 0;
    const visits = [...this.schedule.byFlight].flatMap(([id, visit]) => {
      const [first, last] = [visit.at(0), visit.at(-1)];
      if (!first || !last || first.start - slack >= (span + 1) * SPAN || last.end + slack <= span * SPAN) return [];
      const timed = [first, last, ...(slack > 0 ? this.scheduledSteps(visit).values() : [])];
      const [start, end] = [Math.min(...timed.map((use) => use.start)), Math.max(...timed.map((use) => use.end))];
      return [{ id, parts: partsOf(visit), start, end }];
    });
    this.bySpan.set(span, visits);
    return visits;
  }

  private moving(flight: string, time: number): Aircraft | undefined {
    const leg = this.movementsOf(flight).legs.find(({ start, end }) => start <= time && time < end);
    if (!leg) return undefined;
    const { stay, activity, start, end } = leg;
    return { stay, activity, code: this.codeOf(stay), place: leg.placeAt((time - start) / (end - start)) };
  }

  private codeOf({ flight }: Use): Code {
    return this.codes.get(flight.size) ?? 'C';
  }

  /** On an apron each aircraft takes the first free spot, in rows to the right of the apron's place. */
  private park({ id, place, capacity = 1 }: Gate): void {
    if (!place) return;
    const stays = this.schedule.byResource.get(id) ?? [];
    const widest = stays.reduce((most, stay) => Math.max(most, DIMENSIONS[this.codeOf(stay)].span), 0) + WING_GAP;
    const takenUntil: number[] = [];
    for (const stay of stays) {
      const free = takenUntil.findIndex((until) => until <= stay.start);
      const spot = capacity === 1 ? 0 : free >= 0 ? free : takenUntil.length;
      takenUntil[spot] = stay.end;
      const at = moved(place.at, place.heading, -Math.floor(spot / ABREAST) * widest * 1.2, (spot % ABREAST) * widest);
      this.parked.set(stay, { stay, code: this.codeOf(stay), place: { ...place, at }, activity: 'on stand' });
    }
  }

  private scheduledSteps([{ flight }]: readonly Use[]): Map<Task, Timed> {
    const steps = stepsOf(this.schedule.scenario.airport, flight);
    return new Map(steps.map(({ task, earliest, duration }) => [task, { start: earliest, end: earliest + duration }]));
  }

  private movementsOf(flight: string): Movements {
    const known = this.movements.get(flight);
    if (known) return known;
    const movements: Movements = { legs: [], paths: [] };
    this.movements.set(flight, movements);
    const visit = this.schedule.byFlight.get(flight) ?? [];
    const parts = partsOf(visit);
    if (parts.length === 0) return movements;
    const isScheduled = isStandsOnly(this.schedule.scenario.rules);
    const tasks = isScheduled ? this.scheduledSteps(visit) : new Map<Task, Timed>(visit.map((use) => [use.task, use]));
    this.arrive(movements, parts[0], tasks.get('landing'), tasks.get('taxiIn'));
    for (const [i, part] of parts.slice(1).entries()) this.tow(movements, parts[i], part);
    this.depart(movements, parts[parts.length - 1], tasks.get('taxiOut'), tasks.get('takeoff'));
    return movements;
  }

  /** The planned runway's end, or where the plan has none, the one with the shortest route. */
  private endFor(task: 'landing' | 'takeoff', planned: Timed | undefined, stand: Point): RunwayEnd | undefined {
    const { routes } = this;
    const runways = planned?.resource ? [planned.resource] : this.schedule.scenario.airport.runways;
    const ends = runways
      .filter(({ only = task }) => only === task)
      .flatMap(({ end = '' }) => routes.ends.get(end) ?? []);
    if (ends.length < 2) return ends.at(0);
    const metres = ends.map(
      (end) => (task === 'landing' ? routes.taxiIn(end, stand) : routes.taxiOut(stand, end)).metres,
    );
    return ends[metres.indexOf(Math.min(...metres))];
  }

  private arrive({ legs, paths }: Movements, stay: Use, landing?: Timed, taxi?: Timed): void {
    const stand = this.parked.get(stay)?.place;
    const end = stand && this.endFor('landing', landing, stand.at);
    if (!stand || !end || !taxi) return;
    const route = this.routes.taxiIn(end, stand.at);
    paths.push(route);
    const path = new Path(ledIn(route.line, stand));
    const add = legAdder(legs, stay);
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

  private tow({ legs, paths }: Movements, from: Use, to: Use): void {
    const [start, finish] = [this.parked.get(from)?.place, this.parked.get(to)?.place];
    if (!start || !finish) return;
    const route = this.routes.tow(start.at, finish.at);
    paths.push(route);
    const placeAt = leaving(start, ledIn(route.line, finish), 0);
    legAdder(legs, to)('under tow', from.end, to.start, placeAt);
  }

  private depart({ legs, paths }: Movements, stay: Use, taxi?: Timed, takeoff?: Timed): void {
    const stand = this.parked.get(stay)?.place;
    const end = stand && this.endFor('takeoff', takeoff, stand.at);
    if (!stand || !end || !taxi) return;
    const route = this.routes.taxiOut(stand.at, end);
    paths.push(route);
    const placeAt = leaving(stand, route.line, HOLD_SHORT);
    const add = legAdder(legs, stay);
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
