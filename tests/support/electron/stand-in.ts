// The parts of Electron that Apron uses, typed by electron.d.ts, and strict where its documentation says Electron is.
import assert from 'node:assert/strict';
import { type ChildProcess, fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { runInNewContext } from 'node:vm';
import type {} from 'electron';

type Listener<Method extends (...args: never[]) => unknown, Position extends number> = NonNullable<
  Parameters<Method>[Position]
>;

/** What the app has told Electron, and how the planner answers it. */
export const seen = {
  isReady: false,
  hasDocumentsFolder: true,
  hasQuit: false,
  schemes: [] as Electron.CustomScheme[],
  protocols: new Map<string, Listener<Electron.Protocol['handle'], 1>>(),
  channels: new Map<string, Listener<Electron.IpcMain['handle'], 1>>(),
  windows: [] as BrowserWindow[],
  helpers: [] as UtilityProcess[],
  menu: [] as Electron.MenuItemConstructorOptions[],
  onRequest: undefined as Listener<Electron.WebRequest['onBeforeRequest'], 0> | undefined,
  onPermission: undefined as Listener<Electron.Session['setPermissionRequestHandler'], 0> | undefined,
  checksSpelling: true,
  saveDialogs: [] as Electron.SaveDialogOptions[],
  saveAnswer: { canceled: true, filePath: '' } as Electron.SaveDialogReturnValue,
};

const needsReady = (what: string): void => assert(seen.isReady, `${what} needs the app to be ready`);
const beforeReady = (what: string): void => assert(!seen.isReady, `${what} must come before the app is ready`);

export const app = Object.assign(new EventEmitter(), {
  async whenReady() {
    await new Promise((resolve) => setImmediate(resolve));
    seen.isReady = true;
  },
  requestSingleInstanceLock: () => true,
  getVersion: () => '1.0.0',
  setAboutPanelOptions() {},
  getPath: () => (seen.hasDocumentsFolder ? tmpdir() : assert.fail("Failed to get 'documents' path")),
  quit(): void {
    app.emit('will-quit');
    seen.hasQuit = true;
  },
} satisfies Partial<Electron.App>);

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    beforeReady('registerSchemesAsPrivileged');
    seen.schemes = schemes;
  },
  handle(scheme, handler) {
    needsReady('protocol.handle');
    seen.protocols.set(scheme, handler);
  },
} satisfies Partial<Electron.Protocol>;

export const session = {
  get defaultSession() {
    needsReady('The default session');
    const settings = {
      setPermissionRequestHandler: (handler) => Object.assign(seen, { onPermission: handler }),
      setPermissionCheckHandler() {},
      setSpellCheckerLanguages() {},
      setSpellCheckerEnabled: (checksSpelling) => Object.assign(seen, { checksSpelling }),
    } satisfies Partial<Electron.Session>;
    return {
      ...settings,
      webRequest: { onBeforeRequest: (onRequest: typeof seen.onRequest) => Object.assign(seen, { onRequest }) },
    };
  },
};

export const screen = {
  getPrimaryDisplay(): Pick<Electron.Display, 'workAreaSize'> {
    needsReady('screen');
    return { workAreaSize: { width: 1366, height: 1000 } };
  },
};

export const ipcMain = {
  handle(channel, listener) {
    assert(!seen.channels.has(channel), 'A channel takes one handler');
    seen.channels.set(channel, listener);
  },
} satisfies Partial<Electron.IpcMain>;

export const dialog = {
  showErrorBox: ((title, content) => assert.fail(`${title}: ${content}`)) satisfies Electron.Dialog['showErrorBox'],
  async showSaveDialog(_: BrowserWindow, options: Electron.SaveDialogOptions): Promise<Electron.SaveDialogReturnValue> {
    seen.saveDialogs.push(options);
    return seen.saveAnswer;
  },
};

export const Menu = {
  buildFromTemplate: (template: Electron.MenuItemConstructorOptions[]) => template,
  setApplicationMenu: (menu: Electron.MenuItemConstructorOptions[]) => Object.assign(seen, { menu }),
};

class UtilityProcess extends EventEmitter implements Pick<Electron.UtilityProcess, 'pid' | 'postMessage'> {
  pid: number | undefined;
  readonly child: ChildProcess;

  constructor(modulePath: string) {
    super();
    const execArgv = ['--import', import.meta.resolve('./parent-port.ts')];
    this.child = fork(modulePath, { serialization: 'advanced', execArgv });
    this.child.on('message', (message) => this.emit('message', message));
    this.child.on('spawn', () => {
      this.pid = this.child.pid;
      this.emit('spawn');
    });
    this.child.on('exit', () => {
      this.pid = undefined;
      // Electron has been seen to report a crash twice, and with code 0.
      for (const code of [0, 0]) this.emit('exit', code);
    });
  }

  postMessage(message: object): void {
    this.child.send(message, () => {});
  }
}

export const utilityProcess = {
  fork(...[modulePath]: Parameters<typeof Electron.utilityProcess.fork>): UtilityProcess {
    needsReady('utilityProcess.fork');
    const helper = new UtilityProcess(modulePath);
    seen.helpers.push(helper);
    return helper;
  },
};

class WebContents
  extends EventEmitter
  implements Pick<Electron.WebContents, 'send' | 'isDestroyed' | 'setWindowOpenHandler'>
{
  onWindowOpen: Listener<Electron.WebContents['setWindowOpenHandler'], 0> | undefined;
  readonly toPage = new EventEmitter();

  send(channel: string, ...args: unknown[]): void {
    this.toPage.emit(channel, { sender: 'ipcRenderer' }, ...structuredClone(args));
  }

  isDestroyed(): boolean {
    return seen.hasQuit;
  }

  setWindowOpenHandler(handler: NonNullable<WebContents['onWindowOpen']>): void {
    this.onWindowOpen = handler;
  }
}

type WindowMethods =
  'loadURL' | 'getNormalBounds' | 'isMaximized' | 'isDestroyed' | 'isMinimized' | 'show' | 'focus' | 'close';

export class BrowserWindow extends EventEmitter implements Pick<Electron.BrowserWindow, WindowMethods> {
  readonly options: Electron.BrowserWindowConstructorOptions;
  readonly webContents = new WebContents();
  /** What the preload has given the page. */
  readonly page: Record<string, unknown> = {};
  url = '';
  isShown = false;
  hasFocus = false;

  constructor(options: Electron.BrowserWindowConstructorOptions) {
    super();
    needsReady('BrowserWindow');
    this.options = options;
    seen.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  /** Runs the preload as a sandbox does: a plain script that can require nothing but `electron`. */
  async loadURL(url: string): Promise<void> {
    this.url = url;
    const { toPage } = this.webContents;
    const electron = {
      contextBridge: {
        exposeInMainWorld: (name, api) => Object.assign(this.page, { [name]: api }),
      } satisfies Partial<Electron.ContextBridge>,
      ipcRenderer: { invoke: this.invoke.bind(this, url), on: toPage.on.bind(toPage), off: toPage.off.bind(toPage) },
    };
    const require = (name: string) => (name === 'electron' ? electron : assert.fail(`A sandbox has no ${name}`));
    runInNewContext(readFileSync(this.options.webPreferences?.preload ?? '', 'utf8'), { require });
  }

  async invoke(url: string, channel: string, ...args: unknown[]): Promise<unknown> {
    const event = { sender: this.webContents, senderFrame: { url, parent: null } };
    return structuredClone(await seen.channels.get(channel)?.(event as never, ...structuredClone(args)));
  }

  getNormalBounds = (): Electron.Rectangle => ({ x: 0, y: 0, width: 1111, height: 777 });
  isMaximized = (): boolean => true;
  isMinimized = (): boolean => false;
  isDestroyed = (): boolean => seen.hasQuit;

  show(): void {
    this.isShown = true;
  }

  focus(): void {
    this.hasFocus = true;
  }

  close(): void {
    this.emit('close');
    this.emit('closed');
    app.emit('window-all-closed');
  }
}
