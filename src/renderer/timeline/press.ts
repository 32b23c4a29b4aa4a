import type { Board } from './board.ts';
import { AXIS_HEIGHT } from './camera.ts';
import type { ScreenPoint } from './targets.ts';

/** Pixels that a press may wander and still be a click. */
const CLICK_TRAVEL = 4;
const SCROLL_EDGE = 18;
const SCROLL_STEP = 9;

export type Pointer = ScreenPoint & { altKey: boolean };

export interface Gesture {
  move(pointer: Pointer): void;
  finish?(): void;
  /** Whether holding the pointer at the top or the foot scrolls the rows. */
  scrolls?: boolean;
}

/** What a press turns into. */
export interface Press {
  /** Holds the pointer until it is released. */
  element: HTMLElement;
  drag(): Gesture;
  click(release: PointerEvent): void;
}

/** Follows one press until the button is released or Escape cancels it. */
export async function followPress(board: Board, press: PointerEvent, { element, drag, click }: Press): Promise<void> {
  const { stage, scroller } = board.elements;
  const ending = new AbortController();
  const signal = AbortSignal.any([ending.signal, board.destroyed]);
  let gesture: Gesture | undefined;
  let latest: Pointer = press;
  let [highest, lowest] = [press.clientY, press.clientY];

  function move(event: PointerEvent): void {
    latest = event;
    [highest, lowest] = [Math.min(highest, event.clientY), Math.max(lowest, event.clientY)];
    if (!gesture && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_TRAVEL) {
      board.pointer = undefined;
      gesture = drag();
      if (gesture.scrolls) scrollAtEdges();
    }
    gesture?.move(event);
  }

  function scrollAtEdges(): void {
    if (signal.aborted) return;
    const { top, bottom } = stage.getBoundingClientRect();
    const direction = Number(latest.clientY > bottom - SCROLL_EDGE) - Number(latest.clientY < top + AXIS_HEIGHT);
    // A bar that merely lies at the edge must be able to slide along its row.
    const isHeadingOut = direction * (latest.clientY - (direction > 0 ? highest : lowest)) > 2 * CLICK_TRAVEL;
    if (isHeadingOut) board.look({ scrollTop: board.camera.scrollTop + direction * SCROLL_STEP });
    requestAnimationFrame(scrollAtEdges);
  }

  function release(event: PointerEvent): void {
    if (gesture) gesture.finish?.();
    else click(event);
    ending.abort();
  }

  function followKey(event: KeyboardEvent): void {
    if (event.key === 'Alt') {
      // On its own, Alt would open the window's menu.
      event.preventDefault();
      latest = { clientX: latest.clientX, clientY: latest.clientY, altKey: event.altKey };
      gesture?.move(latest);
    } else if (event.key === 'Escape' && event.type === 'keydown') {
      event.stopPropagation();
      ending.abort();
    }
  }

  board.setPressed(true);
  element.setPointerCapture(press.pointerId);
  element.addEventListener('pointermove', move, { signal });
  element.addEventListener('pointerup', release, { signal });
  element.addEventListener('pointercancel', () => ending.abort(), { signal });
  scroller.addEventListener('scroll', () => gesture?.scrolls && gesture.move(latest), { signal });
  for (const type of ['keydown', 'keyup'] as const) window.addEventListener(type, followKey, { signal, capture: true });
  await new Promise((resolve) =>
    signal.addEventListener('abort', () => resolve(gesture && board.pointing.setState(null, true))),
  );
  if (!board.destroyed.aborted) board.setPressed(false);
}
