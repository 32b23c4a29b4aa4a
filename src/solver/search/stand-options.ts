/** Pools that could take one part of a stay, each with its cost and the time in which it is free. Reused between moves. */
export class StandOptions {
  readonly pool: Int32Array;
  readonly cost: Float64Array;
  readonly from: Int32Array;
  readonly until: Int32Array;
  count = 0;

  constructor(room: number) {
    this.pool = new Int32Array(room);
    this.cost = new Float64Array(room);
    this.from = new Int32Array(room);
    this.until = new Int32Array(room);
  }

  /** Keeps them cheapest first. */
  add(pool: number, cost: number, from: number, until: number): void {
    let i = this.count++;
    for (; i > 0 && this.cost[i - 1] > cost; i--)
      this.set(i, this.pool[i - 1], this.cost[i - 1], this.from[i - 1], this.until[i - 1]);
    this.set(i, pool, cost, from, until);
  }

  leastCost(): number {
    return this.cost[0];
  }

  private set(i: number, pool: number, cost: number, from: number, until: number): void {
    this.pool[i] = pool;
    this.cost[i] = cost;
    this.from[i] = from;
    this.until[i] = until;
  }
}
