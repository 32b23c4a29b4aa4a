import type { Budget } from '../budget.ts';
import type { PooledSolution } from '../pools.ts';
import type { RuinAndRecreate } from './ruin-and-recreate.ts';
import { seedInDay } from './seeds.ts';
import { swapChain } from './swap-chain.ts';

const MOVES_PER_BATCH = 50;
const SAMPLE_MOVES = 150;
const MOST_FLIGHTS_IN_A_MOVE = 7;
/** The last temperature, in small setbacks. */
const COLD = 0.05;

/** Simulated annealing over a valid board. */
export class Annealer {
  private readonly operator: RuinAndRecreate;
  private readonly budget: Budget;
  private readonly lowest: PooledSolution;
  private lowestObjective = Infinity;

  constructor(operator: RuinAndRecreate, budget: Budget) {
    this.operator = operator;
    this.budget = budget;
    this.lowest = operator.working.copy();
  }

  /**
   * Cools from `heat`, in small setbacks, until the moment `until` or an objective of `floor`. It leaves the best
   * placement it met if that beats the start, and otherwise its last, which may still have better parts.
   */
  async cool(until: number, heat: number, floor: number): Promise<void> {
    const { budget } = this;
    const { working } = this.operator;
    const initial = working.cost.objective;
    const worsening = this.typicalWorsening();
    await budget.spend(SAMPLE_MOVES);
    const began = budget.now;
    this.lowestObjective = initial;
    while (budget.lastsUntil(until) && this.lowestObjective > floor) {
      this.batch(worsening * heat * (COLD / heat) ** ((budget.now - began) / (until - began)));
      await budget.spend(MOVES_PER_BATCH);
    }
    if (this.lowestObjective < Math.min(initial, working.cost.objective)) working.load(this.lowest);
  }

  private batch(temperature: number): void {
    const { working, random } = this.operator;
    for (let move = 0; move < 2 * MOVES_PER_BATCH; move++) {
      const ceiling = working.cost.energy - temperature * Math.log(1 - random.fraction());
      if (move % 2 === 0 ? this.rearrange(ceiling) : this.swap(ceiling)) working.keep();
      else working.undo();
      if (working.cost.objective < this.lowestObjective) {
        this.lowestObjective = working.cost.objective;
        this.lowest.pool.set(working.pool);
        this.lowest.start.set(working.start);
      }
    }
  }

  private rearrange(ceiling: number): boolean {
    const { working, random } = this.operator;
    return this.operator.attempt(seedInDay(working, random), 2 + random.below(MOST_FLIGHTS_IN_A_MOVE - 1), ceiling);
  }

  private swap(ceiling: number): boolean {
    const { working, random } = this.operator;
    const op = random.below(working.problem.opCount);
    const choices = working.pools.choices[op];
    return swapChain(working, op, choices[random.below(choices.length)]) && working.cost.energy <= ceiling;
  }

  /** What a mildly bad move costs on this day, which sets the temperature whatever the costs' units. */
  private typicalWorsening(): number {
    const { working } = this.operator;
    const worsenings: number[] = [];
    for (let move = 0; move < SAMPLE_MOVES; move++) {
      if (this.rearrange(Infinity) && working.cost.energy > working.before.energy)
        worsenings.push(working.cost.energy - working.before.energy);
      working.undo();
    }
    return worsenings.sort((a, b) => a - b)[Math.floor(worsenings.length / 4)] ?? 1;
  }
}
