import { fork } from 'node:child_process';
import type { ChildEntry, StartChild } from './child.ts';

/** Starts helper processes with Node's own `fork`: the command line's and the loopback host's way. */
export function nodeChildren(scriptOf: (entry: ChildEntry) => string): StartChild {
  return (entry, listener) => {
    const child = fork(scriptOf(entry), {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    let isOver = false;
    const reportExit = (): void => {
      if (isOver) return;
      isOver = true;
      listener.onExit();
    };
    child.on('message', (message) => isOver || listener.onMessage(message));
    child.on('exit', reportExit);
    child.on('error', reportExit);
    return {
      // A message to a process that has just died is lost with it; `exit` reports that.
      send: (message) => void child.send(message as object, () => {}),
      kill: () => {
        isOver = true;
        child.kill('SIGKILL');
      },
    };
  };
}
