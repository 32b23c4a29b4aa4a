import type { SolveProgress } from '../../domain/contract/solving.ts';
import { baselineOf, type Snapshot } from '../../domain/contract/state.ts';
import { plansAlike } from '../../domain/edits/plans-alike.ts';
import { isSame } from '../../domain/model/is-same.ts';
import type { Plan, SolvedPlan } from '../../domain/plan/plan.ts';
import { type DayRecord, patchOf } from '../library/records.ts';
import type { SolveOutcome, Solver } from '../solving/solver.ts';
import { afterFreshSolve, afterSolve, withBound } from './day-lifecycle.ts';
import type { OpenLibrary } from './open-library.ts';
import { failureOf } from './replies.ts';

const QUICK_SECONDS = 1.5;
const NOTHING_FOUND: Plan = { status: 'unknown', assignments: [], bound: 0 };

/** `opening` gives a sample its first plan: as long as `full`, but no undo step. */
export type SolveMode = 'quick' | 'full' | 'fresh' | 'opening';

interface Job {
  day: DayRecord;
  mode: SolveMode;
  stopping: AbortController;
  /** The latest streamed plan, which is the one on screen. */
  best?: SolvedPlan;
}

/** Runs one solve at a time and saves what it finds. */
export class Solves {
  private readonly state: OpenLibrary;
  private readonly solver: Solver;
  private job: Job | undefined;
  private finished: Promise<void> = Promise.resolve();

  constructor(state: OpenLibrary, solver: Solver) {
    this.state = state;
    this.solver = solver;
  }

  start(dayId: number, mode: SolveMode): Snapshot {
    this.interrupt();
    const job: Job = { day: this.state.day(dayId), mode, stopping: new AbortController() };
    this.setJob(job);
    const snapshot = this.state.publish();
    this.finished = this.run(job)
      .catch((error: unknown): SolveOutcome => ({ plan: NOTHING_FOUND, failure: failureOf(error).message }))
      .then((outcome) => this.state.attempt(() => this.finish(job, outcome)));
    return snapshot;
  }

  /** Resolves once the best plan so far is saved. */
  async stop(): Promise<void> {
    this.job?.stopping.abort();
    await this.finished;
  }

  /** Ends a solve of one of these days, or of any, and saves the plan on screen for what follows to build on. */
  interrupt(dayIds?: readonly number[]): void {
    const job = this.discard(dayIds);
    this.state.attempt(() => job?.best && this.save(job, job.best));
  }

  /** Ends a solve of one of these days, or of any, and saves nothing. */
  discard(dayIds?: readonly number[]): Job | undefined {
    const { job } = this;
    if (!job || (dayIds && !dayIds.includes(job.day.id))) return undefined;
    this.setJob(undefined);
    job.stopping.abort();
    return job;
  }

  private setJob(job: Job | undefined): void {
    this.job = job;
    this.state.setSolving(job?.day.id ?? null);
  }

  /** A quick solve that ends with neither a plan nor a proof gets the full time before the planner is told so. */
  private async run(job: Job): Promise<SolveOutcome> {
    const { timeLimit } = this.state.settings;
    if (job.mode === 'quick' && timeLimit > QUICK_SECONDS) {
      const outcome = await this.solveFor(QUICK_SECONDS, job);
      if (outcome.plan.status !== 'unknown' || outcome.failure || job.stopping.signal.aborted) return outcome;
    }
    return this.solveFor(timeLimit, job);
  }

  private solveFor(timeLimit: number, job: Job): Promise<SolveOutcome> {
    const { scenario, plan } = job.day;
    const earlier = job.mode === 'fresh' ? {} : { baseline: baselineOf(job.day), start: plan ?? undefined };
    const running = this.solver.solve({ scenario, timeLimit, ...earlier }, (progress) => this.report(job, progress));
    job.stopping.signal.onabort = () => running.stop();
    return running.outcome;
  }

  private report(job: Job, progress: SolveProgress): void {
    const day = this.job === job && this.state.library.day(job.day.id);
    if (!day) return;
    const { objective, bound, assignments, tows } = progress;
    const allocation = assignments ? { assignments, tows } : job.best;
    if (allocation && objective !== undefined) job.best = withBound({ ...allocation, objective }, bound);
    this.state.emit({ kind: 'progress', dayId: day.id, revision: day.revision, progress });
  }

  private finish(job: Job, { plan, failure }: SolveOutcome): void {
    if (this.job !== job) return;
    this.setJob(undefined);
    const day = this.save(job, plan);
    this.state.publish();
    this.state.emit({ kind: 'solved', dayId: job.day.id, status: (day?.failure ?? day?.plan ?? plan).status });
    if (failure) this.state.emit({ kind: 'error', message: failure });
  }

  private save({ day: solved, mode }: Job, result: Plan): DayRecord | undefined {
    const day = this.state.library.day(solved.id);
    if (!day || !plansAlike(day.scenario, solved.scenario)) return undefined;
    const next = mode === 'fresh' ? afterFreshSolve(day, result) : afterSolve(day, result);
    if (isSame(day, next)) return day;
    const followsEdit = mode === 'opening' || (mode === 'quick' && this.state.history.mentions(day.id));
    const movesNothing =
      day.planIsCurrent === next.planIsCurrent &&
      isSame(day.plan?.assignments, next.plan?.assignments) &&
      isSame(day.plan?.tows, next.plan?.tows);
    if (followsEdit || movesNothing) this.state.apply(patchOf([next]));
    else this.state.record('Solve', patchOf([next]));
    return next;
  }
}
