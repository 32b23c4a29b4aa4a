import type { Budget } from '../budget.ts';
import type { RunningCost } from './running-cost.ts';

const SPLIT = {
  /** The runways' share of a cycle at first, when neither has gained, and its limits. */
  first: 0.5,
  withoutGains: 0.2,
  least: 0.05,
  most: 0.85,
  /** How much of a method's record is left after each cycle. */
  memory: 0.3,
};

type Method = 'runways' | 'annealing';

/** Shares each cycle's time between reordering the runways and annealing, by what each has lately gained in a second. */
export class EffortSplit {
  private readonly cost: RunningCost;
  private readonly budget: Budget;
  private readonly records = { runways: { gain: 0, seconds: 0 }, annealing: { gain: 0, seconds: 0 } };

  constructor(cost: RunningCost, budget: Budget) {
    this.cost = cost;
    this.budget = budget;
  }

  get runwayShare(): number {
    const [runways, annealing] = Object.values(this.records).map(({ gain, seconds }) => gain / (seconds || 1));
    if (runways + annealing === 0) return this.records.annealing.seconds > 0 ? SPLIT.withoutGains : SPLIT.first;
    return Math.max(SPLIT.least, Math.min(SPLIT.most, runways / (runways + annealing)));
  }

  async measure(method: Method, run: () => Promise<void>): Promise<void> {
    const [objective, began] = [this.cost.objective, this.budget.now];
    await run();
    const record = this.records[method];
    record.gain = SPLIT.memory * record.gain + Math.max(0, objective - this.cost.objective);
    record.seconds = SPLIT.memory * record.seconds + this.budget.now - began;
  }
}
