import { expect, it } from 'vitest';
import { applyEdits } from '../../src/domain/edits/apply-edit.ts';
import { LagrangianBound } from '../../src/solver/bound/lagrangian-bound.ts';
import { PriceMemory } from '../../src/solver/bound/price-memory.ts';
import { Budget } from '../../src/solver/budget.ts';
import { compileProblem } from '../../src/solver/compile/compile-problem.ts';
import { Incumbent } from '../../src/solver/incumbent.ts';
import { Search } from '../../src/solver/search/search.ts';
import { classicCase } from '../support/solve-here.ts';

async function boundAfter(rounds, scenario, memory) {
  const [budget, incumbent] = [new Budget(1000, true), Incumbent.silent(compileProblem(scenario))];
  await new Search(incumbent, budget, incumbent.problem.baseline, 0).findPlan(1);
  await new LagrangianBound(incumbent, budget, incumbent.best, memory).settle(rounds, Infinity, {
    first: 1,
    last: 0.002,
  });
  return incumbent.bound;
}

it("an edited day has most of its bound at once from the last solve's prices", async () => {
  const day = classicCase('random-50');
  // Without its first flight the day also starts later, which shifts every slot.
  const edited = applyEdits(day, [{ kind: 'cancelFlights', ids: ['A1'] }]);
  const memory = new PriceMemory();
  const settled = await boundAfter(500, day, memory);
  expect(await boundAfter(0, edited, new PriceMemory())).toBe(0);
  expect(await boundAfter(0, edited, memory)).toBeGreaterThan(0.8 * settled);
});
