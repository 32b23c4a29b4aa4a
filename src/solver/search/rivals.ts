import { NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Board } from './board.ts';

const GATE_TRIES = 8;

/** A random operation among the `reach` or so nearest to `time` on a runway or lane, or `NONE`. */
export function rivalInQueue(board: Board, random: Random, pool: number, time: number, reach: number): number {
  const { lineup, capacity } = board.tracks[pool];
  // Where many share a pool, those in the way have mostly started already.
  const step = random.chance(capacity > 1 ? 0.8 : 0.5) ? -1 : 1;
  let skip = random.below(Math.max(capacity, reach));
  for (let index = lineup.locate(time) + (step > 0 ? 1 : 0); index > 0 && index < lineup.size; index += step) {
    if (lineup.values[index] !== NONE && skip-- === 0) return lineup.values[index];
  }
  return NONE;
}

/** A random stay, on the pool or a gate that blocks it, that overlaps the one the operation has or would like. */
export function rivalAtGate(board: Board, random: Random, pool: number, op: number): number {
  const { neighbours } = board.tracks[pool];
  const looksNextDoor = neighbours.length > 0 && random.chance(0.4);
  const { lineup, buffer, longestStay } = looksNextDoor
    ? neighbours[random.below(neighbours.length)].track
    : board.tracks[pool];
  const from = board.problem.earliest[op] - buffer;
  const first = Math.max(1, lineup.locate(from - (random.chance(0.5) ? longestStay : board.end[op] - from)));
  const last = lineup.locate(board.end[op] + buffer);
  for (let tries = 0; tries < GATE_TRIES && first <= last; tries++) {
    const other = lineup.values[first + random.below(last - first + 1)];
    if (other !== NONE && other !== op && board.end[other] > from) return other;
  }
  return NONE;
}
