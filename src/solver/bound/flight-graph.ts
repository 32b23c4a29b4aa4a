import { gateOf, hasRoute, NONE, opsOf, PART, partOf, TOWS } from '../problem.ts';
import { routeCharge, routeSeconds } from '../routes.ts';
import type { Footprints } from './footprints.ts';
import type { Relaxation, Row } from './relaxation.ts';

/** One operation on one pool. It leaves its node in some slot, and reaches the next node `gap` or more slots later. */
export interface Arc {
  from: number;
  to: number;
  op: number;
  pool: number;
  cost: number;
  gap: number;
  /** It covers the cells of `row` from `offset` slots after it leaves, up to `length` after that or, if open, after it arrives. */
  row: number;
  offset: number;
  length: number;
  isOpen: boolean;
  /** The tugs' row, or `NONE`, and how many of its cells the arc covers from when it leaves. */
  tugRow: number;
  tugLength: number;
  /** How much longer than the task's least duration it lasts, in seconds. */
  extraSeconds: number;
}

/**
 * All the ways through one flight's visit. A node is the moment at which an operation starts, and where a taxi time
 * depends on it, also the pool that the aircraft is on or bound for. Node 0 is the start.
 */
export interface FlightGraph {
  /** For each node, the operation whose window it has: the last part's is when the stay ends. `NONE` for the end. */
  nodes: number[];
  /** Those into a node come before those out of it. The last leads to the end. */
  arcs: Arc[];
  /** Whether it has taxi routes or tows, and so is more than a chain. */
  branches: boolean;
}

export function flightGraphs(relaxation: Relaxation, footprints: Footprints): FlightGraph[] {
  const rowsOf = Map.groupBy(relaxation.rows, ({ pool }) => pool);
  return relaxation.problem.flights.map((_, flight) => new GraphBuilder(relaxation, rowsOf, footprints).build(flight));
}

class GraphBuilder {
  private readonly relaxation: Relaxation;
  private readonly rowsOf: Map<number, Row[]>;
  private readonly footprints: Footprints;
  private readonly graph: FlightGraph = { nodes: [], arcs: [], branches: false };
  private readonly known = new Map<number, number>();

  constructor(relaxation: Relaxation, rowsOf: Map<number, Row[]>, footprints: Footprints) {
    this.footprints = footprints;
    this.relaxation = relaxation;
    this.rowsOf = rowsOf;
  }

  build(flight: number): FlightGraph {
    const { problem, pools } = this.relaxation;
    const ops = opsOf(problem, flight);
    this.startOf(ops[0], NONE);
    for (const op of ops) {
      const next = (pool: number): number =>
        op === ops.at(-1) ? this.node(NONE, NONE) : this.node(op + 1, hasRoute(problem, op + 1) ? pool : NONE);
      if (hasRoute(problem, op)) this.addRoutes(op);
      else {
        for (const pool of pools.choices[op]) {
          if (pool !== pools.towed) this.addArc(this.startOf(op, pool), next(pool), op, pool, problem.duration[op]);
        }
      }
      if (problem.towCounts[op] !== 0) this.addTows(op, next);
    }
    return this.graph;
  }

  private addRoutes(taxi: number): void {
    const { problem, pools } = this.relaxation;
    const part = partOf(problem, taxi);
    const stands = [
      ...new Set([...pools.choices[gateOf(problem, taxi)], ...(part === NONE ? [] : pools.choices[part])]),
    ];
    const isIn = problem.task[taxi] === 'taxiIn';
    this.graph.branches = true;
    for (const stand of stands.filter((pool) => pool !== pools.towed)) {
      for (const runway of pools.choices[isIn ? taxi - 1 : taxi + 1]) {
        const [from, to] = isIn ? [runway, stand] : [stand, runway];
        const seconds = routeSeconds(problem, pools, taxi, runway, stand);
        for (const lane of pools.choices[taxi]) {
          const arc = this.addArc(
            this.node(taxi, from),
            this.node(taxi + 1, to),
            taxi,
            lane,
            Math.max(seconds, problem.duration[taxi]),
          );
          arc.cost += routeCharge(problem, pools, taxi, runway, stand);
        }
      }
    }
  }

  /** It forgets when the stay began and which stand a tow left, which only lowers the bound. */
  private addTows(stay: number, next: (pool: number) => number): void {
    const { problem, pools, step } = this.relaxation;
    const first = problem.firstPart[stay];
    const [off, middle, back, last] = [
      first + PART.firstTow,
      first + PART.middle,
      first + PART.secondTow,
      first + PART.last,
    ];
    const leaving = (pool: number): number =>
      problem.isHeld[stay] ? next(pool) : this.node(last, hasRoute(problem, stay + 1) ? pool : NONE);
    this.graph.branches = true;
    for (const pool of pools.choices[first])
      this.addArc(this.startOf(stay, pool), this.node(off, NONE), first, pool, problem.duration[first]);
    if (problem.towCounts[stay] & TOWS.two) {
      for (const pool of pools.choices[middle]) this.addTowedPart(off, this.node(back, NONE), middle, pool);
      for (const pool of pools.choices[last]) this.addTowedPart(back, leaving(pool), last, pool);
    }
    if (problem.towCounts[stay] & TOWS.one)
      for (const pool of pools.choices[last]) this.addTowedPart(off, leaving(pool), last, pool);
    if (problem.isHeld[stay]) return;
    const waits = new Map([...pools.choices[last]].map((pool) => [leaving(pool), next(pool)]));
    for (const [from, to] of waits)
      Object.assign(this.addArc(from, to, stay, pools.towed, step), { gap: 0, extraSeconds: 0 });
  }

  /** A part, together with the tow that leads to it. */
  private addTowedPart(tow: number, to: number, part: number, pool: number): void {
    const { problem, pools, step } = this.relaxation;
    const towing = problem.duration[tow];
    const arc = this.addArc(this.node(tow, NONE), to, part, pool, towing + problem.duration[part]);
    arc.offset = Math.ceil(towing / step);
    // So short a part may cover no cell at all.
    if (arc.offset > arc.gap + arc.length) arc.row = this.firstRow(pools.towed);
    if (pools.list[pools.tugs].capacity >= problem.opCount) return;
    arc.tugRow = this.firstRow(pools.tugs);
    arc.tugLength = Math.floor(towing / step);
  }

  private addArc(from: number, to: number, op: number, pool: number, seconds: number): Arc {
    const { problem, pools, step } = this.relaxation;
    const isOpen = problem.isHeld[op] === 1 || op >= problem.taskCount;
    const covers = (this.rowsOf.get(pool) ?? [])
      .filter(({ tail }) => tail(op) !== NONE)
      .map(({ first, tail, shift }) => {
        const offset = Math.ceil(shift(op) / step);
        return {
          row: first,
          offset,
          length: Math.max(offset, Math.floor((shift(op) + (isOpen ? 0 : seconds) + tail(op)) / step)),
        };
      });
    const { row, length } = covers.length === 1 ? covers[0] : { row: this.footprints.rowFor(covers), length: 1 };
    const arc = {
      from,
      to,
      op,
      pool,
      cost: pools.costs[op][pool],
      gap: Math.floor(seconds / step),
      row,
      offset: 0,
      length,
      isOpen,
      tugRow: NONE,
      tugLength: 0,
      extraSeconds: hasRoute(problem, op) ? seconds - problem.duration[op] : 0,
    };
    this.graph.arcs.push(arc);
    return arc;
  }

  private firstRow(pool: number): number {
    return (this.rowsOf.get(pool) as Row[])[0].first;
  }

  /** After a taxi route, each pool has a node of its own. */
  private startOf(op: number, pool: number): number {
    return this.node(op, hasRoute(this.relaxation.problem, op - 1) ? pool : NONE);
  }

  private node(op: number, pool: number): number {
    const key = op * (this.relaxation.pools.list.length + 1) + pool + 1;
    const node = this.known.get(key) ?? this.graph.nodes.push(op) - 1;
    this.known.set(key, node);
    return node;
  }
}
