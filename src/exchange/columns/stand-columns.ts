import { familyOf } from '../../domain/aircraft/aircraft-types.ts';
import { parseSize } from '../../domain/aircraft/size-words.ts';
import type { Field } from '../../domain/contract/import-fields.ts';
import { isOwnClass, splitSizes } from '../cells/size-cells.ts';
import { plainNumber } from '../cells/text.ts';
import { parseLoads, readSectors } from '../cells/traffic-kinds.ts';
import { parseRemote, parseYesNo } from '../cells/words.ts';
import type { Table } from '../files/table.ts';
import { type Column, claimsOf, type Heading, headingOf, isGuess, isTimeField } from './claims.ts';
import { sidedField, sideOfHeader } from './header-meaning.ts';
import { ideasAmong, ideasIn, wordsOf } from './header-words.ts';
import { airportCodes, mostly, sectors, sizesUnder, yesOrNo } from './looks.ts';

const MOST_PLACES = 60;
const isFlag = (text: string): boolean => parseYesNo(text) !== undefined;
const typeLists = mostly((text) => splitSizes(text).some(familyOf), 0.7);
const positions = mostly((text) => parseRemote(text) !== undefined);
const namesBothPositions = (values: string[]): boolean =>
  [true, false].every((answer) => values.some((text) => parseRemote(text) === answer));
/** A least size, a length or a weight is no limit to the wingspan. */
const limits = ({ header, values, says }: Heading): boolean =>
  !says('minutes', 'aside') && !/minim/i.test(header) && sizesUnder(header)(values);
const isWordy = ({ values }: Heading): boolean => values.some(({ length }) => length > 1);

/**
 * Stand lists have few kinds of column and name them freely, so one known word and fitting cells are enough. The
 * lines are tried in order, each on the columns and fields that are still free.
 */
const TRAITS: [Field, (column: Heading) => unknown][] = [
  ['takesSize', ({ header, values }) => yesOrNo(values) && sizeNamedBy(header)],
  ['size', (column) => column.says('wingspan') && limits(column)],
  ['size', (column) => column.says('size', 'category') && limits(column)],
  ['size', (column) => column.says('aircraft', 'code') && limits(column)],
  ['aircraftType', ({ values, says }) => says('aircraft', 'type', 'size') && typeLists(values)],
  ['remote', ({ values, says }) => says('type', 'category', 'remote', 'contact') && positions(values)],
  ['remote', ({ says, means }) => means('remote') && says('remote', 'contact')],
  ['remote', ({ values, says }) => says('remote', 'contact') && values.some(isFlag)],
  [
    'remote',
    ({ values, says }) =>
      !says('pier', 'terminal', 'remark', 'status') && positions(values) && namesBothPositions(values),
  ],
  [
    'sector',
    ({ header, values, says }) => says('sector', 'type') && mostly((text) => readSectors(text, header), 0.9)(values),
  ],
  ['sector', ({ values, says }) => !says('pier') && sectors(values) && values.every(({ length }) => length > 1)],
  [
    'size',
    (column) => isWordy(column) && !column.says('pier', 'terminal') && limits(column) && sizesUnder('')(column.values),
  ],
  ['size', ({ values, says }) => says('size', 'category') && !says('aside') && mostly(isOwnClass, 1)(values)],
  [
    'size',
    ({ values, says }) => says('size') && !says('aside', 'minutes') && !yesOrNo(values) && !mostly(Number)(values),
  ],
  ['terminal', ({ means }) => means('terminal')],
  ['load', ({ values, says }) => (says('cargo') && yesOrNo(values)) || mostly(parseLoads)(values)],
  ['offers', ({ means }) => means('offers') || means('needs')],
  ['capacity', ({ values, means }) => means('capacity') && mostly((text) => Number(text) <= MOST_PLACES, 0.8)(values)],
  ['blocks', ({ values, says }) => says('blocks') && !yesOrNo(values) && !says('aside')],
  ['station', ({ values, says }) => says('airport', 'station', 'code') && airportCodes(values)],
];
const ADDS_UP: readonly Field[] = ['offers', 'takesSize', 'sector'];

/** The size or type that a header asks about: "Wide-body capable", "Code E", "A380". */
export function sizeNamedBy(header: string): string | undefined {
  const words = wordsOf(header);
  const phrases = [...words.slice(1).map((word, i) => words[i] + word), ...words];
  const isSize = (phrase: string): boolean =>
    (phrase.length > 3 || words.length === 1) && parseSize(phrase) !== undefined;
  return phrases.find(isSize) ?? words.find(familyOf);
}

export function guessStandColumns(table: Table): Field[] {
  const columns = claimsOf(table);
  const name = nameColumn(columns);
  const fields = columns.map((column): Field => (column === name ? 'stand' : 'ignore'));
  const headings = columns.filter(({ values }) => values.length > 0).map(headingOf);
  for (const [trait, fits] of TRAITS) {
    for (const heading of headings) {
      const field = trait === 'sector' ? sidedField(trait, sideOfHeader(heading.header)) : trait;
      const isFree = fields[heading.index] === 'ignore' && (ADDS_UP.includes(field) || !fields.includes(field));
      if (isFree && fits(heading)) fields[heading.index] = field;
    }
  }
  return fields;
}

/** Of "Stand", "Gate", "ID" and "Name", the one that is best named and holds short names, each once. */
function nameColumn(columns: readonly Column[]): Column | undefined {
  const doubtOf = ({ header, values, field, index }: Column): number => {
    const [ideas, whole] = [ideasAmong(header), ideasIn(header)];
    const isUnique = new Set(values).size > 0.8 * values.length;
    const isBare = whole !== undefined && [...whole].every((idea) => ['id', 'number', 'code'].includes(idea));
    const isMentioned = speaksOfStands(header) && !ideas.has('aside') && !ideas.has('size');
    if (values.length === 0 || (field !== 'stand' && !(isUnique && (isBare || isMentioned || index === 0))))
      return Infinity;
    const byHeader = field === 'stand' ? Number(!ideas.has('stand')) : isBare ? 2 : 6;
    const countsRows =
      values.every((text, i) => Number(plainNumber(text)) - i === Number(values[0])) && ideas.has('id');
    const areShort = mostly((text) => /\d/.test(text) && text.length <= 6)(values);
    return byHeader + (countsRows ? 2.5 : 0) + (areShort ? 0 : 2) + (isUnique ? 0 : 3);
  };
  const doubts = columns.map(doubtOf);
  return columns.find((_, i) => doubts[i] < Infinity && doubts[i] === Math.min(...doubts));
}

/** It has neither flights nor their times, and its own name or one of its columns speaks of stands. */
export function isStandList(table: Table): boolean {
  const columns = claimsOf(table);
  if (columns.some(holdsFlightTimes)) return false;
  const fields = guessStandColumns(table);
  const name = columns[fields.indexOf('stand')];
  if (!name) return false;
  const isTitled = [table.sheet ?? table.file.replace(/.*[/\\]/, ''), ...table.titles].some(speaksOfStands);
  // A list of stands may say which flight is on each just now.
  if (columns.some(holdsTraffic))
    return isTitled && name.index === 0 && new Set(name.values).size === name.values.length;
  return isTitled || fields.includes('remote') || speaksOfStands(name.header);
}

function speaksOfStands(text: string): boolean {
  const ideas = ideasAmong(text);
  return ideas.has('stand') || ideas.has('gate');
}

/** Vaguely named times that are mostly the same are a stand's opening hours. */
function holdsFlightTimes({ field, ground, values }: Column): boolean {
  return isTimeField(field) && (ground !== 'vague' || new Set(values).size > values.length / 2);
}

function holdsTraffic(column: Column): boolean {
  // "No." over `A12` passes for a flight, so the header must say so.
  if (/flight$/i.test(column.field)) return ideasAmong(column.header).has('flight');
  return /^registration$|date$/i.test(column.field) && !isGuess(column);
}
