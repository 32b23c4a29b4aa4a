import { BODIES, familyOf } from '../../domain/aircraft/aircraft-types.ts';
import { parseClass, SizeTable } from '../../domain/aircraft/size-table.ts';
import { CODE_LETTERS, CODE_LIMITS, letterOf, parseSize } from '../../domain/aircraft/size-words.ts';
import type { Remark } from '../../domain/contract/importing.ts';
import { DEFAULT_SIZES, TOWING_BY_CODE } from '../../domain/model/presets.ts';
import type { Airport, Size } from '../../domain/model/scenario.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { isOwnClass } from '../cells/size-cells.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { fitReader } from './stand-sizes.ts';

/** A new airport takes its stand lists' size classes, where those say more than regional, narrow and wide. */
export function withListedSizes(airport: Airport, lists: readonly MappedTable[], notes: Remark[]): Airport {
  const classes = classesIn(lists);
  if (!classes) return airport;
  if (classes.some((id) => !parseSize(id))) {
    const text = `The stand list's classes ${listOf(classes)} were taken to grow in that order. Which aircraft types they take is a guess, unless the flights give their class too.`;
    notes.push({ text, setting: 'typeSizes', isWarning: true });
  }
  const made = classes.map((id, i) => {
    const body = parseClass(id)?.body ?? BODIES[Math.floor((BODIES.length * i) / classes.length)];
    return { body, size: sizeLike(id, DEFAULT_SIZES[BODIES.indexOf(body)]) };
  });
  const named = (body: string | undefined): string[] =>
    made.filter((each) => each.body === body).map(({ size }) => size.id);
  const separations = airport.separations.flatMap((separation) =>
    named(separation.leadSize).flatMap((leadSize) =>
      named(separation.trailSize).map((trailSize) => ({ ...separation, leadSize, trailSize })),
    ),
  );
  return { ...airport, sizes: made.map(({ size }) => size), separations };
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
  const limits = fits.flatMap(({ sizes, types }) => {
    const words = sizes.length > 0 ? sizes : types;
    const spans = words.flatMap((word) => (parseSize(word) ? [] : (familyOf(word)?.wingspan ?? [])));
    return spans.length > 0 ? [`${Math.ceil(Math.max(...spans))} m`] : words;
  });
  const flagged = fits.flatMap(({ granted, denied }) => [...granted, ...denied]);
  const words = [...new Set([...limits, ...flagged])];
  if (words.every(isOwnClass) && words.some((word) => !parseSize(word)))
    return words.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

  const sizes = words.flatMap((word) => parseSize(word) ?? familyOf(word) ?? []);
  const areCoarse =
    !limits.some((word) => /^\d.* (m|ft)$/.test(word) && parseSize(word)) &&
    sizes.some((size) => 'isMeasure' in size && !size.isMeasure);
  const isFiner =
    new Set(sizes.map(({ wingspan }) => letterOf(wingspan))).size > new Set(sizes.map(({ body }) => body)).size;
  if (sizes.length === 0 || (areCoarse && !isFiner)) return undefined;

  const spans = [...new Set(limits.flatMap((word) => parseSize(word)?.wingspan ?? []))].sort((a, b) => a - b);
  if (!areCoarse && spans.some((span) => span !== CODE_LIMITS[letterOf(span)]))
    return [...spans, ...(spans.some((span) => span > CODE_LIMITS.F - 1) ? [] : [CODE_LIMITS.F])].map(
      (span) => `${span} m`,
    );
  // A stand that refuses the smallest size named still takes the one below it.
  const smallest = Math.min(...sizes.map(({ wingspan }) => wingspan), flagged.length > 0 ? CODE_LIMITS.B : Infinity);
  return CODE_LETTERS.slice(CODE_LETTERS.indexOf(letterOf(smallest)));
}

function sizeLike(id: string, usual: Size): Size {
  const wingspan = parseClass(id)?.wingspan;
  const letter = wingspan === undefined ? undefined : letterOf(wingspan);
  return { ...usual, id, ...(letter === 'D' && { towing: TOWING_BY_CODE.D }) };
}
