import type { KeyboardEvent } from 'react';
import { pinUse, unpinUse } from '../../domain/edits/stay-moves.ts';
import { refOf } from '../../domain/plan/moves.ts';
import { makeMove, unpinFlights } from '../inspector/pins.ts';
import { swapAction } from '../inspector/stay-actions.ts';
import { reveal, selectFlights, useApp } from '../state/index.ts';
import type { Board } from './board.ts';
import { shifted } from './camera.ts';
import { useClosingTool } from './gestures.ts';
import { type Bar, findBar, type Picture } from './picture.ts';

type Direction = { across: number; down: number };

const ARROWS = new Map<string, Direction>([
  ['ArrowLeft', { across: -1, down: 0 }],
  ['ArrowRight', { across: 1, down: 0 }],
  ['ArrowUp', { across: 0, down: -1 }],
  ['ArrowDown', { across: 0, down: 1 }],
]);

/** The task that keys act on: the one last pointed out, or else the selected flight's turn. */
export function currentBar({ picture }: Board): Bar | undefined {
  const { selected, revealed } = useApp.getState();
  if (revealed && selected.includes(revealed.flight)) return findBar(picture, revealed) ?? picture.thread[0];
  return picture.thread.find(({ use }) => use.task === 'gate') ?? picture.thread[0];
}

export function pressKey(board: Board, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { camera, picture } = board;
  const bar = currentBar(board);
  const arrow = ARROWS.get(event.key);

  if (arrow && event.shiftKey) {
    const window = shifted(camera, (arrow.across * (camera.to - camera.from)) / 5);
    board.look({ ...window, scrollTop: camera.scrollTop + (arrow.down * camera.height) / 5 });
  } else if (arrow) {
    const next = bar ? neighbour(picture, bar, arrow) : firstInView(board);
    if (next) reveal(refOf(next.use));
  } else if (event.key === 'Escape') {
    useClosingTool.setState(false, true);
    selectFlights([]);
  } else if (event.key === 'Enter') {
    document
      .querySelector<HTMLElement>(
        `.inspector [data-task="${bar?.use.task ?? 'gate'}"][data-part="${bar?.use.part ?? 0}"] select`,
      )
      ?.focus();
  } else if (event.key.toLowerCase() === 'p' && bar) {
    const { use, pin } = bar;
    void makeMove(pin ? unpinUse(picture.schedule, use) : pinUse(picture.schedule, use, { resource: use.resource.id }));
  } else if (event.key.toLowerCase() === 's') {
    swapAction(picture.schedule, useApp.getState().selected)?.onSelect();
  } else if (event.key === 'Delete' || event.key === 'Backspace') {
    void unpinFlights(useApp.getState().selected);
  } else return;
  event.preventDefault();
}

function neighbour({ rows }: Picture, bar: Bar, { across, down }: Direction): Bar | undefined {
  const filled = rows.filter(({ bars }) => bars.length > 0);
  const index = filled.findIndex(({ bars }) => bars.includes(bar));
  const bars = filled[index + down]?.bars ?? [];
  return down === 0 ? bars[bars.indexOf(bar) + across] : nearest(bars, bar.use.start);
}

function firstInView({ picture, camera }: Board): Bar | undefined {
  const row = picture.rows.find(({ top, bars }) => top >= camera.scrollTop && bars.length > 0);
  return nearest(row?.bars ?? [], (camera.from + camera.to) / 2);
}

function nearest(bars: Bar[], time: number): Bar | undefined {
  return bars.toSorted((a, b) => Math.abs(a.use.start - time) - Math.abs(b.use.start - time))[0];
}
