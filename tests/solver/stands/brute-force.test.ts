import { describe, expect, it } from 'vitest';
import { Budget } from '../../../src/solver/budget.ts';
import { compileProblem } from '../../../src/solver/compile/compile-problem.ts';
import { restrictTo } from '../../../src/solver/conflict/parts.ts';
import { costOfPatterns } from '../../../src/solver/stands/pattern.ts';
import { Pricing } from '../../../src/solver/stands/pricing.ts';
import { compileStands } from '../../../src/solver/stands/problem.ts';
import { Proof } from '../../../src/solver/stands/proof.ts';
import { bruteForce } from '../../support/brute-force.ts';
import { solveAlone } from './solve-alone.ts';
import { tinyDay } from './tiny-days.ts';

const seeds = (from: number, count: number) => Array.from({ length: count }, (_, index) => from + index);

describe('the stands solver against brute force', () => {
  it.each(seeds(21, 60))('proves the optimum or the impossibility of tiny day %i', async (seed) => {
    const day = tinyDay(seed);
    const least = bruteForce(day.scenario, day.baseline);
    const { objective, bound, impossibility } = await solveAlone({ ...day, seed });
    expect(objective).toBe(least);
    if (least < Infinity) expect({ bound, impossibility }).toEqual({ bound: least, impossibility: undefined });
    else expect(impossibility && bruteForce(restrictTo(day.scenario, impossibility))).toBe(Infinity);
  });

  it.each(seeds(1, 12))('claims nothing false about tiny day %i with huge and uneven costs', async (seed) => {
    const day = tinyDay(seed, 3_000_001);
    const least = bruteForce(day.scenario, day.baseline);
    const { objective, bound, impossibility } = await solveAlone({ ...day, seed }, 0.3);
    expect(objective).toBe(least);
    expect(bound).toBeLessThanOrEqual(least);
    if (least < Infinity) expect(impossibility).toBeUndefined();
  });

  // On days this small branch and bound gets there first, so the method for larger ones is run by itself.
  it.each(seeds(21, 25))('bounds and proves tiny day %i by prices and checkpoints alone', async (seed) => {
    const { scenario, baseline } = tinyDay(seed);
    const least = bruteForce(scenario, baseline);
    if (least === Infinity) return;
    const [problem, budget] = [compileStands(compileProblem(scenario, baseline), 'none'), new Budget(60, true)];
    const incumbent = {
      objective: least + 2 * problem.costUnit,
      bound: 0,
      raiseBound(bound) {
        incumbent.bound = Math.max(incumbent.bound, bound);
      },
    };
    const pricing = new Pricing(
      problem,
      problem.stays.map(() => ({ pools: [], tows: [] })),
      budget,
      incumbent,
    );
    await pricing.improve(100, Infinity);
    pricing.dual.returnToBest();
    const proof = new Proof(problem);
    const keep = (patterns) => {
      incumbent.objective = Math.min(incumbent.objective, costOfPatterns(problem, patterns));
    };
    while (budget.left > 0 && (await proof.round(pricing.dual, incumbent, budget, Infinity, keep)) === 'open');
    expect(incumbent).toMatchObject({ objective: least, bound: least });
  });
});
