import { describe, expect, it } from 'vitest';
import bestKnown from '../../bench/solver/best-known.json' with { type: 'json' };
import { applyEdits } from '../../src/domain/edits/apply-edit.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';
import { checkPlan } from '../fixtures/check-plan.mjs';
import { classicCase, generatedDay, solveHere } from '../support/solve-here.ts';
import { tightenAround } from '../support/tight-days.ts';

const day = generatedDay();
const { assignments: plan, objective } = await solveHere(day, { workLimit: 100 });
const movedFlights = (after) =>
  new Set(after.filter((now, i) => JSON.stringify(now) !== JSON.stringify(plan[i])).map(({ flight }) => flight));

describe('the classic cases', () => {
  it.each(Object.entries(bestKnown).filter(([name]) => name.startsWith('case-')))(
    '%s is proved at %i',
    async (name, optimum) => {
      expect(await solveHere(classicCase(name))).toMatchObject({ objective: optimum, bound: optimum });
    },
  );

  it.each([
    ['case-1', 0],
    ['case-2', 60],
    ['case-2-all-tasks', 240],
  ])("%s is proved at %i by the formulation's model", async (name, optimum) => {
    expect(await solveHere(classicCase(name), { method: 'disjunctive' })).toMatchObject({
      objective: optimum,
      bound: optimum,
    });
  });

  it.each(['random-100', 'random-200'])(
    '%s gets a bound below its best-known plan and above half of it',
    async (name) => {
      const { bound } = await solveHere(classicCase(name), { workLimit: 150 });
      expect(bound).toBeLessThanOrEqual(bestKnown[name]);
      expect(bound).toBeGreaterThan(bestKnown[name] / 2);
    },
  );
});

describe('a solve', () => {
  it.each(['auto', 'disjunctive'])('of a day without flights is optimal at no cost by %s', async (method) => {
    expect(await solveHere({ ...day, day: { ...day.day, flights: [] } }, { method })).toMatchObject({
      objective: 0,
      assignments: [],
    });
  });

  it('gives the same plan for the same seed and work limit, and another for another seed', async () => {
    const [first, again, other] = await Promise.all([7, 7, 8].map((seed) => solveHere(day, { seed, workLimit: 15 })));
    expect(again).toEqual(first);
    expect(other.assignments).not.toEqual(first.assignments);
  });

  it('starts every task as early as costs nothing', async () => {
    const carefree = { ...classicCase('case-1'), rules: { ...day.rules, weights: {} } };
    const { uses } = layOut(carefree, await solveHere(carefree));
    expect(uses.map(({ start }) => start)).toEqual(uses.map(({ earliest }) => earliest));
  });

  it("refuses a day that is too big for the formulation's model", async () => {
    await expect(solveHere(day, { method: 'disjunctive' })).rejects.toThrow(
      /too big for the disjunctive model: its \d+ flights/,
    );
  });

  it.each([0.1, 0.5, 0.9])('finds a plan for a day built around one, with %f of its tasks pinned', async (share) => {
    const classic = classicCase('random-100');
    const known = [
      [day, plan],
      [classic, (await solveHere(classic, { workLimit: 20 })).assignments],
    ];
    for (const [scenario, assignments] of known) {
      expect(
        (await solveHere(tightenAround(scenario, assignments, share, 1), { workLimit: 30 })).objective,
      ).toBeLessThan(Infinity);
    }
  });
});

describe('a re-solve', () => {
  it('returns a proved plan unchanged, whatever the seed', async () => {
    const baseline = await solveHere(classicCase('case-4'));
    expect((await solveHere(classicCase('case-4'), { baseline, seed: 5 })).assignments).toEqual(baseline.assignments);
  });

  it('never ends worse than its baseline', async () => {
    expect((await solveHere(day, { baseline: { assignments: plan }, workLimit: 10 })).objective).toBeLessThanOrEqual(
      objective,
    );
  });

  it('moves no flight that could go back to its old place at no cost', async () => {
    const stays = layOut(day, { assignments: plan }).uses.filter(
      ({ task, resource }) => task === 'gate' && !resource.capacity,
    );
    const operator = stays[100];
    const occupied = stays.find(
      (o) =>
        o !== operator &&
        o.start < operator.end &&
        operator.start < o.end &&
        o.flight.size === operator.flight.size &&
        `${o.flight.needs}` === `${operator.flight.needs}`,
    );
    const edited = applyEdits(day, [
      { kind: 'pin', pins: [{ flight: operator.flight.id, task: 'gate', resource: occupied.resource.id }] },
    ]);
    const result = await solveHere(edited, { baseline: { assignments: plan }, workLimit: 30 });
    const moved = movedFlights(result.assignments);
    expect(moved).toContain(operator.flight.id);
    expect(moved.size).toBeLessThan(30);
    for (const flight of moved) {
      const assignments = result.assignments.map((now, i) => (now.flight === flight ? plan[i] : now));
      const { objective } = checkPlan(edited, { assignments }, { assignments: plan });
      const { faults } = checkPlan(edited, { assignments, objective }, { assignments: plan });
      if (faults.length === 0) expect(objective, flight).toBeGreaterThan(result.objective);
    }
  });
});
