import { createReadStream } from 'node:fs';
import type { CDPSession, Page } from 'playwright-core';
import { makeLayout, standsFor } from '../src/domain/map/make-layout.ts';
import { defaultUse } from '../src/domain/map/runway-ends.ts';
import { STAND_PURPOSES } from '../src/domain/map/survey.ts';
import { UNIMPEDED_PACE } from '../src/domain/map/taxi-timing.ts';
import type { ScenarioFile } from '../src/domain/model/scenario.ts';
import { readMap } from '../src/exchange/maps/read-map.ts';
import { startApp } from '../tests/support/app.ts';
import { printRatios } from './ratio-table.ts';

const USAGE = 'Usage: npm run build && npx node bench/map.ts SMALL_MAP OTHER_MAP...';
const VIEWPORT = { width: 1920, height: 1080 };
const FRAMES = 120;
const SETTLE_MS = 800;
const HOUR = 3600;
/** Each stand has a stay in every such period, and is occupied for half of it. */
const PERIOD = 4 * HOUR;

/** Every stand of the map, each as busy as any other, so that a larger airport has more aircraft too. */
async function dayOn(path: string): Promise<ScenarioFile> {
  const { survey } = await readMap(createReadStream(path), path);
  const stands = standsFor(survey, STAND_PURPOSES);
  const layout = makeLayout(survey, { use: defaultUse(survey.geometry), stands, pace: UNIMPEDED_PACE });
  const gates = layout.gates.map(({ blocks: _, ...gate }) => gate);
  const visits = gates.flatMap((gate, i) =>
    [1, 2, 3].map((turn) => {
      const arrival = Math.round((turn + ((i * 0.618) % 1)) * PERIOD);
      const size = gate.sizes?.at(-1) ?? '';
      return { gate, flight: { id: `XY${3 * i + turn}`, size, arrival, release: { taxiOut: arrival + PERIOD / 2 } } };
    }),
  );
  return {
    version: 1,
    airport: { ...layout, gates },
    day: { date: '2026-06-12', flights: visits.map(({ flight }) => flight) },
    rules: { scope: 'stands', gateHold: 'pushback' },
    pins: visits.map(({ gate, flight }) => ({ flight: flight.id, task: 'gate', resource: gate.id })),
  };
}

/** The page's own thread, which also rasterises canvases where there is no graphics card. */
async function busyMs(session: CDPSession): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN);
}

const nextFrame = (page: Page): Promise<number> => page.evaluate(() => new Promise<number>(requestAnimationFrame));

/** From beside the map's left edge, 600 pixels out and back. */
async function pan(page: Page): Promise<void> {
  const { x = 0, y = 0 } = (await page.locator('.map-surface').boundingBox()) ?? {};
  await page.mouse.move(x + 4, y + 4);
  await page.mouse.down();
  for (let frame = 1; frame <= FRAMES; frame++) {
    await page.mouse.move(x + 4 + 600 * (1 - Math.abs((2 * frame) / FRAMES - 1)), y + 4);
    await nextFrame(page);
  }
  await page.mouse.up();
}

async function play(page: Page): Promise<void> {
  await page.keyboard.press(' ');
  for (let frame = 1; frame <= FRAMES; frame++) await nextFrame(page);
  await page.keyboard.press(' ');
}

/** The mean cost of a frame, in milliseconds, for each view and gesture. */
async function measure(scenario: ScenarioFile): Promise<Map<string, number>> {
  const app = await startApp({ scenario, viewport: VIEWPORT, settings: { mapView: 'alone' } });
  try {
    const { page } = app;
    if (!(await app.settled()).day?.plan) throw new Error('The day has no plan to play');
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const costs = new Map<string, number>();
    for (const [view, keys] of Object.entries({ 'whole airport': ['0'], 'closer in': ['+', '+', '+'] })) {
      for (const [name, gesture] of Object.entries({ pan, play })) {
        await page.getByLabel('Time on the map').fill('11:00');
        for (const key of gesture === pan ? keys : ['Escape']) await page.locator('.map-surface').press(key);
        await page.waitForTimeout(SETTLE_MS);
        const before = await busyMs(session);
        await gesture(page);
        costs.set(`${view}, ${name}`, ((await busyMs(session)) - before) / FRAMES);
      }
    }
    return costs;
  } finally {
    await app.close();
  }
}

await printRatios(USAGE, async (path) => measure(await dayOn(path)));
