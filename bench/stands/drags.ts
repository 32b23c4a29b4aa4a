import { applyEdits } from '../../src/domain/edits/apply-edit.ts';
import type { Scenario } from '../../src/domain/model/scenario.ts';
import type { Allocation } from '../../src/domain/plan/plan.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';
import { plannersEdits } from '../solver/calm.ts';
import { checkedCost, solveCold } from '../solver/measure.ts';

const QUICK_SOLVE_SECONDS = 1.5;

/** For each of several drags to an occupied stand: how many other stands and tows the quick solve changes. */
export async function changesAfterDrags(scenario: Scenario, baseline: Allocation, drags: number): Promise<number[]> {
  const counts: number[] = [];
  for (const { flight, edit } of plannersEdits(layOut(scenario, baseline))) {
    if (counts.length === drags) break;
    if (edit.kind !== 'pin') continue;
    const request = { scenario: applyEdits(scenario, [edit]), baseline, timeLimit: QUICK_SOLVE_SECONDS };
    const { plan } = await solveCold(request);
    if (checkedCost(request, plan) === undefined) throw new Error(`No plan after dragging ${flight}`);
    const [before, after] = [decisionsOf(baseline, flight), decisionsOf(plan, flight)];
    counts.push(
      [...new Set([...before.keys(), ...after.keys()])].filter((key) => before.get(key) !== after.get(key)).length,
    );
  }
  return counts;
}

function decisionsOf({ assignments, tows = [] }: Allocation, except: string): Map<string, string> {
  const decisions = new Map<string, string>();
  for (const { flight, resource } of assignments) if (flight !== except) decisions.set(`stand ${flight}`, resource);
  for (const [flight, own] of Map.groupBy(tows, (tow) => tow.flight)) {
    if (flight === except) continue;
    for (const [index, { start, to }] of own.entries()) decisions.set(`tow ${index} ${flight}`, `${start} ${to}`);
  }
  return decisions;
}
