import CheapRuler from 'cheap-ruler';
import { polygonContains } from 'd3-polygon';
import Flatbush from 'flatbush';
import type { Area, Origin, Point } from './map-schema.ts';

// Geometry on the flat ground around an airport, in metres east and north. Headings are degrees from north.

export const RADIANS = Math.PI / 180;

/** Longitude and latitude to the plane. */
export function projector({ lon, lat }: Origin): (position: Point) => Point {
  const { kx, ky } = new CheapRuler(lat, 'meters');
  return ([x, y]) => rounded([turn(lon, x) * kx, (y - lat) * ky]);
}

/** To the decimetre, and never to a negative zero, which JSON would not give back. */
export function rounded([x, y]: Point): Point {
  return [Math.round(x * 10) / 10 || 0, Math.round(y * 10) / 10 || 0];
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

export function lengthOf(line: readonly Point[]): number {
  return line.reduce((sum, point, i) => sum + (i > 0 ? distance(line[i - 1], point) : 0), 0);
}

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

export function headingTo(from: Point, to: Point): number {
  return compass(Math.atan2(to[0] - from[0], to[1] - from[1]) / RADIANS);
}

/** From 0 up to 360. */
export function compass(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

/** The shorter way round, from -180 up to 180. */
export function turn(from: number, to: number): number {
  return compass(to - from + 180) - 180;
}

export function moved([x, y]: Point, heading: number, ahead: number, right = 0): Point {
  const [sin, cos] = [Math.sin(heading * RADIANS), Math.cos(heading * RADIANS)];
  return [x + ahead * sin + right * cos, y + ahead * cos - right * sin];
}

/** The reverse of `moved`. */
export function offsetOf(point: Point, from: Point, heading: number): { ahead: number; right: number } {
  const [sin, cos] = [Math.sin(heading * RADIANS), Math.cos(heading * RADIANS)];
  const [x, y] = [point[0] - from[0], point[1] - from[1]];
  return { ahead: x * sin + y * cos, right: x * cos - y * sin };
}

export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const [x, y] = [b[0] - a[0], b[1] - a[1]];
  const share = ((point[0] - a[0]) * x + (point[1] - a[1]) * y) / (x * x + y * y || 1);
  return between(a, b, Math.min(1, Math.max(0, share)));
}

export function areaContains([outline, ...holes]: Area, point: Point): boolean {
  return polygonContains(outline, point) && !holes.some((hole) => polygonContains(hole, point));
}

export interface Bounds {
  west: number;
  south: number;
  east: number;
  north: number;
}

export function boundsOf(points: Iterable<Point>, margin = 0): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    west = Math.min(west, x);
    south = Math.min(south, y);
    east = Math.max(east, x);
    north = Math.max(north, y);
  }
  return { west: west - margin, south: south - margin, east: east + margin, north: north + margin };
}

export function middleOf({ west, south, east, north }: Bounds): Point {
  return [(west + east) / 2, (south + north) / 2];
}

export interface Segment {
  a: Point;
  b: Point;
}

export function segmentsOf(line: readonly Point[]): Segment[] {
  return line.slice(1).map((b, i) => ({ a: line[i], b }));
}

export interface Nearest<Item> {
  item: Item;
  at: Point;
  distance: number;
}

/** Finds the segments near a point. A point is a segment with both ends alike. */
export class SegmentIndex<Item extends Segment> {
  private readonly items: readonly Item[];
  private readonly tree?: Flatbush;

  constructor(items: readonly Item[]) {
    this.items = items;
    if (items.length === 0) return;
    this.tree = new Flatbush(items.length);
    for (const { a, b } of items)
      this.tree.add(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]));
    this.tree.finish();
  }

  /** Nearest first. */
  within(point: Point, reach: number): Nearest<Item>[] {
    const [x, y] = point;
    return (this.tree?.search(x - reach, y - reach, x + reach, y + reach) ?? [])
      .map((index) => this.measure(point, index))
      .filter((found) => found.distance <= reach)
      .sort((a, b) => a.distance - b.distance);
  }

  nearest(point: Point): Nearest<Item> | undefined {
    // The nearest box need not hold the nearest segment, but it limits how far that can be.
    const index = this.tree?.neighbors(point[0], point[1], 1).at(0);
    return index === undefined ? undefined : this.within(point, this.measure(point, index).distance + 0.01)[0];
  }

  private measure(point: Point, index: number): Nearest<Item> {
    const item = this.items[index];
    const at = nearestOnSegment(point, item.a, item.b);
    return { item, at, distance: distance(point, at) };
  }
}
