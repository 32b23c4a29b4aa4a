import { tardinessFrom, uncontestedResourceCost, uncontestedTardiness } from './costs.ts';
import { hasNext, type Problem } from './problem.ts';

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

function greatestCommonDivisor(numbers: Iterable<number>): number {
  let divisor = 0;
  for (const number of numbers) {
    for (let rest = Math.abs(number); rest > 0; ) [divisor, rest] = [rest, divisor % rest];
  }
  return divisor || 1;
}

export function gridOf(problem: Problem): Grid {
  const { earliest, duration, separation, weight, dueStart, resources, changeCost, scenario } = problem;
  const { gateBuffer } = scenario.rules;
  const origin = earliest.reduce((a, b) => Math.min(a, b), earliest[0] ?? 0);
  const openings = [...earliest, ...scenario.day.closures.map(({ to }) => to)];
  const unit = greatestCommonDivisor([
    ...openings.map((time) => time - origin),
    ...duration,
    ...separation,
    gateBuffer,
  ]);
  const queue = problem.task.reduce(
    (sum, task, op) =>
      sum +
      (task === 'gate'
        ? duration[op] + gateBuffer
        : Math.max(duration[op], problem.movement[op] ? problem.widestSeparation : 0)),
    0,
  );
  const costUnit = greatestCommonDivisor([
    ...weight.map((perSecond, op) => perSecond * greatestCommonDivisor([unit, dueStart[op] - origin])),
    ...resources.map(({ cost = 0 }) => cost),
    ...changeCost,
  ]);
  return { origin, unit, horizon: openings.reduce((a, b) => Math.max(a, b), origin) + queue, costUnit };
}

/** A bound from floating-point arithmetic, less a margin for its error, raised to the next possible objective. */
export function roundBound({ costUnit }: Grid, bound: number): number {
  return Math.max(0, Math.ceil(bound / costUnit - 1e-4 - (1e-9 * Math.abs(bound)) / costUnit) * costUnit);
}

/** The most that a plan on the grid can cost if it is to beat `objective`. */
export function costBelow({ costUnit }: Grid, objective: number): number {
  return (Math.ceil(objective / costUnit) - 1) * costUnit;
}

/** The last start of each operation in any plan on the grid that costs at most `ceiling`. */
export function latestStarts(problem: Problem, grid: Grid, ceiling: number): Int32Array {
  const { earliest, duration } = problem;
  const isWorstFlight = problem.scenario.rules.aggregate === 'max';
  const unavoidable = uncontestedResourceCost(problem) + (isWorstFlight ? 0 : uncontestedTardiness(problem));
  const latest = problem.latest.map((time) => Math.min(time, grid.horizon));
  for (let op = problem.opCount - 1; op >= 0; op--) {
    if (hasNext(problem, op)) latest[op] = Math.min(latest[op], latest[op + 1] - duration[op]);
    const allowed = ceiling - unavoidable + (isWorstFlight ? 0 : tardinessFrom(problem, op, earliest[op]));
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
