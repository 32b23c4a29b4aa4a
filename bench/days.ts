// Plans one day and then ever longer ranges with the built command, and prints how time and memory grow.
// Usage: node bench/days.ts DAY.json...   (consecutive days, such as `apron import --until` writes)
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { summariseDay } from '../src/domain/days/day-summary.ts';
import type { PlannedDay } from '../src/domain/days/shared-stays.ts';
import { decodePlan, decodeScenario } from '../src/exchange/scenario-file.ts';
import { PACKAGE_ROOT } from '../src/main/paths.ts';

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
/** Days differ, so the time of one is the mean of this many, spread over the range. */
const SINGLE_DAYS = 6;
const SMALL_HEAP_MB = 48;

const paths = process.argv.slice(2).sort();
if (paths.length < 2) throw new Error('Name the scenario files of consecutive days.');
const folder = mkdtempSync(join(tmpdir(), 'apron-days-'));

function solve(days: string[], ...nodeFlags: string[]): { seconds: number; megabytes: number } {
  const began = performance.now();
  const line = [
    ...nodeFlags,
    '--import',
    REPORT_MEMORY,
    join(PACKAGE_ROOT, 'bin/apron.js'),
    'solve',
    ...days,
    '--out',
    folder,
  ];
  const { status, stderr } = spawnSync(process.execPath, line, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`apron solve ended with ${status}: ${stderr}`);
  return { seconds: (performance.now() - began) / 1000, megabytes: Number(stderr) / 1024 };
}

function read(path: string): PlannedDay & { objective: number } {
  const scenario = decodeScenario(readFileSync(path), path);
  const plan = decodePlan(readFileSync(join(folder, `${scenario.day.date}.plan.json`)), path);
  return { scenario, plan, planIsCurrent: true, objective: plan.objective ?? 0 };
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

try {
  const sample = paths.filter((_, index) => index % Math.ceil(paths.length / SINGLE_DAYS) === 1);
  const alone = sample.map((path) => ({ ...solve([path]), objective: read(path).objective }));
  const one = sum(alone.map(({ seconds }) => seconds)) / alone.length;
  console.log(`${cpus().length} cores, ${cpus()[0].model}`);
  console.log(`1 day: ${one.toFixed(1)} s, ${Math.max(...alone.map(({ megabytes }) => megabytes)).toFixed(0)} MB`);
  for (const count of new Set([Math.min(7, paths.length), paths.length])) {
    const { seconds, megabytes } = solve(paths.slice(0, count));
    console.log(
      `${count} days: ${seconds.toFixed(1)} s, ${(seconds / one).toFixed(1)} times one day, ${megabytes.toFixed(0)} MB`,
    );
  }
  // Node collects garbage late, so the peak grows even where nothing is kept. A small heap shows what is needed.
  const { megabytes } = solve(paths, `--max-old-space-size=${SMALL_HEAP_MB}`);
  console.log(`${paths.length} days in a heap of ${SMALL_HEAP_MB} MB: ${megabytes.toFixed(0)} MB`);
  const summaries = paths.slice(1).map((path, index) => summariseDay(read(path), read(paths[index])));
  const total = (of: (summary: (typeof summaries)[number]) => number | undefined): number =>
    sum(summaries.map((each) => of(each) ?? 0));
  const extra = sum(sample.map((path) => read(path).objective)) / sum(alone.map(({ objective }) => objective)) - 1;
  console.log(`${total((day) => day.disagreeing)} of ${total((day) => day.fromDayBefore)} shared stays disagree`);
  console.log(`Agreeing costs ${(100 * extra).toFixed(1)}% more than planning a day alone`);
  const regular = total((day) => day.regularity?.onSameStand) / total((day) => day.regularity?.repeated);
  console.log(`${(100 * regular).toFixed(0)}% of repeated movements keep their stand`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
