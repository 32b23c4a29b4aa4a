import { tardinessAt, tardinessFrom } from '../costs.ts';
import { NEVER, NONE, opsOf, type Problem } from '../problem.ts';
import { type Arc, type FlightGraph, flightGraphs } from './flight-graph.ts';
import { Footprints } from './footprints.ts';
import type { Relaxation } from './relaxation.ts';
import { SlotWindows } from './slot-windows.ts';

/** An arc of a path, with the slots in which it leaves and arrives. */
export interface Leg {
  arc: Arc;
  leaves: number;
  arrives: number;
}

/** What is added to a ceiling so that floating point cannot shut out a path that meets it. */
const TOLERANCE = { absolute: 1e-6, relative: 1e-12 };
/** How many slots ahead an arc that has lost is compared again. */
const SKIP = 24;
const NODE = { unreached: 0, reached: 1, settled: 2 };

/**
 * One flight's cheapest way through the day when cells have prices and other flights do not exist: a shortest path
 * through its graph, by dynamic programming over the slots of each node.
 */
export class FlightSubproblem {
  readonly relaxation: Relaxation;
  readonly graphs: FlightGraph[];
  readonly footprints: Footprints;
  readonly windows: SlotWindows;
  /** Running sums of the cells' prices along each row, and then along the footprints' rows. */
  readonly paid: Float64Array;
  /** Each flight's latest path, last leg first. */
  readonly paths: Leg[][];
  /** Slots looked at so far, as a measure of work. */
  work = 0;
  private readonly problem: Problem;
  private readonly leastCost: Float64Array;
  /** For each slot of each node, from `base[node]` on: the least cost of getting there, and by which arc and slot. */
  private reach = new Float64Array(0);
  private cameBy = new Int32Array(0);
  private cameFrom = new Int32Array(0);
  private readonly base: Int32Array;
  private readonly state: Uint8Array;
  /** For each node, no more than the cost of getting there, and of going on to the end; for each arc, of taking it. */
  private readonly leastSoFar: Float64Array;
  private readonly leastOnward: Float64Array;
  private readonly leastOfArc: Float64Array;

  constructor(relaxation: Relaxation, latest: Int32Array) {
    const { problem } = relaxation;
    this.relaxation = relaxation;
    this.problem = problem;
    this.footprints = new Footprints(relaxation);
    this.graphs = flightGraphs(relaxation, this.footprints);
    this.windows = new SlotWindows(relaxation, latest);
    this.paid = new Float64Array(this.footprints.end);
    this.paths = this.graphs.map(() => []);
    this.leastCost = Float64Array.from(this.graphs, (_, flight) =>
      opsOf(problem, flight).reduce((sum, op) => sum + problem.leastCost[op], 0),
    );
    const mostNodes = this.graphs.reduce((most, { nodes }) => Math.max(most, nodes.length), 0);
    this.base = new Int32Array(mostNodes);
    this.state = new Uint8Array(mostNodes);
    this.leastSoFar = new Float64Array(mostNodes);
    this.leastOnward = new Float64Array(mostNodes);
    this.leastOfArc = new Float64Array(this.graphs.reduce((most, { arcs }) => Math.max(most, arcs.length), 0));
  }

  /** Records the flight's cheapest path, and returns its cost with the prices it pays. */
  solve(flight: number): number {
    const { problem } = this;
    const first = problem.firstOp[flight];
    const path = this.paths[flight];
    // The last path is a ceiling on the next, which keeps the windows narrow. The first ceiling is a guess.
    let ceiling =
      path.length > 0
        ? this.costOf(flight)
        : this.leastCost[flight] + tardinessFrom(problem, first, problem.earliest[first]);
    for (;;) {
      const cost = this.forward(flight, ceiling, true);
      if (cost <= withTolerance(ceiling)) {
        if (cost < Infinity) this.recordPath(flight);
        return cost;
      }
      ceiling =
        cost < Infinity ? cost : ceiling > Number.MAX_SAFE_INTEGER ? Infinity : 4 * ceiling + this.relaxation.step;
    }
  }

  /** Opens the slots that a path costing at most `ceiling` could use, and returns how many they are. */
  openWindows(flight: number, ceiling: number, cheapestOnly: boolean): number {
    const graph = this.graphs[flight];
    const slots = this.windows.open(flight, withTolerance(ceiling) - this.leastCost[flight], cheapestOnly);
    if (!graph.branches) return slots;
    // Narrow windows leave cells that every path must pay for, which narrows the windows further.
    this.windows.open(
      flight,
      withTolerance(ceiling) - Math.max(this.leastCost[flight], this.boundOnward(graph, false)),
      cheapestOnly,
    );
    this.boundOnward(graph, true);
    return slots;
  }

  /** Fills in the least cost of reaching each node in each slot. Exact for the paths that cost at most `ceiling`. */
  forward(flight: number, ceiling: number, cheapestOnly: boolean): number {
    const graph = this.graphs[flight];
    const { nodes, arcs, branches } = graph;
    const { state } = this;
    this.openWindows(flight, ceiling, cheapestOnly);
    this.makeRoom(graph);
    const limit = withTolerance(ceiling);
    this.reach.fill(0, 0, this.widthOf(nodes[0]));
    state[0] = NODE.reached;
    let unpriced: Arc | undefined;
    for (let index = 0; index < arcs.length; index++) {
      const arc = arcs[index];
      if (state[arc.from] === NODE.unreached) continue;
      if (state[arc.from] === NODE.reached) this.settle(nodes[arc.from], arc.from, branches);
      if (branches) {
        if (this.leastSoFar[arc.from] + this.leastOfArc[index] + this.leastOnward[arc.to] > limit) continue;
        // Parking is mostly free all night somewhere, and then no other parking can do better.
        if (
          unpriced?.from === arc.from &&
          unpriced.to === arc.to &&
          unpriced.op === arc.op &&
          unpriced.cost <= arc.cost
        )
          continue;
        if (arc.isOpen && this.isUnpriced(nodes, arc)) unpriced = arc;
      }
      this.extend(nodes, arc, index, branches ? limit - this.leastOnward[arc.to] : Infinity);
    }
    const end = arcs[arcs.length - 1].to;
    return state[end] === NODE.unreached ? Infinity : this.reach[this.base[end]];
  }

  /** After `forward`: the least cost of reaching the node in each of its slots, its own tardiness included. */
  reachOf(flight: number, node: number): Float64Array {
    return this.reach.subarray(this.base[node], this.base[node] + this.widthOf(this.graphs[flight].nodes[node]));
  }

  /** The arc's cost and its cells' prices. An open arc's are completed by `priceOfArriving`. */
  priceOfLeaving(arc: Arc, slot: number): number {
    let price = arc.cost - this.paidUpTo(arc.row, slot + arc.offset);
    if (!arc.isOpen) price += this.paidUpTo(arc.row, slot + arc.length);
    if (arc.tugRow !== NONE)
      price = price + this.paidUpTo(arc.tugRow, slot + arc.tugLength) - this.paidUpTo(arc.tugRow, slot);
    return arc.extraSeconds > 0
      ? price + this.tardiness(arc.op, slot, arc.extraSeconds) - this.tardiness(arc.op, slot)
      : price;
  }

  priceOfArriving(arc: Arc, slot: number): number {
    return arc.isOpen ? this.paidUpTo(arc.row, slot + arc.length) : 0;
  }

  tardiness(op: number, slot: number, extraSeconds = 0): number {
    return this.windows.countsTardiness
      ? tardinessAt(this.problem, op, this.windows.timeOf(op, slot) + extraSeconds)
      : 0;
  }

  private settle(op: number, node: number, branches: boolean): void {
    const { reach, windows } = this;
    const first = this.base[node];
    const end = first + this.widthOf(op);
    const weight = this.problem.weight[op];
    this.state[node] = NODE.settled;
    if (windows.countsTardiness && weight > 0) {
      const { step } = this.relaxation;
      reach[first] += this.tardiness(op, windows.low[op]);
      let late = windows.timeOf(op, windows.low[op] + 1) - this.problem.dueStart[op];
      for (let at = first + 1; at < end; at++, late += step) if (late > 0) reach[at] += weight * late;
    }
    if (!branches) return;
    let least = Infinity;
    for (let at = first; at < end; at++) if (reach[at] < least) least = reach[at];
    this.leastSoFar[node] = least;
  }

  /** The hottest loop of the bound: `priceOfLeaving` and `priceOfArriving`, with their look-ups taken out of it. */
  private extend(nodes: number[], arc: Arc, index: number, limit: number): void {
    const { reach, cameBy, cameFrom, paid } = this;
    const { row, offset, length, isOpen, cost: charge } = arc;
    const low = this.lowOf(nodes[arc.from]);
    const width = this.widthOf(nodes[arc.from]);
    const nextLow = this.lowOf(nodes[arc.to]);
    const nextWidth = this.widthOf(nodes[arc.to]);
    const here = this.base[arc.from];
    const next = this.base[arc.to];
    if (this.state[arc.to] === NODE.unreached) {
      reach.fill(Infinity, next, next + nextWidth);
      this.state[arc.to] = NODE.reached;
    }
    const lead = nextLow - low - arc.gap;
    const rowEnd = row + this.relaxation.slots;
    const isSimple = arc.tugRow === NONE && (arc.extraSeconds === 0 || this.problem.weight[arc.op] === 0);
    let best = Infinity;
    let bestAt = 0;
    const isFirstPart = arc.op === this.problem.firstPart[this.problem.owner[arc.op]];
    let at = 0;
    if (limit < Infinity && isOpen && lead > 0) {
      // A last part can begin at any time of the night, but the later the less it pays: look back only while that may gain.
      const least = this.leastSoFar[arc.from] + charge;
      const enough = limit - this.paidUpTo(row, nextLow + length);
      at = Math.min(width, lead);
      for (
        let back = at - 1;
        back >= 0 && least - this.paidUpTo(row, low + back + offset) < Math.min(best, enough);
        back--, this.work++
      ) {
        const cost = reach[here + back] + this.priceOfLeaving(arc, low + back);
        if (cost >= best) continue;
        best = cost;
        bestAt = back;
      }
    }
    this.work += width - at + (isFirstPart ? nextWidth / 4 : 0);
    for (let nextAt = Math.max(0, -lead); nextAt < nextWidth; nextAt++) {
      for (; at < width && at <= nextAt + lead; at++) {
        let cost = reach[here + at];
        if (cost > limit) continue;
        const cell = row + low + at;
        if (isSimple)
          cost += charge - paid[Math.min(cell + offset, rowEnd)] + (isOpen ? 0 : paid[Math.min(cell + length, rowEnd)]);
        else cost += this.priceOfLeaving(arc, low + at);
        if (cost < best) {
          best = cost;
          bestAt = at;
        }
      }
      const cost = isOpen ? best + paid[Math.min(row + nextLow + nextAt + length, rowEnd)] : best;
      if (cost < reach[next + nextAt]) {
        reach[next + nextAt] = cost;
        cameBy[next + nextAt] = index;
        cameFrom[next + nextAt] = bestAt;
      }
      if (at < width) continue;
      if (cost > limit) break;
      // From here on every first part only gets dearer with time, so one that has lost stays beaten for a while.
      while (isFirstPart && nextAt + SKIP < nextWidth && cost >= reach[next + nextAt + SKIP]) nextAt += SKIP;
    }
  }

  /** Fills `leastOfArc` and `leastOnward` for the open windows, and returns the least for the whole visit. */
  private boundOnward({ nodes, arcs }: FlightGraph, countsDelay: boolean): number {
    const { leastOnward, leastOfArc } = this;
    const { low, high } = this.windows;
    leastOnward.fill(Infinity, 0, nodes.length);
    leastOnward[arcs[arcs.length - 1].to] = 0;
    for (let index = arcs.length - 1; index >= 0; index--) {
      const { from, to, row, offset, length, isOpen, cost } = arcs[index];
      const certain =
        this.paidUpTo(row, low[nodes[isOpen ? to : from]] + length) - this.paidUpTo(row, high[nodes[from]] + offset);
      leastOfArc[index] = certain > 0 ? cost + certain : cost;
      const least =
        countsDelay && nodes[to] === NONE && !isOpen
          ? this.leastAtAnyTime(arcs[index], nodes[from])
          : leastOfArc[index];
      leastOnward[from] = Math.min(leastOnward[from], least + leastOnward[to]);
    }
    return leastOnward[0];
  }

  /** For the last arc of a path, which is cheap to know exactly and rules out most stands. */
  private leastAtAnyTime(arc: Arc, op: number): number {
    const { low, high } = this.windows;
    let least = Infinity;
    for (let slot = low[op]; slot <= high[op]; slot++) {
      const late = this.tardiness(op, slot);
      if (late >= least) break;
      least = Math.min(least, late + this.priceOfLeaving(arc, slot));
    }
    return least;
  }

  private isUnpriced(nodes: number[], { from, to, row, length }: Arc): boolean {
    const { low, high } = this.windows;
    return this.paidUpTo(row, high[nodes[to]] + length) === this.paidUpTo(row, low[nodes[from]]);
  }

  private recordPath(flight: number): void {
    const { nodes, arcs } = this.graphs[flight];
    const path = this.paths[flight];
    let legs = 0;
    for (let node = arcs[arcs.length - 1].to, at = 0; node !== 0; legs++) {
      const arc = arcs[this.cameBy[this.base[node] + at]];
      const arrives = this.lowOf(nodes[node]) + at;
      at = this.cameFrom[this.base[node] + at];
      node = arc.from;
      path[legs] ??= { arc, leaves: 0, arrives: 0 };
      path[legs].arc = arc;
      path[legs].leaves = this.lowOf(nodes[node]) + at;
      path[legs].arrives = arrives;
    }
    path.length = legs;
  }

  private costOf(flight: number): number {
    const { nodes } = this.graphs[flight];
    const path = this.paths[flight];
    let cost = 0;
    for (let leg = path.length - 1; leg >= 0; leg--) {
      const { arc, leaves, arrives } = path[leg];
      cost += this.tardiness(nodes[arc.from], leaves) + this.priceOfLeaving(arc, leaves);
      cost += this.priceOfArriving(arc, arrives);
    }
    return cost;
  }

  /** The end is one slot, later than any other. */
  private lowOf(op: number): number {
    return op === NONE ? NEVER : this.windows.low[op];
  }

  private widthOf(op: number): number {
    return op === NONE ? 1 : Math.max(0, this.windows.high[op] - this.windows.low[op] + 1);
  }

  private paidUpTo(row: number, slot: number): number {
    return this.paid[row + Math.min(slot, this.relaxation.slots)];
  }

  private makeRoom({ nodes }: FlightGraph): void {
    let total = 0;
    for (let node = 0; node < nodes.length; node++) {
      this.base[node] = total;
      this.state[node] = NODE.unreached;
      total += this.widthOf(nodes[node]);
    }
    if (this.reach.length >= total) return;
    this.reach = new Float64Array(2 * total);
    this.cameBy = new Int32Array(2 * total);
    this.cameFrom = new Int32Array(2 * total);
  }
}

function withTolerance(ceiling: number): number {
  return ceiling + TOLERANCE.absolute + TOLERANCE.relative * Math.abs(ceiling);
}
