import { familyOf } from '../aircraft/aircraft-types.ts';
import { type CodeLetter, letterOf } from '../aircraft/size-words.ts';
import type { Gate } from '../model/scenario.ts';
import { isStandsOnly } from '../model/stay.ts';
import { partsOf, type Schedule, type Use } from '../plan/schedule.ts';
import { codesOfSizes, DIMENSIONS } from './aircraft-shapes.ts';
import type { Geometry, Place } from './map-schema.ts';
import { type Activity, Movements, timesOf } from './movements.ts';
import { moved } from './plane.ts';
import { Routes } from './routes.ts';

/** Visits are indexed by spans of this many seconds. */
const SPAN = 900;
/** In a row on an apron: aircraft abreast, and the metres between their wing tips. */
const ABREAST = 6;
const WING_GAP = 8;
export interface Aircraft {
  /** The part of its stay that it is on, is going to or has just left. */
  stay: Use;
  code: CodeLetter;
  /** Its wingspan over that of its code's typical aircraft. */
  scale: number;
  place: Place;
  activity: Activity;
}

interface Visit {
  id: string;
  parts: Use[];
  start: number;
  end: number;
}

/** Where every aircraft of a plan is at any time. Routes are worked out when a flight first moves. */
export class Traffic {
  private readonly schedule: Schedule;
  private readonly routes: Routes;
  private readonly codes: Map<string, CodeLetter>;
  private readonly shapes = new Map<string, Pick<Aircraft, 'code' | 'scale'>>();
  private readonly parked = new Map<Use, Aircraft>();
  private readonly bySpan = new Map<number, Visit[]>();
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

  private visitsAround(time: number): Visit[] {
    const span = Math.floor(time / SPAN);
    const known = this.bySpan.get(span);
    if (known) return known;
    // A stands-only plan has no runway times, and no taxi takes two hours.
    const slack = isStandsOnly(this.schedule.scenario.rules) ? 8 * SPAN : 0;
    const visits = [...this.schedule.byFlight].flatMap(([id, visit]) => {
      const [first, last] = [visit.at(0), visit.at(-1)];
      if (!first || !last || first.start - slack >= (span + 1) * SPAN || last.end + slack <= span * SPAN) return [];
      const timed = [first, last, ...timesOf(this.schedule.scenario, visit).values()];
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
    return { stay, activity, ...this.shapeOf(stay), place: leg.placeAt((time - start) / (end - start)) };
  }

  /** By its type where that is known, and else by its size. */
  private shapeOf({ flight: { size, aircraftType = '' } }: Use): Pick<Aircraft, 'code' | 'scale'> {
    const key = `${size} ${aircraftType}`;
    const known = this.shapes.get(key);
    if (known) return known;
    const wingspan = familyOf(aircraftType)?.wingspan;
    const code = wingspan ? letterOf(wingspan) : (this.codes.get(size) ?? 'C');
    const shape = { code, scale: wingspan ? wingspan / DIMENSIONS[code].span : 1 };
    this.shapes.set(key, shape);
    return shape;
  }

  /** On an apron each aircraft takes the first free spot, in rows to the right of the apron's place. */
  private park({ id, place, capacity = 1 }: Gate): void {
    if (!place) return;
    const stays = this.schedule.byResource.get(id) ?? [];
    const widest = stays.reduce((most, stay) => Math.max(most, DIMENSIONS[this.shapeOf(stay).code].span), 0) + WING_GAP;
    const takenUntil: number[] = [];
    for (const stay of stays) {
      const free = takenUntil.findIndex((until) => until <= stay.start);
      const spot = capacity === 1 ? 0 : free >= 0 ? free : takenUntil.length;
      takenUntil[spot] = stay.end;
      const at = moved(place.at, place.heading, -Math.floor(spot / ABREAST) * widest * 1.2, (spot % ABREAST) * widest);
      this.parked.set(stay, { stay, ...this.shapeOf(stay), place: { ...place, at }, activity: 'on stand' });
    }
  }

  private movementsOf(flight: string): Movements {
    const { scenario, byFlight } = this.schedule;
    const placeOf = (stay: Use): Place | undefined => this.parked.get(stay)?.place;
    const movements =
      this.movements.get(flight) ?? new Movements(scenario, this.routes, byFlight.get(flight) ?? [], placeOf);
    this.movements.set(flight, movements);
    return movements;
  }
}
