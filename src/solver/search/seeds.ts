import { poolCost } from '../pools.ts';
import { NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import type { WorkingSolution } from './working-solution.ts';

const ANY_OPERATION = 0.2;
const CONTENTED_FLIGHT = 0.06;
const WORST_OF_MANY = 0.2;
const WORST_FLIGHT = 0.3;
const TOURNAMENT = 40;

/** The seconds that the operation waits, plus what its resource costs. */
function excessOf(working: WorkingSolution, op: number): number {
  return working.start[op] - working.readyAt(op) + poolCost(working.pools, op, working.pool[op]);
}

/** An operation of the flight, most often one with a grievance. */
export function seedInFlight(working: WorkingSolution, random: Random, flight: number): number {
  const first = working.problem.firstOp[flight];
  const count = working.problem.firstOp[flight + 1] - first;
  const offset = random.below(count);
  for (let i = random.chance(ANY_OPERATION) ? count : 0; i < count; i++) {
    const op = first + ((offset + i) % count);
    if (excessOf(working, op) > 0) return op;
  }
  return first + offset;
}

/** Where to try a move. Remote stands and long waits are few but dear, so they get more than their share. */
export function seedInDay(working: WorkingSolution, random: Random): number {
  const { opCount, flightCount } = working.problem;
  const { worstFlight } = working.cost;
  if (worstFlight !== NONE && random.chance(WORST_FLIGHT)) return seedInFlight(working, random, worstFlight);
  let seed = random.below(opCount);
  if (random.chance(WORST_OF_MANY)) {
    for (let i = 0, worst = 0; i < TOURNAMENT; i++) {
      const op = random.below(opCount);
      const size = excessOf(working, op);
      if (size <= worst) continue;
      worst = size;
      seed = op;
    }
    return seed;
  }
  do seed = seedInFlight(working, random, random.below(flightCount));
  while (excessOf(working, seed) === 0 && !random.chance(CONTENTED_FLIGHT));
  return seed;
}
