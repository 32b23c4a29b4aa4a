import type { Budget } from '../budget.ts';
import type { Ranked } from '../costs.ts';
import { dealOut } from '../deal-out.ts';
import type { Incumbent } from '../incumbent.ts';
import { type Placement, poolResources, toPlacement } from '../pools.ts';
import type { Problem, Solution } from '../problem.ts';
import { Random } from '../random.ts';
import { Annealer } from './annealer.ts';
import { Board } from './board.ts';
import { construct } from './construct.ts';
import { descendAround } from './descend.ts';
import { lowersCost } from './gains.ts';
import { graft } from './graft.ts';
import { Mover } from './mover.ts';
import { repair } from './repair.ts';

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
export function beginSearch(problem: Problem, start: Solution, seed: number): Mover {
  // Against a baseline each resource has an identity worth keeping; without one, pooling makes moves cheaper and looser.
  const pools = poolResources(problem, problem.hasBaseline ? 'none' : 'exact');
  const mover = new Mover(new Board(pools), new Random(seed));
  const disturbed = construct(mover.board, mover.inserter, toPlacement(pools, start));
  const isAnEdit = problem.hasBaseline && disturbed.length <= FEW_FLIGHTS;
  if (isAnEdit) descendAround(mover, disturbed, MOVES_PER_DISTURBED_FLIGHT * disturbed.length, lowersCost);
  return mover;
}

/** Ever longer annealing cycles, each grafted onto the best plan known. */
export class Search {
  readonly mover: Mover;
  private readonly annealer: Annealer;
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;
  private cycleSeconds = FIRST_CYCLE_SECONDS;
  private handInSeconds = 0;
  private absorbed: Ranked | undefined;
  private kept: Placement | undefined;

  constructor(incumbent: Incumbent, budget: Budget, start: Solution, seed: number) {
    this.incumbent = incumbent;
    this.budget = budget;
    this.mover = beginSearch(incumbent.problem, start, seed);
    this.annealer = new Annealer(this.mover, budget);
  }

  /** Works towards a first valid plan until the moment `until`, and offers it. Another process's will do too. */
  async findPlan(until: number): Promise<boolean> {
    const { budget, incumbent, mover } = this;
    while (mover.board.tally.overrun > 0 && !incumbent.best && budget.lastsUntil(until)) {
      await repair(mover, budget, Math.min(until, budget.after(0.5)));
    }
    if (mover.board.tally.overrun === 0) this.handIn();
    return incumbent.best !== undefined;
  }

  /** Improves the best plan, which must exist, until the moment `until`. */
  async improve(until: number): Promise<void> {
    const { budget, incumbent, annealer } = this;
    this.mover.inserter.mayOverrun = false;
    const longest = Math.max(0.5, LONGEST_CYCLE_PER_FLIGHT * incumbent.problem.flightCount);
    while (budget.lastsUntil(until)) {
      this.absorb();
      // On a big day handing in takes a while: a cycle must be worth it, and the last must leave time for it.
      this.cycleSeconds = Math.max(this.cycleSeconds, 3 * this.handInSeconds);
      const usable = Math.min(until - budget.now, Math.max(budget.left - this.handInSeconds, budget.left / 2));
      const isLast = usable < 2 * this.cycleSeconds;
      const seconds = isLast ? usable : this.cycleSeconds;
      const canRebuild = seconds >= REBUILD_SECONDS_PER_FLIGHT * incumbent.problem.flightCount;
      const heat = HEATS[canRebuild ? this.mover.random.below(HEATS.length) : 0];
      await annealer.cool(budget.after(seconds), heat, incumbent.bound);
      this.handIn();
      if (isLast) return;
      this.cycleSeconds = Math.min(longest, 3 * this.cycleSeconds);
    }
  }

  /** Merges the board with this process's last result and with the best of the team. */
  private absorb(): void {
    const { board } = this.mover;
    const { best } = this.incumbent;
    if (this.kept) this.merge(this.kept);
    if (best && best !== this.absorbed) this.merge(toPlacement(board.pools, best));
    this.absorbed = best;
    this.kept = board.copy();
  }

  /** Grafts the worse of the board and `other` onto the better. */
  private merge(other: Placement): void {
    const { board } = this.mover;
    const own = board.copy();
    const { objective, overrun } = board.tally;
    board.load(other);
    if (overrun > 0) return;
    const isOwnBetter = objective <= board.tally.objective;
    const worse = Math.max(objective, board.tally.objective);
    if (isOwnBetter) board.load(own);
    if (worse <= HOPELESS * board.tally.objective) graft(board, isOwnBetter ? other : own, lowersCost);
  }

  private handIn(): void {
    const { incumbent, budget } = this;
    const { board } = this.mover;
    const began = budget.now;
    this.absorb();
    if (board.tally.objective < incumbent.objective)
      incumbent.offer(dealOut(board.pools, board, incumbent.best?.resource));
    this.handInSeconds = Math.max(this.handInSeconds, budget.now - began);
  }
}
