import { describe, expect, it } from 'vitest';
import { FlightSubproblem } from '../../src/solver/bound/flight-subproblem.ts';
import { LagrangianBound } from '../../src/solver/bound/lagrangian-bound.ts';
import { LagrangianDual } from '../../src/solver/bound/lagrangian-dual.ts';
import { PriceMemory } from '../../src/solver/bound/price-memory.ts';
import { relax } from '../../src/solver/bound/relaxation.ts';
import { Budget } from '../../src/solver/budget.ts';
import { compileProblem } from '../../src/solver/compile/compile-problem.ts';
import { obviousConflict } from '../../src/solver/conflict/obvious.ts';
import { restrictTo } from '../../src/solver/conflict/parts.ts';
import { allCandidates } from '../../src/solver/exact/candidates.ts';
import { runFlow } from '../../src/solver/exact/flow.ts';
import { gridOf, latestStarts } from '../../src/solver/grid.ts';
import { Incumbent } from '../../src/solver/incumbent.ts';
import { poolResources } from '../../src/solver/pools.ts';
import { Search } from '../../src/solver/search/search.ts';
import { bruteForce } from '../support/brute-force.ts';
import { randomScenario } from '../support/random-scenarios.ts';
import { solveHere } from '../support/solve-here.ts';

// A larger APRON_TEST_DAYS, with a longer --testTimeout, makes a soak of the same tests.
const days = Array.from({ length: Number(process.env.APRON_TEST_DAYS ?? 150) }, (_, seed) => {
  const { scenario, baseline } = randomScenario(seed);
  return {
    seed,
    scenario,
    baseline,
    optimum: bruteForce(scenario, baseline),
    problem: compileProblem(scenario, baseline),
  };
});
const possible = days.filter(({ optimum }) => optimum < Infinity);

describe('on small random days that use every rule', () => {
  it('has days of every kind to learn from', () => {
    expect(possible.filter(({ optimum }) => optimum > 0).length).toBeGreaterThan(days.length / 2);
    expect(
      days.filter(({ optimum, problem }) => optimum === Infinity && !obviousConflict(problem)).length,
    ).toBeGreaterThan(5);
  });

  it.each(['auto', 'disjunctive'])('%s proves what brute force finds, optimum or impossibility', async (method) => {
    for (const { seed, scenario, baseline, optimum } of days) {
      const { objective, bound, conflict } = await solveHere(scenario, { method, baseline });
      const proved = conflict ? Infinity : bound;
      expect({ seed, objective, proved }).toEqual({ seed, objective: optimum, proved: optimum });
      if (conflict)
        expect({ seed, clash: bruteForce(restrictTo(scenario, conflict)) }).toEqual({ seed, clash: Infinity });
    }
  });

  it('the flow model alone finds the optimum', async () => {
    let solved = 0;
    for (const { seed, problem, optimum } of days.filter(({ problem }) => !obviousConflict(problem))) {
      const incumbent = Incumbent.silent(problem);
      const pools = poolResources(problem, 'exact');
      const candidates = allCandidates(pools, incumbent.grid, latestStarts(problem, incumbent.grid, optimum), 500);
      if (!candidates) continue;
      let bound = Infinity;
      await runFlow(pools, candidates, incumbent, new Budget(1000, true), {
        until: Infinity,
        onBound: (value) => (bound = value),
      });
      expect({ seed, objective: incumbent.objective }).toEqual({ seed, objective: optimum });
      expect(bound === Infinity || bound <= optimum + 1e-4).toBe(true);
      solved++;
    }
    expect(solved).toBeGreaterThan(days.length / 4);
  });

  it('prices never rule out every best plan, even when they start from those of another day', async () => {
    const memory = new PriceMemory();
    let solved = 0;
    for (const { seed, problem, optimum } of possible) {
      const [budget, incumbent, pools] = [
        new Budget(1000, true),
        Incumbent.silent(problem),
        poolResources(problem, 'exact'),
      ];
      const search = new Search(incumbent, budget, problem.baseline, 0);
      if (!(await search.findPlan(0.1))) continue;
      const lagrangian = new LagrangianBound(incumbent, budget, incumbent.best, memory);
      await lagrangian.settle(100, Infinity, { first: 2, last: 0.02 });
      expect(incumbent.bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      const candidates = lagrangian.candidates(pools, optimum, 400);
      if (!candidates) continue;
      const found = Incumbent.silent(problem);
      await runFlow(pools, candidates, found, budget, { until: Infinity, ceiling: optimum });
      expect({ seed, objective: found.objective }).toEqual({ seed, objective: optimum });
      solved++;
    }
    expect(solved).toBeGreaterThan(possible.length / 2);
  });

  it('prices never bound above the optimum, and often reach it', () => {
    let reached = 0;
    for (const { seed, problem, optimum } of possible) {
      const grid = gridOf(problem);
      const dual = new LagrangianDual(
        new FlightSubproblem(relax(problem, grid, grid.horizon), latestStarts(problem, grid, Infinity)),
      );
      for (let round = 0; round < 150; round++) dual.adjust(100 * 0.96 ** round);
      expect(dual.bound, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-4);
      if (optimum > 0 && dual.bound > 0.9 * optimum) reached++;
    }
    expect(reached).toBeGreaterThan(possible.length / 5);
  });
});
