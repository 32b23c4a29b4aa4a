import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { APRON } from '../support/server.ts';
import { classicCase, generatedDay } from '../support/solve-here.ts';

/** A folder with the scenario in day.json, in which the built command runs. */
function desk(scenario) {
  const cwd = temporaryFolder();
  const write = (name, value) => writeFileSync(join(cwd, name), JSON.stringify(value));
  write('day.json', scenario);
  return {
    cwd,
    write,
    read: (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8')),
    has: (name) => existsSync(join(cwd, name)),
    apron: (line) => spawnSync(process.execPath, [APRON, ...line.split(' ')], { cwd, encoding: 'utf8' }),
  };
}

describe('apron solve and apron check', () => {
  it('prove a day, pass its plan, and fault a spoilt one', () => {
    const { apron, read, write } = desk(classicCase('case-3'));
    expect(apron('solve day.json --out plan.json --time-limit 100')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('Proved best'),
    });
    const plan = read('plan.json');
    expect(plan).toMatchObject({ status: 'optimal', objective: 1860, bound: 1860 });
    expect(apron('check day.json plan.json')).toMatchObject({ status: 0, stdout: 'objective 1860, 0 faults\n' });
    write('plan.json', { ...plan, assignments: plan.assignments.with(2, { ...plan.assignments[2], resource: 'G7' }) });
    expect(apron('check day.json plan.json')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('gate G7, which does not take small'),
    });
  });

  it('count gate changes against --from', () => {
    const day = classicCase('case-1');
    const { apron, read, write } = desk(day);
    apron('solve day.json --out old.json');
    const resource = read('old.json').assignments[2].resource === 'G1' ? 'G2' : 'G1';
    write('day.json', { ...day, rules: { changeCost: 300 }, pins: [{ flight: 'A1', task: 'gate', resource }] });
    expect(apron('solve day.json --from old.json --out new.json').stdout).toMatch(/Gate changes +1/);
    expect(apron('check day.json new.json --from old.json')).toMatchObject({
      status: 0,
      stdout: 'objective 300, 0 faults\n',
    });
  });

  it('write the conflict and exit with 3 for an impossible day', () => {
    const { apron, read } = desk(classicCase('case-6-limit-30'));
    expect(apron('solve day.json --out plan.json --time-limit 100').status).toBe(3);
    expect(read('plan.json')).toMatchObject({
      status: 'infeasible',
      conflict: { flights: expect.arrayContaining(['A1']), message: expect.stringContaining('30 min') },
    });
  });

  it('write an unknown plan and exit with 4 when the limit comes first', () => {
    const { apron, read } = desk(classicCase('case-6-limit-30'));
    expect(apron('solve day.json --out plan.json --work-limit 0.01').status).toBe(4);
    expect(read('plan.json')).toMatchObject({ status: 'unknown', assignments: [] });
  });

  it('give the same file for the same seed and work limit', () => {
    const { apron, read } = desk(generatedDay());
    for (const out of ['a.json', 'b.json']) apron(`solve day.json --out ${out} --work-limit 20 --seed 3`);
    expect(read('a.json')).toEqual(read('b.json'));
  });

  // Windows has no SIGINT to send.
  it.skipIf(process.platform === 'win32')('keep the best plan so far on Ctrl+C', async () => {
    const { apron, cwd, read } = desk(generatedDay());
    // On a terminal the command shows the cost, which tells this test that there is a plan.
    const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
    const line = 'solve day.json --out plan.json --time-limit 3600'.split(' ');
    const solving = spawn(process.execPath, [...asTerminal, APRON, ...line], { cwd, detached: true });
    onTestFinished(() => void solving.kill('SIGKILL'));
    const exited = once(solving, 'exit');
    await new Promise((resolve) => solving.stderr.on('data', (text) => /cost \d/.test(text) && resolve(text)));
    // A terminal signals the whole process group, the solver's processes too.
    process.kill(-solving.pid, 'SIGINT');
    expect(await exited).toEqual([0, null]);
    expect(read('plan.json').status).toBe('feasible');
    expect(apron('check day.json plan.json').status).toBe(0);
  });

  it.each([
    ['--time-limit soon', 'It must be a number above 0'],
    ['--method magic', 'auto, disjunctive'],
    ['--from day.json', 'assignments: is missing'],
    ['--method disjunctive', 'too big for the disjunctive model'],
  ])('exit with 2 and write nothing for %s', (flags, cause) => {
    const { apron, has } = desk(generatedDay());
    expect(apron(`solve day.json --out plan.json ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
    expect(has('plan.json')).toBe(false);
  });
});
