import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { launchBrowser } from '../support/browser.ts';
import { dragTurn, middleOf, openDesk, statusIs, turnOf } from '../support/desk.ts';
import { temporaryLibrary } from '../support/folders.ts';
import { asFile, createEmptyLibrary } from '../support/libraries.ts';
import { quietMorning } from '../support/morning.ts';
import { startServer } from '../support/server.ts';

async function serveMonday() {
  const libraryFile = temporaryLibrary();
  createEmptyLibrary(libraryFile);
  const server = await startServer(libraryFile);
  onTestFinished(() => server.stop());
  await server.call('openScenarioFile', { file: asFile(quietMorning()) });
  return { libraryFile, server };
}

test('a damaged library is left as it is until the planner restores a backup', async () => {
  const { libraryFile, server } = await serveMonday();
  await server.stop();
  const rubbish = 'not a database '.repeat(100);
  writeFileSync(libraryFile, rubbish);

  const { page } = await openDesk({ libraryFile });
  await page.getByRole('heading', { name: 'The library is damaged' }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  expect(readFileSync(libraryFile, 'utf8')).toBe(rubbish);
  await page.getByRole('button', { name: 'Restore' }).first().click();
  await page.getByRole('navigation', { name: 'Library' }).getByTitle('Monday').waitFor();
});

test('a page that loses its server says so, and puts back an edit that could not be saved', async () => {
  const { server } = await serveMonday();
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(60_000);
  await page.goto(server.address);
  await statusIs(page, /Proved best|Valid plan/);

  await server.stop();
  await page.getByRole('alert').getByText('Apron is not answering').waitFor();
  const { y } = await middleOf(turnOf(page, 'XY10'));
  await dragTurn(page, 'XY10', { to: 'Remote' });
  await page.getByText('this was not saved').waitFor();
  await page.mouse.move(0, 0);
  await expect.poll(async () => (await middleOf(turnOf(page, 'XY10'))).y).toBe(y);
  expect(await page.locator('.mark.pin').count()).toBe(0);
});
