import type { Closure } from '../../domain/model/scenario.ts';
import type { Board } from './board.ts';
import { AXIS_HEIGHT, LABEL_WIDTH, secondsPerPixel, timeAt } from './camera.ts';
import { type Bar, type Row, rowAt } from './picture.ts';

/** A bar is caught from this many pixels away, since some are hardly wider. */
const REACH = 3;
/** A tow is caught from this many pixels inside the parts that it links. */
const TOW_GRIP = 5;
const TOW_ARROW = 12;

export type ScreenPoint = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** A point on the board and what is there. `x` counts from the plot's left edge, `y` from the top of the first row. */
export interface Target {
  x: number;
  y: number;
  time: number;
  row?: Row;
  bar?: Bar;
  /** On the end of the bar where a tow leaves or arrives. */
  isOnTow?: boolean;
  closure?: Closure;
}

export function targetAt(board: Board, { clientX, clientY }: ScreenPoint): Target {
  const { camera, picture } = board;
  const { left, top } = board.elements.stage.getBoundingClientRect();
  const x = clientX - left - LABEL_WIDTH;
  const y = clientY - top - AXIS_HEIGHT + camera.scrollTop;
  const time = timeAt(camera, x);
  const row = y >= camera.scrollTop && y < camera.scrollTop + camera.height ? rowAt(picture, y) : undefined;
  if (!row || x < 0) return { x, y, time, row };

  let [bar, nearest]: [Bar | undefined, number] = [undefined, REACH];
  for (const candidate of row.bars) {
    const { use, next } = candidate;
    const toBar = Math.max(0, use.start - time, time - use.end) / secondsPerPixel(camera);
    const across = next && use.end < time && toBar < TOW_ARROW ? Math.min(toBar, REACH) : toBar;
    const distance = Math.max(across, candidate.top - y, y - candidate.top - candidate.height);
    if (distance <= nearest) [bar, nearest] = [candidate, distance];
  }
  const grip = bar ? Math.min(TOW_GRIP * secondsPerPixel(camera), (bar.use.end - bar.use.start) / 4) : 0;
  const isOnTow =
    bar && ((bar.next !== undefined && time > bar.use.end - grip) || (bar.use.part > 0 && time < bar.use.start + grip));
  return { x, y, time, row, bar, isOnTow, closure: row.closures.find(({ from, to }) => from <= time && time < to) };
}
