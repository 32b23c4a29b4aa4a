import { InputError } from '../../domain/model/input-error.ts';
import type { JobMessage, JobRequest } from '../exchange/importer.ts';
import { ImporterJobs } from '../exchange/importer-jobs.ts';
import { connectToParent, watchParent } from './parent.ts';

watchParent();
const jobs = new ImporterJobs((stage, share) => send({ kind: 'progress', stage, share }));
let queue = Promise.resolve();

const send = connectToParent<JobRequest, JobMessage>((request) => {
  queue = queue.then(() => run(request));
});

async function run({ name, input }: JobRequest): Promise<void> {
  try {
    send({ kind: 'done', output: await jobs[name](input as never) });
  } catch (error) {
    send({ kind: error instanceof InputError ? 'refused' : 'failed', message: (error as Error).message });
  }
}
