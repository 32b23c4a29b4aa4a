import type { Geometry, Origin, Point, Taxiway } from '../../../domain/map/map-schema.ts';
import { lengthOf, projector, rounded, SegmentIndex, segmentsOf } from '../../../domain/map/plane.ts';
import { plural } from '../../../domain/model/words.ts';
import type { Draft } from '../found-airport.ts';
import type { Feature, OsmData } from './features.ts';
import { stripsOf } from './runways.ts';
import { standsOf } from './stands.ts';

/** A taxiway that stops within this many metres of another was meant to join it. */
const GAP = 3;

function onPlane(features: readonly Feature[]): { origin: Origin; features: Feature[] } {
  const [lon, lat] = (features.find(({ kind }) => kind === 'runway') ?? features[0]).line[0];
  const project = projector({ lat, lon });
  return {
    origin: { lat, lon },
    features: features.map((feature) => ({
      ...feature,
      line: feature.line.map(project),
      area: feature.area?.map((ring) => ring.map(project)),
    })),
  };
}

export function countRunways(features: readonly Feature[]): number {
  return stripsOf(onPlane(features.filter(({ kind }) => kind === 'runway')).features).length;
}

export function draftOsmAirport({ name, credit, shapeless, ...site }: OsmData & { name: string }): Draft {
  const { origin, features } = onPlane(site.features);
  const ofKind = (wanted: string): Feature[] => features.filter(({ kind }) => kind === wanted);
  // A closed taxiway is a loop unless it is marked as an area.
  const isPaved = ({ kind, area, tags }: Feature): boolean =>
    area !== undefined && (kind !== 'taxiway' || tags.get('area') === 'yes' || tags.get('type') === 'multipolygon');
  const lines = [...ofKind('taxiway'), ...ofKind('runway')].filter((way) => !isPaved(way) && lengthOf(way.line) > 0);
  const geometry: Geometry = {
    runways: stripsOf(ofKind('runway')),
    taxiways: closeGaps(lines.map(taxiwayOf)),
    pavement: [...ofKind('apron'), ...ofKind('taxiway').filter(isPaved)].flatMap(({ area }) => (area ? [area] : [])),
    terminals: ofKind('terminal').flatMap(({ area, tags }) => {
      const title = tags.get('name')?.slice(0, 100);
      return area ? [{ ...(title && { name: title }), area }] : [];
    }),
  };
  const { stands, assumptions } = standsOf(ofKind, geometry);
  if (shapeless > 0) assumptions.push(`Passed over: ${plural(shapeless, 'aeroway')} of which the file gives no shape.`);
  return { name, credit, origin, geometry, stands, assumptions };
}

function taxiwayOf({ kind, line, tags }: Feature): Taxiway {
  const oneWay = tags.get('oneway') ?? '';
  if (kind === 'runway') return { line, kind };
  if (/^(-1|reverse)$/.test(oneWay)) return { line: line.toReversed(), kind: 'oneWay' };
  return /^(yes|true|1)$/.test(oneWay) ? { line, kind: 'oneWay' } : { line };
}

/** Joins each loose end to a line that it all but touches, as where an export has simplified the junction away. */
function closeGaps(taxiways: readonly Taxiway[]): Taxiway[] {
  const uses = Map.groupBy(
    taxiways.flatMap(({ line }) => line),
    (point) => point.join(),
  );
  const segments = taxiways.map((taxiway) =>
    segmentsOf(taxiway.line).map((segment) => ({ ...segment, taxiway, joins: [] as Point[] })),
  );
  const index = new SegmentIndex(segments.flat());
  const links = taxiways.flatMap((taxiway) =>
    [taxiway.line[0], taxiway.line[taxiway.line.length - 1]].flatMap((end): Taxiway[] => {
      if (uses.get(end.join())?.length !== 1) return [];
      const touched = index.within(end, GAP).find(({ item }) => item.taxiway !== taxiway);
      if (!touched) return [];
      touched.item.joins.push(rounded(touched.at));
      return [{ line: [end, rounded(touched.at)] }];
    }),
  );
  const joined = taxiways.map((taxiway, i) => {
    const rest = segments[i].flatMap(({ a, b, joins }) => [
      ...joins.sort((p, q) => lengthOf([a, p]) - lengthOf([a, q])),
      b,
    ]);
    return { ...taxiway, line: [taxiway.line[0], ...rest] };
  });
  return [...joined, ...links];
}
