import { randomUUID } from 'node:crypto';
import { accessSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describeCause, WriteError } from './file-errors.ts';

/** The path holds the old content or all of the new, whenever the process dies. Throws `WriteError`. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) replace(path, data);
    // Renaming over a device or a pipe, such as /dev/stdout, would remove it.
    else if (!existing.isFile()) writeFileSync(path, data);
    else {
      accessSync(path, constants.W_OK);
      replace(realpathSync(path), data, existing.mode);
    }
  } catch (error) {
    throw new WriteError(`${path} was not saved: ${describeCause(error)}`, { cause: error });
  }
}

function replace(path: string, data: string | Uint8Array, mode?: number): void {
  const temporary = join(dirname(path), `.apron-${randomUUID()}.tmp`);
  try {
    writeFileSync(temporary, data, { flag: 'wx', flush: true, mode });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
