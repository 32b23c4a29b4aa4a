import { BODIES, familyOf } from '../../domain/aircraft/aircraft-types.ts';
import { parseClass, SizeTable } from '../../domain/aircraft/size-table.ts';
import { CODE_LETTERS, CODE_LIMITS, letterOf, parseSize } from '../../domain/aircraft/size-words.ts';
import type { Remark } from '../../domain/contract/importing.ts';
import { DEFAULT_SIZES, TOWING_BY_CODE } from '../../domain/model/presets.ts';
import type { Airport, Size } from '../../domain/model/scenario.ts';
import { ICAO, separationsFor } from '../../domain/model/separation-presets.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { isOwnClass } from '../cells/size-cells.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { type Fit, fitReader } from './stand-sizes.ts';

/** With more different wingspans than this, they are rounded to whole metres. */
const MOST_EXACT_CLASSES = 24;

/** A new airport takes its stand lists' size classes, where those say more than regional, narrow and wide. */
export function withListedSizes(airport: Airport, lists: readonly MappedTable[], notes: Remark[]): Airport {
  const classes = classesIn(lists);
  if (!classes) return airport;
  if (classes.some((id) => !parseSize(id))) {
    const text = `The stand list's classes ${listOf(classes)} were taken to grow in that order. Which aircraft types they take is a guess, unless the flights give their class too.`;
    notes.push({ text, setting: 'typeSizes', isWarning: true });
  }
  const sizes = classes.map((id, i) => {
    const body = parseClass(id)?.body ?? BODIES[Math.floor((BODIES.length * i) / classes.length)];
    return sizeLike(id, DEFAULT_SIZES[BODIES.indexOf(body)]);
  });
  return { ...airport, sizes, separations: separationsFor(sizes, ICAO) };
}

/** An airport that exists keeps its sizes, which its other days use. */
export function noteFoldedSizes(airport: Airport, lists: readonly MappedTable[], notes: Remark[]): void {
  const table = new SizeTable(airport);
  const bySize = Map.groupBy(classesIn(lists) ?? [], (id) => table.ofWord(id));
  const folded = [...bySize].flatMap(([size, ids]) => (size && ids.length > 1 ? `${listOf(ids)} are all ${size}` : []));
  if (folded.length === 0) return;
  const advice = 'To keep them apart, add sizes to the layout first, or import into a new airport.';
  const text = `The stand list's sizes are finer than the airport's, in which ${folded.join('; ')}. So a stand may be given an aircraft that is too large for it. ${advice}`;
  notes.push({ text, isWarning: true });
}

/** Smallest first; undefined where the usual three will do. */
function classesIn(lists: readonly MappedTable[]): string[] | undefined {
  const fits = lists.flatMap((mapped) => mapped.table.rows.map(fitReader(mapped)));
  const limits = [...new Set(fits.flatMap(limitsOf))];
  const flagged = [...new Set(fits.flatMap(({ granted, denied }) => [...granted, ...denied]))];
  if (limits.every(isOwnClass) && limits.some((word) => !parseSize(word)))
    return limits.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

  const named = [...limits, ...flagged].flatMap((word) => parseSize(word) ?? []);
  const all = [...named, ...flagged.flatMap((word) => familyOf(word) ?? [])];
  const hasWingspans = limits.some((word) => /^\d/.test(word) && parseSize(word));
  const spans = [...new Set(named.map(({ wingspan }) => wingspan))];
  if (hasWingspans && spans.some((span) => span !== CODE_LIMITS[letterOf(span)])) return wingspanClasses(spans);

  const letters = new Set(all.map(({ wingspan }) => letterOf(wingspan)));
  const areCoarse = !hasWingspans && named.some(({ isMeasure }) => !isMeasure);
  if (letters.size === 0 || (areCoarse && letters.size <= new Set(all.map(({ body }) => body)).size)) return undefined;
  // A stand that says no to the smallest size named still takes those below it.
  if (flagged.length > 0) letters.add('B');
  return CODE_LETTERS.slice(CODE_LETTERS.findIndex((letter) => letters.has(letter)));
}

/** A stand's sizes as written, or the wingspan of the largest of its types. */
function limitsOf({ sizes, types }: Fit): string[] {
  const words = sizes.length > 0 ? sizes : types;
  const spans = words.flatMap((word) => (parseSize(word) ? [] : (familyOf(word)?.wingspan ?? [])));
  return spans.length > 0 ? [`${Math.ceil(spans.reduce((a, b) => Math.max(a, b)))} m`] : words;
}

/** The last class holds the aircraft that are wider than any stand. */
function wingspanClasses(spans: number[]): string[] {
  const limits = spans.length > MOST_EXACT_CLASSES ? spans.map(Math.ceil) : spans;
  const widest = limits.some((span) => span > CODE_LIMITS.F - 1) ? [] : [CODE_LIMITS.F];
  return [...new Set([...limits, ...widest])].sort((a, b) => a - b).map((span) => `${span} m`);
}

function sizeLike(id: string, usual: Size): Size {
  const wingspan = parseClass(id)?.wingspan;
  const letter = wingspan === undefined ? undefined : letterOf(wingspan);
  return { ...usual, id, ...(letter === 'D' && { towing: TOWING_BY_CODE.D }) };
}
