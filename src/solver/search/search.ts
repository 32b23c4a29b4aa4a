import type { Budget } from '../budget.ts';
import type { Ranked } from '../costs.ts';
import { disaggregate } from '../disaggregate.ts';
import type { Incumbent } from '../incumbent.ts';
import { type PooledSolution, toPooled } from '../pooled-solution.ts';
import { type Pools, poolResources } from '../pools.ts';
import { isPlain, NONE, type Problem, type Solution } from '../problem.ts';
import { Random } from '../random.ts';
import { canResequence, Resequencer } from '../runways/resequencer.ts';
import { Annealer } from './annealer.ts';
import { construct } from './construct.ts';
import { descendAround } from './descend.ts';
import { EffortSplit } from './effort-split.ts';
import { lowersCost } from './gains.ts';
import { partitionCrossover } from './partition-crossover.ts';
import { repair } from './repair.ts';
import { RuinAndRecreate } from './ruin-and-recreate.ts';
import { twoPointCrossover } from './two-point-crossover.ts';
import { WorkingSolution } from './working-solution.ts';

/** Annealing runs in cycles, each from a high temperature to a low one. Times are in seconds. */
const CYCLES = {
  /** The first lasts the longer of these two, and each next one `growth` times the last. */
  first: 0.05,
  firstPerFlight: 0.0002,
  growth: 3,
  /** Past this, more cycles with crossovers between them pay better than longer ones. */
  longestPerFlight: 0.008,
  /** Tows and taxi routes make each move slower and the best plans harder to reach. */
  longestWithLinks: 0.024,
  /** Where the runways' order gains most, each spell's result is partly luck, and more crossovers pick the lucky ones. */
  longestOnRunways: 0.0012,
  /** The most of the last cycle that may go to crossing its result with the other processes'. */
  mostClosing: 0.25,
  /** Starting temperatures. A high one can leave a local optimum, but needs time to settle again. */
  temperatures: [0.6, 1, 1.6, 2.5],
  /** Small taxi costs make the typical worsening small, though a tow or a change of pier is as dear as ever. */
  hotterWithLinks: 1.5,
  /** A shorter cycle than this starts at the lowest of them. */
  leastHotPerFlight: 0.001,
  /** Where the runways are reordered apart, up to this share of the moves is aimed at the stands. */
  standOdds: 0.3,
};
/** A plan that costs more than this many times the other seldom has a part worth taking over. */
const MOST_WORSE_DONOR = 1.3;
/** An edit that disturbs few flights is first mended by moves around those. */
const MENDING = { mostFlights: 20, movesPerFlight: 400 };

/** A working solution that keeps what it can of `start`, and the flights that had to be placed anew. */
export function operatorFor(
  pools: Pools,
  start: Solution,
  seed: number,
): { operator: RuinAndRecreate; disturbed: number[] } {
  const operator = new RuinAndRecreate(new WorkingSolution(pools), new Random(seed));
  return { operator, disturbed: construct(operator.working, operator.inserter, toPooled(pools, start)) };
}

/** A first solution, which may still overrun windows, and the means to change it. */
export function beginSearch(problem: Problem, start: Solution, seed: number): RuinAndRecreate {
  // Pooling makes moves cheaper and looser, but a baseline gives each resource an identity, and a pinned tow may need two of a pool.
  const keepsApart = problem.hasBaseline || problem.scenario.towPins?.some(({ tows }) => tows.length > 0);
  const { operator, disturbed } = operatorFor(poolResources(problem, keepsApart ? 'none' : 'exact'), start, seed);
  const isAnEdit = problem.hasBaseline && disturbed.length <= MENDING.mostFlights;
  if (isAnEdit) descendAround(operator, disturbed, MENDING.movesPerFlight * disturbed.length, lowersCost);
  return operator;
}

/** Ever longer annealing cycles, each crossed with the best plan known. */
export class Search {
  readonly operator: RuinAndRecreate;
  private readonly annealer: Annealer;
  private readonly resequencer: Resequencer | undefined;
  private readonly effort: EffortSplit;
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;
  private cycleSeconds = CYCLES.first;
  private submitSeconds = 0;
  /** Whether its solution is still first come, first served. */
  private isRough: boolean;
  private absorbed: Ranked | undefined;
  private kept: PooledSolution | undefined;

  constructor(incumbent: Incumbent, budget: Budget, start: Solution, seed: number) {
    this.incumbent = incumbent;
    this.budget = budget;
    this.operator = budget.whileBusy(() => beginSearch(incumbent.problem, start, seed));
    this.resequencer = canResequence(incumbent.problem) ? new Resequencer(this.operator, budget) : undefined;
    this.effort = new EffortSplit(this.operator.working.cost, budget);
    this.isRough = start.resource.every((resource) => resource === NONE);
    this.annealer = new Annealer(this.operator, budget);
  }

  /** Whether another process already has a much better plan than this one's first. */
  get isFarBehind(): boolean {
    return this.isRough && this.operator.working.cost.objective > MOST_WORSE_DONOR * this.incumbent.objective;
  }

  /** Works towards a first valid plan until the moment `until`, and offers it. Another process's will do too.
   * Unless `isShown`, a valid plan is only worked on, since another process is submitting the same one.
   */
  async findPlan(until: number, isShown = true): Promise<boolean> {
    const { budget, incumbent, operator } = this;
    // On a day of long queues, a better order is the quickest way to land everyone in time.
    if (operator.working.cost.overrun > 0 && !incumbent.problem.hasBaseline)
      await this.resequencer?.sweep(budget.after((until - budget.now) / 3));
    while (operator.working.cost.overrun > 0 && !incumbent.best && budget.lastsUntil(until)) {
      await repair(operator, budget, Math.min(until, budget.after(0.5)));
    }
    if (operator.working.cost.overrun === 0 && !isShown) return true;
    if (operator.working.cost.overrun === 0) this.submit();
    return incumbent.best !== undefined;
  }

  /** Improves the best plan, which must exist, until the moment `until`. */
  async improve(until: number): Promise<void> {
    const { budget, incumbent } = this;
    const { flightCount } = incumbent.problem;
    this.operator.inserter.placer.mayOverrun = false;
    while (budget.lastsUntil(until)) {
      this.absorb();
      const isOpening = this.isRough;
      this.isRough = false;
      if (isOpening) await this.resequencer?.sweepQuickly(budget.after(0.7 * budget.left));
      // On a big day submitting a plan takes a while: a cycle must be worth it, and the last must leave time for it.
      this.cycleSeconds = Math.max(this.cycleSeconds, 3 * this.submitSeconds, CYCLES.firstPerFlight * flightCount);
      const usable = Math.min(until - budget.now, Math.max(budget.left - this.submitSeconds, budget.left / 2));
      const isLast = usable < 2 * this.cycleSeconds;
      const seconds = Math.max(0, isLast ? usable : this.cycleSeconds);
      const closing = isLast && budget.left - (until - budget.now) < 0.01 ? this.closingSeconds(seconds) : 0;
      await (isOpening ? this.anneal(budget.after(seconds - closing), 0) : this.runCycle(seconds - closing));
      if (closing > 0) await this.anneal(budget.after(closing - this.submitSeconds), 0);
      if (isLast) return;
      this.cycleSeconds = Math.min(this.longestCycle, CYCLES.growth * this.cycleSeconds);
    }
  }

  private get longestCycle(): number {
    const { problem } = this.incumbent;
    const runwaysLead = this.resequencer !== undefined && this.effort.runwayShare > 0.5;
    const ifPlain = runwaysLead ? CYCLES.longestOnRunways : CYCLES.longestPerFlight;
    return Math.max(0.5, (isPlain(problem) ? ifPlain : CYCLES.longestWithLinks) * problem.flightCount);
  }

  /** The end of the solve's last cycle is kept for a descent, during which the other processes' results come in. */
  private closingSeconds(seconds: number): number {
    const closing = 0.1 + 2 * this.submitSeconds;
    return closing < CYCLES.mostClosing * seconds ? closing : 0;
  }

  private async runCycle(seconds: number): Promise<void> {
    const { budget, resequencer, effort } = this;
    const end = budget.after(seconds);
    const mayBeHot = seconds >= CYCLES.leastHotPerFlight * this.incumbent.problem.flightCount;
    const temperature = CYCLES.temperatures[mayBeHot ? this.operator.random.below(CYCLES.temperatures.length) : 0];
    if (resequencer)
      await effort.measure('runways', () => resequencer.sweep(budget.after(effort.runwayShare * seconds)));
    this.absorb();
    await effort.measure('annealing', () =>
      this.anneal(end, temperature * (isPlain(this.incumbent.problem) ? 1 : CYCLES.hotterWithLinks)),
    );
  }

  private async anneal(until: number, temperature: number): Promise<void> {
    this.operator.inserter.placer.prices = this.incumbent.prices;
    await this.annealer.cool(
      until,
      temperature,
      this.incumbent.bound,
      this.resequencer ? Math.min(CYCLES.standOdds, this.effort.runwayShare) : 0,
    );
    this.submit();
  }

  /** Crosses the working solution with this process's last result and with the best of all processes. */
  private absorb(): void {
    const { working } = this.operator;
    const { best } = this.incumbent;
    if (this.kept) this.merge(this.kept);
    if (best && best !== this.absorbed) this.merge(toPooled(working.pools, best));
    this.absorbed = best;
    this.kept = working.copy();
  }

  /** Goes on with the better of the two, and gives it the better parts of the worse. */
  private merge(other: PooledSolution): void {
    const { working } = this.operator;
    const own = working.copy();
    const { objective, overrun } = working.cost;
    working.load(other);
    if (overrun > 0) return;
    const isOwnBetter = objective <= working.cost.objective;
    const worse = Math.max(objective, working.cost.objective);
    if (isOwnBetter) working.load(own);
    if (worse > MOST_WORSE_DONOR * working.cost.objective) return;
    const donor = isOwnBetter ? other : own;
    partitionCrossover(working, donor, lowersCost);
    if (!working.problem.hasBaseline) twoPointCrossover(this.operator, donor);
  }

  private submit(): void {
    const { incumbent, budget } = this;
    const { working } = this.operator;
    const began = budget.now;
    budget.whileBusy(() => {
      this.absorb();
      if (working.cost.objective < incumbent.objective)
        incumbent.offer(disaggregate(working.pools, working, incumbent.best?.resource));
    });
    this.submitSeconds = Math.max(this.submitSeconds, budget.now - began);
  }
}
