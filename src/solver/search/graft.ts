import { endOf, type Placement } from '../pools.ts';
import { hasNext, NONE } from '../problem.ts';
import type { Board } from './board.ts';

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
export function graft(
  board: Board,
  donor: Placement,
  isGain: (board: Board) => boolean,
  mostOps = MOST_OPS_IN_A_GRAFT,
): number {
  const wasTried = new Uint8Array(board.problem.opCount);
  let kept = 0;
  let patience = PATIENCE_PER_OP * wasTried.length;
  for (let op = 0; op < wasTried.length; op++) {
    if (wasTried[op] || donor.pool[op] === NONE || isInPlace(board, donor, op)) continue;
    if (moveWithObstacles(board, donor, op, mostOps) && isGain(board)) {
      board.keep();
      kept++;
      continue;
    }
    // Between very different plans, a big set is mostly the same set again from any of its members.
    patience -= board.touchedCount;
    if (patience < 0 && board.touchedCount > BIG_SET) {
      for (let i = 0; i < board.touchedCount; i += 2) wasTried[board.touched[i]] = 1;
    }
    board.undo();
  }
  return kept;
}

function isInPlace(board: Board, donor: Placement, op: number): boolean {
  return board.isAt(op, donor.pool[op], donor.start[op], endOf(board.problem, donor.start, op));
}

function moveWithObstacles(board: Board, donor: Placement, seed: number, mostOps: number): boolean {
  const { problem } = board;
  board.lift(seed);
  for (let i = 0; i < board.touchedCount; i++) {
    const op = board.touched[i];
    if (board.touchedCount > mostOps || !board.allows(donor, op)) return false;
    const [pool, start, end] = [donor.pool[op], donor.start[op], endOf(problem, donor.start, op)];
    while (!board.tracks[pool].fits(op, start, end)) {
      const obstacle = findObstacle(board, donor, op, end);
      if (obstacle === NONE || isInPlace(board, donor, obstacle)) return false;
      board.lift(obstacle);
    }
    board.place(op, pool, start, end);
    for (const [first, sibling] of [
      [op - 1, op - 1],
      [op, op + 1],
    ]) {
      if (first < 0 || !hasNext(problem, first) || board.pool[sibling] === NONE || followsOn(board, first)) continue;
      if (isInPlace(board, donor, sibling)) return false;
      board.lift(sibling);
    }
  }
  return true;
}

function followsOn({ problem, start, end }: Board, op: number): boolean {
  return problem.isHeld[op] ? end[op] === start[op + 1] : end[op] <= start[op + 1];
}

function findObstacle(board: Board, donor: Placement, op: number, end: number): number {
  const [pool, start] = [donor.pool[op], donor.start[op]];
  const track = board.tracks[pool];
  const { lineup, load, buffer } = track;
  const blocker = track.blockerOf(op, start, end);
  if (blocker !== NONE) return blocker;
  if (!load) return track.capacity === 1 ? track.rivalOf(op, start, end) : NONE;

  // Someone who is there when the pool is full, and whom the donor does not have there then.
  let step = load.locate(start);
  while (load.times[step] < end + buffer && load.values[step] < track.capacity) step++;
  const fullAt = Math.max(start, load.times[step]);
  for (
    let i = lineup.locate(fullAt);
    fullAt < end + buffer && lineup.times[i] > fullAt - track.longestStay - buffer;
    i--
  ) {
    const other = lineup.values[i];
    if (other === NONE || board.end[other] + buffer <= fullAt) continue;
    if (
      donor.pool[other] !== pool ||
      donor.start[other] > fullAt ||
      endOf(board.problem, donor.start, other) + buffer <= fullAt
    )
      return other;
  }
  return NONE;
}
