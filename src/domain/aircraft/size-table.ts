import { memoised } from '../model/memoised.ts';
import type { Airport, Size } from '../model/scenario.ts';
import { squash } from '../model/squash.ts';
import { BODIES, type Family, familyOf } from './aircraft-types.ts';
import { CODE_LIMITS, parseSize, type SizeWord } from './size-words.ts';
import { wakeOfFamily } from './wake-categories.ts';

const USUAL: Family = { body: 'narrow', wingspan: 35.8 };
/** A class such as `E` reaches up to a round limit, which its widest aircraft stay just under. */
const UNDER_THE_LIMIT = 0.2;

/** What the name of an airport's size says. `E1` and `E2` are both code E. */
export function parseClass(id: string): SizeWord | undefined {
  return parseSize(id.replace(/(?<=^[A-F])\d$/, ''));
}

/** A size such as `super` that is named for its wake category takes the aircraft of that category, and no others. */
export function isForOneWake({ id, wake }: Size): boolean {
  return id === wake;
}

/** Finds an airport's own size, whatever it calls its sizes, for an aircraft type or a word such as "heavy". */
export class SizeTable {
  /** What an aircraft is taken for when nothing says. */
  readonly usual: string;
  /** Its sizes are limits to the wingspan: code letters or metres. */
  readonly isMeasured: boolean;
  /** Smallest first. */
  private readonly sizes: Size[];
  private readonly byType: Map<string, string>;

  constructor({ sizes }: Pick<Airport, 'sizes'>) {
    const rankOf = ({ id }: Size): number => parseClass(id)?.wingspan ?? 0;
    const areNamed = sizes.every(rankOf);
    const areNumbered = sizes.every(({ id }) => Number(id) > 0);
    this.sizes = sizes.toSorted(
      (a, b) =>
        (areNamed ? rankOf(a) - rankOf(b) : areNumbered ? Number(a.id) - Number(b.id) : 0) ||
        a.durations.gate - b.durations.gate,
    );
    this.isMeasured = sizes.every(({ id }) => parseClass(id)?.isMeasure);
    this.byType = new Map(sizes.flatMap(({ id, types = [] }) => types.map((type) => [squash(type), id])));
    this.usual = this.ofFamily(USUAL);
  }

  /** Smallest first. */
  get ids(): string[] {
    return this.sizes.map(({ id }) => id);
  }

  /** The layout's own table comes before the built-in one. */
  readonly ofType = memoised((type: string): string | undefined => {
    const family = familyOf(type);
    return this.byType.get(squash(type)) ?? (family && this.ofFamily(family));
  });

  readonly ofWord = memoised((word: string): string | undefined => {
    if (word === '') return undefined;
    const named = this.sizes.find(({ id }) => id === word) ?? this.sizes.find(({ id }) => squash(id) === squash(word));
    const size = parseSize(word);
    if (named || !size) return named?.id;
    const isClass = Object.values<number>(CODE_LIMITS).includes(size.wingspan);
    return this.ofFamily({ ...size, wingspan: size.wingspan - (isClass ? UNDER_THE_LIMIT : 0) });
  });

  /** A size that the file gives comes before the type's, unless it is coarser than the airport's or of another kind. */
  ofAircraft(word: string, type: string): string | undefined {
    const size = parseSize(word);
    const isTypeBetter = size && (this.isMeasured ? !size.isMeasure : size.isMeasure && /\d/.test(word));
    return (
      (isTypeBetter ? this.ofType(type) : undefined) ?? this.ofWord(word) ?? this.ofType(word) ?? this.ofType(type)
    );
  }

  /** The largest of the given sizes, and every smaller one. */
  upTo(ids: readonly string[]): string[] {
    return this.sizes.slice(0, this.sizes.findLastIndex(({ id }) => ids.includes(id)) + 1).map(({ id }) => id);
  }

  /** By the sizes' names where those say something, else by their order. */
  private ofFamily(family: Family): string {
    const { body, wingspan } = family;
    const own = this.sizes.find((size) => isForOneWake(size) && size.wake === wakeOfFamily(family));
    if (own) return own.id;
    const general = this.sizes.every(isForOneWake) ? this.sizes : this.sizes.filter((size) => !isForOneWake(size));
    const sizes = general.map(({ id }) => ({ id, word: parseClass(id) }));
    const bodyRank = BODIES.indexOf(body);
    const largeEnough = sizes.filter(({ word }) =>
      word?.isMeasure ? word.wingspan >= wingspan : word && BODIES.indexOf(word.body) >= bodyRank,
    );
    // Of "heavy" and "super", which are both wide, the wingspan decides.
    const fitting = largeEnough.find(
      ({ word }, i) => (word?.wingspan ?? 0) >= wingspan || largeEnough[i + 1]?.word?.body !== word?.body,
    );
    const byName = sizes.every(({ word }) => word) ? (fitting ?? sizes.at(-1)) : undefined;
    const sameBody = sizes.find(({ word }) => word?.body === body);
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
