import type { Locator, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { type App, type AppOptions, startApp } from './app.ts';

export interface Point {
  x: number;
  y: number;
}

/** The app for one test, which fails if the page logged an error or asked for anything outside the app. */
export async function openDesk(options: AppOptions = {}): Promise<App> {
  const app = await startApp(options);
  onTestFinished(async () => {
    await app.close();
    if (app.errors.length > 0) throw new Error(app.errors.join('\n'));
  });
  return app;
}

export function turnOf(page: Page, flight: string, gate?: string): Locator {
  const on = gate === undefined ? '' : `[data-on=${JSON.stringify(gate)}]`;
  return page.locator(`.vis-item:has([data-task=gate][data-flight=${JSON.stringify(flight)}]${on})`);
}

/** A part of a towed stay: 0 is its arrival. */
export function partOf(page: Page, flight: string, part: number, gate?: string): Locator {
  return turnOf(page, flight, gate).filter({ has: page.locator(`[data-part="${part}"]`) });
}

export function rowOf(page: Page, resource: string): Locator {
  return page.locator(`[data-resource=${JSON.stringify(resource)}]`);
}

/** Once it has stood still for two frames, since the timeline draws a frame after the state changes. */
export async function middleOf(locator: Locator): Promise<Point> {
  const measure = (element: Element): Promise<Point> =>
    new Promise((resolve) =>
      requestAnimationFrame(() =>
        requestAnimationFrame(() => {
          const { x, y, width, height } = element.getBoundingClientRect();
          resolve({ x: x + width / 2, y: y + height / 2 });
        }),
      ),
    );
  for (let last: Point | undefined; ; ) {
    const point = await locator.evaluate(measure);
    if (point.y > 0 && point.x === last?.x && point.y === last.y) return point;
    last = point;
  }
}

/** Presses at one point and moves to the other, and does not let go. */
export async function hold(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
}

export async function dragTurn(page: Page, flight: string, { to = '', across = 0, release = true }): Promise<void> {
  const from = await middleOf(turnOf(page, flight));
  const { y } = to ? await middleOf(rowOf(page, to)) : from;
  await hold(page, from, { x: from.x + across, y });
  if (release) await page.mouse.up();
}

/** Chooses from the menu that a button opens. */
export async function choose(page: Page, button: string | RegExp, item: string | RegExp): Promise<void> {
  await page.getByRole('button', { name: button, exact: true }).first().click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
}

export async function chooseOn(bar: Locator, item: string | RegExp): Promise<void> {
  const page = bar.page();
  const { x, y } = await middleOf(bar);
  await page.mouse.click(x, y, { button: 'right' });
  await page.getByRole('menuitem', { name: item }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
}

/** Drags straight up or down to a row, and lets go. */
export async function dragTo(bar: Locator, resource: string): Promise<void> {
  const page = bar.page();
  const from = await middleOf(bar);
  await hold(page, from, { x: from.x, y: (await middleOf(rowOf(page, resource))).y });
  await page.mouse.up();
}

export function statusIs(page: Page, status: string | RegExp): Promise<void> {
  return page.locator('.plan-status strong', { hasText: status }).waitFor();
}

export async function findFlight(page: Page, query: string): Promise<void> {
  await page.getByRole('combobox', { name: 'Find flight' }).fill(query);
  await page.keyboard.press('Enter');
  await page.getByRole('complementary', { name: 'Inspector' }).waitFor();
}
