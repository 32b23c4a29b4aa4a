import { shallow } from 'zustand/shallow';
import type { Point } from '../../../domain/map/map-schema.ts';
import type { Aircraft, Traffic } from '../../../domain/map/traffic.ts';
import type { Gate } from '../../../domain/model/scenario.ts';
import type { Schedule, Use } from '../../../domain/plan/schedule.ts';
import { partLabel } from '../../../domain/reports/names.ts';
import type { Fault } from '../../../domain/rules/index.ts';
import { refusal } from '../../../domain/rules/permissions.ts';
import type { Drop } from '../../timeline/drop.ts';
import { isWithin, viewOf } from '../canvas/camera.ts';
import type { Ground } from '../canvas/ground.ts';
import {
  type AircraftMark,
  nameAircraft,
  outlineStand,
  paintAircraft,
  type StandMark,
  type StandShape,
} from '../canvas/marks.ts';
import { spaceFinder } from '../canvas/names.ts';
import { type Pen, pathOf } from '../canvas/pen.ts';
import type { Scene } from '../canvas/surface.ts';
import type { StandColours } from './stand-colours.ts';

/** Routes are drawn for at most this many selected flights. */
const MOST_ROUTES = 12;

export interface DaySources {
  schedule: Schedule;
  traffic: Traffic;
  ground: Ground;
  colours: StandColours;
  selected: readonly string[];
  faults: readonly Fault[];
}

/** An aircraft that is being moved to another stand, by the pointer or by keys. */
export interface Carried {
  aircraft: Aircraft;
  at: Point;
  target?: StandShape;
  drop?: Drop;
}

/** What the planner points at. */
export interface Attention {
  /** The stand whose day is open. */
  open?: string;
  /** The stand that the keys are on. */
  focused?: string;
  carried?: Carried;
}

/** A day's scene at any time. The stands' marks are made again only when an aircraft or a minute comes or goes. */
export class DayPicture {
  readonly sources: DaySources;
  readonly gates: Map<string, Gate>;
  private readonly flags: Record<'selected' | 'faulty' | 'pinned', Set<string>>;
  private readonly parkedMarks = new Map<Aircraft, AircraftMark>();
  private stands?: { marks: StandMark[]; parked: Aircraft[]; minute: number; inHand?: Use };

  constructor(sources: DaySources) {
    const { airport, pins, towPins = [] } = sources.schedule.scenario;
    this.sources = sources;
    this.gates = new Map(airport.gates.map((gate) => [gate.id, gate]));
    const placing = pins.filter(({ task, resource }) => task === 'gate' && resource !== undefined);
    this.flags = {
      selected: new Set(sources.selected),
      faulty: new Set(sources.faults.flatMap(({ tasks }) => tasks.map(({ flight }) => flight))),
      pinned: new Set([...placing, ...towPins].map(({ flight }) => flight)),
    };
  }

  at(time: number, attention: Attention): Scene {
    const aircraft = this.sources.traffic.at(time);
    const parked = aircraft.filter(({ activity }) => activity === 'on stand');
    const [minute, inHand] = [Math.floor(time / 60), attention.carried?.aircraft.stay];
    const was = this.stands;
    const isSame = was?.minute === minute && was.inHand === inHand && shallow(was.parked, parked);
    this.stands = isSame ? was : { marks: this.markStands(time, parked, inHand), parked, minute, inHand };
    const moving = aircraft.filter(({ activity }) => activity !== 'on stand');
    return {
      ground: this.sources.ground,
      stands: this.stands.marks,
      overlay: (pen) => this.paintOver(pen, moving, attention),
    };
  }

  private markOf({ stay, code, scale, place, activity }: Aircraft): AircraftMark {
    const { selected, faulty, pinned } = this.flags;
    const { id } = stay.flight;
    const flags = { isSelected: selected.has(id), isFaulty: faulty.has(id), isPinned: pinned.has(id) };
    return { place, code, scale, label: partLabel(stay), isTowed: activity === 'under tow', ...flags };
  }

  private markStands(time: number, parked: readonly Aircraft[], inHand: Use | undefined): StandMark[] {
    const { schedule, ground, colours } = this.sources;
    const { airport, day } = schedule.scenario;
    const closed = new Set(
      day.closures.filter(({ from, to }) => from <= time && time < to).map(({ resource }) => resource),
    );
    const byStand = Map.groupBy(parked, ({ stay }) => stay.resource.id);
    const keptMark = (aircraft: Aircraft): AircraftMark => {
      const mark = this.parkedMarks.get(aircraft) ?? this.markOf(aircraft);
      this.parkedMarks.set(aircraft, mark);
      return mark;
    };
    return ground.stands.map((shape) => {
      const gate = this.gates.get(shape.id);
      const refuses = gate && inHand && refusal(airport, gate, inHand.flight, 'gate', inHand.position) !== undefined;
      const hue = gate && !refuses ? colours.hueOf(gate, time) : 'none';
      return { shape, hue, isBarred: refuses || closed.has(shape.id), aircraft: byStand.get(shape.id)?.map(keptMark) };
    });
  }

  private paintOver(pen: Pen, moving: readonly Aircraft[], { open, focused, carried }: Attention): void {
    const { traffic, selected, ground } = this.sources;
    const { inks } = pen.palette;
    pen.onGround();
    for (const { line, isEstimate } of selected.slice(0, MOST_ROUTES).flatMap((flight) => traffic.routesOf(flight)))
      pen.stroke(pathOf([line]), inks.accent, 2, isEstimate ? [6, 4] : []);
    for (const [id, dashes] of [
      [open, undefined],
      [focused, [4, 3]],
    ] as const) {
      const stand = id !== undefined && ground.stands.find((shape) => shape.id === id);
      if (stand) outlineStand(pen, stand, inks.accent, dashes && [...dashes]);
    }
    const view = viewOf(pen.camera);
    const marks = moving.filter(({ place }) => isWithin(place.at, view)).map((aircraft) => this.markOf(aircraft));
    for (const mark of marks) paintAircraft(pen, mark);
    const findSpace = spaceFinder(pen);
    for (const mark of marks) nameAircraft(pen, mark, 'moving', findSpace);
    if (!carried) return;

    const { aircraft, at, target, drop } = carried;
    if (target) outlineStand(pen, target, drop?.isRefused ? inks.danger : inks.accent);
    const place = target?.place ?? { at, heading: aircraft.place.heading };
    pen.onGround();
    pen.stroke(pathOf([[aircraft.place.at, place.at]]), inks['text-muted'], 1, [4, 4]);
    paintAircraft(pen, {
      ...this.markOf(aircraft),
      place,
      isSelected: true,
      isFaulty: drop?.isRefused,
      isTowed: false,
    });
  }
}
