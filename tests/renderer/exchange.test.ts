import type { Page } from 'playwright-core';
import readXlsxFile from 'read-excel-file/node';
import { expect, onTestFinished, test } from 'vitest';
import { gatesByFlight } from '../../src/domain/plan/plan.ts';
import { seriousViolations } from '../support/accessibility.ts';
import { startApp } from '../support/app.ts';
import { lines } from '../support/importing.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const SCHEDULE = lines`
  Date,Arr Flight,STA,Dep Flight,Leaves,Type,Stand
  05/01/2026,XY12,08:15,XY13,09:05,A320,A1
  05/01/2026,XY22,08:40,XY23,09:50,QQQ,A2
  05/01/2026,${MARKUP},11:00,,,A320,
  05/01/2026,XY42,later,XY43,13:00,A320,A1`;

async function openApp() {
  const app = await startApp({ settings: { timeLimit: 1 } });
  onTestFinished(() => app.close());
  await app.page.getByRole('button', { name: 'Import schedule' }).waitFor();
  return app;
}

function drop(page: Page, text: string): Promise<void> {
  return page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'monday.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, text);
}

test('a dropped file becomes a solved day, and leaves as a workbook and a chart', async () => {
  const app = await openApp();
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await drop(page, SCHEDULE);

  await page.getByRole('button', { name: /^Day first/ }).click();
  await page.getByLabel('Read Leaves as').selectOption('Departure time (off-block)');
  await page.getByRole('row', { name: /XY12\/13 08:15 09:05/ }).waitFor();
  await page.getByRole('cell', { name: MARKUP }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('tab', { name: /Rejected/ }).click();
  await page.getByRole('row', { name: /5 "later" under "STA" is not a time/ }).waitFor();
  await page.getByRole('tab', { name: /Aircraft types/ }).click();
  await page.getByLabel('Size of QQQ').selectOption('wide');
  await page.getByLabel("The file's stands are").selectOption('Pins: keep them all');
  await button('Import').click();

  const { day } = await app.settled((snapshot) => snapshot.day?.plan);
  expect(day.scenario.day.flights.map(({ id, size }) => [id, size])).toEqual([
    ['XY12/13', 'narrow'],
    ['XY22/23', 'wide'],
    [MARKUP, 'narrow'],
  ]);

  await page.keyboard.press('ControlOrMeta+E');
  await page.getByRole('dialog', { name: 'Export' }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  const workbook = await app.saved(() => button('Export…').click());
  const [flights] = await readXlsxFile(workbook.bytes);
  expect(workbook.name).toBe('Monday 5 January.xlsx');
  expect(flights.data.slice(1).map(([turn, gate]) => [turn, gate])).toEqual([...gatesByFlight(day.plan.assignments)]);

  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.keyboard.press('ControlOrMeta+P');
  await page.getByRole('dialog', { name: 'Gate chart' }).getByLabel('To', { exact: true }).fill('10:00');
  const chart = await app.saved(() => button('Save PDF…').click());
  expect(chart.bytes.toString('latin1')).toMatch(/^%PDF/);
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await drop(page, SCHEDULE.replace('09:50', '10:20'));
  await page.getByText('Remembered for these headers').waitFor();
  await page.getByLabel('Import into').selectOption('This day: Monday 5 January');
  await page.getByRole('button', { name: /^Day first/ }).click();
  await page.getByRole('cell', { name: 'XY22/23: off-block 09:50 → 10:20' }).waitFor();
  await button('Update the day').click();
  const updated = await app.settled((snapshot) => snapshot.day.revision !== day.revision);
  expect(updated.day.scenario.pins).toEqual(day.scenario.pins);
  expect(app.errors).toEqual([]);
});

test('pasted cells open the preview, Cancel leaves the library empty, and the template is on offer', async () => {
  const app = await openApp();
  const { page } = app;
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Flight\tSTA\tSTD\r\nXY1/2\t10:00\t11:00\r\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await page.getByRole('row', { name: /XY1\/2 10:00 11:00/ }).waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect((await app.call('snapshot', {})).airports).toEqual([]);

  await page.getByRole('button', { name: 'Import schedule' }).click();
  const template = await app.saved(() => page.getByRole('button', { name: 'Save a template…' }).click());
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose files…' }).click(),
  ]);
  await chooser.setFiles({ name: template.name, mimeType: 'application/octet-stream', buffer: template.bytes });
  await page.getByText('5 gates (5 from the gate list)').waitFor();
  expect(app.errors).toEqual([]);
});

test("with a sample open, a file goes to a new airport rather than the sample's", async () => {
  const app = await startApp({ firstLaunch: true });
  onTestFinished(() => app.close());
  await app.page.getByRole('button', { name: 'Rules' }).waitFor();
  await drop(app.page, SCHEDULE);
  await app.page.getByLabel('Airport name').waitFor();
  expect(await app.page.getByLabel('Import into').locator('option:checked').textContent()).toMatch(/^A new airport/);
});

test("a range of dates comes in as stands-only days, and another station's file is not offered to their airport", async () => {
  const app = await openApp();
  const { page } = app;
  const legsAt = (code: string) => lines`
    Date,Flight,From,To,STD,STA,Reg
    2026-01-05,XY1,AAA,${code},20:00,22:00,OK-AAA
    2026-01-06,XY2,${code},BBB,06:30,08:00,OK-AAA
    2026-01-07,XY3,CCC,${code},08:00,09:00,OK-AAA
    2026-01-07,XY4,${code},DDD,10:00,11:00,OK-AAA`;
  const chosen = (label: string) => page.getByLabel(label, { exact: true }).locator('option:checked').textContent();
  await drop(page, legsAt('HUB'));
  await page.getByLabel('Date', { exact: true }).fill('2026-01-05');
  await page.getByLabel('Until').fill('2026-01-07');
  await page.getByRole('row', { name: 'Tue 6 Jan 2026 1 new' }).waitFor();
  expect(await chosen('Plan')).toBe('Stands only');
  await page.getByRole('button', { name: 'Import 3 days' }).click();
  await page.getByRole('button', { name: 'Plan 3 days' }).waitFor();
  await page.getByRole('row', { name: /Mon 5 Jan/ }).click();
  const { airports, day } = await app.settled((snapshot) => snapshot.day);
  expect(airports[0].days.map(({ flights }) => flights)).toEqual([1, 1, 1]);
  expect(day.scenario.rules.scope).toBe('stands');

  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await drop(page, legsAt('FLD'));
  await page.getByLabel('Airport name').waitFor();
  expect(await chosen('Import into')).toMatch(/^A new airport/);
  await page.getByLabel('Import into').selectOption('A new day at HUB');
  await page.getByText('The files are for FLD, but this airport is HUB.').waitFor();
  expect(app.errors).toEqual([]);
});
