import { InputError } from '../model/input-error.ts';

const MOST_AT_ONCE = 1000;
/** A prefix, a number and a letter; then a dash; then the same again, where the prefix may be left out. */
const RANGE = /^(.*?)(\d+)([a-z]?)\s*(?:-|–|\.\.|\sto\s)\s*\1?(\d+)\3$/i;

/** The names that `B1-B24`, `C01-08` or plain `Remote` stand for. Throws `InputError`. */
export function expandRanges(parts: readonly string[]): string[] {
  const names = [...new Set(parts.flatMap(expand))];
  if (names.length > MOST_AT_ONCE) throw tooMany();
  return names;
}

function expand(part: string): string[] {
  const match = RANGE.exec(part);
  if (!match) return [part];
  const [, prefix, first, suffix, last] = match;
  const length = Number(last) - Number(first) + 1;
  if (length < 1) throw InputError.at('', `${part} runs backwards`);
  if (length > MOST_AT_ONCE) throw tooMany();
  return Array.from(
    { length },
    (_, step) => prefix + String(Number(first) + step).padStart(first.length, '0') + suffix,
  );
}

function tooMany(): InputError {
  return InputError.at('', `Add at most ${MOST_AT_ONCE} at once`);
}
