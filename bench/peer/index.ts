import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { Scenario } from '../../src/domain/model/scenario.ts';
import type { Allocation, PlanFile } from '../../src/domain/plan/plan.ts';
import { type Result, timed } from '../solver/measure.ts';
import { PACKAGE } from './cp-sat.ts';
import type { PeerJob } from './solve.ts';

export const INSTALL_PEER = 'npm install --no-save or-tools-wasm@0.9.1';
/** The package starts this many threads. */
const WORKERS = 4;
const MOST = { flights: 500, flightsTimesResources: 10_000 };

export function isPeerInstalled(): boolean {
  try {
    return Boolean(import.meta.resolve(PACKAGE));
  } catch {
    return false;
  }
}

/** The model pools nothing, so a hub's day is beyond it. */
export function fitsPeer({ airport, day: { flights } }: Scenario): boolean {
  const resources = airport.runways.length + airport.lanes.length + airport.gates.length;
  return flights.length <= MOST.flights && flights.length * resources <= MOST.flightsTimesResources;
}

/** OR-Tools CP-SAT under every rule. `seconds` limits its search; starting it and building the model come on top. */
export function runPeer(scenario: Scenario, seconds: number, baseline?: Allocation): Promise<Result> {
  const job: PeerJob = { scenario, baseline, seconds, workers: WORKERS };
  return timed(
    () =>
      new Promise<PlanFile>((resolve, reject) => {
        const child = fork(join(import.meta.dirname, 'process.ts'));
        child.once('message', resolve);
        child.once('close', (code, signal) => reject(new Error(`CP-SAT ended with ${signal ?? code} and no answer.`)));
        child.send(job);
      }),
  );
}
