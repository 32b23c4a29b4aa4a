import { Readable } from 'node:stream';
import CheapRuler from 'cheap-ruler';
import { makeLayout, standsFor } from '../../src/domain/map/make-layout.ts';
import type { Point, RunwayUse } from '../../src/domain/map/map-schema.ts';
import type { MapReading, Survey } from '../../src/domain/map/survey.ts';
import { UNIMPEDED_PACE } from '../../src/domain/map/taxi-timing.ts';
import type { Airport } from '../../src/domain/model/scenario.ts';
import { readMap } from '../../src/exchange/maps/read-map.ts';

// One invented airport in every format, laid out in round metres so that its distances can be added up by hand.
//
//            A1 A2 A3 A4                 y = 490, facing a terminal
//           +-----------+                y = 400
//           ^    R1     v      Cargo     one-way up and down
//   +-------+-----------+----+-------+   y = 200
//   09 ======================+======= 27 y = 0, and a short runway at y = -300
//   0      1000       1400  1800    3000

export interface Mapped {
  tags: Record<string, string>;
  points: Point[];
}

const ruler = new CheapRuler(50, 'meters');

export function lonLat([x, y]: Point): Point {
  return ruler.offset([14, 50], x, y).map((degrees) => Number(degrees.toFixed(8))) as Point;
}

export function mapped(aeroway: string, metres: string, tags: Record<string, string> = {}): Mapped {
  return { tags: { aeroway, ...tags }, points: metres.split(' ').map((pair) => pair.split(',').map(Number) as Point) };
}

const WAYS = [
  mapped('runway', '0,0 1800,0 3000,0', { ref: '09L/27R', width: '45' }),
  mapped('runway', '0,-300 1200,-300', { ref: '09R/27L', width: '30' }),
  mapped('taxiway', '0,-300 0,0 0,200 1000,200 1400,200 1800,200 3000,200 3000,0'),
  mapped('taxiway', '1800,0 1800,200'),
  mapped('taxiway', '1200,-300 1800,0'),
  mapped('taxiway', '1000,200 1000,400', { oneway: 'yes' }),
  mapped('taxiway', '1000,400 1400,400'),
  mapped('taxiway', '1400,400 1400,200', { oneway: 'yes' }),
];

export const INVENTED: Mapped[] = [
  ...WAYS,
  mapped('aerodrome', '1500,100', { icao: 'XXIN', iata: 'XIN', name: 'Invented Field' }),
  mapped('terminal', '1020,510 1380,510 1380,560 1020,560 1020,510', { name: 'Main' }),
  mapped('parking_position', '1050,400 1050,490', { ref: 'A1' }),
  mapped('parking_position', '1100,490 1100,400', { ref: 'A2' }),
  mapped('parking_position', '1150,490', { ref: 'A3' }),
  mapped('parking_position', '1300,400 1300,490', { ref: 'A4' }),
  mapped('parking_position', '1200,400 1200,310', { ref: 'R1' }),
  mapped('apron', '2100,220 2300,220 2300,320 2100,320 2100,220', { name: 'Cargo apron' }),
  mapped('parking_position', '2200,200 2200,290', { ref: 'F1' }),
  mapped('parking_position', '2600,200 2600,250', { name: 'Hangar 2' }),
];

export function shifted(features: Mapped[], east: number): Mapped[] {
  return features.map(({ tags, points }) => ({ tags, points: points.map(([x, y]): Point => [x + east, y]) }));
}

const lonAndLat = (point: Point) => ({ lon: lonLat(point)[0], lat: lonLat(point)[1] });

function numbered(features: Mapped[]) {
  const ids = new Map(features.flatMap(({ points }) => points).map((point, i) => [point.join(), { id: i + 1, point }]));
  const nodes = [...ids.values()].map(({ id, point }) => ({ type: 'node', id, ...lonAndLat(point) }));
  const tagged = features.map(({ tags, points }, i) =>
    points.length === 1
      ? { type: 'node', id: 9000 + i, ...lonAndLat(points[0]), tags }
      : { type: 'way', id: i + 1, nodes: points.map((point) => ids.get(point.join())?.id), tags },
  );
  return [...tagged, ...nodes];
}

export function overpassJson(features = INVENTED): string {
  return JSON.stringify({ version: 0.6, elements: numbered(features) }, null, 1);
}

export function overpassGeometry(features = INVENTED): string {
  const elements = features.map(({ tags, points }, id) =>
    points.length === 1
      ? { type: 'node', id, ...lonAndLat(points[0]), tags }
      : { type: 'way', id, geometry: points.map(lonAndLat), tags },
  );
  return JSON.stringify({ elements });
}

export function osmXml(features = INVENTED): string {
  const elements = numbered(features).map((element) => {
    const { type, id } = element;
    const position = 'lat' in element ? ` lat="${element.lat}" lon="${element.lon}"` : '';
    const nodes = 'nodes' in element ? (element.nodes ?? []).map((ref) => `<nd ref="${ref}"/>`) : [];
    const tags = Object.entries('tags' in element ? element.tags : {}).map(([k, v]) => `<tag k="${k}" v="${v}"/>`);
    return `<${type} id="${id}"${position}>${[...nodes, ...tags].join('')}</${type}>`;
  });
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">', ...elements, '</osm>', ''].join('\n');
}

export function geoFeatures(features = INVENTED, convert = lonLat) {
  return features.map(({ tags, points }) => {
    const line = points.map(convert);
    const isArea = points.length > 3 && points[0].join() === points.at(-1)?.join();
    const [type, coordinates] = isArea
      ? ['Polygon', [line]]
      : line.length > 1
        ? ['LineString', line]
        : ['Point', line[0]];
    return { type: 'Feature', properties: tags, geometry: { type, coordinates } };
  });
}

export function geoJson(features = INVENTED): string {
  return JSON.stringify({ type: 'FeatureCollection', features: geoFeatures(features) });
}

const latLon = (x: number, y: number): string => lonLat([x, y]).reverse().join(' ');

export function standRows(x: number, y: number, name: string, details = 'C airline', kind = '0 gate jets'): string {
  return `1300 ${latLon(x, y)} ${kind} ${name}\n1301 ${details}`;
}

const STAND_ROWS = [
  standRows(1050, 490, 'Terminal 1 Gate A1', 'C airline dlh'),
  standRows(1100, 490, 'A2 - Swiss'),
  standRows(1150, 490, 'Gate A3'),
  standRows(1300, 490, 'A4', 'E airline'),
  standRows(1200, 310, 'R1', 'E airline', '180 tie_down heavy|jets'),
  standRows(2200, 290, 'F1', 'E cargo'),
  standRows(2600, 250, 'Hangar 2', 'B general_aviation', '0 hangar props'),
];

/** One airport's rows, without the file's first and last lines. */
export function aptDatAirport(code = 'XXIN', stands = STAND_ROWS): string {
  const nodes = [...new Set(WAYS.flatMap(({ points }) => points.map((point) => point.join())))];
  const edges = WAYS.flatMap(({ tags, points }) =>
    points.slice(1).map((point, i) => {
      const [from, to] = [points[i], point].map((end) => nodes.indexOf(end.join()));
      return `1202 ${from} ${to} ${tags.oneway ? 'oneway' : 'twoway'} ${tags.aeroway === 'runway' ? 'runway' : 'taxiway_E'}`;
    }),
  );
  return [
    `1 1200 0 0 ${code} Invented Field`,
    `1302 iata_code ${code.slice(1)}`,
    `100 45.00 1 0 0.25 1 2 1 9L ${latLon(0, 0)} 0 0 3 0 0 0 27R ${latLon(3000, 0)} 0 0 3 0 0 0`,
    `100 30.00 1 0 0.25 1 2 1 09R ${latLon(0, -300)} 0 0 3 0 0 0 27L ${latLon(1200, -300)} 0 0 3 0 0 0`,
    '110 1 0.25 0.0 Apron',
    `111 ${latLon(980, 180)}`,
    `112 ${latLon(1420, 180)} ${latLon(1450, 200)}`,
    `111 ${latLon(1420, 500)}`,
    `113 ${latLon(980, 500)}`,
    '1000 West wind',
    '1110 27R 118000 arrivals heavy|jets 000359 000359 Land',
    '1110 27L 118000 departures jets 000359 000359 Depart',
    '1200',
    ...nodes.map((node, i) => `1201 ${latLon(...(node.split(',').map(Number) as Point))} both ${i} n${i}`),
    ...edges,
    ...stands,
  ].join('\n');
}

export function aptDat(...airports: string[]): string {
  return ['I', '1100 Generated for a test', '', ...(airports.length > 0 ? airports : [aptDatAirport()]), '99', ''].join(
    '\n',
  );
}

/** In pieces of `size` bytes, as from a disk. */
export function readMapText(content: string | Uint8Array, code?: string, size = 2 ** 16): Promise<MapReading> {
  const bytes = Buffer.from(content);
  const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
  return readMap(Readable.from(pieces), 'field.map', code);
}

export function layoutFrom(survey: Survey, use: RunwayUse[] = [{ end: '09L' }]): Airport {
  return makeLayout(survey, { use, stands: standsFor(survey, ['airline']), pace: UNIMPEDED_PACE });
}
