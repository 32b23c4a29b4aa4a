import type { Random } from '../random.ts';
import type { Board } from './board.ts';
import { Inserter } from './inserter.ts';
import { MOST_LIFTED, Ruin } from './ruin.ts';
import { P } from './tune.ts';

/** The search's one move: lift a few flights that meet, and put them back in another order. It allocates nothing. */
export class Mover {
  readonly ruin: Ruin;
  readonly inserter: Inserter;
  private readonly keys = new Float64Array(MOST_LIFTED);
  readonly board: Board;
  readonly random: Random;

  constructor(board: Board, random: Random) {
    this.board = board;
    this.random = random;
    this.ruin = new Ruin(board, random);
    this.inserter = new Inserter(board, random);
  }

  /**
   * Leaves a trial open on the board, for the caller to keep or undo.
   * False, as early as it can tell, if a flight does not fit or the energy passes `ceiling`.
   */
  attempt(seed: number, size: number, ceiling: number): boolean {
    const { board, random, ruin, inserter } = this;
    const { firstOp, flightOf, task } = board.problem;
    const { heads } = ruin;
    ruin.chooseAround(seed, size);
    this.order();
    for (let i = 0; i < ruin.count; i++) {
      for (let op = heads[i]; op < firstOp[flightOf[heads[i]] + 1]; op++) board.lift(op);
    }
    // Takeoffs may get an order of their own: the flight that lands first need not leave first.
    const defersTakeoffs = random.chance(P.defer);
    let deferred = 0;
    for (let i = 0; i < ruin.count; i++) {
      const head = heads[i];
      let end = firstOp[flightOf[head] + 1];
      if (defersTakeoffs && task[end - 1] === 'takeoff') heads[deferred++] = --end;
      inserter.costBias = random.chance(P.bias) ? 2 * random.fraction() : 1;
      if (!inserter.insert(head, end) || board.tally.energy > ceiling) return false;
    }
    while (deferred > 0) {
      const pick = random.below(deferred);
      if (!inserter.insert(heads[pick], heads[pick] + 1) || board.tally.energy > ceiling) return false;
      heads[pick] = heads[--deferred];
    }
    return true;
  }

  private order(): void {
    const { board, random, keys } = this;
    const { heads, count } = this.ruin;
    const mode = random.fraction();
    const noise = 4 * board.problem.duration[heads[0]] * random.fraction();
    const seedLeads = random.chance(P.first);
    for (let i = 0; i < count; i++) {
      const head = heads[i];
      let key = random.fraction();
      if (mode < P.byTime) key = (mode < P.byTime / 2 ? board.readyAt(head) : board.start[head]) + key * noise;
      if (i === 0 && seedLeads) key = -Infinity;
      let j = i;
      for (; j > 0 && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        heads[j] = heads[j - 1];
      }
      keys[j] = key;
      heads[j] = head;
    }
  }
}
