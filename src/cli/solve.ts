import { existsSync, statSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { METHODS, type Method, type SolveProgress, type SolveRequest } from '../domain/contract/solving.ts';
import { withoutGeometry } from '../domain/map/geometry-apart.ts';
import { InputError } from '../domain/model/input-error.ts';
import { type Allocation, allocationOf, type Plan } from '../domain/plan/plan.ts';
import { encodePlan } from '../exchange/scenario-file.ts';
import { writeAtomically } from '../main/files/write-atomically.ts';
import { createSolver } from '../main/solving/pool.ts';
import { startChild } from './children.ts';
import { readDelays, readPlan, readScenario } from './files.ts';
import { summarise } from './solve-summary.ts';

interface SolveOptions {
  out?: string;
  from?: string;
  resume?: boolean;
  timeLimit: number;
  workLimit?: number;
  seed: number;
  method: Method;
  harden?: boolean;
  delays?: string;
}

const EXIT_CODES: Record<Plan['status'], number> = { optimal: 0, feasible: 0, infeasible: 3, unknown: 4 };
const CLEAR_LINE = '\r\x1b[K';

export function addSolveCommand(program: Command): void {
  program
    .command('solve')
    .description(
      'plan a day, or consecutive days so that they agree, and print a summary; Ctrl+C stops early and keeps the best plan so far',
    )
    .argument('<scenario...>', 'the scenario file, or one for each day')
    .option('--out <plan>', 'write the plan to this file; for several days, to this folder')
    .option('--resume', 'for several days: keep the plans in the folder that are still valid and agree')
    .option('--time-limit <seconds>', 'stop after this long, for each day', positiveNumber, 10)
    .addOption(
      new Option(
        '--work-limit <thousands>',
        'stop after this many thousand search moves instead; the same seed then gives the same plan',
      )
        .argParser(positiveNumber)
        .conflicts('timeLimit'),
    )
    .option('--from <plan>', 'the baseline: start from it, stay near it, and count gate changes against it')
    .option('--harden', 'among plans of the same objective, choose one with few expected stand conflicts')
    .option('--delays <delays>', 'for --harden: how late flights run, from apron delays (default: US domestic flights)')
    .option('--seed <number>', "the search's random seed", wholeNumber, 0)
    .addOption(
      new Option('--method <method>', "disjunctive is the formulation's own model, for small days")
        .choices(METHODS)
        .default('auto'),
    )
    .action((paths: string[], options: SolveOptions) =>
      paths.length > 1 || isFolder(options.out) || options.resume
        ? solveRange(paths, options)
        : solve(paths[0], options),
    );
}

async function solve(path: string, options: SolveOptions): Promise<void> {
  const { out, from, timeLimit, workLimit, seed, method } = options;
  const harden = hardeningOf(options);
  const solver = createSolver(startChild);
  try {
    // The processes start up while the files are read.
    if (method === 'auto' && workLimit === undefined) solver.warmUp();
    const scenario = withoutGeometry(readScenario(path));
    const baseline = from === undefined ? undefined : readBaseline(from);
    const began = performance.now();
    const running = solver.solve({ scenario, baseline, timeLimit, workLimit, seed, method, harden }, showProgress);
    process.on('SIGINT', () => running.stop());
    const { plan, failure, hardening } = await running.outcome;
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    if (failure) console.error(failure);
    console.log(summarise(scenario, plan, baseline, (performance.now() - began) / 1000, hardening));
    if (out !== undefined) writeAtomically(out, encodePlan(plan));
    process.exitCode = EXIT_CODES[plan.status];
  } finally {
    solver.dispose();
  }
}

async function solveRange(paths: string[], flags: SolveOptions): Promise<void> {
  const { out, from, resume = false, timeLimit, workLimit, seed, method } = flags;
  const settings = { timeLimit, workLimit, seed, method, harden: hardeningOf(flags) };
  if (out === undefined) throw InputError.at('--out', 'name the folder for the plans of these days');
  if (from !== undefined) throw InputError.at('--from', 'a baseline is for one day, and a plan file');
  const solver = createSolver(startChild);
  const stopping = new AbortController();
  process.on('SIGINT', () => stopping.abort());
  function print(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    console.log(text);
  }
  try {
    const { solveDays } = await import('./solve-days.ts');
    const options = { ...settings, folder: out, resume, signal: stopping.signal, onProgress: showProgress, print };
    process.exitCode = EXIT_CODES[await solveDays(solver, paths, options)];
  } finally {
    solver.dispose();
  }
}

function hardeningOf({ harden, delays }: SolveOptions): SolveRequest['harden'] {
  if (!harden && delays !== undefined) throw InputError.at('--delays', 'has no effect without --harden');
  return harden ? { delays: readDelays(delays) } : undefined;
}

/** A range may be one day long. */
function isFolder(path: string | undefined): boolean {
  return path !== undefined && (/[\\/]$/.test(path) || (existsSync(path) && statSync(path).isDirectory()));
}

function readBaseline(path: string): Allocation {
  const plan = readPlan(path);
  if (plan.assignments.length === 0) throw InputError.at(path, 'has no assignments, so it cannot be a baseline');
  return allocationOf(plan);
}

function showProgress({ elapsed, objective, bound }: SolveProgress): void {
  if (!process.stderr.isTTY) return;
  const state = objective === undefined ? 'looking for a first plan' : `cost ${objective}`;
  process.stderr.write(`${CLEAR_LINE}${elapsed.toFixed(1)} s  ${state}  bound ${bound}`);
}

function positiveNumber(text: string): number {
  const value = Number(text);
  if (!(value > 0 && Number.isFinite(value))) throw new InvalidArgumentError('It must be a number above 0.');
  return value;
}

export function wholeNumber(text: string): number {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}
