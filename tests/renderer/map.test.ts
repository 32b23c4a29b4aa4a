import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { defaultAirport } from '../../src/domain/model/presets.ts';
import { gatesByFlight } from '../../src/domain/plan/plan.ts';
import { seriousViolations } from '../support/accessibility.ts';
import { choose, hold, middleOf, openDesk, type Point } from '../support/desk.ts';
import { lines } from '../support/importing.ts';
import { aptDat, aptDatAirport, geoJson, layoutFrom, osmXml, readMapText } from '../support/invented-map.ts';

const SCHEDULE = lines`
  Date,Arr Flight,STA,Dep Flight,STD,Type
  2026-01-25,XY12,08:15,XY13,09:45,A320
  2026-01-25,XY22,08:40,XY23,10:50,B789`;

function drop(page: Page, name: string, content: string | Buffer): Promise<void> {
  return page.evaluate(
    ({ name, bytes }) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    { name, bytes: [...Buffer.from(content)] },
  );
}

const mapOf = (page: Page) => page.getByRole('application', { name: /^Map\./ });

/** Where the invented airport's pier is on the screen. The view opens on it, with 200 m all round. */
async function standsOn(page: Page): Promise<Record<string, Point>> {
  const middle = await middleOf(mapOf(page));
  const { width = 0, height = 0 } = (await mapOf(page).boundingBox()) ?? {};
  const scale = Math.min(width / 650, height / 400, 1.6);
  const at = (east: number): Point => ({ x: middle.x + (east - 1175) * scale, y: middle.y + 15 * scale });
  return { A1: at(1050), A2: at(1100), A3: at(1150), A4: at(1300) };
}

async function setTime(page: Page, time: string): Promise<void> {
  await page.getByLabel('Time on the map').fill(time);
  await page.keyboard.press('Enter');
}

test('a map and a schedule become a solved day, and an aircraft is dragged to another stand', async () => {
  const app = await openDesk({ settings: { timeLimit: 30 } });
  const { page } = app;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await button('Airport from a map…').waitFor();
  await drop(page, 'export.gz', gzipSync(osmXml()));
  await page.getByText('2 runways, 5 stands (1 remote), 10 taxi times').waitFor();
  expect(await page.getByLabel(/^(Cargo|Not for airlines) \(0 of 1\)/).count()).toBe(2);
  await page.getByRole('region', { name: 'Assumed' }).getByText('The file gives no size for 5 stands').waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByLabel('09L/27R').selectOption('09L');
  await page.getByLabel('09R/27L').selectOption('Not in use');
  await button('Create the airport').click();
  await page.getByRole('region', { name: 'Layout of Invented Field' }).waitFor();

  await drop(page, 'sunday.csv', SCHEDULE);
  await button('Import').click();
  const { day } = await app.settled((snapshot) => snapshot.day?.planIsCurrent);
  const gates = gatesByFlight(day?.plan?.assignments ?? []);
  expect(gates.get('XY22/23')).toBe('A4');
  await button('Map').click();
  await page.getByText('© OpenStreetMap contributors, ODbL').waitFor();
  await setTime(page, '09:00');
  await page.locator('.time-cursor', { hasText: '09:00' }).waitFor();

  const stands = await standsOn(page);
  await hold(page, stands.A4, stands.A2);
  await page.locator('.map-tip.refused', { hasText: 'A2 does not take wide aircraft' }).waitFor();
  await page.mouse.up();
  const [from, to] = [gates.get('XY12/13') ?? '', gates.get('XY12/13') === 'A2' ? 'A1' : 'A2'];
  await hold(page, stands[from], stands[to]);
  await page.locator('.map-tip', { hasText: `Pin to ${to}` }).waitFor();
  await page.mouse.up();
  const moved = await app.settled((snapshot) => snapshot.day?.scenario.pins.length && snapshot.day.planIsCurrent);
  expect(moved.day?.scenario.pins).toEqual([{ flight: 'XY12/13', task: 'gate', resource: to }]);
  expect(gatesByFlight(moved.day?.plan?.assignments ?? []).get('XY12/13')).toBe(to);
  await page.locator('.inspector').getByText('XY12/13').first().waitFor();
  expect(await seriousViolations(page)).toEqual([]);
});

test('by keyboard, in the dark: a stand is opened and closed, an aircraft moved, the day played and printed', async () => {
  const airport = layoutFrom((await readMapText(geoJson())).survey);
  const flights = [{ id: 'XY1', size: 'narrow', arrival: 8 * 3600, release: { taxiOut: 10 * 3600 } }];
  const app = await openDesk({
    scenario: {
      version: 1,
      airport,
      day: { date: '2026-01-05', flights },
      rules: { gateHold: 'pushback' },
      pins: [{ flight: 'XY1', task: 'gate', resource: 'A3' }],
    },
    settings: { mapView: 'alone' },
    colorScheme: 'dark',
  });
  const { page } = app;
  const said = (text: string) => page.locator('.map-announcement', { hasText: text }).waitFor({ state: 'attached' });
  await setTime(page, '09:00');
  expect(await page.locator('.timeline').count()).toBe(0);
  await mapOf(page).press('ArrowLeft');
  await said('Stand A3. XY1 until 10:00');
  for (const key of ['m', 'ArrowLeft']) await page.keyboard.press(key);
  await said('Pin to A2');
  await page.keyboard.press('Enter');
  await app.settled(({ day }) => day?.scenario.pins[0].resource === 'A2' && day.planIsCurrent);

  await mapOf(page).press('ArrowLeft');
  await said('Stand A1. Free for the rest of the day');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Close A1…' }).press('Enter');
  await page.getByRole('button', { name: 'Add closure' }).press('Enter');
  await page
    .getByRole('region', { name: 'Stand A1' })
    .getByRole('button', { name: /09:00–10:00\s*Closed/ })
    .waitFor();
  await choose(page, /^Colour stands by/, 'Free time');
  await page.getByRole('list', { name: 'Free from this time' }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await mapOf(page).press(' ');
  await expect.poll(() => page.getByLabel('Time on the map').inputValue()).not.toBe('09:00');
  await mapOf(page).press(' ');
  const { name, bytes } = await app.saved(() => page.getByRole('button', { name: 'Map (PDF)…' }).click());
  expect(name).toMatch(/^Invented Field.*map\.pdf$/);
  expect(bytes.toString('latin1')).toMatch(/^%PDF.*\/DCTDecode/s);

  await page.getByRole('button', { name: 'What if other runways are in use…' }).click();
  await page.getByLabel('09L/27R').selectOption('27R');
  await page.getByRole('button', { name: 'Make the what-if' }).click();
  const { day } = await app.settled((snapshot) => snapshot.day?.parentId && snapshot.day.planIsCurrent);
  expect(day?.scenario.name).toBe('Runway 27R');
});

test('an airport without a map says how to get one; one is attached, and a stand placed by hand', async () => {
  const airport = { ...defaultAirport('Ours', 'UTC'), gates: [{ id: 'A1' }, { id: 'Z9' }] };
  const app = await openDesk({
    scenario: { version: 1, airport, day: { date: '2026-01-05', flights: [] } },
    settings: { mapView: 'beside' },
  });
  const { page } = app;
  await page.getByLabel("The airport's ICAO code").fill('xxin');
  expect(await page.getByLabel('Overpass query').inputValue()).toContain('[icao="XXIN"]');

  await drop(page, 'broken.osm', osmXml().slice(0, 900));
  await page.getByRole('alert').getByText('is not valid XML: it ends too early').waitFor();
  await drop(page, 'apt.dat', aptDat(aptDatAirport('XXAA'), aptDatAirport('XXIN').replace('Invented', 'Second')));
  expect(await page.getByLabel('Name', { exact: true }).inputValue()).toBe('Second Field');
  await page.getByLabel('Airport', { exact: true }).selectOption({ index: 1 });
  await expect.poll(() => page.getByLabel('Name', { exact: true }).inputValue()).toBe('Invented Field');
  await page.getByLabel('Use it for').selectOption({ index: 1 });
  await page.getByText('The map has no stand named Z9').waitFor();
  await page.getByRole('button', { name: 'Attach the map' }).click();
  await page.getByText('1 stand not placed').waitFor();

  await page.getByRole('button', { name: 'Layout', exact: true }).click();
  await page.getByRole('tab', { name: 'Map' }).click();
  await page.getByRole('application', { name: /^Map of the layout/ }).click();
  const { day } = await app.settled((snapshot) => snapshot.day?.scenario.airport.gates[1].place);
  expect(day?.scenario.airport.taxiTimes?.map(({ gate }) => gate)).toEqual(['A1', 'Z9']);
  expect(await seriousViolations(page)).toEqual([]);
});
