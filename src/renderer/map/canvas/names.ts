import { DIMENSIONS } from '../../../domain/map/aircraft-shapes.ts';
import type { Point } from '../../../domain/map/map-schema.ts';
import { type Bounds, moved, RADIANS } from '../../../domain/map/plane.ts';
import { boundsMeet, isWithin, toScreen, viewOf } from './camera.ts';
import type { StandShape } from './marks.ts';
import { type Pen, TEXT_SIZE } from './pen.ts';

/** In pixels a metre: from how close stands have their names. */
const NAMED_FROM = 0.3;

/** On the screen, just clear of a point of the ground in some direction. `gap` is in pixels. */
export function spotBeyond(pen: Pen, text: string, at: Point, heading: number, gap: number): Point {
  const [across, down] = [Math.sin, Math.cos].map((part) => Math.abs(part(heading * RADIANS)));
  const reach = (across * pen.widthOf(text) + down * TEXT_SIZE) / 2;
  return toScreen(pen.camera, moved(at, heading, (reach + gap) / pen.camera.scale));
}

/** Gives each text the box that it takes on the screen, unless an earlier one is there. */
export function spaceFinder(pen: Pen): (text: string, at: Point) => Bounds | undefined {
  const taken: Bounds[] = [];
  return (text, [x, y]) => {
    const [wide, high] = [pen.widthOf(text) / 2 + 1, TEXT_SIZE / 2];
    const box = { west: x - wide, east: x + wide, south: y - high, north: y + high };
    if (taken.some((other) => boundsMeet(box, other))) return undefined;
    taken.push(box);
    return box;
  };
}

/** Behind each stand, where the taxilane leaves more room than the pier does. */
export function placeStandNames(pen: Pen, stands: readonly StandShape[]): Map<StandShape, Bounds> {
  const [view, findSpace] = [viewOf(pen.camera), spaceFinder(pen)];
  const shown = pen.camera.scale < NAMED_FROM ? [] : stands.filter(({ place }) => isWithin(place.at, view));
  return new Map(
    shown.flatMap((stand) => {
      const { id, code, place } = stand;
      const tail = moved(place.at, place.heading, -0.9 * DIMENSIONS[code].length);
      const box = findSpace(id, spotBeyond(pen, id, tail, place.heading + 180, 2));
      return box ? [[stand, box] as const] : [];
    }),
  );
}
