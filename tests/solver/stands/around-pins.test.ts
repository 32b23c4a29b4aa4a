import { expect, it } from 'vitest';
import { towsByFlight } from '../../../src/domain/plan/plan.ts';
import { compileProblem } from '../../../src/solver/compile/compile-problem.ts';
import { PooledAcrossPins } from '../../../src/solver/stands/around-pins.ts';
import { compileStands } from '../../../src/solver/stands/problem.ts';
import { checkPlan } from '../../fixtures/check-plan.mjs';
import { solveHere } from '../../support/solve-here.ts';
import { busyStandsDay } from '../../support/stand-days.ts';

const free = busyStandsDay();
const best = await solveHere(free, { workLimit: 600 });

/** The day with some stays pinned as the plan has them. */
function pinnedAs(plan, isPinned) {
  const stays = plan.assignments.filter(isPinned);
  const tows = towsByFlight(plan);
  return {
    ...free,
    pins: stays.map(({ start, ...pin }) => pin),
    towPins: stays.map(({ flight }) => ({
      flight,
      tows: (tows.get(flight) ?? []).map(({ start, to }) => ({ start, to })),
    })),
  };
}

it('gives out pooled gates around a pinned morning', () => {
  const scenario = pinnedAs(best, ({ start }) => start < 10 * 3600);
  const [pooled, exact] = ['acrossPins', 'exact'].map((pooling) => compileStands(compileProblem(scenario), pooling));
  expect(pooled.pools.length).toBeLessThan(exact.pools.length);
  const incumbent = new PooledAcrossPins(pooled, undefined);
  incumbent.offer(best);
  expect(checkPlan(scenario, { ...best, ...incumbent.aroundPins() }).faults).toEqual([]);
});

it.each([2, 3])('proves a day best with one stay in %i pinned as a best plan has it', async (every) => {
  expect(best.bound).toBe(best.objective);
  const scenario = pinnedAs(best, (_, index) => index % every === 0);
  expect(scenario.pins.length).toBeGreaterThan(10);
  expect(await solveHere(scenario, { workLimit: 600 })).toMatchObject({
    objective: best.objective,
    bound: best.objective,
  });
});
