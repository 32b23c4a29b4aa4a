import type { Budget } from '../budget.ts';
import { runHighs, type Verdict } from '../exact/highs.ts';
import { unlessTooBig } from '../exact/model.ts';
import type { Dual } from './dual.ts';
import { isOpen, type Part, partsOfPattern, partsWithin, withoutRepeats } from './parts.ts';
import { PartsModel } from './parts-model.ts';
import type { Pattern } from './pattern.ts';
import type { Stay } from './problem.ts';

const MOST = { parts: 40_000, terms: 2_000_000 };
/** A pattern of the fractional plan counts from this share. */
const LEAST_SHARE = 0.01;

/** Likely parts: those of a plan, of the dual's fractional plan, and of patterns with a reduced cost of at most `slack`. */
export interface Core {
  dual: Dual;
  plan: readonly Pattern[];
  slack?: number;
  /** Only plans that cost at most this are of interest. */
  ceiling: number;
}

/** Has HiGHS combine the core's parts. Every solution is a plan, but its bound says nothing about the day. */
export async function solveCore(
  core: Core,
  budget: Budget,
  until: number,
  onPlan: (patterns: Pattern[]) => void,
): Promise<Verdict | 'too big'> {
  const { problem } = core.dual.prices;
  const parts: Part[][] = [];
  let count = 0;
  for (const stay of problem.stays) {
    const own = likelyParts(core, stay);
    count += own.length;
    if (count > MOST.parts) return 'too big';
    parts.push(own);
  }
  const built = unlessTooBig(() => new PartsModel(problem, parts, MOST.terms));
  if (!built) return 'too big';
  const onSolution = (values: Float64Array): void => onPlan(built.patternsOf(values));
  return runHighs(built.model, budget, { until, ceiling: core.ceiling / built.unit, onSolution });
}

function likelyParts({ dual, plan, slack }: Core, stay: Stay): Part[] {
  const { prices, columns, values } = dual;
  const mixed = columns[stay.index].filter(({ share }) => share > LEAST_SHARE).map(({ pattern }) => pattern);
  const patterns = [plan[stay.index], ...mixed];
  const off = new Set([stay.off.from, stay.off.to, ...patterns.flatMap(({ tows }) => tows.slice(0, 1))]);
  const back = new Set([stay.back.to, ...patterns.flatMap(({ tows }) => tows.slice(1))]);
  const times = { off: [...off], back: [...back] };
  const near = slack === undefined ? [] : partsWithin(prices, stay, times, values[stay.index] + slack, MOST.parts);
  // The dual's patterns may cross a closure, at a price.
  const known = patterns
    .flatMap((pattern) => partsOfPattern(prices.problem, stay, pattern))
    .filter(({ pool, start, end }) => isOpen(prices.problem, pool, start, end));
  return withoutRepeats([...known, ...(near ?? [])]);
}
