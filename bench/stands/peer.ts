import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { readPlan } from '../../src/cli/files.ts';
import type { Scenario } from '../../src/domain/model/scenario.ts';
import type { PlanFile } from '../../src/domain/plan/plan-file.ts';

const PEER = join(import.meta.dirname, '..', 'stands_peer.py');

/** The peer's integer model on SCIP, with time enough to close it. */
export async function runStandsPeer(python: string, scenario: Scenario): Promise<PlanFile> {
  const folder = mkdtempSync(join(tmpdir(), 'apron-peer-'));
  const [day, plan] = [join(folder, 'day.json'), join(folder, 'plan.json')];
  try {
    writeFileSync(day, JSON.stringify(scenario));
    await promisify(execFile)(python, [PEER, day, plan, '--solver', 'SCIP', '--time-limit', '300']);
    return readPlan(plan);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
