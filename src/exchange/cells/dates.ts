import type { DateOrder } from '../../domain/contract/importing.ts';
import { squash } from './text.ts';

export const DAY = 86_400;
/** Dates are counted in days since 1970, with no time zone. */
export type DayNumber = number;

const LOCALES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl'];
const EXCEL_EPOCH = -25_569;

/** Each name and every abbreviation of it, with its number. Where languages clash, the earlier one wins. */
function namesOf(part: 'month' | 'weekday', dates: Date[]): Map<string, number> {
  const entries = LOCALES.flatMap((locale) => {
    const format = new Intl.DateTimeFormat(locale, { [part]: 'long', timeZone: 'UTC' });
    return dates.flatMap((date, i) => {
      const name = squash(format.format(date));
      return [...name].map((_, last): [string, number] => [name.slice(0, last + 1), i + 1]);
    });
  });
  return new Map(entries.reverse());
}

const MONTHS = namesOf(
  'month',
  Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2024, month))),
);
const WEEKDAYS = namesOf(
  'weekday',
  Array.from({ length: 7 }, (_, day) => new Date(Date.UTC(2024, 0, day + 1))),
);

function indexByName(names: Map<string, number>, word: string, shortest: number): number | undefined {
  return word.trim().length < shortest ? undefined : names.get(squash(word));
}

export function monthNumber(text: string): number | undefined {
  return /^\d+$/.test(text) ? Number(text) : indexByName(MONTHS, text.replace(/^mrz/i, 'mar'), 3);
}

export function dayNumber(year: number, month: number | undefined, day: number): DayNumber | undefined {
  const fullYear = year < 100 ? year + (year < 70 ? 2000 : 1900) : year;
  if (month === undefined || fullYear < 1899 || fullYear > 2199) return undefined;
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 1000 / DAY : undefined;
}

export function isoDate(day: DayNumber): string {
  return new Date(day * DAY * 1000).toISOString().slice(0, 10);
}

export function dayOfIsoDate(date: string): DayNumber {
  return Date.parse(date) / 1000 / DAY;
}

/** Monday is 1. */
export function weekdayOf(day: DayNumber): number {
  return ((((day + 3) % 7) + 7) % 7) + 1;
}

export function fromExcelSerial(serial: number): DayNumber | undefined {
  return serial >= 30_000 && serial < 80_000 ? Math.floor(serial) + EXCEL_EPOCH : undefined;
}

/** A date alone, in any usual spelling. One without a year takes the year that puts it nearest to `near`. */
export function parseDate(text: string, order: DateOrder, near: DayNumber): DayNumber | undefined {
  if (/^\d{5}(\.0+)?$/.test(text)) return fromExcelSerial(Number(text));
  const parts = dateParts(text);
  const [a = '', b = '', c] = parts;
  if (parts.length < 2 || parts.length > 3 || parts.filter((part) => !/^\d+$/.test(part)).length > 1) return undefined;
  if (/^\d{4}$/.test(a)) return c === undefined ? undefined : dayNumber(Number(a), monthNumber(b), Number(c));
  const isNamed = /\D/.test(a + b);
  const [month, day] = /\D/.test(a) || (!isNamed && order === 'month-first') ? [a, b] : [b, a];
  if (c !== undefined)
    return /^(\d\d){1,2}$/.test(c) ? dayNumber(Number(c), monthNumber(month), Number(day)) : undefined;
  if (!isNamed && !text.includes('/')) return undefined;
  const year = Number(isoDate(near).slice(0, 4));
  const candidates = [year, year - 1, year + 1].flatMap((y) => dayNumber(y, monthNumber(month), Number(day)) ?? []);
  return candidates.sort((x, y) => Math.abs(x - near) - Math.abs(y - near))[0];
}

/** Its numbers and its month's name, less any weekday. */
function dateParts(text: string): string[] {
  const compact = /^((?:19|20)\d\d)([01]\d)(\d\d)(?:\.0)?$/.exec(text) ?? /^(\d\d)(\d\d)(20\d\d)$/.exec(text);
  if (compact) return compact.slice(1);
  if (text.length > 50 || text.includes(':')) return [];
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b|\b(de|of)\b|[年月日]/gi, ' ').match(/\d+|\p{L}+/gu) ?? [];
  const isWeekday = (part: string): boolean =>
    indexByName(WEEKDAYS, part, 2) !== undefined && (parts.length > 3 || monthNumber(part) === undefined);
  return parts.filter((part, i) => !((i === 0 || i === parts.length - 1) && isWeekday(part)));
}

/** The days in `1.3.5..`, `1030500`, `YNYNYNN`, `M-W-F--`, `Mon, Wed`, `Mon-Fri`, `X67` or `Daily`. */
export function parseWeekdays(text: string): number[] | undefined {
  const week = [1, 2, 3, 4, 5, 6, 7];
  if (/^(daily|dly|every ?day|all|täglich)$/i.test(text)) return week;
  if (/^([YN]{7}|[01]{7}|[M._-][T._-][W._-][T._-][F._-][S._-]{2})$/i.test(text)) {
    return week.filter((day) => !/[N0._-]/i.test(text.charAt(day - 1)));
  }
  if (/^X[1-7]+$/i.test(text)) return week.filter((day) => !text.includes(String(day)));
  // `1-5` is a range, while `1-3-5--` holds a place for each day.
  if (/^[0-7 ._,;/-]+$/.test(text) && !/^\d-\d$/.test(text)) return week.filter((day) => text.includes(String(day)));
  const ranges = text
    .split(/[,;/] ?|(?<![ -]) (?![ -])/)
    .map((range) => range.split('-').map((end) => Number(end) || indexByName(WEEKDAYS, end, 2)));
  if (ranges.flat().some((day) => day === undefined || day > 7)) return undefined;
  return week.filter((day) => ranges.some(([from = 0, to = from]) => (day - from + 7) % 7 <= (to - from + 7) % 7));
}

/** The two dates of `30MAR25-25OCT25` or `2025-03-30 to 2025-10-25`. */
export function splitRange(text: string): [string, string] | undefined {
  if (text.length > 50 || text.includes(':')) return undefined;
  const ends = text.split(/ (?:-|to) | ?– ?|(?<=^[^-]{5,})-(?=[^-]{5,}$)/);
  return ends.length === 2 ? [ends[0], ends[1]] : undefined;
}
