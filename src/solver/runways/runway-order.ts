/** One runway's movements in order, and the part of that order which the open move rewrites. */
export class RunwayOrder {
  readonly index: number;
  readonly order: Int32Array;
  length: number;
  /** The move replaces the positions from `first` up to `last` by these movements, with these starts and costs. */
  readonly trial: Int32Array;
  readonly trialStart: Float64Array;
  readonly trialCost: Float64Array;
  first = 0;
  last = 0;
  count = 0;
  /** How many of the trial's movements have been timed, and the time up to which their changes can be felt. */
  timed = 0;
  felt = 0;

  constructor(index: number, movements: readonly number[], room: number) {
    this.index = index;
    this.order = new Int32Array(room);
    this.order.set(movements);
    this.length = movements.length;
    this.trial = new Int32Array(room);
    this.trialStart = new Float64Array(room);
    this.trialCost = new Float64Array(room);
  }

  begin(first: number, last: number): void {
    this.first = first;
    this.last = last;
    this.count = 0;
    this.timed = 0;
  }

  append({ order }: RunwayOrder, from: number, to: number): void {
    for (let i = from; i < to; i++) this.trial[this.count++] = order[i];
  }

  /** Puts the trial's movements in the order. */
  splice(): void {
    const { order, trial, first, last, count } = this;
    if (first + count !== last) order.copyWithin(first + count, last, this.length);
    this.length += first + count - last;
    for (let i = 0; i < count; i++) order[first + i] = trial[i];
  }
}
