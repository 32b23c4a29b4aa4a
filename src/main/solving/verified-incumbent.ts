import type { SolveRequest } from '../../domain/contract/solving.ts';
import { score } from '../../domain/costs/score.ts';
import type { Allocation, Conflict, Plan } from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { findFaults } from '../../domain/rules/index.ts';
import { isBetter, type Ranked } from '../../solver/costs.ts';

/** The best that a solve's processes have claimed. No plan counts before the domain's rules have passed it. */
export class VerifiedIncumbent {
  /** The first thing that went wrong, for the planner. */
  failure: string | undefined;
  private best: { ranked: Ranked; allocation: Allocation; objective: number } | undefined;
  private bound = 0;
  private conflict: Conflict | undefined;
  private readonly request: SolveRequest;

  constructor(request: SolveRequest) {
    this.request = request;
  }

  get plan(): Plan {
    const { best, conflict } = this;
    if (!best)
      return conflict
        ? { status: 'infeasible', assignments: [], conflict }
        : { status: 'unknown', assignments: [], bound: this.bound };
    const { objective } = best;
    const bound = this.bound > objective ? 0 : this.bound;
    return { status: bound === objective ? 'optimal' : 'feasible', objective, bound, ...best.allocation };
  }

  get solution(): Ranked | undefined {
    return this.best?.ranked;
  }

  /** True if it is valid and the best so far. */
  takeSolution(ranked: Ranked, allocation: Allocation): boolean {
    if (!isBetter(ranked, this.best?.ranked)) return false;
    const { scenario, baseline } = this.request;
    const schedule = layOut(scenario, allocation);
    const { objective } = score(schedule, baseline);
    // Past exact arithmetic, the order of a sum decides its last digits.
    const isCostWrong = Number.isSafeInteger(objective) && objective !== ranked.objective;
    const fault = findFaults(schedule)[0]?.message ?? (isCostWrong && 'its cost is wrong');
    if (fault) {
      this.fail(`it made a plan that had to be dropped: ${fault}`);
      return false;
    }
    this.best = { ranked, allocation, objective };
    this.doubtProofs();
    return true;
  }

  takeBound(bound: number): void {
    this.bound = Math.max(this.bound, bound);
    this.doubtProofs();
  }

  takeConflict(conflict: Conflict): void {
    this.conflict = conflict;
    this.doubtProofs();
  }

  fail(cause: string): void {
    this.failure ??= `The solver failed: ${cause}. The best plan so far is kept, and you can solve again.`;
  }

  private doubtProofs(): void {
    if (this.best && (this.conflict || this.bound > this.best.objective))
      this.fail('a valid plan contradicts its proof');
  }
}
