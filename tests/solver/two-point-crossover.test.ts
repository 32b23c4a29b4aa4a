import { expect, it } from 'vitest';
import { compileProblem } from '../../src/solver/compile/compile-problem.ts';
import { disaggregate } from '../../src/solver/disaggregate.ts';
import { toPooled } from '../../src/solver/pooled-solution.ts';
import { beginSearch } from '../../src/solver/search/search.ts';
import { twoPointCrossover } from '../../src/solver/search/two-point-crossover.ts';
import { toAllocation, toSolution } from '../../src/solver/solution.ts';
import { checkPlan } from '../fixtures/check-plan.mjs';
import { smallDay, withoutWaiting } from '../support/small-day.ts';

/** A morning and an evening flight, each so many seconds late. */
function lateBy(morning, evening) {
  const { scenario, uses } = smallDay([
    ['AM', 0, 'G1', withoutWaiting(morning)],
    ['PM', 36_000, 'G1', withoutWaiting(36_000 + evening)],
  ]);
  const assignments = uses.map(({ flight, task, resource, start }) => ({
    flight: flight.id,
    task,
    resource: resource.id,
    start,
  }));
  return { scenario, assignments };
}

it('two-point crossover takes each spell from the plan that does it better', () => {
  const [own, donor] = [lateBy(900, 50), lateBy(20, 700)];
  const problem = compileProblem(own.scenario);
  const operator = beginSearch(problem, toSolution(problem, own), 0);
  const { working } = operator;
  expect(working.cost.objective).toBe(950);
  twoPointCrossover(operator, toPooled(working.pools, toSolution(problem, donor)));
  const child = toAllocation(problem, disaggregate(working.pools, working));
  expect(checkPlan(own.scenario, { ...child, status: 'feasible', objective: 70, bound: 0 }).faults).toEqual([]);
});
