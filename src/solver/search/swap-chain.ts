import { NONE, PART } from '../problem.ts';
import type { Taxiing } from './taxiing.ts';
import type { WorkingSolution } from './working-solution.ts';

/** A longer chain nearly always meets an operation that cannot go across. */
const LONGEST_CHAIN = 40;

/**
 * Moves an operation to another single-place pool at the same time, those in its way there to the pool it left,
 * those in their way across again, and so on (a Kempe chain). No start changes, but room opens in new places.
 * Leaves the move open; false if some operation cannot go across.
 */
export function swapChain(working: WorkingSolution, taxiing: Taxiing, seed: number, target: number): boolean {
  const { timelines, pools, start, end, charge, old } = working;
  const home = working.pool[seed];
  if (home === target || home === NONE || timelines[home].capacity > 1 || timelines[target].capacity > 1) return false;
  working.liftAlone(seed);
  for (let i = 0; i < working.touchedCount; i++) {
    const op = working.touched[i];
    const across = old.pool[op] === home ? target : home;
    if (i > LONGEST_CHAIN || !pools.choices[op].includes(across)) return false;
    const timeline = timelines[across];
    for (
      let rival = timeline.rivalOf(op, start[op], end[op]);
      rival !== NONE;
      rival = timeline.rivalOf(op, start[op], end[op])
    ) {
      if (working.wasTouched(rival)) return false;
      working.liftAlone(rival);
    }
    if (!timeline.fits(op, start[op], end[op])) return false;
    working.place(op, across, start[op], end[op], charge[op]);
  }
  for (let i = 0, moved = working.touchedCount; i < moved; i++) {
    const task = working.problem.owner[working.touched[i]];
    if (isTowedInPlace(working, task) || !taxiing.reroute(task - 1) || !taxiing.reroute(task + 1)) return false;
  }
  return true;
}

/** Whether a tow of this stay now leads to the stand that it leaves. */
function isTowedInPlace({ problem, pools, pool }: WorkingSolution, stay: number): boolean {
  if (pool[stay] !== pools.towed) return false;
  const first = problem.firstPart[stay];
  const middle = pool[first + PART.middle];
  return middle === NONE
    ? pool[first] === pool[first + PART.last]
    : middle === pool[first] || middle === pool[first + PART.last];
}
