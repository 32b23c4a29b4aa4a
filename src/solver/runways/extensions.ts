/** A rank and an index share the 53 exact bits of one number. */
const INDEX_RANGE = 2 ** 24;
const RANK_RANGE = 2 ** 28;

/** The ways to extend a layer's labels by one movement, before the best of them become labels. */
export class Extensions {
  /** Four numbers each: the label, the chain, the runway's position in the label, and the start. */
  choice = new Int32Array(0);
  cost = new Float64Array(0);
  /** The moment before which nothing more will start. */
  now = new Float64Array(0);
  count = 0;
  private rank = new Float64Array(0);
  private order = new Float64Array(0);

  add(label: number, chain: number, position: number, start: number, now: number, cost: number, rank: number): void {
    if (this.count === this.cost.length) this.grow();
    const at = 4 * this.count;
    this.choice[at] = label;
    this.choice[at + 1] = chain;
    this.choice[at + 2] = position;
    this.choice[at + 3] = start;
    this.now[this.count] = now;
    this.cost[this.count] = cost;
    this.rank[this.count++] = rank;
  }

  /** Sorts them by rank; `nth` then gives their indices. Each rank is packed with its index, so that the native sort does it. */
  sort(): void {
    const { rank, order, count } = this;
    let [least, most] = [Infinity, -Infinity];
    for (let i = 0; i < count; i++) {
      if (rank[i] < least) least = rank[i];
      if (rank[i] > most) most = rank[i];
    }
    const scale = most > least ? RANK_RANGE / (most - least) : 0;
    for (let i = 0; i < count; i++) order[i] = Math.floor((rank[i] - least) * scale) * INDEX_RANGE + i;
    order.subarray(0, count).sort();
  }

  nth(n: number): number {
    return this.order[n] - Math.floor(this.order[n] / INDEX_RANGE) * INDEX_RANGE;
  }

  private grow(): void {
    const room = 2 * this.count + 64;
    const [choice, now, cost, rank] = [
      new Int32Array(4 * room),
      new Float64Array(room),
      new Float64Array(room),
      new Float64Array(room),
    ];
    choice.set(this.choice);
    now.set(this.now);
    cost.set(this.cost);
    rank.set(this.rank);
    Object.assign(this, { choice, now, cost, rank, order: new Float64Array(room) });
  }
}
