import { InputError } from '../../domain/model/input-error.ts';
import type { Child, StartChild } from '../processes/child.ts';
import type { ImporterJobs } from './importer-jobs.ts';

type JobName = keyof ImporterJobs;
type InputOf<Name extends JobName> = Parameters<ImporterJobs[Name]>[0];
type OutputOf<Name extends JobName> = Awaited<ReturnType<ImporterJobs[Name]>>;

export interface JobRequest {
  name: JobName;
  input: unknown;
}

/** Jobs are answered in the order in which they were asked. */
export type JobMessage =
  | { kind: 'progress'; stage: string; share: number }
  | { kind: 'done'; output: unknown }
  | { kind: 'refused' | 'failed'; message: string };

/** One importer process, which reads and writes files so that the main process never waits on one. */
export class Importer {
  private readonly child: Child;
  private readonly waiting: { resolve(output: unknown): void; reject(error: Error): void }[] = [];
  private endedBy?: Error;

  constructor(startChild: StartChild, onProgress?: (stage: string, share: number) => void) {
    this.child = startChild('importer', {
      onMessage: (received) => {
        const message = received as JobMessage;
        if (message.kind === 'progress') onProgress?.(message.stage, message.share);
        else if (message.kind === 'done') this.waiting.shift()?.resolve(message.output);
        else
          this.waiting
            .shift()
            ?.reject(message.kind === 'refused' ? InputError.at('', message.message) : new Error(message.message));
      },
      onExit: () =>
        this.end(
          InputError.at('', 'The process that handles files stopped, perhaps for lack of memory. Nothing was changed.'),
        ),
    });
  }

  run<Name extends JobName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
    if (this.endedBy) return Promise.reject(this.endedBy);
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve: resolve as (output: unknown) => void, reject });
      this.child.send({ name, input } satisfies JobRequest);
    });
  }

  /** Ends the process at once, whatever it is doing. */
  close(): void {
    this.child.kill();
    this.end(new DOMException('The import was cancelled.', 'AbortError'));
  }

  private end(reason: Error): void {
    this.endedBy ??= reason;
    for (const job of this.waiting.splice(0)) job.reject(reason);
  }
}
