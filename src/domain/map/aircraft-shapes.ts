import { parseClass } from '../aircraft/size-table.ts';
import { type CodeLetter, letterOf } from '../aircraft/size-words.ts';
import type { Size } from '../model/scenario.ts';
import type { Place, Point } from './map-schema.ts';
import { moved } from './plane.ts';

/** A common aircraft of each code, in metres: a King Air, CRJ200, A320, 767-200, 787-9 and A380. */
export const DIMENSIONS: Record<CodeLetter, { span: number; length: number }> = {
  A: { span: 14, length: 11 },
  B: { span: 21, length: 27 },
  C: { span: 34, length: 38 },
  D: { span: 47, length: 49 },
  E: { span: 60, length: 63 },
  F: { span: 80, length: 73 },
};

/** The code at which each size is drawn: by its name, or else by how long its turn is among the others'. */
export function codesOfSizes(sizes: readonly Size[]): Map<string, CodeLetter> {
  const byTurn = sizes.toSorted((a, b) => a.durations.gate - b.durations.gate);
  return new Map(
    byTurn.map(({ id }, rank) => {
      const wingspan = parseClass(id)?.wingspan;
      const ranked = rank > 0 && rank === sizes.length - 1 ? 'E' : rank === 0 && sizes.length > 2 ? 'B' : 'C';
      return [id, wingspan === undefined ? ranked : letterOf(wingspan)];
    }),
  );
}

/** How far the nose wheel is behind the nose, as a share of the length. */
const NOSE_WHEEL = 0.1;

// The right half, from nose to tail: a share of the span out, and a share of the length back.
const HALF_SILHOUETTE: Point[] = [
  [0, 0],
  [0.055, 0.08],
  [0.055, 0.35],
  [0.5, 0.59],
  [0.5, 0.65],
  [0.055, 0.56],
  [0.04, 0.85],
  [0.18, 0.95],
  [0.18, 1],
];
/** The corners of the convex hull. */
const HALF_FOOTPRINT = [0, 3, 4, 8].map((corner) => HALF_SILHOUETTE[corner]);

function outline(half: readonly Point[], code: CodeLetter, { at, heading }: Place): Point[] {
  const { span, length } = DIMENSIONS[code];
  const left = half.slice(1).map(([out, back]): Point => [-out, back]);
  return [...half, ...left.reverse()].map(([out, back]) =>
    moved(at, heading, (NOSE_WHEEL - back) * length, out * span),
  );
}

export function silhouette(code: CodeLetter, place: Place): Point[] {
  return outline(HALF_SILHOUETTE, code, place);
}

/** The ground that a parked aircraft takes up. */
export function footprint(code: CodeLetter, place: Place): Point[] {
  return outline(HALF_FOOTPRINT, code, place);
}

/** The middle of the aircraft. */
export function centreOf(code: CodeLetter, { at, heading }: Place): Point {
  return moved(at, heading, (NOSE_WHEEL - 0.5) * DIMENSIONS[code].length);
}

/** Two convex shapes overlap unless an edge of one has all of the other on its outer side. */
export function footprintsOverlap(first: readonly Point[], second: readonly Point[]): boolean {
  const keepsOut = (shape: readonly Point[], other: readonly Point[]): boolean =>
    shape.some(([ax, ay], i) => {
      const [bx, by] = shape[(i + 1) % shape.length];
      return other.every(([x, y]) => (bx - ax) * (y - ay) - (by - ay) * (x - ax) >= 0);
    });
  return !keepsOut(first, second) && !keepsOut(second, first);
}
