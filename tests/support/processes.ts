import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The Node that the machine came with, which may be older than the packaged one. */
export const machineNode =
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => join(folder, 'node'))
    .find(existsSync) ?? process.execPath;

export const canWatchProcesses = existsSync('/proc/self/stat');

/** Undefined for a process that has ended. */
function parentOf(pid: number): number | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, parent] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state === 'Z' ? undefined : Number(parent);
  } catch {
    return undefined;
  }
}

/** The processes that one has started, and that they have. */
export function descendantsOf(ancestor: number): number[] {
  const children = readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid > 0 && parentOf(pid) === ancestor);
  return children.flatMap((pid) => [pid, ...descendantsOf(pid)]);
}

export function stillRunning(pids: number[]): number[] {
  return pids.filter((pid) => parentOf(pid) !== undefined);
}
