import type { Budget } from '../budget.ts';
import { NONE } from '../problem.ts';
import { rivalInQueue } from './rivals.ts';
import type { RuinAndRecreate } from './ruin-and-recreate.ts';
import { seedInFlight } from './seeds.ts';
import { swapChain } from './swap-chain.ts';
import type { WorkingSolution } from './working-solution.ts';

const REPAIR = {
  /** Moves for each overrunning operation in a round. */
  moves: 25,
  /** Once the first rounds have failed, how often a move is a swap chain, among this many operations nearby. */
  swapOdds: 0.4,
  swapReach: 8,
};

function overruns({ pool, start, problem }: WorkingSolution, op: number): boolean {
  return pool[op] !== NONE && start[op] > problem.latest[op];
}

/** The operations that start past their windows. */
export function overrunningOps({ working }: RuinAndRecreate): number[] {
  const { latest } = working.problem;
  const ops: number[] = [];
  for (let op = 0; op < latest.length; op++) if (overruns(working, op)) ops.push(op);
  return ops;
}

/**
 * Moves flights until every pinned time and deadline holds, or until the moment `until`.
 * An operation that stays late grows more urgent, and in the end pushes the lateness onto another.
 */
export async function repair(operator: RuinAndRecreate, budget: Budget, until: number): Promise<boolean> {
  const { working, random, inserter } = operator;
  const { cost } = working;
  inserter.placer.mayOverrun = true;
  for (let round = 0; cost.overrun > 0 && budget.lastsUntil(until); round++) {
    for (const op of overrunningOps(operator)) {
      if (!budget.lastsUntil(until)) break;
      let move = 0;
      for (; move < REPAIR.moves && overruns(working, op); move++) {
        const isPlaced =
          round > 1 && random.chance(REPAIR.swapOdds) ? swapNear(operator, op) : rearrangeAround(operator, op, round);
        // At first a sideways move must cost nothing, which keeps an easy repair local.
        const maySidestep = round > 1 || cost.energy <= working.before.energy;
        const change = cost.overrun - working.before.overrun;
        if (isPlaced && (change < 0 || (change === 0 && maySidestep))) working.keep();
        else working.undo();
      }
      if (overruns(working, op)) cost.raiseUrgency(op, working.start[op]);
      await budget.spend(move + 1);
    }
  }
  inserter.placer.mayOverrun = cost.overrun > 0;
  return cost.overrun === 0;
}

function rearrangeAround(operator: RuinAndRecreate, op: number, round: number): boolean {
  const { working, random } = operator;
  const seed = random.chance(0.7) ? op : seedInFlight(working, random, working.problem.flightOf[op]);
  return operator.attempt(seed, 2 + random.below(Math.min(12, 4 + round)), Infinity);
}

/** Moves others across resources around where the operation belongs, in case room opens there. */
function swapNear({ working, random, inserter }: RuinAndRecreate, op: number): boolean {
  const anyPool = (of: number): number => working.pools.choices[of][random.below(working.pools.choices[of].length)];
  const other = rivalInQueue(working, random, anyPool(op), working.problem.latest[op], REPAIR.swapReach);
  return other !== NONE && swapChain(working, inserter.placer.taxiing, other, anyPool(other));
}
