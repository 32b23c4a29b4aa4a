import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { chooseOn, dragTo, dragTurn, findFlight, hold, middleOf, openDesk, rowOf, turnOf } from '../support/desk.ts';
import { typeInto, typeKeys } from '../support/editing.ts';
import { asFile } from '../support/libraries.ts';
import { at, quietMorning } from '../support/morning.ts';

const standsOf = ({ day }) =>
  Object.fromEntries(day.plan.assignments.filter(({ task }) => task === 'gate').map((a) => [a.flight, a.resource]));
const idsOf = ({ day }) => day.scenario.day.flights.map(({ id }) => id);
const after = (app, step) => app.settled(({ day, history }) => day.planIsCurrent && step.test(history.undo));

function morningOn(stands) {
  const pins = Object.entries(stands).map(([flight, resource]) => ({ flight, task: 'gate', resource }));
  return { ...quietMorning(), pins };
}

async function select(page, ...flights) {
  for (const [index, flight] of flights.entries()) {
    const { x, y } = await middleOf(turnOf(page, flight));
    if (index > 0) await page.keyboard.down('Shift');
    await page.mouse.click(x, y);
    await page.keyboard.up('Shift');
  }
}

/** One Undo gives back the day and its plan as they were. */
async function expectOneStep(app, before) {
  await app.page.getByRole('application').press('ControlOrMeta+z');
  const { day } = await app.settled(({ history }) => history.undo === before.history.undo);
  expect([day.scenario, day.plan]).toEqual([before.day.scenario, before.day.plan]);
}

test('two flights swap stands by a drag with Alt, or by a key', async () => {
  const app = await openDesk({ scenario: morningOn({ XY10: 'A1', XY2: 'A3' }) });
  const { page } = app;
  const before = await app.settled();
  await dragTurn(page, 'XY10', { to: 'A3', release: false });
  await page.getByText('in the way: XY2 · hold Alt to swap').waitFor();
  await page.keyboard.down('Alt');
  await page.getByText('Swap the stands of XY10 and XY2').waitFor();
  await page.mouse.up();
  await page.keyboard.up('Alt');
  expect(standsOf(await after(app, /^Swap/))).toMatchObject({ XY10: 'A3', XY2: 'A1' });
  await expectOneStep(app, before);

  await turnOf(page, 'XY10', 'A1').waitFor();
  await select(page, 'XY10', 'XY2');
  await page.keyboard.press('s');
  expect(standsOf(await after(app, /^Swap/))).toMatchObject({ XY10: 'A3', XY2: 'A1' });
});

test('selected flights are dragged together, to other rows, onto an apron and in time', async () => {
  const app = await openDesk({ scenario: morningOn({ XY10: 'A1', XY2: 'A2' }) });
  const { page } = app;
  const before = await app.settled();
  await select(page, 'XY10', 'XY2');
  await dragTo(turnOf(page, 'XY10'), 'A4');
  expect(standsOf(await after(app, /^Pin 2 flights to A4, A5/))).toMatchObject({ XY10: 'A4', XY2: 'A5' });
  await expectOneStep(app, before);

  await dragTo(turnOf(page, 'XY10', 'A1'), 'Remote');
  expect(standsOf(await after(app, /to Remote/))).toMatchObject({ XY10: 'Remote', XY2: 'Remote' });
  await dragTurn(page, 'XY2', { across: 50 });
  const [first, second] = (await after(app, /^Move 2 flights/)).day.scenario.pins.toSorted((a, b) => a.start - b.start);
  expect(first.start).toBeGreaterThan(at(8));
  expect(second.start - first.start).toBe(600);
});

test('one drag closes several rows, or from its heading a whole pier, and they reopen together', async () => {
  const scenario = quietMorning();
  scenario.airport.gates.push(...Array.from({ length: 9 }, (_, index) => ({ id: `B${index + 1}` })));
  const app = await openDesk({ scenario });
  const { page } = app;
  const before = await app.settled();
  const closed = ({ day }) => day.scenario.day.closures.map(({ resource }) => resource).join(' ');
  async function close(from, to) {
    await page.keyboard.down('Shift');
    await hold(page, { x: 1200, y: (await middleOf(from)).y }, { x: 1300, y: (await middleOf(to)).y });
    await page.mouse.up();
    await page.keyboard.up('Shift');
    return after(app, /^Close/);
  }
  expect(closed(await close(rowOf(page, 'A5'), rowOf(page, 'A3')))).toBe('A3 A4 A5');
  await expectOneStep(app, before);

  const pier = page.getByText('Gates B', { exact: true });
  expect(closed(await close(pier, pier))).toBe('B1 B2 B3 B4 B5 B6 B7 B8 B9');
  await page.mouse.click(1250, (await middleOf(rowOf(page, 'B9'))).y, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Reopen all 9 closed then' }).click();
  expect(closed(await after(app, /^Reopen/))).toBe('');
});

test('an arrival is relinked to another departure, a turn is split, and its halves are joined', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  const { page } = app;
  const before = await app.settled();
  await chooseOn(turnOf(page, 'XY10'), 'Relink to another departure…');
  const dialog = page.getByRole('dialog', { name: 'Link XY10 to a departure' });
  await dialog.getByText('XY10/2: narrow, 08:00 to 09:32').waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await dialog.getByRole('button', { name: 'Link' }).click();
  expect(idsOf(await after(app, /^Relink XY10 to XY2/))).toEqual(['XY10/2', 'XY2/10', 'ZZ7', 'ZZ9']);

  await select(page, 'XY10/2');
  await chooseOn(turnOf(page, 'XY10/2'), 'Split the turn');
  expect(idsOf(await after(app, /^Split/))).toEqual(['XY10', 'XY2/10', 'ZZ7', 'ZZ9', 'XY2']);
  await chooseOn(turnOf(page, 'XY10'), 'Join XY10 and XY2');
  expect(idsOf(await after(app, /^Join/))).toEqual(['XY10/2', 'XY2/10', 'ZZ7', 'ZZ9']);

  for (const _step of ['join', 'split']) await page.keyboard.press('ControlOrMeta+z');
  await after(app, /^Relink/);
  await expectOneStep(app, before);
});

test('another aircraft type brings its size, and the flight leaves a gate that is too small', async () => {
  const app = await openDesk({ scenario: morningOn({ XY10: 'A1' }) });
  const { page } = app;
  const before = await app.settled();
  await page.getByRole('tab', { name: 'Flights' }).click();
  await typeInto(page, 'XY10', 'aircraftType', 'B77W\n');
  const changed = await after(app, /Type/);
  expect(changed.day.scenario.day.flights[0]).toMatchObject({ aircraftType: 'B77W', size: 'wide' });
  expect(['A7', 'A8']).toContain(standsOf(changed).XY10);
  await page.getByText('A pin was removed').waitFor();
  await expectOneStep(app, before);

  await chooseOn(turnOf(page, 'XY2'), 'Edit flight…');
  await page.getByLabel('Type', { exact: true }).fill('A321');
  await typeKeys(page, '\n');
  expect((await after(app, /^Edit flight/)).day.scenario.day.flights[1].size).toBe('narrow');

  await typeInto(page, 'XY10', 'aircraftType', 'QQQ\n');
  await page.getByText('Apron does not know the type QQQ, so XY10 is still narrow').waitFor();
});

test('a note is written on a flight, outdates no plan, and is there after a restart', async () => {
  const app = await openDesk({ scenario: quietMorning() });
  await findFlight(app.page, 'ZZ7');
  await app.page.getByLabel('Note').fill('<b>Wheelchair</b> at the door');
  await typeKeys(app.page, '\n');
  await after(app, /^Write a note on ZZ7/);

  const page = await app.restart();
  await turnOf(page, 'ZZ7').locator('.mark.note').waitFor();
  const { x, y } = await middleOf(turnOf(page, 'ZZ7'));
  await page.mouse.move(x, y);
  await page.locator('.timeline-tip', { hasText: '<b>Wheelchair</b> at the door' }).waitFor();
});

test('a flight number given twice is warned of at once, and listed', async () => {
  const { page } = await openDesk({ scenario: quietMorning() });
  await page.getByRole('tab', { name: 'Flights' }).click();
  await typeInto(page, 'ZZ9', 'arrivalNumber', 'ZZ7\n');
  await page.getByText('Check the flight number: ZZ7 arrives twice, at 08:20 and 11:00.').waitFor();
  await page.getByRole('tab', { name: 'Problems 1' }).click();
  await page.getByRole('button', { name: /ZZ7 arrives twice/ }).waitFor();
});

test('keys pressed before the one before them has been answered all take effect, in order', async () => {
  const app = await openDesk({ scenario: quietMorning(), settings: { autoSolve: false } });
  const { page } = app;
  await dragTurn(page, 'XY10', { to: 'A6' });
  await app.settled(({ day }) => day.scenario.pins.length === 1);
  await page.getByRole('button', { name: /^Undo: Pin/ }).waitFor();
  // In one task, so that no answer can come between them.
  const pressAtOnce = (...keys) =>
    page.evaluate((pressed) => {
      const modifier = navigator.userAgent.includes('Mac') ? 'metaKey' : 'ctrlKey';
      for (const key of pressed)
        window.dispatchEvent(new KeyboardEvent('keydown', { key, [modifier]: true, shiftKey: key === 'Z' }));
    }, keys);
  await pressAtOnce('z', 'Z');
  await page.getByText('Redone: Pin XY10 to A6').waitFor();
  await pressAtOnce('z', 'Z', 'z');
  await app.settled(({ day, history }) => day.scenario.pins.length === 0 && history.redo !== null);

  // An hour's solve of a day that takes far longer to prove ends only if the Stop gets through.
  await app.call('saveSettings', { autoSolve: false, timeLimit: 3600 });
  await app.call('openScenarioFile', { file: asFile(readFileSync('tests/fixtures/busy-day.json', 'utf8')) });
  await page.getByText('300 flights still to be planned').waitFor();
  await pressAtOnce('Enter', '.');
  await app.settled(({ day }) => day.plan ?? day.failure);
});
