import type { Allocation } from '../../domain/plan/plan.ts';
import type { Budget } from '../budget.ts';
import { Random } from '../random.ts';
import { breakTies, distanceBetween } from './break-ties.ts';
import { disaggregate } from './disaggregate.ts';
import { Occupancy } from './occupancy.ts';
import { costOfPattern, costOfPatterns, isAllowed, NO_STAND, type Pattern, patternsOf } from './pattern.ts';
import type { Prices } from './prices.ts';
import { isTowable, type StandProblem, type Stay } from './problem.ts';
import { type Energy, RuinAndRecreate } from './ruin-and-recreate.ts';
import type { StandsIncumbent, StandsTask } from './task.ts';
import { searchPoints } from './time-points.ts';

/** Temperatures and noise are in typical costs. */
const ANNEALING = {
  hot: 0.1,
  cold: 0.008,
  noise: 0.08,
  /** Each move counts the prices at a random weight up to this. */
  mostPriceWeight: 1.5,
  /** The share of moves that start from a stay that lacks a stand it must have, or has left the baseline. */
  focus: 0.4,
  movesBetweenChecks: 100,
};

/** In dearest stays: what the search charges for lacking a stand that it must have. */
const MISSING_STAND_PENALTY = 30;
/** Pools looked at in the time that `Budget` counts as one move. */
const WORK_PER_MOVE = 150;

/** Simulated annealing on ruin and recreate. It holds its best plan between calls. */
export class StandSearch {
  readonly problem: StandProblem;
  /** True once a plan could not be assigned to gates, which only a problem without pools avoids. */
  hasFailedToDisaggregate = false;
  /** What each change from the baseline must gain, in typical costs. Below the least, it only breaks ties. */
  private changeWeight = 0;
  private readonly budget: Budget;
  private readonly incumbent: StandsIncumbent;
  private readonly random: Random;
  private readonly occupancy: Occupancy;
  private readonly moves: RuinAndRecreate;
  private readonly baseline: Pattern[] | undefined;
  private offered = Infinity;

  constructor(problem: StandProblem, task: StandsTask, budget: Budget, incumbent: StandsIncumbent) {
    const known = [task.baseline, task.start].flatMap((plan) => plan?.tows ?? []);
    this.problem = problem;
    this.budget = budget;
    this.incumbent = incumbent;
    this.random = new Random(task.seed ?? 0);
    this.occupancy = new Occupancy(problem, searchPoints(problem, known));
    this.baseline = task.baseline && patternsOf(problem, task.baseline);
    const allowed = this.baseline?.map((pattern, index) =>
      isAllowed(problem, problem.stays[index], pattern) ? pattern : undefined,
    );
    this.moves = new RuinAndRecreate(this.occupancy, this.random, this.energyOf, allowed ?? []);
  }

  get patterns(): readonly Pattern[] {
    return this.occupancy.patterns;
  }

  /** Infinity while a stay lacks a stand that it must have. */
  get cost(): number {
    return costOfPatterns(this.problem, this.patterns);
  }

  usePrices(prices: Prices): void {
    this.moves.inserter.prices = prices;
  }

  weighChanges(weight: number): void {
    this.changeWeight = weight;
    this.moves.recount();
  }

  /** Starts afresh from a plan, which may be outdated or absent. */
  async takeUp(plan: Allocation | undefined): Promise<void> {
    for (const _ of this.placing(plan)) await this.spend(0);
  }

  /** Takes up a plan, makes this many moves for each stay that lose nothing, and offers it. It lets no message in. */
  polish(plan: Allocation, movesPerStay: number): void {
    for (const _ of this.placing(plan));
    for (let done = 0; done < movesPerStay * this.patterns.length; done += ANNEALING.movesBetweenChecks) this.moveAt(0);
    this.offer();
  }

  /** Continues from the incumbent's plan if another process has found a better one. */
  async catchUp(): Promise<void> {
    const { objective } = this.incumbent;
    if (objective >= Math.min(this.offered, this.cost)) return;
    this.offered = objective;
    await this.takeUp(this.incumbent.allocation);
  }

  /** One cycle from `scale` times the usual temperatures, over this many moves for each stay or until `until`. */
  async anneal(movesPerStay: number, until: number, scale = 1): Promise<void> {
    const { budget, moves, problem } = this;
    const { typicalCost, stays } = problem;
    const [began, length] = [budget.now, movesPerStay * stays.length];
    let best = { energy: moves.total, patterns: [...this.patterns] };
    moves.inserter.noise = ANNEALING.noise * typicalCost;
    for (let done = 0; done < length && budget.lastsUntil(until); done += ANNEALING.movesBetweenChecks) {
      const progress = Math.max(done / length, (budget.now - began) / (until - began));
      const temperature = scale * typicalCost * ANNEALING.hot * (ANNEALING.cold / ANNEALING.hot) ** progress;
      this.moveAt(temperature);
      if (moves.total <= best.energy) best = { energy: moves.total, patterns: [...this.patterns] };
      await this.spend(ANNEALING.movesBetweenChecks);
      if (!this.baseline && best.energy <= this.incumbent.bound) break;
    }
    this.restore(best.patterns);
    this.offer();
  }

  /** Breaks the plan's ties and offers it, unless it is no better than the last. */
  offer(): void {
    const { cost, incumbent } = this;
    if (cost === Infinity || cost > incumbent.objective || (cost >= this.offered && !this.baseline)) return;
    breakTies(this.occupancy, this.energyOf, this.baseline);
    this.moves.recount();
    const allocation: Allocation | undefined = disaggregate(this.problem, this.patterns);
    this.hasFailedToDisaggregate = !allocation;
    if (!allocation) return;
    this.offered = this.cost;
    incumbent.offer(allocation);
  }

  private readonly energyOf: Energy = (stay, pattern) => {
    const { dearestStay, typicalCost, costUnit, stays } = this.problem;
    const cost = Math.min(costOfPattern(stay, pattern), MISSING_STAND_PENALTY * dearestStay);
    if (!this.baseline) return cost;
    const perChange = Math.max(this.changeWeight * typicalCost, costUnit / (4 * stays.length));
    return cost + perChange * distanceBetween(pattern, this.baseline[stay.index]);
  };

  /** Keeps each pattern that is allowed and fits, and finds others for the rest. Pinned stays go first. */
  private *placing(plan: Allocation | undefined): Generator<void> {
    const { occupancy, problem, moves } = this;
    const patterns = plan && patternsOf(problem, plan);
    for (const stay of problem.stays) occupancy.lift(stay);
    const keeps = (stay: Stay): boolean => {
      const pattern = patterns?.[stay.index] ?? NO_STAND;
      const holds = pattern.pools.length > 0 && isAllowed(problem, stay, pattern) && occupancy.fits(stay, pattern);
      if (holds) occupancy.place(stay, pattern);
      return holds;
    };
    moves.inserter.noise = problem.costUnit / 4;
    moves.inserter.priceWeight = 1;
    const inOrder = inOrderOfPlacing(problem);
    for (const isPinned of [true, false]) {
      for (const stay of inOrder.filter((stay) => stay.isPinned === isPinned && !keeps(stay))) {
        occupancy.place(stay, moves.inserter.bestPattern(stay, stay.unplacedCost));
        if (moves.inserter.work > ANNEALING.movesBetweenChecks * WORK_PER_MOVE) yield;
      }
    }
    moves.recount();
  }

  private moveAt(temperature: number): void {
    const { moves, random } = this;
    const focus = this.problem.stays.filter((stay) => this.needsAttention(stay));
    for (let move = 0; move < ANNEALING.movesBetweenChecks; move++) {
      const seed = focus.length > 0 && random.chance(ANNEALING.focus) ? focus[random.below(focus.length)] : undefined;
      moves.inserter.priceWeight = ANNEALING.mostPriceWeight * random.fraction();
      moves.move(-temperature * Math.log(1 - random.fraction()), seed);
    }
  }

  private needsAttention({ index, unplacedCost }: Stay): boolean {
    const [pattern, before] = [this.patterns[index], this.baseline?.[index]];
    return (
      (pattern.pools.length === 0 && unplacedCost === Infinity) ||
      (before !== undefined && distanceBetween(pattern, before) > 0)
    );
  }

  private restore(patterns: readonly Pattern[]): void {
    const { occupancy } = this;
    const changed = this.problem.stays.filter(({ index }) => occupancy.patterns[index] !== patterns[index]);
    for (const stay of changed) occupancy.lift(stay);
    for (const stay of changed) occupancy.place(stay, patterns[stay.index]);
    this.moves.recount();
  }

  private async spend(moves: number): Promise<void> {
    const { inserter } = this.moves;
    const work = inserter.work / WORK_PER_MOVE;
    inserter.work = 0;
    await this.budget.spend(moves + work);
  }
}

/** Stays that cannot be towed go first. Within each kind, short ones with few places to go. */
function inOrderOfPlacing({ stays, pools }: StandProblem): Stay[] {
  const ease = stays.map(({ whole, start, end }) => {
    let places = 0;
    for (const level of whole) for (const pool of level.pools) places += pools[pool].capacity;
    return places * (end - start);
  });
  return stays.toSorted((a, b) => Number(isTowable(a)) - Number(isTowable(b)) || ease[a.index] - ease[b.index]);
}
