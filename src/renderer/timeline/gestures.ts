import { create } from 'zustand';
import { refOf } from '../../domain/plan/moves.ts';
import { pinTask } from '../inspector/pins.ts';
import { notify, reveal, selectFlights, useApp } from '../state/index.ts';
import { addClosure } from '../what-ifs/closures.tsx';
import { type Board, toggleGroup } from './board.ts';
import { AXIS_HEIGHT, secondsPerPixel, shifted, zoomed } from './camera.ts';
import { proposeDrop, snap } from './drop.ts';
import type { Bar, Row } from './picture.ts';
import { type Target, targetAt } from './targets.ts';

/** While it is on, dragging over a row closes it, as dragging with Shift always does. */
export const useClosingTool = create<boolean>(() => false);

/** Pixels that a press may wander and still be a click. */
const CLICK_TRAVEL = 4;
const SCROLL_EDGE = 18;
const SCROLL_STEP = 9;

interface Gesture {
  move(event: PointerEvent): void;
  finish?(): void;
  /** Whether holding the pointer at the top or the foot scrolls the rows. */
  scrolls?: boolean;
}

export function listenToPointer(board: Board, signal: AbortSignal): void {
  const { stage } = board.elements;
  const press = async (event: PointerEvent): Promise<void> => {
    if (event.button !== 0 || board.isPressed) return;
    board.setPressed(true);
    // vis-timeline swallows the press that would have moved the focus here.
    board.elements.scroller.focus({ preventScroll: true, focusVisible: false });
    await followPress(board, event, signal);
    if (!signal.aborted) board.setPressed(false);
  };
  stage.addEventListener('pointerdown', press, { signal });
  stage.addEventListener('pointermove', (event) => board.isPressed || board.hover(event), { signal });
  stage.addEventListener('pointerleave', () => board.isPressed || board.hover(), { signal });
  stage.addEventListener('wheel', (event) => turnWheel(board, event), { signal, passive: false });
}

/** Follows one press until the button is released or Escape cancels it. */
function followPress(board: Board, press: PointerEvent, unmounted: AbortSignal): Promise<void> {
  const { stage } = board.elements;
  const target = targetAt(board, press);
  const ending = new AbortController();
  const signal = AbortSignal.any([ending.signal, unmounted]);
  let gesture: Gesture | undefined;
  let latest = press;

  function move(event: PointerEvent): void {
    latest = event;
    if (!gesture && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > CLICK_TRAVEL) {
      board.pointer = undefined;
      gesture = chooseGesture(board, target, press);
      if (gesture.scrolls) scrollAtEdges();
    }
    gesture?.move(event);
  }

  function scrollAtEdges(): void {
    if (signal.aborted) return;
    const { top, bottom } = stage.getBoundingClientRect();
    const direction = Number(latest.clientY > bottom - SCROLL_EDGE) - Number(latest.clientY < top + AXIS_HEIGHT);
    // A bar that merely lies at the edge must be able to slide along its row.
    const isHeadingOut = direction * (latest.clientY - press.clientY) > 2 * CLICK_TRAVEL;
    if (isHeadingOut) board.look({ scrollTop: board.camera.scrollTop + direction * SCROLL_STEP });
    requestAnimationFrame(scrollAtEdges);
  }

  function release(event: PointerEvent): void {
    if (gesture) gesture.finish?.();
    else click(target, event);
    ending.abort();
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    ending.abort();
  }

  board.hover(press);
  stage.setPointerCapture(press.pointerId);
  stage.addEventListener('pointermove', move, { signal });
  stage.addEventListener('pointerup', release, { signal });
  stage.addEventListener('pointercancel', () => ending.abort(), { signal });
  board.elements.scroller.addEventListener('scroll', () => gesture?.scrolls && gesture.move(latest), { signal });
  window.addEventListener('keydown', cancelOnEscape, { signal, capture: true });
  return new Promise((resolve) =>
    signal.addEventListener('abort', () => {
      if (gesture) board.pointing.setState(null, true);
      resolve();
    }),
  );
}

function click({ bar, row }: Target, { shiftKey, ctrlKey, metaKey }: PointerEvent): void {
  const { selected } = useApp.getState();
  const id = bar?.use.flight.id ?? '';
  if (row && !row.resource) toggleGroup(row.group.name);
  else if (!bar) selectFlights([]);
  else if (!(shiftKey || ctrlKey || metaKey)) reveal(refOf(bar.use));
  else selectFlights(selected.includes(id) ? selected.filter((other) => other !== id) : [...selected, id]);
}

function chooseGesture(board: Board, target: Target, press: PointerEvent): Gesture {
  const { row, bar, time } = target;
  if (row?.resource && (press.shiftKey || useClosingTool.getState())) return closing(board, row, row.resource.id, time);
  return row && bar ? dragging(board, bar, row, time) : panning(board, press);
}

function panning(board: Board, press: PointerEvent): Gesture {
  const { camera } = board;
  board.hover();
  return {
    move({ clientX, clientY }) {
      const window = shifted(camera, (press.clientX - clientX) * secondsPerPixel(camera));
      board.look({ ...window, scrollTop: camera.scrollTop + press.clientY - clientY });
    },
  };
}

function dragging(board: Board, bar: Bar, home: Row, grabbedAt: number): Gesture {
  let row = home;
  return {
    scrolls: true,
    move(event) {
      const target = targetAt(board, event);
      row = target.row ?? row;
      const { picture, camera } = board;
      // Over a row's name, the planner means the row alone.
      const seconds = target.x < 0 ? 0 : target.time - grabbedAt;
      const drop = proposeDrop(picture.schedule, bar.use, row, seconds, secondsPerPixel(camera));
      board.pointing.setState({ kind: 'drag', bar, row, drop, x: target.x, y: target.y }, true);
    },
    finish() {
      const pointing = board.pointing.getState();
      if (pointing?.kind !== 'drag') return;
      const { pin, isRefused, caption } = pointing.drop;
      if (isRefused) notify(`${bar.use.flight.id} stays where it was. ${caption}.`);
      if (pin) void pinTask(pin);
    },
  };
}

function closing(board: Board, row: Row, resource: string, anchor: number): Gesture {
  return {
    move(event) {
      const ends = [anchor, targetAt(board, event).time].map((time) => snap(time, secondsPerPixel(board.camera)));
      const closure = { resource, from: Math.min(...ends), to: Math.max(...ends) };
      board.pointing.setState({ kind: 'close', row, closure }, true);
    },
    finish() {
      const pointing = board.pointing.getState();
      if (pointing?.kind === 'close' && pointing.closure.from < pointing.closure.to) void addClosure(pointing.closure);
      useClosingTool.setState(false, true);
    },
  };
}

/** The plain wheel is left to the scroller. A trackpad's pinch arrives as Ctrl and the wheel. */
function turnWheel(board: Board, event: WheelEvent): void {
  const { camera } = board;
  const { deltaX, deltaY } = event;
  if (event.ctrlKey || event.metaKey) {
    const step = Math.max(-30, Math.min(30, deltaY));
    board.look(zoomed(camera, Math.exp(step / 150), targetAt(board, event).time));
  } else if (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) {
    board.look(shifted(camera, (deltaX || deltaY) * secondsPerPixel(camera)));
  } else return;
  event.preventDefault();
}
