import type { Activity } from '../../solver/budget.ts';
import type { FromSolver, Job, ToSolver } from '../../solver/messages.ts';
import type { Child, StartChild } from '../processes/child.ts';

const MOST_IDLE = 4;
const CANCEL_PATIENCE_MS = 1000;

/** What a job says. A crash arrives as `failed`. */
export type JobListener = (message: FromSolver) => void;

export interface RunningJob {
  send(message: ToSolver): void;
  /** Ends the job, by killing its process if need be. The listener hears no more. */
  abandon(): void;
  /** Milliseconds since it last spoke, which it does four times a second; 0 while it has said that it is busy. */
  silence(): number;
}

interface SolverProcess {
  child: Child;
  /** Absent while idle. */
  listener?: JobListener;
  activity: Activity;
  lastHeard: number;
  hasSolved?: boolean;
}

export function endsJob({ kind }: FromSolver): boolean {
  return kind === 'done' || kind === 'refused' || kind === 'failed';
}

/** Lends out solver processes and keeps a few warm, since a warm one has its code compiled and HiGHS loaded. */
export class SolverProcesses {
  private readonly all = new Set<SolverProcess>();
  private readonly startChild: StartChild;

  constructor(startChild: StartChild) {
    this.startChild = startChild;
  }

  /** Whether any that are alive have done a solve, and so have their code compiled. */
  get haveSolved(): boolean {
    return [...this.all].some(({ hasSolved }) => hasSolved);
  }

  warmUp(count: number): void {
    while (this.all.size < Math.min(count, MOST_IDLE)) this.start();
  }

  run(job: Job, listener: JobListener): RunningJob {
    const solver = this.idle()[0] ?? this.start();
    const isRunning = (): boolean => solver.listener === listener;
    solver.listener = listener;
    solver.lastHeard = performance.now();
    solver.hasSolved ||= job.kind === 'solve';
    solver.child.send(job);
    return {
      send: (message) => void (isRunning() && solver.child.send(message)),
      abandon: () => void (isRunning() && this.abandon(solver)),
      silence: () => (isRunning() && solver.activity === 'listening' ? performance.now() - solver.lastHeard : 0),
    };
  }

  dispose(): void {
    for (const solver of this.all) this.lose(solver, 'the solver was shut down');
  }

  private idle(): SolverProcess[] {
    return [...this.all].filter(({ listener }) => !listener);
  }

  private start(): SolverProcess {
    const child = this.startChild('solver', {
      onMessage: (message) => this.hear(solver, message as FromSolver),
      onExit: () => this.lose(solver, 'its process ended unexpectedly'),
    });
    const solver: SolverProcess = { child, activity: 'listening', lastHeard: 0 };
    this.all.add(solver);
    return solver;
  }

  private hear(solver: SolverProcess, message: FromSolver): void {
    const { listener } = solver;
    solver.lastHeard = performance.now();
    if (message.kind === 'heartbeat') solver.activity = message.activity;
    if (endsJob(message)) {
      solver.listener = undefined;
      // After an error HiGHS's memory may be in any state.
      if (message.kind === 'failed' || this.idle().length > MOST_IDLE) this.kill(solver);
    }
    listener?.(message);
  }

  private abandon(solver: SolverProcess): void {
    if (solver.activity === 'inHighs') {
      this.kill(solver);
      return;
    }
    const impatience = setTimeout(() => this.kill(solver), CANCEL_PATIENCE_MS).unref();
    solver.listener = (message) => endsJob(message) && clearTimeout(impatience);
    solver.child.send({ kind: 'cancel' } satisfies ToSolver);
  }

  private lose(solver: SolverProcess, message: string): void {
    const { listener } = solver;
    this.kill(solver);
    listener?.({ kind: 'failed', message });
  }

  private kill(solver: SolverProcess): void {
    solver.listener = undefined;
    if (this.all.delete(solver)) solver.child.kill();
  }
}
