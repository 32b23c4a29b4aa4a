import { NONE } from '../problem.ts';
import type { Board } from './board.ts';

const LONGEST_CHAIN = 40;

/**
 * Moves an operation to another single-place pool at the same time, those in its way there to the pool it left,
 * those in their way across again, and so on (a Kempe chain). No time changes, but room opens in new places.
 * Leaves a trial open on the board; false if some operation cannot go across.
 */
export function swapChain(board: Board, seed: number, target: number): boolean {
  const { tracks, pools, start, end, oldPool } = board;
  const home = board.pool[seed];
  if (home === target || tracks[home].capacity > 1 || tracks[target].capacity > 1) return false;
  board.lift(seed);
  for (let i = 0; i < board.touchedCount; i++) {
    const op = board.touched[i];
    const across = oldPool[op] === home ? target : home;
    if (i > LONGEST_CHAIN || !pools.choices[op].includes(across)) return false;
    const track = tracks[across];
    for (
      let rival = track.rivalOf(op, start[op], end[op]);
      rival !== NONE;
      rival = track.rivalOf(op, start[op], end[op])
    ) {
      if (board.wasTouched(rival)) return false;
      board.lift(rival);
    }
    if (!track.fits(op, start[op], end[op])) return false;
    board.place(op, across, start[op], end[op]);
  }
  return true;
}
