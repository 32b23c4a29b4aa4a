import type { DateOrder } from '../../domain/contract/importing.ts';
import { DAY, type DayNumber, fromExcelSerial, parseDate } from './dates.ts';
import { plainNumber } from './text.ts';

/** A date, a time or both, as written. */
export interface Stamp {
  day?: DayNumber;
  /** From `05/0730`, which leaves the month to the row or the chosen date. */
  dayOfMonth?: number;
  /** On the clock since midnight; `24:00` and `25:30` pass a day. */
  seconds?: number;
  /** Seconds ahead of UTC, where the cell says. */
  offset?: number;
  /** From a mark such as `+1`. */
  daysLater?: number;
}

/** What a bare number is, which only its column as a whole can tell: 830, 8.3 and 0.354167 may all be 08:30. */
type NumberStyle = 'hhmm' | 'dotted' | 'dayFraction';

export interface StampStyle {
  order: DateOrder;
  near: DayNumber;
  numbers: NumberStyle;
}

export const ANY_STYLE: StampStyle = { order: 'day-first', near: 20_000, numbers: 'hhmm' };

const MONTH_FIRST: StampStyle = { ...ANY_STYLE, order: 'month-first' };

const CLOCK = new RegExp(
  [
    String.raw`^(?:(?<hour>\d{1,2})(?::(?<minute>\d{1,2})|[.h](?<dotMinute>\d\d))(?:[:.](?<second>\d{1,2})(?:[.,]\d+)?)?`,
    String.raw`|(?<digits>\d{1,4}|\d{6}))`,
    String.raw` ?(?:(?<half>[ap])\.? ?(?:m\.?)?|h|hrs?|uhr)?`,
    ' ?(?:(?<utc>z|utc|gmt)|lt?|local|[a-z]{1,2}[sd]t|[cew]et|msk|sgt|hkt|brt)?',
    String.raw` ?(?:(?<sign>[+-])(?<offsetHours>[01]\d|(?<=(?:utc|gmt) ?.)\d):?(?<offsetMinutes>[0-5]\d)?)?`,
    String.raw` ?(?:\(?(?<days>[+-] ?\d) ?(?:d|days?)?\)?)?$`,
  ].join(''),
  'i',
);
const BARE_NUMBER = /^\d+([.,]\d+)?(e[+-]\d+)?$/i;
/** What JavaScript and Java put after an offset: ` (Eastern Standard Time)`, `[Europe/Prague]`. */
const ZONE_NAME = /(?<=[+-]\d\d:?\d\d) ?(\([\p{L} ]+\)|\[[\w/]+\])$/u;
const DAY_AND_CLOCK = /^(?<before>\d\d?)\/(?<clock>\d\d:?\d\d)$|^(?<firstClock>\d\d:?\d\d)\/(?<after>\d\d?)$/;
/** A time alone gets one of these dates from spreadsheets and databases: all are before 1905. */
const FIRST_REAL_DAY = -23_741;

/** A quick look that tells data from titles and headers. */
export function holdsClockTime(cell: string): boolean {
  return cell.length < 40 && /^[\s\d/.TZ-]*\d:\d\d/.test(cell);
}

export function isBareNumber(text: string): boolean {
  return BARE_NUMBER.test(text);
}

export function numberStyleOf(texts: readonly string[]): NumberStyle {
  const numbers = texts.filter(isBareNumber).map((text) => Number(text.replace(',', '.')));
  const fractions = numbers.filter((number) => !Number.isInteger(number));
  const mostly = (test: (number: number) => boolean): boolean => numbers.filter(test).length > 0.9 * numbers.length;
  if (fractions.length === 0) return 'hhmm';
  if (mostly((number) => number <= 1)) return 'dayFraction';
  const hasTwoDecimals = (number: number): boolean => Math.abs(number * 100 - Math.round(number * 100)) < 1e-6;
  return mostly((number) => number <= 24 && hasTwoDecimals(number)) ? 'dotted' : 'hhmm';
}

/** A cell of a time column, which may hold the date too. */
export function parseStamp(cell: string, style: StampStyle): Stamp | undefined {
  if (cell.length > 90) return undefined;
  const text = cell.normalize('NFKC').replace(/[−–]/g, '-').replace(ZONE_NAME, '');
  if (isBareNumber(text)) return parseNumber(text, style);
  return parseClock(plainNumber(text)) ?? parseDayAndClock(text) ?? parseDated(text, style);
}

/** A cell of a date column, which may hold a time too. */
export function parseDay(cell: string, style: StampStyle): DayNumber | undefined {
  return parseDate(cell.normalize('NFKC'), style.order, style.near) ?? parseStamp(cell, style)?.day;
}

/** Whether a cell gives a date, with the day or the month first. */
export function isDate(cell: string): boolean {
  return (parseDay(cell, ANY_STYLE) ?? parseDay(cell, MONTH_FIRST)) !== undefined;
}

/** A date with no time of day. A workbook's date cell is a midnight. */
export function isWholeDate(cell: string): boolean {
  return isDate(cell) && !parseAnyStamp(cell)?.seconds;
}

/** For a look at a cell whose column's style is not known yet. */
export function parseAnyStamp(cell: string): Stamp | undefined {
  return parseStamp(cell, ANY_STYLE) ?? parseStamp(cell, MONTH_FIRST);
}

/** Seconds, from `185`, `3:05` or `3h 05m`. */
export function parseDuration(cell: string): number | undefined {
  const [, hours = 0, minutes] = /^(?:(\d\d?) ?[:h] ?)?(\d{1,4})(?::00| ?m(?:in)?)?$/i.exec(plainNumber(cell)) ?? [];
  return minutes === undefined ? undefined : Number(hours) * 3600 + Number(minutes) * 60;
}

function parseNumber(text: string, style: StampStyle): Stamp | undefined {
  const number = Number(text.replace(',', '.'));
  const secondsOfFraction = (fraction: number): number => Math.round((fraction * DAY) / 60) * 60;
  if (/^\d{12}(\d\d)?$/.test(text)) return parseDated(`${text.slice(0, 8)} ${text.slice(8)}`, style);
  if (/^1\d{9}(\d{3})?$/.test(text)) {
    const unixTime = Number(text.slice(0, 10));
    return { day: Math.floor(unixTime / DAY), seconds: unixTime % DAY, offset: 0 };
  }
  const day = /^\d{5}(?!\d)/.test(text) ? fromExcelSerial(number) : undefined;
  if (day !== undefined) return { day, seconds: secondsOfFraction(number % 1) };
  if (style.numbers === 'dayFraction' || /^0[.,]\d{3}/.test(text)) {
    return number < 2 ? { seconds: secondsOfFraction(number) } : undefined;
  }
  return parseClock(style.numbers === 'dotted' && number <= 24 ? number.toFixed(2) : hhmmOf(text));
}

/** `8.00` is eight o'clock, but `8.0` is a whole number that has been through a spreadsheet. */
function hhmmOf(text: string): string {
  return /^\d{1,2}\.\d\d$/.test(text) ? text : plainNumber(text);
}

function parseClock(text: string): Stamp | undefined {
  const parts = CLOCK.exec(text)?.groups;
  if (!parts) return undefined;
  const { digits, half, utc, sign, offsetHours, offsetMinutes = 0, days } = parts;
  const written =
    digits === undefined ? [parts.hour, parts.minute ?? parts.dotMinute, parts.second] : splitDigits(digits, half);
  const [hour = 0, minute = 0, second = 0] = written.map((part) => Number(part ?? 0));
  // Timetables write 25:30 for half past one at night, but 2530 is more likely a slip.
  const latest = half ? 12 * 60 + 59 : digits === undefined ? 30 * 60 : 24 * 60;
  if (minute > 59 || second > 59 || hour * 60 + minute > latest) return undefined;
  const hourOfDay = half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  const stamp: Stamp = { seconds: hourOfDay * 3600 + minute * 60 + second };
  if (sign) stamp.offset = (sign === '-' ? -1 : 1) * (Number(offsetHours) * 3600 + Number(offsetMinutes) * 60) || 0;
  else if (utc) stamp.offset = 0;
  if (days) stamp.daysLater = Number(days.replace(' ', ''));
  return stamp;
}

function parseDayAndClock(text: string): Stamp | undefined {
  const { before, after, clock, firstClock } = DAY_AND_CLOCK.exec(text)?.groups ?? {};
  const dayOfMonth = Number(before ?? after);
  const stamp = dayOfMonth >= 1 && dayOfMonth <= 31 ? parseClock(clock ?? firstClock) : undefined;
  return stamp && { ...stamp, dayOfMonth };
}

function splitDigits(digits: string, half: string | undefined): string[] {
  if (half && digits.length <= 2) return [digits];
  return digits.padStart(4, '0').match(/\d\d/g) ?? [];
}

function parseDated(text: string, { order, near }: StampStyle): Stamp | undefined {
  const dateOf = (part: string): DayNumber | undefined => parseDate(part, order, near);
  const day = text.includes(':') ? undefined : dateOf(text);
  if (day !== undefined) return { day };
  for (const { index, 0: gap } of text.matchAll(/(?<=\d)T(?=\d)|,? (?:at |- )?|(?<=\d{4}):/g)) {
    const [left, right] = [text.slice(0, index), text.slice(index + gap.length)];
    // Beside a date, one or two digits are part of the date, not minutes past midnight.
    const clockOf = (part: string): Stamp | undefined => (/^\d{1,2}$/.test(part) ? undefined : parseClock(part));
    const stamp = withDate(clockOf(right), () => dateOf(left)) ?? withDate(clockOf(left), () => dateOf(right));
    if (stamp) return stamp;
  }
  return undefined;
}

function withDate(clock: Stamp | undefined, dateOf: () => DayNumber | undefined): Stamp | undefined {
  const day = clock && dateOf();
  if (day === undefined) return undefined;
  return day < FIRST_REAL_DAY ? clock : { ...clock, day };
}
