import { expect, onTestFinished, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { startApp } from '../support/app.ts';
import { lines } from '../support/importing.ts';

const SCHEDULE = lines`
  Date,Flight,STA,STD,Scheduled departure,Aircraft,Lentoyhtiö
  2026-01-05,12,08:00,08:50,09:00,A320,XY
  2026-01-05,22,09:00,09:50,10:30,B77W,XY
  2026-01-05,32,10:00,10:50,11:00,E190,ZZ`;

test('the dialog asks between two readings, and warns about a day of brief turns', async () => {
  const app = await startApp({ settings: { timeLimit: 1 } });
  onTestFinished(() => app.close());
  const { page } = app;
  await page.getByRole('button', { name: 'Import schedule' }).waitFor();
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'monday.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, SCHEDULE);

  await page.getByText('can be read in more than one way').waitFor();
  expect(await page.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true);
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('button', { name: '"Scheduled departure" as the departure time' }).click();
  await page.getByRole('row', { name: /22 09:00 10:30/ }).waitFor();
  await page.getByText('"Lentoyhtiö" was not used, but looks as if it holds airlines').waitFor();

  await page.getByLabel('Read STD as').selectOption('Arrival time (in-block)');
  await page.getByText('2 of the 3 turns last under 20 min').waitFor();
});
