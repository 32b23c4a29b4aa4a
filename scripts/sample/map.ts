import { attachMap } from '../../src/domain/map/attach-map.ts';
import { withUsualTaxiTimes } from '../../src/domain/map/make-layout.ts';
import type { Area, Geometry, Point, Strip, Taxiway } from '../../src/domain/map/map-schema.ts';
import type { SurveyedStand } from '../../src/domain/map/survey.ts';
import { UNIMPEDED_PACE } from '../../src/domain/map/taxi-timing.ts';
import type { Airport } from '../../src/domain/model/scenario.ts';

// In metres east and north of the terminal. The piers point north, and the remote and cargo stands lie to the south.

const RUNWAYS = { north: 680, south: -520 };
const PARALLELS = { north: 500, south: -340 };
/** The taxiways that join the two sides. */
const LINKS = [-560, 560];
const PIERS = { A: -370, B: -80, C: 280 };
const PIER_HALF_WIDTH = 14;
/** From a pier's wall to the nose wheels. */
const NOSE_GAP = 14;
const TAXILANES = [-225, 100, 430];
const REMOTE_ROW = -230;

const [NORTH, EAST, WEST] = [0, 90, 270];

function box(west: number, south: number, east: number, north: number): Area {
  return [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ],
  ];
}

function eastward(north: number, easts: number[]): Point[] {
  return easts.toSorted((a, b) => a - b).map((east) => [east, north]);
}

/** A runway with its parallel taxiway, an entry at each end, and slanting exits for both directions. */
function side(
  names: string[],
  where: 'north' | 'south',
  half: number,
  joins: number[],
): { strip: Strip; taxiways: Taxiway[] } {
  const [runway, parallel] = [RUNWAYS[where], PARALLELS[where]];
  const exits = [
    [-half, -half],
    [half, half],
    [250, 560],
    [-250, -560],
    [half - 600, half - 300],
    [600 - half, 300 - half],
  ];
  return {
    strip: {
      ends: [
        { name: names[0], at: [-half, runway] },
        { name: names[1], at: [half, runway] },
      ],
      width: 45,
    },
    taxiways: [
      {
        line: eastward(
          runway,
          exits.map(([from]) => from),
        ),
        kind: 'runway',
      },
      { line: eastward(parallel, [...exits.map(([, to]) => to), ...joins]) },
      ...exits.map(
        ([from, to]): Taxiway => ({
          line: [
            [from, runway],
            [to, parallel],
          ],
        }),
      ),
    ],
  };
}

function geometry(): Geometry {
  const sides = [side(['09L', '27R'], 'north', 1600, TAXILANES), side(['09R', '27L'], 'south', 1250, [])];
  const lengths = { A: 195, B: 335, C: 350 };
  return {
    runways: sides.map(({ strip }) => strip),
    taxiways: [
      ...sides.flatMap(({ taxiways }) => taxiways),
      ...LINKS.map(
        (east): Taxiway => ({
          line: [
            [east, PARALLELS.south],
            [east, PARALLELS.north],
          ],
        }),
      ),
      ...TAXILANES.map(
        (east): Taxiway => ({
          line: [
            [east, 70],
            [east, PARALLELS.north],
          ],
        }),
      ),
    ],
    pavement: [box(-575, 35, 575, 515), box(-575, -355, 800, REMOTE_ROW + 20)],
    terminals: [
      { name: 'Terminal', area: box(-420, -45, 330, 35) },
      ...(['A', 'B', 'C'] as const).map((pier) => ({
        area: box(PIERS[pier] - PIER_HALF_WIDTH, 35, PIERS[pier] + PIER_HALF_WIDTH, lengths[pier]),
      })),
      { name: 'Cargo', area: box(610, REMOTE_ROW + 20, 800, REMOTE_ROW + 70) },
    ],
  };
}

function stand(name: string, at: Point, heading: number): SurveyedStand {
  return { name, label: name, place: { at, heading }, purpose: 'airline', isRemote: false, airlines: [] };
}

/** Up the pier's west side, then up its east side. */
function along(pier: keyof typeof PIERS, west: number[], east: number[]): SurveyedStand[] {
  const out = PIER_HALF_WIDTH + NOSE_GAP;
  return [
    ...west.map((north, i) => stand(`${pier}${i + 1}`, [PIERS[pier] - out, north], EAST)),
    ...east.map((north, i) => stand(`${pier}${west.length + i + 1}`, [PIERS[pier] + out, north], WEST)),
  ];
}

function stands(): SurveyedStand[] {
  const narrow = [85, 130, 175, 220, 265, 310];
  // A wide-body's wing reaches over the next stand, and clears the one before.
  const mixed = [90, 130, 175, 240, 280, 325];
  const remote = [-490, -440, -390, -340, -290, -240, -190, -140, 140, 220, 300, 380];
  return [
    ...along('A', [90, 130, 170], [110, 150]),
    ...along('B', narrow, narrow),
    ...along('C', mixed, mixed),
    ...remote.map((east, i) => stand(`R${i + 1}`, [east, REMOTE_ROW], NORTH)),
    ...[660, 745].map((east, i) => stand(`F${i + 1}`, [east, REMOTE_ROW], NORTH)),
  ];
}

/**
 * The airport on an invented map. Its sizes take the map's usual taxi times, but no stand has its own: those would leave
 * the first plan that a planner sees further from a proof.
 */
export function onInventedMap(airport: Airport): Airport {
  const { name, timeZone } = airport;
  const survey = {
    name,
    timeZone,
    credit: 'An invented map',
    origin: { lat: 50, lon: 15 },
    geometry: geometry(),
    stands: stands(),
    assumptions: [],
  };
  const choices = { use: [{ end: '09L' }, { end: '09R' }], stands: new Set<string>() };
  const { sizes } = withUsualTaxiTimes(attachMap(airport, undefined, survey, { ...choices, pace: UNIMPEDED_PACE }));
  return attachMap({ ...airport, sizes }, undefined, survey, choices);
}
