import { isBetter, type Ranked, rank, uncontestedResourceCost, uncontestedTardiness } from './costs.ts';
import { type Grid, gridOf, roundBound } from './grid.ts';
import type { Report } from './messages.ts';
import type { Problem, Solution } from './problem.ts';
import { TieBreaker } from './search/tie-breaker.ts';
import { toAllocation } from './solution.ts';
import type { StandPrices } from './stand-prices.ts';

/** The best solution and the best bound that one process knows. */
export class Incumbent {
  readonly problem: Problem;
  readonly grid: Grid;
  best: Ranked | undefined;
  bound = 0;
  /** From whichever process works on the bound, once it has some. */
  prices: StandPrices | undefined;
  private readonly tieBreaker: TieBreaker;
  private readonly onProved: () => void;
  private readonly report: Report;

  constructor(problem: Problem, report: Report, onProved: () => void) {
    this.problem = problem;
    this.grid = gridOf(problem);
    this.tieBreaker = new TieBreaker(problem);
    this.onProved = onProved;
    this.report = report;
    this.raiseBound(uncontestedTardiness(problem) + uncontestedResourceCost(problem));
  }

  /** For a side problem: it reports nothing. */
  static silent(problem: Problem): Incumbent {
    const ignore = (): void => {};
    return new Incumbent(problem, ignore, ignore);
  }

  /** What a plan must cost less than to be an improvement. */
  get objective(): number {
    return this.best?.objective ?? Infinity;
  }

  /** Applies the tie-breaks to a solution, and reports it if it is the best so far. One that breaks a rule is dropped. */
  offer(solution: Solution): void {
    const tidied = this.tieBreaker.apply(solution);
    const ranked = tidied && rank(this.problem, tidied);
    if (ranked && this.accept(ranked))
      this.report({ kind: 'solution', solution: ranked, allocation: toAllocation(this.problem, ranked) });
  }

  /** For a solution that another process has reported. */
  accept(ranked: Ranked): boolean {
    if (!isBetter(ranked, this.best)) return false;
    this.best = ranked;
    this.checkProof();
    return true;
  }

  /** Past the whole numbers that floating point holds exactly, a bound could prove nothing, so it stops short of them. */
  raiseBound(bound: number): void {
    const rounded = roundBound(this.grid, bound === Infinity ? 0 : Math.min(bound, Number.MAX_SAFE_INTEGER / 2));
    if (!(rounded > this.bound)) return;
    this.bound = rounded;
    this.report({ kind: 'bound', bound: rounded });
    this.checkProof();
  }

  sharePrices(prices: StandPrices): void {
    this.prices = prices;
    this.report({ kind: 'prices', prices });
  }

  private checkProof(): void {
    if (this.bound >= this.objective) this.onProved();
  }
}
