import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { check, InputError, parseScenario, solve } from '../../src/api/index.ts';
import { PACKAGE_ROOT, SAMPLES_FOLDER } from '../../src/main/paths.ts';
import { machineNode } from '../support/processes.ts';
import { classicCase, generatedDay } from '../support/solve-here.ts';
import { TOWING_PLAN, towingDay } from '../support/towing-day.ts';
import { smallDay } from '../support/workspace.ts';

describe('the package', () => {
  it("solves and checks on the machine's own Node, and lets the program exit", () => {
    const program = `
      import { readFileSync } from 'node:fs';
      import { check, parseScenario, solve } from 'apron';
      const scenario = parseScenario(JSON.parse(readFileSync('resources/samples/case-3.json', 'utf8')));
      const plan = await solve(scenario, { timeLimit: 3600 });
      console.log(plan.status, JSON.stringify(check(scenario, plan)));`;
    expect(
      spawnSync(machineNode, ['--input-type=module', '--eval', program], {
        cwd: PACKAGE_ROOT,
        encoding: 'utf8',
        timeout: 100_000,
      }),
    ).toMatchObject({ status: 0, stderr: '', stdout: 'optimal {"objective":1860,"faults":[]}\n' });
  });

  it('gives the best plan so far when it is aborted', async () => {
    const stopping = new AbortController();
    const onProgress = ({ objective }) => objective !== undefined && stopping.abort();
    const plan = await solve(generatedDay(), { timeLimit: 3600, signal: stopping.signal, onProgress });
    expect(check(generatedDay(), plan)).toEqual({ objective: plan.objective, faults: [] });
    expect(await solve(generatedDay(), { signal: stopping.signal })).toMatchObject({ status: 'unknown' });
  });

  it('counts gate changes against a baseline', async () => {
    const baseline = { assignments: [{ flight: 'F1', task: 'gate', resource: 'G3', start: 0 }] };
    const alone = await solve(smallDay(), { timeLimit: 100 });
    const plan = await solve(smallDay(), { timeLimit: 100, baseline });
    expect(plan.objective).toBe(alone.objective + 100);
    expect(check(smallDay(), plan, { baseline }).faults).toEqual([]);
    expect(check(smallDay(), plan).faults).toMatchObject([{ rule: 'True figures' }]);
  });

  it("rejects bad input, and passes on a listener's error", async () => {
    await expect(solve(smallDay(), { timeLimit: -1 })).rejects.toThrow('timeLimit: must be above 0');
    await expect(solve({ ...smallDay(), day: {} })).rejects.toThrow(InputError);
    const onProgress = () => expect.fail('of its own');
    await expect(solve(classicCase('case-3'), { timeLimit: 100, onProgress })).rejects.toThrow('of its own');
  });
});

describe('the JSON Schemas', () => {
  const json = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));
  const validator = (name: string) => new Ajv().compile(json(PACKAGE_ROOT, 'out/schemas', `${name}.schema.json`));

  it('pass the samples, a day with tows and its plan, and fault a misspelt key', () => {
    const samples = readdirSync(SAMPLES_FOLDER).map((name) => json(SAMPLES_FOLDER, name));
    const isScenario = validator('scenario');
    expect([...samples, { $schema: 'scenario.schema.json', ...towingDay() }].filter((day) => !isScenario(day))).toEqual(
      [],
    );
    expect(isScenario({ ...towingDay(), rule: {} })).toBe(false);
    expect([TOWING_PLAN, { assignments: [{ flight: 'A' }] }].map((plan) => validator('plan')(plan))).toEqual([
      true,
      false,
    ]);
  });

  it('may be named in the files', () => {
    expect(parseScenario({ $schema: 'a.json', ...towingDay() })).toStrictEqual(parseScenario(towingDay()));
    expect(check(towingDay(), { $schema: 'b.json', ...TOWING_PLAN }).faults).toEqual([]);
  });
});
