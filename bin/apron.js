#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// SQLite's binding crashes on Node 20, so an older Node hands over to the one that npm installed with Apron.
const NODE_MAJOR = 24;
const cli = new URL('../out/main/cli.js', import.meta.url);

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function packagedNode() {
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  return join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
}

function relaunch() {
  const node = packagedNode();
  if (!existsSync(node)) fail(`Apron needs Node ${NODE_MAJOR}. Install it, or run "npm rebuild node".`);
  const child = spawn(node, process.argv.slice(1), { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

async function run() {
  if (process.channel) {
    // The launcher could not pass on being killed outright, but its channel closes.
    process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
    process.channel.unref();
  }
  await import(cli.href);
}

if (!existsSync(cli)) fail('Apron is not built yet. Run "npm run build" first.');
if (Number.parseInt(process.versions.node, 10) < NODE_MAJOR) relaunch();
else await run();
