import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { METHODS } from '../../src/domain/contract/solving.ts';
import { INSTALL_PEER, isPeerInstalled, Peer } from '../peer/index.ts';
import type { RandomDay } from '../random-days/plain.ts';
import { builtSolver } from '../solver/measure.ts';
import { soakDay } from './days.ts';
import { type Answer, disagreements } from './disagreements.ts';

const SECONDS = 2;
const PEER = 'CP-SAT';
const STATUSES = ['optimal', 'feasible', 'infeasible', 'unknown'];
const FOLDER = join(tmpdir(), 'apron-soak');

/** Solves seeded days three ways. Any disagreement fails the run, and its day is saved. */
export async function soak(count: number, firstSeed: number, workLimit?: number): Promise<void> {
  if (!isPeerInstalled()) throw new Error(`The soak needs CP-SAT: run "${INSTALL_PEER}".`);
  const [solver, peer] = [builtSolver(), new Peer()];
  const all: Answer[] = [];
  const [wrong, slow]: number[][] = [[], []];
  try {
    for (let seed = firstSeed; seed < firstSeed + count; seed++) {
      const { kind, ...day } = soakDay(seed);
      const answers: Answer[] = [];
      const faults: string[] = [];
      for (const method of METHODS) {
        const { plan, failure } = await solver.solve({ ...day, method, timeLimit: SECONDS, workLimit }).outcome;
        answers.push({ method, plan });
        if (failure) faults.push(`${method}: ${failure}`);
      }
      const [auto] = answers;
      const plan = await peer.solve(day.scenario, SECONDS, day.baseline);
      answers.push({ method: PEER, plan });
      all.push(...answers);
      faults.push(...disagreements(day, answers));
      const isSlow = plan.status === 'infeasible' && auto.plan.status === 'unknown';

      const statuses = answers.map(({ method, plan }) => `${method} ${plan.status}`).join(', ');
      console.log(`${seed}: ${kind}, ${day.scenario.day.flights.length} flights: ${statuses}`);
      for (const fault of faults) console.log(`  WRONG: ${fault}`);
      if (isSlow) console.log(`  SLOW: ${PEER} proves it impossible, and auto does not`);
      if (faults.length > 0 || isSlow) {
        (faults.length > 0 ? wrong : slow).push(seed);
        console.log(`  saved as ${save(seed, day)}`);
      }
    }
  } finally {
    solver.dispose();
    peer.dispose();
  }
  printStatuses(all);
  console.log(`\nDays with a disagreement: ${listSeeds(wrong)}`);
  console.log(`Impossible days that ${PEER} proves and auto does not within its limit: ${listSeeds(slow)}`);
  if (wrong.length > 0) process.exitCode = 1;
}

function save(seed: number, { scenario, baseline }: RandomDay): string {
  const path = join(FOLDER, `${seed}.json`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path, JSON.stringify(scenario));
  if (baseline) writeFileSync(join(FOLDER, `${seed}.baseline.json`), JSON.stringify(baseline));
  return baseline ? `${path}, with its baseline beside it` : path;
}

function printStatuses(answers: Answer[]): void {
  console.log(`\n| method | ${STATUSES.join(' | ')} |\n| --- |${' --- |'.repeat(STATUSES.length)}`);
  for (const [method, own] of Map.groupBy(answers, (answer) => answer.method)) {
    const counts = STATUSES.map((status) => own.filter(({ plan }) => plan.status === status).length);
    console.log(`| ${method} | ${counts.join(' | ')} |`);
  }
}

function listSeeds(seeds: number[]): string {
  return seeds.length > 0 ? `${seeds.length} (seeds ${seeds.join(', ')})` : '0';
}
