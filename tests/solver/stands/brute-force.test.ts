import { describe, expect, it } from 'vitest';
import { restrictTo } from '../../../src/solver/conflict/parts.ts';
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
});
