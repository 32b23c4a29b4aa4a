import type { CDPSession, Page } from 'playwright-core';
import { type App, startApp } from '../tests/support/app.ts';
import { printRatios } from './ratio-table.ts';

const USAGE = 'Usage: npm run build && npx node bench/timeline.ts SMALL_SCENARIO OTHER_SCENARIO...';
const VIEWPORT = { width: 1920, height: 1080 };
const FRAMES = 40;
/** Keeps the tail of one gesture out of the next one's figure. */
const SETTLE_MS = 600;

interface Point {
  x: number;
  y: number;
}

/** Presses what the gesture needs, and gives its step for each frame. `swing` goes from 0 to 1 and back. */
type Gesture = (page: Page) => Promise<(swing: number, isOutward: boolean) => Promise<void>>;

const GESTURES: Record<string, Gesture> = {
  async pan(page) {
    const { x, y } = await pressOn(page, '.vis-panel.vis-top');
    return (swing) => page.mouse.move(x - 600 * swing, y);
  },
  async zoom(page) {
    await page.mouse.move(VIEWPORT.width / 2, 100);
    await page.keyboard.down('Control');
    return (_, isOutward) => page.mouse.wheel(0, isOutward ? -6 : 6);
  },
  async drag(page) {
    const { x, y } = await pressOn(page, '.vis-item:has([data-task=gate])');
    return (swing) => page.mouse.move(x + 10 + 300 * swing, y + 120 * swing);
  },
};

/** Presses the middle of the first match that is well inside the timeline. */
async function pressOn(page: Page, selector: string): Promise<Point> {
  const point = await page.locator(selector).evaluateAll((elements) =>
    elements
      .map((element) => element.getBoundingClientRect())
      .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))
      .find(({ x }) => x > 600 && x < 1500),
  );
  if (!point) throw new Error(`Nothing to press matches ${selector}`);
  await page.mouse.move(point.x, point.y);
  await page.mouse.down();
  return point;
}

/** Processor time rather than the clock's: it does not round up to the display's rate, or count a busy solver. */
async function busyMs(session: CDPSession): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN);
}

async function timeFrame({ page }: App, session: CDPSession, gesture: Gesture): Promise<number> {
  await page.waitForTimeout(SETTLE_MS);
  const step = await gesture(page);
  const before = await busyMs(session);
  for (let frame = 1; frame <= FRAMES; frame++) {
    await step(1 - Math.abs((2 * frame) / FRAMES - 1), frame <= FRAMES / 2);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  const spent = (await busyMs(session)) - before;
  await page.keyboard.up('Control');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  return spent / FRAMES;
}

/** The mean cost of a frame, in milliseconds, for each view, gesture and state of the solver. */
async function measure(scenario: string): Promise<Map<string, number>> {
  const app = await startApp({ scenario, viewport: VIEWPORT, settings: { timeLimit: 20 } });
  try {
    // Only now, or a first plan that is slow to come would be improved for all this time.
    await app.call('saveSettings', { timeLimit: 600 });
    const dayId = (await app.settled()).day?.id ?? 0;
    const session = await app.page.context().newCDPSession(app.page);
    await session.send('Performance.enable');
    await app.page.locator('[data-task=gate]').first().waitFor();
    const costs = new Map<string, number>();
    for (const view of ['opening view', 'whole day']) {
      if (view === 'whole day') await app.page.keyboard.press('ControlOrMeta+0');
      for (const isSolving of [false, true]) {
        for (const [name, gesture] of Object.entries(GESTURES)) {
          // From scratch each time, since better plans come fastest at the start.
          if (isSolving) await app.call('solve', { dayId, mode: 'fresh' });
          costs.set(`${view}, ${name}${isSolving ? ', solving' : ''}`, await timeFrame(app, session, gesture));
        }
      }
      await app.call('stopSolve', {});
    }
    return costs;
  } finally {
    await app.close();
  }
}

await printRatios(USAGE, measure);
