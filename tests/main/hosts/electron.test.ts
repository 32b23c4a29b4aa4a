import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { CHANNELS } from '../../../src/domain/contract/channels.ts';
import { COMMANDS } from '../../../src/domain/contract/commands.ts';
import type { Bridge, WorkspaceEvent } from '../../../src/domain/contract/index.ts';
import { PACKAGE_ROOT } from '../../../src/main/paths.ts';
import { asFile, createEmptyLibrary } from '../../support/libraries.ts';
import { unwrap } from '../../support/server.ts';
import { Planner } from '../../support/workspace.ts';

const STAND_IN = join(PACKAGE_ROOT, 'tests/support/electron/stand-in.ts');
// Node's own loader, not the test runner's, so that the build runs as it is shipped.
const load = createRequire(import.meta.url);
const { app, seen }: typeof import('../../support/electron/stand-in.ts') = load(STAND_IN);

const folder = mkdtempSync(join(tmpdir(), 'apron-'));
const libraryFile = join(folder, 'library.sqlite');
const events: WorkspaceEvent[] = [];
let window: (typeof seen.windows)[number];
let bridge: Bridge;

beforeAll(async () => {
  createEmptyLibrary(libraryFile);
  vi.stubEnv('APRON_LIBRARY', libraryFile);
  const hooks = registerHooks({
    resolve: (name, context, next) => next(name === 'electron' ? pathToFileURL(STAND_IN).href : name, context),
  });
  load(join(PACKAGE_ROOT, manifest.main));
  hooks.deregister();
  window = await vi.waitUntil(() => seen.windows[0], 60_000);
  bridge = window.page.apron as Bridge;
  bridge.subscribe((event) => events.push(event));
  await bridge.call('saveSettings', { timeLimit: 100 });
});

afterAll(() => {
  app.quit();
  rmSync(folder, { recursive: true, force: true });
});

describe('the built desktop app, on a stand-in for Electron', () => {
  it("has a stand-in that fits Electron's types", () => {
    const tsc = join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc');
    expect(spawnSync(process.execPath, [tsc, '--project', join(STAND_IN, '..')], { encoding: 'utf8' })).toMatchObject({
      stdout: '',
      status: 0,
    });
  });

  it('opens one isolated, sandboxed window that fits the display', () => {
    expect(window.isShown).toBe(true);
    expect(window.options).toMatchObject({
      width: 1366,
      height: 900,
      webPreferences: { contextIsolation: true, sandbox: true, nodeIntegration: false },
    });
    expect(Object.keys(bridge).sort()).toEqual(['call', 'host', 'saveFile', 'subscribe']);
  });

  it('solves a sample in utility processes, and streams it to the page through the preload', async () => {
    unwrap(await bridge.call('openSample', { id: 'case-3' }));
    await expect.poll(() => events.at(-1), { timeout: 110_000 }).toMatchObject({ kind: 'solved', status: 'optimal' });
    expect(unwrap(await bridge.call('snapshot', {})).day?.plan?.objective).toBe(1860);
    expect(events.some(({ kind }) => kind === 'progress')).toBe(true);
    expect(seen.helpers).not.toEqual([]);
  });

  it('reports a crashed solver once, though Electron reports it twice', async () => {
    events.length = 0;
    unwrap(await bridge.call('openSample', { id: 'generated-day' }));
    await expect.poll(() => events.some((event) => event.kind === 'progress' && event.progress.assignments)).toBe(true);
    for (const { child } of seen.helpers) child.kill('SIGKILL');
    await expect.poll(() => events.slice(-2).map(({ kind }) => kind)).toEqual(['solved', 'error']);
    expect(unwrap(await bridge.call('snapshot', {})).day?.planIsCurrent).toBe(true);
  });

  it('serves the screen from its own scheme under a strict policy, and no other file', async () => {
    const get = async (url: string) => (await seen.protocols.get('apron')?.(new Request(url))) as Response;
    const page = await get(window.url);
    expect(seen.schemes).toMatchObject([{ scheme: 'apron', privileges: { standard: true } }]);
    expect(page.headers.get('Content-Security-Policy')).toMatch(/default-src 'none'; script-src 'self';/);
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text()) ?? [];
    expect((await get(new URL(script, window.url).href)).headers.get('Content-Type')).toContain('text/javascript');
    for (const url of ['apron://app/../main/index.js', 'apron://app/..%2fmain/index.js', 'apron://other/']) {
      expect((await get(url)).status).toBe(404);
    }
  });

  it('allows no navigation, new window, request, permission or dictionary', () => {
    const answer = vi.fn();
    window.webContents.emit('will-navigate', { url: 'https://site.invalid/', preventDefault: () => answer('stopped') });
    answer(window.webContents.onWindowOpen?.({} as never));
    for (const url of ['https://site.invalid/', 'file:///notes.txt', window.url])
      Reflect.apply(seen.onRequest as never, null, [{ url }, answer]);
    seen.onPermission?.(window.webContents as never, 'media', answer, {} as never);
    expect(answer.mock.calls.flat()).toEqual([
      'stopped',
      { action: 'deny' },
      { cancel: true },
      { cancel: true },
      { cancel: false },
      false,
    ]);
    expect(seen.checksSpelling).toBe(false);
  });

  it('refuses a message from any other page', async () => {
    for (const channel of [CHANNELS.call, CHANNELS.saveFile]) {
      await expect(window.invoke('https://site.invalid/', channel, 'snapshot', {})).rejects.toThrow(
        'only its own page',
      );
    }
  });

  it('saves a file only where the planner says', async () => {
    const file = asFile('content', '../../Monday: late.json');
    expect(await bridge.saveFile(file)).toEqual({ ok: true, value: false });
    expect(seen.saveDialogs[0].defaultPath).toBe(join(tmpdir(), 'Monday- late.json'));

    seen.saveAnswer = { canceled: false, filePath: join(folder, 'chosen.json') };
    expect(await bridge.saveFile(file)).toEqual({ ok: true, value: true });
    expect(readFileSync(seen.saveAnswer.filePath, 'utf8')).toBe('content');

    seen.saveAnswer = { canceled: false, filePath: join(folder, 'gone', 'chosen.json') };
    expect(await bridge.saveFile(file)).toMatchObject({ ok: false, kind: 'write' });
  });

  it('offers to save a file on a machine with no Documents folder', async () => {
    Object.assign(seen, { hasDocumentsFolder: false, saveAnswer: { canceled: true, filePath: '' } });
    expect(await bridge.saveFile(asFile('content', 'Monday.json'))).toEqual({ ok: true, value: false });
    expect(seen.saveDialogs.at(-1)?.defaultPath).toBe('Monday.json');
  });

  it('has every command in its menus, chosen by mouse or by keyboard, and leaves the shortcuts to the page', () => {
    const items = seen.menu
      .flatMap(({ submenu = [] }) => submenu as Electron.MenuItemConstructorOptions[])
      .filter(({ click }) => click);
    const choose = (label: string, triggeredByAccelerator: boolean) =>
      items.find((item) => item.label === label)?.click?.({} as never, undefined, { triggeredByAccelerator });
    expect(items.map(({ label }) => label).sort()).toEqual(
      Object.values(COMMANDS)
        .map(({ label }) => label)
        .sort(),
    );
    expect(items.filter(({ registerAccelerator }) => registerAccelerator !== false)).toEqual([]);

    events.length = 0;
    for (const byKey of [false, true]) for (const { label } of [COMMANDS.solve, COMMANDS.undo]) choose(label, byKey);
    expect(events).toEqual(['solve', 'undo', 'solve', 'undo'].map((command) => ({ kind: 'command', command })));
  });

  it('comes to the front on a second launch', () => {
    app.emit('second-instance');
    expect(window.hasFocus).toBe(true);
  });

  it("ends its helpers when the window closes, even those not yet started, and remembers the window's size", async () => {
    await bridge.call('openSample', { id: 'case-6' });
    window.close();
    await expect.poll(() => seen.helpers.filter(({ child }) => child.signalCode === null)).toEqual([]);
    expect(new Planner(libraryFile).workspace.window).toEqual({ width: 1111, height: 777, isMaximized: true });
  });
});
