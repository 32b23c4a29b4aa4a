import type { Budget } from '../budget.ts';
import { copyInto, type PooledSolution } from '../pooled-solution.ts';
import type { RuinAndRecreate } from './ruin-and-recreate.ts';
import { seedInDay } from './seeds.ts';
import { swapChain } from './swap-chain.ts';

const ANNEALING = {
  /** Moves of each kind between looks at the clock. */
  batch: 50,
  /** Moves sampled to learn what a typical worsening costs on this day. Temperatures are multiples of that. */
  sample: 150,
  finalTemperature: 0.05,
  mostFlightsInAMove: 7,
};

/** Simulated annealing over a valid working solution. */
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
   * Cools from the temperature `first` until the moment `until` or an objective of `floor`. It leaves the best
   * solution it met if that beats the start, and otherwise its last, which may still have better parts.
   */
  async cool(until: number, first: number, floor: number): Promise<void> {
    const { budget } = this;
    const { working } = this.operator;
    const initial = working.cost.objective;
    const unit = this.typicalWorsening();
    await budget.spend(ANNEALING.sample);
    const began = budget.now;
    this.lowestObjective = initial;
    while (budget.lastsUntil(until) && this.lowestObjective > floor) {
      this.batch(unit * first * (ANNEALING.finalTemperature / first) ** ((budget.now - began) / (until - began)));
      await budget.spend(ANNEALING.batch);
    }
    if (this.lowestObjective < Math.min(initial, working.cost.objective)) working.load(this.lowest);
  }

  private batch(temperature: number): void {
    const { working, random } = this.operator;
    for (let move = 0; move < 2 * ANNEALING.batch; move++) {
      const ceiling = working.cost.energy - temperature * Math.log(1 - random.fraction());
      if (move % 2 === 0 ? this.rearrange(ceiling) : this.swap(ceiling)) working.keep();
      else working.undo();
      if (working.cost.objective < this.lowestObjective) {
        this.lowestObjective = working.cost.objective;
        copyInto(this.lowest, working);
      }
    }
  }

  private rearrange(ceiling: number): boolean {
    const { working, random } = this.operator;
    return this.operator.attempt(
      seedInDay(working, random),
      2 + random.below(ANNEALING.mostFlightsInAMove - 1),
      ceiling,
    );
  }

  private swap(ceiling: number): boolean {
    const { working, random, inserter } = this.operator;
    const op = random.below(working.problem.opCount);
    const choices = working.pools.choices[op];
    const target = choices[random.below(choices.length)];
    return (
      choices.length > 1 && swapChain(working, inserter.placer.taxiing, op, target) && working.cost.energy <= ceiling
    );
  }

  /** The lower quartile of what bad moves cost, which sets the temperature whatever the costs' units. */
  private typicalWorsening(): number {
    const { working } = this.operator;
    const worsenings: number[] = [];
    for (let move = 0; move < ANNEALING.sample; move++) {
      if (this.rearrange(Infinity) && working.cost.energy > working.before.energy)
        worsenings.push(working.cost.energy - working.before.energy);
      working.undo();
    }
    return worsenings.sort((a, b) => a - b)[Math.floor(worsenings.length / 4)] ?? 1;
  }
}
