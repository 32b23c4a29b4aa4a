import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readPlan } from '../../src/cli/files.ts';
import type { Scenario } from '../../src/domain/model/scenario.ts';
import type { PlanFile } from '../../src/domain/plan/plan-file.ts';
import { compileProblem } from '../../src/solver/compile/compile-problem.ts';
import { obviousConflict } from '../../src/solver/conflict/obvious.ts';
import { disaggregate } from '../../src/solver/disaggregate.ts';
import { beginSearch } from '../../src/solver/search/search.ts';
import { toAllocation } from '../../src/solver/solution.ts';
import { type Result, timed } from './measure.ts';

const PYTHON_PEER = join(import.meta.dirname, '..', 'cpsat_peer.py');
const FEW_FLIGHTS = 20;

/** Each flight in order of arrival takes its cheapest earliest fit. It has no plan if a flight then circles too long. */
export function firstComeFirstServed(scenario: Scenario): PlanFile {
  const problem = compileProblem(scenario);
  const working = obviousConflict(problem) ? undefined : beginSearch(problem, problem.baseline, 0).working;
  if (working?.cost.overrun !== 0) return { status: 'unknown', assignments: [] };
  return { status: 'feasible', ...toAllocation(problem, disaggregate(working.pools, working)) };
}

export function hasPythonPeer(python: string): boolean {
  return spawnSync(python, ['-c', 'import ortools']).status === 0;
}

/** The Python peer has no tows, stand rules, taxi times or deadlines. */
export function suitsPythonPeer({ airport, day, rules, towPins }: Scenario): boolean {
  const unknownToIt = [
    rules.towing,
    rules.scope === 'stands',
    towPins?.length,
    airport.standRules?.length,
    airport.taxiTimes?.length,
    airport.sizes.some(({ gateBuffer }) => gateBuffer !== undefined),
    airport.gates.some(({ blocks }) => blocks?.some(({ against }) => against)),
    day.flights.some(({ latest, arrivalNeeds, departureNeeds }) => latest || arrivalNeeds || departureNeeds),
  ];
  return !unknownToIt.some(Boolean);
}

/** Native CP-SAT with the settings that suit it: delay capped at 30 minutes, except on days that it might prove. */
export async function runPythonPeer(
  python: string,
  path: string,
  scenario: Scenario,
  seconds: number,
): Promise<Result> {
  const mightProve = scenario.day.flights.length <= FEW_FLIGHTS || scenario.airport.runways.length === 0;
  const folder = mkdtempSync(join(tmpdir(), 'apron-peer-'));
  const out = join(folder, 'plan.json');
  try {
    return await timed(async () => {
      await promisify(execFile)(python, [
        PYTHON_PEER,
        path,
        out,
        '--time-limit',
        String(seconds),
        ...(mightProve ? [] : ['--max-delay', '1800']),
      ]);
      return readPlan(out);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
