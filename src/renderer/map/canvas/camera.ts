import { MAP_REACH, type Point } from '../../../domain/map/map-schema.ts';
import { type Bounds, middleOf } from '../../../domain/map/plane.ts';

/** In pixels a metre. */
const SCALES = { least: 0.02, most: 8, closestFit: 1.6 };

/** What a canvas shows, with north up. Its size is in pixels. */
export interface Camera {
  centre: Point;
  scale: number;
  width: number;
  height: number;
}

export function toScreen({ centre, scale, width, height }: Camera, [x, y]: Point): Point {
  return [width / 2 + (x - centre[0]) * scale, height / 2 - (y - centre[1]) * scale];
}

export function toGround({ centre, scale, width, height }: Camera, [x, y]: Point): Point {
  return [centre[0] + (x - width / 2) / scale, centre[1] - (y - height / 2) / scale];
}

/** With `spare` pixels all round. */
export function viewOf(camera: Camera, spare = 0): Bounds {
  const [west, north] = toGround(camera, [-spare, -spare]);
  const [east, south] = toGround(camera, [camera.width + spare, camera.height + spare]);
  return { west, south, east, north };
}

export function boundsMeet(a: Bounds, b: Bounds): boolean {
  return a.west <= b.east && b.west <= a.east && a.south <= b.north && b.south <= a.north;
}

export function isWithin([x, y]: Point, { west, south, east, north }: Bounds): boolean {
  return x >= west && x <= east && y >= south && y <= north;
}

export function fitted(camera: Camera, bounds: Bounds, closest = SCALES.closestFit): Camera {
  const scale = Math.min(camera.width / (bounds.east - bounds.west), camera.height / (bounds.north - bounds.south));
  return { ...camera, centre: middleOf(bounds), scale: Math.max(SCALES.least, Math.min(closest, scale)) };
}

/** Moves the picture by so many pixels. */
export function panned(camera: Camera, right: number, down: number): Camera {
  const [x, y] = toGround(camera, [camera.width / 2 - right, camera.height / 2 - down]);
  const inReach = (metres: number): number => Math.max(-MAP_REACH, Math.min(MAP_REACH, metres));
  return { ...camera, centre: [inReach(x), inReach(y)] };
}

/** A factor above 1 comes closer. The ground at `anchor` stays where it is on the screen. */
export function zoomed(camera: Camera, factor: number, anchor = camera.centre): Camera {
  const closer = { ...camera, scale: Math.max(SCALES.least, Math.min(SCALES.most, camera.scale * factor)) };
  const [was, is] = [toScreen(camera, anchor), toScreen(closer, anchor)];
  return panned(closer, was[0] - is[0], was[1] - is[1]);
}
