import { expect, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { choose, dragTurn, findFlight, hold, middleOf, openDesk, rowOf, statusIs, turnOf } from '../support/desk.ts';
import { openDialog, typeKeys } from '../support/editing.ts';
import { at, quietMorning } from '../support/morning.ts';

const planned = ({ day }) => day?.planIsCurrent;

/** Through the screen alone: the default airport, and two flights that are in-block at 08:00 and 08:20. */
async function typeInADay(app) {
  const { page } = app;
  await openDialog(page, 'New airport…', 'New airport');
  await typeKeys(page, 'Lakeside\n');
  await openDialog(page, 'Add a day', 'New day');
  await typeKeys(page, 'Monday\n');
  await page.getByRole('button', { name: 'Type them in' }).click();
  await typeKeys(page, 'LK1\t0800\t0900\nLK2\t0820\t0930\n{Escape}');
  await app.settled((snapshot) => planned(snapshot) && snapshot.day.scenario.day.flights.length === 2);
  await page.getByRole('button', { name: 'Hide the panel' }).click();
}

test('a runway is closed in a what-if, which is compared, adopted and undone', async () => {
  const app = await openDesk();
  const { page } = app;
  await typeInADay(app);
  const { day } = await app.settled();
  await openDialog(page, 'What-if', 'New what-if');
  await typeKeys(page, 'Runway works\n');
  await page.getByRole('heading', { name: 'Runway works', level: 1 }).waitFor();

  // From the middle of LK1's turn to the middle of LK2's: 08:30 to 08:55, then on over LK1's takeoff.
  const [first, second] = [await middleOf(turnOf(page, 'LK1')), await middleOf(turnOf(page, 'LK2'))];
  const { y } = await middleOf(rowOf(page, '09/27'));
  await page.getByRole('button', { name: 'Draw a closure over rows' }).click();
  await hold(page, { x: first.x, y }, { x: first.x + 2 * (second.x - first.x), y });
  await page.mouse.up();
  const closed = await app.settled((snapshot) => planned(snapshot) && snapshot.day.scenario.day.closures.length);
  expect(closed.day.scenario.day.closures).toEqual([{ resource: '09/27', from: at(8, 30), to: at(9, 20) }]);
  await page.getByText('Closed 08:30–09:20').waitFor();
  await page.locator('.callout', { hasText: 'It cost 12 min of delay' }).waitFor();
  expect((await app.call('readDay', { dayId: day.id })).scenario.day.closures).toEqual([]);

  await page.getByRole('region', { name: "The plan's figures" }).getByRole('button', { name: 'LK1' }).click();
  await page.getByRole('complementary', { name: 'Inspector' }).getByText('Why it is late').waitFor();

  await page.getByRole('banner').getByRole('button', { name: 'Compare' }).click();
  await page.getByRole('tabpanel').getByRole('rowheader', { name: 'LK1' }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Adopt', exact: true }).click();
  const adopted = await app.settled((snapshot) => snapshot.day.id === day.id);
  expect(adopted.day.scenario.day.closures).toEqual(closed.day.scenario.day.closures);
  expect(adopted.day.plan.assignments).toEqual(closed.day.plan.assignments);
  await page.getByRole('heading', { name: 'Monday', level: 1 }).waitFor();

  await page.keyboard.press('ControlOrMeta+z');
  const readDay = () => app.call('readDay', { dayId: day.id });
  await expect.poll(readDay).toMatchObject({ scenario: day.scenario, plan: day.plan, planIsCurrent: true });
  await page.getByText(/^Undone: /).waitFor();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect.poll(async () => (await readDay()).scenario.day.closures).toHaveLength(1);
});

test('clashing pins leave the last good plan on screen, marked as not valid, until the offered fix is taken', async () => {
  const app = await openDesk();
  const { page } = app;
  await typeInADay(app);
  for (const flight of ['LK1', 'LK2']) {
    await findFlight(page, flight);
    await page.getByRole('button', { name: 'Turn: pin the time' }).click();
    await turnOf(page, flight).locator('.mark.clock').waitFor();
    await app.settled(planned);
    await dragTurn(page, flight, { to: 'A6' });
    await turnOf(page, flight, 'A6').waitFor();
  }
  await statusIs(page, 'Impossible day');
  await page.getByRole('navigation', { name: 'Library' }).getByText('impossible').waitFor();
  await page.getByText('This is the last good plan: it is not valid for the day as edited.').waitFor();
  const why = page.getByRole('region', { name: 'Why the day is impossible' });
  const fix = why.locator('.fixes').getByRole('button').first();
  await fix.waitFor();
  expect(await why.textContent()).toMatch(/LK1 to A6 at 08:00.*LK2 to A6 at 08:20/);
  expect(await seriousViolations(page)).toEqual([]);

  await fix.click();
  await statusIs(page, /Proved best|Valid plan/);
  expect((await app.settled(planned)).day.failure).toBeNull();
});

test('a closure is made by form and reopened from the timeline, and the past is frozen', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  const { page } = app;
  const { y } = await middleOf(rowOf(page, 'A5'));
  await page.mouse.click(700, y, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Close A5…' }).click();
  await page.getByLabel('From').fill('0900');
  await page.getByLabel('Until').fill('0800');
  await page.getByText('The next day: 08:00+1').waitFor();
  await page.getByLabel('Until').fill('0900');
  expect(await page.getByRole('button', { name: 'Add closure' }).isDisabled()).toBe(true);
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByLabel('Until').fill('1100');
  await typeKeys(page, '\n');
  const { day } = await app.settled((snapshot) => planned(snapshot) && snapshot.day.scenario.day.closures.length);
  expect(day.scenario.day.closures).toEqual([{ resource: 'A5', from: at(9), to: at(11) }]);

  await page.getByText('Closed 09:00–11:00').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Reopen A5' }).click();
  const open = await app.settled((snapshot) => planned(snapshot) && !snapshot.day.scenario.day.closures.length);
  await statusIs(page, /Proved best|Valid plan/);

  await page.mouse.click(700, y, { button: 'right' });
  await page.getByRole('menuitem', { name: /^Freeze everything before/ }).click();
  await page.getByLabel('Freeze everything before').fill('0805');
  await page.getByText('This pins 4 tasks of 2 flights.').waitFor();
  await typeKeys(page, '\n');
  const frozen = await app.settled((snapshot) => snapshot.day.scenario.pins.length);
  expect(frozen.day.scenario.pins).toEqual(open.day.plan.assignments.filter(({ start }) => start < at(8, 5)));
  await choose(page, '4 pins', 'Remove all pins');
  await app.settled((snapshot) => snapshot.day.scenario.pins.length === 0);
});
