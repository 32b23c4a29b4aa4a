import { placementCost } from '../../domain/costs/index.ts';
import type { Flight, Gate, Scenario, TowPin } from '../../domain/model/scenario.ts';
import { bufferOf, type Position, scheduledStay, shortestPart, unplacedCostOf } from '../../domain/model/stay.ts';
import { sizeOf } from '../../domain/model/visit.ts';
import { type Allocation, type Stands, standsByFlight } from '../../domain/plan/plan.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { towRefusal } from '../../domain/rules/towing.ts';
import { pinsInForce } from '../../domain/rules/visits.ts';
import { type Choice, leastCost, type Menu } from './menu.ts';
import { type Layout, poolGates } from './pools.ts';

/** The moments at which a tow may start, both ends included. */
export interface Window {
  from: number;
  to: number;
}

/** One flight's time on stands, with all that the rules, costs and pins say about it. */
export interface Stay extends Record<Position, Menu> {
  index: number;
  flight: Flight;
  size: number;
  start: number;
  end: number;
  buffer: number;
  /** Whether it may have no tow, one, or two. */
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
  /** The median of what a stay loses by missing its cheapest choice: the scale for temperatures and prices. */
  typicalCost: number;
  /** No one stay can cost more. */
  dearestStay: number;
}

/** With a baseline, each gate that it uses is a pool of its own, since a flight's own gate then matters. */
export function compileStands(scenario: Scenario, baseline?: Allocation, isPooled = true): StandProblem {
  const before = baseline ? standsByFlight(baseline) : new Map<string, Stands>();
  const used = baseline
    ? [...baseline.assignments.map((a) => a.resource), ...(baseline.tows ?? []).map((t) => t.to)]
    : [];
  const layout = poolGates(scenario, isPooled ? used : scenario.airport.gates.map(({ id }) => id));
  const gatePins = new Map(pinsInForce(scenario).map(({ flight, resource }) => [flight, resource]));
  const towPins = new Map(scenario.towPins?.map(({ flight, tows }) => [flight, tows]));
  const stays: Stay[] = [];
  for (const flight of scenario.day.flights) {
    const wishes = { before: before.get(flight.id), gate: gatePins.get(flight.id), tows: towPins.get(flight.id) };
    const stay = compileStay(scenario, layout, flight, stays.length, wishes);
    if (stay) stays.push(stay);
  }
  const { duration = 0, tugs = Infinity } = scenario.rules.towing ?? {};
  const mostTows = stays.filter(isTowable).length;
  return {
    ...layout,
    scenario,
    stays,
    towSeconds: duration,
    tugs: tugs < mostTows ? tugs : Infinity,
    ...costRange(stays),
  };
}

export function isTowable({ allowsTows }: Stay): boolean {
  return allowsTows[1] || allowsTows[2];
}

/** What the baseline and the pins say about one flight. */
interface Wishes {
  before?: Stands;
  gate?: string;
  tows?: TowPin['tows'];
}

function compileStay(
  scenario: Scenario,
  layout: Layout,
  flight: Flight,
  index: number,
  wishes: Wishes,
): Stay | undefined {
  const times = scheduledStay(scenario, flight);
  if (!times) return undefined;
  const { airport, rules } = scenario;
  const { before, gate, tows } = wishes;
  const size = sizeOf(airport, flight);
  const towSeconds = rules.towing?.duration ?? 0;
  const from = times.start + shortestPart(size.towing, flight, 'first');
  const to = times.end - shortestPart(size.towing, flight, 'last') - towSeconds;
  const windowAt = (pinned?: number): Window => ({
    from: Math.max(from, pinned ?? from),
    to: Math.min(to, pinned ?? to),
  });
  const [off, back] = [windowAt(tows?.[0]?.start), windowAt(tows?.[1]?.start)];
  const mayTow = !towRefusal(scenario, flight) && rules.towing?.tugs !== 0 && off.from <= off.to;
  const allows = (count: number): boolean => (tows?.length ?? count) === count;
  const once = mayTow && allows(1);
  const twice = mayTow && allows(2) && back.from <= back.to && off.from + towSeconds < back.to;
  const isPinned = gate !== undefined || (tows?.length ?? 0) > 0;
  const menu = (isNeeded: boolean, position: Position, pinned?: string): Menu =>
    isNeeded ? menuOf(scenario, layout, flight, position, before, pinned) : [];
  return {
    index,
    flight,
    size: airport.sizes.indexOf(size),
    start: times.start,
    end: times.end,
    buffer: bufferOf(airport, rules, flight),
    allowsTows: [allows(0), once, twice],
    off,
    back,
    isPinned,
    unplacedCost: isPinned ? Infinity : (unplacedCostOf(rules) ?? Infinity),
    whole: menu(allows(0), 'whole', gate),
    first: menu(once || twice, 'first', gate),
    middle: menu(twice, 'middle', tows?.[0]?.to),
    last: menu(once || twice, 'last', tows?.at(-1)?.to),
  };
}

function menuOf(
  scenario: Scenario,
  { kinds, pools, poolOf }: Layout,
  flight: Flight,
  position: Position,
  before: Stands | undefined,
  pinned: string | undefined,
): Menu {
  const menu: Choice[] = [];
  const add = (gate: Gate, on: number[]): void => {
    if (refusal(scenario.airport, gate, flight, 'gate', position)) return;
    menu.push({ cost: placementCost({ flight, gate, position, before }, scenario), pools: on });
  };
  const ownGates = pinned !== undefined ? [pinned] : before ? new Set([before.first, before.last]) : [];
  for (const id of ownGates) {
    const pool = poolOf.get(id);
    if (pool !== undefined) add(pools[pool].gates[0], [pool]);
  }
  if (pinned === undefined) for (const kind of kinds) add(kind.gate, kind.pools);
  return menu.sort((a, b) => a.cost - b.cost);
}

function costRange(stays: readonly Stay[]): Pick<StandProblem, 'costUnit' | 'typicalCost' | 'dearestStay'> {
  let [divisor, dearestStay] = [0, 1];
  const include = (cost: number): void => {
    for (let rest = cost; rest > 0; ) [divisor, rest] = [rest, divisor % rest];
  };
  const losses: number[] = [];
  const dearest = (menu: Menu): number => menu.at(-1)?.cost ?? 0;
  for (const { whole, first, middle, last, unplacedCost } of stays) {
    const without = unplacedCost < Infinity ? unplacedCost : 0;
    include(without);
    const others = [...whole.map(({ cost }) => cost), leastCost(first) + leastCost(last), unplacedCost];
    const loss = others.reduce(
      (least, cost) => (cost > leastCost(whole) ? Math.min(least, cost - leastCost(whole)) : least),
      Infinity,
    );
    if (loss < Infinity) losses.push(loss);
    for (const menu of [whole, first, middle, last])
      for (const { cost } of menu) if (cost % divisor !== 0) include(cost);
    dearestStay = Math.max(dearestStay, without, dearest(whole), dearest(first) + dearest(middle) + dearest(last));
  }
  const typicalCost = Float64Array.from(losses).sort()[losses.length >> 1] ?? dearestStay;
  return { costUnit: divisor || 1, typicalCost, dearestStay };
}
