import { Clock } from '../../domain/model/clock.ts';
import { DAY, dayOfIsoDate, isoDate } from '../cells/dates.ts';
import { memoised } from '../tally.ts';

/** The local days around a clock's date, which is day 0. They are not all 24 hours long. */
export class LocalDays {
  readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  readonly clockOf = memoised(
    (day: number) => new Clock(isoDate(dayOfIsoDate(this.clock.date) + day), this.clock.timeZone),
  );

  /** The day's midnight, in the seconds of day 0. */
  readonly startOf = memoised((day: number) => this.clock.fromEpochMs(this.clockOf(day).toEpochMs(0)));

  dayOf(time: number): number {
    const guess = Math.floor(time / DAY);
    if (time < this.startOf(guess)) return guess - 1;
    return time < this.startOf(guess + 1) ? guess : guess + 1;
  }

  sinceMidnight(time: number): number {
    return time - this.startOf(this.dayOf(time));
  }

  /** When the clocks show that hour on that day. */
  at(day: number, hour: number): number {
    return this.startOf(day) + (this.clockOf(day).parse(`${hour}:00`) ?? hour * 3600);
  }
}
