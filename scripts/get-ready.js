// Makes a clone ready to run, on any Node from 20: installs what is missing, and builds what is out of date.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const wanted = Object.entries(packagesIn('package-lock.json')).filter(([path, { optional }]) => path && !optional);
  return wanted.every(([path, { version }]) => installed[path]?.version === version);
}

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

function isBuilt() {
  const sources = ['src', 'electron.vite.config.ts', 'package.json'];
  return ['out/main', 'out/preload', 'out/renderer', 'out/schemas'].every(
    (part) => changedAt(part) >= Math.max(...sources.map(changedAt)),
  );
}

/** `npm ci` begins by deleting node_modules, and Windows cannot delete the packaged Node while it runs this script. */
function installCommand() {
  const isPackagedNode = process.execPath.toLowerCase().startsWith(resolve('node_modules').toLowerCase());
  return process.platform === 'win32' && isPackagedNode ? 'npm install --no-save' : 'npm ci';
}

function run(command) {
  // A global install from git runs this script too, in a clone that needs packages of its own.
  const env = { ...process.env, npm_config_global: 'false' };
  // All to standard error, since `npm pack --json` prints its answer on the other.
  const { status } = spawnSync(command, { shell: true, env, stdio: ['inherit', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// Only `node` needs its install script. An older npm would also run node-gyp, which needs Python, for better-sqlite3.
if (!isInstalled()) run(`${installCommand()} --include=dev --ignore-scripts --loglevel=error`);
if (!existsSync('node_modules/node/bin/node')) run('npm rebuild node');
if (!isBuilt()) run('npm run --silent build');
