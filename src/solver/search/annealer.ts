import type { Budget } from '../budget.ts';
import type { Placement } from '../pools.ts';
import type { Mover } from './mover.ts';
import { seedInDay } from './seeds.ts';
import { swapChain } from './swap-chain.ts';

const MOVES_PER_BATCH = 50;
const SAMPLE_MOVES = 150;
const MOST_FLIGHTS_IN_A_MOVE = 7;
/** The last temperature, in small setbacks. */
const COLD = 0.05;

/** Simulated annealing over a valid board. */
export class Annealer {
  private readonly mover: Mover;
  private readonly budget: Budget;
  private readonly lowest: Placement;
  private lowestObjective = Infinity;

  constructor(mover: Mover, budget: Budget) {
    this.mover = mover;
    this.budget = budget;
    this.lowest = mover.board.copy();
  }

  /**
   * Cools from `heat`, in small setbacks, until the moment `until` or an objective of `floor`. It leaves the best
   * placement it met if that beats the start, and otherwise its last, which may still have better parts.
   */
  async cool(until: number, heat: number, floor: number): Promise<void> {
    const { budget } = this;
    const { board } = this.mover;
    const initial = board.tally.objective;
    const setback = this.smallSetback();
    await budget.spend(SAMPLE_MOVES);
    const began = budget.now;
    this.lowestObjective = initial;
    while (budget.lastsUntil(until) && this.lowestObjective > floor) {
      this.batch(setback * heat * (COLD / heat) ** ((budget.now - began) / (until - began)));
      await budget.spend(MOVES_PER_BATCH);
    }
    if (this.lowestObjective < Math.min(initial, board.tally.objective)) board.load(this.lowest);
  }

  private batch(temperature: number): void {
    const { board, random } = this.mover;
    for (let move = 0; move < 2 * MOVES_PER_BATCH; move++) {
      const ceiling = board.tally.energy - temperature * Math.log(1 - random.fraction());
      if (move % 2 === 0 ? this.rearrange(ceiling) : this.swap(ceiling)) board.keep();
      else board.undo();
      if (board.tally.objective < this.lowestObjective) {
        this.lowestObjective = board.tally.objective;
        this.lowest.pool.set(board.pool);
        this.lowest.start.set(board.start);
      }
    }
  }

  private rearrange(ceiling: number): boolean {
    const { board, random } = this.mover;
    return this.mover.attempt(seedInDay(board, random), 2 + random.below(MOST_FLIGHTS_IN_A_MOVE - 1), ceiling);
  }

  private swap(ceiling: number): boolean {
    const { board, random } = this.mover;
    const op = random.below(board.problem.opCount);
    const choices = board.pools.choices[op];
    return swapChain(board, op, choices[random.below(choices.length)]) && board.tally.energy <= ceiling;
  }

  /** What a mildly bad move costs on this day, which sets the temperature whatever the costs' units. */
  private smallSetback(): number {
    const { board } = this.mover;
    const setbacks: number[] = [];
    for (let move = 0; move < SAMPLE_MOVES; move++) {
      if (this.rearrange(Infinity) && board.tally.energy > board.before.energy)
        setbacks.push(board.tally.energy - board.before.energy);
      board.undo();
    }
    return setbacks.sort((a, b) => a - b)[Math.floor(setbacks.length / 4)] ?? 1;
  }
}
