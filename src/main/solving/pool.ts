import { availableParallelism } from 'node:os';
import { InputError } from '../../domain/model/input-error.ts';
import { type Answers, QUERY_SECONDS, type Query } from '../../solver/messages.ts';
import type { StartChild } from '../processes/child.ts';
import { ParallelSolve } from './parallel-solve.ts';
import type { Solver } from './solver.ts';
import { endsJob, SolverProcesses } from './solver-processes.ts';

const ANSWER_PATIENCE_MS = 2 * QUERY_SECONDS * 1000;

export function createSolver(startChild: StartChild, cores = availableParallelism()): Solver {
  const processes = new SolverProcesses(startChild);

  function ask<Kind extends Query['kind']>(query: Query & { kind: Kind }): Promise<Answers[Kind]> {
    return new Promise((resolve, reject) => {
      const job = processes.run(query, (message) => {
        if (endsJob(message)) clearTimeout(impatience);
        if (message.kind === 'done') resolve(message.answer as Answers[Kind]);
        if (message.kind === 'refused') reject(InputError.at('', message.message));
        if (message.kind === 'failed') reject(new Error(`The solver failed: ${message.message}.`));
      });
      const impatience = setTimeout(() => {
        job.abandon();
        reject(new Error('The solver did not answer in time.'));
      }, ANSWER_PATIENCE_MS);
    });
  }

  return {
    warmUp: () => processes.warmUp(cores),
    solve: (request, onProgress = () => {}) => new ParallelSolve(processes, cores, request, onProgress),
    diagnose: (scenario, conflict, start) => ask({ kind: 'diagnose', scenario, conflict, start }),
    otherGates: (scenario, plan, flight) => ask({ kind: 'otherGates', scenario, plan, flight }),
    modelFile: (scenario, format, baseline) => ask({ kind: 'modelFile', scenario, format, baseline }),
    dispose: () => processes.dispose(),
  };
}
