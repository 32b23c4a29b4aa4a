import type { Allocation } from '../../domain/plan/plan.ts';
import type { Budget } from '../budget.ts';
import { PooledAcrossPins } from './around-pins.ts';
import { leastCostOf, type Pattern } from './pattern.ts';
import { pinnedGates } from './pools.ts';
import { Pricing } from './pricing.ts';
import { compileStands, type StandProblem } from './problem.ts';
import { Prover } from './prover.ts';
import { StandSearch } from './search.ts';
import type { Impossibility, StandsIncumbent, StandsTask } from './task.ts';

export { inPlanTerms, type StandsTask } from './task.ts';

const CYCLES = {
  /** The length of an annealing cycle, in moves for each stay. */
  first: 4,
  growth: 3,
  longest: 250,
  /** Each is followed by this many rounds of the dual, for at most `pricingTime` times as long as it took. */
  pricingRounds: 25,
  pricingTime: 2,
  /** The cycle after which the prover takes its first turn. */
  firstProving: 1,
  /** Between its turns it searches for this share of the last one's time. */
  searchBetweenTurns: 0.25,
};

/**
 * A re-solve first mends the baseline: each change must gain `changeWeight` typical costs. On all but a small day
 * that lasts for `seconds`, which keeps the quick solve after a drag calm. The weight then halves with each cycle.
 */
const CALM = { seconds: 2, fromStays: 40, changeWeight: 0.25, temperatureScale: 0.5 };

/** From this many pinned stays on, up to this share of the time goes to the day with its pinned gates pooled. */
const ACROSS_PINS = { leastStays: 10, share: 0.4 };

/** Moves for each stay that bring a plan from HiGHS closer to the baseline. */
const MOVES_TO_CALM = 15;

/** One process's part in planning a stands-only day. All search; the last also bounds and proves. */
export async function solveStands(
  task: StandsTask,
  rank: { index: number; count: number },
  budget: Budget,
  incumbent: StandsIncumbent,
): Promise<Impossibility | undefined> {
  const own = { ...task, seed: (task.seed ?? 0) * 1009 + rank.index };
  const isProver = rank.index === rank.count - 1;
  if (isProver && !task.baseline) own.start = (await startAcrossPins(own, budget, incumbent)) ?? own.start;
  for (const pooling of ['exact', 'none'] as const) {
    const problem = budget.whileBusy(() => compileStands(task.problem, pooling));
    const solve = new StandsSolve(own, problem, { isPooled: pooling === 'exact', isProver }, budget, incumbent);
    const outcome = await solve.run(budget.after(Infinity));
    if (outcome !== 'needs single gates') return outcome;
  }
  return undefined;
}

/** Many pins, such as those that hold a night's stays, leave few gates alike. The day is then first solved as if they did not. */
async function startAcrossPins(
  task: StandsTask,
  budget: Budget,
  incumbent: StandsIncumbent,
): Promise<Allocation | undefined> {
  if (pinnedGates(task.problem.scenario).size < ACROSS_PINS.leastStays) return undefined;
  const problem = budget.whileBusy(() => compileStands(task.problem, 'acrossPins'));
  const pooled = new PooledAcrossPins(problem, incumbent);
  const solve = new StandsSolve(task, problem, { isPooled: true, isProver: true }, budget, pooled);
  await solve.run(budget.after(ACROSS_PINS.share * budget.left));
  return budget.whileBusy(() => pooled.aroundPins());
}

class StandsSolve {
  private readonly task: StandsTask;
  private readonly isPooled: boolean;
  private readonly isProver: boolean;
  private readonly budget: Budget;
  private readonly incumbent: StandsIncumbent;
  private readonly problem: StandProblem;
  private readonly search: StandSearch;
  /** Against a baseline: a dual that pools the gates which only the baseline tells apart, and so is far quicker. */
  private pooledPricing: Pricing | undefined;
  private pricing: Pricing | undefined;
  private prover: Prover | undefined;
  private nextTurn = 0;

  constructor(
    task: StandsTask,
    problem: StandProblem,
    { isPooled, isProver }: { isPooled: boolean; isProver: boolean },
    budget: Budget,
    incumbent: StandsIncumbent,
  ) {
    this.task = task;
    this.isPooled = isPooled;
    this.isProver = isProver;
    this.budget = budget;
    this.incumbent = incumbent;
    this.problem = problem;
    this.search = new StandSearch(this.problem, task, budget, incumbent);
  }

  /** Pools will not do where a pinned tow must reach another gate, and the only free one in its pool is its own. */
  async run(until: number): Promise<Impossibility | 'needs single gates' | undefined> {
    const { problem, search, budget, incumbent, task } = this;
    const hopeless = problem.stays.find((stay) => leastCostOf(stay) === Infinity);
    if (hopeless) return { flights: [hopeless.flight.id] };
    incumbent.raiseBound(problem.stays.reduce((sum, stay) => sum + leastCostOf(stay), 0));
    await search.takeUp(task.start ?? task.baseline);
    if (task.baseline) await this.mendBaseline();
    else search.offer();

    for (let cycle = 0; this.isOpen && budget.lastsUntil(until); cycle++) {
      const began = budget.now;
      search.weighChanges(problem.stays.length < CALM.fromStays ? 0 : CALM.changeWeight / 2 ** (cycle + 1));
      await search.catchUp();
      await search.anneal(Math.min(CYCLES.longest, CYCLES.first * CYCLES.growth ** cycle), until);
      if (!this.isOpen) break;
      // The others stay with the search at first, since a short solve gains more from that.
      if (this.isProver || cycle > 0) await this.price(budget.after(CYCLES.pricingTime * (budget.now - began)));
      const impossibility =
        this.isProver && cycle >= CYCLES.firstProving && budget.now >= this.nextTurn && (await this.prove());
      if (impossibility) return impossibility;
      if (search.hasFailedToDisaggregate || this.prover?.hasFailedToDisaggregate) return 'needs single gates';
    }
    return undefined;
  }

  private get isOpen(): boolean {
    return this.budget.left > 0 && this.incumbent.bound < this.incumbent.objective;
  }

  private async mendBaseline(): Promise<void> {
    const { search, budget, problem } = this;
    const until = budget.after(CALM.seconds);
    search.weighChanges(CALM.changeWeight);
    for (let moves = 1; moves === 1 || (this.isOpen && budget.lastsUntil(until)); moves *= 2) {
      await search.anneal(moves, until, CALM.temperatureScale);
      if (problem.stays.length < CALM.fromStays || search.cost === Infinity) return;
      if (this.isProver && moves >= 4 && this.isOpen) await this.pooled().improve(Infinity, until);
    }
  }

  private pooled(): Pricing {
    if (!this.pooledPricing) {
      const problem = this.budget.whileBusy(() => compileStands(this.task.problem, this.isPooled ? 'relaxed' : 'none'));
      this.pooledPricing = new Pricing(problem, this.attemptIn(problem), this.budget, this.incumbent);
    }
    return this.pooledPricing;
  }

  /** The search's plan in the terms of a problem with other pools. */
  private attemptIn(problem: StandProblem): readonly Pattern[] {
    if (problem === this.problem) return this.search.patterns;
    const poolOf = (pool: number): number => problem.poolOf.get(this.problem.pools[pool].gates[0].id) ?? 0;
    return this.search.patterns.map(({ pools, tows }) => ({ pools: pools.map(poolOf), tows }));
  }

  private async price(until: number): Promise<void> {
    const { problem, search, budget, incumbent, task } = this;
    if (!this.pricing) {
      const earlier = task.baseline && this.pooled();
      await earlier?.improve(2 * CYCLES.pricingRounds, until);
      this.pricing = new Pricing(problem, search.patterns, budget, incumbent, earlier?.dual);
    }
    await this.pricing.improve(CYCLES.pricingRounds, until);
    search.usePrices(this.pricing.dual.prices);
  }

  private async prove(): Promise<Impossibility | undefined> {
    const { task, budget, incumbent } = this;
    const isBaselineFree = task.baseline && task.problem.scenario.rules.changeCost === 0;
    const pricing = isBaselineFree ? this.pooledPricing : this.pricing;
    if (!pricing) return undefined;
    this.prover ??= new Prover(pricing, budget, incumbent, (plan) => this.offerFromOutside(plan));
    const began = budget.now;
    const impossibility = await this.prover.takeTurn(this.attemptIn(pricing.problem));
    this.nextTurn = budget.now + CYCLES.searchBetweenTurns * (budget.now - began);
    return impossibility;
  }

  /** Through a search of its own, whose time points include this plan's tows. */
  private offerFromOutside(start: Allocation): void {
    const search = new StandSearch(this.problem, { ...this.task, start }, this.budget, this.incumbent);
    search.polish(start, this.task.baseline ? MOVES_TO_CALM : 0);
  }
}
