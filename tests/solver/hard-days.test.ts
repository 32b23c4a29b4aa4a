import { describe, expect, it } from 'vitest';
import { Budget } from '../../src/solver/budget.ts';
import { runHighs } from '../../src/solver/exact/highs.ts';
import { Model } from '../../src/solver/exact/model.ts';
import { checkPlan } from '../fixtures/check-plan.mjs';
import { fixtureDay, readFixture, solveHere } from '../support/solve-here.ts';

describe.each(['auto', 'disjunctive'])('by %s', (method) => {
  it.each(['false-infeasible', 'false-optimal'])(
    '%s gets a plan, and no claim against its valid plan',
    async (name) => {
      const [scenario, valid] = [fixtureDay(`faults/${name}`), readFixture(`faults/${name}.valid-plan`)];
      expect(checkPlan(scenario, valid).faults).toEqual([]);
      const { objective, bound, conflict } = await solveHere(scenario, { method, workLimit: 50 });
      expect(conflict).toBeUndefined();
      expect(bound).toBeLessThanOrEqual(valid.objective);
      expect(objective).toBeLessThanOrEqual(method === 'auto' ? valid.objective : Number.MAX_VALUE);
    },
  );

  it.each([
    ['highs-error', /^F1 and F3 cannot/],
    ['slow-infeasible-8-flights', /land within the circling limit of 5 min/],
    ['slow-infeasible-10-flights', /land within the circling limit of 3 min/],
  ])('%s is proved impossible', async (name, message) => {
    expect((await solveHere(fixtureDay(`faults/${name}`), { method })).conflict?.message).toMatch(message);
  });

  it('a day that runs for decades is refused with the cause', async () => {
    await expect(solveHere(fixtureDay('faults/too-long-day'), { method })).rejects.toThrow(
      /too long to plan: F11 would wait for more than 31 years/,
    );
  });

  it('an objective past exact arithmetic gets a plan that is never called optimal', async () => {
    const day = fixtureDay('faults/false-optimal');
    const flights = day.day.flights.map((flight) => ({
      ...flight,
      priority: 1_000_000,
      due: { takeoff: -99_999_999 },
    }));
    const scenario = {
      ...day,
      day: { ...day.day, flights },
      rules: { ...day.rules, aggregate: 'sum', weights: { takeoff: 999_999 } },
    };
    const { objective, bound } = await solveHere(scenario, { method, workLimit: 20 });
    expect(objective).toBeGreaterThan(Number.MAX_SAFE_INTEGER);
    expect(objective).toBeLessThan(Infinity);
    expect(bound).toBeLessThan(Number.MAX_SAFE_INTEGER);
  });
});

it('an airport of 2,000 gates that block each other gets a plan', async () => {
  expect((await solveHere(fixtureDay('faults/2000-gates-no-plan'), { workLimit: 0.1 })).assignments).toHaveLength(
    10_000,
  );
});

describe('HiGHS', () => {
  const run = async (model) => {
    const heard = { solutions: 0, bounds: [] };
    const verdict = await runHighs(model, new Budget(100, true), {
      until: 100,
      onSolution: () => heard.solutions++,
      onBound: (bound) => heard.bounds.push(bound),
    });
    return { verdict, ...heard };
  };
  const atLeastOne = (coefficient, lower = 0) => {
    const model = new Model(10);
    const [x, y] = [model.integer(5), model.continuous(lower, 5)];
    model.charge([[x, 1]]);
    model.atMost(
      [
        [x, -coefficient],
        [y, 0.1],
      ],
      -coefficient,
    );
    return model;
  };

  it('gives its solution but no proof where a coefficient is beyond its tolerances', async () => {
    expect(await run(atLeastOne(1e3))).toMatchObject({ verdict: 'finished', bounds: expect.arrayContaining([1]) });
    const { solutions, ...claims } = await run(atLeastOne(1e9));
    expect(solutions).toBeGreaterThan(0);
    expect(claims).toEqual({ verdict: 'stopped', bounds: [] });
  });

  it('costs only that run when it fails, and works again after', async () => {
    expect(await run(atLeastOne(1, Number.NaN))).toEqual({ verdict: 'stopped', solutions: 0, bounds: [] });
    expect((await run(atLeastOne(1))).verdict).toBe('finished');
  });
});
