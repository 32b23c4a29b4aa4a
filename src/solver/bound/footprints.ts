import type { Relaxation } from './relaxation.ts';

/** The cells of one row that an operation covers, counted from the slot in which it starts. */
export interface Cover {
  row: number;
  offset: number;
  length: number;
}

/**
 * A movement counts in several rows of its runway at once. Each such footprint gets a row of its own after the real
 * ones, whose price in a slot is that of starting there. The subproblem then needs only one look-up.
 */
export class Footprints {
  private readonly slots: number;
  private readonly begin: number;
  private readonly list: Cover[][] = [];
  private readonly known = new Map<string, number>();

  constructor({ slots, capacity }: Relaxation) {
    this.slots = slots;
    this.begin = capacity.length;
  }

  /** Where the last row ends. */
  get end(): number {
    return this.begin + this.list.length * (this.slots + 1);
  }

  rowFor(covers: Cover[]): number {
    const key = covers.map(({ row, offset, length }) => `${row} ${offset} ${length}`).join();
    const index = this.known.get(key) ?? this.list.push(covers) - 1;
    this.known.set(key, index);
    return this.begin + index * (this.slots + 1);
  }

  /** Undefined for a real row. */
  coversOf(row: number): Cover[] | undefined {
    return row < this.begin ? undefined : this.list[(row - this.begin) / (this.slots + 1)];
  }

  /** Fills in the footprints' running sums from those of the real rows. */
  price(paid: Float64Array): void {
    const { slots } = this;
    for (const [index, covers] of this.list.entries()) {
      const first = this.begin + index * (slots + 1);
      paid.fill(0, first, first + slots + 1);
      for (const { row, offset, length } of covers) {
        for (let slot = 0; slot < slots; slot++) {
          paid[first + slot + 1] +=
            paid[row + Math.min(slot + length, slots)] - paid[row + Math.min(slot + offset, slots)];
        }
      }
      for (let cell = first; cell < first + slots; cell++) paid[cell + 1] += paid[cell];
    }
  }
}
