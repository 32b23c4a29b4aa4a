import { DelayMarks } from '../delays/index.ts';
import { Tray } from './tray.tsx';
import './timeline.css';
import './bars.css';
import { type MouseEvent, type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { mainTask } from '../../domain/model/find-task.ts';
import { findUse, refOf } from '../../domain/plan/moves.ts';
import { nameResource, nameTask } from '../../domain/rules/rule.ts';
import { TimeCursor } from '../map/day/time-cursor.tsx';
import { reveal, useApp, useCommand } from '../state/index.ts';
import { ContextMenu, type MenuItem } from '../ui/index.ts';
import { Board } from './board.ts';
import { AXIS_HEIGHT, LABEL_WIDTH, wholeDay, windowAround, zoomed } from './camera.ts';
import { listenToPointer, useClosingTool } from './gestures.ts';
import { currentBar, pressKey } from './keys.ts';
import { menuItemsFor } from './menu-items.ts';
import { Overlay } from './overlay.tsx';
import { targetAt } from './targets.ts';

const ZOOM_STEP = 1.5;
const MEASURES: Record<string, string> = { '--label-width': `${LABEL_WIDTH}px`, '--axis-height': `${AXIS_HEIGHT}px` };

/** Shows one day on one clock: give it a new key when either changes. */
export function Timeline(): ReactElement {
  const scrollerRef = useRef<HTMLDivElement>(null);
  const menu = useRef<MenuItem[]>([]);
  const [board, setBoard] = useState<Board>();
  const isClosing = useClosingTool();

  useLayoutEffect(() => {
    const [scroller, { schedule }] = [scrollerRef.current, useApp.getState()];
    if (!scroller || !schedule) return;
    const created = new Board(scroller, schedule);
    listenToPointer(created);
    setBoard(created);
    return () => created.destroy();
  }, []);

  function prepareMenu(event: MouseEvent): void {
    if (!board) return;
    const isByKey = event.target === event.currentTarget;
    const bar = currentBar(board);
    const target = isByKey
      ? { bar, time: bar ? (bar.use.start + bar.use.end) / 2 : board.camera.from }
      : targetAt(board, event);
    if (target.bar && !target.bar.isSelected) reveal(refOf(target.bar.use));
    board.hover();
    menu.current = menuItemsFor(board, target);
  }

  return (
    <>
      {board && <Tray board={board} />}
      <ContextMenu items={() => menu.current}>
        <div
          ref={scrollerRef}
          className={isClosing ? 'timeline closing' : 'timeline'}
          style={MEASURES}
          role="application"
          aria-label="Timeline. Arrow keys choose a task, Enter edits its pins, and F1 lists the other keys."
          // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles its own keys
          tabIndex={0}
          onKeyDown={(event) => board && pressKey(board, event)}
          onContextMenu={prepareMenu}
        >
          <div className="timeline-sheet">
            <div className="timeline-stage">
              <canvas />
              <div className="timeline-vis" aria-hidden />
              {board && <Overlay board={board} />}
              {board && <DelayMarks board={board} />}
              {board && <TimeCursor board={board} />}
            </div>
          </div>
          {board && <Navigation board={board} />}
        </div>
      </ContextMenu>
    </>
  );
}

/** Answers the zoom commands and requests to reveal a task, and reads that task out. */
function Navigation({ board }: { board: Board }): ReactElement {
  const revealed = useApp((state) => state.revealed);
  const hasSelection = useApp((state) => state.selected.length > 0);
  useEffect(() => {
    if (revealed) board.reveal(revealed);
  }, [board, revealed]);

  function zoomToSelection(): void {
    const uses = useApp.getState().selected.flatMap((id) => board.picture.schedule.byFlight.get(id) ?? []);
    const main = mainTask(uses);
    if (!main) return;
    board.look(zoomed(windowAround(uses), 1.4));
    board.reveal(refOf(main));
  }

  useCommand('zoomIn', () => board.look(zoomed(board.camera, 1 / ZOOM_STEP)));
  useCommand('zoomOut', () => board.look(zoomed(board.camera, ZOOM_STEP)));
  useCommand('zoomToFit', () => board.look(wholeDay(board.picture.schedule)));
  useCommand('zoomToSelection', zoomToSelection, hasSelection);

  const { schedule } = board.picture;
  const use = revealed && findUse(schedule, revealed);
  return (
    <p className="visually-hidden announcement" aria-live="polite">
      {use && `${nameTask(use)} on ${nameResource(use)} at ${schedule.clock.format(use.start)}`}
    </p>
  );
}
