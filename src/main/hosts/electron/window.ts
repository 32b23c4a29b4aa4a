import { BrowserWindow, screen } from 'electron';
import { ICON_FILE, PRELOAD_SCRIPT } from '../../paths.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { SCREEN_URL } from './screen.ts';

const FIRST_WINDOW = { width: 1440, height: 900, isMaximized: false };

export function openWindow(workspace: Workspace): BrowserWindow {
  const { width, height, isMaximized } = workspace.window ?? FIRST_WINDOW;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Apron',
    icon: ICON_FILE,
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    minWidth: 960,
    minHeight: 600,
    show: false,
    webPreferences: {
      preload: PRELOAD_SCRIPT,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    workspace.rememberWindow({ width, height, isMaximized: window.isMaximized() });
  });
  // All the work is in the library, so a crashed page only needs loading again.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') setTimeout(() => window.isDestroyed() || window.reload(), 1000);
  });
  const show = (): void => {
    if (window.isDestroyed()) return;
    if (isMaximized) window.maximize();
    window.show();
  };
  void window.loadURL(SCREEN_URL).catch(console.error).then(show);
  return window;
}
