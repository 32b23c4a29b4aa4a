import type { PooledSolution } from '../pooled-solution.ts';
import { gateOf, hasNext, hasRoute, NONE, PART, runwayOf } from '../problem.ts';
import { routeCharge, routeSeconds, standOfRoute } from '../routes.ts';
import type { WorkingSolution } from './working-solution.ts';

/** A component is a set of operations that must move together. Sizes count operations. */
const COMPONENTS = {
  largest: 400,
  /** Once failed components add up to this many times the day, a large one is not tried from all its members. */
  patience: 5,
  large: 50,
};

/**
 * Takes over the parts of another solution that are better. From each task that differs it grows the smallest
 * component that must move together, and keeps the move if `isGain` says so. A day's busy spells are nearly
 * independent, so the result has the better plan's version of each.
 *
 * The donor may be partial or break rules: nothing is placed unless it fits. Returns how many moves were kept.
 */
export function partitionCrossover(
  working: WorkingSolution,
  donor: PooledSolution,
  isGain: (working: WorkingSolution) => boolean,
  mostOps = COMPONENTS.largest,
): number {
  const { taskCount, opCount } = working.problem;
  const wasTried = new Uint8Array(opCount);
  let kept = 0;
  let patience = COMPONENTS.patience * opCount;
  for (let op = 0; op < taskCount; op++) {
    if (wasTried[op] || donor.pool[op] === NONE || isInPlace(working, donor, op)) continue;
    if (moveComponent(working, donor, op, mostOps) && isGain(working)) {
      working.keep();
      kept++;
      continue;
    }
    // Between very different plans, a large component is mostly the same again from any of its members.
    patience -= working.touchedCount;
    if (patience < 0 && working.touchedCount > COMPONENTS.large) {
      for (let i = 0; i < working.touchedCount; i += 2) wasTried[working.touched[i]] = 1;
    }
    working.undo();
  }
  return kept;
}

/** A stay is in place only with all its parts. */
function isInPlace(working: WorkingSolution, donor: PooledSolution, op: number): boolean {
  if (!working.isAs(donor, op)) return false;
  const first = working.problem.firstPart[op];
  for (let part = first; first !== NONE && part < first + PART.count; part++)
    if (!working.isAs(donor, part)) return false;
  return true;
}

function moveComponent(working: WorkingSolution, donor: PooledSolution, seed: number, mostOps: number): boolean {
  const { taskCount, firstPart } = working.problem;
  working.lift(seed);
  for (let i = 0; i < working.touchedCount; i++) {
    const op = working.touched[i];
    if (op >= taskCount) continue;
    if (working.touchedCount > mostOps) return false;
    const isTowed = donor.pool[op] === working.pools.towed;
    if (!working.allows(donor, op) || (isTowed && !working.allowsParts(donor, op))) return false;
    if (!clearAndPlace(working, donor, op)) return false;
    for (let part = firstPart[op]; isTowed && part < firstPart[op] + PART.count; part++) {
      if (donor.pool[part] !== NONE && !clearAndPlace(working, donor, part)) return false;
    }
    if (!liftSiblings(working, donor, op)) return false;
  }
  return true;
}

/** Lifts whoever is in the way, who then joins the component. */
function clearAndPlace(working: WorkingSolution, donor: PooledSolution, op: number): boolean {
  const { owner } = working.problem;
  while (!working.timelines[donor.pool[op]].fits(op, donor.start[op], donor.end[op])) {
    const obstacle = findObstacle(working, donor, op);
    if (obstacle === NONE || !liftToMove(working, donor, owner[obstacle])) return false;
  }
  working.placeAs(donor, op);
  return true;
}

/** False if the task has moved already, or has nowhere else to go. */
function liftToMove(working: WorkingSolution, donor: PooledSolution, op: number): boolean {
  if (working.wasTouched(op) || isInPlace(working, donor, op)) return false;
  working.lift(op);
  return true;
}

/** Lifts the flight's other tasks that no longer go with this one. */
function liftSiblings(working: WorkingSolution, donor: PooledSolution, op: number): boolean {
  const { problem } = working;
  for (let first = op - 1; first <= op; first++) {
    const sibling = first < op ? first : op + 1;
    if (first < 0 || !hasNext(problem, first) || working.pool[sibling] === NONE || followsOn(working, first)) continue;
    if (!liftToMove(working, donor, sibling)) return false;
  }
  for (let taxi = op - 1; taxi <= op + 1; taxi++) {
    if (!hasRoute(problem, taxi) || !hasWrongRoute(working, taxi)) continue;
    if (!liftToMove(working, donor, causeOfWrongRoute(working, donor, taxi))) return false;
  }
  return true;
}

function followsOn({ problem, start, end }: WorkingSolution, op: number): boolean {
  return problem.isHeld[op] ? end[op] === start[op + 1] : end[op] <= start[op + 1];
}

/** False while any of the three tasks is lifted: the last to be placed asks again. */
function hasWrongRoute({ problem, pools, pool, start, end, charge }: WorkingSolution, taxi: number): boolean {
  const runway = pool[runwayOf(problem, taxi)];
  const gate = standOfRoute(problem, pools, pool, taxi);
  if (pool[taxi] === NONE || runway === NONE || gate === NONE) return false;
  return (
    end[taxi] - start[taxi] !== routeSeconds(problem, pools, taxi, runway, gate) ||
    charge[taxi] !== routeCharge(problem, pools, taxi, runway, gate)
  );
}

/** The taxi task itself, or else the end of its route that is not where the donor has it. */
function causeOfWrongRoute(working: WorkingSolution, donor: PooledSolution, taxi: number): number {
  const { problem, pool, start, end, charge } = working;
  if (end[taxi] - start[taxi] !== donor.end[taxi] - donor.start[taxi] || charge[taxi] !== donor.charge[taxi])
    return taxi;
  const runway = runwayOf(problem, taxi);
  return pool[runway] === donor.pool[runway] ? gateOf(problem, taxi) : runway;
}

function findObstacle(working: WorkingSolution, donor: PooledSolution, op: number): number {
  const { buffer } = working.problem;
  const [pool, start, end] = [donor.pool[op], donor.start[op], donor.end[op]];
  const timeline = working.timelines[pool];
  const { sequence, load } = timeline;
  const blocker = timeline.blockerOf(op, start, end);
  if (blocker !== NONE) return blocker;
  if (timeline.capacity === 1) return timeline.rivalOf(op, start, end);
  if (!load) return NONE;

  // Someone who is there when the pool is full, and whom the donor does not have there then.
  let step = load.locate(start);
  while (load.times[step] < end + buffer[op] && load.values[step] < timeline.capacity) step++;
  const fullAt = Math.max(start, load.times[step]);
  if (fullAt >= end + buffer[op]) return NONE;
  for (
    let i = sequence.locate(fullAt);
    sequence.times[i] > fullAt - timeline.longestStay - timeline.longestBuffer;
    i--
  ) {
    const other = sequence.values[i];
    if (other === NONE || working.end[other] + buffer[other] <= fullAt) continue;
    if (donor.pool[other] !== pool || donor.start[other] > fullAt || donor.end[other] + buffer[other] <= fullAt)
      return other;
  }
  return NONE;
}
