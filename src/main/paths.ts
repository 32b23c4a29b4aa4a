import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ChildEntry } from './processes/child.ts';

/** Two folders up, both from this source file and from its bundle in out/main. */
export const PACKAGE_ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
export const RENDERER_FOLDER = join(PACKAGE_ROOT, 'out', 'renderer');
export const PRELOAD_SCRIPT = join(PACKAGE_ROOT, 'out', 'preload', 'index.cjs');
export const SAMPLES_FOLDER = join(PACKAGE_ROOT, 'resources', 'samples');
export const ICON_FILE = join(PACKAGE_ROOT, 'resources', 'icon.png');

export function childScript(entry: ChildEntry): string {
  return join(PACKAGE_ROOT, 'out', 'main', `${entry}-entry.js`);
}

/** The same file for the desktop app and for `apron serve`. */
export function defaultLibraryFile(): string {
  return process.env.APRON_LIBRARY || join(applicationDataFolder(), 'Apron', 'library.sqlite');
}

function applicationDataFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}
