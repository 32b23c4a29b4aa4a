import { leastResourceCost, tardinessAt } from '../costs.ts';
import { NONE, opsOf, type Problem } from '../problem.ts';
import type { Relaxation } from './relaxation.ts';

const MOST_OPS = 5;

/** Finds one flight's cheapest way through the day when cells have prices and other flights do not exist. */
export class FlightSubproblem {
  /** Running sums of the cells' prices along each row. */
  readonly paid: Float64Array;
  /** Each operation's option and slot on its flight's latest route. */
  readonly option: Int32Array;
  readonly slot: Int32Array;
  /** Each operation's slots in the latest pass, first and last. */
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** For the flight's n-th operation and each of its slots: the least cost of getting there, its own tardiness included. */
  reach: Float64Array[] = [];
  readonly relaxation: Relaxation;
  private cameBy: Int32Array[] = [];
  private cameFrom: Int32Array[] = [];
  private readonly problem: Problem;
  private readonly lastSlot: Int32Array;
  private readonly leastCost: Float64Array;
  private readonly countsTardiness: boolean;

  constructor(relaxation: Relaxation, latest: Int32Array) {
    const { problem, origin, step } = relaxation;
    this.relaxation = relaxation;
    this.problem = problem;
    this.paid = new Float64Array(relaxation.capacity.length);
    this.low = problem.earliest.map((time) => Math.floor((time - origin) / step));
    this.lastSlot = latest.map((time) => Math.floor((time - origin) / step));
    this.high = this.low.slice();
    this.slot = this.low.slice();
    this.option = relaxation.firstOption.slice(0, -1);
    // The worst flight's tardiness is no sum over flights; there, only the windows limit it.
    this.countsTardiness = problem.scenario.rules.aggregate === 'sum';
    this.leastCost = Float64Array.from({ length: problem.flightCount }, (_, flight) =>
      opsOf(problem, flight).reduce((sum, op) => sum + leastResourceCost(problem, op), 0),
    );
    this.makeRoom(64);
  }

  /** Records the flight's cheapest route, and returns its cost with the prices it pays. */
  route(flight: number): number {
    const first = this.problem.firstOp[flight];
    const end = this.problem.firstOp[flight + 1];
    this.setWindows(flight, this.costOfRoute(first, end), true);
    this.forward(flight);
    for (let op = end - 1, at = 0; op >= first; op--) {
      this.option[op] = this.cameBy[op - first + 1][at];
      at = this.cameFrom[op - first + 1][at];
      this.slot[op] = this.low[op] + at;
    }
    return this.reach[end - first][0];
  }

  /**
   * Opens the slots that a route costing at most `ceiling` could use, and returns how many they are.
   * Past the last cell nothing has a price, so a cheapest route, if that is all that is sought, need go no further.
   */
  setWindows(flight: number, ceiling: number, cheapestOnly: boolean): number {
    const { problem, low, high } = this;
    const first = problem.firstOp[flight];
    const spare = ceiling - this.leastCost[flight] + 1e-6;
    let unpriced = this.relaxation.slots;
    let total = 0;
    for (let op = first; op < problem.firstOp[flight + 1]; op++) {
      unpriced = Math.max(unpriced, low[op]);
      let last = cheapestOnly ? Math.min(unpriced, this.lastSlot[op]) : this.lastSlot[op];
      if (this.countsTardiness) last = this.lastAffordable(op, last, spare);
      high[op] = last;
      total += last - low[op] + 1;
      unpriced += this.slotsOf(op);
    }
    return total;
  }

  /** Fills `reach` for the open windows. The entry after the last operation holds the whole route's cost. */
  forward(flight: number): void {
    const { problem, low, high } = this;
    const { firstOption } = this.relaxation;
    const first = problem.firstOp[flight];
    const end = problem.firstOp[flight + 1];
    for (let op = first; op < end; op++) this.makeRoom(high[op] - low[op] + 1);
    this.reach[0].fill(0, 0, high[first] - low[first] + 1);
    for (let op = first; op < end; op++) {
      const here = this.reach[op - first];
      if (this.countsTardiness && problem.weight[op] > 0) this.addTardiness(op, here);
      const nextLow = op + 1 < end ? low[op + 1] : high[op] + this.slotsOf(op);
      const nextWidth = op + 1 < end ? high[op + 1] - nextLow + 1 : 1;
      this.reach[op - first + 1].fill(Infinity, 0, nextWidth);
      for (let option = firstOption[op]; option < firstOption[op + 1]; option++)
        this.extend(op, op - first, option, nextLow, nextWidth);
    }
  }

  private addTardiness(op: number, costs: Float64Array): void {
    const { step } = this.relaxation;
    const weight = this.problem.weight[op];
    const width = this.high[op] - this.low[op] + 1;
    costs[0] += this.tardiness(op, this.low[op]);
    let late = this.timeOf(op, this.low[op] + 1) - this.problem.dueStart[op];
    for (let at = 1; at < width; at++, late += step) if (late > 0) costs[at] += weight * late;
  }

  private extend(op: number, position: number, option: number, nextLow: number, nextWidth: number): void {
    const here = this.reach[position];
    const next = this.reach[position + 1];
    const cameBy = this.cameBy[position + 1];
    const cameFrom = this.cameFrom[position + 1];
    const { paid } = this;
    const { slots, extraRow, optionCost } = this.relaxation;
    const low = this.low[op];
    const width = this.high[op] - low + 1;
    const lead = nextLow - low - this.slotsOf(op);
    // The hottest loop of the bound: `priceOfStart` and `priceOfLeaving`, with their look-ups taken out of it.
    const row = this.relaxation.row[option];
    const rowEnd = row + slots;
    const length = this.relaxation.length[option];
    const isHeld = this.problem.isHeld[op] === 1;
    const hasExtraRow = extraRow[option] !== NONE;
    const charge = optionCost[option];
    let best = Infinity;
    let bestAt = 0;
    for (let at = 0, nextAt = 0; nextAt < nextWidth; nextAt++) {
      for (; at < width && at <= nextAt + lead; at++) {
        const cell = row + low + at;
        let cost = here[at];
        if (hasExtraRow) cost += this.priceOfStart(op, option, low + at);
        else cost += charge - paid[Math.min(cell, rowEnd)] + (isHeld ? 0 : paid[Math.min(cell + length, rowEnd)]);
        if (cost < best) {
          best = cost;
          bestAt = at;
        }
      }
      const cost = isHeld ? best + paid[Math.min(row + nextLow + nextAt + length, rowEnd)] : best;
      if (cost < next[nextAt]) {
        next[nextAt] = cost;
        cameBy[nextAt] = option;
        cameFrom[nextAt] = bestAt;
      }
    }
  }

  /** The option's cost and its cells' prices. A held gate's are settled by `priceOfLeaving`. */
  priceOfStart(op: number, option: number, slot: number): number {
    const { row, length, extraRow, extraLength, optionCost } = this.relaxation;
    let price = optionCost[option] - this.paidUpTo(row[option], slot);
    if (this.problem.isHeld[op]) return price;
    price += this.paidUpTo(row[option], slot + length[option]);
    if (extraRow[option] === NONE) return price;
    return price + this.paidUpTo(extraRow[option], slot + extraLength[option]) - this.paidUpTo(extraRow[option], slot);
  }

  priceOfLeaving(op: number, option: number, nextSlot: number): number {
    return this.problem.isHeld[op]
      ? this.paidUpTo(this.relaxation.row[option], nextSlot + this.relaxation.length[option])
      : 0;
  }

  tardiness(op: number, slot: number): number {
    return this.countsTardiness ? tardinessAt(this.problem, op, this.timeOf(op, slot)) : 0;
  }

  slotsOf(op: number): number {
    return Math.floor(this.problem.duration[op] / this.relaxation.step);
  }

  /** No earlier than the last slot, up to `last`, that forces at most `spare` of tardiness on the rest of the visit. */
  private lastAffordable(op: number, last: number, spare: number): number {
    const { weight, dueStart, firstOp, flightOf } = this.problem;
    const { origin, step } = this.relaxation;
    let affordable = last;
    // Tardiness is at least each of these sums of straight lines.
    for (let next = op, lead = 0, slope = 0, base = 0; next < firstOp[flightOf[op] + 1]; lead += this.slotsOf(next++)) {
      if (weight[next] === 0) continue;
      slope += weight[next] * step;
      base += weight[next] * (origin + lead * step - dueStart[next]);
      affordable = Math.min(affordable, Math.floor((spare - base) / slope));
    }
    return Math.max(this.low[op], affordable);
  }

  private costOfRoute(first: number, end: number): number {
    const { option, slot } = this;
    let cost = 0;
    for (let op = first; op < end; op++) {
      cost += this.tardiness(op, slot[op]) + this.priceOfStart(op, option[op], slot[op]);
      if (op + 1 < end) cost += this.priceOfLeaving(op, option[op], slot[op + 1]);
    }
    return cost;
  }

  private timeOf(op: number, slot: number): number {
    return Math.max(this.problem.earliest[op], this.relaxation.origin + slot * this.relaxation.step);
  }

  private paidUpTo(row: number, slot: number): number {
    return this.paid[row + Math.min(slot, this.relaxation.slots)];
  }

  private makeRoom(width: number): void {
    if (this.reach[0]?.length >= width) return;
    const perOp = <Row>(make: () => Row): Row[] => Array.from({ length: MOST_OPS + 1 }, make);
    this.reach = perOp(() => new Float64Array(2 * width));
    this.cameBy = perOp(() => new Int32Array(2 * width));
    this.cameFrom = perOp(() => new Int32Array(2 * width));
  }
}
