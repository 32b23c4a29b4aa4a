import { utilityProcess } from 'electron';
import { childScript } from '../../paths.ts';
import type { StartChild } from '../../processes/child.ts';

export const startUtilityProcess: StartChild = (entry, listener) => {
  const child = utilityProcess.fork(childScript(entry), [], { serviceName: `Apron ${entry}` });
  // Also guards against `exit` firing twice.
  let isOver = false;

  // `child.kill` only asks, and a process deep in HiGHS may not listen. There is no pid before `spawn` or after `exit`.
  function end(): void {
    try {
      if (child.pid !== undefined) process.kill(child.pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }

  child.on('spawn', () => isOver && end());
  child.on('message', (message) => isOver || listener.onMessage(message));
  // An `error` event with no listener would be thrown; `exit` follows it.
  child.on('error', () => {});
  child.on('exit', () => {
    if (isOver) return;
    isOver = true;
    listener.onExit();
  });
  return {
    send: (message) => void (isOver || child.postMessage(message)),
    kill() {
      isOver = true;
      end();
    },
  };
};
