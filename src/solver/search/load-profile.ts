import { SortedTimes, type Span } from './sorted-times.ts';

/** How many aircraft a pool holds over time, as steps. Flat steps are dropped only now and then, since their times recur. */
export class LoadProfile extends SortedTimes {
  private flattenAt = 64;

  constructor(span: Span) {
    super(span, 0);
  }

  change(from: number, to: number, by: number): void {
    if (this.size > this.flattenAt) this.dropFlatSteps();
    let index = this.locate(from);
    if (this.times[index] < from) {
      this.insertAt(index + 1, from, this.values[index]);
      index++;
    }
    const { times, values } = this;
    while (times[index] < to) values[index++] += by;
    if (times[index] > to) this.insertAt(index, to, values[index - 1] - by);
  }

  private dropFlatSteps(): void {
    const { times, values } = this;
    let kept = 1;
    for (let index = 1; index < this.size; index++) {
      if (values[index] === values[kept - 1]) continue;
      times[kept] = times[index];
      values[kept++] = values[index];
    }
    times[kept] = times[this.size];
    values[kept] = 0;
    this.size = kept;
    this.flattenAt = 2 * kept + 64;
  }
}
