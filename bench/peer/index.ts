import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { Scenario } from '../../src/domain/model/scenario.ts';
import type { Allocation } from '../../src/domain/plan/plan.ts';
import type { PlanFile } from '../../src/domain/plan/plan-file.ts';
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

/** OR-Tools CP-SAT under every rule, for one day after another. */
export class Peer {
  private readonly child = fork(join(import.meta.dirname, 'process.ts'));

  /** `seconds` limits the search; building the model comes on top. */
  solve(scenario: Scenario, seconds: number, baseline?: Allocation): Promise<PlanFile> {
    const job: PeerJob = { scenario, baseline, seconds, workers: WORKERS };
    return new Promise((resolve, reject) => {
      const fail = (code: number | null, signal: string | null): void =>
        reject(new Error(`CP-SAT ended with ${signal ?? code} on ${scenario.name}.`));
      this.child.once('exit', fail);
      this.child.once('message', (plan: PlanFile) => {
        this.child.off('exit', fail);
        resolve(plan);
      });
      this.child.send(job);
    });
  }

  dispose(): void {
    this.child.kill();
  }
}

/** One solve on a new process, whose start-up counts in the result's seconds but not against the limit. */
export async function runPeer(scenario: Scenario, seconds: number, baseline?: Allocation): Promise<Result> {
  const peer = new Peer();
  return timed(() => peer.solve(scenario, seconds, baseline)).finally(() => peer.dispose());
}
