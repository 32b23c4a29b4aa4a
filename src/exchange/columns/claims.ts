import type { Field } from '../../domain/contract/import-fields.ts';
import { cleanText, isBlank } from '../cells/text.ts';
import { isBareNumber } from '../cells/times.ts';
import type { Row, Table } from '../files/table.ts';
import { isAboutSomethingElse, type Meaning, meaningOf, partialMeaningsOf, sideOfHeader } from './header-meaning.ts';
import { ideasAmong, withoutSharedPrefix } from './header-words.ts';
import { GIVEAWAYS, LOOKS, MERITS, mostly, routes, SIGNS, sizesUnder, wholeDates, yesOrNo } from './looks.ts';
import { sampleRows, TIME_FIELDS } from './mapped-table.ts';
import type { Idea } from './vocabulary.ts';

/** Why a column may hold a field, from the strongest ground to the weakest. */
const GROUNDS = [
  /** Its header says so, and its cells agree. */
  'header',
  /** Some of its header's words say so, and its cells bear that out. */
  'words',
  /** It holds times, and its header could be about anything: "Start", "To". */
  'vague',
  'cells',
  /** It is a yes or a no to its header. */
  'flag',
  'headerAlone',
] as const;

export interface Claim {
  field: Field;
  /** How well its header names the field; the lower the better. */
  rank: number;
  ground: (typeof GROUNDS)[number];
}

/** A column and the one field that it has a claim to, which may be `ignore`. */
export interface Column extends Claim {
  index: number;
  header: string;
  /** A sample of its filled cells. */
  values: string[];
}

/** A column with what its header's words say, for a reader that asks less than a claim does. */
export interface Heading extends Column {
  /** Whether it has a word for any of these, whatever else it has. */
  says(...ideas: Idea[]): boolean;
  /** Whether the header as a whole may mean this. */
  means(field: Field): boolean;
}

const FEWEST_VALUES = 20;
const NO_CLAIM: Claim = { field: 'ignore', rank: 0, ground: 'cells' };

const columnsByTable = new WeakMap<Table, readonly Column[]>();

/** Each column's claim, judged by itself alone. */
export function claimsOf(table: Table): readonly Column[] {
  const known = columnsByTable.get(table);
  if (known) return known;
  const sample = sampleRows(table);
  const columns = withoutSharedPrefix(table.headers).map((header, index) => {
    const values = valuesIn(table, sample, index);
    const { field, rank, ground } = claimOf(header, values) ?? NO_CLAIM;
    const merit = MERITS[field]?.(values) ? 0.75 : 0;
    return { index, header, values, field, ground, rank: rank - merit };
  });
  columnsByTable.set(table, columns);
  return columns;
}

/** Sorts the stronger claim first. */
export function byStrength(a: Claim, b: Claim): number {
  return GROUNDS.indexOf(a.ground) - GROUNDS.indexOf(b.ground) || a.rank - b.rank;
}

export function isGuess({ ground }: Claim): boolean {
  return ground === 'words' || ground === 'vague' || ground === 'cells';
}

export function isTimeField(field: Field): boolean {
  return TIME_FIELDS.some((time) => time === field);
}

export function headingOf(column: Column): Heading {
  const [ideas, fields = []] = [ideasAmong(column.header), meaningOf(column.header)?.fields];
  return {
    ...column,
    says: (...some) => some.some((idea) => ideas.has(idea)),
    means: (field) => fields.includes(field),
  };
}

/** A column that is seldom filled may have nothing in the sample. */
function valuesIn({ rows }: Table, sample: Row[], index: number): string[] {
  const filledIn = (some: Row[]): string[] =>
    some.map(({ cells }) => cleanText(cells[index] ?? '')).filter((text) => !isBlank(text));
  const values = filledIn(sample);
  if (values.length >= FEWEST_VALUES || sample.length === rows.length) return values;
  return [...values, ...filledIn(rows.filter(({ cells }) => cells[index]).slice(0, sample.length))];
}

function claimOf(header: string, values: string[]): Claim | undefined {
  const meaning = meaningOf(header);
  if (!meaning) return claimByWords(header, values) ?? claimByCells(header, values);
  return (
    claimAsFlag(header, meaning, values) ??
    claimByHeader(header, meaning, values) ??
    claimByHeaderAlone(meaning, values) ??
    claimByCells(header, values)
  );
}

/** "Is arrival", "International" or "Cargo" over a yes or a no. */
function claimAsFlag(header: string, { fields, rank }: Meaning, values: string[]): Claim | undefined {
  if (fields.length === 1 || !yesOrNo(values)) return undefined;
  const isAsked = /^load$|sector$/i.test(fields[0]) && fields.length === 2 && !/type|serv|use/i.test(header);
  if (isAsked) return { field: fields[0], rank, ground: 'header' };
  const saysSideAlone = sideOfHeader(header) !== undefined && /Time$/.test(fields[0]);
  return saysSideAlone ? { field: 'direction', rank: 0, ground: 'flag' } : undefined;
}

function claimByHeader(header: string, { fields, rank, isVague }: Meaning, values: string[]): Claim | undefined {
  const isSupported = (field: Field): boolean => {
    // A frequency may be a count of flights a week, and a plain "ID" a count of rows.
    if (/freq/i.test(header) && mostly((text) => /^\d\d?$/.test(text), 1)(values)) return false;
    if (field === 'id' && fields.length > 1 && mostly(isBareNumber)(values)) return false;
    // A plainly named flight may be a bare number, unless it is the same in every row, like a count.
    if (fields.length === 1 && /flight$/i.test(field) && new Set(values).size > 1) return true;
    const look = field === 'size' ? sizesUnder(header) : LOOKS[field];
    return field !== 'ignore' && values.length > 0 && (look?.(values) ?? true);
  };
  const field = fields.find(isSupported);
  if (field === 'otherAirport' && routes(values)) return { field: 'route', rank, ground: 'header' };
  return field && { field, rank, ground: isVague && isTimeField(field) ? 'vague' : 'header' };
}

/** A header with just one meaning keeps it as a last resort, so that its bad cells are reported by row. */
function claimByHeaderAlone({ fields, rank }: Meaning, values: string[]): Claim | undefined {
  const [field] = fields;
  // A size may be one of the airport's own, but not a count of seats.
  const isRefuted =
    field === 'id' || (field === 'size' && (yesOrNo(values) || mostly((text) => Number(text) > 20)(values)));
  if (isTimeField(field) && wholeDates(values)) return undefined;
  if (fields.length > 1 || (isRefuted && values.length > 0)) return undefined;
  return { field, rank, ground: 'headerAlone' };
}

function claimByWords(header: string, values: string[]): Claim | undefined {
  const isBorneOut = (field: Field): boolean | undefined => {
    if (field === 'size') return sizesUnder(header)(values);
    const isNumbered = /flight$/i.test(field) && ideasAmong(header).has('flight') && ideasAmong(header).has('number');
    return (isNumbered && mostly((text) => /^\d{1,4}$/.test(text), 0.9)(values)) || SIGNS[field]?.(values);
  };
  for (const { fields, rank, isVague } of partialMeaningsOf(header)) {
    if (fields.includes('otherAirport') && routes(values)) return { field: 'route', rank, ground: 'words' };
    const field = fields.find(isBorneOut);
    if (field) return { field, rank, ground: isVague && isTimeField(field) ? 'vague' : 'words' };
  }
  return undefined;
}

function claimByCells(header: string, values: string[]): Claim | undefined {
  if (isAboutSomethingElse(header)) return undefined;
  const [field] = GIVEAWAYS.find(([, look]) => look(values)) ?? [];
  return field && { field, rank: 0, ground: 'cells' };
}
