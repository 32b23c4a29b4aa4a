import type { Pattern } from './pattern.ts';

/** A pattern with its share of a stay in the fractional plan. */
export interface Column {
  pattern: Pattern;
  cost: number;
  /** Triples: the first cell that it uses, the cell after the last, and how much of each. */
  uses: number[];
  share: number;
  /** Rounds since it last had a share. */
  idle: number;
}

const LINE_SEARCH_STEPS = 3;
const TOLERANCE = 1e-9;

/**
 * A fractional plan under an augmented Lagrangian. A cell is one row at one time point, and its price is its
 * multiplier plus `penaltyWeight` times its overload, or 0 if that is negative.
 */
export class FractionalPlan {
  /** Inner steps so far. */
  work = 0;
  readonly multipliers: Float64Array;
  penaltyWeight = 1;
  private readonly overload: Float64Array;
  private readonly change: Float64Array;
  private readonly changed: Int32Array;
  private readonly amounts: Float64Array;

  constructor(capacities: readonly number[], points: number) {
    const cells = capacities.length * points;
    this.multipliers = new Float64Array(cells);
    this.overload = new Float64Array(cells);
    this.change = new Float64Array(cells);
    this.changed = new Int32Array(cells);
    this.amounts = new Float64Array(cells);
    for (const [row, capacity] of capacities.entries()) this.overload.fill(-capacity, row * points, (row + 1) * points);
  }

  addShare(column: Column, share: number): void {
    const { uses } = column;
    column.share += share;
    for (let use = 0; use < uses.length; use += 3) {
      for (let cell = uses[use]; cell < uses[use + 1]; cell++) this.overload[cell] += share * uses[use + 2];
    }
  }

  /** The method of multipliers: each moves `rate` of the way to its cell's price. */
  updateMultipliers(rate: number): void {
    const { multipliers, overload } = this;
    for (let cell = 0; cell < multipliers.length; cell++) {
      multipliers[cell] = Math.max(0, multipliers[cell] + rate * this.penaltyWeight * overload[cell]);
    }
    this.work += multipliers.length;
  }

  /** A pairwise Frank-Wolfe step: moves share from one stay's dearest column in use to its cheapest. */
  rebalance(columns: readonly Column[]): void {
    let [cheapest, dearest, least, most] = [columns[0], columns[0], Infinity, -Infinity];
    for (const column of columns) {
      const value = column.cost < least || column.share > 0 ? this.valueOf(column) : Infinity;
      if (value < least) {
        least = value;
        cheapest = column;
      }
      if (column.share > 0 && value > most) {
        most = value;
        dearest = column;
      }
    }
    if (most - least <= TOLERANCE * most) return;
    const count = this.collectChange(cheapest, dearest);
    const share = this.bestShift(count, cheapest.cost - dearest.cost, least - most, dearest.share);
    for (let n = 0; n < count; n++) this.overload[this.changed[n]] += share * this.amounts[n];
    cheapest.share += share;
    dearest.share -= share;
  }

  private valueOf({ cost, uses }: Column): number {
    const { multipliers, overload, penaltyWeight } = this;
    let value = cost;
    for (let use = 0; use < uses.length; use += 3) {
      let sum = 0;
      for (let cell = uses[use], end = uses[use + 1]; cell < end; cell++) {
        const price = multipliers[cell] + penaltyWeight * overload[cell];
        if (price > 0) sum += price;
      }
      value += sum * uses[use + 2];
      this.work += uses[use + 1] - uses[use];
    }
    return value;
  }

  /** Lists the cells in which two columns differ, and returns their number. */
  private collectChange(to: Column, from: Column): number {
    const { change, changed, amounts } = this;
    let count = 0;
    for (let side = 0; side < 4; side++) {
      const { uses } = side & 1 ? from : to;
      for (let use = 0; use < uses.length; use += 3) {
        const [start, end, amount] = [uses[use], uses[use + 1], side & 1 ? -uses[use + 2] : uses[use + 2]];
        this.work += end - start;
        if (side < 2) for (let cell = start; cell < end; cell++) change[cell] += amount;
        else {
          for (let cell = start; cell < end; cell++) {
            if (change[cell] === 0) continue;
            changed[count] = cell;
            amounts[count++] = change[cell];
            change[cell] = 0;
          }
        }
      }
    }
    return count;
  }

  /** Where the slope along the listed change, which starts below 0, reaches 0: by regula falsi. */
  private bestShift(count: number, costChange: number, firstSlope: number, most: number): number {
    const { multipliers, overload, penaltyWeight, changed, amounts } = this;
    let [low, lowSlope, high, highSlope, shift] = [0, firstSlope, most, 0, most];
    for (let step = 0; step < LINE_SEARCH_STEPS; step++) {
      let slope = costChange;
      for (let n = 0; n < count; n++) {
        const price = multipliers[changed[n]] + penaltyWeight * (overload[changed[n]] + shift * amounts[n]);
        if (price > 0) slope += price * amounts[n];
      }
      this.work += count;
      if (slope <= 0 && step === 0) return most;
      if (slope < 0) [low, lowSlope] = [shift, slope];
      else [high, highSlope] = [shift, slope];
      shift = low + ((high - low) * lowSlope) / (lowSlope - highSlope);
    }
    return shift;
  }
}
