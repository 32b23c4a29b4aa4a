import { describe, expect, it } from 'vitest';
import { towingScenario } from '../../../bench/random-days/variations.ts';
import { DEFAULT_DELAYS } from '../../../src/domain/delays/default-delays.ts';
import { learnDelays } from '../../../src/domain/delays/learn.ts';
import { applyEdits } from '../../../src/domain/edits/apply-edit.ts';
import { gatesByFlight } from '../../../src/domain/plan/plan.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { Budget } from '../../../src/solver/budget.ts';
import { DaySampler } from '../../../src/solver/robustness/day-sampler.ts';
import { standsAtFixedTimes } from '../../../src/solver/robustness/fixed-times.ts';
import { harden } from '../../../src/solver/robustness/harden.ts';
import { RiskPlan } from '../../../src/solver/robustness/risk-plan.ts';
import { stress } from '../../../src/solver/robustness/stress.ts';
import { checkPlan } from '../../fixtures/check-plan.mjs';
import { FRAGILE_PLAN, handoverDay, inventedHistory } from '../../support/history.ts';
import { generatedDay, solveHere } from '../../support/solve-here.ts';
import { busyStandsDay } from '../../support/stand-days.ts';

const delays = learnDelays(inventedHistory());
const hardenHere = (request) => harden({ timeLimit: 0, ...request }, new Budget(0.3, true));
const planOf = async (scenario, options = {}) => {
  const { assignments, tows, objective } = await solveHere(scenario, { workLimit: 30, ...options });
  return { assignments, tows, objective };
};

describe('stress', () => {
  it('carries a late arrival into its departure', () => {
    const { airport, day } = handoverDay();
    const sampler = new DaySampler(airport, day.flights, delays, 1);
    const stays = Array.from({ length: 300 }, () => {
      sampler.draw();
      return { late: sampler.inBlocks[0] - 60 * 840, minutes: (sampler.offBlocks[0] - sampler.inBlocks[0]) / 60 };
    }).filter(({ late }) => late > 1800);
    expect(stays.length).toBeGreaterThan(100);
    expect(stays.filter(({ minutes }) => Math.abs(minutes - 30) <= 5).length).toBeGreaterThan(0.8 * stays.length);
  });

  it('names the fragile handover, the same for a seed, with a fix that removes it', async () => {
    const scenario = handoverDay();
    const report = stress({ scenario, plan: FRAGILE_PLAN, delays });
    expect(stress({ scenario, plan: FRAGILE_PLAN, delays })).toEqual(report);
    expect(stress({ scenario, plan: FRAGILE_PLAN, delays, seed: 5 }).expectedWaitingMinutes).not.toBe(
      report.expectedWaitingMinutes,
    );
    const [{ sentence, chance, fix }] = report.handovers;
    expect(sentence).toMatch(/day.*, ZZ1 is still on A when XY3 arrives$/);
    expect(chance).toBeGreaterThan(0.7);
    expect(fix).toMatchObject({ label: 'Move XY3 to B', extraCost: 0 });

    const fixed = applyEdits(scenario, fix.edits);
    const { expectedConflicts } = stress({
      scenario: fixed,
      plan: await planOf(fixed, { baseline: FRAGILE_PLAN }),
      delays,
    });
    expect(report.expectedConflicts - expectedConflicts).toBeCloseTo(fix.gain, 0);
    expect(expectedConflicts).toBeLessThan(0.3);
  });

  it("agrees with the sum of pairs' chances that hardening works on", async () => {
    const scenario = busyStandsDay();
    const plan = await planOf(scenario);
    const { risk } = new RiskPlan(standsAtFixedTimes(layOut(scenario, plan)), plan, DEFAULT_DELAYS, 1);
    expect(Math.abs(risk / stress({ scenario, plan }).expectedConflicts - 1)).toBeLessThan(0.2);
  });
});

describe('hardening', () => {
  it('gives flights their usual stands, but not where that is fragile', async () => {
    const stands = { ZZ1: 'B', XY2: 'A', XY3: 'B' };
    const usual = new Map(Object.entries(stands).map(([id, stand]) => [id, { arrival: stand, departure: stand }]));
    const { plan } = await hardenHere({ scenario: handoverDay(), plan: FRAGILE_PLAN, delays, usual });
    expect(Object.fromEntries(gatesByFlight(plan.assignments))).toMatchObject({ ZZ1: 'B', XY2: 'A', XY3: 'A' });
  });

  it('moves the flight that gains, and keeps a pin', async () => {
    const { plan } = await hardenHere({ scenario: handoverDay(), plan: FRAGILE_PLAN, delays });
    const gates = gatesByFlight(plan.assignments);
    expect(gates.get('XY3')).toBe(gates.get('XY2'));

    const pins = FRAGILE_PLAN.assignments.slice(0, 3).map(({ start, ...pin }) => pin);
    const kept = await hardenHere({ scenario: handoverDay({ pins }), plan: FRAGILE_PLAN, delays });
    expect(kept.plan.assignments.slice(0, 3)).toEqual(FRAGILE_PLAN.assignments.slice(0, 3));
  });

  it('gains at no cost on a busy day, and more when it may pay', async () => {
    const scenario = busyStandsDay();
    const given = await planOf(scenario);
    const free = await hardenHere({ scenario, plan: given });
    expect(free.objective).toBeLessThanOrEqual(given.objective);
    expect(free.after.expectedConflicts).toBeLessThan(free.before.expectedConflicts);
    const paid = await hardenHere({ scenario, plan: free.plan, worth: 6 });
    expect(paid.objective).toBeGreaterThan(free.objective);
    expect(paid.after.expectedConflicts).toBeLessThan(0.7 * free.after.expectedConflicts);
    for (const { plan, objective } of [free, paid])
      expect(checkPlan(scenario, { ...plan, objective }).faults).toEqual([]);
  });

  it('keeps every time, runway and lane of a whole-airport plan', async () => {
    const scenario = generatedDay();
    const given = await planOf(scenario);
    const { plan, objective, before, after } = await hardenHere({ scenario, plan: given });
    const withoutGates = ({ assignments }) =>
      assignments.map((one) => (one.task === 'gate' ? { ...one, resource: '' } : one));
    expect(withoutGates(plan)).toEqual(withoutGates(given));
    expect(objective).toBeLessThanOrEqual(given.objective);
    expect(after.expectedConflicts).toBeLessThan(before.expectedConflicts);
  });

  it('keeps every rule and the objective on random days of both scopes', async () => {
    let changed = 0;
    for (let seed = 200; seed < 240; seed++) {
      const { scenario, baseline } = towingScenario(seed);
      const given = await planOf(scenario, { baseline, workLimit: 1 });
      if (!given.assignments) continue;
      const { plan, objective, before, after } = await hardenHere({ scenario, plan: given, baseline });
      expect(checkPlan(scenario, { ...plan, objective }, baseline).faults).toEqual([]);
      expect(objective).toBeLessThanOrEqual(given.objective);
      changed += Number(after.expectedConflicts < before.expectedConflicts);
    }
    expect(changed).toBeGreaterThan(0);
  });
});
