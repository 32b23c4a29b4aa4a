import { baselineFields, baselineOf } from '../../domain/contract/state.ts';
import { score } from '../../domain/costs/score.ts';
import { followRenames } from '../../domain/edits/apply-edit.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { plansAlike } from '../../domain/edits/plans-alike.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { type Allocation, allocationOf, isSolved, type Plan, type SolvedPlan } from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import type { DayRecord } from '../library/records.ts';

// What edits, solves and branching do to a day's plan and baseline.

export function unplannedDay(id: number, airportId: number, scenario: Scenario): DayRecord {
  const unplanned = { plan: null, planIsCurrent: false, baseline: null, failure: null };
  return { id, airportId, parentId: null, revision: id, scenario, ...unplanned };
}

/** The plan stays on screen, outdated, and becomes the baseline. A what-if goes on counting against its parent's. */
export function afterEdit(day: DayRecord, scenario: Scenario, edits: readonly Edit[], revision: number): DayRecord {
  if (plansAlike(day.scenario, scenario)) return { ...day, scenario, revision };
  const countsAgainstParent = day.parentId !== null && day.baseline !== null;
  const baseline = day.plan && day.planIsCurrent && !countsAgainstParent ? day.plan : baselineOf(day);
  return {
    ...day,
    scenario,
    revision,
    plan: day.plan && { ...day.plan, ...followRenames(day.plan, edits) },
    planIsCurrent: false,
    ...baselineFields(baseline && followRenames(baseline, edits)),
    failure: null,
  };
}

/** Never worse than the current plan, and with the better of the two bounds. */
export function afterSolve(day: DayRecord, result: Plan): DayRecord {
  const current = day.planIsCurrent ? day.plan : null;
  if (!isSolved(result)) {
    const learntNothing = current !== null || (result.status === 'unknown' && day.failure?.status === 'infeasible');
    return learntNothing ? day : { ...day, failure: result };
  }
  const stays = current && (current.status === 'optimal' || current.objective < result.objective);
  const plan = withBound(stays ? current : result, Math.max(result.bound, current?.bound ?? 0));
  return { ...day, plan, planIsCurrent: true, failure: null };
}

export function afterFreshSolve(day: DayRecord, result: Plan): DayRecord {
  return afterSolve(isSolved(result) ? { ...day, ...baselineFields(undefined), planIsCurrent: false } : day, result);
}

export function withBound(plan: Allocation & { objective: number }, bound: number): SolvedPlan {
  const { objective } = plan;
  return { status: bound >= objective ? 'optimal' : 'feasible', objective, bound, ...allocationOf(plan) };
}

/** A what-if starts with its source's plan, as its own and as its baseline. */
export function branch(source: DayRecord, id: number, name: string): DayRecord {
  const scenario = { ...source.scenario, name };
  const whatIf = { ...source, id, revision: id, parentId: source.parentId ?? source.id, scenario };
  if (!source.plan || !source.planIsCurrent) return whatIf;
  // The plan no longer pays for its gate changes. No other plan can save more than that, so the gap still holds.
  const { objective } = score(layOut(scenario, source.plan));
  const bound = Math.max(0, source.plan.bound - (source.plan.objective - objective));
  return { ...whatIf, ...baselineFields(source.plan), plan: withBound({ ...source.plan, objective }, bound) };
}
