import { afterEach, beforeEach, expect, test } from 'vitest';
import { blockTimesOf, knownDelay } from '../../src/domain/model/block-times.ts';
import { seriousViolations } from '../support/accessibility.ts';
import { type App, startApp } from '../support/app.ts';
import { cellOf, openDialog, rowNames, typeInto, typeKeys } from '../support/editing.ts';
import { at, quietMorning } from '../support/morning.ts';

let app: App;

beforeEach(async () => {
  app = await startApp({ scenario: quietMorning(), settings: { autoSolve: false, panelHeight: 320 } });
  await app.page.getByRole('tab', { name: 'Flights' }).click();
});

afterEach(async () => {
  await app.close();
  expect(app.errors).toEqual([]);
});

const scenario = async () => (await app.call('snapshot', {})).day.scenario;
const flight = async (id: string) => (await scenario()).day.flights.find((other) => other.id === id);
const names = () => rowNames(app.page, 'Flights');

async function delays() {
  const { airport, day } = await scenario();
  return day.flights.map((one) => knownDelay(airport, one) / 60);
}

test('the table sorts from the keyboard, filters, and follows a selection made elsewhere', async () => {
  const { page } = app;
  await page.getByRole('grid', { name: 'Flights' }).focus();
  await typeKeys(page, '{ArrowUp}\n');
  await expect.poll(names).toEqual(['XY2', 'XY10', 'ZZ7', 'ZZ9']);
  await typeKeys(page, '\n');
  await expect.poll(names).toEqual(['ZZ9', 'ZZ7', 'XY10', 'XY2']);

  await page.getByLabel('Filter flights').fill('zz narrow');
  await expect.poll(names).toEqual(['ZZ9']);
  await page.getByLabel('Show', { exact: true }).selectOption({ label: 'Cancelled' });
  await page.getByRole('button', { name: 'Show all flights' }).click();

  await page.getByPlaceholder('Find flight').fill('ZZ7');
  await typeKeys(page, '\n');
  await expect
    .poll(() => page.getByRole('row', { selected: true }).getByRole('rowheader').allTextContents())
    .toEqual(['ZZ7']);
  await cellOf(page, 'XY2', 'id').click();
  await page.getByRole('heading', { name: 'XY2' }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
});

test('cells are edited in place, and a bad value is refused with its reason', async () => {
  const { page } = app;
  await typeInto(page, 'XY10', 'inBlock', '0830\t0855\tr\n');
  await expect
    .poll(() => flight('XY10'))
    .toMatchObject({ size: 'regional', arrival: at(8, 30) - 380, release: { taxiOut: at(8, 55) } });

  await typeInto(page, 'XY2', 'offBlock', '0805\n');
  expect(await page.getByRole('alert').textContent()).toContain('Off-block must be after 08:10');
  expect(await seriousViolations(page)).toEqual([]);
  await typeKeys(page, '{Escape}{Home}ZZ7\n');
  expect(await page.getByRole('alert').textContent()).toBe('ZZ7 is already taken');
  await typeKeys(page, '{Escape}');
  expect(await flight('XY2')).toEqual(quietMorning().day.flights[1]);

  await typeInto(page, 'ZZ7', 'gate', 'a1\n');
  expect(await page.getByRole('alert').textContent()).toBe('Gate A1 does not take wide aircraft');
  await typeKeys(page, '{Backspace}8\n{Home}ZZ70\n');
  await expect.poll(async () => (await scenario()).pins).toEqual([{ flight: 'ZZ70', task: 'gate', resource: 'A8' }]);
  await typeInto(page, 'ZZ70', 'gate', '{Backspace}\n');
  await expect.poll(async () => (await scenario()).pins).toEqual([]);
});

test('typing on after a rename stays with the flight, though sorting has moved its row', async () => {
  const { page } = app;
  await page.getByRole('columnheader', { name: 'Flight', exact: true }).click();
  await typeInto(page, 'ZZ9', 'id', 'AA1\t1030\n');
  await expect.poll(() => flight('AA1')).toMatchObject({ arrival: at(10, 30) - 380 });
  expect(await flight('ZZ7')).toEqual(quietMorning().day.flights[2]);
});

test('several flights are tagged, delayed, duplicated, cancelled, reinstated and deleted at once', async () => {
  const { page } = app;
  const press = (name: string) => page.getByRole('tabpanel').getByRole('button', { name, exact: true }).click();
  await typeInto(page, 'XY10', 'needs', 'north\n{Shift+ArrowDown}+Schengen\n');
  await expect
    .poll(async () => (await scenario()).day.flights.map(({ needs }) => needs))
    .toEqual([['north', 'Schengen'], ['Schengen'], undefined, undefined]);

  await openDialog(page, 'Delay…', 'Delay 2 flights');
  await typeKeys(page, '40\n');
  await expect.poll(delays).toEqual([40, 40, 0, 0]);
  expect(blockTimesOf((await scenario()).airport, await flight('XY10')).inBlock).toBe(at(8));

  await press('Duplicate');
  await expect.poll(names).toEqual(['XY10', 'XY10 (2)', 'XY2', 'XY2 (2)', 'ZZ7', 'ZZ9']);
  const cancelled = async () => (await scenario()).day.cancelled.map(({ id }) => id);
  await press('Cancel');
  await expect.poll(cancelled).toEqual(['XY10 (2)', 'XY2 (2)']);
  await press('Reinstate');
  await expect.poll(cancelled).toEqual([]);
  await press('Delete');
  await expect.poll(delays).toHaveLength(4);
  await typeKeys(page, '{ControlOrMeta+z}');
  await expect.poll(names).toHaveLength(6);
});

test("an airline's morning bank is delayed", async () => {
  const { page } = app;
  await page.getByRole('button', { name: 'Plan', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Delay a bank' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('In-block from').fill('0805');
  await dialog.getByLabel('Until').fill('1200');
  await dialog.getByLabel('Airline').selectOption({ label: 'ZZ' });
  expect(await seriousViolations(page)).toEqual([]);
  await dialog.getByRole('button', { name: 'Delay 2 flights' }).click();
  await expect.poll(delays).toEqual([0, 0, 30, 30]);
});

test('the flight dialog reaches the rarer fields, and hostile names stay text', async () => {
  const { page } = app;
  const hostile = '<img src=x onerror=alert(1)>';
  await cellOf(page, 'ZZ9', 'id').click();
  const dialog = await openDialog(page, 'Edit…', 'Flight ZZ9');
  await dialog.getByLabel('Flight', { exact: true }).fill(hostile);
  await dialog.getByLabel('Ends with').selectOption({ label: 'Taxi-out' });
  await dialog.getByLabel('Priority').fill('3');
  await dialog.getByLabel('Registration').fill('__proto__');
  await dialog.getByLabel('Landing minutes').fill('1:45');
  await dialog.getByLabel('Turn not before').fill('1110');
  await dialog.getByLabel('Taxi-out due to end').fill('never');
  await typeKeys(page, '\n');
  expect(await dialog.getByRole('alert').textContent()).toContain('Type a time');
  expect(await seriousViolations(page)).toEqual([]);
  await dialog.getByLabel('Taxi-out due to end').fill('1300');
  await typeKeys(page, '\n');

  await expect
    .poll(() => flight(hostile))
    .toEqual({
      ...quietMorning().day.flights[3],
      id: hostile,
      last: 'taxiOut',
      priority: 3,
      registration: '__proto__',
      durations: { landing: 105 },
      release: { gate: at(11, 10), taxiOut: at(12, 22) },
      due: { taxiOut: at(13) },
    });
  expect(await names()).toContain(hostile);
  expect(await page.locator('img').count()).toBe(0);
});
