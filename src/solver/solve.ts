import type { SolveRequest } from '../domain/contract/solving.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import { isStandsOnly } from '../domain/model/stay.ts';
import type { Allocation } from '../domain/plan/plan.ts';
import type { PriceMemory } from './bound/price-memory.ts';
import type { Budget } from './budget.ts';
import { compileProblem } from './compile/compile-problem.ts';
import { decide } from './conflict/decide.ts';
import { obviousConflict } from './conflict/obvious.ts';
import { asConflict, restrictTo } from './conflict/parts.ts';
import { shrink } from './conflict/shrink.ts';
import { disaggregate } from './disaggregate.ts';
import { disjunctiveModelOrRefusal, MOST_TERMS, quickPlan, runDisjunctive } from './exact/disjunctive.ts';
import { Incumbent } from './incumbent.ts';
import type { PeerNews, Report, WorkerRank } from './messages.ts';
import type { Problem } from './problem.ts';
import { prove } from './prove.ts';
import { Search } from './search/search.ts';
import { toSolution, toWholeSolution } from './solution.ts';
import { inPlanTerms, solveStands } from './stands/index.ts';

/** Seconds for the first attempt at a valid plan. Each of the next three has three times as long. */
const FIRST_ATTEMPT = { least: 0.05, perFlight: 0.0001 };
/** For making a proved clash small, before the solve ends. */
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
    this.problem = compileProblem(request.scenario, request.baseline);
  }

  hear(news: PeerNews): void {
    if (news.kind === 'peerSolution') this.incumbent?.accept(news.solution);
    else if (this.incumbent) this.incumbent.prices = news.prices;
  }

  /** `memory` holds the prices of this process's last solve. */
  async run(memory: PriceMemory): Promise<void> {
    const { problem, budget, report } = this;
    const conflict = obviousConflict(problem);
    if (conflict) return report({ kind: 'infeasible', conflict });
    const incumbent = budget.whileBusy(() => new Incumbent(problem, report, () => budget.end()));
    this.incumbent = incumbent;
    if (problem.opCount === 0) return incumbent.offer(problem.baseline);
    if (this.request.method === 'disjunctive') return this.runDisjunctive(incumbent);
    await (isStandsOnly(problem.scenario.rules) ? this.runStands(incumbent) : this.runAuto(incumbent, memory));
  }

  private async runStands(incumbent: Incumbent): Promise<void> {
    const { request, problem, workerRank, budget } = this;
    const impossibility = await solveStands({ ...request, problem }, workerRank, budget, inPlanTerms(incumbent));
    if (impossibility) await this.explain(restrictTo(request.scenario, impossibility));
  }

  private async runDisjunctive(incumbent: Incumbent): Promise<void> {
    const { problem, budget, request } = this;
    const quick = await quickPlan(problem, budget);
    const ceiling = quick?.cost.objective ?? Infinity;
    const built = budget.whileBusy(() =>
      disjunctiveModelOrRefusal(problem, incumbent.grid, ceiling, MOST_TERMS.toSolve),
    );
    // A baseline that still holds must win its ties.
    if (request.baseline) incumbent.offer(toWholeSolution(problem, request.baseline));
    const verdict = await runDisjunctive(built, incumbent, budget, Infinity);
    if (verdict === 'finished' && incumbent.best) return;
    if (budget.left === 0) return;

    // HiGHS gave up or found nothing. Only a model without costs is trusted to say that there is no plan.
    if (quick) return incumbent.offer(disaggregate(quick.pools, quick));
    if (incumbent.best) return;
    const decision = await decide(problem.scenario, budget, budget.after(Infinity));
    if (decision.answer === 'impossible') await this.explain(decision.clash);
    if (decision.answer === 'possible')
      await new Search(incumbent, budget, toSolution(problem, decision.start), 0).findPlan(budget.after(Infinity));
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
    let start: Allocation | undefined = request.start ?? request.baseline;
    for (let attempt = 0; ; attempt++) {
      const seconds = (FIRST_ATTEMPT.least + FIRST_ATTEMPT.perFlight * problem.flightCount) * 3 ** Math.min(attempt, 3);
      const seed = ((request.seed ?? 0) * 1009 + workerRank.index) * 1013 + attempt;
      const search = new Search(incumbent, budget, toSolution(problem, start), seed);
      if (await search.findPlan(budget.after(seconds), workerRank.index === 0 || attempt > 0)) return search;
      if (budget.left === 0) return undefined;
      if (!this.isProver) continue;
      const decision = await decide(problem.scenario, budget, budget.after(2 ** attempt), start);
      if (decision.answer === 'possible') start = decision.start;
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
