import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '../main/paths.ts';
import { downloadObstacle, type Obstacle, startObstacle } from './electron-obstacles.ts';
import { serve } from './serve.ts';

const DOWNLOAD_LIMIT_MS = 5 * 60_000;
/** A failure this soon means that Electron could not start, not that the app went wrong. */
const START_UP_MS = 15_000;

/** Opens the desktop app or, where Electron cannot start, serves the same app to a browser. */
export async function openDesktop(): Promise<void> {
  const obstacle = await runElectron();
  if (!obstacle) return;
  console.log(`Electron cannot start (${obstacle.cause}), so open Apron in a browser instead.`);
  if (obstacle.remedy) console.log(obstacle.remedy);
  await serve({});
}

/** Resolves when the app has been closed, or with the reason why it did not open. */
async function runElectron(): Promise<Obstacle | undefined> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return { cause: 'there is no display' };
  const binary = await electronBinary();
  if (typeof binary !== 'string') return binary;

  // Editors' terminals set this variable, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const electron = spawn(binary, [PACKAGE_ROOT], { env, stdio: ['ignore', 'inherit', 'pipe'] });
  const startedAt = Date.now();
  let complaints = '';
  electron.stderr.on('data', (text) => {
    complaints = `${complaints}${text}`.slice(-4000);
  });
  const quit = (): boolean => electron.kill();
  process.on('SIGINT', quit).on('SIGTERM', quit);
  const [code] = await once(electron, 'close').catch(() => [1]);
  process.off('SIGINT', quit).off('SIGTERM', quit);

  if (code === 0 || electron.killed) return undefined;
  if (Date.now() - startedAt < START_UP_MS) return startObstacle(complaints);
  console.error(complaints);
  process.exitCode = code ?? 1;
  return undefined;
}

/** Electron's package fetches its binary when first asked for it. Asked from another process, it cannot hang this one. */
async function electronBinary(): Promise<string | Obstacle> {
  const notice = setTimeout(() => console.log('Downloading Electron, this once…'), 3000);
  try {
    const options = { cwd: PACKAGE_ROOT, timeout: DOWNLOAD_LIMIT_MS };
    const { stdout } = await promisify(execFile)(process.execPath, ['--print', 'require("electron")'], options);
    return stdout.trim().split('\n').slice(-1).find(existsSync) ?? downloadObstacle('', PACKAGE_ROOT);
  } catch (error) {
    // The message of a failed command includes its standard error.
    return downloadObstacle(String(error), PACKAGE_ROOT);
  } finally {
    clearTimeout(notice);
  }
}
