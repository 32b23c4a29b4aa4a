import type { Point } from '../../../domain/map/map-schema.ts';
import { distance } from '../../../domain/map/plane.ts';
import { panned, zoomed } from './camera.ts';
import type { Surface } from './surface.ts';

/** Pixels that a click may slip. */
const TREMOR = 4;
export const ZOOM_STEP = 1.5;
const PAN_STEP = 80;
const ARROWS = new Map([
  ['ArrowUp', 0],
  ['ArrowRight', 90],
  ['ArrowDown', 180],
  ['ArrowLeft', 270],
]);

/** Something that the pointer has taken hold of. Points are on the ground. */
export interface Held {
  move(point: Point, event: PointerEvent): void;
  drop(): void;
  cancel(): void;
}

export interface Handlers {
  /** Undefined for a drag that should pan. */
  grab?(point: Point): Held | undefined;
  click?(point: Point, event: PointerEvent): void;
  hover?(point: Point | undefined): void;
  /** True if the key was taken. */
  press?(event: KeyboardEvent): boolean;
}

/** The heading of an arrow key. */
export function arrowOf({ key }: KeyboardEvent): number | undefined {
  return ARROWS.get(key);
}

/** Pans and zooms, and hands the rest on. */
export function listen(surface: Surface, handlers: () => Handlers, signal: AbortSignal): void {
  const { host } = surface;
  let press: { start: Point; last: Point; held?: Held; hasMoved: boolean } | undefined;

  function onDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    host.setPointerCapture(event.pointerId);
    const start: Point = [event.clientX, event.clientY];
    press = { start, last: start, held: handlers().grab?.(surface.groundPointOf(event)), hasMoved: false };
  }

  function onMove(event: PointerEvent): void {
    if (!press) {
      handlers().hover?.(surface.groundPointOf(event));
      return;
    }
    const at: Point = [event.clientX, event.clientY];
    if (!press.hasMoved && distance(at, press.start) <= TREMOR) return;
    if (!press.hasMoved) handlers().hover?.(undefined);
    if (press.held) press.held.move(surface.groundPointOf(event), event);
    else surface.look(panned(surface.camera, at[0] - press.last[0], at[1] - press.last[1]));
    press = { ...press, last: at, hasMoved: true };
  }

  function onUp(event: PointerEvent): void {
    const ended = press;
    press = undefined;
    if (ended?.hasMoved) ended.held?.drop();
    else if (ended) handlers().click?.(surface.groundPointOf(event), event);
  }

  function cancel(): void {
    press?.held?.cancel();
    press = undefined;
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch comes as a wheel with Ctrl, in far smaller steps.
    const speed = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.002;
    surface.look(zoomed(surface.camera, Math.exp(-pixels * speed), surface.groundPointOf(event)));
  }

  function takeKey(event: KeyboardEvent): boolean {
    const { key } = event;
    const [heading, { camera }] = [arrowOf(event), surface];
    if (key === 'Escape' && press) cancel();
    else if (handlers().press?.(event)) return true;
    else if (heading !== undefined) {
      const [right, up] = [Math.sin, Math.cos].map((part) => Math.round(part((heading * Math.PI) / 180)) * PAN_STEP);
      surface.look(panned(camera, -right, up));
    } else if (key === '+' || key === '=') surface.look(zoomed(camera, ZOOM_STEP));
    else if (key === '-') surface.look(zoomed(camera, 1 / ZOOM_STEP));
    else if (key === '0') surface.showWhole();
    else return false;
    return true;
  }

  function onKey(event: KeyboardEvent): void {
    if (!event.ctrlKey && !event.metaKey && takeKey(event)) event.preventDefault();
  }

  host.addEventListener('pointerdown', onDown, { signal });
  host.addEventListener('pointermove', onMove, { signal });
  host.addEventListener('pointerup', onUp, { signal });
  host.addEventListener('pointercancel', cancel, { signal });
  host.addEventListener('pointerleave', () => handlers().hover?.(undefined), { signal });
  host.addEventListener('wheel', onWheel, { signal, passive: false });
  host.addEventListener('keydown', onKey, { signal });
}
