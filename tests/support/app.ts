import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { _electron, type Page } from 'playwright-core';
import type { Bridge, CallInput, CallName, CallOutput } from '../../src/domain/contract/index.ts';
import type { Settings, Snapshot } from '../../src/domain/contract/state.ts';
import type { ScenarioFile } from '../../src/domain/model/scenario.ts';
import { PACKAGE_ROOT } from '../../src/main/paths.ts';
import { launchBrowser } from './browser.ts';
import { asFile, createEmptyLibrary } from './libraries.ts';
import { type Server, startServer, unwrap } from './server.ts';

const PATIENCE_MS = 60_000;

export interface AppOptions {
  /** Starts as a first launch does, with the sample day. Otherwise the library is empty. */
  firstLaunch?: boolean;
  /** An existing library to open instead. */
  libraryFile?: string;
  /** A scenario, or the path of one, to open and solve before the page loads. */
  scenario?: ScenarioFile | string;
  settings?: Partial<Settings>;
  viewport?: { width: number; height: number };
  colorScheme?: 'light' | 'dark';
}

export interface SavedFile {
  name: string;
  bytes: Buffer;
}

interface Host {
  page: Page;
  call: Server['call'];
  /** Loads the screen afresh. */
  show(): Promise<unknown>;
  saved(action: () => Promise<unknown>): Promise<SavedFile>;
  stop(): Promise<void>;
}

/** The built app on a temporary library: on Electron where it can start, else `apron serve` and a browser. */
export class App {
  readonly folder = mkdtempSync(join(tmpdir(), 'apron-'));
  readonly libraryFile: string;
  /** Uncaught exceptions, console errors and requests that left the app, over all its runs. */
  readonly errors: string[] = [];
  private readonly options: AppOptions;
  private host!: Host;

  constructor(options: AppOptions) {
    this.options = options;
    this.libraryFile = options.libraryFile ?? join(this.folder, 'library.sqlite');
  }

  /** A new one after each restart. */
  get page(): Page {
    return this.host.page;
  }

  /** Calls the workspace past the screen, to set a scene or check what is saved. Throws on a failure. */
  async call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>> {
    return unwrap(await this.host.call(name, input));
  }

  /** Waits until no solve runs and the condition holds. */
  async settled(condition: (snapshot: Snapshot) => unknown = () => true): Promise<Snapshot> {
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause(100)) {
      const snapshot = await this.call('snapshot', {});
      if (snapshot.solving === null && condition(snapshot)) return snapshot;
    }
    throw new Error(`The app never settled on ${condition}`);
  }

  /** The file that the action makes the app save. */
  saved(action: () => Promise<unknown>): Promise<SavedFile> {
    return this.host.saved(action);
  }

  async start(): Promise<void> {
    const { firstLaunch, libraryFile, scenario, settings } = this.options;
    if (!firstLaunch && !libraryFile) createEmptyLibrary(this.libraryFile);
    await this.launch();
    if (settings) await this.call('saveSettings', settings);
    if (scenario) {
      const file = asFile(typeof scenario === 'string' ? readFileSync(scenario, 'utf8') : scenario);
      const { day } = await this.call('openScenarioFile', { file });
      await this.call('solve', { dayId: day?.id ?? 0, mode: 'quick' });
      await this.settled();
    }
    await this.host.show();
  }

  async restart(): Promise<Page> {
    await this.host.stop();
    await this.launch();
    await this.host.show();
    return this.page;
  }

  async close(): Promise<void> {
    await this.host?.stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  private async launch(): Promise<void> {
    const { viewport = { width: 1366, height: 768 }, colorScheme = 'light' } = this.options;
    this.host = await (usesElectron() ? onElectron(this.libraryFile, this.folder) : inBrowser(this.libraryFile));
    const { page } = this;
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('request', (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|apron:|blob:|data:)/.test(request.url()))
        this.errors.push(`Requested ${request.url()}`);
    });
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
  }
}

export async function startApp(options: AppOptions = {}): Promise<App> {
  const app = new App(options);
  await app.start().catch(async (error: unknown) => {
    await app.close();
    throw error;
  });
  return app;
}

/** APRON_HOST, `electron` or `browser`, overrides the choice. */
function usesElectron(): boolean {
  const { APRON_HOST, DISPLAY } = process.env;
  const hasBinary = existsSync(join(PACKAGE_ROOT, 'node_modules', 'electron', 'path.txt'));
  return APRON_HOST ? APRON_HOST === 'electron' : hasBinary && (process.platform !== 'linux' || Boolean(DISPLAY));
}

async function inBrowser(libraryFile: string): Promise<Host> {
  const server = await startServer(libraryFile);
  const browser = await launchBrowser().catch(async (error: unknown) => {
    await server.stop();
    throw error;
  });
  const page = await (await browser.newContext()).newPage();
  return {
    page,
    call: server.call,
    show: () => page.goto(server.address),
    async saved(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    stop: () => browser.close().finally(() => server.stop()),
  };
}

async function onElectron(libraryFile: string, folder: string): Promise<Host> {
  const electron = await _electron.launch({
    args: [PACKAGE_ROOT, `--user-data-dir=${join(folder, 'electron')}`],
    env: { ...process.env, APRON_LIBRARY: libraryFile },
  });
  const page = await electron.firstWindow();
  await page.waitForURL('apron://app/');
  return {
    page,
    call: (name, input) =>
      page.evaluate(({ name, input }) => (window as unknown as { apron: Bridge }).apron.call(name, input as never), {
        name,
        input,
      }) as never,
    show: () => page.reload(),
    async saved(action) {
      // Playwright cannot press a native dialog's button, so the dialog answers by itself.
      const chosen = electron.evaluate(
        ({ dialog }, folder) =>
          new Promise<string>((resolve) => {
            dialog.showSaveDialog = (async (_: unknown, { defaultPath }: { defaultPath: string }) => {
              const filePath = `${folder}/${defaultPath.split(/[\\/]/).pop()}`;
              setTimeout(resolve, 0, filePath);
              return { canceled: false, filePath };
            }) as typeof dialog.showSaveDialog;
          }),
        folder,
      );
      const [path] = await Promise.all([chosen, action()]);
      return { name: basename(path), bytes: readFileSync(path) };
    },
    stop: () => electron.close(),
  };
}
