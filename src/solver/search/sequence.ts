import { NONE } from '../problem.ts';
import { SortedTimes, type Span } from './sorted-times.ts';

/** How many entries away a vacant one is still worth shifting to. */
const VACANCY_REACH = 24;

/**
 * A pool's operations in order of start. One that leaves marks its entry vacant (`NONE`), and the next
 * to come near takes the entry over, so that the search seldom shifts more than a few.
 */
export class Sequence extends SortedTimes {
  private readonly mostOps: number;

  constructor(span: Span, mostOps: number) {
    super(span, NONE);
    this.mostOps = mostOps;
  }

  add(op: number, start: number): void {
    const { times, values } = this;
    const before = this.locate(start);
    const reach = this.size > this.mostOps + 1 ? this.size : VACANCY_REACH;
    for (let left = before, right = before + 1; right - before <= reach; left--, right++) {
      let index: number;
      if (left > 0 && values[left] === NONE) {
        for (index = left; index < before; index++) {
          times[index] = times[index + 1];
          values[index] = values[index + 1];
        }
      } else if (right < this.size && values[right] === NONE) {
        for (index = right; index > before + 1; index--) {
          times[index] = times[index - 1];
          values[index] = values[index - 1];
        }
      } else continue;
      times[index] = start;
      values[index] = op;
      return;
    }
    this.insertAt(before + 1, start, op);
  }

  /** The last operation to start at or before `time`, or `NONE`. */
  lastUpTo(time: number): number {
    let index = this.locate(time);
    while (index > 0 && this.values[index] === NONE) index--;
    return this.values[index];
  }

  firstAfter(time: number): number {
    return this.values[this.indexAfter(time)];
  }

  /** When that one starts; later than any time if there is none. */
  startAfter(time: number): number {
    return this.times[this.indexAfter(time)];
  }

  private indexAfter(time: number): number {
    let index = this.locate(time) + 1;
    while (index < this.size && this.values[index] === NONE) index++;
    return index;
  }

  remove(op: number, start: number): void {
    let index = this.locate(start);
    while (this.values[index] !== op) index--;
    this.values[index] = NONE;
  }
}
