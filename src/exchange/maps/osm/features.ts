import { polygonContains } from 'd3-polygon';
import type { Area, Point } from '../../../domain/map/map-schema.ts';
import { isOnEarth } from '../found-airport.ts';

export type Tags = ReadonlyMap<string, string>;

/** Something mapped at an airport. Its points are longitude and latitude, until it is projected. */
export interface Feature {
  /** Its `aeroway` tag. */
  kind: string;
  tags: Tags;
  /** A node's one point, a way's points, or an area's outline. */
  line: Point[];
  /** Set if the line is closed. */
  area?: Area;
}

export interface OsmData {
  features: Feature[];
  /** Ways of which the file gives no shape. */
  shapeless: number;
  credit: string;
}

export const OSM_CREDIT = '© OpenStreetMap contributors, ODbL';

const SYNONYMS = new Map([
  ['taxilane', 'taxiway'],
  ['stand', 'parking_position'],
  ['airstrip', 'aerodrome'],
  ['jetway', 'jet_bridge'],
]);
const KINDS = new Set([
  'aerodrome',
  'runway',
  'taxiway',
  'apron',
  'terminal',
  'gate',
  'parking_position',
  'jet_bridge',
]);

/** Undefined for all that is no part of a working airport. */
export function kindOf(tags: Tags): string | undefined {
  if (['disused', 'abandoned'].some((state) => tags.get(state) === 'yes')) return undefined;
  const paved = /^(taxiway|taxilane|apron)$/.test(tags.get('area:aeroway') ?? '') ? 'apron' : '';
  const given = tags.get('aeroway')?.trim().toLowerCase() ?? paved;
  const kind = SYNONYMS.get(given) ?? given;
  return KINDS.has(kind) ? kind : undefined;
}

export function positionOf(lon: unknown, lat: unknown): Point | undefined {
  const [x, y] = [lon, lat].map((value) =>
    typeof value === 'number' || (typeof value === 'string' && value) ? Number(value) : NaN,
  );
  return isOnEarth([x, y]) ? [x, y] : undefined;
}

function isClosed(line: readonly Point[]): boolean {
  return line.length > 3 && isSamePoint(line[0], line[line.length - 1]);
}

function isSamePoint(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** A way that is clipped to a box lacks some points, and falls into the runs between them. */
export function lineFeatures(kind: string, tags: Tags, points: readonly (Point | undefined)[]): Feature[] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (point) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs
    .filter(({ length }) => length >= Math.min(2, points.length) && length > 0)
    .map((line) => ({ kind, tags, line, ...(isClosed(line) && { area: [line] }) }));
}

/** A multipolygon's ways come in any order and direction. */
export function areaFeatures(kind: string, tags: Tags, outer: Point[][], inner: Point[][]): Feature[] {
  const holes = ringsOf(inner);
  return ringsOf(outer).map((line) => ({
    kind,
    tags,
    line,
    area: [line, ...holes.filter((hole) => polygonContains(line, hole[0]))],
  }));
}

function ringsOf(ways: Point[][]): Point[][] {
  const unused = new Set(ways.filter(({ length }) => length > 1));
  const byEnd = Map.groupBy(
    [...unused].flatMap((way) => [way[0], way[way.length - 1]].map((end) => ({ end, way }))),
    ({ end }) => end.join(),
  );
  const rings: Point[][] = [];
  for (const first of unused) {
    unused.delete(first);
    const ring = [...first];
    while (!isClosed(ring)) {
      const end = ring[ring.length - 1];
      const next = byEnd.get(end.join())?.find(({ way }) => unused.has(way))?.way;
      if (!next) break;
      unused.delete(next);
      for (const point of (isSamePoint(next[0], end) ? next : next.toReversed()).slice(1)) ring.push(point);
    }
    if (ring.length > 2) rings.push(ring);
  }
  return rings;
}

/** `45`, `45 m`, `150 ft`, `150'` */
export function metresIn(text: string | undefined): number | undefined {
  const [, number, feet] = /^\s*(\d+(?:[.,]\d+)?)\s*(ft|feet|')?/.exec(text ?? '') ?? [];
  return number ? Number(number.replace(',', '.')) * (feet ? 0.3048 : 1) : undefined;
}
