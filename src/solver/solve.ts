import type { SolveRequest } from '../domain/contract/solving.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import type { PriceMemory } from './bound/price-memory.ts';
import type { Budget } from './budget.ts';
import { decide } from './conflict/decide.ts';
import { obviousConflict } from './conflict/obvious.ts';
import { asConflict } from './conflict/parts.ts';
import { shrink } from './conflict/shrink.ts';
import type { Ranked } from './costs.ts';
import { disjunctiveModelOrRefusal, MOST_TERMS_TO_SOLVE, quickCeiling, runDisjunctive } from './exact/disjunctive.ts';
import { Incumbent } from './incumbent.ts';
import type { Report, WorkerRank } from './messages.ts';
import { compileProblem, type Problem, toSolution } from './problem.ts';
import { prove } from './prove.ts';
import { Search } from './search/search.ts';

const REPAIR_SECONDS_PER_FLIGHT = 0.0001;
const SHRINK_SECONDS = 3;

/** One process's part in one solve. */
export class Solve {
  private readonly request: SolveRequest;
  private readonly workerRank: WorkerRank;
  private readonly budget: Budget;
  private readonly report: Report;
  private readonly problem: Problem;
  private incumbent: Incumbent | undefined;

  constructor(request: SolveRequest, workerRank: WorkerRank, budget: Budget, report: Report) {
    this.request = request;
    this.workerRank = workerRank;
    this.budget = budget;
    this.report = report;
    this.problem = compileProblem(request.scenario, request.baseline?.assignments);
  }

  takePeerSolution(solution: Ranked): void {
    this.incumbent?.accept(solution);
  }

  /** `memory` holds the prices of this process's last solve. */
  async run(memory: PriceMemory): Promise<void> {
    const { problem, budget, report } = this;
    const conflict = obviousConflict(problem);
    if (conflict) return report({ kind: 'infeasible', conflict });
    this.incumbent = new Incumbent(problem, report, () => budget.end());
    await (this.request.method === 'disjunctive'
      ? this.runDisjunctive(this.incumbent)
      : this.runAuto(this.incumbent, memory));
  }

  private async runDisjunctive(incumbent: Incumbent): Promise<void> {
    const { problem, budget } = this;
    if (problem.opCount === 0) return incumbent.offer(problem.baseline);
    const built = disjunctiveModelOrRefusal(
      problem,
      incumbent.grid,
      await quickCeiling(problem, budget),
      MOST_TERMS_TO_SOLVE,
    );
    // A baseline that still holds must win its ties.
    incumbent.offer(problem.baseline);
    if (await runDisjunctive(built, incumbent, budget, Infinity)) await this.explain(problem.scenario);
  }

  private async runAuto(incumbent: Incumbent, memory: PriceMemory): Promise<void> {
    const { budget } = this;
    const search = await this.searchWithAPlan(incumbent);
    if (!search) return;
    if (this.isProver) await prove(incumbent, search, budget, memory);
    await search.improve(budget.after(Infinity));
  }

  /** Ever longer attempts at a first plan, each from a new seed. Between them, HiGHS may find one or rule it out. */
  private async searchWithAPlan(incumbent: Incumbent): Promise<Search | undefined> {
    const { problem, budget, request, workerRank } = this;
    let start = (request.start ?? request.baseline)?.assignments ?? [];
    for (let attempt = 0; ; attempt++) {
      const seconds = (0.05 + REPAIR_SECONDS_PER_FLIGHT * problem.flightCount) * 3 ** Math.min(attempt, 3);
      const seed = ((request.seed ?? 0) * 1009 + workerRank.index) * 1013 + attempt;
      const search = new Search(incumbent, budget, toSolution(problem, start), seed);
      if (await search.findPlan(budget.after(seconds))) return search;
      if (budget.left === 0) return undefined;
      if (!this.isProver) continue;
      const decision = await decide(problem.scenario, budget, budget.after(2 ** attempt), start);
      if (decision.answer === 'possible') start = decision.assignments;
      if (decision.answer !== 'impossible') continue;
      await this.explain(decision.clash);
      return undefined;
    }
  }

  private get isProver(): boolean {
    return this.workerRank.index === this.workerRank.count - 1;
  }

  /** Reports the proof at once, in case time runs out, and then the smallest clash it can find. */
  private async explain(clash: Scenario): Promise<void> {
    const { budget, report } = this;
    report({ kind: 'infeasible', conflict: asConflict(clash, true) });
    report({ kind: 'infeasible', conflict: (await shrink(clash, budget, budget.after(SHRINK_SECONDS))).conflict });
  }
}
