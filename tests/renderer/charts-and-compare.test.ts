import { afterEach, beforeEach, expect, test } from 'vitest';
import { formatDuration } from '../../src/domain/model/clock.ts';
import { seriousViolations } from '../support/accessibility.ts';
import { type App, startApp } from '../support/app.ts';
import { cellOf, rowNames } from '../support/editing.ts';
import { at, quietMorning } from '../support/morning.ts';

let app: App;

/** Opens a solved what-if in which ZZ9 finds the runway closed for 20 minutes. */
beforeEach(async () => {
  app = await startApp({ scenario: quietMorning(), colorScheme: 'dark', settings: { autoSolve: false } });
  const { day: parent } = await app.settled();
  const { day } = await app.call('createWhatIf', { dayId: parent.id, name: '<b>Works</b>' });
  const arrival = at(11) - 380;
  const closure = { resource: '09/27', from: arrival, to: arrival + at(0, 20) };
  await app.call('editDay', {
    dayId: day.id,
    revision: day.revision,
    label: 'Close',
    edits: [{ kind: 'addClosure', closure }],
  });
  await app.page.getByText('Edited since it was solved').waitFor();
  await app.page.getByRole('button', { name: 'Solve', exact: true }).first().click();
  await app.settled((snapshot) => snapshot.day.planIsCurrent);
});

afterEach(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

test("the charts describe the timeline's window, and dragging over one zooms both", async () => {
  const { page } = app;
  const chart = (title: string) => page.getByRole('img', { name: title });
  const label = (title: string) => () => chart(title).getAttribute('aria-label');
  await page.getByRole('tab', { name: 'Charts' }).click();
  await page.keyboard.press('ControlOrMeta+0');
  await expect.poll(label('Runway movements')).toContain('Peak: 2 from 08:00');
  await expect.poll(label('Gates in use')).toContain('Peak: 3 of 8 at 08:20');
  await expect.poll(label('Delay by hour')).toContain('20 min; closure 100%');
  const { bound } = (await app.settled()).day.plan;
  await expect.poll(label('Solver')).toContain(`Cost 40 min, at least ${formatDuration(bound)}`);
  expect(await seriousViolations(page)).toEqual([]);

  const box = await chart('Gates in use').locator('.u-over').boundingBox();
  await page.mouse.move(box.x + box.width * 0.6, box.y + 20);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width * 0.9, box.y + 20, { steps: 4 });
  await page.mouse.up();
  await expect.poll(label('Gates in use')).toContain('Peak: 1 of 8 at 11:20');
  await app.settled(({ day }) => day.view.window?.from > at(10));
});

test('a what-if is compared with its day and adopted', async () => {
  const { page } = app;
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.getByRole('button', { name: 'Compare with Monday' }).click();
  await expect.poll(() => rowNames(page, 'Flights that changed')).toEqual(['ZZ9']);
  expect(await cellOf(page, 'ZZ9', 'gate').textContent()).toBe('11:00 → 11:20');
  expect(await cellOf(page, 'ZZ9', 'what').textContent()).toMatch(/landing 10:53 → 11:13/i);
  const figures = page.getByRole('table', { name: 'Figures side by side' });
  expect(await figures.getByRole('columnheader').allTextContents()).toEqual(['Monday', '<b>Works</b>', 'Change']);
  expect(await figures.getByRole('row', { name: 'Total delay' }).getByRole('cell').allTextContents()).toEqual([
    '0 min',
    '20 min',
    '+20 min',
  ]);
  await page.getByText('09/27 closed 10:53–11:13').waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Adopt “<b>Works</b>”' }).click();
  const { day } = await app.settled((snapshot) => snapshot.day.parentId === null);
  expect(day.scenario.day.closures).toHaveLength(1);
  expect(day.plan.objective).toBe(at(0, 40));
});
