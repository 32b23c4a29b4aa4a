import { Worker } from 'node:worker_threads';

interface UtilityProcessPort {
  on(event: 'message', listener: (event: { data: unknown }) => void): void;
  postMessage(message: unknown): void;
}

// On its own thread, because a HiGHS run or a big file blocks the main one.
const WATCHDOG = `
  const parent = process.getBuiltinModule('node:worker_threads').workerData;
  const parentIsAlive = () => {
    try { return process.ppid === parent && process.kill(parent, 0); } catch (error) { return error.code === 'EPERM'; }
  };
  setInterval(() => parentIsAlive() || process.kill(process.pid, 'SIGKILL'), 200);
`;

const PARENT = process.ppid;
let watchdog: Worker | undefined;

/** From now on the process ends when its parent does, even in the middle of a long step. */
export function watchParent(): void {
  watchdog ??= new Worker(WATCHDOG, { eval: true, workerData: PARENT });
  watchdog.unref();
}

/** A helper process's end of the line, under Electron or Node. */
export function connectToParent<Incoming, Outgoing>(
  onMessage: (message: Incoming) => void,
): (message: Outgoing) => void {
  const port = (process as { parentPort?: UtilityProcessPort }).parentPort;
  if (port) {
    port.on('message', (event) => onMessage(event.data as Incoming));
    return (message) => port.postMessage(message);
  }
  process.on('message', (message) => onMessage(message as Incoming));
  // Ctrl+C reaches every process of the terminal. The parent decides what it means.
  process.on('SIGINT', () => {});
  process.on('disconnect', () => process.exit());
  return (message) => void process.send?.(message, undefined, undefined, () => {});
}
