import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { ChildEntry, StartChild } from './child.ts';

const NODE_MAJOR = 24;

/** A program that calls the package may run on an older Node than the helpers are built for. */
function helperNode(): string {
  if (Number.parseInt(process.versions.node, 10) >= NODE_MAJOR) return process.execPath;
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  return join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
}

/** Starts helper processes with Node's own `fork`: the command line's and the loopback host's way. */
export function nodeChildren(scriptOf: (entry: ChildEntry) => string): StartChild {
  return (entry, listener) => {
    const child = fork(scriptOf(entry), {
      serialization: 'advanced',
      execPath: helperNode(),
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
