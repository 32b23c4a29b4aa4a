import type { Budget } from '../budget.ts';
import type { Ranked } from '../costs.ts';
import { disaggregate } from '../disaggregate.ts';
import type { Incumbent } from '../incumbent.ts';
import { type PooledSolution, poolResources, toPooled } from '../pools.ts';
import type { Problem, Solution } from '../problem.ts';
import { Random } from '../random.ts';
import { Annealer } from './annealer.ts';
import { construct } from './construct.ts';
import { descendAround } from './descend.ts';
import { lowersCost } from './gains.ts';
import { partitionCrossover } from './partition-crossover.ts';
import { repair } from './repair.ts';
import { RuinAndRecreate } from './ruin-and-recreate.ts';
import { WorkingSolution } from './working-solution.ts';

const FIRST_CYCLE_SECONDS = 0.05;
/** Past this, more cycles and their grafts pay better than longer ones. */
const LONGEST_CYCLE_PER_FLIGHT = 0.008;
/** In small setbacks. A hot cycle can rebuild what a mild one only polishes, if it is long enough. */
const HEATS = [0.6, 1, 1.6, 2.5];
const REBUILD_SECONDS_PER_FLIGHT = 0.001;
/** A plan that costs this many times as much seldom has a part worth grafting. */
const HOPELESS = 1.3;
const MOVES_PER_DISTURBED_FLIGHT = 400;
const FEW_FLIGHTS = 20;

/** A first placement, which may still overrun windows, and the means to change it. */
export function beginSearch(problem: Problem, start: Solution, seed: number): RuinAndRecreate {
  // Against a baseline each resource has an identity worth keeping; without one, pooling makes moves cheaper and looser.
  const pools = poolResources(problem, problem.hasBaseline ? 'none' : 'exact');
  const operator = new RuinAndRecreate(new WorkingSolution(pools), new Random(seed));
  const disturbed = construct(operator.working, operator.inserter, toPooled(pools, start));
  const isAnEdit = problem.hasBaseline && disturbed.length <= FEW_FLIGHTS;
  if (isAnEdit) descendAround(operator, disturbed, MOVES_PER_DISTURBED_FLIGHT * disturbed.length, lowersCost);
  return operator;
}

/** Ever longer annealing cycles, each grafted onto the best plan known. */
export class Search {
  readonly operator: RuinAndRecreate;
  private readonly annealer: Annealer;
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;
  private cycleSeconds = FIRST_CYCLE_SECONDS;
  private submitSeconds = 0;
  private absorbed: Ranked | undefined;
  private kept: PooledSolution | undefined;

  constructor(incumbent: Incumbent, budget: Budget, start: Solution, seed: number) {
    this.incumbent = incumbent;
    this.budget = budget;
    this.operator = beginSearch(incumbent.problem, start, seed);
    this.annealer = new Annealer(this.operator, budget);
  }

  /** Works towards a first valid plan until the moment `until`, and offers it. Another process's will do too. */
  async findPlan(until: number): Promise<boolean> {
    const { budget, incumbent, operator } = this;
    while (operator.working.cost.overrun > 0 && !incumbent.best && budget.lastsUntil(until)) {
      await repair(operator, budget, Math.min(until, budget.after(0.5)));
    }
    if (operator.working.cost.overrun === 0) this.submit();
    return incumbent.best !== undefined;
  }

  /** Improves the best plan, which must exist, until the moment `until`. */
  async improve(until: number): Promise<void> {
    const { budget, incumbent, annealer } = this;
    this.operator.inserter.mayOverrun = false;
    const longest = Math.max(0.5, LONGEST_CYCLE_PER_FLIGHT * incumbent.problem.flightCount);
    while (budget.lastsUntil(until)) {
      this.absorb();
      // On a big day handing in takes a while: a cycle must be worth it, and the last must leave time for it.
      this.cycleSeconds = Math.max(this.cycleSeconds, 3 * this.submitSeconds);
      const usable = Math.min(until - budget.now, Math.max(budget.left - this.submitSeconds, budget.left / 2));
      const isLast = usable < 2 * this.cycleSeconds;
      const seconds = isLast ? usable : this.cycleSeconds;
      const canRebuild = seconds >= REBUILD_SECONDS_PER_FLIGHT * incumbent.problem.flightCount;
      const heat = HEATS[canRebuild ? this.operator.random.below(HEATS.length) : 0];
      await annealer.cool(budget.after(seconds), heat, incumbent.bound);
      this.submit();
      if (isLast) return;
      this.cycleSeconds = Math.min(longest, 3 * this.cycleSeconds);
    }
  }

  /** Merges the board with this process's last result and with the best of the team. */
  private absorb(): void {
    const { working } = this.operator;
    const { best } = this.incumbent;
    if (this.kept) this.merge(this.kept);
    if (best && best !== this.absorbed) this.merge(toPooled(working.pools, best));
    this.absorbed = best;
    this.kept = working.copy();
  }

  /** Grafts the worse of the board and `other` onto the better. */
  private merge(other: PooledSolution): void {
    const { working } = this.operator;
    const own = working.copy();
    const { objective, overrun } = working.cost;
    working.load(other);
    if (overrun > 0) return;
    const isOwnBetter = objective <= working.cost.objective;
    const worse = Math.max(objective, working.cost.objective);
    if (isOwnBetter) working.load(own);
    if (worse <= HOPELESS * working.cost.objective) partitionCrossover(working, isOwnBetter ? other : own, lowersCost);
  }

  private submit(): void {
    const { incumbent, budget } = this;
    const { working } = this.operator;
    const began = budget.now;
    this.absorb();
    if (working.cost.objective < incumbent.objective)
      incumbent.offer(disaggregate(working.pools, working, incumbent.best?.resource));
    this.submitSeconds = Math.max(this.submitSeconds, budget.now - began);
  }
}
