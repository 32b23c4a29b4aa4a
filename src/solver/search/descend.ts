import type { Board } from './board.ts';
import type { Mover } from './mover.ts';
import { seedInFlight } from './seeds.ts';

const MOST_FLIGHTS_IN_FOCUS = 40;

/** Tries moves around a few flights and keeps the gains. Flights that a gain moves come into focus too. */
export function descendAround(
  mover: Mover,
  flights: readonly number[],
  moves: number,
  isGain: (board: Board) => boolean,
): void {
  const { board, random } = mover;
  const focus = [...flights];
  for (let move = 0; move < moves && focus.length > 0; move++) {
    const seed = seedInFlight(board, random, focus[random.below(focus.length)]);
    if (!mover.attempt(seed, 1 + random.below(5), Infinity) || !isGain(board)) {
      board.undo();
      continue;
    }
    for (let i = 0; i < board.touchedCount && focus.length < MOST_FLIGHTS_IN_FOCUS; i++) {
      const op = board.touched[i];
      const hasMoved = board.pool[op] !== board.oldPool[op] || board.start[op] !== board.oldStart[op];
      if (hasMoved && !focus.includes(board.problem.flightOf[op])) focus.push(board.problem.flightOf[op]);
    }
    board.keep();
  }
}
