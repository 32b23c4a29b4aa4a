import type { FromSolver, ToSolver } from '../../solver/messages.ts';
import { SolverWorker } from '../../solver/worker.ts';
import { connectToParent, watchParent } from './parent.ts';

/** Starting the watchdog's thread would cost a short solve part of its first second. Only HiGHS cannot wait for it. */
const WATCHDOG_DELAY_MS = 1500;
setTimeout(watchParent, WATCHDOG_DELAY_MS).unref();

const send = connectToParent<ToSolver, FromSolver>((message) => void worker.receive(message));
const worker = new SolverWorker((message) => {
  if (message.kind === 'heartbeat' && message.activity === 'inHighs') watchParent();
  send(message);
});
