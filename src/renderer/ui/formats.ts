import type { Clock } from '../../domain/model/clock.ts';
import { MAX_SECONDS } from '../../domain/model/limits.ts';
import { idSchema, nameSchema } from '../../domain/model/scenario.ts';
import { listSome } from '../../domain/reports/wording.ts';

/** Why typed text is not a value, in words for the planner. */
export class Refusal {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** How a value is written in a field or a cell, and read back. */
export interface Format<Value> {
  write(value: Value): string;
  read(text: string): Value | Refusal;
  /** All that can be typed, where that is a list. */
  choices?: readonly string[];
}

export interface Range {
  min?: number;
  max?: number;
}

function textUpTo(length: number | null): Format<string> {
  return {
    write: (value) => value,
    read: (text) =>
      text.length > (length ?? Infinity) ? new Refusal(`Use at most ${length} characters`) : text.trim(),
  };
}

export const plainText = textUpTo(nameSchema.maxLength);
const idText = textUpTo(idSchema.maxLength);

export function required(format: Format<string>): Format<string> {
  return { ...format, read: (text) => (text.trim() === '' ? new Refusal('This cannot be empty') : format.read(text)) };
}

export const textList: Format<string[]> = {
  write: (items) => items.join(', '),
  read(text) {
    const items = [...new Set(text.split(/[,;]/).map((item) => item.trim()))].filter(Boolean);
    return items.map(idText.read).find((item) => item instanceof Refusal) ?? items;
  },
};

/** Empty text stands for no value. */
export function optional<Value>(format: Format<Value>): Format<Value | undefined> {
  return {
    ...format,
    write: (value) => (value === undefined ? '' : format.write(value)),
    read: (text) => (text.trim() === '' ? undefined : format.read(text)),
  };
}

/** A name that no other item has. */
export function unusedName(isTaken: (name: string) => boolean): Format<string> {
  return {
    write: idText.write,
    read: (text) =>
      isTaken(text.trim()) ? new Refusal(`${text.trim()} is already taken`) : required(idText).read(text),
  };
}

/** One of a list. Case does not matter, and the first letters do where only one choice starts with them. */
export function oneOf<Value>(values: readonly Value[], write: (value: Value) => string = String): Format<Value> {
  const choices = values.map(write);
  const named = listSome(choices);
  return {
    write,
    choices,
    read(text) {
      const wanted = text.trim().toLowerCase();
      const matches = [
        values.filter((value) => write(value) === text.trim()),
        values.filter((value) => write(value).toLowerCase() === wanted),
        values.filter((value) => wanted !== '' && write(value).toLowerCase().startsWith(wanted)),
      ].find((found) => found.length === 1);
      return matches ? matches[0] : new Refusal(`Choose one of ${named}`);
    },
  };
}

export function wholeNumber({ min = 0, max = 1_000_000 }: Range = {}): Format<number> {
  return {
    write: String,
    read(text) {
      if (!/^[+-]?\d+$/.test(text.trim())) return new Refusal('Type a whole number');
      return within(Number(text), min, max, String);
    },
  };
}

/** Seconds, written as minutes: `35`, or `1:20` for a minute and twenty seconds. It also reads `1.5`, `80 s`, `2 h 10`. */
export function minutes({ min = 0, max = MAX_SECONDS }: Range = {}): Format<number> {
  return {
    write: writeMinutes,
    read(text) {
      const seconds = readMinutes(text);
      if (seconds === undefined) return new Refusal('Type minutes, such as 35, or minutes and seconds, such as 1:20');
      return within(seconds, min, max, (limit) => `${writeMinutes(limit)} min`);
    },
  };
}

export function clockTime(clock: Clock): Format<number> {
  return {
    write: (seconds) => clock.format(seconds, { withSeconds: true }),
    read: (text) => clock.parse(text) ?? new Refusal('Type a time such as 14:05 or 1405; 00:20+1 is the next day'),
  };
}

function within(value: number, min: number, max: number, write: (limit: number) => string): number | Refusal {
  if (value < min) return new Refusal(`The least is ${write(min)}`);
  return value > max ? new Refusal(`The most is ${write(max)}`) : value;
}

function writeMinutes(seconds: number): string {
  if (seconds < 0) return `-${writeMinutes(-seconds)}`;
  const rest = seconds % 60;
  return rest === 0 ? String(seconds / 60) : `${Math.floor(seconds / 60)}:${String(rest).padStart(2, '0')}`;
}

const DURATION_FORMS: [RegExp, (first: number, second: number) => number][] = [
  [/^(\d*\.?\d+)(?:m|mins?)?$/, (count) => count * 60],
  [/^(\d+):([0-5]\d)$/, (count, seconds) => count * 60 + seconds],
  [/^(\d+)(?:s|secs?)$/, (seconds) => seconds],
  [/^(\d*\.?\d+)h(?:(\d+)(?:m|mins?)?)?$/, (hours, count) => hours * 3600 + count * 60],
];

function readMinutes(text: string): number | undefined {
  const compact = text
    .toLowerCase()
    .replaceAll(/\s/g, '')
    .replace(/,(?=\d\d?(\D|$))/, '.')
    .replace('−', '-');
  for (const [form, toSeconds] of DURATION_FORMS) {
    const match = form.exec(compact.replace(/^[+-]/, ''));
    if (!match) continue;
    const seconds = Math.round(toSeconds(Number(match[1]), Number(match[2] ?? 0)));
    return compact.startsWith('-') ? 0 - seconds : seconds;
  }
  return undefined;
}
