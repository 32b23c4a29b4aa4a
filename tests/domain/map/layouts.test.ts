import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../src/domain/edits/apply-edit.ts';
import { removeResources, replaceResources } from '../../../src/domain/edits/layout-edits.ts';
import { plansAlike } from '../../../src/domain/edits/plans-alike.ts';
import { attachMap, placeStand, suggestUse } from '../../../src/domain/map/attach-map.ts';
import { changeRunways } from '../../../src/domain/map/runways-in-use.ts';
import { UNIMPEDED_PACE } from '../../../src/domain/map/taxi-timing.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import type { Airport } from '../../../src/domain/model/scenario.ts';
import {
  aptDat,
  aptDatAirport,
  geoJson,
  INVENTED,
  layoutFrom,
  mapped,
  readMapText,
  standRows,
} from '../../support/invented-map.ts';

const surveyOf = async (text: string) => (await readMapText(text)).survey;
const [lettered, plain] = [await surveyOf(aptDat()), await surveyOf(geoJson())];
const dayAt = (airport: Airport, closures: unknown[] = []) =>
  parseScenario({ version: 1, airport, day: { date: '2026-01-05', flights: [], closures } });
const timesOf = ({ taxiTimes = [] }: Airport, stand: string) => taxiTimes.filter(({ gate }) => gate === stand);
const pace = UNIMPEDED_PACE;

describe('a new airport', () => {
  test('has sizes by letter, piers, remote stands, preferences and taxi times', () => {
    const { airport } = dayAt(layoutFrom(lettered, [{ end: '09L' }, { end: '09R', only: 'takeoff' }]));
    expect(airport.runways).toEqual([
      { id: '09L/27R', end: '09L' },
      { id: '09R/27L', end: '09R', only: 'takeoff', sizes: ['B'] },
    ]);
    expect(airport.gates).toMatchObject([
      { id: 'A1', sizes: ['B', 'C'], offers: ['Pier A', 'DLH'] },
      { id: 'A2' },
      { id: 'A3' },
      { id: 'A4', sizes: ['B', 'C', 'D', 'E'] },
      { id: 'R1', remote: true, offers: ['remote'] },
    ]);
    expect(airport.standRules?.at(-1)).toMatchObject({
      flights: { airline: ['DLH', 'LH'] },
      unless: ['DLH'],
      cost: 300,
    });
    // 36 + 0.138 x 1340 m, 292 + 0.136 x 2240 m, and 300 m more to the second runway.
    expect(timesOf(airport, 'A1')).toEqual([
      { runway: '09L/27R', gate: 'A1', in: 220, out: 600 },
      { runway: '09R/27L', gate: 'A1', out: 640 },
    ]);
  });

  test('takes its sizes from the spacing where the file has none', () => {
    const { gates, map } = layoutFrom(plain);
    expect(gates.map(({ sizes }) => sizes?.at(-1))).toEqual(['narrow', 'narrow', 'narrow', 'wide', 'wide']);
    expect(map?.assumptions?.join()).toContain('The file gives no size for 5 stands');
    expect(map?.credit).toBe('© OpenStreetMap contributors, ODbL');
  });

  test('blocks just the sizes that would overlap', async () => {
    const stands = [
      standRows(1050, 490, '1'),
      standRows(1050, 492, '1A'),
      standRows(1200, 490, '2', 'E airline'),
      standRows(1236, 480, '3'),
    ];
    const { gates } = layoutFrom(await surveyOf(aptDat(aptDatAirport('XXIN', stands))));
    expect(gates.map(({ blocks }) => blocks)).toEqual([
      [{ gate: '1A' }],
      undefined,
      [
        { gate: '3', when: ['D'], against: ['C'] },
        { gate: '3', when: ['E'] },
      ],
      undefined,
    ]);
  });

  test('estimates where there are no taxiways, and says so', async () => {
    const airport = layoutFrom(await surveyOf(geoJson(INVENTED.filter(({ tags }) => tags.aeroway !== 'taxiway'))));
    expect(timesOf(airport, 'A1')[0].out).toBe(500);
    expect(airport.map?.assumptions?.join()).toContain(
      'estimated for every stand, because the file has no taxi network',
    );
  });

  test('goes against a one-way taxiway only where nothing else leads, and says so', async () => {
    const deadEnd = [
      mapped('taxiway', '3000,200 3000,600', { oneway: 'yes' }),
      mapped('taxiway', '3000,600 3100,600'),
      mapped('parking_position', '3050,650', { ref: 'R2' }),
    ];
    const airport = layoutFrom(await surveyOf(geoJson([...INVENTED, ...deadEnd])), [{ end: '27R' }]);
    expect(timesOf(airport, 'R2')[0].out).toBe(385);
    expect(airport.map?.assumptions?.join()).toContain('Taxi times for 1 stand go against a one-way taxiway');
  });

  test.each([
    [[{ end: '18' }], 'the map has no runway end "18"; it has 09L/27R, 09R/27L'],
    [[{ end: '09L' }, { end: '27R' }], '09L and 27R are one runway'],
    [[{ end: '09L', only: 'landing' as const }], 'no runway is in use for takeoffs'],
  ])('is refused with %j in use', (use, cause) => {
    expect(() => layoutFrom(plain, use)).toThrow(cause);
  });
});

describe('a map on an existing airport', () => {
  const own: Airport = {
    ...defaultAirport('Ours', 'UTC'),
    runways: [{ id: 'RWY 27R' }],
    gates: [
      { id: 'Gate a-01', offers: ['Schengen'], blocks: [{ gate: 'A2' }] },
      { id: 'A2' },
      { id: 'Z9', capacity: 3 },
    ],
    taxiTimes: [{ runway: 'RWY 27R', gate: 'A2', out: 999 }],
  };
  const use = suggestUse(own, plain.geometry);
  const attached = attachMap(own, undefined, plain, { use, stands: new Set(['R1']), pace });

  test('matches stands by name, adds those asked for, and loses nothing', () => {
    expect(dayAt(attached).airport).toMatchObject({
      ...own,
      runways: [{ id: 'RWY 27R', end: '27R' }],
      gates: [...own.gates, { id: 'R1' }],
      taxiTimes: expect.anything(),
    });
    expect(attached.gates.map(({ place }) => place?.at)).toEqual([[1050, 490], [1100, 490], undefined, [1200, 310]]);
    expect(timesOf(attached, 'A2')).toEqual([{ runway: 'RWY 27R', gate: 'A2', in: 260, out: 999 }]);
  });

  test('leaves plans current if it leaves the taxi times alone', () => {
    expect(plansAlike(dayAt(own), dayAt(attachMap(own, undefined, plain, { use, stands: new Set() })))).toBe(true);
  });

  test('times a stand that is placed by hand, and keeps it there on a newer map', async () => {
    const placed = placeStand(attached, plain.geometry, 'Z9', { at: [2900, 250], heading: 0 });
    expect(timesOf(placed, 'Z9')[0].out).toBe(340);
    const newer = await surveyOf(geoJson([INVENTED[1], ...INVENTED.toSpliced(1, 1)]));
    const again = attachMap(placed, plain.geometry, newer, { use, stands: new Set(), pace });
    expect(again.gates[2].place?.at).toEqual([2900, 550]);
    expect(again.taxiTimes).toEqual(placed.taxiTimes);
  });

  test('follows renamed and removed stands and runways', () => {
    const rename = (airport: Airport, kind: 'gates' | 'runways', id: string) =>
      replaceResources(airport, kind, [{ before: airport[kind][0], after: { ...airport[kind][0], id } }]).airport;
    const edited = removeResources(rename(rename(attached, 'gates', 'First'), 'runways', 'Main'), 'gates', [
      'A2',
    ]).airport;
    const { airport } = changeRunways(dayAt(edited).airport, plain.geometry, [{ end: '09L' }], pace);
    expect(airport.taxiTimes?.map(({ runway, gate }) => `${runway} ${gate}`)).toEqual(['Main First', 'Main R1']);
    expect(timesOf(airport, 'First')[0]).toMatchObject({ in: 220, out: 600 });
  });

  test('keeps the closures of a runway that is turned round, and renames one that was named for its end', () => {
    const change = changeRunways(attached, plain.geometry, [{ end: '09L' }, { end: '09R' }], pace);
    const day = applyEdits(dayAt(attached, [{ resource: 'RWY 27R', from: 0, to: 60 }]), [
      { kind: 'setLayout', ...change },
    ]);
    expect(parseScenario(day).airport.runways.map(({ id }) => id)).toEqual(['RWY 09L', '09R/27L']);
    expect(day.day.closures[0].resource).toBe('RWY 09L');
    expect(timesOf(day.airport, 'A2')[0].out).toBe(590);
  });
});

test('when the long runway closes, the short one takes every size', () => {
  const both = layoutFrom(plain, [{ end: '09L' }, { end: '09R' }]);
  const { airport } = changeRunways(both, plain.geometry, [{ end: '27L' }], pace);
  expect(airport.runways).toEqual([{ id: '09R/27L', end: '27L', sizes: ['regional', 'narrow', 'wide'] }]);
});
