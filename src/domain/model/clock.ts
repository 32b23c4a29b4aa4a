import { DateTime, IANAZone } from 'luxon';

/** Turns a day's elapsed seconds into local clock times and back, across daylight-saving changes. */
export class Clock {
  readonly date: string;
  readonly timeZone: string;
  private readonly midnight: DateTime;

  constructor(date: string, timeZone: string) {
    this.date = date;
    this.timeZone = timeZone;
    this.midnight = DateTime.fromISO(date, { zone: timeZone, locale: 'en-GB' });
  }

  static of(scenario: { airport: { timeZone: string }; day: { date: string } }): Clock {
    return new Clock(scenario.day.date, scenario.airport.timeZone);
  }

  toEpochMs(seconds: number): number {
    return this.midnight.toMillis() + seconds * 1000;
  }

  fromEpochMs(milliseconds: number): number {
    return Math.round((milliseconds - this.midnight.toMillis()) / 1000);
  }

  toLocal(seconds: number): DateTime {
    return this.midnight.plus({ seconds });
  }

  /** `14:05`, or `00:20+1` on the next day. Seconds show only when asked for and not zero. */
  format(seconds: number, { withSeconds = false } = {}): string {
    const local = this.toLocal(seconds);
    const days = Math.round((Date.UTC(local.year, local.month - 1, local.day) - Date.parse(this.date)) / 86_400_000);
    const parts = [local.hour, local.minute, ...(withSeconds && local.second !== 0 ? [local.second] : [])];
    const time = parts.map((part) => String(part).padStart(2, '0')).join(':');
    return days === 0 ? time : `${time}${days > 0 ? '+' : ''}${days}`;
  }

  /** The end of a stretch as people say it: in "23:00 to 05:00", 05:00 is the next one after 23:00. */
  endAfter(start: number, end: number): number {
    const days = Math.max(0, Math.ceil((start - end) / 86_400));
    return this.fromEpochMs(this.toLocal(end).plus({ days }).toMillis());
  }

  /** Reads what `format` writes, and `1405`, `9:05`, `14.05` and `24:00`. */
  parse(text: string): number | undefined {
    const match = /^(\d{1,2})[:.]?(\d{2})(?::(\d{2}))?\s*([+-]\d{1,3})?$/.exec(text.trim());
    if (!match) return undefined;
    const [hour = 0, minute = 0, second = 0, days = 0] = match.slice(1).map((part) => Number(part ?? 0));
    if (minute > 59 || second > 59 || hour > 24 || (hour === 24 && minute + second > 0)) return undefined;
    const local = this.midnight.plus({ days: days + Math.floor(hour / 24) }).set({ hour: hour % 24, minute, second });
    return this.fromEpochMs(local.toMillis());
  }
}

/** `45 s`, `6 min`, `3 h 10`. */
export function formatDuration(seconds: number): string {
  const sign = seconds < 0 ? '-' : '';
  const size = Math.abs(seconds);
  if (size > 0 && size < 60) return `${sign}${Math.round(size)} s`;
  const minutes = Math.round(size / 60);
  if (minutes < 60) return `${sign}${minutes} min`;
  return `${sign}${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, '0')}`;
}

export function isCalendarDate(text: string): boolean {
  return /^\d{4}-\d{2}-\d{2}$/.test(text) && DateTime.fromISO(text, { zone: 'UTC', locale: 'en-GB' }).isValid;
}

export function isTimeZone(name: string): boolean {
  return IANAZone.create(name).isValid;
}
