import type { Tow } from '../../domain/plan/plan.ts';
import { isTowable, type StandProblem } from './problem.ts';

/** Tows may start on each minute, unless that makes more time points than this. */
const TOW_GRID = { seconds: 60, mostPoints: 6000 };

/** Sorted moments, with a constant-time search. Slot `n` lasts from point `n` to the next. */
export class TimePoints {
  readonly moments: Float64Array;
  /** The moments, and then Infinity. */
  readonly times: Float64Array;
  readonly count: number;
  private readonly bucketSeconds: number;
  private readonly firstInBucket: Int32Array;

  constructor(moments: Iterable<number>) {
    const sorted = Float64Array.from(new Set(moments)).sort();
    this.moments = sorted;
    this.count = sorted.length;
    this.times = new Float64Array(this.count + 1).fill(Infinity);
    this.times.set(sorted);
    const span = this.count > 0 ? sorted[this.count - 1] - sorted[0] : 0;
    this.bucketSeconds = Math.ceil((span + 1) / (4 * this.count + 1));
    this.firstInBucket = new Int32Array(Math.floor(span / this.bucketSeconds) + 1);
    for (let bucket = 0, point = 0; bucket < this.firstInBucket.length; bucket++) {
      while (this.times[point] < this.times[0] + bucket * this.bucketSeconds) point++;
      this.firstInBucket[bucket] = point;
    }
  }

  /** How many points lie before the moment. An interval covers the points from `before(start)` up to `before(end)`. */
  before(time: number): number {
    const { times } = this;
    if (time <= times[0]) return 0;
    if (time > times[this.count - 1]) return this.count;
    let point = this.firstInBucket[((time - times[0]) / this.bucketSeconds) | 0];
    while (times[point] < time) point++;
    return point;
  }

  /** The slot that holds the moment. */
  slotAt(time: number): number {
    return this.before(time + 1) - 1;
  }
}

/** Where crowding can begin if every tow is as early or as late as it may be. */
export function keyMoments({ stays, pools, towSeconds }: StandProblem): number[] {
  const moments = pools.flatMap(({ closures }) => closures.map(({ from }) => from));
  for (const stay of stays) {
    moments.push(stay.start);
    if (!isTowable(stay)) continue;
    for (const tow of [stay.off.from, stay.off.to, stay.back.to]) moments.push(tow, tow + towSeconds);
  }
  return moments;
}

/** The points of a working plan that is to hold these tows, and others on whole minutes. */
export function searchPoints(problem: StandProblem, tows: readonly Tow[]): TimePoints {
  return new TimePoints([
    ...keyMoments(problem),
    ...towingMoments(problem, TOW_GRID.seconds, TOW_GRID.mostPoints),
    ...tows.flatMap(({ start }) => [start, start + problem.towSeconds]).filter(Number.isInteger),
  ]);
}

/** Multiples of `step` wherever a tow can be under way. The step is widened to give about `most` of them at most. */
function towingMoments({ stays, towSeconds }: StandProblem, step: number, most: number): number[] {
  const spells: { from: number; to: number }[] = [];
  for (const { off, back } of stays.filter(isTowable).sort((a, b) => a.off.from - b.off.from)) {
    const [to, last] = [Math.max(off.to, back.to) + towSeconds, spells.at(-1)];
    if (last && off.from <= last.to) last.to = Math.max(last.to, to);
    else spells.push({ from: off.from, to });
  }
  const seconds = spells.reduce((sum, { from, to }) => sum + to - from, 0);
  const widened = step * Math.max(1, Math.ceil(seconds / step / most));
  const moments: number[] = [];
  for (const { from, to } of spells) {
    for (let time = Math.ceil(from / widened) * widened; time <= to; time += widened) moments.push(time);
  }
  return moments;
}
