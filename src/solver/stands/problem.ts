import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { type Position, scheduledStay } from '../../domain/model/stay.ts';
import { pinsInForce } from '../../domain/rules/visits.ts';
import { commonDivisor } from '../grid.ts';
import { allTasks, flightOfOp, NONE, PART, type Problem, TOWS } from '../problem.ts';
import { leastCost, type Options, optionsOf } from './options.ts';
import { type GatePooling, type Layout, poolGates } from './pools.ts';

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

/** What fixes the stays' times, and what that adds to their costs. */
export interface Timing {
  /** Undefined leaves the flight out. */
  timesOf(flight: Flight): { start: number; end: number } | undefined;
  costsOf?(flight: Flight, position: Position, costs: Float64Array): Float64Array;
}

/** Without a `timing`, every stay keeps its schedule. */
export function compileStands(problem: Problem, pooling: GatePooling, timing?: Timing): StandProblem {
  const { scenario, costs, firstPart, towCounts, earliest, latest, duration } = problem;
  const layout = poolGates(problem, pooling);
  const { duration: towSeconds = 0, tugs = Infinity } = scenario.rules.towing ?? {};
  const pinned = new Set([...pinsInForce(scenario), ...(scenario.towPins ?? [])].map(({ flight }) => flight));
  const known = new Map<Float64Array, Options>();

  const stays: Stay[] = [];
  for (const op of allTasks(problem).filter((task) => problem.task[task] === 'gate')) {
    const flight = flightOfOp(problem, op);
    const times = timing ? timing.timesOf(flight) : scheduledStay(scenario, flight);
    if (!times) continue;
    const [{ start, end }, parts] = [times, firstPart[op]];
    const optionsFor = (position: Position): Options => {
      const own = costs[position === 'whole' ? op : parts + PART[position]];
      const row = timing?.costsOf?.(flight, position, own) ?? own;
      const options = known.get(row) ?? optionsOf(row, layout.pools);
      if (row === own) known.set(row, options);
      return options;
    };
    const windowOf = (tow: number, from: number): Window => ({
      from: Math.max(earliest[parts + tow], from),
      to: Math.min(latest[parts + tow], end - duration[parts + PART.last] - towSeconds),
    });
    const off =
      parts === NONE ? { from: end, to: start } : windowOf(PART.firstTow, start + duration[parts + PART.first]);
    const back = parts === NONE ? off : windowOf(PART.secondTow, off.from + towSeconds + 1);
    const once = (towCounts[op] & TOWS.one) > 0 && off.from <= off.to;
    const twice = (towCounts[op] & TOWS.two) > 0 && off.from <= off.to && back.from <= back.to;
    stays.push({
      index: stays.length,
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
      whole: optionsFor('whole'),
      first: once || twice ? optionsFor('first') : [],
      middle: twice ? optionsFor('middle') : [],
      last: once || twice ? optionsFor('last') : [],
    });
  }
  const areTugsScarce = tugs < stays.filter(isTowable).length;
  return { ...layout, scenario, stays, towSeconds, tugs: areTugsScarce ? tugs : Infinity, ...costRange(stays) };
}

export function isTowable({ allowsTows }: Stay): boolean {
  return allowsTows[1] || allowsTows[2];
}

function costRange(stays: readonly Stay[]): Pick<StandProblem, 'costUnit' | 'typicalCost' | 'dearestStay'> {
  let [divisor, dearestStay] = [0, 1];
  const losses: number[] = [];
  const dearest = (options: Options): number => options.at(-1)?.cost ?? 0;
  for (const { whole, first, middle, last, unplacedCost } of stays) {
    const without = unplacedCost < Infinity ? unplacedCost : 0;
    divisor = commonDivisor(without, divisor);
    const others = [...whole.map(({ cost }) => cost), leastCost(first) + leastCost(last), unplacedCost];
    const loss = others.reduce(
      (least, cost) => (cost > leastCost(whole) ? Math.min(least, cost - leastCost(whole)) : least),
      Infinity,
    );
    if (loss < Infinity) losses.push(loss);
    for (const options of [whole, first, middle, last])
      for (const { cost } of options) divisor = commonDivisor(cost, divisor);
    dearestStay = Math.max(dearestStay, without, dearest(whole), dearest(first) + dearest(middle) + dearest(last));
  }
  const typicalCost = Float64Array.from(losses).sort()[losses.length >> 1] ?? dearestStay;
  return { costUnit: divisor || 1, typicalCost, dearestStay };
}
