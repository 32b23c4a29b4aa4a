import { positionOf } from '../../domain/model/stay.ts';
import type { Budget } from '../budget.ts';
import { cliques, type Interval, isOverfull, sharedBy } from './cliques.ts';
import { type Part, partsOfPattern } from './parts.ts';
import { canTowBetween, costOfPattern, NO_STAND, type Pattern } from './pattern.ts';
import type { StandProblem, Stay } from './problem.ts';

/** A node, in `Budget`'s moves. */
const MOVES_PER_NODE = 3;

/** A stay's pools, with its tow times still open. */
interface Route {
  pools: number[];
  cost: number;
}

/** `after` starts at least `lag` later than `before`. Both are tows, or `ZERO` for a fixed time. */
interface Precedence {
  before: number;
  after: number;
  lag: number;
}

/** A tow's time and some seconds. */
type Moment = [tow: number, offset: number];

const ZERO = 0;
const towOf = (stay: Stay, tow: number): number => 1 + 2 * stay.index + tow;

/**
 * An exact search for tiny days, whose gaps an integer model closes slowly because so many tow times are alike.
 * It branches on each stay's route, starts every tow as early as it can, and where parts then clash, branches on their order.
 */
export class BranchAndBound {
  private readonly problem: StandProblem;
  /** The stays with fewest routes first, each with its routes cheapest first. */
  private readonly order: { stay: Stay; routes: Route[] }[];
  private readonly latest: number[];
  private ceiling: number;

  /** Only plans that cost less than `ceiling` are of interest. */
  constructor(problem: StandProblem, ceiling: number) {
    this.problem = problem;
    this.ceiling = ceiling;
    this.order = problem.stays
      .map((stay) => ({ stay, routes: routesOf(problem, stay) }))
      .sort((a, b) => a.routes.length - b.routes.length);
    this.latest = [0, ...problem.stays.flatMap(({ off, back }) => [off.to, back.to])];
  }

  /** The least cost, or the ceiling if no plan costs less. Undefined if time ran out. */
  async run(budget: Budget, until: number, onPlan: (patterns: Pattern[]) => void): Promise<number | undefined> {
    const earliest = [0, ...this.problem.stays.flatMap(({ off, back }) => [off.from, back.from])];
    for (const plan of this.explore([], [], earliest, 0)) {
      if (plan) onPlan(plan);
      await budget.spend(MOVES_PER_NODE);
      if (!budget.lastsUntil(until)) return undefined;
    }
    return this.ceiling;
  }

  /** Yields once for each node, and each better plan. */
  private *explore(
    chosen: Route[],
    precedences: Precedence[],
    from: number[],
    cost: number,
  ): Generator<Pattern[] | undefined> {
    const { order, problem } = this;
    const depth = chosen.length;
    const rest = order.slice(depth + 1).reduce((sum, { routes }) => sum + (routes[0]?.cost ?? Infinity), 0);
    const next = order.at(depth);
    const times = this.earliestTimes(chosen, precedences, from);
    if (!times || cost + rest + (next?.routes[0]?.cost ?? 0) >= this.ceiling) return;
    yield undefined;

    const patterns = problem.stays.map(() => NO_STAND);
    for (const [index, { pools }] of chosen.entries()) {
      const { stay } = order[index];
      patterns[stay.index] = { pools, tows: pools.slice(1).map((_, tow) => times[towOf(stay, tow)]) };
    }
    const remedies = this.remediesFor(
      problem.stays.flatMap((stay) => partsOfPattern(problem, stay, patterns[stay.index])),
      times,
    );
    if (remedies) {
      for (const remedy of remedies) yield* this.explore(chosen, [...precedences, remedy], times, cost);
    } else if (!next) {
      this.ceiling = cost;
      yield patterns;
    } else {
      const parking = { before: towOf(next.stay, 0), after: towOf(next.stay, 1), lag: problem.towSeconds + 1 };
      for (const route of next.routes) {
        if (cost + route.cost + rest >= this.ceiling) return;
        yield* this.explore(
          [...chosen, route],
          route.pools.length === 3 ? [...precedences, parking] : precedences,
          times,
          cost + route.cost,
        );
      }
    }
  }

  /** By Bellman-Ford. Undefined if a tow is pushed out of its window, or the precedences run in a circle. */
  private earliestTimes(
    chosen: readonly Route[],
    precedences: readonly Precedence[],
    from: readonly number[],
  ): number[] | undefined {
    const times = [...from];
    for (let pass = 0; pass <= 2 * chosen.length + 1; pass++) {
      let isStable = true;
      for (const { before, after, lag } of precedences) {
        if (times[after] >= times[before] + lag) continue;
        times[after] = times[before] + lag;
        if (times[after] > this.latest[after]) return undefined;
        isStable = false;
      }
      if (isStable) return times;
    }
    return undefined;
  }

  /** For the first clash: every plan keeps one of these. Undefined if there is no clash. */
  private remediesFor(parts: Part[], times: readonly number[]): Precedence[] | undefined {
    const towInto = ({ stay, position, tows }: Part): number =>
      position === 'middle' ? towOf(stay, 0) : position === 'last' ? towOf(stay, tows - 1) : ZERO;
    const towOutOf = ({ stay, position }: Part): number =>
      position === 'first' ? towOf(stay, 0) : position === 'middle' ? towOf(stay, 1) : ZERO;
    const moment = (tow: number, time: number): Moment => [tow, time - times[tow]];
    const inOrder = ([before, end]: Moment, [after, start]: Moment): Precedence => ({
      before,
      after,
      lag: end - start,
    });

    for (const part of parts) {
      const closure = this.problem.pools[part.pool].closures.find(({ from, to }) => from < part.end && part.start < to);
      if (!closure) continue;
      return [
        inOrder(moment(towOutOf(part), part.end), [ZERO, closure.from]),
        inOrder([ZERO, closure.to], moment(towInto(part), part.start)),
      ];
    }
    for (const shared of sharedBy(this.problem, parts)) {
      const startOf = ({ part, start }: Interval): Moment => moment(towInto(parts[part]), start);
      const endOf = ({ part, end }: Interval): Moment =>
        moment((shared.kind === 'tug' ? towInto : towOutOf)(parts[part]), end);
      for (const clique of cliques(shared.intervals)) {
        if (!isOverfull(shared, clique)) continue;
        const clash =
          shared.kind === 'presence'
            ? [0, 1].flatMap((side) => clique.find((one) => one.side === side) ?? [])
            : clique.slice(0, shared.capacities[0] + 1);
        return clash.flatMap((one) =>
          clash.filter((other) => other !== one).map((other) => inOrder(endOf(one), startOf(other))),
        );
      }
    }
    return undefined;
  }
}

function routesOf(problem: StandProblem, stay: Stay): Route[] {
  const routes: number[][] = [[]];
  for (const tows of [0, 1, 2].filter((count) => stay.allowsTows[count])) {
    let partial: number[][] = [[]];
    for (let part = 0; part <= tows; part++) {
      const pools = stay[positionOf(part, tows)].flatMap((level) => [...level.pools]);
      partial = partial.flatMap((route) =>
        pools
          .filter((pool) => part === 0 || canTowBetween(problem, route[part - 1], pool))
          .map((pool) => [...route, pool]),
      );
    }
    routes.push(...partial);
  }
  return routes
    .map((pools) => ({ pools, cost: costOfPattern(stay, { pools, tows: pools.slice(1) }) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
}
