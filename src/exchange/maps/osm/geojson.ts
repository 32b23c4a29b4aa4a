import type { Point } from '../../../domain/map/map-schema.ts';
import { RADIANS } from '../../../domain/map/plane.ts';
import { InputError } from '../../../domain/model/input-error.ts';
import {
  areaFeatures,
  type Feature,
  kindOf,
  lineFeatures,
  OSM_CREDIT,
  type OsmData,
  positionOf,
  type Tags,
} from './features.ts';
import { fieldsOf, listOf, tagsOf } from './loose-json.ts';

const EARTH_RADIUS = 6_378_137;

type Locate = (coordinates: unknown) => Point | undefined;

/** Features with OpenStreetMap's tags, as overpass turbo, the HOT export tool, OSMnx, Osmium and ogr2ogr write them. */
export function readGeoJson(items: unknown[], { crs }: Record<string, unknown>, fileName: string): OsmData {
  const locate = locator(fieldsOf(fieldsOf(crs).properties).name, fileName);
  const each = items.map(fieldsOf).flatMap(({ properties, geometry }) => {
    const tags = allTags(fieldsOf(properties));
    const kind = kindOf(tags);
    if (!kind) return [];
    const parts = fieldsOf(geometry).geometries ?? [geometry];
    return [listOf(parts).flatMap((part) => featuresOf(kind, tags, fieldsOf(part), locate))];
  });
  const shapeless = each.filter(({ length }) => length === 0).length;
  if (shapeless > 0 && shapeless === each.length)
    throw InputError.at(fileName, 'has no longitudes and latitudes for its aeroways; export it in WGS 84 (EPSG:4326)');
  return { features: each.flat(), shapeless, credit: OSM_CREDIT };
}

function locator(system: unknown, fileName: string): Locate {
  const name = typeof system === 'string' ? system : 'CRS84';
  if (/(CRS84|4326|4258|4269|4979)$/.test(name)) return (point) => positionOf(listOf(point)[0], listOf(point)[1]);
  if (!/(3857|900913)$/.test(name))
    throw InputError.at(fileName, `is in the coordinate system ${name.slice(0, 60)}; export it in WGS 84 (EPSG:4326)`);
  return (point) => {
    const [x, y] = listOf(point).map((metres) => (typeof metres === 'number' ? metres / EARTH_RADIUS : NaN));
    return positionOf(x / RADIANS, Math.atan(Math.sinh(y)) / RADIANS);
  };
}

/** Tags lie among the properties, under `tags`, or in ogr2ogr's `other_tags`, as `"key"=>"value"`. */
function allTags(properties: Record<string, unknown>): Tags {
  const own = tagsOf(properties);
  const others = [...(own.get('other_tags') ?? '').matchAll(/"([^"]{1,100})"=>"([^"]{0,500})"/g)];
  return new Map([...own, ...tagsOf(properties.tags), ...others.map(([, key, value]) => [key, value] as const)]);
}

function featuresOf(
  kind: string,
  tags: Tags,
  { type, coordinates }: Record<string, unknown>,
  locate: Locate,
): Feature[] {
  if (typeof type !== 'string') return [];
  return (type.startsWith('Multi') ? listOf(coordinates) : [coordinates]).flatMap((part) => {
    if (type.endsWith('Point')) return lineFeatures(kind, tags, [locate(part)]);
    if (type.endsWith('LineString')) return lineFeatures(kind, tags, listOf(part).map(locate));
    const rings = listOf(part).map((ring) =>
      listOf(ring)
        .map(locate)
        .filter((point) => point !== undefined),
    );
    return areaFeatures(kind, tags, rings.slice(0, 1), rings.slice(1));
  });
}
