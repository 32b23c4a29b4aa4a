import type { SolveProgress } from '../../domain/contract/solving.ts';
import { baselineOf, type Snapshot } from '../../domain/contract/state.ts';
import { plansAlike } from '../../domain/edits/plans-alike.ts';
import { isSame } from '../../domain/model/is-same.ts';
import type { Plan, SolvedPlan } from '../../domain/plan/plan.ts';
import { type DayRequest, DaySolve } from '../days/day-solve.ts';
import { type DayRecord, patchOf } from '../library/records.ts';
import type { SolveOutcome, Solver } from '../solving/solver.ts';
import { afterFreshSolve, afterSolve } from './day-lifecycle.ts';
import type { OpenLibrary } from './open-library.ts';
import { failureOf } from './replies.ts';

const QUICK_SECONDS = 1.5;
const NOTHING_FOUND: Plan = { status: 'unknown', assignments: [], bound: 0 };

/** `sample` is a sample's first solve, and `range` one day of a range. Both run as `full` does, but add no undo step. */
export type SolveMode = 'quick' | 'full' | 'fresh' | 'sample' | 'range';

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
  /** Settles with the latest solve: true if its result was saved, false if something replaced it. */
  ended: Promise<boolean> = Promise.resolve(true);

  constructor(state: OpenLibrary, solver: Solver) {
    this.state = state;
    this.solver = solver;
  }

  get isRunning(): boolean {
    return this.job !== undefined;
  }

  get isPlanningRange(): boolean {
    return this.job?.mode === 'range';
  }

  start(dayId: number, mode: SolveMode): Snapshot {
    this.leaveRange();
    this.interrupt();
    const job: Job = { day: this.state.day(dayId), mode, stopping: new AbortController() };
    this.setJob(job);
    const snapshot = this.state.sendSnapshot();
    this.ended = this.run(job)
      .catch((error: unknown): SolveOutcome => ({ plan: NOTHING_FOUND, failure: failureOf(error).message }))
      .then((outcome) => {
        const isStillWanted = this.job === job;
        if (isStillWanted) this.state.attempt(() => this.finish(job, outcome));
        return isStillWanted;
      });
    return snapshot;
  }

  /** Resolves once the best plan so far is saved. */
  async stop(): Promise<void> {
    this.job?.stopping.abort();
    await this.ended;
  }

  /** Ends a solve of one of these days, or of any, and saves the plan on screen for what follows to build on. */
  interrupt(dayIds?: readonly number[]): void {
    const job = this.discard(dayIds);
    this.state.attempt(() => job?.best && this.save(job, job.best));
  }

  /** Ends a range's solve. Its half-made plan is kept only if it is on screen. */
  leaveRange(): void {
    if (this.job?.mode !== 'range') return;
    if (this.state.isOpen([this.job.day.id])) this.interrupt();
    else this.discard();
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

  private async run(job: Job): Promise<SolveOutcome> {
    const { state } = this;
    const { day, mode } = job;
    const { timeLimit } = state.settings;
    const request: DayRequest = {
      day,
      baseline: mode === 'fresh' ? undefined : baselineOf(day),
      dayAt: (offset) => state.calendar.beside(day, offset),
      effort: mode === 'quick' || mode === 'fresh' ? mode : 'full',
      opening: mode === 'quick' ? state.openingOf(day) : undefined,
      // A quick solve that ends with neither a plan nor a proof gets the full time before the planner is told so.
      settings:
        day.plan || mode === 'quick' ? undefined : { harden: { delays: state.library.delays.delaysOf(day.airportId) } },
      timeLimits: mode === 'quick' && timeLimit > QUICK_SECONDS ? [QUICK_SECONDS, timeLimit] : [timeLimit],
    };
    const running = new DaySolve(this.solver, request, (progress, best) => this.report(job, progress, best));
    job.stopping.signal.onabort = () => running.stop();
    return running.outcome;
  }

  private report(job: Job, progress: SolveProgress, best: SolvedPlan | undefined): void {
    const day = this.job === job && this.state.library.day(job.day.id);
    if (!day) return;
    job.best = best ?? job.best;
    // Plans are big, and nobody is looking at this day.
    if (job.mode === 'range' && !this.state.isOpen([day.id])) return;
    this.state.emit({ kind: 'progress', dayId: day.id, revision: day.revision, progress });
  }

  private finish(job: Job, { plan, failure }: SolveOutcome): void {
    this.setJob(undefined);
    const day = this.save(job, plan);
    this.state.sendSnapshot();
    this.state.emit({ kind: 'solved', dayId: job.day.id, status: (day?.failure ?? day?.plan ?? plan).status });
    if (failure) this.state.emit({ kind: 'error', message: failure });
  }

  private save({ day: solved, mode }: Job, result: Plan): DayRecord | undefined {
    const day = this.state.library.day(solved.id);
    if (!day || !plansAlike(day.scenario, solved.scenario)) return undefined;
    const next = mode === 'fresh' ? afterFreshSolve(day, result) : afterSolve(day, result);
    if (isSame(day, next)) return day;
    const followsEdit = mode === 'quick' && this.state.history.mentions(day.id);
    const movesNothing =
      day.planIsCurrent === next.planIsCurrent &&
      isSame(day.plan?.assignments, next.plan?.assignments) &&
      isSame(day.plan?.tows, next.plan?.tows);
    if (followsEdit) this.state.history.extend(day.airportId, day.id, this.state.apply(patchOf([next])));
    else if (movesNothing || mode === 'sample' || mode === 'range') this.state.apply(patchOf([next]));
    else this.state.recordSolve(next);
    return next;
  }
}
