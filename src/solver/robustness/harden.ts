import type { Hardened, HardenRequest } from '../../domain/contract/robustness.ts';
import { score } from '../../domain/costs/score.ts';
import { DEFAULT_DELAYS } from '../../domain/delays/default-delays.ts';
import { type Allocation, allocationOf, gatesByFlight } from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { findFaults } from '../../domain/rules/index.ts';
import type { Budget } from '../budget.ts';
import { disaggregate } from '../stands/disaggregate.ts';
import { takeUsualStands } from '../usual-stands.ts';
import { standsAtFixedTimes } from './fixed-times.ts';
import { Hardener } from './hardener.ts';
import { RiskPlan } from './risk-plan.ts';
import { simulate } from './simulate.ts';

/** Other stands and tow times for a valid plan, with fewer expected conflicts. */
export async function harden(request: HardenRequest, budget: Budget): Promise<Hardened> {
  const { scenario, baseline, usual, worth, delays = DEFAULT_DELAYS, seed = 0 } = request;
  const given = usual
    ? budget.whileBusy(() => takeUsualStands(scenario, request.plan, usual))
    : allocationOf(request.plan);
  const schedule = layOut(scenario, given);
  const began = budget.now;
  const before = budget.whileBusy(() => simulate(schedule, delays, seed).forecast);
  const secondsToJudge = 1.5 * (budget.now - began);
  const unchanged = { plan: given, objective: score(schedule, baseline).objective, before, after: before };
  if (before.expectedConflicts === 0 || findFaults(schedule).length > 0) return unchanged;

  // The search has other days than those that judge it, so that the forecast does not flatter it.
  const working = budget.whileBusy(() => new RiskPlan(standsAtFixedTimes(schedule, baseline), given, delays, seed + 1));
  const hardener = new Hardener(working, { worth, usual, staysNear: baseline !== undefined }, seed);
  const stands = disaggregate(working.problem, await hardener.run(budget, budget.after(budget.left - secondsToJudge)));
  if (!stands) return unchanged;

  const plan = withStands(given, stands);
  const hardened = layOut(scenario, plan);
  const { objective } = score(hardened, baseline);
  const after = budget.whileBusy(() => simulate(hardened, delays, seed).forecast);
  const isBetter =
    after.expectedConflicts < before.expectedConflicts && (worth !== undefined || objective <= unchanged.objective);
  return isBetter && findFaults(hardened).length === 0 ? { plan, objective, before, after } : unchanged;
}

function withStands({ assignments }: Allocation, stands: Allocation): Allocation {
  const gates = gatesByFlight(stands.assignments);
  return allocationOf({
    assignments: assignments.map((one) =>
      one.task === 'gate' ? { ...one, resource: gates.get(one.flight) ?? one.resource } : one,
    ),
    tows: stands.tows,
  });
}
