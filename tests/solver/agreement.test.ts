import { describe, expect, it } from 'vitest';
import { randomScenario } from '../../bench/random-days/plain.ts';
import { extremeScenario, towingScenario } from '../../bench/random-days/variations.ts';
import { FlightSubproblem } from '../../src/solver/bound/flight-subproblem.ts';
import { LagrangianBound } from '../../src/solver/bound/lagrangian-bound.ts';
import { LagrangianDual } from '../../src/solver/bound/lagrangian-dual.ts';
import { PriceMemory } from '../../src/solver/bound/price-memory.ts';
import { relax } from '../../src/solver/bound/relaxation.ts';
import { Budget } from '../../src/solver/budget.ts';
import { compileProblem } from '../../src/solver/compile/compile-problem.ts';
import { obviousConflict } from '../../src/solver/conflict/obvious.ts';
import { clashOf } from '../../src/solver/conflict/parts.ts';
import { allCandidates } from '../../src/solver/exact/candidates.ts';
import { runFlow } from '../../src/solver/exact/flow.ts';
import { gridOf, latestStarts } from '../../src/solver/grid.ts';
import { Incumbent } from '../../src/solver/incumbent.ts';
import { poolResources } from '../../src/solver/pools.ts';
import { isPlain } from '../../src/solver/problem.ts';
import { Search } from '../../src/solver/search/search.ts';
import { bruteForce } from '../support/brute-force.ts';
import { solveHere } from '../support/solve-here.ts';

// A larger APRON_TEST_DAYS, with a longer --testTimeout, makes a soak of the same tests.
const DAYS = Number(process.env.APRON_TEST_DAYS ?? 120);

function daysOf(kind, make, count) {
  return Array.from({ length: count }, (_, index) => {
    const { scenario, baseline } = make(index);
    const problem = compileProblem(scenario, baseline);
    return { seed: `${kind} ${index}`, scenario, baseline, problem, optimum: bruteForce(scenario, baseline) };
  });
}

const plain = daysOf('plain', randomScenario, DAYS);
const towing = daysOf('towing', towingScenario, DAYS);
const extreme = daysOf('extreme', extremeScenario, DAYS / 2);
const possible = (days) => days.filter(({ optimum }) => optimum < Infinity);
const share = (days, test) => days.filter(test).length / days.length;

describe.each([
  ['use every rule of the first kind', plain],
  ['also use tows, stand rules, taxi times and deadlines', towing],
])('on small random days that %s', (_, days) => {
  it('has days of every kind to learn from', () => {
    expect(share(days, ({ optimum }) => optimum > 0 && optimum < Infinity)).toBeGreaterThan(0.5);
    expect(share(days, ({ optimum, problem }) => optimum === Infinity && !obviousConflict(problem))).toBeGreaterThan(
      0.02,
    );
    expect(share(days, ({ scenario }) => scenario.rules.aggregate === 'max')).toBeGreaterThan(0.2);
    expect(
      share(days, ({ scenario }) => scenario.day.flights.some(({ arrival }) => arrival % 10 !== 0)),
    ).toBeGreaterThan(0.15);
  });

  it.each(['auto', 'disjunctive'])('%s proves what brute force finds, optimum or impossibility', async (method) => {
    let towed = 0;
    for (const { seed, scenario, baseline, optimum } of days) {
      const { objective, bound, conflict, tows } = await solveHere(scenario, { method, baseline, workLimit: 20_000 });
      const proved = conflict ? Infinity : bound;
      expect({ seed, objective, proved }).toEqual({ seed, objective: optimum, proved: optimum });
      if (conflict) expect({ seed, clash: bruteForce(clashOf(scenario, conflict)) }).toEqual({ seed, clash: Infinity });
      if (tows) towed++;
    }
    expect(towed > days.length / 10).toBe(days === towing);
  });

  it('prices never bound above the optimum, and often reach it', () => {
    let reached = 0;
    for (const { seed, problem, optimum } of possible(days).filter(({ problem }) => problem.opCount > 0)) {
      const grid = gridOf(problem);
      const dual = new LagrangianDual(
        new FlightSubproblem(relax(problem, grid, grid.horizon), latestStarts(problem, grid, Infinity)),
      );
      for (let round = 0; round < 150; round++) dual.adjust(100 * 0.96 ** round);
      expect(dual.bound, seed).toBeLessThanOrEqual(optimum + 1e-4);
      if (optimum > 0 && dual.bound > 0.9 * optimum) reached++;
    }
    expect(reached).toBeGreaterThan(possible(days).length / 5);
  });
});

describe('on small random days with extreme weights', () => {
  it.each(['auto', 'disjunctive'])('%s finds a plan where there is one, and claims nothing false', async (method) => {
    let proved = 0;
    for (const { seed, scenario, baseline, optimum } of extreme) {
      const { objective, bound, conflict } = await solveHere(scenario, { method, baseline, workLimit: 30 });
      expect({ seed, isImpossible: conflict !== undefined, hasPlan: objective < Infinity }).toEqual({
        seed,
        isImpossible: optimum === Infinity,
        hasPlan: optimum < Infinity,
      });
      expect(bound, seed).toBeLessThanOrEqual(optimum);
      if (objective === bound) proved++;
    }
    expect(proved).toBeGreaterThan(extreme.length / 5);
    expect(share(extreme, ({ optimum }) => optimum > 1e9 && optimum < Infinity)).toBeGreaterThan(0.1);
  });
});

describe('on small random days without tows or taxi routes', () => {
  const days = [...plain, ...towing].filter(
    ({ problem }) => isPlain(problem) && problem.opCount > 0 && !obviousConflict(problem),
  );

  it('the flow model alone finds the optimum, and proves it', async () => {
    let solved = 0;
    for (const { seed, problem, optimum } of days) {
      const incumbent = Incumbent.silent(problem);
      const pools = poolResources(problem, 'exact');
      const candidates = allCandidates(pools, incumbent.grid, latestStarts(problem, incumbent.grid, optimum), 500);
      if (!candidates) continue;
      const verdict = await runFlow(pools, candidates, incumbent, new Budget(1000, true), {
        until: Infinity,
        onBound: (bound) => incumbent.raiseBound(bound),
      });
      const proved = verdict === 'empty' ? Infinity : incumbent.bound;
      expect({ seed, objective: incumbent.objective, proved }).toEqual({ seed, objective: optimum, proved: optimum });
      solved++;
    }
    expect(solved).toBeGreaterThan(days.length / 4);
  });

  it('prices never rule out every best plan, even when they start from those of another day', async () => {
    const memory = new PriceMemory();
    let solved = 0;
    for (const { seed, problem, optimum } of possible(days)) {
      const [budget, incumbent, pools] = [
        new Budget(1000, true),
        Incumbent.silent(problem),
        poolResources(problem, 'exact'),
      ];
      const search = new Search(incumbent, budget, problem.baseline, 0);
      if (!(await search.findPlan(0.1))) continue;
      const lagrangian = new LagrangianBound(incumbent, budget, incumbent.best, memory);
      await lagrangian.settle(100, Infinity, { first: 2, last: 0.02 });
      expect(incumbent.bound, seed).toBeLessThanOrEqual(optimum);
      const candidates = lagrangian.candidates(pools, optimum, 400);
      if (!candidates) continue;
      const found = Incumbent.silent(problem);
      await runFlow(pools, candidates, found, budget, { until: Infinity, ceiling: optimum });
      expect({ seed, objective: found.objective }).toEqual({ seed, objective: optimum });
      solved++;
    }
    expect(solved).toBeGreaterThan(possible(days).length / 2);
  });
});
