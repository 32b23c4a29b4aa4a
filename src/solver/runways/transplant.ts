import { hasRoute, NONE } from '../problem.ts';
import type { RuinAndRecreate } from '../search/ruin-and-recreate.ts';
import type { WorkingSolution } from '../search/working-solution.ts';

/** A landing or a takeoff, with the pool and the start that it is to have. */
export interface Slot {
  op: number;
  pool: number;
  start: number;
}

/** How long after a late takeoff is ready a slot may be, to be worth trading for. */
const LONGEST_TRADE_SECONDS = 600;

/**
 * Gives movements their new runways and times, and fits the rest of each visit around them. Leaves the move open;
 * false if something does not fit.
 */
export function transplant(operator: RuinAndRecreate, slots: readonly Slot[]): boolean {
  const { working, inserter } = operator;
  const { problem } = working;
  const changed = slots
    .filter(({ op, pool, start }) => working.pool[op] !== pool || working.start[op] !== start)
    .sort((a, b) => a.start - b.start);
  const landings = changed
    .map(({ op }) => op)
    .filter((op) => problem.task[op] === 'landing' && op + 1 < working.visitEnd(op));
  const isRedone = new Set(landings.map((op) => problem.flightOf[op]));
  for (const { op } of changed) working.lift(op);
  for (const op of landings) working.lift(op + 1);
  for (const { op, pool, start } of changed) {
    if (!working.timelines[pool].fits(op, start, start + problem.duration[op])) return false;
    working.place(op, pool, start, start + problem.duration[op]);
  }
  for (const { op } of changed) {
    if (problem.task[op] === 'takeoff' && !isRedone.has(problem.flightOf[op]) && !settleTakeoff(operator, op, false))
      return false;
  }
  // One at a time, so that each finds its old stand still kept for it.
  for (const landing of landings) {
    const end = working.visitEnd(landing);
    const takeoff = problem.task[end - 1] === 'takeoff' ? end - 1 : end;
    const wasReady = working.end[takeoff - 1];
    for (let op = landing + 1; op < takeoff; op++) working.lift(op);
    if (!inserter.insert(landing + 1, takeoff)) return false;
    if (takeoff < end && !settleTakeoff(operator, takeoff, working.end[takeoff - 1] < wasReady)) return false;
  }
  return true;
}

/** Leaves the takeoff in its slot, unless the flight is now ready too late for that, or sooner than it was. */
function settleTakeoff({ working, inserter }: RuinAndRecreate, takeoff: number, isReadySooner: boolean): boolean {
  while (working.readyAt(takeoff) > working.start[takeoff] && tradeSlots(working, takeoff));
  const isRouted = inserter.placer.taxiing.reroute(takeoff - 1);
  if (isRouted && !isReadySooner && working.readyAt(takeoff) <= working.start[takeoff]) return true;
  const head = isRouted ? takeoff : working.headOf(takeoff - 1);
  working.liftFrom(head);
  return inserter.insert(head, takeoff + 1);
}

/** In a queue there is no gap for a takeoff that misses its slot, so it lets a like one that is ready go first. */
function tradeSlots(working: WorkingSolution, late: number): boolean {
  const { problem, pools, pool, start } = working;
  const [own, slot, ready] = [pool[late], start[late], working.readyAt(late)];
  const canTrade = (other: number): boolean =>
    problem.task[other] === 'takeoff' &&
    problem.movement[other] === problem.movement[late] &&
    problem.duration[other] === problem.duration[late] &&
    (pool[other] === own ||
      (!hasRoute(problem, other - 1) && !hasRoute(problem, late - 1) && pools.choices[other].includes(own))) &&
    working.readyAt(other) <= slot;
  let partner = NONE;
  for (const runway of pools.choices[late]) {
    const { times, values } = working.timelines[runway].sequence;
    const last = Math.min(ready + LONGEST_TRADE_SECONDS, problem.latest[late]);
    for (let i = working.timelines[runway].sequence.locate(slot) + 1; times[i] <= last; i++) {
      if (values[i] !== NONE && (partner === NONE || times[i] < start[partner]) && canTrade(values[i]))
        partner = values[i];
    }
  }
  if (partner === NONE) return false;
  const [theirs, theirSlot] = [pool[partner], start[partner]];
  working.lift(late);
  working.lift(partner);
  working.place(partner, own, slot, slot + problem.duration[partner]);
  working.place(late, theirs, theirSlot, theirSlot + problem.duration[late]);
  return true;
}
