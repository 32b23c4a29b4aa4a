import type { Airport, Size } from '../../domain/model/scenario.ts';
import { squash } from '../cells/text.ts';
import { BODIES, type Body, type Family, familyOf } from './aircraft-types.ts';

const BODY_WORDS: Record<Body, RegExp> = {
  regional: /^(REGIONAL.*|R|RJ|SMALL|S|LIGHT|COMMUTER|TURBOPROP)$/,
  narrow: /^(NARROW(BODY)?|N|NB|MEDIUM|M|SINGLEAISLE|窄体机?)$/,
  wide: /^(WIDE(BODY)?|W|WB|LARGE|BIG|HEAVY|H|SUPER|JUMBO|TWINAISLE|宽体机?)$/,
};
const CODE_LETTER = /^(?:CODE|CAT|ICAO)?([A-F])$/;
const FAMILY_OF_BODY: Record<Body, Family> = {
  regional: { body: 'regional', letter: 'B' },
  narrow: { body: 'narrow', letter: 'C' },
  wide: { body: 'wide', letter: 'E' },
};

function letterOf(word: string): string | undefined {
  return CODE_LETTER.exec(squash(word))?.[1];
}

function familyOfWord(word: string): Family | undefined {
  const letter = letterOf(word);
  if (letter) return { letter, body: letter < 'C' ? 'regional' : letter === 'C' ? 'narrow' : 'wide' };
  const body = BODIES.find((candidate) => BODY_WORDS[candidate].test(squash(word)));
  return body && FAMILY_OF_BODY[body];
}

export function isSizeWord(word: string): boolean {
  return familyOfWord(word) !== undefined;
}

/** Finds an airport's own size, whatever it calls its sizes, for an aircraft type or a word such as "heavy". */
export class SizeTable {
  /** What an aircraft is taken for when nothing says. */
  readonly usual: string;
  /** Smallest first. */
  private readonly sizes: Size[];
  private readonly byType: Map<string, string>;

  constructor({ sizes }: Pick<Airport, 'sizes'>) {
    const rankOf = ({ id }: Size): number => familyOfWord(id)?.letter.charCodeAt(0) ?? 0;
    const areNamed = sizes.every(rankOf);
    this.sizes = sizes.toSorted(
      (a, b) => (areNamed ? rankOf(a) - rankOf(b) : 0) || a.durations.gate - b.durations.gate,
    );
    this.byType = new Map(sizes.flatMap(({ id, types = [] }) => types.map((type) => [squash(type), id])));
    this.usual = this.ofFamily(FAMILY_OF_BODY.narrow);
  }

  /** The layout's own table comes before the built-in one. */
  ofType(type: string): string | undefined {
    const family = familyOf(type);
    return this.byType.get(squash(type)) ?? (family && this.ofFamily(family));
  }

  ofWord(word: string): string | undefined {
    if (word === '') return undefined;
    const named = this.sizes.find(({ id }) => id === word) ?? this.sizes.find(({ id }) => squash(id) === squash(word));
    const family = familyOfWord(word);
    return named?.id ?? (family && this.ofFamily(family));
  }

  /** The largest of the given sizes, and every smaller one. */
  upTo(ids: readonly string[]): string[] {
    return this.sizes.slice(0, this.sizes.findLastIndex(({ id }) => ids.includes(id)) + 1).map(({ id }) => id);
  }

  /** By the sizes' names where those say something, else by their order. */
  private ofFamily({ body, letter }: Family): string {
    const { sizes } = this;
    const bodyRank = BODIES.indexOf(body);
    const isLargeEnough = ({ id }: Size): boolean => {
      const family = familyOfWord(id);
      if (!family) return false;
      return letterOf(id) ? family.letter >= letter : BODIES.indexOf(family.body) >= bodyRank;
    };
    const byName = sizes.every(({ id }) => isSizeWord(id)) ? (sizes.find(isLargeEnough) ?? sizes.at(-1)) : undefined;
    const sameBody = sizes.find(({ id }) => familyOfWord(id)?.body === body);
    return (byName ?? sameBody ?? sizes[Math.floor((bodyRank * (sizes.length - 1)) / 2)]).id;
  }
}

/** The layout with the planner's choices in its table of aircraft types. */
export function withTypeSizes(airport: Airport, choices: readonly { type: string; size: string }[]): Airport {
  if (choices.length === 0) return airport;
  const chosen = new Set(choices.map(({ type }) => squash(type)));
  const sizes = airport.sizes.map(({ types: before = [], ...size }) => {
    const added = choices.filter((choice) => choice.size === size.id).map(({ type }) => type);
    const types = [...before.filter((type) => !chosen.has(squash(type))), ...added];
    return types.length > 0 ? { ...size, types } : size;
  });
  return { ...airport, sizes };
}
