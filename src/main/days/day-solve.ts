import type { SolveProgress, SolveRequest } from '../../domain/contract/solving.ts';
import { horizonOf, type Outlook } from '../../domain/days/horizon.ts';
import { type DayAt, type Effort, outlooksFor } from '../../domain/days/outlooks.ts';
import type { PlannedDay } from '../../domain/days/shared-stays.ts';
import type { Opening } from '../../domain/plan/needless-moves.ts';
import { type Allocation, isSolved, type SolvedPlan } from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import type { RunningSolve, SolveOutcome, Solver } from '../solving/solver.ts';
import { Attempt } from './attempt.ts';

export interface DayRequest {
  /** Its plan is the one on screen, whose flights move only for a gain. */
  day: PlannedDay;
  baseline?: Allocation;
  dayAt: DayAt;
  effort: Effort;
  /** What the edits since the day's plan have made possible, where that is known. */
  opening?: Opening;
  /** Seconds. Each is used only if the one before ends with neither a plan nor a proof. */
  timeLimits: number[];
  settings?: Pick<SolveRequest, 'seed' | 'method' | 'workLimit' | 'harden'>;
}

/** `best` is the plan that the progress so far stands for. */
export type DayListener = (progress: SolveProgress, best: SolvedPlan | undefined) => void;

const NOTHING_FOUND: SolveOutcome = { plan: { status: 'unknown', assignments: [], bound: 0 } };

/** Solves one day so that it agrees with the days beside it, or else so that they can be made to agree with it. */
export class DaySolve implements RunningSolve {
  readonly outcome: Promise<SolveOutcome>;
  private readonly solver: Solver;
  private readonly request: DayRequest;
  private readonly listener: DayListener;
  private running: RunningSolve | undefined;
  private isStopped = false;

  constructor(solver: Solver, request: DayRequest, listener: DayListener = () => {}) {
    this.solver = solver;
    this.request = request;
    this.listener = listener;
    this.outcome = this.run();
  }

  stop(): void {
    this.isStopped = true;
    this.running?.stop();
  }

  private async run(): Promise<SolveOutcome> {
    const { day, dayAt, effort } = this.request;
    const outlooks = outlooksFor(day, dayAt, effort);
    const [loosest, alone] = [outlooks.at(-2), outlooks.at(-1)];
    let hasTimedOut = false;
    for (const outlook of outlooks) {
      // Time that has run out once is not spent on another problem as big.
      const attempt =
        hasTimedOut && outlook.foreseen.length > 0 ? undefined : this.attemptFor(outlook, outlook === alone);
      if (!attempt) continue;
      const outcome = await this.solve(attempt);
      const { plan, failure } = outcome;
      const mustEnd = this.isStopped || failure !== undefined;
      if (isSolved(plan))
        return mustEnd || !loosest || outlook === loosest || outlook === alone
          ? outcome
          : this.regainStands(plan, loosest);
      if (outlook === alone || (plan.status === 'infeasible' && attempt.isOwnConflict(plan.conflict))) return outcome;
      if (mustEnd) return { ...NOTHING_FOUND, failure };
      hasTimedOut ||= plan.status === 'unknown';
    }
    return NOTHING_FOUND;
  }

  /** An edit should not cost a flight its stand where moving a night stay would prevent that. */
  private async regainStands(plan: SolvedPlan, loosest: Outlook): Promise<SolveOutcome> {
    const { day, effort } = this.request;
    const standless = (allocation: Allocation): number => layOut(day.scenario, allocation).withoutStand.length;
    const hasLostAny = effort === 'quick' && day.plan && standless(plan) > standless(day.plan);
    const attempt = hasLostAny && this.attemptFor(loosest, false);
    if (!attempt) return { plan };
    const other = await this.solve(attempt);
    return isSolved(other.plan) && standless(other.plan) < standless(plan) ? other : { ...other, plan };
  }

  private attemptFor(outlook: Outlook, isAlone: boolean): Attempt | undefined {
    const horizon = horizonOf(this.request.day.scenario, outlook);
    return horizon && new Attempt(this.request, horizon, isAlone);
  }

  private async solve(attempt: Attempt): Promise<SolveOutcome> {
    let outcome = NOTHING_FOUND;
    for (const timeLimit of this.request.timeLimits) {
      const stream = attempt.stream(this.listener);
      this.running = this.solver.solve({ ...attempt.request, timeLimit }, stream.hear);
      const found = await this.running.outcome.finally(stream.close);
      outcome = { ...found, plan: attempt.planOfDay(found) };
      if (outcome.plan.status !== 'unknown' || this.isStopped) break;
    }
    return outcome;
  }
}
