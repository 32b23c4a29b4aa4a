/** The sentinels' times. */
const FAR = 2_000_000_000;
/** Steps from a hint before a look-up turns to bisection. */
const HINT_WALK = 6;
/** Most of a large airport's gates stay nearly empty, so each list starts this small and doubles as needed. */
const FIRST_ROOM = 32;

/** The stretch of time in which most look-ups fall. Others work too, a little slower. */
export interface Span {
  from: number;
  to: number;
}

/** Times in order, each with a value, between two sentinels. Entry 0 is the first sentinel, entry `size` the second. */
export class SortedTimes {
  /** `insertAt` may replace both arrays. */
  times = Int32Array.of(-FAR, FAR);
  values: Int32Array;
  size = 1;
  private hints = new Int32Array(1);
  private shift = 0;
  private readonly span: Span;

  constructor(span: Span, sentinelValue: number) {
    this.span = span;
    this.values = Int32Array.of(sentinelValue, sentinelValue);
    this.grow(FIRST_ROOM);
  }

  /** The last entry at or before `time`. Each stretch of time remembers where its last look-up ended. */
  locate(time: number): number {
    const { times, hints } = this;
    const bucket = Math.max(0, Math.min(hints.length - 1, (time - this.span.from) >> this.shift));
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

  protected insertAt(index: number, time: number, value: number): void {
    if (this.size + 2 > this.times.length) this.grow(2 * this.times.length);
    this.times.copyWithin(index + 1, index, this.size + 1);
    this.values.copyWithin(index + 1, index, this.size + 1);
    this.times[index] = time;
    this.values[index] = value;
    this.size++;
  }

  private grow(room: number): void {
    const [times, values] = [new Int32Array(room), new Int32Array(room)];
    times.set(this.times);
    values.set(this.values);
    this.times = times;
    this.values = values;
    const length = this.span.to - this.span.from;
    this.shift = Math.max(0, Math.ceil(Math.log2((length + 1) / (2 * room))));
    this.hints = new Int32Array((length >> this.shift) + 1);
  }
}
