import type { SolveProgress, SolveRequest } from '../../domain/contract/solving.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { allocationOf, isSolved } from '../../domain/plan/plan.ts';
import type { FromSolver, Job } from '../../solver/messages.ts';
import type { RunningSolve, SolveOutcome } from './solver.ts';
import { endsJob, type RunningJob, type SolverProcesses } from './solver-processes.ts';
import { VerifiedIncumbent } from './verified-incumbent.ts';

/** How long after the time limit a process may still submit its last plan, or its first. */
const GRACE_MS = { withAPlan: 400, withoutAPlan: 650 };
/** How long a process that should be listening may be silent. On a busy machine it can take seconds just to start. */
const HANG_MS = 6000;
/**
 * In its first solve a process keeps a second core busy compiling its code. On a big day half the processes then wait
 * this long, which gives a good plan sooner than if all competed from the start.
 */
const HEAD_START = { ms: 1000, leastFlights: 500 };
export const LONGEST_TIMER_MS = 2 ** 31 - 1;
const BOUND_INTERVAL_MS = 100;

/** One solve on several processes. It passes plans between them, and holds the deadline from outside. */
export class ParallelSolve implements RunningSolve {
  readonly outcome: Promise<SolveOutcome>;
  private readonly settle = Promise.withResolvers<SolveOutcome>();
  private readonly began = performance.now();
  private readonly jobs = new Set<RunningJob>();
  private readonly incumbent: VerifiedIncumbent;
  private readonly onProgress: (progress: SolveProgress) => void;
  private readonly timers: NodeJS.Timeout[] = [];
  private lastProgress = -Infinity;

  constructor(
    processes: SolverProcesses,
    cores: number,
    request: SolveRequest,
    onProgress: (progress: SolveProgress) => void,
  ) {
    this.outcome = this.settle.promise;
    this.incumbent = new VerifiedIncumbent(request);
    this.onProgress = onProgress;
    const isTimed = request.workLimit === undefined;
    // A repeatable solve cannot depend on which process is quicker.
    const count = isTimed && request.method !== 'disjunctive' ? cores : 1;
    const deadline = Date.now() + request.timeLimit * 1000;
    const isStaggered = !processes.haveSolved && request.scenario.day.flights.length >= HEAD_START.leastFlights;
    for (let index = 0; index < count; index++) {
      const start = (): void =>
        this.start(processes, { kind: 'solve', request, workerRank: { index, count }, deadline });
      if (!isStaggered || index < count / 2) start();
      else if (request.timeLimit * 1000 > 1.5 * HEAD_START.ms) this.timers.push(setTimeout(start, HEAD_START.ms));
    }
    if (!isTimed) return;
    const after = (grace: number, act: () => void): NodeJS.Timeout =>
      setTimeout(act, Math.min(LONGEST_TIMER_MS, deadline - Date.now() + grace));
    this.timers.push(
      after(GRACE_MS.withAPlan, () => isSolved(this.incumbent.plan) && this.expire()),
      after(GRACE_MS.withoutAPlan, () => this.expire()),
    );
  }

  stop(): void {
    for (const timer of this.timers) clearTimeout(timer);
    for (const job of this.jobs) job.abandon();
    this.settle.resolve({ plan: this.incumbent.plan, failure: this.incumbent.failure });
  }

  private start(processes: SolverProcesses, solve: Job): void {
    const job = processes.run(solve, (message) => this.hear(job, message));
    this.jobs.add(job);
    const { solution } = this.incumbent;
    if (solution) job.send({ kind: 'peerSolution', solution });
  }

  private expire(): void {
    if ([...this.jobs].some((job) => job.silence() > HANG_MS)) this.incumbent.fail('its process stopped answering');
    this.stop();
  }

  private hear(sender: RunningJob, message: FromSolver): void {
    const { incumbent, jobs } = this;
    const others = [...jobs].filter((job) => job !== sender);
    if (message.kind === 'solution' && incumbent.takeSolution(message.solution, message.allocation)) {
      for (const job of others) job.send({ kind: 'peerSolution', solution: message.solution });
      this.tellProgress(true);
    } else if (message.kind === 'prices') {
      for (const job of others) job.send(message);
    } else if (message.kind === 'bound') {
      incumbent.takeBound(message.bound);
      if (performance.now() - this.lastProgress > BOUND_INTERVAL_MS) this.tellProgress(false);
    } else if (message.kind === 'infeasible') {
      incumbent.takeConflict(message.conflict);
      for (const job of others) {
        job.abandon();
        jobs.delete(job);
      }
    } else if (message.kind === 'refused') this.settle.reject(InputError.at('', message.message));
    else if (message.kind === 'failed') incumbent.fail(message.message);

    if (endsJob(message)) jobs.delete(sender);
    if (jobs.size === 0 || message.kind === 'refused' || incumbent.plan.status === 'optimal') this.stop();
  }

  private tellProgress(isNewPlan: boolean): void {
    const { plan } = this.incumbent;
    if (plan.status === 'infeasible') return;
    this.lastProgress = performance.now();
    this.onProgress({
      elapsed: (this.lastProgress - this.began) / 1000,
      bound: plan.bound,
      ...(isSolved(plan) && { objective: plan.objective }),
      ...(isNewPlan && allocationOf(plan)),
    });
  }
}
