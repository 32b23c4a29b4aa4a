import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { MIGRATIONS } from '../../../src/main/library/migrations.ts';
import { temporaryLibrary } from '../../support/folders.ts';
import { towingDay } from '../../support/towing-day.ts';
import { Planner } from '../../support/workspace.ts';

// These files are what release 1 wrote. Never change them: add a folder for each later version.
const fixture = (name: string): string => join(import.meta.dirname, '../../fixtures/version-1', name);
const json = (name: string) => JSON.parse(readFileSync(fixture(name), 'utf8'));

function copyOfLibrary(): string {
  const copy = temporaryLibrary();
  copyFileSync(fixture('library.sqlite'), copy);
  return copy;
}

describe('version 1', () => {
  it('has a scenario file that opens whole, and comes back whole from the library', async () => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(json('scenario.json'));
    expect((await planner.restart().day()).scenario).toMatchObject(json('scenario.json'));
  });

  it('has a library that opens whole', async () => {
    const { snapshot, days, window } = json('library-contents.json');
    const planner = new Planner(copyOfLibrary());
    expect(await planner.call('snapshot', {})).toMatchObject(snapshot);
    for (const day of days) expect(await planner.call('readDay', { dayId: day.id })).toMatchObject(day);
    expect(planner.workspace.window).toEqual(window);
  });

  it('has a library that gains no field by its migration, and then takes the later ones', async () => {
    const planner = new Planner(copyOfLibrary());
    for (const { id, scenario, plan } of json('library-contents.json').days) {
      const day = await planner.call('readDay', { dayId: id });
      expect([day.scenario, day.plan]).toEqual([scenario, plan]);
    }
    const added = await planner.open(towingDay());
    expect(await planner.restart().day()).toEqual(added);
  });

  it('has a library with rows in every table, made by the first migration as it still reads', () => {
    const schemaOf = (database: Sqlite.Database) =>
      database.prepare('SELECT type, name, sql FROM sqlite_schema ORDER BY name').all();
    const library = new Sqlite(copyOfLibrary());
    expect(schemaOf(library)).toEqual(schemaOf(new Sqlite(':memory:').exec(MIGRATIONS[0])));
    const tables = library.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
    expect(tables.filter((table) => !library.prepare(`SELECT 1 FROM ${table}`).get())).toEqual([]);
    library.close();
  });
});
