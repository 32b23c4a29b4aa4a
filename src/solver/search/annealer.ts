import type { Budget } from '../budget.ts';
import { copyInto, type PooledSolution } from '../pooled-solution.ts';
import { allTasks, NONE } from '../problem.ts';
import type { RuinAndRecreate } from './ruin-and-recreate.ts';
import { seedAtStands, seedInDay } from './seeds.ts';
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
  private readonly stays: Int32Array;
  /** How often a move starts from a stay: see `cool`. */
  private standOdds = 0;
  private lowestObjective = Infinity;

  constructor(operator: RuinAndRecreate, budget: Budget) {
    this.operator = operator;
    this.budget = budget;
    const { problem } = operator.working;
    this.stays = Int32Array.from(allTasks(problem).filter((op) => problem.task[op] === 'gate'));
    this.lowest = operator.working.copy();
  }

  /**
   * Cools from the temperature `first`, or descends if that is 0, until the moment `until` or an objective of `floor`. It leaves the best
   * solution it met if that beats the start, and otherwise its last, which may still have better parts.
   * `standOdds` of its moves go to the stands, for days on which something else looks after the runways.
   */
  async cool(until: number, first: number, floor: number, standOdds: number): Promise<void> {
    const { budget } = this;
    const { working } = this.operator;
    const initial = working.cost.objective;
    this.standOdds = 0;
    const unit = first > 0 ? this.typicalWorsening() : 0;
    await budget.spend(first > 0 ? ANNEALING.sample : 0);
    this.standOdds = this.stays.length > 0 ? standOdds : 0;
    const began = budget.now;
    this.lowestObjective = initial;
    while (budget.lastsUntil(until) && this.lowestObjective > floor) {
      const progress = (budget.now - began) / (until - began);
      this.batch(first > 0 ? unit * first * (ANNEALING.finalTemperature / first) ** progress : 0);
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
    const stay = random.chance(this.standOdds) ? seedAtStands(working, random, this.stays) : NONE;
    return this.operator.attempt(
      stay === NONE ? seedInDay(working, random) : stay,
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
