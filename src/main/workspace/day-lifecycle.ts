import { baselineFields, baselineOf } from '../../domain/contract/state.ts';
import { score } from '../../domain/costs/score.ts';
import { applyEdits, followRenames } from '../../domain/edits/apply-edit.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { plansAlike } from '../../domain/edits/plans-alike.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { parseScenario } from '../../domain/model/parse-scenario.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { type Allocation, isSolved, type Plan, withBound } from '../../domain/plan/plan.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { findFaults } from '../../domain/rules/index.ts';
import type { DayRecord } from '../library/records.ts';

// What edits, solves and branching do to a day's plan and baseline.

export function unplannedDay(id: number, airportId: number, scenario: Scenario): DayRecord {
  const unplanned = { plan: null, planIsCurrent: false, baseline: null, failure: null };
  return { id, airportId, parentId: null, revision: id, scenario, ...unplanned };
}

/** The plan stays on screen, and becomes the baseline unless changes count against a parent's plan or a published one. */
export function outdated(day: DayRecord): DayRecord {
  const keepsBaseline = day.baselineVersion !== undefined || (day.parentId !== null && day.baseline !== null);
  const baseline = day.plan && day.planIsCurrent && !keepsBaseline ? baselineFields(day.plan) : {};
  return { ...day, ...baseline, planIsCurrent: false, failure: null };
}

export function afterEdit(day: DayRecord, scenario: Scenario, edits: readonly Edit[], revision: number): DayRecord {
  if (plansAlike(day.scenario, scenario)) return { ...day, scenario, revision };
  const edited = outdated(day);
  const baseline = baselineOf(edited);
  return {
    ...edited,
    scenario,
    revision,
    plan: day.plan && { ...day.plan, ...followRenames(day.plan, edits) },
    ...baselineFields(baseline && followRenames(baseline, edits)),
    baselineVersion: day.baselineVersion,
  };
}

/** For a neighbour's edit. New pins that the plan already keeps, as when a morning is frozen, leave it current. */
export function afterMirroredEdit(
  day: DayRecord,
  scenario: Scenario,
  edits: readonly Edit[],
  revision: number,
): DayRecord {
  const [oldPins, newPins] = [day.scenario, scenario].map(({ pins, towPins = [] }) => [...pins, ...towPins]);
  const onlyAddsPins =
    isSame(day.scenario.day, scenario.day) && oldPins.every((pin) => newPins.some((other) => isSame(pin, other)));
  const holds = onlyAddsPins && day.plan && day.planIsCurrent && findFaults(layOut(scenario, day.plan)).length === 0;
  return holds ? { ...day, scenario, revision } : afterEdit(day, scenario, edits, revision);
}

/** The current plan gives way only to a better one, and takes the better of the two bounds. */
export function afterSolve(day: DayRecord, result: Plan): DayRecord {
  const current = day.planIsCurrent ? day.plan : null;
  if (!isSolved(result)) {
    const learntNothing = current !== null || (result.status === 'unknown' && day.failure?.status === 'infeasible');
    return learntNothing ? day : { ...day, failure: result };
  }
  const best = current && current.objective <= result.objective ? current : result;
  // A bound that depends on the neighbours may not hold for a plan of another cost, which assumed other things of them.
  const other = best === result ? current : result;
  const applies = other && (!other.givenNeighbours || other.objective === best.objective);
  const { bound, givenNeighbours } = applies && other.bound > best.bound ? other : best;
  const plan = { ...withBound(best, bound), ...(givenNeighbours && { givenNeighbours }) };
  return { ...day, plan, planIsCurrent: true, failure: null };
}

export function afterFreshSolve(day: DayRecord, result: Plan): DayRecord {
  return afterSolve(isSolved(result) ? { ...day, ...baselineFields(undefined), planIsCurrent: false } : day, result);
}

/** The day with another baseline, and its current plan costed against that. */
export function countingAgainst(day: DayRecord, baseline: Allocation): DayRecord {
  const { scenario, plan } = day;
  const rebased = { ...day, ...baselineFields(baseline) };
  if (!plan || !day.planIsCurrent) return rebased;
  const { objective, gateChanges } = score(layOut(scenario, plan), baseline);
  // A baseline where there was none only adds costs. Where the plan is its own baseline, it no longer pays for its gate
  // changes; no other plan can save more than that, so the gap still holds.
  const bound = !day.baseline
    ? plan.bound
    : gateChanges === 0
      ? Math.max(0, plan.bound - (plan.objective - objective))
      : 0;
  return { ...rebased, plan: { ...plan, ...withBound({ ...plan, objective }, bound) } };
}

/** A what-if starts with its source's plan, as its own and as its baseline. */
export function branch(source: DayRecord, id: number, name: string, edits: readonly Edit[] = []): DayRecord {
  const scenario = { ...source.scenario, name };
  const whatIf = { ...source, id, revision: id, parentId: source.parentId ?? source.id, scenario };
  const copy = source.plan && source.planIsCurrent ? countingAgainst(whatIf, source.plan) : whatIf;
  if (edits.length === 0) return copy;
  const edited = applyEdits(scenario, edits);
  parseScenario(edited);
  return afterEdit(copy, edited, edits, id);
}
