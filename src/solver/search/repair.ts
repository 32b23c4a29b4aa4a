import type { Budget } from '../budget.ts';
import { NONE } from '../problem.ts';
import type { Mover } from './mover.ts';
import { rivalInQueue } from './rivals.ts';
import { seedInFlight } from './seeds.ts';
import { swapChain } from './swap-chain.ts';

const MOVES_PER_ROUND = 25;
const STIR_REACH = 8;

/** The operations that start past their windows. */
export function overrunningOps({ board }: Mover): number[] {
  const { latest } = board.problem;
  const ops: number[] = [];
  for (let op = 0; op < latest.length; op++) if (board.start[op] > latest[op]) ops.push(op);
  return ops;
}

/**
 * Moves flights until every pinned time and the circling limit hold, or until the moment `until`.
 * An operation that stays late grows more urgent, and in the end pushes the lateness onto another.
 */
export async function repair(mover: Mover, budget: Budget, until: number): Promise<boolean> {
  const { board, random, inserter } = mover;
  const { tally, problem } = board;
  inserter.mayOverrun = true;
  for (let round = 0; tally.overrun > 0 && budget.lastsUntil(until); round++) {
    for (const op of overrunningOps(mover)) {
      if (!budget.lastsUntil(until)) break;
      let move = 0;
      for (; move < MOVES_PER_ROUND && board.start[op] > problem.latest[op]; move++) {
        const isPlaced = round > 1 && random.chance(0.4) ? stirNear(mover, op) : rearrangeAround(mover, op, round);
        // At first a sideways move must cost nothing, which keeps an easy repair local.
        const maySidestep = round > 1 || tally.energy <= board.before.energy;
        const change = tally.overrun - board.before.overrun;
        if (isPlaced && (change < 0 || (change === 0 && maySidestep))) board.keep();
        else board.undo();
      }
      if (board.start[op] > problem.latest[op]) tally.raiseUrgency(op, board.start[op]);
      await budget.spend(move + 1);
    }
  }
  inserter.mayOverrun = tally.overrun > 0;
  return tally.overrun === 0;
}

function rearrangeAround(mover: Mover, op: number, round: number): boolean {
  const { board, random } = mover;
  const seed = random.chance(0.7) ? op : seedInFlight(board, random, board.problem.flightOf[op]);
  return mover.attempt(seed, 2 + random.below(Math.min(12, 4 + round)), Infinity);
}

/** Moves others across resources around where the operation belongs, in case room opens there. */
function stirNear({ board, random }: Mover, op: number): boolean {
  const anyPool = (of: number): number => board.pools.choices[of][random.below(board.pools.choices[of].length)];
  const other = rivalInQueue(board, random, anyPool(op), board.problem.latest[op], STIR_REACH);
  return other !== NONE && swapChain(board, other, anyPool(other));
}
