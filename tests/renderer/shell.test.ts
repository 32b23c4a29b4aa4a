import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { choose, dragTurn, findFlight, openDesk, rowOf, statusIs, turnOf } from '../support/desk.ts';
import { typeKeys } from '../support/editing.ts';
import { quietMorning } from '../support/morning.ts';

async function openFile(page, name, content) {
  // Listening starts first, since the browser takes a moment to begin reporting file choosers.
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('navigation', { name: 'Library' }).waitFor();
  await page.keyboard.press('ControlOrMeta+o');
  await (await choosing).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

test('a scenario file is opened, solved and saved with its pins, and a malformed one is refused with its place', async () => {
  const app = await openDesk();
  const { page } = app;
  await page.getByText('Plan your first day').waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await openFile(page, 'bad.json', JSON.stringify(quietMorning()).replace('"size":"wide"', '"size":"huge"'));
  await page.getByRole('alert').getByText('day.flights[2].size').waitFor();

  await openFile(page, 'monday.json', JSON.stringify(quietMorning()));
  await statusIs(page, /Proved best|Valid plan/);
  await dragTurn(page, 'XY10', { to: 'A6' });
  await app.settled(({ day }) => day.scenario.pins.length);
  const { bytes } = await app.saved(() => page.keyboard.press('ControlOrMeta+s'));
  expect(JSON.parse(bytes.toString()).pins).toEqual([{ flight: 'XY10', task: 'gate', resource: 'A6' }]);
});

test('days and airports are renamed, duplicated and deleted in the library, and Undo brings them back', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  const { page } = app;
  const library = page.getByRole('navigation', { name: 'Library' });
  const names = () => library.locator('.entry-name > span').allTextContents();

  await library.getByTitle('Monday').press('F2');
  await page.getByRole('dialog').getByLabel('Name').fill('Tuesday');
  await typeKeys(page, '\n');
  await choose(page, 'Actions for Tuesday', 'Duplicate');
  await expect.poll(names).toEqual(['Example', 'Tuesday', expect.stringMatching(/^Tuesday ./)]);
  await choose(page, 'Actions for Example', 'Delete…');
  await page
    .getByRole('dialog', { name: /and its 2 days/ })
    .getByRole('button', { name: 'Delete' })
    .click();
  await page.getByText('Plan your first day').waitFor();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect.poll(names).toHaveLength(3);
});

test('hostile names stay text on the timeline, in tooltips and in the inspector, and nothing is fetched', async () => {
  const markup = '<img src=https://example.invalid/x onerror=alert(1)>';
  const scenario = quietMorning();
  scenario.name = scenario.airport.name = markup;
  scenario.airport.gates = [markup, '__proto__', 'constructor', "'; DROP TABLE"].map((id) => ({ id }));
  const ids = [markup, '__proto__', 'constructor', "'; DROP TABLE"];
  scenario.day.flights = scenario.day.flights.map((flight, index) => ({
    ...flight,
    id: ids[index],
    airline: ids[index],
  }));
  scenario.day.closures = [{ resource: markup, from: 40_000, to: 43_000 }];
  const app = await openDesk({ scenario });
  const { page } = app;
  await choose(page, 'Colour by Delay', 'Airline');

  for (const id of ids) {
    expect(await turnOf(page, id).textContent()).toBe(id);
    await turnOf(page, id).hover();
    await page.locator('.timeline-tip strong').getByText(id, { exact: true }).waitFor();
    expect(await rowOf(page, id).textContent()).toBe(id);
    await rowOf(page, id).hover();
    await page.locator('.timeline-tip', { hasText: `${id}Takes every size.` }).waitFor();
  }
  await findFlight(page, '<img');
  await page.getByRole('heading', { name: markup, level: 2 }).waitFor();
  await page.keyboard.press('p');
  await page.locator('.callout', { hasText: `Pin ${markup} to` }).waitFor();
  expect(await page.locator('img').count()).toBe(0);

  const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const origin = await page.evaluate(() => location.origin);
  expect(fetched.filter((address) => !address.startsWith(`${origin}/`))).toEqual([]);
});

test('the theme follows the system until it is switched, and both pass the accessibility checks', async () => {
  const app = await openDesk({ scenario: quietMorning(), colorScheme: 'dark' });
  const { page } = app;
  await findFlight(page, 'XY10');
  for (const theme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme: theme });
    await page.locator(`html[data-theme=${theme}]`).waitFor();
    await page.getByRole('combobox', { name: 'Find flight' }).fill('XY');
    expect(await seriousViolations(page)).toEqual([]);
    await typeKeys(page, '{Escape}{F1}');
    await page.getByRole('dialog', { name: 'Shortcuts and legend' }).waitFor();
    expect(await seriousViolations(page)).toEqual([]);
    await page.keyboard.press('Escape');
  }
  await app.call('saveSettings', { theme: 'dark' });
  await (await app.restart()).locator('html[data-theme=dark]').waitFor();
});

test('plans appear on the timeline while the solver runs, and Stop keeps the best so far', async () => {
  const app = await openDesk({ settings: { timeLimit: 3600 } });
  const { page } = app;
  await openFile(page, 'friday.json', readFileSync('resources/samples/generated-day.json'));
  await page.locator('.bar-label[data-task=gate]').first().waitFor();
  await statusIs(page, 'Solving…');
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await statusIs(page, 'Valid plan');
  expect((await app.settled()).day).toMatchObject({ planIsCurrent: true, plan: { status: 'feasible' } });
});

test('a view changed in the moment before the page goes is saved', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  const { page } = app;
  await turnOf(page, 'XY10').waitFor();
  const { window } = (await app.settled(({ day }) => day.view.window)).day.view;
  await page.getByRole('button', { name: /^Zoom in/ }).evaluate((button: HTMLElement) => {
    button.click();
    location.reload();
  });
  await app.settled(({ day }) => day.view.window.to - day.view.window.from < window.to - window.from);
});

test('the search puts a flight with the number in its name before one that only mentions it', async () => {
  const scenario = quietMorning();
  const [first, second] = scenario.day.flights;
  Object.assign(first, { registration: 'N777' });
  Object.assign(second, { id: 'ZZ777' });
  const { page } = await openDesk({ scenario });
  await page.getByRole('combobox', { name: 'Find flight' }).fill('777');
  await expect.poll(() => page.getByRole('option').locator('strong').allTextContents()).toEqual(['ZZ777', first.id]);
});
