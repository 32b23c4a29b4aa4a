import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../support/folders.ts';
import { asCsv, FRAGILE_PLAN, HANDOVER_ACTUALS, handoverDay, inventedHistory } from '../support/history.ts';
import { APRON } from '../support/server.ts';

function folderWith(files) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries({ 'day.json': handoverDay(), 'plan.json': FRAGILE_PLAN, ...files })) {
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return {
    read: (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8')),
    apron: (line) => spawnSync(process.execPath, [APRON, ...line.split(' ')], { cwd, encoding: 'utf8' }),
  };
}

it('learns delays, finds the fragile handover, hardens the plan and looks back', () => {
  const { apron, read } = folderWith({ 'history.csv': asCsv(inventedHistory()), 'actual.csv': HANDOVER_ACTUALS });
  expect(apron('delays history.csv --until 2025-12-10 --out delays.json').stdout).toContain(
    '960 arrivals and 960 departures, from 2025-12-01 to 2025-12-10',
  );
  const { stdout } = apron('stress day.json plan.json --delays delays.json --actual actual.csv --out before.json');
  expect(stdout).toContain('ZZ1 is still on A when XY3 arrives. Move XY3 to B.');
  expect(read('before.json').actual).toMatchObject({ conflicts: 1, minutes: 30 });

  expect(apron('solve day.json --harden --delays delays.json --work-limit 100 --out hard.json').status).toBe(0);
  expect(read('hard.json')).toMatchObject({ status: 'optimal', objective: 0 });
  apron('stress day.json hard.json --delays delays.json --out after.json');
  expect(read('after.json').expectedConflicts).toBeLessThan(read('before.json').expectedConflicts / 2);
});

it.each([
  ['delays schedule.csv --out delays.json', 'schedule.csv: has no actual times'],
  ['stress day.json plan.json --delays plan.json', 'plan.json'],
  ['stress day.json empty.json', 'places none of the flights'],
  ['solve day.json --delays delays.json', 'no effect without --harden'],
])('refuses apron %s', (line, cause) => {
  const { apron } = folderWith({
    'schedule.csv': 'Date,Arr Flight,STA,Dep Flight,STD\n2026-01-05,XY1,10:00,XY2,11:00',
    'empty.json': { assignments: [] },
  });
  expect(apron(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
