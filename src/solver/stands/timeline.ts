/** How many users something has in each slot. A bit for each full slot makes the search for one quick. */
export class Timeline {
  private readonly capacity: number;
  private readonly full: Int32Array;
  /** Absent where there is never more than one user, so that the bits say it all. */
  private readonly load: Uint16Array | undefined;

  /** It counts as full from `capacity` users, and never has more than `mostUsers`. */
  constructor(slots: number, capacity: number, mostUsers = capacity) {
    this.capacity = capacity;
    this.full = new Int32Array((slots >> 5) + 1);
    this.load = mostUsers > 1 ? new Uint16Array(slots) : undefined;
  }

  add(from: number, to: number): void {
    const { load, full, capacity } = this;
    if (!load) this.flip(from, to);
    else for (let slot = from; slot < to; slot++) if (++load[slot] === capacity) full[slot >> 5] |= 1 << slot;
  }

  remove(from: number, to: number): void {
    const { load, full, capacity } = this;
    if (!load) this.flip(from, to);
    else for (let slot = from; slot < to; slot++) if (load[slot]-- === capacity) full[slot >> 5] &= ~(1 << slot);
  }

  /** The first full slot from `from` up to `to`, or `to` if there is none. */
  firstFull(from: number, to: number): number {
    let word = from >> 5;
    let bits = this.full[word] & (-1 << from);
    while (bits === 0) {
      if (++word << 5 >= to) return to;
      bits = this.full[word];
    }
    return Math.min(to, (word << 5) + 31 - Math.clz32(bits & -bits));
  }

  /** The last full slot from `from` up to `to`, or `from - 1` if there is none. */
  lastFull(from: number, to: number): number {
    if (to <= from) return from - 1;
    let word = (to - 1) >> 5;
    let bits = this.full[word] & (-1 >>> (31 - ((to - 1) & 31)));
    while (bits === 0) {
      if (word-- << 5 <= from) return from - 1;
      bits = this.full[word];
    }
    return Math.max(from - 1, (word << 5) + 31 - Math.clz32(bits));
  }

  private flip(from: number, to: number): void {
    for (let slot = from; slot < to; slot = (slot | 31) + 1) {
      const width = Math.min(to, (slot | 31) + 1) - slot;
      this.full[slot >> 5] ^= (-1 >>> (32 - width)) << slot;
    }
  }
}
