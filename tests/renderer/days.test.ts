import { expect, it } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import type { App } from '../support/app.ts';
import { choose, dragTurn, hold, middleOf, openDesk, partOf, rowOf, statusIs } from '../support/desk.ts';
import { asFile } from '../support/libraries.ts';
import { disagreeing, week } from '../support/week.ts';
import { gateOf, smallDay } from '../support/workspace.ts';

const NIGHT = 'XY1/2 (night 1)';

async function readDays(app: App) {
  const { airports } = await app.settled(({ range }) => range === null);
  return Promise.all(airports[0].days.map(({ id }) => app.call('readDay', { dayId: id })));
}

it('plans three days that agree, steps through them, moves a night stay and closes stands every night', async () => {
  const app = await openDesk({ settings: { timeLimit: 60, autoSolve: false } });
  const { page } = app;
  for (const day of week(3)) await app.call('openScenarioFile', { file: asFile(day) });
  await page.getByRole('heading', { name: 'Wednesday' }).waitFor();
  await page.keyboard.press('ControlOrMeta+u');
  await page.getByRole('button', { name: 'Plan 3 days' }).click();
  await page.getByRole('button', { name: 'All planned' }).waitFor();
  const planned = await readDays(app);
  expect([planned.map(({ planIsCurrent }) => planIsCurrent), disagreeing(planned)]).toEqual([[true, true, true], []]);
  const tuesday = page.getByRole('row', { name: /Tue 6 Jan/ });
  await expect.poll(() => tuesday.innerText()).toMatch(/Planned\s+10\s+6 \/ 7\s+100% of flights\s+10\s+0\s+3\s+\d+%/);
  expect(await seriousViolations(page)).toEqual([]);

  // Stepping keeps these hours in view.
  await app.call('saveView', { dayId: planned[1].id, view: { window: { from: 19 * 3600, to: 25 * 3600 } } });
  await tuesday.click();
  await page.getByRole('heading', { name: 'Tuesday' }).waitFor();
  await page.keyboard.press('ControlOrMeta+]');
  await page.keyboard.press('ControlOrMeta+[');
  await page.keyboard.press('ControlOrMeta+[');
  await page.getByRole('heading', { name: 'Monday' }).waitFor();
  const gate = gateOf(planned[0], NIGHT) === 'G1' ? 'G2' : 'G1';
  const from = await middleOf(partOf(page, NIGHT, 0));
  await hold(page, from, { x: from.x, y: (await middleOf(rowOf(page, gate))).y });
  await page.mouse.up();
  await statusIs(page, 'Edited since');
  await page.keyboard.press('ControlOrMeta+u');
  await page.getByRole('button', { name: 'Plan 2 days' }).click();
  await page.getByRole('button', { name: 'All planned' }).waitFor();
  const moved = await readDays(app);
  expect([gateOf(moved[1], NIGHT), disagreeing(moved), moved[2].plan]).toEqual([gate, [], planned[2].plan]);

  await page.getByRole('tab', { name: 'Closures' }).click();
  await page.getByRole('button', { name: 'Add a closure…' }).click();
  await page.getByLabel('Runways, lanes or gates').fill('g1 to g2');
  await page.getByRole('button', { name: 'Save' }).click();
  await page
    .getByRole('row', { name: /G1 and G2 23:00 to 05:00, every night from 5 Jan 2026 to 7 Jan 2026/ })
    .waitFor();
  expect((await readDays(app))[2].scenario.day.closures).toContainEqual({
    resource: 'G2',
    from: -3600,
    to: 5 * 3600,
    byAirport: true,
  });
});

it('publishes a day, lists a later change, exports it and restores the version', async () => {
  const app = await openDesk({ scenario: smallDay() });
  const { page } = app;
  const { day: first } = await app.settled();
  await page.getByRole('tab', { name: 'Published' }).click();
  await page.getByRole('button', { name: 'Publish version 1…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Publish' }).click();
  await page.getByText('No stand, tow or time has changed').waitFor();

  await dragTurn(page, 'F3', { to: 'G3' });
  const change = `stand G3 (was ${gateOf(first, 'F3')})`;
  await page.getByRole('region', { name: 'What changed since version 1' }).getByText(change).waitFor();
  await page.getByRole('tab', { name: 'Published v1 + 1 change' }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await page.evaluate(() =>
    Object.assign(navigator.clipboard, { writeText: async (text) => Object.assign(window, { copied: text }) }),
  );
  await page.getByRole('button', { name: 'Copy' }).click();
  expect(await page.evaluate('copied')).toContain(`F3  ${change}`);
  await app.settled();
  const { name, bytes } = await app.saved(() => choose(page, 'Export', 'CSV file'));
  expect([name, String(bytes)]).toEqual(['Monday, what changed since version 1.csv', expect.stringContaining(',G3')]);

  await page.getByRole('button', { name: 'Restore version 1' }).click();
  await page.getByText('No stand, tow or time has changed').waitFor();
  expect((await app.settled()).day?.plan?.assignments).toEqual(first?.plan?.assignments);
});
