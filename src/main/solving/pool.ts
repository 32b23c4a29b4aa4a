import { availableParallelism } from 'node:os';
import type { SolveRequest } from '../../domain/contract/solving.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { type Answers, QUERY_SECONDS, type Query } from '../../solver/messages.ts';
import type { StartChild } from '../processes/child.ts';
import { hardenedSolve } from './hardened-solve.ts';
import { LONGEST_TIMER_MS, ParallelSolve } from './parallel-solve.ts';
import type { RunningSolve, Solver } from './solver.ts';
import { endsJob, SolverProcesses } from './solver-processes.ts';

const ANSWER_PATIENCE_MS = 2 * QUERY_SECONDS * 1000;

export function createSolver(startChild: StartChild, cores = availableParallelism()): Solver {
  const processes = new SolverProcesses(startChild);

  function ask<Kind extends Query['kind']>(
    query: Query & { kind: Kind },
    signal?: AbortSignal,
    extraSeconds = 0,
  ): Promise<Answers[Kind]> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const job = processes.run(query, (message) => {
        if (endsJob(message)) clearTimeout(impatience);
        if (message.kind === 'done') resolve(message.answer as Answers[Kind]);
        if (message.kind === 'refused') reject(InputError.at('', message.message));
        if (message.kind === 'failed') reject(new Error(`The solver failed: ${message.message}.`));
      });
      const giveUp = (reason: unknown): void => {
        clearTimeout(impatience);
        job.abandon();
        reject(reason);
      };
      const patience = Math.min(LONGEST_TIMER_MS, ANSWER_PATIENCE_MS + 1000 * extraSeconds);
      const impatience = setTimeout(() => giveUp(new Error('The solver did not answer in time.')), patience);
      signal?.addEventListener('abort', () => giveUp(signal.reason), { once: true });
    });
  }

  const harden: Solver['harden'] = (request, signal) => {
    const { timeLimit, workLimit } = request;
    const query = { kind: 'harden', request, deadline: Date.now() + 1000 * timeLimit } as const;
    return ask(query, signal, workLimit === undefined ? timeLimit : Infinity);
  };

  return {
    warmUp: () => processes.warmUp(cores),
    solve(request, onProgress = () => {}) {
      const solve = (part: SolveRequest): RunningSolve => new ParallelSolve(processes, cores, part, onProgress);
      return request.harden ? hardenedSolve({ harden }, request, solve) : solve(request);
    },
    stress: (request, signal) => ask({ kind: 'stress', request }, signal),
    harden,
    diagnose: (scenario, conflict, start) => ask({ kind: 'diagnose', scenario, conflict, start }),
    otherGates: (scenario, plan, flight) => ask({ kind: 'otherGates', scenario, plan, flight }),
    modelFile: (scenario, format, baseline) => ask({ kind: 'modelFile', scenario, format, baseline }),
    dispose: () => processes.dispose(),
  };
}
