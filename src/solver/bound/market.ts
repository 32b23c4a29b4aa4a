import { NONE } from '../problem.ts';
import type { Router } from './router.ts';

/** A closed cell earns nothing, so its price can be as high as keeps every flight out. */
const CLOSED_PRICE = 1e6;
const DRIFT_MEMORY = 0.15;
const NOISE_MEMORY = 0.02;

/**
 * Lagrangian relaxation: capacity is not enforced but priced. Whatever the prices, the flights' cheapest routes
 * less the price of all capacity is a lower bound. Crowded cells get dearer and idle ones cheaper, each by its
 * own recent excess over its own noise (the Adam rule), since the day's busy spells settle at different speeds.
 */
export class Market {
  /** The best bound so far. */
  bound: number;
  /** Slots looked at in the latest round, as a measure of work. */
  work = 0;
  readonly router: Router;
  private readonly prices: Float64Array;
  readonly bestPrices: Float64Array;
  private readonly excess: Float64Array;
  private readonly drift: Float64Array;
  private readonly noise: Float64Array;

  constructor(router: Router) {
    const { capacity } = router.relaxation;
    this.router = router;
    this.prices = capacity.map((places) => (places === 0 ? CLOSED_PRICE : 0));
    this.bestPrices = this.prices.slice();
    this.excess = new Float64Array(capacity.length);
    this.drift = new Float64Array(capacity.length);
    this.noise = new Float64Array(capacity.length).fill(1);
    this.bound = this.evaluate(this.prices);
  }

  /** One round. The price of a typical stay changes by about `stride` at most. */
  adjust(stride: number): void {
    const { prices, excess, drift, noise } = this;
    const { slots, typicalLength } = this.router.relaxation;
    for (const [row, length] of typicalLength.entries()) {
      const rate = stride / length;
      for (let cell = row * (slots + 1), end = cell + slots; cell < end; cell++) {
        if (prices[cell] === 0 && excess[cell] <= 0) {
          drift[cell] = 0;
          continue;
        }
        drift[cell] += DRIFT_MEMORY * (excess[cell] - drift[cell]);
        noise[cell] += NOISE_MEMORY * (excess[cell] * excess[cell] - noise[cell]);
        prices[cell] = Math.max(0, prices[cell] + (rate * drift[cell]) / Math.sqrt(noise[cell] + 0.01));
      }
    }
    this.keepIfBest();
  }

  /** Goes on from these prices, if they give a better bound than any so far. */
  tryPrices(prices: Float64Array): void {
    const { capacity } = this.router.relaxation;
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
    const { router, excess } = this;
    const { problem, capacity, slots, firstOption, row, length, extraRow, extraLength } = router.relaxation;
    let bound = 0;
    for (let first = 0; first < prices.length; first += slots + 1) {
      for (let cell = first; cell < first + slots; cell++) {
        router.paid[cell + 1] = router.paid[cell] + prices[cell];
        bound -= prices[cell] * capacity[cell];
      }
    }
    for (let flight = 0; flight < problem.flightCount; flight++) bound += router.route(flight);
    excess.fill(0);
    this.work = prices.length;
    for (let op = 0; op < problem.opCount; op++) {
      const option = router.option[op];
      const slot = router.slot[op];
      this.claim(row[option], slot, (problem.isHeld[op] ? router.slot[op + 1] : slot) + length[option]);
      if (extraRow[option] !== NONE) this.claim(extraRow[option], slot, slot + extraLength[option]);
      this.work += (router.high[op] - router.low[op] + 1) * (firstOption[op + 1] - firstOption[op]);
    }
    for (let cell = 0, present = 0; cell < prices.length; cell++) {
      present += excess[cell];
      excess[cell] = present - capacity[cell];
    }
    return bound;
  }

  private claim(row: number, from: number, to: number): void {
    const { slots } = this.router.relaxation;
    this.excess[row + Math.min(from, slots)]++;
    this.excess[row + Math.min(to, slots)]--;
  }
}
