import { polygonContains } from 'd3-polygon';
import type { Point } from '../../../domain/map/map-schema.ts';
import {
  between,
  boundsOf,
  distance,
  lengthOf,
  middleOf,
  RADIANS,
  SegmentIndex,
  segmentsOf,
} from '../../../domain/map/plane.ts';
import { InputError } from '../../../domain/model/input-error.ts';
import type { FoundAirport } from '../found-airport.ts';
import { refuseOver } from '../map-limits.ts';
import { countRunways, draftOsmAirport } from './draft.ts';
import type { Feature, OsmData, Tags } from './features.ts';

const METRES_A_DEGREE = 111_200;
/** Aeroways in touching squares of this many metres are one cluster. */
const CELL = 500;
/** How far a terminal or an airport's name may lie from a runway and still be of its airport. */
const REACH = 3000;

interface Site {
  /** The aerodrome's own, if the file has one here. */
  tags?: Tags;
  features: Feature[];
}

/** Sorts a file's aeroways into airports: by the aerodromes' outlines, and elsewhere by what lies together. */
export function findOsmAirports({ features, shapeless, credit }: OsmData, fileName: string): FoundAirport[] {
  const parts = features.filter(({ kind }) => kind !== 'aerodrome');
  if (!parts.some(isRunway)) throw InputError.at(fileName, whyNoAirport(features, shapeless));
  const metres = parts.reduce((sum, { line }) => sum + lengthOf(line) * METRES_A_DEGREE, 0);
  refuseOver('aerowayKilometres', metres / 1000, fileName);

  const standsOf = (site: Site): number => {
    const count = (wanted: string): number => site.features.filter(({ kind }) => kind === wanted).length;
    return count('parking_position') || count('gate');
  };
  const sites = sitesOf(
    parts,
    features.filter(({ kind }) => kind === 'aerodrome'),
  );
  return sites
    .sort((a, b) => standsOf(b) - standsOf(a) || b.features.length - a.features.length)
    .map((site, index) => {
      const codes = ['icao', 'iata', 'faa', 'ref'].flatMap((key) => site.tags?.get(key)?.trim().toUpperCase() ?? []);
      const fromFile = fileName.replace(/^.*[\\/]|\..*$/g, '') || 'Airport';
      const unnamed = sites.length === 1 ? fromFile : `${fromFile}, airport ${index + 1}`;
      const name = (site.tags?.get('name:en') ?? site.tags?.get('name') ?? codes[0] ?? unnamed).slice(0, 200);
      return {
        code: codes[0]?.slice(0, 20) || String(index + 1),
        codes,
        name,
        runways: countRunways(site.features),
        stands: standsOf(site),
        read: () => draftOsmAirport({ name, credit, features: site.features, shapeless }),
      };
    })
    .filter(({ runways }) => runways > 0);
}

function isRunway({ kind, line }: Feature): boolean {
  return kind === 'runway' && line.length > 1;
}

function whyNoAirport(features: readonly Feature[], shapeless: number): string {
  if (shapeless > 0 || features.some(({ kind }) => kind === 'runway'))
    return 'names aeroways but has no shape for any runway; end the Overpass query with "out geom;"';
  return features.length > 0
    ? 'holds parts of an airport, but no runway (aeroway=runway); export the whole airport'
    : 'holds no airport: nothing in it is tagged as an aeroway';
}

/** Metres on a plane that is true enough near any one airport, for a file that may span a continent. */
function flatteningFor(features: readonly Feature[]): (position: Point) => Point {
  const scale = Math.cos(middleOf(boundsOf(features.map(({ line }) => line[0])))[1] * RADIANS);
  return ([lon, lat]) => [lon * scale * METRES_A_DEGREE, lat * METRES_A_DEGREE];
}

function sitesOf(parts: readonly Feature[], aerodromes: readonly Feature[]): Site[] {
  const flat = flatteningFor(parts);
  const middle = ({ line }: Feature): Point => middleOf(boundsOf(line));
  const outlines = aerodromes
    .filter(({ area }) => area)
    .map(({ line, tags }) => ({ line, tags, bounds: boundsOf(line) }))
    .sort((a, b) => b.bounds.east - b.bounds.west - (a.bounds.east - a.bounds.west));
  const fenceAround = ([x, y]: Point): Tags | undefined =>
    outlines.find(
      ({ line, bounds }) =>
        x >= bounds.west && x <= bounds.east && y >= bounds.south && y <= bounds.north && polygonContains(line, [x, y]),
    )?.tags;

  // A runway is its aerodrome's if it lies within the outline. Other runways go with those that they are joined to.
  const clusters = clustersOf(parts, flat);
  const fenced = new Map<Tags, Site>();
  const siteOf = new Map<Feature, Site>();
  for (const runway of parts.filter(isRunway)) {
    const tags = fenceAround(middle(runway));
    if (!tags) continue;
    const site = fenced.get(tags) ?? { tags, features: [] };
    fenced.set(tags, site);
    siteOf.set(runway, site);
  }
  for (const runways of clusters.map((cluster) => cluster.filter(isRunway))) {
    const site = runways.map((runway) => siteOf.get(runway)).find(Boolean) ?? { features: [] };
    for (const runway of runways) if (!siteOf.has(runway)) siteOf.set(runway, site);
  }
  const index = new SegmentIndex(
    [...siteOf].flatMap(([{ line }, site]) => segmentsOf(line.map(flat)).map((segment) => ({ ...segment, site }))),
  );
  const siteNear = (feature: Feature, reach: number): Site | undefined => {
    const nearest = index.nearest(flat(middle(feature)));
    return nearest && nearest.distance <= reach ? nearest.item.site : undefined;
  };

  for (const cluster of clusters) {
    const own = [...new Set(cluster.flatMap((feature) => siteOf.get(feature) ?? []))];
    for (const feature of cluster) {
      const fence = fenceAround(middle(feature));
      const joined = own.length === 1 ? own[0] : siteNear(feature, own.length > 0 ? Infinity : REACH);
      (siteOf.get(feature) ?? (fence && fenced.get(fence)) ?? joined)?.features.push(feature);
    }
  }
  const rank = ({ tags }: Feature): number => Number(tags.has('icao')) + Number(tags.has('iata'));
  for (const aerodrome of aerodromes.filter(({ tags }) => !fenced.has(tags)).sort((a, b) => rank(b) - rank(a))) {
    const site = siteNear(aerodrome, REACH);
    if (site && !site.tags?.has('icao')) site.tags = new Map([...aerodrome.tags, ...(site.tags ?? [])]);
  }
  return [...new Set(siteOf.values())];
}

function clustersOf(features: readonly Feature[], flat: (position: Point) => Point): Feature[][] {
  const cellsOf = ({ line }: Feature): Point[] => {
    const points = line.map(flat);
    const filled = segmentsOf(points).flatMap(({ a, b }) => {
      const steps = Math.floor(distance(a, b) / CELL);
      return Array.from({ length: steps }, (_, step) => between(a, b, (step + 1) / (steps + 1)));
    });
    return [...points, ...filled].map(([x, y]) => [Math.floor(x / CELL), Math.floor(y / CELL)]);
  };
  const cells = features.map(cellsOf);
  const unseen = new Map(cells.flat().map((cell) => [cell.join(), cell]));
  const clusterOf = new Map<string, string>();
  for (const [name, start] of unseen) {
    const queue = [start];
    for (const [x, y] of queue) {
      for (const key of [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => `${x + dx},${y + dy}`))) {
        const cell = unseen.get(key);
        if (!cell) continue;
        unseen.delete(key);
        clusterOf.set(key, name);
        queue.push(cell);
      }
    }
  }
  return [...Map.groupBy(features, (_, i) => clusterOf.get(cells[i][0].join())).values()];
}
