import { InputError } from '../../domain/model/input-error.ts';
import type { PooledSolution } from '../pooled-solution.ts';
import { hasRoute, NEVER, NONE, PART } from '../problem.ts';
import type { Inserter } from './inserter.ts';
import type { WorkingSolution } from './working-solution.ts';

const SECONDS_A_YEAR = 365 * 86_400;

/**
 * Fills an empty working solution. Each flight keeps as much of `start` as still holds, and the rest goes in first
 * come, first served, flights with pinned times ahead. Returns the flights that could not keep everything.
 */
export function construct(working: WorkingSolution, inserter: Inserter, start: PooledSolution): number[] {
  const { firstOp, flightCount, flightOf, earliest, latest, scenario, noStand, suitable } = working.problem;
  const isPinned = new Uint8Array(flightCount);
  for (const [op, flight] of flightOf.entries()) {
    // A flight that may go without a stand is never in trouble.
    if (earliest[op] === latest[op] && suitable[op].at(-1) !== noStand) isPinned[flight] = 1;
  }
  const order = [...isPinned.keys()].sort(
    (a, b) => isPinned[b] - isPinned[a] || earliest[firstOp[a]] - earliest[firstOp[b]],
  );
  const resumeAt = new Int32Array(flightCount);
  for (const flight of order) resumeAt[flight] = keepWhatHolds(working, start, flight);
  const disturbed = order.filter((flight) => resumeAt[flight] < firstOp[flight + 1]);
  for (const flight of disturbed) {
    if (inserter.insert(resumeAt[flight], firstOp[flight + 1])) continue;
    const years = Math.floor(NEVER / SECONDS_A_YEAR);
    const waiting = `${working.problem.flights[flight].id} would wait for more than ${years} years behind the other flights`;
    throw InputError.at(
      scenario.name,
      `the day is too long to plan: ${waiting}. Check the durations, which are in seconds.`,
    );
  }
  working.keep();
  return disturbed;
}

/** Places the flight's tasks where `source` has them, up to the first that cannot be there, and returns that one. */
export function keepWhatHolds(working: WorkingSolution, source: PooledSolution, flight: number): number {
  const { problem } = working;
  const end = problem.firstOp[flight + 1];
  let op = problem.firstOp[flight];
  while (op < end && source.start[op] >= working.readyAt(op) && placeIfItFits(working, source, op)) op++;
  if (op === end) return op;
  // The length of a taxi route or of a held gate depends on the task after it, so they stand or fall with that.
  while (op > problem.firstOp[flight] && (hasRoute(problem, op - 1) || problem.isHeld[op - 1])) op--;
  for (let undone = op; undone < end; undone++) working.lift(undone);
  working.keep();
  return op;
}

function placeIfItFits(working: WorkingSolution, source: PooledSolution, op: number): boolean {
  const { pool, start, end } = source;
  if (!working.allows(source, op) || !working.timelines[pool[op]].fits(op, start[op], end[op])) return false;
  const isTowed = pool[op] === working.pools.towed;
  if (isTowed && !working.allowsParts(source, op)) return false;
  working.placeAs(source, op);
  const first = working.problem.firstPart[op];
  for (let part = first; isTowed && part < first + PART.count; part++) {
    if (pool[part] !== NONE && !working.timelines[pool[part]].fits(part, start[part], end[part])) return false;
    working.placeAs(source, part);
  }
  return true;
}
