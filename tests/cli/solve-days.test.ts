import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { APRON } from '../support/server.ts';
import { disagreeing, week } from '../support/week.ts';

const CHECKER = join(import.meta.dirname, '../fixtures/check-plan.mjs');

function desk(days = week(3)) {
  const cwd = temporaryFolder();
  for (const [i, day] of days.entries()) writeFileSync(join(cwd, `${i}.json`), JSON.stringify(day));
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const planFile = (i: number) => join(cwd, 'plans', `${days[i].day.date}.plan.json`);
  return {
    cwd,
    planFile,
    solve: (line: string) => node(APRON, 'solve', '--time-limit', '100', ...line.split(' ')),
    check: (i: number) => node(CHECKER, `${i}.json`, planFile(i)).status,
    planned: () => days.map((scenario, i) => ({ scenario, plan: JSON.parse(readFileSync(planFile(i), 'utf8')) })),
  };
}

describe('apron solve with several days', () => {
  it('writes valid plans that agree, in whatever order the days are named, and resumes', () => {
    const { solve, check, planned, planFile } = desk();
    expect(solve('2.json 0.json 1.json --out plans')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('Planned 3 of 3 days'),
    });
    const first = planned();
    expect([[0, 1, 2].map(check), disagreeing(first)]).toEqual([[0, 0, 0], []]);
    // A bound that was given the neighbours does not hold for the day's file alone.
    expect(first.map(({ plan }) => [plan.status, plan.bound])).toEqual(Array(3).fill(['feasible', 0]));

    rmSync(planFile(1));
    expect(solve('0.json 1.json 2.json --out plans --resume').stdout).toMatch(
      /^Kept the plans of 2 days\.\n\[2 of 3\] Tuesday/,
    );
    expect([planned().toSpliced(1, 1), disagreeing(planned())]).toEqual([first.toSpliced(1, 1), []]);
  });

  it('plans the other days around an impossible one, and exits with 3', () => {
    const days = week(2);
    days[1].pins = ['XY11/12', 'XY13/14'].map((flight) => ({ flight, task: 'gate', resource: 'G1' }));
    const { solve, check, planned } = desk(days);
    expect(solve('0.json 1.json --out plans').status).toBe(3);
    expect([check(0), planned()[1].plan.status]).toEqual([0, 'infeasible']);
  });

  it.each([
    ['0.json 0.json --out plans', 'has the same date as 0.json'],
    ['0.json 1.json', '--out: name the folder'],
    ['0.json 1.json --out 2.json', 'the folder cannot be made'],
    ['0.json 1.json --out plans --from 2.json', 'a baseline is for one day'],
    ['0.json nowhere.json --out plans', 'nowhere.json: cannot be read'],
  ])('exits with 2 and writes nothing for %s', (line, cause) => {
    const { solve, cwd } = desk();
    expect(solve(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(readdirSync(cwd)).toHaveLength(3);
  });
});
