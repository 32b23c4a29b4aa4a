import { extname, join } from 'node:path';
import { app, type BrowserWindow, dialog, type IpcMainInvokeEvent, ipcMain } from 'electron';
import { CHANNELS } from '../../../domain/contract/channels.ts';
import { incomingFileSchema } from '../../../domain/contract/library-calls.ts';
import { parseWith } from '../../../domain/model/input-error.ts';
import { safeFileName } from '../../files/file-name.ts';
import { writeAtomically } from '../../files/write-atomically.ts';
import { replyWith } from '../../workspace/replies.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { SCREEN_URL } from './screen.ts';

/** Carries the window's calls to the workspace, and its events back. */
export function connect(window: BrowserWindow, workspace: Workspace): void {
  const contents = window.webContents;
  let unsubscribe: (() => void) | undefined;

  function requireOwnPage({ sender, senderFrame }: IpcMainInvokeEvent): void {
    const isOwnPage = sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(SCREEN_URL);
    if (!isOwnPage) throw new Error('Apron answers only its own page.');
  }

  ipcMain.handle(CHANNELS.call, (event, name: unknown, input: unknown) => {
    requireOwnPage(event);
    // Events sent before the page's first call would find nobody listening.
    unsubscribe ??= workspace.subscribe((news) => contents.isDestroyed() || contents.send(CHANNELS.event, news));
    return workspace.call(name, input);
  });
  ipcMain.handle(CHANNELS.saveFile, (event, file: unknown) => {
    requireOwnPage(event);
    return replyWith(() => saveFile(window, file));
  });
  window.on('closed', () => unsubscribe?.());
}

async function saveFile(window: BrowserWindow, file: unknown): Promise<boolean> {
  const { name, base64 } = parseWith(incomingFileSchema, file);
  const suggestion = safeFileName(name);
  const extension = extname(suggestion).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: inDocuments(suggestion),
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (!canceled) writeAtomically(filePath, Buffer.from(base64, 'base64'));
  return !canceled;
}

function inDocuments(fileName: string): string {
  try {
    return join(app.getPath('documents'), fileName);
  } catch {
    // Windows may have no such folder, or refuse access to it. The dialog then chooses where to start.
    return fileName;
  }
}
