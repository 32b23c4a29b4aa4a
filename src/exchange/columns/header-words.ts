import { squash } from '../cells/text.ts';
import { type Idea, VOCABULARY } from './vocabulary.ts';

const LONGEST_HEADER = 80;
const LONGEST_WORD = 18;
const BRACKETS = /[([][^)\]]*[)\]]/g;
const UTC_MARK = /(^|[^a-z])(utc|gmt|zulu|z)($|[^a-z+-])/i;
/** "Off block time" has a word of two parts. */
const MOST_PARTS = 3;

/** Ideas that say which column of a kind is meant, each with how much it lowers the column's claim. */
export const QUALIFIERS = new Map<Idea, number>([
  ['scheduled', -20],
  ['planned', -10],
  ['estimated', 10],
  ['actual', 20],
  ['runway', 4],
  ['utc', 2],
  ['code', -0.5],
  ['arrival', 0],
  ['departure', 0],
]);

/** A remark in brackets counts if it is understood, as in "Time (actual)", and is passed over if not. */
export function ideasIn(header: string): Set<Idea> | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const text = header.normalize('NFKC').replaceAll('#', ' no ');
  const ideas = spell(squash(text.replace(BRACKETS, '').replace(/[ _]z$/i, '')));
  if (!ideas) return undefined;
  const remarks = (text.match(BRACKETS) ?? []).flatMap((remark) => spell(squash(remark)) ?? []);
  const qualifiers = remarks.filter((idea) => QUALIFIERS.has(idea));
  return new Set([...ideas, ...qualifiers, ...(UTC_MARK.test(text) ? (['utc'] as const) : [])]);
}

/** The ideas of the words that are known, whatever else the header says. */
export function ideasAmong(header: string): Set<Idea> {
  const whole = ideasIn(header);
  if (whole || header.length > LONGEST_HEADER) return whole ?? new Set();
  const parts = wordsOf(header);
  const ideas: Idea[] = [];
  while (parts.length > 0) {
    let count = MOST_PARTS;
    while (count > 1 && !VOCABULARY.has(parts.slice(0, count).join(''))) count--;
    ideas.push(...(spell(parts.splice(0, count).join('')) ?? []));
  }
  return new Set(UTC_MARK.test(header) ? [...ideas, 'utc'] : ideas);
}

/** The headers less an unknown word that they all start with, as a database's do: `src_Time`, `src_Flight`. */
export function withoutSharedPrefix(headers: readonly string[]): readonly string[] {
  const [prefix] = /^[a-z]+[_.]/i.exec(headers[0] ?? '') ?? [];
  if (!prefix || headers.length < 2 || ideasIn(prefix) || !headers.every((header) => header.startsWith(prefix)))
    return headers;
  return headers.map((header) => header.slice(prefix.length));
}

/** `maxACSize_m` as MAX, AC, SIZE and M. Chinese has no spaces, so there each letter is a word. */
export function wordsOf(header: string): string[] {
  const spaced = header
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .replace(/\p{sc=Han}/gu, ' $& ');
  return (spaced.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map((word) => squash(word).replace(/(?<=\D{2})\d+$/, ''));
}

/** Cuts run-together text such as `CRSDEPTIME` into the fewest known words, and gives their ideas. */
function spell(text: string): Idea[] | undefined {
  const best: (Idea[][] | undefined)[] = [[]];
  for (let end = 1; end <= text.length; end++) {
    for (let start = Math.max(0, end - LONGEST_WORD); start < end; start++) {
      const before = best[start];
      const word = before && VOCABULARY.get(text.slice(start, end));
      if (before && word && before.length + 1 <= (best[end]?.length ?? Infinity)) best[end] = [...before, word];
    }
  }
  return best[text.length]?.flat();
}
