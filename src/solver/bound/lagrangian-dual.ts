import { NONE } from '../problem.ts';
import type { FlightSubproblem } from './flight-subproblem.ts';

/** A closed cell earns nothing, so its price can be as high as keeps every flight out. */
const CLOSED_PRICE = 1e6;
/** How quickly each cell's running averages follow its excess demand, and the square of that. */
const ADAM = { momentum: 0.3, variance: 0.02 };
/** Each flight's cost is a difference of running sums of prices, and may be wrong by this share of them. */
const ROUNDING_ERROR = 2 ** -50;

/**
 * The Lagrangian dual: capacity is not enforced but priced. Whatever the prices, the flights' cheapest paths less the
 * price of all capacity is a lower bound. It is raised by subgradient ascent. Each cell takes steps of its own size
 * (the Adam rule), since the day's busy spells settle at different speeds.
 */
export class LagrangianDual {
  /** The best bound so far. */
  bound: number;
  /** Slots looked at in the latest round, as a measure of work. */
  work = 0;
  readonly subproblem: FlightSubproblem;
  readonly bestPrices: Float64Array;
  private readonly prices: Float64Array;
  /** The subgradient: how many more aircraft each cell has than places. */
  private readonly excess: Float64Array;
  private readonly momentum: Float64Array;
  private readonly variance: Float64Array;

  constructor(subproblem: FlightSubproblem) {
    const { capacity } = subproblem.relaxation;
    this.subproblem = subproblem;
    this.prices = capacity.map((places) => (places === 0 ? CLOSED_PRICE : 0));
    this.bestPrices = this.prices.slice();
    this.excess = new Float64Array(capacity.length);
    this.momentum = new Float64Array(capacity.length);
    this.variance = new Float64Array(capacity.length).fill(1);
    this.bound = this.evaluate(this.prices);
  }

  /** One round. The price of a typical stay changes by about `stepSize` at most. */
  adjust(stepSize: number): void {
    const { prices, excess, momentum, variance } = this;
    const { slots, rows } = this.subproblem.relaxation;
    for (const { first, typicalLength } of rows) {
      for (let cell = first; cell < first + slots; cell++) {
        if (prices[cell] === 0 && excess[cell] <= 0) {
          momentum[cell] = 0;
          continue;
        }
        const rate = stepSize / typicalLength[cell - first];
        momentum[cell] += ADAM.momentum * (excess[cell] - momentum[cell]);
        variance[cell] += ADAM.variance * (excess[cell] * excess[cell] - variance[cell]);
        prices[cell] = Math.max(0, prices[cell] + (rate * momentum[cell]) / Math.sqrt(variance[cell] + 0.01));
      }
    }
    this.keepIfBest();
  }

  /** Goes on from these prices, if they give a better bound than any so far. */
  tryPrices(prices: Float64Array): void {
    const { capacity } = this.subproblem.relaxation;
    this.prices.set(prices.map((price, cell) => (capacity[cell] === 0 ? CLOSED_PRICE : price)));
    this.keepIfBest();
    this.returnToBest();
  }

  /** Leaves the subproblem with the prices that gave `bound`, and their paths. */
  returnToBest(): void {
    this.prices.set(this.bestPrices);
    this.evaluate(this.prices);
  }

  private keepIfBest(): void {
    const bound = this.evaluate(this.prices);
    if (!(bound > this.bound)) return;
    this.bound = bound;
    this.bestPrices.set(this.prices);
  }

  private evaluate(prices: Float64Array): number {
    const { subproblem, excess } = this;
    const { problem, capacity, slots } = subproblem.relaxation;
    let bound = 0;
    let largestSum = 0;
    for (let first = 0; first < prices.length; first += slots + 1) {
      for (let cell = first; cell < first + slots; cell++) {
        subproblem.paid[cell + 1] = subproblem.paid[cell] + prices[cell];
        bound -= prices[cell] * capacity[cell];
      }
      largestSum = Math.max(largestSum, subproblem.paid[first + slots]);
    }
    const error = ROUNDING_ERROR * (largestSum - bound) * (problem.opCount + slots);
    subproblem.footprints.price(subproblem.paid);
    excess.fill(0);
    subproblem.work = 0;
    for (let flight = 0; flight < problem.flightCount; flight++) {
      bound += subproblem.solve(flight);
      for (const { arc, leaves, arrives } of subproblem.paths[flight]) {
        const covers = subproblem.footprints.coversOf(arc.row);
        if (covers) for (const { row, offset, length } of covers) this.claim(row, leaves + offset, leaves + length);
        else this.claim(arc.row, leaves + arc.offset, (arc.isOpen ? arrives : leaves) + arc.length);
        if (arc.tugRow !== NONE) this.claim(arc.tugRow, leaves, leaves + arc.tugLength);
      }
    }
    this.work = prices.length + subproblem.work;
    for (let cell = 0, present = 0; cell < prices.length; cell++) {
      present += excess[cell];
      excess[cell] = present - capacity[cell];
    }
    return bound - error;
  }

  private claim(row: number, from: number, to: number): void {
    const { slots } = this.subproblem.relaxation;
    this.excess[row + Math.min(from, slots)]++;
    this.excess[row + Math.min(to, slots)]--;
  }
}
