import { tardinessFrom, uncontestedResourceCost, uncontestedTardiness } from './costs.ts';
import { allTasks, hasNext, hasRoute, type Problem } from './problem.ts';

/**
 * Starting everything as early as its order allows never costs more, and such a plan's times are sums of the
 * scenario's own. So some best plan lies on this grid and ends by its horizon.
 */
export interface Grid {
  origin: number;
  /** In seconds. */
  unit: number;
  horizon: number;
  /** The least objective is a multiple of this. */
  costUnit: number;
}

/** What is taken off a bound for the error of floating point: in cost units, and as a share of the bound. */
const ROUNDING_MARGIN = { absolute: 1e-4, relative: 1e-9 };

export function commonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : commonDivisor(b, a % b);
}

/** Of all the finite numbers, or 1 if they are all 0. */
function greatestCommonDivisor(lists: ArrayLike<number>[]): number {
  let divisor = 0;
  for (const numbers of lists) {
    for (let i = 0, last = 0; i < numbers.length && divisor !== 1; last = numbers[i++]) {
      if (numbers[i] !== last && numbers[i] < Infinity) divisor = commonDivisor(numbers[i], divisor);
    }
  }
  return divisor || 1;
}

export function gridOf(problem: Problem): Grid {
  const { earliest, duration, buffer, separation, weight, dueStart, unlistedTaxi, scenario } = problem;
  const routes = Object.values(problem.routes);
  const origin = earliest.reduce((a, b) => Math.min(a, b), earliest[0] ?? 0);
  const openings = [...earliest, ...scenario.day.closures.map(({ to }) => to)];
  const unit = greatestCommonDivisor([
    openings.map((time) => time - origin),
    duration,
    separation,
    buffer,
    unlistedTaxi,
    ...routes.map(({ seconds }) => seconds),
  ]);
  const queue = duration.reduce(
    (sum, _, op) =>
      sum + Math.max(longestDuration(problem, op) + buffer[op], problem.movement[op] ? problem.widestSeparation : 0),
    0,
  );
  const costUnit = greatestCommonDivisor([
    weight.map((perSecond, op) => perSecond && perSecond * commonDivisor(dueStart[op] - origin, unit)),
    ...routes.map(({ charge }) => charge),
    ...new Set(problem.costs),
  ]);
  return { origin, unit, horizon: openings.reduce((a, b) => Math.max(a, b), origin) + queue, costUnit };
}

const longestRoutes = new WeakMap<Int32Array, number>();

/** No less than its longest taxi route; for any other operation, its duration. */
export function longestDuration(problem: Problem, op: number): number {
  if (!hasRoute(problem, op)) return problem.duration[op];
  const { seconds } = problem.task[op] === 'taxiIn' ? problem.routes.taxiIn : problem.routes.taxiOut;
  const longest = longestRoutes.get(seconds) ?? seconds.reduce((a, b) => Math.max(a, b), 0);
  longestRoutes.set(seconds, longest);
  return Math.max(longest, problem.unlistedTaxi[op]);
}

/** A bound from floating-point arithmetic, less a margin for its error, raised to the next possible objective. */
export function roundBound({ costUnit }: Grid, bound: number): number {
  const units = bound / costUnit - ROUNDING_MARGIN.absolute - (ROUNDING_MARGIN.relative * Math.abs(bound)) / costUnit;
  return Math.max(0, Math.ceil(units) * costUnit);
}

/** The most that a plan on the grid can cost if it is to beat `objective`. */
export function costBelow({ costUnit }: Grid, objective: number): number {
  return (Math.ceil(objective / costUnit) - 1) * costUnit;
}

/** The last start of each task in any plan on the grid that costs at most `ceiling`. */
export function latestStarts(problem: Problem, grid: Grid, ceiling: number): Int32Array {
  const { earliest, duration } = problem;
  const isWorstFlight = problem.scenario.rules.aggregate === 'max';
  const unavoidable = uncontestedResourceCost(problem) + (isWorstFlight ? 0 : uncontestedTardiness(problem));
  // Past exact arithmetic, the differences below could come out a little short.
  const slack = ceiling > Number.MAX_SAFE_INTEGER ? ceiling * ROUNDING_MARGIN.relative : 0;
  const latest = problem.latest.map((time) => Math.min(time, grid.horizon));
  for (const op of allTasks(problem).reverse()) {
    if (hasNext(problem, op)) latest[op] = Math.min(latest[op], latest[op + 1] - duration[op]);
    const allowed = ceiling + slack - unavoidable + (isWorstFlight ? 0 : tardinessFrom(problem, op, earliest[op]));
    let low = -1;
    for (let high = Math.floor((latest[op] - earliest[op]) / grid.unit); low < high; ) {
      const middle = Math.ceil((low + high) / 2);
      if (tardinessFrom(problem, op, earliest[op] + middle * grid.unit) <= allowed) low = middle;
      else high = middle - 1;
    }
    latest[op] = earliest[op] + low * grid.unit;
  }
  return latest;
}
