import { NONE } from '../problem.ts';
import type { FlightSubproblem } from './flight-subproblem.ts';

/** A closed cell earns nothing, so its price can be as high as keeps every flight out. */
const CLOSED_PRICE = 1e6;
const DRIFT_MEMORY = 0.15;
const NOISE_MEMORY = 0.02;

/**
 * Lagrangian relaxation: capacity is not enforced but priced. Whatever the prices, the flights' cheapest routes
 * less the price of all capacity is a lower bound. Crowded cells get dearer and idle ones cheaper, each by its
 * own recent excess over its own noise (the Adam rule), since the day's busy spells settle at different speeds.
 */
export class LagrangianDual {
  /** The best bound so far. */
  bound: number;
  /** Slots looked at in the latest round, as a measure of work. */
  work = 0;
  readonly subproblem: FlightSubproblem;
  private readonly prices: Float64Array;
  readonly bestPrices: Float64Array;
  private readonly excess: Float64Array;
  private readonly momentum: Float64Array;
  private readonly noise: Float64Array;

  constructor(subproblem: FlightSubproblem) {
    const { capacity } = subproblem.relaxation;
    this.subproblem = subproblem;
    this.prices = capacity.map((places) => (places === 0 ? CLOSED_PRICE : 0));
    this.bestPrices = this.prices.slice();
    this.excess = new Float64Array(capacity.length);
    this.momentum = new Float64Array(capacity.length);
    this.noise = new Float64Array(capacity.length).fill(1);
    this.bound = this.evaluate(this.prices);
  }

  /** One round. The price of a typical stay changes by about `stride` at most. */
  adjust(stepSize: number): void {
    const { prices, excess, momentum, noise } = this;
    const { slots, typicalLength } = this.subproblem.relaxation;
    for (const [row, length] of typicalLength.entries()) {
      const rate = stepSize / length;
      for (let cell = row * (slots + 1), end = cell + slots; cell < end; cell++) {
        if (prices[cell] === 0 && excess[cell] <= 0) {
          momentum[cell] = 0;
          continue;
        }
        momentum[cell] += DRIFT_MEMORY * (excess[cell] - momentum[cell]);
        noise[cell] += NOISE_MEMORY * (excess[cell] * excess[cell] - noise[cell]);
        prices[cell] = Math.max(0, prices[cell] + (rate * momentum[cell]) / Math.sqrt(noise[cell] + 0.01));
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

  /** Leaves the router with the prices that gave `bound`, and their routes. */
  returnToBest(): void {
    this.prices.set(this.bestPrices);
    this.evaluate(this.prices);
  }

  private keepIfBest(): void {
    const bound = this.evaluate(this.prices);
    if (bound <= this.bound) return;
    this.bound = bound;
    this.bestPrices.set(this.prices);
  }

  private evaluate(prices: Float64Array): number {
    const { subproblem, excess } = this;
    const { problem, capacity, slots, firstOption, row, length, extraRow, extraLength } = subproblem.relaxation;
    let bound = 0;
    for (let first = 0; first < prices.length; first += slots + 1) {
      for (let cell = first; cell < first + slots; cell++) {
        subproblem.paid[cell + 1] = subproblem.paid[cell] + prices[cell];
        bound -= prices[cell] * capacity[cell];
      }
    }
    for (let flight = 0; flight < problem.flightCount; flight++) bound += subproblem.route(flight);
    excess.fill(0);
    this.work = prices.length;
    for (let op = 0; op < problem.opCount; op++) {
      const option = subproblem.option[op];
      const slot = subproblem.slot[op];
      this.claim(row[option], slot, (problem.isHeld[op] ? subproblem.slot[op + 1] : slot) + length[option]);
      if (extraRow[option] !== NONE) this.claim(extraRow[option], slot, slot + extraLength[option]);
      this.work += (subproblem.high[op] - subproblem.low[op] + 1) * (firstOption[op + 1] - firstOption[op]);
    }
    for (let cell = 0, present = 0; cell < prices.length; cell++) {
      present += excess[cell];
      excess[cell] = present - capacity[cell];
    }
    return bound;
  }

  private claim(row: number, from: number, to: number): void {
    const { slots } = this.subproblem.relaxation;
    this.excess[row + Math.min(from, slots)]++;
    this.excess[row + Math.min(to, slots)]--;
  }
}
