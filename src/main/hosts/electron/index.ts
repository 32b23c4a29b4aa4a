import { app, dialog } from 'electron';
import { defaultLibraryFile } from '../../paths.ts';
import { Workspace } from '../../workspace/workspace.ts';
import { connect } from './ipc.ts';
import { installMenus } from './menu.ts';
import { lockDown, registerScheme, serveScreen } from './screen.ts';
import { startUtilityProcess } from './utility-child.ts';
import { openWindow } from './window.ts';

async function start(): Promise<void> {
  await app.whenReady();
  serveScreen();
  const workspace = new Workspace({ libraryFile: defaultLibraryFile(), startChild: startUtilityProcess });
  app.on('will-quit', () => workspace.close());
  app.on('window-all-closed', () => app.quit());

  const window = openWindow(workspace);
  connect(window, workspace);
  installMenus(window.webContents);
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
}

if (app.requestSingleInstanceLock()) {
  // No `app.enableSandbox()`: it would remove the `--no-sandbox` that the AppImage needs where user namespaces are
  // blocked. The window asks for the sandbox itself.
  registerScheme();
  app.on('web-contents-created', (_, contents) => lockDown(contents));
  // Not awaited: Electron becomes ready only after this module has finished loading.
  start().catch((error: unknown) => {
    dialog.showErrorBox('Apron could not start', String(error));
    app.exit(1);
  });
} else {
  app.quit();
}
