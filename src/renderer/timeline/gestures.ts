import { create } from 'zustand';
import { partBeside } from '../../domain/edits/stay-moves.ts';
import { refOf } from '../../domain/plan/moves.ts';
import type { Use } from '../../domain/plan/schedule.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { makeMove } from '../inspector/pins.ts';
import { notify, reveal, selectFlights, useApp } from '../state/index.ts';
import { addClosures } from '../what-ifs/closures.tsx';
import { type Board, toggleGroup } from './board.ts';
import { secondsPerPixel, shifted, zoomed } from './camera.ts';
import { grabOf, proposeDrop, snap } from './drop.ts';
import { type Row, rowsBetween } from './picture.ts';
import { followPress, type Gesture } from './press.ts';
import { type Target, targetAt } from './targets.ts';

/** While it is on, dragging over rows closes them, as dragging with Shift always does. */
export const useClosingTool = create<boolean>(() => false);

export function listenToPointer(board: Board): void {
  const { stage, scroller } = board.elements;
  const signal = board.destroyed;
  function press(event: PointerEvent): void {
    if (event.button !== 0 || board.isPressed) return;
    const target = targetAt(board, event);
    // vis-timeline swallows the press that would have moved the focus here.
    scroller.focus({ preventScroll: true, focusVisible: false });
    board.hover(event);
    void followPress(board, event, {
      element: stage,
      drag: () => chooseGesture(board, target, event),
      click: (release) => click(target, release),
    });
  }
  stage.addEventListener('pointerdown', press, { signal });
  stage.addEventListener('pointermove', (event) => board.isPressed || board.hover(event), { signal });
  stage.addEventListener('pointerleave', () => board.isPressed || board.hover(), { signal });
  stage.addEventListener('wheel', (event) => turnWheel(board, event), { signal, passive: false });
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
  if (row && (press.shiftKey || useClosingTool.getState())) return closing(board, row, time);
  return row && bar ? dragging(board, bar.use, target) : panning(board, press);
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

/** Without `from`, the use comes from the tray: it has no row, and keeps its time. */
export function dragging(board: Board, use: Use, from?: Target): Gesture {
  const selected = from && !from.isOnTow ? useApp.getState().selected : [];
  const grab = grabOf(board.picture.schedule, use, from?.time ?? use.start, selected);
  let row = from?.row;
  return {
    scrolls: true,
    move(pointer) {
      const { picture, camera } = board;
      const target = targetAt(board, pointer);
      if (!from?.isOnTow) row = target.row ?? (from && row);
      if (!row) return board.pointing.setState(null, true);
      // Over a row's name, the planner means the row alone.
      const seconds = target.x < 0 || !from ? 0 : target.time - grab.time;
      const swapWith = pointer.altKey && from && grab.companions.length === 0 ? inThePlaceOf(use, row) : undefined;
      const aim = { row, seconds, secondsPerPixel: secondsPerPixel(camera), swapWith };
      const drop = proposeDrop(picture.schedule, grab, aim);
      board.pointing.setState({ kind: 'drag', use, bar: from?.bar, row, drop, x: target.x, y: target.y }, true);
    },
    finish() {
      const pointing = board.pointing.getState();
      if (pointing?.kind !== 'drag') return;
      const { move, isRefused, caption } = pointing.drop;
      if (isRefused) notify(`${flightLabel(use.flight)} stays where it was. ${caption}.`);
      if (move) void makeMove(move, grab.companions.length === 0 ? refOf(use) : undefined);
    },
  };
}

/** The other flight that has the row for most of the stay. */
function inThePlaceOf(use: Use, { bars, resource }: Row): Use | undefined {
  const others = bars
    .map((bar) => bar.use)
    .filter((other) => other.task === 'gate' && other.flight.id !== use.flight.id)
    .filter((other) => other.start < use.free && use.start < other.free);
  return use.task === 'gate' && resource?.id !== use.resource.id ? partBeside(others, use) : undefined;
}

function closing(board: Board, first: Row, anchor: number): Gesture {
  let last = first;
  return {
    scrolls: true,
    move(pointer) {
      const target = targetAt(board, pointer);
      last = target.row ?? last;
      const ends = [anchor, target.time].map((time) => snap(time, secondsPerPixel(board.camera)));
      const hours = { from: Math.min(...ends), to: Math.max(...ends) };
      const rows = rowsBetween(board.picture, first, last);
      const resources = rows.flatMap(
        ({ resource, group, isCollapsed }) => resource ?? (isCollapsed ? group.resources : []),
      );
      const closures = resources.map(({ id }) => ({ resource: id, ...hours }));
      board.pointing.setState({ kind: 'close', rows, closures, y: target.y }, true);
    },
    finish() {
      const pointing = board.pointing.getState();
      if (pointing?.kind === 'close') void addClosures(pointing.closures.filter(({ from, to }) => from < to));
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
