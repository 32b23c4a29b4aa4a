// Installs Apron outside the checkout, as a user would, then uses it from there: commands, package and app.
// Usage: node scripts/try-install.js tarball|git
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const checkout = new URL('..', import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'apron-install-'));
const apron = join(folder, 'node_modules', '.bin', 'apron');

function run(command, cwd = folder) {
  console.log(`$ ${command}`);
  execSync(command, { cwd, stdio: 'inherit' });
}

function packTarball() {
  run(`npm pack --silent --pack-destination "${folder}"`, fileURLToPath(checkout));
  return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

/** On this script's own Node. TypeScript checks the same file against the installed types. */
function checkProgram(sample) {
  const program = `
    import { check, parseScenario, solve } from 'apron';
    import schema from 'apron/scenario.schema.json' with { type: 'json' };
    const scenario = parseScenario(${readFileSync(join(folder, sample), 'utf8')});
    const plan = await solve(scenario, { timeLimit: 60, onProgress: ({ bound }) => bound.toFixed() });
    // @ts-expect-error The types are real, so they know that a flight has no such field.
    scenario.day.flights[0].colour;
    if (plan.status !== 'optimal' || check(scenario, plan).faults.length > 0 || !schema.title) throw new Error('Wrong');`;
  writeFileSync(join(folder, 'program.mjs'), program);
  run(`"${process.execPath}" --no-warnings program.mjs`);
  const tsc = fileURLToPath(new URL('node_modules/typescript/bin/tsc', checkout));
  run(`"${process.execPath}" "${tsc}" --checkJs --noEmit --strict --module nodenext --resolveJsonModule program.mjs`);
}

async function checkServing(output) {
  const { value: line } = await createInterface(output)[Symbol.asyncIterator]().next();
  const [, origin, token] = /(http:\S+)\/#token=(\S+)/.exec(line);
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(origin)).text());
  assert.equal((await fetch(new URL(script, origin))).status, 200);

  const request = { method: 'POST', headers: { Authorization: `Bearer ${token}` }, body: '{}' };
  const snapshot = async () => (await (await fetch(`${origin}/api/snapshot`, request)).json()).value;
  while ((await snapshot()).solving !== null) await pause(250);
  assert.ok((await snapshot()).day.planIsCurrent, 'the first launch shows a solved day');
}

try {
  const source = process.argv[2] === 'git' ? `git+${checkout}` : packTarball();
  writeFileSync(join(folder, 'package.json'), '{}');
  run(`npm install --loglevel=error "${source}"`);
  const sample = 'node_modules/apron/resources/samples/case-3.json';
  run(`"${apron}" solve ${sample} --out plan.json`);
  run(`"${apron}" check ${sample} plan.json`);
  run(`"${apron}" export ${sample} plan.json --out plan.xlsx`);
  checkProgram(sample);
  run(`node --print "require.resolve('electron', { paths: ['node_modules/apron'] })"`);

  const server = spawn(apron, ['serve', '--library', 'library.sqlite'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  await checkServing(server.stdout).finally(() => server.kill());
  await exited;
  console.log('The installed Apron solves, checks, exports, answers a program and serves.');
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
