/** The sentinels' times. */
const FAR = 2_000_000_000;
/** Steps from a hint before a look-up turns to bisection. */
const HINT_WALK = 6;

/** The stretch of time in which most look-ups fall. Others work too, a little slower. */
export interface Span {
  from: number;
  to: number;
}

/** Times in order, each with a value, between two sentinels. Entry 0 is the first sentinel, entry `size` the second. */
export class SortedTimes {
  times: Int32Array;
  values: Int32Array;
  size = 1;
  private readonly hints: Int32Array;
  private readonly origin: number;
  private readonly shift: number;

  constructor(span: Span, room: number, sentinelValue: number) {
    this.times = new Int32Array(room + 2).fill(FAR);
    this.times[0] = -FAR;
    this.values = new Int32Array(room + 2).fill(sentinelValue);
    this.origin = span.from;
    this.shift = Math.max(0, Math.ceil(Math.log2((span.to - span.from + 1) / (room + 1))));
    this.hints = new Int32Array(((span.to - span.from) >> this.shift) + 1);
  }

  /** The last entry at or before `time`. Each stretch of time remembers where its last look-up ended. */
  locate(time: number): number {
    const { times, hints } = this;
    const bucket = Math.max(0, Math.min(hints.length - 1, (time - this.origin) >> this.shift));
    let index = Math.min(hints[bucket], this.size - 1);
    for (let steps = 0; steps < HINT_WALK; steps++) {
      if (times[index] > time) index--;
      else if (times[index + 1] <= time) index++;
      else {
        hints[bucket] = index;
        return index;
      }
    }
    index = 0;
    for (let high = this.size; high - index > 1; ) {
      const middle = (index + high) >> 1;
      if (times[middle] <= time) index = middle;
      else high = middle;
    }
    hints[bucket] = index;
    return index;
  }

  protected get isFull(): boolean {
    return this.size + 1 >= this.times.length;
  }

  protected insertAt(index: number, time: number, value: number): void {
    this.times.copyWithin(index + 1, index, this.size + 1);
    this.values.copyWithin(index + 1, index, this.size + 1);
    this.times[index] = time;
    this.values[index] = value;
    this.size++;
  }
}
