import type { Stay } from './problem.ts';

const PERIODS = 1000;

/** Which stays are on the ground in each period, so that a look at one moment need not go through weeks of them. */
export class StayIndex {
  private readonly origin: number;
  private readonly periodSeconds: number;
  private readonly periods: Stay[][] = [];

  constructor(stays: readonly Stay[]) {
    this.origin = stays.reduce((least, { start }) => Math.min(least, start), Infinity);
    const last = stays.reduce((most, { end, buffer }) => Math.max(most, end + buffer), -Infinity);
    this.periodSeconds = Math.max(3600, (last - this.origin) / PERIODS);
    for (const stay of stays) {
      for (let period = this.periodOf(stay.start); period <= this.periodOf(stay.end + stay.buffer); period++) {
        this.periods[period] ??= [];
        this.periods[period].push(stay);
      }
    }
  }

  /** Those on the ground around that time, or `others` if these are fewer. */
  fewest(time: number, others: readonly Stay[]): readonly Stay[] {
    const present = this.periods[this.periodOf(time)] ?? [];
    return present.length < others.length ? present : others;
  }

  private periodOf(time: number): number {
    return Math.floor((time - this.origin) / this.periodSeconds);
  }
}
