import { endOf, type PooledSolution } from '../pools.ts';
import { hasNext, NONE } from '../problem.ts';
import type { WorkingSolution } from './working-solution.ts';

const MOST_OPS_IN_A_GRAFT = 400;
const BIG_SET = 50;
const PATIENCE_PER_OP = 5;

/**
 * Takes over the parts of another placement that are better. From each operation that differs it grows the
 * smallest set that must move together, and keeps the move if `isGain` says so. A day's busy spells are
 * nearly independent, so the result has the better plan's version of each.
 *
 * The donor may be partial or break rules: nothing is placed unless it fits. Returns how many moves were kept.
 */
export function partitionCrossover(
  working: WorkingSolution,
  donor: PooledSolution,
  isGain: (working: WorkingSolution) => boolean,
  mostOps = MOST_OPS_IN_A_GRAFT,
): number {
  const wasTried = new Uint8Array(working.problem.opCount);
  let kept = 0;
  let patience = PATIENCE_PER_OP * wasTried.length;
  for (let op = 0; op < wasTried.length; op++) {
    if (wasTried[op] || donor.pool[op] === NONE || isInPlace(working, donor, op)) continue;
    if (moveWithObstacles(working, donor, op, mostOps) && isGain(working)) {
      working.keep();
      kept++;
      continue;
    }
    // Between very different plans, a big set is mostly the same set again from any of its members.
    patience -= working.touchedCount;
    if (patience < 0 && working.touchedCount > BIG_SET) {
      for (let i = 0; i < working.touchedCount; i += 2) wasTried[working.touched[i]] = 1;
    }
    working.undo();
  }
  return kept;
}

function isInPlace(working: WorkingSolution, donor: PooledSolution, op: number): boolean {
  return working.isAt(op, donor.pool[op], donor.start[op], endOf(working.problem, donor.start, op));
}

function moveWithObstacles(working: WorkingSolution, donor: PooledSolution, seed: number, mostOps: number): boolean {
  const { problem } = working;
  working.lift(seed);
  for (let i = 0; i < working.touchedCount; i++) {
    const op = working.touched[i];
    if (working.touchedCount > mostOps || !working.allows(donor, op)) return false;
    const [pool, start, end] = [donor.pool[op], donor.start[op], endOf(problem, donor.start, op)];
    while (!working.timelines[pool].fits(op, start, end)) {
      const obstacle = findObstacle(working, donor, op, end);
      if (obstacle === NONE || isInPlace(working, donor, obstacle)) return false;
      working.lift(obstacle);
    }
    working.place(op, pool, start, end);
    for (const [first, sibling] of [
      [op - 1, op - 1],
      [op, op + 1],
    ]) {
      if (first < 0 || !hasNext(problem, first) || working.pool[sibling] === NONE || followsOn(working, first))
        continue;
      if (isInPlace(working, donor, sibling)) return false;
      working.lift(sibling);
    }
  }
  return true;
}

function followsOn({ problem, start, end }: WorkingSolution, op: number): boolean {
  return problem.isHeld[op] ? end[op] === start[op + 1] : end[op] <= start[op + 1];
}

function findObstacle(working: WorkingSolution, donor: PooledSolution, op: number, end: number): number {
  const [pool, start] = [donor.pool[op], donor.start[op]];
  const timeline = working.timelines[pool];
  const { sequence, load, buffer } = timeline;
  const blocker = timeline.blockerOf(op, start, end);
  if (blocker !== NONE) return blocker;
  if (!load) return timeline.capacity === 1 ? timeline.rivalOf(op, start, end) : NONE;

  // Someone who is there when the pool is full, and whom the donor does not have there then.
  let step = load.locate(start);
  while (load.times[step] < end + buffer && load.values[step] < timeline.capacity) step++;
  const fullAt = Math.max(start, load.times[step]);
  for (
    let i = sequence.locate(fullAt);
    fullAt < end + buffer && sequence.times[i] > fullAt - timeline.longestStay - buffer;
    i--
  ) {
    const other = sequence.values[i];
    if (other === NONE || working.end[other] + buffer <= fullAt) continue;
    if (
      donor.pool[other] !== pool ||
      donor.start[other] > fullAt ||
      endOf(working.problem, donor.start, other) + buffer <= fullAt
    )
      return other;
  }
  return NONE;
}
