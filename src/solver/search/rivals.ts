import { NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import type { WorkingSolution } from './working-solution.ts';

/** Draws before a gate is taken to have no rival: many entries are vacant or elsewhere in time. */
const GATE_TRIES = 8;

/** A random operation among the `reach` or so nearest to `time` on a runway or lane, or `NONE`. */
export function rivalInQueue(
  working: WorkingSolution,
  random: Random,
  pool: number,
  time: number,
  reach: number,
): number {
  const { sequence, capacity } = working.timelines[pool];
  // Where many share a pool, those in the way have mostly started already.
  const step = random.chance(capacity > 1 ? 0.8 : 0.5) ? -1 : 1;
  let skip = random.below(Math.max(capacity, reach));
  for (let index = sequence.locate(time) + (step > 0 ? 1 : 0); index > 0 && index < sequence.size; index += step) {
    if (sequence.values[index] !== NONE && skip-- === 0) return sequence.values[index];
  }
  return NONE;
}

/** A random stay, on the pool or a gate that blocks it, that overlaps the one the operation has or would like. */
export function rivalAtGate(working: WorkingSolution, random: Random, pool: number, op: number): number {
  const { neighbours } = working.timelines[pool];
  const looksNextDoor = neighbours.length > 0 && random.chance(0.4);
  const {
    sequence,
    longestBuffer: buffer,
    longestStay,
  } = looksNextDoor ? neighbours[random.below(neighbours.length)].timeline : working.timelines[pool];
  const from = (op < working.problem.taskCount ? working.problem.earliest[op] : working.start[op]) - buffer;
  const first = Math.max(1, sequence.locate(from - (random.chance(0.5) ? longestStay : working.end[op] - from)));
  const last = sequence.locate(working.end[op] + buffer);
  for (let tries = 0; tries < GATE_TRIES && first <= last; tries++) {
    const other = sequence.values[first + random.below(last - first + 1)];
    if (other !== NONE && other !== op && working.end[other] > from) return other;
  }
  return NONE;
}
