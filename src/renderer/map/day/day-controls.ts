import { createStore } from 'zustand';
import { centreOf } from '../../../domain/map/aircraft-shapes.ts';
import type { Point } from '../../../domain/map/map-schema.ts';
import { distance } from '../../../domain/map/plane.ts';
import type { Aircraft } from '../../../domain/map/traffic.ts';
import { findUse, refOf } from '../../../domain/plan/moves.ts';
import { makeMove } from '../../inspector/pins.ts';
import { notify, reveal, selectFlights, useApp } from '../../state/index.ts';
import { dropOnStand } from '../../timeline/drop.ts';
import { toScreen } from '../canvas/camera.ts';
import { arrowOf, type Handlers, type Held } from '../canvas/gestures.ts';
import { hit, type StandShape, standTowards } from '../canvas/marks.ts';
import type { Surface } from '../canvas/surface.ts';
import type { Carried, DayPicture } from './day-picture.ts';
import { describeAircraftNow, describeStandNow } from './descriptions.ts';
import { setTime, togglePlaying, useMapState } from './map-state.ts';

const TIME_STEPS = new Map([
  ['[', -300],
  [']', 300],
  ['PageUp', -3600],
  ['PageDown', 3600],
]);

interface Pointing {
  focused?: string;
  carried?: Carried;
  /** Beside a point of the screen. */
  tip?: { at: Point; lines: string[]; isRefused?: boolean };
  /** For a screen reader. */
  said?: string;
}

/** What the pointer and the keys do on a day's map. */
export class DayControls implements Handlers {
  readonly pointing = createStore<Pointing>(() => ({}));
  /** Replaced whenever the plan or the selection changes. */
  picture: DayPicture;
  private readonly surface: Surface;

  constructor(surface: Surface, picture: DayPicture) {
    this.surface = surface;
    this.picture = picture;
  }

  grab(point: Point): Held | undefined {
    const aircraft = this.aircraftAt(point);
    return (
      aircraft && {
        move: (at, { altKey }) => this.carry(aircraft, at, this.standAt(at), altKey),
        drop: () => this.drop(),
        cancel: () => this.pointing.setState({}, true),
      }
    );
  }

  click(point: Point, { shiftKey }: PointerEvent): void {
    const aircraft = this.aircraftAt(point);
    this.pointing.setState({}, true);
    if (aircraft && shiftKey) {
      const [{ selected }, { id }] = [useApp.getState(), aircraft.stay.flight];
      selectFlights(selected.includes(id) ? selected.filter((other) => other !== id) : [...selected, id]);
      return;
    }
    // From afar an aircraft hides its stand, so a click on it opens both.
    const stand =
      aircraft?.activity === 'on stand' ? aircraft.stay.resource.id : aircraft ? undefined : this.standAt(point)?.id;
    useMapState.setState({ stand });
    if (aircraft) reveal(refOf(aircraft.stay));
    else if (stand === undefined) selectFlights([]);
  }

  hover(point: Point | undefined): void {
    if (this.pointing.getState().carried) return;
    const aircraft = point && this.aircraftAt(point);
    const stand = point && !aircraft ? this.standAt(point) : undefined;
    const lines = aircraft
      ? describeAircraftNow(this.picture.sources.schedule, aircraft)
      : stand && this.describe(stand);
    this.surface.host.dataset.over = aircraft ? 'aircraft' : stand ? 'stand' : '';
    if (lines || this.pointing.getState().tip)
      this.pointing.setState({ tip: point && lines && this.tipAt(point, lines) });
  }

  press(event: KeyboardEvent): boolean {
    const { key, shiftKey, altKey } = event;
    const { focused, carried } = this.pointing.getState();
    const stand = this.picture.sources.ground.stands.find(({ id }) => id === focused);
    const [heading, step] = [arrowOf(event), TIME_STEPS.get(key)];
    if (heading !== undefined && !shiftKey) this.focus(this.nextStand(stand, heading), altKey);
    else if (key === ' ') togglePlaying();
    else if (step !== undefined) setTime(useMapState.getState().time + step);
    else if (key === 'Enter' && carried) this.drop();
    else if (key === 'Enter' && stand) this.open(stand);
    else if (key.toLowerCase() === 'm') this.pickUp(stand);
    else if (key === 'Escape' && carried) this.pointing.setState({ focused, said: 'Not moved.' }, true);
    else if (key === 'Escape') useMapState.setState({ stand: undefined });
    else return false;
    return true;
  }

  private get aircraft(): Aircraft[] {
    return this.picture.sources.traffic.at(useMapState.getState().time);
  }

  private aircraftAt(point: Point): Aircraft | undefined {
    return hit(this.aircraft, point, this.surface.camera.scale);
  }

  private aircraftOn(stand: StandShape | undefined): Aircraft | undefined {
    return this.aircraft.find(({ stay, activity }) => activity === 'on stand' && stay.resource.id === stand?.id);
  }

  private standAt(point: Point): StandShape | undefined {
    return hit(this.picture.sources.ground.stands, point, this.surface.camera.scale);
  }

  private describe({ id }: StandShape): string[] {
    const gate = this.picture.gates.get(id);
    return gate ? describeStandNow(this.picture.sources.schedule, gate, useMapState.getState().time) : [];
  }

  private tipAt(point: Point, lines: string[], isRefused?: boolean): Pointing['tip'] {
    return { at: toScreen(this.surface.camera, point), lines, isRefused };
  }

  /** The first arrow goes to the stand in the middle of the view. */
  private nextStand(from: StandShape | undefined, heading: number): StandShape | undefined {
    const { stands } = this.picture.sources.ground;
    if (from) return standTowards(stands, from.place.at, heading) ?? from;
    const away = ({ place }: StandShape): number => distance(place.at, this.surface.camera.centre);
    return (
      stands.find(({ id }) => id === useMapState.getState().stand) ?? stands.toSorted((a, b) => away(a) - away(b)).at(0)
    );
  }

  private focus(stand: StandShape | undefined, wantsSwap = false): void {
    if (!stand) return;
    const { carried } = this.pointing.getState();
    const [at, lines] = [centreOf(stand.code, stand.place), this.describe(stand)];
    this.surface.bringIntoView(at);
    this.pointing.setState({ focused: stand.id, tip: this.tipAt(at, lines), said: lines.join('. ') });
    if (carried) this.carry(carried.aircraft, at, stand, wantsSwap);
  }

  private open(stand: StandShape): void {
    const aircraft = this.aircraftOn(stand);
    this.pointing.setState({ tip: undefined });
    useMapState.setState({ stand: stand.id });
    if (aircraft) reveal(refOf(aircraft.stay));
  }

  /** The aircraft on the stand that the keys are on, or else the selected one. */
  private pickUp(stand: StandShape | undefined): void {
    const { selected, ground } = this.picture.sources;
    const aircraft = this.aircraftOn(stand) ?? this.aircraft.find(({ stay }) => stay.flight.id === selected[0]);
    if (!aircraft) {
      notify('Go to a stand with an aircraft on it, or select a flight that is on the map, then press M.');
      return;
    }
    const home = ground.stands.find(({ id }) => id === aircraft.stay.resource.id);
    const lines = ['Arrows choose a stand, Enter pins it there, Esc cancels'];
    useMapState.setState({ isPlaying: false });
    const carried = { aircraft, at: aircraft.place.at };
    this.pointing.setState({ focused: home?.id, carried, tip: this.tipAt(carried.at, lines), said: lines[0] });
  }

  private carry(aircraft: Aircraft, at: Point, target: StandShape | undefined, wantsSwap: boolean): void {
    const { schedule } = this.picture.sources;
    // A solve may have brought a newer plan since the aircraft was picked up.
    const [stay, gate] = [findUse(schedule, refOf(aircraft.stay)), target && this.picture.gates.get(target.id)];
    const drop = stay && gate && dropOnStand(schedule, stay, gate, wantsSwap);
    const caption = drop?.caption ?? 'Drop it on a stand';
    if (useMapState.getState().isPlaying) togglePlaying();
    this.pointing.setState({
      carried: { aircraft, at, target, drop },
      tip: this.tipAt(at, [caption], drop?.isRefused),
      said: caption,
    });
  }

  private drop(): void {
    const { carried, focused } = this.pointing.getState();
    this.pointing.setState({ focused }, true);
    if (!carried?.drop) return;
    const { move, isRefused, caption } = carried.drop;
    if (move) useMapState.setState({ stand: undefined });
    if (move || isRefused) void makeMove(move ?? { refusal: caption }, refOf(carried.aircraft.stay));
  }
}
