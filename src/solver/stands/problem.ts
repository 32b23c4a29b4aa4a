import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { type Position, scheduledStay } from '../../domain/model/stay.ts';
import { pinsInForce } from '../../domain/rules/visits.ts';
import type { Pooling } from '../pool-groups.ts';
import { NONE, PART, type Problem, TOWS } from '../problem.ts';
import { leastCost, type Options, optionsOf } from './options.ts';
import { type Layout, poolGates } from './pools.ts';

/** The moments at which a tow may start, both ends included. */
export interface Window {
  from: number;
  to: number;
}

/** One flight's time on stands, with all that the rules, costs and pins say about it. */
export interface Stay extends Record<Position, Options> {
  index: number;
  flight: Flight;
  size: number;
  start: number;
  end: number;
  buffer: number;
  /** By number of tows. Where a pin demands one, `whole` is empty. */
  allowsTows: readonly [boolean, boolean, boolean];
  /** For the only tow, or the first of two. */
  off: Window;
  /** For the second tow. */
  back: Window;
  isPinned: boolean;
  /** What going without a stand costs. Infinity where it may not. */
  unplacedCost: number;
}

/** A stands-only day in the solver's terms. */
export interface StandProblem extends Layout {
  scenario: Scenario;
  stays: Stay[];
  towSeconds: number;
  /** Infinity where there are always enough. */
  tugs: number;
  /** Every objective is a multiple of this. */
  costUnit: number;
  /** The median of what a stay loses by missing its cheapest pools: the scale for temperatures and prices. */
  typicalCost: number;
  /** No one stay can cost more. */
  dearestStay: number;
}

/** In a stands-only day each flight has one task, so a stay's index is its flight's and its operation's. */
export function compileStands(problem: Problem, pooling: Pooling): StandProblem {
  const { scenario, costs, firstPart, towCounts, earliest, latest, duration } = problem;
  const layout = poolGates(problem, pooling);
  const { duration: towSeconds = 0, tugs = Infinity } = scenario.rules.towing ?? {};
  const pinned = new Set([...pinsInForce(scenario), ...(scenario.towPins ?? [])].map(({ flight }) => flight));
  const known = new Map<Float64Array, Options>();
  const optionsFor = (op: number): Options => {
    const options = known.get(costs[op]) ?? optionsOf(costs[op], layout.pools);
    known.set(costs[op], options);
    return options;
  };

  const stays = problem.flights.map((flight, op): Stay => {
    const { start, end } = scheduledStay(scenario, flight) ?? { start: 0, end: 0 };
    const parts = firstPart[op];
    const windowOf = (tow: number): Window =>
      parts === NONE
        ? { from: end, to: start }
        : {
            from: earliest[parts + tow],
            to: Math.min(latest[parts + tow], end - duration[parts + PART.last] - towSeconds),
          };
    const [off, back] = [windowOf(PART.firstTow), windowOf(PART.secondTow)];
    const once = (towCounts[op] & TOWS.one) > 0 && off.from <= off.to;
    const twice = (towCounts[op] & TOWS.two) > 0 && off.from <= off.to && back.from <= back.to;
    return {
      index: op,
      flight,
      size: problem.size[op],
      start,
      end,
      buffer: problem.buffer[op],
      allowsTows: [true, once, twice],
      off,
      back,
      isPinned: pinned.has(flight.id),
      unplacedCost: costs[op][problem.noStand],
      whole: optionsFor(op),
      first: once || twice ? optionsFor(parts + PART.first) : [],
      middle: twice ? optionsFor(parts + PART.middle) : [],
      last: once || twice ? optionsFor(parts + PART.last) : [],
    };
  });
  const areTugsScarce = tugs < stays.filter(isTowable).length;
  return { ...layout, scenario, stays, towSeconds, tugs: areTugsScarce ? tugs : Infinity, ...costRange(stays) };
}

export function isTowable({ allowsTows }: Stay): boolean {
  return allowsTows[1] || allowsTows[2];
}

function costRange(stays: readonly Stay[]): Pick<StandProblem, 'costUnit' | 'typicalCost' | 'dearestStay'> {
  let [divisor, dearestStay] = [0, 1];
  const include = (cost: number): void => {
    for (let rest = cost; rest > 0; ) [divisor, rest] = [rest, divisor % rest];
  };
  const losses: number[] = [];
  const dearest = (options: Options): number => options.at(-1)?.cost ?? 0;
  for (const { whole, first, middle, last, unplacedCost } of stays) {
    const without = unplacedCost < Infinity ? unplacedCost : 0;
    include(without);
    const others = [...whole.map(({ cost }) => cost), leastCost(first) + leastCost(last), unplacedCost];
    const loss = others.reduce(
      (least, cost) => (cost > leastCost(whole) ? Math.min(least, cost - leastCost(whole)) : least),
      Infinity,
    );
    if (loss < Infinity) losses.push(loss);
    for (const options of [whole, first, middle, last])
      for (const { cost } of options) if (cost % divisor !== 0) include(cost);
    dearestStay = Math.max(dearestStay, without, dearest(whole), dearest(first) + dearest(middle) + dearest(last));
  }
  const typicalCost = Float64Array.from(losses).sort()[losses.length >> 1] ?? dearestStay;
  return { costUnit: divisor || 1, typicalCost, dearestStay };
}
