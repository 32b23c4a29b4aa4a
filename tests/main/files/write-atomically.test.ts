import {
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeAtomically } from '../../../src/main/files/write-atomically.ts';
import { temporaryFolder } from '../../support/folders.ts';

describe('writing a file', () => {
  it('never writes into the old content, so no reader sees half of each', () => {
    const folder = temporaryFolder();
    const [path, old] = [join(folder, 'plan.json'), join(folder, 'old')];
    writeFileSync(path, 'before');
    linkSync(path, old);
    writeAtomically(path, 'after');
    expect([path, old].map((file) => readFileSync(file, 'utf8'))).toEqual(['after', 'before']);
    expect(readdirSync(folder).sort()).toEqual(['old', 'plan.json']);
  });

  it.skipIf(process.platform === 'win32')("keeps a link a link, and the file's permissions", () => {
    const folder = temporaryFolder();
    const [path, link] = [join(folder, 'plan.json'), join(folder, 'link')];
    writeFileSync(path, 'before', { mode: 0o600 });
    symlinkSync(path, link);
    writeAtomically(link, 'after');
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
      'after',
      0o600,
      true,
    ]);
  });

  it('names the path and the cause of a failure, and leaves nothing behind', () => {
    const folder = temporaryFolder();
    mkdirSync(join(folder, 'taken'));
    expect(() => writeAtomically(join(folder, 'taken'), '')).toThrow('taken was not saved: it is a folder');
    expect(() => writeAtomically(join(folder, 'gone', 'a'), '')).toThrow('there is no such file or folder');
    expect(readdirSync(folder)).toEqual(['taken']);
  });
});
