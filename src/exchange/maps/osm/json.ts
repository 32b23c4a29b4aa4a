import type { Point } from '../../../domain/map/map-schema.ts';
import { InputError } from '../../../domain/model/input-error.ts';
import { decodeJson } from '../../json.ts';
import { ElementStore, type Vertex } from './elements.ts';
import { type OsmData, positionOf } from './features.ts';
import { readGeoJson } from './geojson.ts';
import { fieldsOf, listOf, tagsOf } from './loose-json.ts';
import { refuseFailedQuery } from './xml.ts';

/** GeoJSON sequences have a feature a line, which may start with a record separator. */
const RECORD_SEPARATOR = '\u001e';
const FEATURE_LINES = /^\s*\{.*"Feature".*\}\s*\n\s*\{/;

/** Overpass's JSON or GeoJSON. */
export async function readOsmJson(pieces: AsyncIterable<string>, fileName: string): Promise<OsmData> {
  let text = '';
  for await (const piece of pieces) text += piece.replaceAll(RECORD_SEPARATOR, '');
  const isSequence = FEATURE_LINES.test(text.slice(0, 2 ** 14));
  const json = isSequence
    ? `[${text
        .split('\n')
        .filter((line) => line.trim())
        .join(',\n')}]`
    : text;
  const value = decodeJson(Buffer.from(json), fileName, (decoded) => decoded);
  const { elements, features, type, remark, airport, day } = fieldsOf(value);
  if (typeof remark === 'string') refuseFailedQuery(remark, fileName);
  const list = listOf(value);
  if (Array.isArray(elements)) return readOverpass(elements);
  if (['node', 'way', 'relation'].includes(idOf(fieldsOf(list[0]).type))) return readOverpass(list);
  if (Array.isArray(features)) return readGeoJson(features, fieldsOf(value), fileName);
  if (type === 'Feature' || fieldsOf(list[0]).type === 'Feature') return readGeoJson([value].flat(), {}, fileName);
  if (airport && day) throw InputError.at(fileName, 'is a scenario, not a map; open it as a scenario');
  throw InputError.at(
    fileName,
    'is JSON, but neither Overpass\'s (it has no "elements") nor GeoJSON (it has no "features")',
  );
}

function readOverpass(elements: unknown[]): OsmData {
  const store = new ElementStore();
  for (const element of elements.map(fieldsOf)) {
    store.add({
      type: idOf(element.type),
      id: idOf(element.id),
      tags: tagsOf(element.tags),
      at: pointOf(element) ?? pointOf(element.center),
      vertices: verticesOf(element),
      members: listOf(element.members)
        .map(fieldsOf)
        .filter(({ type }) => type === 'way')
        .map((member) => ({ ref: idOf(member.ref), role: idOf(member.role), vertices: verticesOf(member) })),
    });
  }
  return store.finish();
}

function idOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

function pointOf(value: unknown): Point | undefined {
  const { lon, lat } = fieldsOf(value);
  return positionOf(lon, lat);
}

function verticesOf({ geometry, nodes }: Record<string, unknown>): Vertex[] {
  return Array.isArray(geometry)
    ? geometry.map((point) => ({ at: pointOf(point) }))
    : listOf(nodes).map((ref) => ({ ref: idOf(ref) }));
}
