import type { Model } from './model.ts';

/**
 * HiGHS works to tolerances near 1e-7, and has made false claims about models with coefficients near 1e9. These
 * limits keep a whole second and a whole cost unit well above what it overlooks.
 */
const LIMITS = {
  /** The largest coefficient in a row. Big Ms count seconds, so this is about eleven days. */
  coefficient: 1e6,
  /** The largest cost of a variable, in cost units. */
  costUnits: 1e6,
  /** Larger costs are scaled down to this. */
  cost: 1e6,
};

function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, Math.abs(number)), 0);
}

/** Whether a bound or a verdict of HiGHS on this model can be believed. Its solutions are always checked anyway. */
export function supportsProof(model: Model, costUnit: number): boolean {
  return largest(model.coefficients) <= LIMITS.coefficient && largest(model.cost) / costUnit <= LIMITS.costUnits;
}

/** What to divide the objective by. It is a power of two or the cost unit, so that nothing is rounded. */
export function objectiveScale(model: Model, costUnit: number): number {
  const most = largest(model.cost);
  if (most <= LIMITS.cost) return 1;
  return costUnit * 2 ** Math.max(0, Math.ceil(Math.log2(most / costUnit / LIMITS.cost)));
}
