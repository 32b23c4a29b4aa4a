/** One row of the cost table: what an operation costs on each resource, and the resources on which that is finite. */
export interface CostRow {
  costs: Float64Array;
  suitable: number[];
}

/** Keeps one copy of each distinct row, so that operations which nothing tells apart can be told by their rows. */
export class SharedRows {
  private readonly rows = new Map<number, CostRow[]>();
  private readonly lists = new Map<string, number[]>();
  private readonly scratch: Float64Array;

  constructor(resourceCount: number) {
    this.scratch = new Float64Array(resourceCount);
  }

  /** The row that has `costOn` for each of the candidates, and Infinity elsewhere. */
  of(candidates: readonly number[], costOn: (resource: number) => number): CostRow {
    const { scratch } = this;
    let [hash, count] = [0, 0];
    for (const resource of candidates) {
      const cost = costOn(resource);
      scratch[resource] = cost;
      if (cost === Infinity) continue;
      hash = (Math.imul(hash, 31) + Math.imul(resource + 1, 0x9e3779b1) + (cost | 0)) | 0;
      count++;
    }
    const alike = this.rows.get(hash) ?? [];
    const known = alike.find(
      ({ costs, suitable }) =>
        suitable.length === count && candidates.every((resource) => costs[resource] === scratch[resource]),
    );
    if (known) return known;

    const costs = new Float64Array(scratch.length).fill(Infinity);
    for (const resource of candidates) costs[resource] = scratch[resource];
    const row = { costs, suitable: this.sharedList(candidates.filter((resource) => costs[resource] < Infinity)) };
    this.rows.set(hash, [...alike, row]);
    return row;
  }

  private sharedList(list: number[]): number[] {
    const key = list.join();
    const known = this.lists.get(key) ?? list;
    this.lists.set(key, known);
    return known;
  }
}
