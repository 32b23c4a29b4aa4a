import { endOfPart, type Pattern, startOfPart } from './pattern.ts';
import type { StandProblem, Stay } from './problem.ts';
import type { TimePoints } from './time-points.ts';

/** What one size pays on one pool, as running sums over the points. */
export interface PriceSums {
  /** For the place, from the part's start until its buffer is over. */
  place: Float64Array;
  /** For blocks and closures, from the part's start to its end. */
  presence: Float64Array;
}

/**
 * Lagrange multipliers: a price at each time point for every pool, every block and the tugs. These are the rows,
 * in that order. A closed pool has a prohibitive price, which is free to the bound since nobody may be there.
 */
export class Prices {
  readonly problem: StandProblem;
  readonly points: TimePoints;
  readonly capacities: number[];
  /** The price of all capacity. */
  worth = 0;
  /** By size, then by pool. */
  readonly sumsBySize: PriceSums[][];
  readonly tugSums: Float64Array;
  /** Running counts of the points at which any place, any presence or the tugs have a price. */
  readonly priced: Record<'place' | 'presence' | 'tug', Int32Array>;
  private readonly placeSums: Float64Array[];
  private readonly presences: { pool: number; sides: number[]; sums: Float64Array }[] = [];
  private readonly closedPrice: number;

  constructor(problem: StandProblem, points: TimePoints, closedPrice: number) {
    const { pools, sides, tugs, scenario } = problem;
    const sums = (): Float64Array => new Float64Array(points.count + 1);
    const counts = (): Int32Array => new Int32Array(points.count + 1);
    this.problem = problem;
    this.points = points;
    this.closedPrice = closedPrice;
    this.capacities = [
      ...pools.map(({ capacity }) => capacity),
      ...new Array(sides.length / 2).fill(1),
      Math.min(tugs, 1e6),
    ];
    this.placeSums = pools.map(sums);
    this.tugSums = sums();
    this.priced = { place: counts(), presence: counts(), tug: counts() };
    const known = new Map<string, Float64Array>();
    const nothing = sums();
    const presenceOf = (pool: number, taken: number[]): Float64Array => {
      if (taken.length === 0 && pools[pool].closures.length === 0) return nothing;
      const key = `${pool} ${taken}`;
      const found = known.get(key) ?? sums();
      if (!known.has(key)) this.presences.push({ pool, sides: taken, sums: found });
      known.set(key, found);
      return found;
    };
    this.sumsBySize = scenario.airport.sizes.map((_, size) =>
      pools.map((pool, index) => ({ place: this.placeSums[index], presence: presenceOf(index, pool.sides[size]) })),
    );
  }

  get tugRow(): number {
    return this.capacities.length - 1;
  }

  rowOfSide(side: number): number {
    return this.problem.pools.length + (side >> 1);
  }

  /** Takes the multipliers, row after row. */
  set(multipliers: Float64Array): void {
    const { count, times } = this.points;
    const { priced, problem } = this;
    for (const counts of Object.values(priced)) counts.fill(0);
    this.worth = 0;
    for (const [row, capacity] of this.capacities.entries()) {
      let sum = 0;
      for (let cell = row * count; cell < (row + 1) * count; cell++) sum += multipliers[cell];
      this.worth += capacity * sum;
    }
    const sumRow = (row: number, sums: Float64Array, marks: Int32Array): void => {
      for (let point = 0, cell = row * count, sum = 0; point < count; point++, cell++) {
        if (multipliers[cell] > 0) marks[point + 1] = 1;
        sum += multipliers[cell];
        sums[point + 1] = sum;
      }
    };
    for (const [pool, sums] of this.placeSums.entries()) sumRow(pool, sums, priced.place);
    sumRow(this.tugRow, this.tugSums, priced.tug);
    for (const { pool, sides, sums } of this.presences) {
      const { capacity, closures } = problem.pools[pool];
      const cells = sides.map((side) => this.rowOfSide(side) * count);
      for (let point = 0; point < count; point++) {
        let price = 0;
        for (const cell of cells) price += multipliers[cell + point] / capacity;
        for (const { from, to } of closures) if (from <= times[point] && times[point] < to) price += this.closedPrice;
        if (price > 0) priced.presence[point + 1] = 1;
        sums[point + 1] = sums[point] + price;
      }
    }
    for (const counts of Object.values(priced))
      for (let point = 0; point < count; point++) counts[point + 1] += counts[point];
  }

  ofPart(stay: Stay, pool: number, start: number, end: number): number {
    const { points } = this;
    const { place, presence } = this.sumsBySize[stay.size][pool];
    const from = points.before(start);
    return place[points.before(end + stay.buffer)] - place[from] + presence[points.before(end)] - presence[from];
  }

  ofTow(start: number): number {
    return this.tugSums[this.points.before(start + this.problem.towSeconds)] - this.tugSums[this.points.before(start)];
  }

  /** The cells that a pattern uses, as a `Column` lists them. */
  usesOf(stay: Stay, pattern: Pattern): number[] {
    const { points, problem } = this;
    const uses: number[] = [];
    const use = (row: number, start: number, end: number, amount: number): void => {
      uses.push(row * points.count + points.before(start), row * points.count + points.before(end), amount);
    };
    for (let part = 0; part < pattern.pools.length; part++) {
      const [pool, start, end] = [
        pattern.pools[part],
        startOfPart(problem, stay, pattern, part),
        endOfPart(stay, pattern, part),
      ];
      const { sides, capacity } = problem.pools[pool];
      use(pool, start, end + stay.buffer, 1);
      for (const side of sides[stay.size]) use(this.rowOfSide(side), start, end, 1 / capacity);
      if (part > 0 && problem.tugs < Infinity) use(this.tugRow, pattern.tows[part - 1], start, 1);
    }
    return uses;
  }
}
