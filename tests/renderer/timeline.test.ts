import { expect, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { choose, dragTurn, findFlight, middleOf, openDesk, rowOf, statusIs, turnOf } from '../support/desk.ts';
import { typeKeys } from '../support/editing.ts';
import { at, quietMorning } from '../support/morning.ts';

const gateOf = ({ day }, flight) => day.plan.assignments.find((a) => a.flight === flight && a.task === 'gate');
const pinned = (count) => (snapshot) => snapshot.day.scenario.pins.length === count && snapshot.day.planIsCurrent;

test('a flight dragged to another gate stays pinned through the re-solve, and a restart finds it all again', async () => {
  const app = await openDesk({ settings: { timeLimit: 2 } });
  let { page } = app;
  await page.getByRole('button', { name: 'Open sample…' }).click();
  await page.getByRole('button', { name: /^More planes than runways/ }).click();
  const solved = await app.settled(({ day }) => day?.planIsCurrent);
  await statusIs(page, /Proved best|Valid plan/);

  const { airport, day } = solved.day.scenario;
  const [flight] = day.flights;
  const home = gateOf(solved, flight.id).resource;
  const gate = airport.gates.find(({ id, sizes }) => id !== home && (sizes?.includes(flight.size) ?? true)).id;
  await page.getByText('Lanes', { exact: true }).click();
  await rowOf(page, airport.lanes[0].id).waitFor({ state: 'detached' });
  await dragTurn(page, flight.id, { to: gate, across: 12 });

  const resolved = await app.settled(pinned(1));
  expect(resolved.day.scenario.pins).toEqual([{ flight: flight.id, task: 'gate', resource: gate }]);
  expect(gateOf(resolved, flight.id).resource).toBe(gate);
  await page.locator('.callout', { hasText: `Pin ${flight.id} to ${gate}. It ` }).waitFor();

  await choose(page, 'Colour by Delay', 'Size');
  await page.getByRole('button', { name: 'Zoom in' }).click();
  // The view opens before the day's first landing, at 0, and only the zoom moves its start past that.
  await app.settled(({ day }) => day.view.colourBy === 'size' && day.view.window?.from > 0);
  const place = await middleOf(turnOf(page, flight.id, gate));

  page = await app.restart();
  await turnOf(page, flight.id, gate).locator('.mark.pin').waitFor();
  const again = await middleOf(turnOf(page, flight.id, gate));
  expect(again.x).toBeCloseTo(place.x, 0);
  expect(again.y).toBe(place.y);
  expect((await app.settled()).day.plan).toEqual(resolved.day.plan);
  expect(await page.getByRole('button', { name: 'Turn: pin the gate' }).getAttribute('aria-pressed')).toBe('true');
  expect(await page.getByRole('button', { name: 'Colour by Size' }).count()).toBe(1);
  expect(await rowOf(page, airport.lanes[0].id).count()).toBe(0);
});

test('a drag along the row pins a snapped start, and pins come off singly or all at once', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  const { page } = app;
  await dragTurn(page, 'XY10', { across: 47 });
  const [pin] = (await app.settled(pinned(1))).day.scenario.pins;
  expect(pin).toEqual({ flight: 'XY10', task: 'gate', start: expect.any(Number) });
  expect(pin.start).toBeGreaterThan(at(8));
  expect(pin.start % 300).toBe(0);

  await dragTurn(page, 'XY2', { to: 'A6' });
  await dragTurn(page, 'ZZ7', { to: 'Remote' });
  await app.settled(pinned(3));
  await turnOf(page, 'ZZ7', 'Remote').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Unpin from gate Remote' }).click();
  await app.settled(pinned(2));
  await choose(page, '2 pins', 'Remove all pins');
  expect(gateOf(await app.settled(pinned(0)), 'XY10').start).toBe(at(8));
});

test('rows that cannot take a flight say why and refuse it, and Escape cancels a drag', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  const { page } = app;
  await dragTurn(page, 'ZZ7', { to: 'A5', release: false });
  await page.locator('.timeline-tip.refused', { hasText: 'A5 does not take wide aircraft' }).waitFor();
  expect(await page.locator('.veil', { hasText: 'does not take wide' }).count()).toBe(6);
  await page.mouse.up();
  await page.getByText('ZZ7 stays where it was').waitFor();

  await dragTurn(page, 'XY10', { to: 'A6', release: false });
  await page.getByText('Pin to A6').waitFor();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await dragTurn(page, 'XY2', { to: 'A5' });
  expect((await app.settled(pinned(1))).day.scenario.pins).toEqual([{ flight: 'XY2', task: 'gate', resource: 'A5' }]);
});

test('with the re-solve switched off, a conflict is marked at once, listed, and gone after Solve', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  const { page } = app;
  const taken = gateOf(await app.settled(), 'XY10').resource;
  await choose(page, 'Solver settings', 'Re-solve after each edit');
  await app.settled(({ settings }) => !settings.autoSolve);
  await dragTurn(page, 'XY2', { to: taken });
  await statusIs(page, 'Edited since it was solved');
  for (const flight of ['XY10', 'XY2']) await turnOf(page, flight, taken).locator('.mark.fault').waitFor();

  await page.getByRole('button', { name: 'Close the inspector' }).click();
  await page.getByRole('tab', { name: 'Problems 1' }).click();
  await page.getByRole('button', { name: new RegExp(`XY2 needs gate ${taken} .* while XY10 is on it`) }).click();
  await page.getByRole('heading', { name: 'XY2' }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Solve', exact: true }).click();
  await page.locator('.callout', { hasText: 'It cost no delay. 2 flights moved, 2 to another gate.' }).waitFor();
  expect(gateOf(await app.settled(), 'XY10').resource).not.toBe(taken);
  await page.getByText('No problems').waitFor();
});

test('a flight is found, pinned, explained and moved to a ranked gate by keyboard alone', async () => {
  const scenario = { ...quietMorning(), pins: [{ flight: 'XY10', task: 'gate', resource: 'A1', start: at(8) }] };
  scenario.day.flights[1].registration = 'OK-ABC';
  const app = await openDesk({ scenario });
  const { page } = app;
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  await statusIs(page, /Proved best|Valid plan/);
  await typeKeys(page, '{ControlOrMeta+f}ok-abc\n');
  await inspector.getByRole('heading', { name: 'XY2' }).waitFor();
  await typeKeys(page, '\n{Home}');
  await app.settled(pinned(2));
  await inspector.getByText('Waited 1 h 22 for gate A1 behind XY10').waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await inspector.getByRole('button', { name: 'Rank other gates' }).press('Enter');
  const cheapest = inspector.locator('.gate-options > li').first();
  expect(await cheapest.textContent()).toContain('Saves');
  const gate = await cheapest.getByRole('button').first().textContent();
  await cheapest.getByRole('button').first().press('Enter');
  await app.settled((snapshot) => snapshot.day.planIsCurrent && gateOf(snapshot, 'XY2').resource === gate);

  await inspector.getByLabel('Turn start').fill('0840');
  await typeKeys(page, '\n');
  await app.settled((snapshot) => snapshot.day.planIsCurrent && gateOf(snapshot, 'XY2').start === at(8, 40));
  await page.getByRole('application').press('Delete');
  await app.settled(pinned(1));
  await findFlight(page, 'XY10');
  await typeKeys(page, '{ArrowUp}');
  await inspector.locator('[aria-current=true]:is([data-task=taxiIn], [data-task=taxiOut])').waitFor();
});

test('a plan that arrives while the pointer is on a bar leaves that bar alone until the pointer goes', async () => {
  const app = await openDesk({ scenario: quietMorning(), settings: { autoSolve: false } });
  const { page } = app;
  const { day } = await app.settled();
  const { resource } = gateOf({ day }, 'XY10');
  const edits = [{ kind: 'addClosure', closure: { resource, from: at(7), to: at(10) } }];
  await app.call('editDay', { dayId: day.id, revision: day.revision, label: 'Close', edits });
  await turnOf(page, 'XY10').locator('.mark.fault').waitFor();
  const place = await middleOf(turnOf(page, 'XY10'));
  await page.mouse.move(place.x, place.y);
  await page.locator('.timeline-tip', { hasText: 'XY10' }).waitFor();

  await page.keyboard.press('ControlOrMeta+Enter');
  await statusIs(page, /Proved best|Valid plan/);
  await page.getByText('it moves when the pointer leaves').waitFor();
  expect(await middleOf(turnOf(page, 'XY10'))).toEqual(place);
  await page.mouse.move(0, 0);
  await turnOf(page, 'XY10', gateOf(await app.settled(), 'XY10').resource).waitFor();
  expect((await middleOf(turnOf(page, 'XY10'))).y).not.toBe(place.y);
});

test('zooming to the whole day shows every flight, and zooming to the selection fills the view with one', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  const { page } = app;
  const seen = async () => (await app.settled()).day.view.window ?? {};
  await findFlight(page, 'ZZ9');
  await page.keyboard.press('ControlOrMeta+j');
  await expect.poll(async () => (await seen()).from).toBeGreaterThan(at(10));
  expect((await seen()).from).toBeLessThan(at(10, 53));
  await turnOf(page, 'XY10').waitFor({ state: 'detached' });

  await page.keyboard.press('ControlOrMeta+0');
  await expect.poll(async () => (await seen()).from).toBeLessThan(at(7, 53));
  expect((await seen()).to).toBeGreaterThan(at(12, 31));
  await expect.poll(() => page.locator('.bar-label[data-task=gate]').count()).toBe(4);
});

test('only rows near the view are in the page, and a drag held at the edge scrolls to the others', async () => {
  const scenario = quietMorning();
  scenario.airport.gates.splice(-1, 0, ...Array.from({ length: 60 }, (_, index) => ({ id: `B${index + 1}` })));
  scenario.pins = [{ flight: 'XY10', task: 'gate', resource: 'A1' }];
  const app = await openDesk({ scenario });
  const { page } = app;
  await dragTurn(page, 'XY10', { to: 'A2', release: false });
  expect(await page.locator('[data-resource]').count()).toBeLessThan(45);
  const { x } = await middleOf(turnOf(page, 'XY10'));
  const frame = await page.getByRole('application').boundingBox();
  await page.mouse.move(x, frame.y + frame.height - 4);
  await rowOf(page, 'Remote').waitFor();
  await page.mouse.move(x, (await middleOf(rowOf(page, 'B60'))).y);
  await page.mouse.up();
  await app.settled((snapshot) => gateOf(snapshot, 'XY10').resource === 'B60');
});

test('the axis shows no time that its left edge would cut short', async () => {
  const { page } = await openDesk({ scenario: quietMorning() });
  await middleOf(turnOf(page, 'XY10'));
  await page.getByRole('application').press('Shift+ArrowRight');
  const cutLabels = (axis: Element) =>
    [...axis.querySelectorAll('.vis-text:not(.vis-measure)')]
      .filter((label) => label.getBoundingClientRect().left < axis.getBoundingClientRect().left - 1)
      .map((label) => label.textContent);
  await expect.poll(() => page.locator('.vis-time-axis.vis-foreground').evaluate(cutLabels)).toEqual(['']);
});
