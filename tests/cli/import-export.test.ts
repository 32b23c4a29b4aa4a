import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { DATE, lines } from '../support/importing.ts';
import { APRON } from '../support/server.ts';

const JUDGE = resolve('tests/fixtures/check-plan.mjs');
const SCHEDULE = lines`
  Date;Flight;A/D;Sched;Type;Reg;Stand;Status
  05.01.2026;XY12;A;0815;A320;OK-ABC;A1;
  05.01.2026;ZZ912;A;0815;A320;OK-ABC;A1;
  05.01.2026;XY13;D;0905;A320;OK-ABC;A1;
  05.01.2026;XY22;A;0830;QQQ;OK-ABD;A2;
  05.01.2026;XY31;D;0900;A320;OK-ABE;;Cancelled
  05.01.2026;XY44;A;2575;A320;OK-ABF;;
  13.01.2026;XY12;A;0815;A320;OK-ABC;A1;`;

/** The built command, in a folder that holds the given files. */
function folderWith(files: Record<string, string>) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const run = (script: string, args: string) =>
    spawnSync(process.execPath, [script, ...args.split(' ')], { cwd: folder, encoding: 'utf8' });
  return {
    apron: (args: string) => run(APRON, args),
    judge: (args: string) => run(JUDGE, args),
    text: (name: string) => readFileSync(join(folder, name), 'latin1'),
    json: (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8')),
    has: (name: string) => existsSync(join(folder, name)),
  };
}

test('a schedule imports with every row accounted for, solves on the proposed layout and exports in every format', () => {
  const { apron, judge, text, json } = folderWith({ 'week.csv': SCHEDULE });
  const imported = apron(`import week.csv --date ${DATE} --out day.json --baseline today.json`);
  expect(imported.status).toBe(0);
  expect(imported.stdout).toContain('7 rows: 3 imported, 1 merged, 1 cancelled, 1 on another date, 1 rejected');
  expect(imported.stdout).toContain('week.csv, row 7: "2575" under "Sched" is not a time');
  expect(imported.stdout).toContain('Cancelled and left out: XY31');
  expect(imported.stdout).toContain('QQQ (1 flight) taken as narrow');

  expect(apron('solve day.json --from today.json --work-limit 1 --out plan.json').status).toBe(0);
  expect(judge('day.json plan.json today.json').stdout).toMatch(/ 0 gate changes,.* 0 faults/);

  const starts = { 'plan.xlsx': /^PK/, 'plan.CSV': /Turn,Gate/, 'chart.pdf --start 08:00 --end 10:00': /^%PDF/ };
  for (const [out, start] of Object.entries(starts)) {
    expect(apron(`export day.json plan.json --out ${out}`).status).toBe(0);
    expect(text(out.split(' ')[0])).toMatch(start);
  }
  for (const [out, section] of Object.entries({ 'day.lp': /^min/m, 'day.mps': /^COLUMNS/m })) {
    expect(apron(`export day.json --out ${out}`).status).toBe(0);
    expect(text(out)).toMatch(section);
  }

  expect(apron(`import plan.xlsx --date ${DATE} --airport day.json --out again.json`).status).toBe(0);
  expect(json('again.json').day.flights).toEqual(json('day.json').day.flights);
  expect(json('again.json').pins.map(({ resource }) => resource)).toEqual(['A1', 'A2']);
});

test('each question names the flag that settles it, and nothing is written until it is settled', () => {
  const { apron, has, json } = folderWith({ 'day.csv': 'Päivä,Kone,Tulo,Ovi\n05/01/2026,XY1,10:00,Schengen' });
  const command = `import day.csv --date ${DATE} --out day.json`;
  expect(apron(command)).toMatchObject({ status: 2, stderr: expect.stringMatching(/"Tulo".*--map/) });
  const mapped = `${command} --map STA=tulo,flight=2 --map Ovi=needs`;
  expect(apron(mapped)).toMatchObject({ status: 2, stderr: expect.stringMatching(/ambiguous.*--date-order/) });
  expect(has('day.json')).toBe(false);
  expect(apron(`${mapped} --date-order day-first`).status).toBe(0);
  expect(json('day.json').day.flights).toMatchObject([{ id: 'XY1', needs: ['Schengen'] }]);
});

test('a newer file goes into a day with a list of the changes', () => {
  const { apron, json } = folderWith({ 'old.csv': SCHEDULE, 'new.csv': SCHEDULE.replace('0905', '0930') });
  apron(`import old.csv --date ${DATE} --out day.json --stands pins`);
  const { stdout } = apron(`import new.csv --date ${DATE} --into day.json --out day.json`);
  expect(stdout).toContain('changed: XY12/13: off-block 09:05 → 09:30');
  expect(json('day.json').pins).toHaveLength(2);
});

test.each([
  ['import day.csv --date 2026-02-30 --out x.json', '--date: must be a real date'],
  [`import day.csv --date ${DATE} --out x.json --map time=Nowhere`, 'there is no column "Nowhere"'],
  [`import missing.csv --date ${DATE} --out x.json`, 'missing.csv: cannot be read'],
  [`import day.csv --date ${DATE} --out ./day.csv`, 'would overwrite a schedule'],
  ['export day.json --out x.csv', 'needs a plan'],
  ['export day.json plan.json --out x.doc', 'must end in one of'],
  ['export day.json plan.json --out x.csv', 'so it was not exported'],
])('apron %s is refused with its cause', (command, cause) => {
  const scenario = readFileSync('tests/fixtures/classic/case-1.json', 'utf8');
  const { apron } = folderWith({ 'day.csv': SCHEDULE, 'day.json': scenario, 'plan.json': '{"assignments": []}' });
  expect(apron(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('a range of dates goes into a folder, a file a day, with the night in both', () => {
  const file = 'Date,Flight,A/D,Time,Reg\n2026-01-05,XY1,A,22:00,OK-A\n2026-01-06,XY2,D,06:30,OK-A';
  const { apron, json } = folderWith({ 'week.csv': file });
  const command = `import week.csv --date ${DATE} --until 2026-01-07 --scope stands --out`;
  expect(apron(`${command} days/january`).stdout).toContain('Wrote 3 days to days/january');
  const days = ['05', '06', '07'].map((day) => json(`days/january/2026-01-${day}.json`));
  expect(days.map(({ day }) => day.flights.map(({ id }) => id))).toEqual([['XY1/2'], ['XY1/2'], []]);
  expect(days.map(({ rules }) => rules.scope)).toEqual(['stands', 'stands', 'stands']);
  expect(apron(`${command} days/january/2026-01-05.json`).stderr).toContain('it is a file');
});
