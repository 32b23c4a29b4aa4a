import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { looksLikeMap } from '../../../src/domain/map/map-formats.ts';
import type { Point } from '../../../src/domain/map/map-schema.ts';
import { Routes } from '../../../src/domain/map/routes.ts';
import { stripName } from '../../../src/domain/map/runway-ends.ts';
import type { Survey } from '../../../src/domain/map/survey.ts';
import {
  aptDat,
  aptDatAirport,
  geoFeatures,
  geoJson,
  INVENTED,
  lonLat,
  mapped,
  osmXml,
  overpassGeometry,
  overpassJson,
  readMapText,
  shifted,
  standRows,
} from '../../support/invented-map.ts';

const surveyOf = async (content: string | Uint8Array, code?: string) => (await readMapText(content, code)).survey;
const without = (...kinds: string[]) => INVENTED.filter(({ tags }) => !kinds.includes(tags.aeroway));
const namesOf = ({ stands }: Survey) => stands.map(({ name }) => name);

function metres({ geometry, stands }: Survey, stand: string, end: string) {
  const routes = Routes.on(geometry);
  const [at, runway] = [stands.find(({ name }) => name === stand)?.place.at, routes.ends.get(end)];
  if (!at || !runway) throw new Error(`No ${stand} or no ${end}`);
  return { in: Math.round(routes.taxiIn(runway, at).metres), out: Math.round(routes.taxiOut(at, runway).metres) };
}

function mercator(point: Point): Point {
  const [lon, lat] = lonLat(point).map((degrees) => (degrees * Math.PI) / 180);
  return [6_378_137 * lon, 6_378_137 * Math.asinh(Math.tan(lat))];
}

const collection = (features: unknown[], more = {}) => JSON.stringify({ type: 'FeatureCollection', ...more, features });
const hstore = (tags: object) =>
  Object.entries(tags)
    .map(([key, value]) => `"${key}"=>"${value}"`)
    .join();

const FORMS = {
  'OpenStreetMap XML': osmXml(),
  'XML with a byte-order mark and a blank line first': `\uFEFF\n${osmXml()}`,
  'Overpass JSON with node ids': overpassJson(),
  'Overpass JSON with geometry': overpassGeometry(),
  'Overpass JSON, gzipped': gzipSync(overpassJson()),
  GeoJSON: geoJson(),
  'GeoJSON in UTF-16': Buffer.from(`\uFEFF${geoJson()}`, 'utf16le'),
  'GeoJSON with nested tags': collection(
    geoFeatures().map((each) => ({ ...each, properties: { tags: each.properties } })),
  ),
  'GeoJSON from ogr2ogr': collection(
    geoFeatures().map((each) => ({ ...each, properties: { name: null, other_tags: hstore(each.properties) } })),
  ),
  'GeoJSON in Web Mercator': collection(geoFeatures(INVENTED, mercator), {
    crs: { properties: { name: 'urn:ogc:def:crs:EPSG::3857' } },
  }),
  'a GeoJSON sequence': geoFeatures()
    .map((each) => `\u001e${JSON.stringify(each)}\n`)
    .join(''),
  'apt.dat': aptDat(),
  'apt.dat without its first lines': aptDatAirport(),
  'apt.dat with CRLF and tabs, gzipped': gzipSync(aptDat().replaceAll('\n', '\r\n').replaceAll(' ', '\t')),
  'apt.dat with CR alone': aptDat().replaceAll('\n', '\r'),
};

test.each(Object.entries(FORMS))('the same airport is read from %s, in pieces of any size', async (_, content) => {
  const { survey, airports } = await readMapText(content);
  expect(airports).toEqual([{ code: 'XXIN', name: 'Invented Field', runways: 2, stands: 7 }]);
  expect(survey.timeZone).toBe('Europe/Prague');
  expect(survey.geometry.runways.map(stripName)).toEqual(['09L/27R', '09R/27L']);
  expect(
    survey.stands.map(({ name, purpose, isRemote, pier, place }) => [name, purpose, isRemote, pier, place.heading]),
  ).toEqual([
    ['A1', 'airline', false, 'Pier A', 0],
    ['A2', 'airline', false, 'Pier A', 0],
    ['A3', 'airline', false, 'Pier A', 0],
    ['A4', 'airline', false, 'Pier A', 0],
    ['F1', 'cargo', true, undefined, 0],
    ['Hangar 2', 'other', true, undefined, 0],
    ['R1', 'airline', true, undefined, 180],
  ]);
  // Against the one-way loop, the way out would be 1540 m.
  expect(metres(survey, 'A1', '09L')).toEqual({ in: 200 + 800 + 200 + 50 + 90, out: 90 + 350 + 200 + 1400 + 200 });
  expect((await readMapText(content, undefined, 7)).survey).toEqual(survey);
});

describe('OpenStreetMap', () => {
  test('a runway drawn backwards, in pieces and as an area too is one runway', async () => {
    const pieces = [
      mapped('runway', '2700,0 1800,0 300,0', { ref: '9 L - 27 R', width: '150 ft' }),
      mapped('runway', '0,0 300,0', { runway: 'displaced_threshold' }),
      mapped('runway', '2700,0 3000,0', { name: 'Runway 2' }),
      mapped('runway', '3000,0 3100,0', { runway: 'blast_pad' }),
      mapped('runway', '300,-22 2700,-22 2700,22 300,22 300,-22'),
      mapped('runway', '0,900 2000,900', { ref: '09/27', disused: 'yes' }),
    ];
    const { runways } = (await surveyOf(overpassJson([...without('runway'), ...pieces]))).geometry;
    expect(runways.map(stripName)).toEqual(['09L/27R']);
    expect(Math.round(runways[0].ends[1].at[0] - runways[0].ends[0].at[0])).toBe(3000);
    expect(runways[0].width).toBe(46);
  });

  test('what has no name is numbered, and that is listed', async () => {
    const survey = await surveyOf(
      geoJson(INVENTED.map(({ tags: { aeroway }, points }) => ({ tags: { aeroway }, points }))),
    );
    expect(survey.geometry.runways.map(stripName)).toEqual(['09L/27R', '09R/27L']);
    expect(namesOf(survey).slice(0, 2)).toEqual(['Stand 1', 'Stand 2']);
    expect(survey.assumptions).toContain('The file does not name 2 runways, so the numbers follow from true north.');
  });

  test('gates stand in where there are no parking positions, and lend their names to those without', async () => {
    const gates = [mapped('gate', '1050,510', { ref: '7' }), mapped('gate', '1300,515', { ref: '8' })];
    const alone = await surveyOf(osmXml([...without('parking_position'), ...gates]));
    expect(alone.stands).toMatchObject([
      { name: '7', isRough: true, isRemote: false, pier: 'Main', place: { heading: 0 } },
      { name: '8', place: { heading: 0 } },
    ]);
    const positions = [
      mapped('parking_position', '1050,490'),
      mapped('parking_position', '1300,400 1300,490'),
      mapped('parking_position', '1300,490'),
    ];
    expect(namesOf(await surveyOf(osmXml([...without('parking_position'), ...gates, ...positions])))).toEqual([
      '7',
      '8',
    ]);
  });

  test('a taxiway that stops just short of another joins it', async () => {
    const link = mapped('taxiway', '1000,400 900,400 900,201');
    expect(metres(await surveyOf(geoJson([...INVENTED, link])), 'A1', '09L').out).toBe(90 + 150 + 200 + 900 + 200);
  });

  test('a terminal may be a relation of ways in any direction, and what was deleted is not read', async () => {
    const corner = (x: number, y: number) => `<nd lon="${lonLat([x, y])[0]}" lat="${lonLat([x, y])[1]}"/>`;
    const relation = `<relation id="1"><tag k="aeroway" v="terminal"/>
      <member type="way" ref="801" role="outer">${corner(1020, 510)}${corner(1380, 510)}${corner(1380, 560)}</member>
      <member type="way" ref="802" role="outer">${corner(1020, 510)}${corner(1020, 560)}${corner(1380, 560)}</member></relation>
      <node id="803" action="delete" lat="50" lon="14"><tag k="aeroway" v="parking_position"/></node>`;
    const survey = await surveyOf(osmXml(without('terminal')).replace('</osm>', `${relation}</osm>`));
    expect(survey.geometry.terminals).toHaveLength(1);
    expect(survey.stands.filter(({ isRemote }) => isRemote).map(({ name }) => name)).toEqual(['F1', 'Hangar 2', 'R1']);
  });

  test('airports in one file are told apart by distance, or by their outlines', async () => {
    const small = INVENTED.filter(({ tags }) => tags.aeroway !== 'aerodrome' && !tags.ref?.startsWith('A'));
    const apart = geoJson([...shifted(small, 20_000), ...INVENTED]);
    expect((await readMapText(apart)).airports.map(({ code, stands }) => [code, stands])).toEqual([
      ['XXIN', 7],
      ['2', 3],
    ]);
    expect(namesOf(await surveyOf(apart, '2'))).toEqual(['F1', 'Hangar 2', 'R1']);
    await expect(readMapText(apart, 'XXZZ')).rejects.toThrow(
      'has no airport with the code XXZZ; it holds 2 airports: XXIN (Invented Field, 7 stands)',
    );

    const fence = (icao: string) => [mapped('aerodrome', '-50,-400 3050,-400 3050,600 -50,600 -50,-400', { icao })];
    const neighbours = geoJson([...INVENTED, ...fence('XXIN'), ...shifted([...small, ...fence('XXNB')], 3300)]);
    expect(
      (await readMapText(neighbours)).airports.map(({ code, runways, stands }) => [code, runways, stands]),
    ).toEqual([
      ['XXIN', 2, 7],
      ['XXNB', 2, 3],
    ]);
  });
});

describe('apt.dat', () => {
  test('of many airports, the one that is asked for is read, by any of its codes', async () => {
    const heliport = '17 10 0 0 XXHH Hospital\n102 H1 50.0 14.0 0 10 10 1 0 0 0.25 0';
    const world = aptDat(
      aptDatAirport('XXAA', [standRows(1050, 490, '1')]),
      heliport,
      aptDatAirport(),
      aptDatAirport('XXZZ', []),
    );
    expect((await readMapText(world)).airports.map(({ code }) => code)).toEqual(['XXIN', 'XXAA', 'XXZZ']);
    for (const code of ['xxaa', 'XAA']) expect(namesOf(await surveyOf(world, code))).toEqual(['1']);
    await expect(readMapText(world, 'XXHH')).rejects.toThrow('XXHH has no runway on land');
  });

  test('letters, airlines, flows and pavement are kept', async () => {
    const { stands, geometry } = await surveyOf(aptDat());
    expect(stands[0]).toMatchObject({ code: 'C', airlines: ['DLH'], label: 'Terminal 1 Gate A1' });
    expect(geometry.flows).toEqual([
      {
        name: 'West wind',
        use: [
          { end: '27R', only: 'landing' },
          { end: '27L', only: 'takeoff' },
        ],
      },
    ]);
    expect(geometry.pavement[0][0].length).toBeGreaterThan(4);
  });

  test('the oldest rows for runways and stands are read, in Windows-1252 too', async () => {
    const old = [
      'A',
      '810 Version',
      '1 100 0 0 XXOL Orléans',
      '10 50.0 14.0 09x 90.0 6562 0.0 0.0 148 111111 1 0 0 0.25 0',
      '10 50.001 14.0 xxx 90.0 500 0.0 0.0 60 111111 1 0 0 0.25 0',
      '15 50.002 14.0 0.0 Gate 4',
      '99',
    ];
    const survey = await surveyOf(Buffer.from(old.join('\n'), 'latin1'));
    expect([survey.name, survey.geometry.runways.map(stripName), namesOf(survey)]).toEqual([
      'Orléans',
      ['09/27'],
      ['4'],
    ]);
  });

  test('a stray byte spoils no other name, and is mentioned', async () => {
    const survey = await surveyOf(
      Buffer.concat([Buffer.from(aptDat().replace('Invented', 'Łódź')), Buffer.from([0xe9])]),
    );
    expect(survey.name).toBe('Łódź Field');
    expect(survey.assumptions.at(-1)).toContain('not UTF-8');
  });

  test.each([
    [
      ['22 - Delta', '25-Delta', 'Terminal 2-50A', 'gate_b7', 'Stand 101 (Heavy)', 'Gate C 10 X1'],
      ['22', '25', '50A', '101', 'B7', 'C10-X1'],
    ],
    [
      ['Terminal 1 Gate 5', 'Terminal 2 Gate 5', 'Terminal 2 Gate 6'],
      ['6', 'T1-5', 'T2-5'],
    ],
    [
      ['Cargo Ramp 9', 'K7', 'K7', 'K7-2', ''],
      ['Cargo 9', 'K7', 'K7-2', 'K7-3', 'Stand 1'],
    ],
  ])('%j get short names of their own', async (labels, names) => {
    const stands = labels.map((label, i) => standRows(1000 + 50 * i, 490, label));
    expect(namesOf(await surveyOf(aptDat(aptDatAirport('XXIN', stands))))).toEqual(names);
  });
});

test.each([
  ['', 'field.map: is empty'],
  ['Flight,STA\nXY1,10:00', 'is not a map'],
  ['PK\u0003\u0004', 'is a zip archive'],
  ['\0\0\0\r\n\tOSMHeader', 'PBF format'],
  [gzipSync(overpassJson()).subarray(0, 700), 'is damaged or cut short'],
  [osmXml().slice(0, 900), /line \d+: is not valid XML: it ends too early/],
  ['<!DOCTYPE html><html><body>Too many requests</body></html>', 'is a web page, not a map'],
  ['<kml></kml>', 'it starts with <kml>, not <osm>'],
  ['<osm><remark>runtime error: Query timed out</remark></osm>', 'Overpass said: runtime error: Query timed out'],
  [overpassJson().slice(0, 900), /line \d+, column \d+: is not valid JSON/],
  ['{"elements":[]}', 'holds no airport: nothing in it is tagged as an aeroway'],
  [
    '{"elements":[{"type":"way","id":1,"nodes":[1,2],"tags":{"aeroway":"runway"}}]}',
    'end the Overpass query with "out geom;"',
  ],
  [geoJson(without('runway')), 'holds parts of an airport, but no runway'],
  [collection(geoFeatures(INVENTED, mercator)), 'export it in WGS 84'],
  ['{"airport":{},"day":{}}', 'is a scenario, not a map'],
  ['I\n1100 Generated\n99\n', 'holds no airport'],
  [aptDat().replace(/^1201 \S+/m, '1201 north'), 'field.map, line 17: row 1201 has "north" where a number belongs'],
  [aptDat().replace(/^1300 50/m, '1300 95'), 'row 1300 has a latitude or longitude that is out of range'],
  [aptDat().slice(0, aptDat().indexOf('1300') + 12), 'row 1300 ends too early'],
  [aptDat(aptDatAirport('XXIN', Array(2001).fill(standRows(0, 0, '1')))), 'more than 2,000 stands at one airport'],
])('bad file %# gets its cause', async (content, cause) => {
  await expect(readMapText(content)).rejects.toThrow(cause);
});

test('a dropped map is told from a schedule and a scenario by how it starts', () => {
  for (const text of [osmXml(), overpassJson(), geoJson(), aptDat(), aptDatAirport()])
    expect(looksLikeMap('export.json', text)).toBe(true);
  for (const text of ['{"version":1,"airport":{}}', '1AIRLINE STANDARD SCHEDULE DATA SET', '1 10 20 30 XY12 A320'])
    expect(looksLikeMap('flights.dat', text)).toBe(false);
});
