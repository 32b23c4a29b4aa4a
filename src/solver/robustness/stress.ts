import { FRAGILE, SIMULATED_DAYS, type StressReport, type StressRequest } from '../../domain/contract/robustness.ts';
import { DEFAULT_DELAYS } from '../../domain/delays/default-delays.ts';
import { describeHandover } from '../../domain/delays/wording.ts';
import { refOf } from '../../domain/plan/moves.ts';
import { layOut } from '../../domain/plan/schedule.ts';
import { findFaults } from '../../domain/rules/index.ts';
import { standsAtFixedTimes } from './fixed-times.ts';
import { HandoverFixes } from './handover-fixes.ts';
import { RiskPlan } from './risk-plan.ts';
import { simulate } from './simulate.ts';

/** Only the worst handovers of a huge day get a fix. */
const MOST_FIXES = 600;

/** Any plan can be simulated, but only a valid one has fixes. */
export function stress({
  scenario,
  plan,
  delays = DEFAULT_DELAYS,
  seed = 0,
  withFixes = true,
}: StressRequest): StressReport {
  const schedule = layOut(scenario, plan);
  const { forecast, meetings } = simulate(schedule, delays, seed);
  const fragile = meetings.filter(({ chance }) => chance >= FRAGILE);
  const fixes =
    withFixes && fragile.length > 0 && findFaults(schedule).length === 0
      ? new HandoverFixes(new RiskPlan(standsAtFixedTimes(schedule), plan, delays, seed + 1), schedule.clock)
      : undefined;
  const handovers = fragile.map(({ leaving, coming, chance }, rank) => ({
    gate: coming.resource.id,
    leaving: refOf(leaving),
    coming: refOf(coming),
    time: coming.start,
    chance,
    sentence: describeHandover(leaving, coming, chance),
    fix: rank < MOST_FIXES ? fixes?.bestFor(leaving, coming) : undefined,
  }));
  return { days: SIMULATED_DAYS, ...forecast, handovers };
}
