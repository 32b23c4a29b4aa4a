import { expect, test } from 'vitest';
import { seriousViolations } from '../support/accessibility.ts';
import { chooseOn, dragTo, dragTurn, findFlight, hold, openDesk, partOf, rowOf, turnOf } from '../support/desk.ts';
import { cellOf, openDialog, typeInto, typeKeys } from '../support/editing.ts';
import { lines } from '../support/importing.ts';
import { longStayDay } from '../support/long-stay.ts';
import { at, quietMorning } from '../support/morning.ts';

const LONG = 'XY1/2';
const towsOf = ({ day }, flight = LONG) => (day.plan.tows ?? []).filter((tow) => tow.flight === flight);
const standOf = ({ day }, flight) => day.plan.assignments.find((a) => a.flight === flight && a.task === 'gate');
/** Waits for a plan of the day as edited by the named undo step. */
const after = (app, step) => app.settled(({ day, history }) => day.planIsCurrent && step.test(history.undo));

test('an imported night is towed, given a preference and dragged, and a restart finds it all', async () => {
  const { airport } = longStayDay();
  const app = await openDesk({ settings: { timeLimit: 2 } });
  let { page } = app;
  await app.call('createAirport', { airport });
  const schedule = lines`
    Arr Flight,STA,Dep Flight,STD,Reg,Type,Arr Pax,Dep Pax
    XY1,2026-01-04 22:00,XY2,2026-01-05 09:00,OK-AAA,A320,150,150
    XY3,2026-01-05 05:00,XY4,2026-01-05 06:00,OK-BBB,A320,160,160
    ZZ5,2026-01-05 05:10,ZZ6,2026-01-05 06:20,OK-CCC,A320,170,170`;
  await page.getByRole('heading', { name: 'Example', level: 1 }).waitFor();
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'night.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, schedule);
  await page.getByRole('row', { name: /XY3\/4/ }).waitFor();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await app.settled(({ day }) => day?.planIsCurrent);
  await page.getByRole('radio', { name: 'Stands only' }).click();
  const imported = await app.settled(({ day }) => day.planIsCurrent && day.scenario.rules.scope === 'stands');
  const night = imported.day.scenario.day.flights.find(({ registration }) => registration === 'OK-AAA').id;
  expect(standOf(imported, night).start).toBe(-at(2));
  expect(towsOf(imported, night)).toHaveLength(2);

  await page.getByRole('tab', { name: 'Stand rules' }).click();
  const dialog = await openDialog(page, 'Add a rule…', 'New stand rule');
  await dialog.getByLabel('departures').uncheck();
  await dialog.getByLabel('whose airline is').fill('xy');
  await dialog.getByLabel('away from').fill('pier b');
  await dialog.getByText('It touches 2 flights').waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await dialog.getByRole('button', { name: 'Add rule' }).click();
  const preferring = await after(app, /Add the rule/);
  expect(standOf(preferring, night).resource).toBe('B1');
  await page.getByRole('button', { name: 'Hide the panel' }).click();

  await page.keyboard.press('ControlOrMeta+0');
  const other = towsOf(preferring, night)[0].to === 'R1' ? 'R2' : 'R1';
  await dragTo(partOf(page, night, 1), other);
  const dragged = await after(app, /parking to R/);
  expect(towsOf(dragged, night)[0].to).toBe(other);

  page = await app.restart();
  await partOf(page, night, 1, other).locator('.mark.pin').waitFor();
  const { day } = await app.settled();
  expect([day.plan, day.scenario]).toEqual([dragged.day.plan, dragged.day.scenario]);
  expect(day.scenario.towPins).toEqual([{ flight: night, tows: [{ to: other }, {}] }]);
  await page.getByRole('tab', { name: 'Stand rules' }).click();
  await page.getByRole('row', { name: /XY's arrivals away from pier B cost 10 min 2 flights/ }).waitFor();
});

test('a tow is dragged in time, its parts are joined, and it is towed again from its menu, each in one step', async () => {
  const app = await openDesk({ scenario: longStayDay() });
  const { page } = app;
  await findFlight(page, LONG);
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  await inspector
    .getByText(/^It frees [AB]1 for/)
    .first()
    .waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  const [off] = towsOf(await app.settled());
  const parking = await partOf(page, LONG, 1).boundingBox();
  const grip = { x: parking.x + 2, y: parking.y + parking.height / 2 };
  await hold(page, grip, { x: grip.x + (off.start < at(7, 30) ? 45 : -45), y: grip.y + 30 });
  await page.locator('.timeline-tip', { hasText: `Tow to ${off.to} at` }).waitFor();
  await page.mouse.up();
  const retimed = await after(app, /^Tow XY1\/2 at/);
  const [{ start }] = retimed.day.scenario.towPins[0].tows;
  expect([start % 300, towsOf(retimed)[0].start]).toEqual([0, start]);
  expect(start).not.toBe(off.start);

  await chooseOn(partOf(page, LONG, 1), /^Join the parts/);
  const joined = await after(app, /^Join/);
  expect([towsOf(joined), standOf(joined, LONG).resource]).toEqual([[], towsOf(retimed)[0].to]);
  await page.keyboard.press('ControlOrMeta+z');
  expect((await after(app, /^Tow XY1\/2 at/)).day.plan).toEqual(retimed.day.plan);

  await chooseOn(partOf(page, LONG, 1), 'Never tow it');
  expect(towsOf(await after(app, /^Never tow/))).toEqual([]);
  await page.locator('.callout', { hasText: 'saved 2 tows' }).waitFor();
  await chooseOn(turnOf(page, LONG), /^Tow to another stand at/);
  expect(towsOf(await after(app, /^Tow XY1\/2 at/))).toHaveLength(1);
  await page.getByRole('application').press('Delete');
  expect((await after(app, /^Unpin/)).day.scenario.towPins).toBeUndefined();
});

test('flights without a stand wait in the tray, say why, and are dragged from it', async () => {
  const scenario = longStayDay();
  scenario.day.flights[1].needs = ['customs'];
  scenario.day.flights[2].needs = ['customs'];
  const app = await openDesk({ scenario });
  const { page } = app;
  const tray = page.getByRole('region', { name: 'Flights without a stand' });
  await tray.getByRole('button', { name: /ZZ9\/10 11:00 to 12:30 No stand takes wide aircraft/ }).waitFor();
  const waiting = tray.getByRole('button', { name: /Only B1 suits it, and is taken/ });
  const flight = await waiting.locator('strong').textContent();
  await page.getByRole('region', { name: "The plan's figures" }).getByText('Without a stand 2').waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await dragTo(waiting, 'A1');
  await page.getByText(`${flight} stays where it was. A1 does not offer customs.`).waitFor();
  await dragTo(waiting, 'B1');
  expect(standOf(await after(app, /^Pin .* to B1/), flight).resource).toBe('B1');
  await tray.getByText(flight === 'XY3/4' ? 'ZZ5/6' : 'XY3/4').waitFor();
});

test('Stands only hides runways and lanes, moves no time, and shows clashing pins as a conflict', async () => {
  const pins = ['XY10', 'XY2'].map((flight) => ({ flight, task: 'gate', resource: 'A1' }));
  const app = await openDesk({ scenario: { ...quietMorning(), pins } });
  const { page } = app;
  await rowOf(page, '09/27').waitFor();
  await page.getByRole('radio', { name: 'Stands only' }).click();
  await rowOf(page, '09/27').waitFor({ state: 'detached' });
  await page
    .getByRole('region', { name: 'Why the day is impossible' })
    .getByText('XY2 to A1', { exact: true })
    .waitFor();
  await turnOf(page, 'XY2', 'A1').locator('.mark.fault').waitFor();

  await dragTurn(page, 'ZZ9', { across: 60 });
  await page.getByText('ZZ9 stays where it was. Stands only keeps every time as scheduled.').waitFor();
  await page.getByRole('button', { name: /^Drop the pin: XY2/ }).click();
  const planned = await after(app, /^Drop the pin/);
  expect(planned.day.plan.assignments.map(({ start }) => start)).toEqual([at(8), at(8, 10), at(8, 20), at(11)]);

  await page.getByRole('radio', { name: 'Whole airport' }).click();
  expect((await after(app, /whole airport/)).day.plan.assignments).toHaveLength(20);
});

test("a stand rule's flights are shown, and the tugs are charted", async () => {
  const scenario = { ...longStayDay(), towPins: [{ flight: LONG, tows: [] }] };
  const { page } = await openDesk({ scenario });
  await page.getByRole('tab', { name: 'Stand rules' }).click();
  const rule = page.getByRole('row', { name: /on remote cost 10 s a passenger .* 4 flights 1 flight 50 min/ });
  await rule.getByRole('button', { name: '1 flight' }).click();
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  await inspector.getByText('Passengers are bussed: it pays 50 min.').waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await page.getByRole('button', { name: '1 pin' }).click();
  await page.getByRole('menuitem', { name: 'Remove all pins' }).click();
  await page.getByRole('tab', { name: 'Charts' }).click();
  await page.getByRole('img', { name: /^Tugs in use. Peak: 1 at/ }).waitFor();
});

test('every key for stands, tows and taxi times is set on screen', async () => {
  const app = await openDesk({ scenario: quietMorning(), settings: { autoSolve: false } });
  const { page } = app;
  const rules = await openDialog(page, 'Rules', 'Rules');
  await rules.getByLabel('A tow takes').fill('20');
  await rules.getByLabel('Tugs').fill('2');
  await rules.getByLabel('No stand is as bad as').fill('5 h');
  await rules.getByLabel('An extra taxi minute counts').fill('3');
  await typeKeys(page, '\n');

  const layout = await openDialog(page, 'Layout', 'Layout');
  await cellOf(page, 'A8', 'remote').click();
  await layout.getByRole('tab', { name: 'Taxi times' }).click();
  await typeInto(page, 'A1', 'in:09/27', '4:20\t9\n');
  await layout.getByRole('tab', { name: /Aircraft sizes/ }).click();
  await typeInto(page, 'wide', 'gateBuffer', '15\t240\t70\t80\n');
  await layout.getByRole('button', { name: 'Done' }).click();

  await chooseOn(turnOf(page, 'ZZ7'), 'Edit flight…');
  const flight = page.getByRole('dialog', { name: 'Flight ZZ7' });
  await flight.getByLabel('Arrival needs').fill('remote');
  await flight.getByLabel('Tags').fill('charter');
  await flight.getByLabel('Passengers out').fill('215');
  await flight.getByLabel('Takeoff not after').fill('2300');
  await flight.getByRole('button', { name: 'Save' }).click();

  const { scenario } = (await app.settled(({ history }) => history.undo === 'Edit flight ZZ7')).day;
  expect(scenario.rules).toMatchObject({ towing: { duration: 1200, tugs: 2 }, unplacedCost: at(5), taxiWeight: 3 });
  expect(scenario.airport.gates[7]).toEqual({ id: 'A8', remote: true, offers: ['remote'] });
  expect(scenario.airport.taxiTimes).toEqual([{ runway: '09/27', gate: 'A1', in: 260, out: 540 }]);
  expect(scenario.airport.sizes[2]).toMatchObject({
    gateBuffer: 900,
    towing: { minStay: at(4), afterArrival: 4200, beforeDeparture: 4800 },
  });
  expect(scenario.day.flights[2]).toMatchObject({
    arrivalNeeds: ['remote'],
    tags: ['charter'],
    departurePassengers: 215,
    latest: { takeoff: at(23) },
  });
});
