import { hasRoute, NONE, PART } from '../problem.ts';
import type { Random } from '../random.ts';
import type { WorkingSolution } from './working-solution.ts';

/** How often the task that a move starts from is chosen in each way. */
const SEED_ODDS = {
  /** Within a flight: any task, and not one that waits or pays. */
  anyTask: 0.2,
  /** A flight that neither waits nor pays is taken all the same. */
  contentFlight: 0.06,
  /** The winner of a tournament over what tasks wait and pay. */
  tournament: 0.2,
  /** Under the worst-flight objective, that flight. */
  worstFlight: 0.3,
};
/** How many tasks are drawn for a tournament; and at the stands, how many at most, of which how many are compared. */
const DRAWS = { tournament: 40, atStands: 60, comparedAtStands: 4 };

/** The seconds that the task waits, plus what its resource or its parts cost. */
function excessOf(working: WorkingSolution, op: number): number {
  const { costs, towed } = working.pools;
  const { pool } = working;
  let excess = working.start[op] - working.readyAt(op) + costs[op][pool[op]];
  const first = working.problem.firstPart[op];
  for (let part = first; pool[op] === towed && part < first + PART.count; part++) {
    if (pool[part] !== NONE) excess += costs[part][pool[part]];
  }
  return excess;
}

/** A task of the flight, most often one that waits or pays. */
export function seedInFlight(working: WorkingSolution, random: Random, flight: number): number {
  const first = working.problem.firstOp[flight];
  const count = working.problem.firstOp[flight + 1] - first;
  const offset = random.below(count);
  for (let i = random.chance(SEED_ODDS.anyTask) ? count : 0; i < count; i++) {
    const op = first + ((offset + i) % count);
    if (excessOf(working, op) > 0) return op;
  }
  return first + offset;
}

/** Where to try a move. Remote stands and long waits are few but dear, so they get more than their share. */
export function seedInDay(working: WorkingSolution, random: Random): number {
  const { taskCount, flightCount } = working.problem;
  const { worstFlight } = working.cost;
  if (worstFlight !== NONE && random.chance(SEED_ODDS.worstFlight)) return seedInFlight(working, random, worstFlight);
  let seed = random.below(taskCount);
  if (random.chance(SEED_ODDS.tournament)) {
    for (let i = 0, worst = 0; i < DRAWS.tournament; i++) {
      const op = random.below(taskCount);
      const excess = excessOf(working, op);
      if (excess <= worst) continue;
      worst = excess;
      seed = op;
    }
    return seed;
  }
  do seed = seedInFlight(working, random, random.below(flightCount));
  while (excessOf(working, seed) === 0 && !random.chance(SEED_ODDS.contentFlight));
  return seed;
}

/** A stay that waits or pays, the dearer the likelier; or `NONE` if a few draws find none. */
export function seedAtStands(working: WorkingSolution, random: Random, stays: Int32Array): number {
  const { problem, charge } = working;
  let seed = NONE;
  for (
    let draw = 0, worst = 0, left = 1 + random.below(DRAWS.comparedAtStands);
    draw < DRAWS.atStands && left > 0;
    draw++
  ) {
    const stay = stays[random.below(stays.length)];
    let excess = excessOf(working, stay) - problem.leastCost[stay];
    for (let taxi = stay - 1; taxi <= stay + 1; taxi += 2)
      if (hasRoute(problem, taxi)) excess += charge[taxi] - problem.leastCost[taxi];
    if (excess <= 0) continue;
    left--;
    if (excess <= worst) continue;
    worst = excess;
    seed = stay;
  }
  return seed;
}
