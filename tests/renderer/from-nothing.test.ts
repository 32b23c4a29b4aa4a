import { expect, onTestFinished, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { startApp } from '../support/app.ts';
import { cellOf, openDialog, rowNames, typeInto, typeKeys } from '../support/editing.ts';
import { at } from '../support/morning.ts';

test('from an empty library, a planner builds an airport, types in flights and solves', async () => {
  const app = await startApp({ settings: { autoSolve: false } });
  onTestFinished(() => app.close());
  const { page } = app;

  await openDialog(page, 'New airport…', 'New airport');
  await typeKeys(page, 'Lakeside\tprague\n');
  await openDialog(page, 'Add gates…', 'Add gates');
  await typeKeys(page, 'B1-B3');
  await page.getByRole('dialog').getByLabel('Offers').fill('Schengen');
  await typeKeys(page, '\n');
  await cellOf(page, 'B1', 'id').click();
  await cellOf(page, 'B2', 'id').click({ modifiers: ['Shift'] });
  await cellOf(page, 'B1', 'size:wide').click();
  await page.getByRole('tab', { name: 'Aircraft sizes' }).click();
  await typeInto(page, 'wide', 'gate', '60\n');

  const newDay = await openDialog(page, 'New day…', 'New day');
  await newDay.getByLabel('Date').fill('2026-01-05');
  await newDay.getByRole('button', { name: 'Create' }).click();
  await page.getByRole('button', { name: 'Type them in' }).click();
  await typeKeys(page, 'LK1\t0800\t0900\n');
  await typeKeys(page, 'LK2\t0800\t0930\tw\tSchengen\n');
  await typeKeys(page, 'LK3\t\t0700\tr\n');
  await typeKeys(page, 'LK4\t2310\t0630\n{Escape}');
  await expect.poll(() => rowNames(page, 'Flights')).toEqual(['LK3', 'LK1', 'LK2', 'LK4']);

  await page.getByRole('button', { name: 'Solve', exact: true }).first().click();
  const { day } = await app.settled((snapshot) => snapshot.day.planIsCurrent);
  await expect.poll(() => cellOf(page, 'LK2', 'gate').textContent()).toBe('B3');
  expect(await cellOf(page, 'LK4', 'offBlock').textContent()).toBe('06:30+1');
  expect(await seriousViolations(page)).toEqual([]);

  expect(day.scenario.airport).toMatchObject({ name: 'Lakeside', timeZone: 'Europe/Prague' });
  expect(day.scenario.airport.sizes[2].durations.gate).toBe(at(1));
  expect(day.scenario.day.flights).toEqual([
    { id: 'LK1', airline: 'LK', size: 'narrow', arrival: at(8) - 380, release: { taxiOut: at(9) } },
    {
      id: 'LK2',
      airline: 'LK',
      size: 'wide',
      arrival: at(8) - 380,
      release: { taxiOut: at(9, 30) },
      needs: ['Schengen'],
    },
    { id: 'LK3', airline: 'LK', size: 'regional', arrival: at(6, 35), first: 'gate' },
    { id: 'LK4', airline: 'LK', size: 'regional', arrival: at(23, 10) - 380, release: { taxiOut: at(30, 30) } },
  ]);
  // Two arrive together: the wide-body lands second, 80 s late, and is 80 s late finishing its turn.
  expect(day.plan.objective).toBe(160);
  expect(app.errors).toEqual([]);
});
