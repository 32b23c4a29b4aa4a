import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Backups } from '../../../src/main/library/backups.ts';
import { LibraryFile } from '../../../src/main/library/library-file.ts';
import { MIGRATIONS } from '../../../src/main/library/migrations.ts';
import { temporaryLibrary } from '../../support/folders.ts';
import { createEmptyLibrary } from '../../support/libraries.ts';
import { Planner, pinGate, smallDay } from '../../support/workspace.ts';

async function closedLibrary() {
  const planner = Planner.withEmptyLibrary();
  await planner.open(smallDay());
  const day = await planner.edit(pinGate('F1', 'G2'));
  planner.workspace.close();
  return { path: planner.libraryFile, day };
}

function run(path: string, sql: string): void {
  new Sqlite(path).exec(sql).close();
}

describe('a library that cannot be used', () => {
  const harms: [string, string, (path: string) => void][] = [
    ['overwritten', 'damaged', (path) => writeFileSync(path, 'Dear colleague,'.repeat(500))],
    ['emptied', 'damaged', (path) => truncateSync(path, 0)],
    ['cut short', 'damaged', (path) => truncateSync(path, 20_000)],
    ['scrambled inside', 'damaged', (path) => writeFileSync(path, readFileSync(path).fill(0x5a, 30_000, 50_000))],
    ['missing rows', 'damaged', (path) => run(path, 'PRAGMA foreign_keys = OFF; DELETE FROM flights')],
    ['missing a table', 'damaged', (path) => run(path, 'DROP TABLE closures')],
    ["another program's", 'damaged', (path) => run(path, 'PRAGMA application_id = 0')],
    ['from a newer Apron', 'newer', (path) => run(path, `PRAGMA user_version = ${MIGRATIONS.length + 1}`)],
  ];

  it.each(harms)('is left untouched when it is %s, until a backup is restored', async (_, kind, harm) => {
    const { path, day } = await closedLibrary();
    harm(path);
    const harmed = readFileSync(path);
    const planner = new Planner(path);
    const { trouble } = await planner.call('snapshot', {});
    expect(trouble?.kind).toBe(kind);
    expect(await planner.attempt('openSample', { id: 'case-1' })).toEqual({
      ok: false,
      kind: 'write',
      message: trouble?.message,
    });
    expect(readFileSync(path).equals(harmed)).toBe(true);

    expect(await planner.call('recoverLibrary', { backup: trouble?.backups[0].name ?? '' })).toMatchObject({
      trouble: null,
      day,
    });
    const aside = readdirSync(dirname(path)).filter((name) => name.includes('set-aside'));
    expect(aside.map((name) => readFileSync(join(dirname(path), name)).equals(harmed))).toEqual([true]);
  });

  it('can be set aside for a new one', async () => {
    const { path } = await closedLibrary();
    truncateSync(path, 0);
    const { trouble, airports } = await new Planner(path).call('recoverLibrary', { backup: null });
    expect([trouble, airports.map(({ name }) => name)]).toEqual([null, ['Northfield (invented)']]);
  });

  it('is not replaced by a damaged backup, nor by a file that is no backup', async () => {
    const { path } = await closedLibrary();
    const [{ name }] = new Backups(path).list();
    truncateSync(join(`${path}.backups`, name), 20_000);
    writeFileSync(path, 'torn');
    const planner = new Planner(path);
    for (const backup of [name, '../library.sqlite.lock']) {
      expect(await planner.attempt('recoverLibrary', { backup })).toMatchObject({ ok: false, kind: 'input' });
    }
    expect(readFileSync(path, 'utf8')).toBe('torn');
  });

  it('is reported, and stays where it is, when the path is a folder', async () => {
    const path = temporaryLibrary();
    mkdirSync(path);
    const planner = new Planner(path);
    expect(planner.workspace.trouble?.kind).toBe('unreadable');
    expect(await planner.attempt('recoverLibrary', { backup: null })).toMatchObject({ kind: 'write' });
    expect(existsSync(path)).toBe(true);
  });
});

describe('a second launch', () => {
  it("cannot touch the first one's library, and gets it once the first has closed", async () => {
    const first = Planner.withEmptyLibrary();
    await first.open(smallDay());
    const second = new Planner(first.libraryFile);
    expect((await second.call('recoverLibrary', { backup: null })).trouble?.kind).toBe('inUse');
    const day = await first.edit(pinGate('F1', 'G2'));
    first.workspace.close();
    expect((await second.call('recoverLibrary', { backup: null })).day).toEqual(day);
  });
});

describe('migrating', () => {
  function openWith(path: string, migration: string): Sqlite.Database {
    const file = new LibraryFile(path, [...MIGRATIONS, migration]);
    onTestFinished(() => file.release());
    return file.open();
  }

  it('takes a backup of the old version first', async () => {
    const { path } = await closedLibrary();
    const database = openWith(path, "ALTER TABLE flights ADD COLUMN remark TEXT DEFAULT 'none'");
    expect(database.prepare('SELECT remark FROM flights').pluck().all()).toEqual(['none', 'none', 'none']);
    expect(database.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length + 1);
    expect(new Backups(path).list()[0].name).toContain(`version-${MIGRATIONS.length}`);
    database.close();
  });

  it('changes nothing if it fails part way', async () => {
    const { path } = await closedLibrary();
    const before = readFileSync(path);
    expect(() => openWith(path, 'DELETE FROM pins; DELETE FROM nowhere')).toThrow('no such table');
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

describe('backups', () => {
  it('roll: the latest ten stay, the last of each of seven days, and those from before a migration', () => {
    const path = temporaryLibrary();
    const database = new Sqlite(path).exec('CREATE TABLE anything (a)');
    const backups = new Backups(path);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2001, 0, 1) });
    onTestFinished(() => void vi.useRealTimers());
    backups.take(database, 'version-1');
    for (let i = 0; i < 40; i++) {
      vi.setSystemTime(Date.UTC(2001, 0, 2, 6 * i));
      backups.roll(database);
    }
    database.close();
    const days = backups.list().map(({ savedAt }) => new Date(savedAt).getUTCDate());
    expect(days).toEqual([11, 11, 11, 11, 10, 10, 10, 10, 9, 9, 8, 7, 6, 5, 1]);
  });

  it('that fail are reported, and cost no work', async () => {
    const path = temporaryLibrary();
    createEmptyLibrary(path);
    writeFileSync(`${path}.backups`, 'in the way');
    const planner = new Planner(path);
    const day = await planner.open(smallDay());
    expect(planner.errors()).toEqual([expect.stringContaining('could not be backed up')]);
    expect(await planner.restart().day()).toEqual(day);
  });
});
