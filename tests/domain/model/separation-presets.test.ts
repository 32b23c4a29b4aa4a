import { expect, test } from 'vitest';
import { wakeOf } from '../../../src/domain/aircraft/size-wake.ts';
import { setSeparations } from '../../../src/domain/edits/layout-edits.ts';
import {
  applySeparationPreset,
  lowerVisibility,
  setWakeCategories,
} from '../../../src/domain/edits/separation-edits.ts';
import { validateAirport } from '../../../src/domain/model/parse-scenario.ts';
import { DEFAULT_SIZES, defaultAirport } from '../../../src/domain/model/presets.ts';
import { followsPreset, ICAO, LOW_VISIBILITY, RECAT_EU } from '../../../src/domain/model/separation-presets.ts';
import { separationTable } from '../../../src/domain/rules/sharing.ts';

const usual = defaultAirport('Example', 'UTC');
const sizesCalled = (ids) => ids.map((id) => ({ ...DEFAULT_SIZES[0], id }));
const lettered = { ...usual, sizes: sizesCalled([...'ABCDEF']), gates: [] };

/** For each leader from F down to A, the seconds until each follower in that order. */
function matrix(preset, task) {
  const { airport } = applySeparationPreset(lettered, preset);
  validateAirport(airport);
  return [...'FEDCBA'].map((lead) =>
    [...'FEDCBA'].map((trail) => separationTable(airport)(task, lead, task, trail)).join(' '),
  );
}

test.each([
  [['regional', 'narrow', 'wide'], 'lower medium, upper medium, upper heavy'],
  [[...'ABCDEF'], 'light, lower medium, upper medium, lower heavy, upper heavy, super'],
  [[...'LMHJ'], 'light, upper medium, upper heavy, super'],
  [[...'SML'], 'lower medium, upper medium, upper heavy'],
  [['Light', 'Lower Heavy', 'super'], 'light, lower heavy, super'],
  [['36 m', '65 m', '80 m'], 'upper medium, upper heavy, super'],
  [['36 m', '80 m'], 'upper medium, upper heavy'],
  [
    ['C208', 'AT76', 'B738', 'B763', 'B748', 'A380'],
    'light, lower medium, upper medium, lower heavy, upper heavy, super',
  ],
  [['one', 'two', 'three'], 'lower medium, upper medium, upper heavy'],
  [['__proto__'], 'upper medium'],
])('sizes called %j are guessed to be %s', (ids, expected) => {
  const sizes = sizesCalled(ids);
  expect(sizes.map((size) => wakeOf(size, sizes)).join(', ')).toBe(expected);
});

test("a size whose name says nothing goes by its heaviest type, and the planner's choice comes first", () => {
  const [club, narrow] = sizesCalled(['club', 'narrow']);
  const sizes = [
    { ...club, types: ['C172', 'PA28'] },
    { ...club, types: ['320', '77W'] },
    { ...narrow, types: ['E90'] },
    { ...narrow, wake: 'lower heavy' },
  ];
  expect(sizes.map((size) => wakeOf(size, sizes))).toEqual(['light', 'upper heavy', 'upper medium', 'lower heavy']);
});

test("ICAO's table keeps a light aircraft back from a medium one, and everything further back from an A380", () => {
  expect(matrix(ICAO, 'landing')).toEqual([
    '0 150 150 170 170 240',
    '0 100 100 120 120 180',
    '0 100 100 120 120 180',
    '0 0 0 0 0 150',
    '0 0 0 0 0 150',
    '0 0 0 0 0 90',
  ]);
  expect(matrix(ICAO, 'takeoff')).toEqual([
    '0 120 120 180 180 180',
    '0 0 0 120 120 120',
    '0 0 0 120 120 120',
    '0 0 0 0 0 120',
    '0 0 0 0 0 120',
    '0 0 0 0 0 0',
  ]);
});

test("RECAT-EU's table splits heavy and medium", () => {
  expect(matrix(RECAT_EU, 'landing')).toEqual([
    '0 100 120 120 150 240',
    '0 0 100 100 120 210',
    '0 0 0 0 100 180',
    '0 0 0 0 0 150',
    '0 0 0 0 0 120',
    '0 0 0 0 0 90',
  ]);
  expect(matrix(RECAT_EU, 'takeoff')[1]).toBe('0 0 0 100 120 140');
});

test('the radar minimum is listed where the runway is clear sooner', () => {
  const sizes = [{ id: 'jet', durations: { ...DEFAULT_SIZES[0].durations, landing: 50 } }];
  expect(applySeparationPreset({ ...usual, sizes }, ICAO).airport.separations).toEqual([
    { lead: 'landing', leadSize: 'jet', trail: 'landing', trailSize: 'jet', seconds: 80 },
  ]);
});

test("low visibility lengthens every pair, keeps an airport's longer gaps, and cannot be added twice", () => {
  const own = { lead: 'takeoff', leadSize: 'narrow', trail: 'takeoff', trailSize: 'regional', seconds: 200 };
  const { airport } = lowerVisibility(setSeparations(usual, [own]).airport);
  const gap = separationTable(airport);
  expect(gap('landing', 'narrow', 'landing', 'narrow')).toBe(120);
  expect(gap('landing', 'narrow', 'takeoff', 'wide')).toBe(120);
  expect(gap('takeoff', 'narrow', 'landing', 'wide')).toBe(90);
  expect(gap('takeoff', 'wide', 'takeoff', 'narrow')).toBe(120);
  expect(gap('takeoff', 'narrow', 'takeoff', 'regional')).toBe(200);
  expect(lowerVisibility(airport)).toBeUndefined();
  expect(followsPreset(lowerVisibility(usual).airport, LOW_VISIBILITY)).toBe(true);
});

test("a preset's table follows a new wake category, and an airport's own values stay", () => {
  const chosen = new Map([['regional', 'light']]);
  const { airport } = setWakeCategories(usual, chosen);
  expect(separationTable(airport)('landing', 'narrow', 'landing', 'regional')).toBe(150);
  const own = setSeparations(usual, [{ ...usual.separations[0], seconds: 135 }]).airport;
  expect(setWakeCategories(own, chosen).airport.separations).toEqual(own.separations);
});
