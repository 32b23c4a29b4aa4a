import { squash } from '../model/squash.ts';
import type { Body, Family } from './aircraft-types.ts';

/** ICAO's aerodrome code letters, each with the wingspan in metres that it stays under. */
export const CODE_LIMITS = { A: 15, B: 24, C: 36, D: 52, E: 65, F: 80 } as const;
export type CodeLetter = keyof typeof CODE_LIMITS;
export const CODE_LETTERS = Object.keys(CODE_LIMITS) as CodeLetter[];

/** A size as a file or a layout names it, with the largest aircraft that it stands for. */
export interface SizeWord extends Family {
  /** It sets a limit to the wingspan, as `C` and `36 m` do and `narrow` does not. */
  isMeasure: boolean;
}

const BODY_WORDS: [words: RegExp, body: Body, letter: CodeLetter][] = [
  [/^(XS|TINY|VERYSMALL)$/, 'regional', 'A'],
  [/^(REGIONAL.*|R|RJ|SMALL|S|LIGHT|COMMUTER|TURBOPROP|小型?)$/, 'regional', 'B'],
  [/^(NARROW(BODY)?|N|NB|MEDIUM|MED|M|SINGLEAISLE|窄体?机?|中型?)$/, 'narrow', 'C'],
  [/^(WIDE(BODY)?|W|WB|LARGE|L|BIG|HEAVY|H|TWINAISLE|宽体?机?|大型?)$/, 'wide', 'E'],
  [/^(SUPER(HEAVY|JUMBO)?|JUMBO|J|XL|(X|EXTRA|VERY)LARGE)$/, 'wide', 'F'],
];
const CODE_LETTER = /^(?:ICAO)?(?:CODE|CAT|CATEGORY|CLASS|SIZE|TYPE)?([A-F])类?$/;
/** The FAA's design groups have the limits of the code letters. */
export const DESIGN_GROUPS = ['I', 'II', 'III', 'IV', 'V', 'VI'];
export const LENGTH = /^(?:up to|max\.?|<=?|≤)? ?(\d{1,3}(?:[.,]\d+)?) ?(m|met(?:er|re)s?|米|ft|feet|')?$/i;
const METRES_PER_FOOT = 0.3048;
export const WINGSPANS = { least: 10, most: 90 };

export function letterOf(wingspan: number): CodeLetter {
  return CODE_LETTERS.find((letter) => wingspan <= CODE_LIMITS[letter]) ?? 'F';
}

function measure(wingspan: number): SizeWord {
  const body = wingspan < 32 ? 'regional' : wingspan < 42 ? 'narrow' : 'wide';
  return { body, wingspan, isMeasure: true };
}

/** `narrow`, `heavy`, `L`, `Code C`, `ADG III`, `36 m` or `118 ft`. */
export function parseSize(text: string): SizeWord | undefined {
  const [, number, unit] = LENGTH.exec(text) ?? [];
  if (unit) {
    const metres = Number(number.replace(',', '.')) * (/^[f']/i.test(unit) ? METRES_PER_FOOT : 1);
    // The limits in feet are the code letters', rounded.
    const limit = /^[f']/i.test(unit) && Object.values(CODE_LIMITS).find((each) => Math.abs(each - metres) < 0.3);
    return metres >= WINGSPANS.least && metres <= WINGSPANS.most
      ? measure(limit || Math.round(metres * 10) / 10)
      : undefined;
  }
  const word = squash(text).replace(/(AIRCRAFT|JET|ONLY)$/, '');
  const group = DESIGN_GROUPS.indexOf(/^(?:ADG|GROUP)(.+)/.exec(word)?.[1] ?? '');
  const letter = CODE_LETTERS[group] ?? CODE_LETTER.exec(word)?.[1];
  if (letter) return measure(CODE_LIMITS[letter]);
  const [, body, typical] = BODY_WORDS.find(([words]) => words.test(word)) ?? [];
  return body && typical && { body, wingspan: CODE_LIMITS[typical], isMeasure: false };
}
