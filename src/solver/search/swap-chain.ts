import { NONE } from '../problem.ts';
import type { WorkingSolution } from './working-solution.ts';

const LONGEST_CHAIN = 40;

/**
 * Moves an operation to another single-place pool at the same time, those in its way there to the pool it left,
 * those in their way across again, and so on (a Kempe chain). No time changes, but room opens in new places.
 * Leaves a trial open on the board; false if some operation cannot go across.
 */
export function swapChain(working: WorkingSolution, seed: number, target: number): boolean {
  const { timelines, pools, start, end, oldPool } = working;
  const home = working.pool[seed];
  if (home === target || timelines[home].capacity > 1 || timelines[target].capacity > 1) return false;
  working.lift(seed);
  for (let i = 0; i < working.touchedCount; i++) {
    const op = working.touched[i];
    const across = oldPool[op] === home ? target : home;
    if (i > LONGEST_CHAIN || !pools.choices[op].includes(across)) return false;
    const timeline = timelines[across];
    for (
      let rival = timeline.rivalOf(op, start[op], end[op]);
      rival !== NONE;
      rival = timeline.rivalOf(op, start[op], end[op])
    ) {
      if (working.wasTouched(rival)) return false;
      working.lift(rival);
    }
    if (!timeline.fits(op, start[op], end[op])) return false;
    working.place(op, across, start[op], end[op]);
  }
  return true;
}
