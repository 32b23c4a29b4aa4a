import type { Budget } from '../budget.ts';
import type { Placement } from '../pools.ts';
import type { Mover } from './mover.ts';
import { P } from './tune.ts';

const MOVES_PER_BATCH = 100;
const SAMPLE_MOVES = 400;

/** Simulated annealing over a valid board. */
export class Annealer {
  private readonly mover: Mover;
  private readonly budget: Budget;
  private readonly lowest: Placement;
  private lowestEnergy = Infinity;

  constructor(mover: Mover, budget: Budget) {
    this.mover = mover;
    this.budget = budget;
    this.lowest = mover.board.copy();
  }

  /** Cools from now until the moment `until`, and leaves the board at the lowest energy met after leaving its start. */
  async cool(until: number, heat: number, floor: number): Promise<void> {
    const { budget } = this;
    const { board } = this.mover;
    const began = budget.now;
    const hot = P.t0 * heat * this.smallSetback();
    this.lowestEnergy = board.tally.energy;
    const initial = this.lowestEnergy;
    await budget.spend(SAMPLE_MOVES);
    while (budget.lastsUntil(until) && board.tally.objective > floor) {
      this.batch(hot * (P.t1 / heat) ** ((budget.now - began) / (until - began)));
      await budget.spend(MOVES_PER_BATCH);
    }
    if (this.lowestEnergy < initial && this.lowestEnergy < board.tally.energy && board.tally.objective > floor)
      board.load(this.lowest);
  }

  private batch(temperature: number): void {
    const { board, random } = this.mover;
    for (let move = 0; move < MOVES_PER_BATCH; move++) {
      if (!this.attempt(board.tally.energy - temperature * Math.log(1 - random.fraction()))) {
        board.undo();
        continue;
      }
      board.keep();
      if (board.tally.energy < this.lowestEnergy) {
        this.lowestEnergy = board.tally.energy;
        this.lowest.pool.set(board.pool);
        this.lowest.start.set(board.start);
      }
    }
  }

  private attempt(ceiling: number): boolean {
    const { board, random, ruin } = this.mover;
    let seed: number;
    do seed = ruin.sorePoint(random.below(board.problem.flightCount));
    while (!ruin.isSore(seed) && !random.chance(P.calm));
    return this.mover.attempt(seed, 2 + random.below(P.size - 1), ceiling);
  }

  /** What a mildly bad move costs on this day, which sets the temperature whatever the costs' units. */
  private smallSetback(): number {
    const { board } = this.mover;
    const setbacks: number[] = [];
    for (let move = 0; move < SAMPLE_MOVES; move++) {
      if (this.attempt(Infinity) && board.tally.energy > board.before.energy)
        setbacks.push(board.tally.energy - board.before.energy);
      board.undo();
    }
    return setbacks.sort((a, b) => a - b)[Math.floor(setbacks.length / 4)] ?? 1;
  }
}
