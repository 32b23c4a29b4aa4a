import { afterEach, beforeEach, expect, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { type App, startApp } from '../support/app.ts';
import { asCsv, FRAGILE_PLAN, HANDOVER_ACTUALS, handoverDay, inventedHistory } from '../support/history.ts';
import { gateOf } from '../support/workspace.ts';

let app: App;

/** XY3 follows the late ZZ1 on gate A, with nothing pinned, and the Delays panel is open. */
beforeEach(async () => {
  app = await startApp({ scenario: handoverDay({ pins: FRAGILE_PLAN.assignments.map(({ start, ...pin }) => pin) }) });
  await app.page.getByRole('button', { name: '4 pins' }).click();
  await app.page.getByRole('menuitem', { name: 'Remove all pins' }).click();
  await app.settled(({ day }) => day.scenario.pins.length === 0 && day.planIsCurrent);
  await app.page.getByRole('tab', { name: 'Delays' }).click();
});

afterEach(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

async function give(button: string, text: string): Promise<void> {
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    app.page.getByRole('button', { name: button }).click(),
  ]);
  await chooser.setFiles({ name: 'times.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
}

test('a planner learns delays, fixes the worst handover with a click, and finds both after a restart', async () => {
  await give('Learn from history…', 'Date,Arr Flight,STA,Dep Flight,STD\n2026-01-05,XY1,10:00,XY2,11:00');
  await app.page.getByText('times.csv: has no actual times').first().waitFor();
  await give('Learn from history…', asCsv(inventedHistory()));
  await app.page.getByText(/(3 days in 4|4 days in 5), ZZ1 is still on A when XY3 arrives/).waitFor();
  expect(await seriousViolations(app.page)).toEqual([]);
  await app.page.getByRole('button', { name: 'Move XY3 to B' }).click();
  await app.settled(({ day }) => day.planIsCurrent && gateOf(day, 'XY3') === 'B');

  const page = await app.restart();
  await page.getByText(/Learnt from 1,?920 arrivals/).waitFor();
  await expect
    .poll(() => page.getByRole('region', { name: "The plan's figures" }).innerText())
    .toMatch(/Expected conflicts\s+0(\.[0-2])? /);
});

test('a planner takes a point of the cost curve, and then sees where the plan would have broken', async () => {
  const { page } = app;
  await page.getByRole('button', { name: 'Pay for more…' }).click();
  await page.getByRole('radio', { name: 'None' }).check();
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('button', { name: 'Use this plan' }).click();
  const { day } = await app.settled(({ history }) => history.undo === 'Harden');
  expect(gateOf(day, 'XY3')).toBe(gateOf(day, 'XY2'));

  await give('Look back…', HANDOVER_ACTUALS);
  await page.getByText(/XY2 was on . for another 10 min when XY3 arrived at 14:48/).waitFor();
  await page.getByText('There are actual times for 3 of 4 flights').waitFor();
});
