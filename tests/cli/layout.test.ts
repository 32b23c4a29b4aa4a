import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { aptDat, aptDatAirport, geoJson, INVENTED } from '../support/invented-map.ts';
import { APRON } from '../support/server.ts';

function folderWith(files: Record<string, string>) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return {
    run: (args: string, script = APRON) =>
      spawnSync(process.execPath, [script, ...args.split(' ')], { cwd: folder, encoding: 'utf8' }),
    has: (name: string) => existsSync(join(folder, name)),
    airportIn: (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8')).airport,
  };
}

test('a map and a schedule become a plan that the independent judge accepts', () => {
  const schedule =
    'Date,Arr Flight,STA,Dep Flight,STD,Type\n2026-01-05,LH12,08:15,LH13,09:05,A320\n2026-01-05,XY22,08:40,XY23,10:50,B789\n';
  const { run, airportIn } = folderWith({ 'apt.dat': aptDat(), 'monday.csv': schedule });
  const made = run('layout apt.dat --use 9L --taxi-out 100,100 --out field.json');
  expect(made.stdout).toContain('Invented Field: 6 stands, 2 of them remote.\nRunways in use: 09L.');
  expect(made.stdout).toContain('"West wind" is --use 27R:landing,27L:takeoff');
  expect(airportIn('field.json').taxiTimes[0]).toEqual({ runway: '09L/27R', gate: 'A1', in: 220, out: 320 });

  expect(run('import monday.csv --date 2026-01-05 --airport field.json --out day.json').status).toBe(0);
  expect(airportIn('day.json').map).toEqual(airportIn('field.json').map);
  expect(run('solve day.json --out plan.json --time-limit 30').status).toBe(0);
  expect(run('day.json plan.json', resolve('tests/fixtures/check-plan.mjs')).status).toBe(0);
});

test('runways without names take those of --use, and --into attaches a map', () => {
  const nameless = INVENTED.map(({ tags, points }) => ({
    tags: tags.aeroway === 'runway' ? { aeroway: 'runway' } : tags,
    points,
  }));
  const { run, airportIn } = folderWith({ 'map.geojson': geoJson(nameless), 'apt.dat': aptDat() });
  run('layout map.geojson --use 28R --stands passenger --out field.json');
  expect(airportIn('field.json').runways).toEqual([{ id: '10L/28R', end: '28R' }]);
  expect(run('layout apt.dat --into field.json --out newer.json').stdout).toContain(
    "Matched by name: 5 of the airport's 5 stands.",
  );
});

test.each([
  ['missing.dat', 'missing.dat: cannot be read'],
  ['world.dat', 'holds 11 airports'],
  ['world.dat --code XX3 --use 5', 'the map has no runway end "05"; it has 09L/27R, 09R/27L'],
  ['world.dat --code XX3 --use 9L:both', '"9L:both" must end in :landing or :takeoff'],
  ['bare.dat', 'Invented Field has no stands or gates'],
])('layout %s is refused, and writes nothing', (args, cause) => {
  const world = aptDat(...Array.from({ length: 11 }, (_, i) => aptDatAirport(`XX${i}`)));
  const { run, has } = folderWith({ 'world.dat': world, 'bare.dat': aptDat(aptDatAirport('XXIN', [])) });
  expect(run(`layout ${args} --out field.json`)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(has('field.json')).toBe(false);
});
