// Makes a clone ready to run, on any Node from 20: installs what is missing, and builds what is out of date.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

function refresh(product, sources, command) {
  if (changedAt(product) >= Math.max(...sources.map(changedAt))) return;
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const INSTALLED = 'node_modules/.package-lock.json';
refresh(INSTALLED, ['package-lock.json'], 'npm ci --include=dev');
// The screen is built last, so its page dates a whole build.
refresh('out/renderer/index.html', ['src', 'electron.vite.config.ts', 'package.json'], 'npm run --silent build');
