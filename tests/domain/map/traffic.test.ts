import { expect, test } from 'vitest';
import { distance } from '../../../src/domain/map/plane.ts';
import { freeFor, shareInUse } from '../../../src/domain/map/stand-day.ts';
import { Traffic } from '../../../src/domain/map/traffic.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import type { Assignment } from '../../../src/domain/plan/plan.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { geoJson, layoutFrom, readMapText } from '../../support/invented-map.ts';

const { survey } = await readMapText(geoJson());
const airport = layoutFrom(survey);
const task = (name: Assignment['task'], resource: string, start: number, flight = 'XY1') => ({
  flight,
  task: name,
  resource,
  start,
});

function dayOf(rules: object, flights: object[], layout = airport) {
  const day = { date: '2026-01-05', flights, closures: [{ resource: 'A2', from: 5000, to: 6000 }] };
  return parseScenario({
    version: 1,
    airport: layout,
    day,
    rules: { gateHold: 'pushback', gateBuffer: 600, towing: { duration: 900 }, ...rules },
  });
}

const FLIGHT = { id: 'XY1', size: 'narrow', arrival: 0, release: { taxiOut: 20_000 } };
const schedule = layOut(dayOf({}, [FLIGHT]), {
  assignments: [
    task('landing', '09L/27R', 0),
    task('taxiIn', 'Taxiways', 80),
    task('gate', 'A1', 500),
    task('taxiOut', 'Taxiways', 20_000),
    task('takeoff', '09L/27R', 20_700),
  ],
  tows: [{ flight: 'XY1', start: 4000, to: 'A4' }],
});

test('an aircraft lands, taxis, waits, is towed and leaves, without a leap', () => {
  const traffic = new Traffic(schedule, survey.geometry);
  const seconds = Array.from({ length: 20_760 }, (_, time) => traffic.at(time)[0]);
  const story = seconds.map(({ activity }) => activity).filter((activity, i, all) => activity !== all[i - 1]);
  expect(story).toEqual([
    'landing',
    'taxiing in',
    'waiting',
    'taxiing in',
    'on stand',
    'under tow',
    'on stand',
    'taxiing out',
    'waiting',
    'taking off',
  ]);
  expect(Math.max(...seconds.slice(1).map(({ place }, i) => distance(place.at, seconds[i].place.at)))).toBeLessThan(90);
  expect(seconds[1000].place).toEqual({ at: [1050, 490], heading: 0 });
  expect(seconds[4450]).toMatchObject({
    stay: { resource: { id: 'A4' } },
    place: { at: [expect.any(Number), 400], heading: 90 },
  });
  expect([traffic.at(-1), traffic.at(20_760)]).toEqual([[], []]);
});

test('on a stands-only day aircraft taxi at their scheduled times, and on an apron they park side by side', () => {
  const gates = airport.gates.map((gate) => ({ ...gate, capacity: 2 }));
  const scenario = dayOf({ scope: 'stands' }, [FLIGHT, { ...FLIGHT, id: 'XY2' }], { ...airport, gates });
  const inBlock = 80 + airport.sizes[0].durations.taxiIn;
  const traffic = new Traffic(
    layOut(scenario, { assignments: [task('gate', 'R1', inBlock), task('gate', 'R1', inBlock, 'XY2')] }),
    survey.geometry,
  );
  expect([100, 1000, 20_100].map((time) => traffic.at(time)[0].activity)).toEqual([
    'taxiing in',
    'on stand',
    'taxiing out',
  ]);
  const [first, second] = traffic.at(1000);
  expect(distance(first.place.at, second.place.at)).toBeCloseTo(42);
});

test('an aircraft is drawn at the wingspan of its type, or else of its size', () => {
  const scenario = dayOf({}, [FLIGHT, { ...FLIGHT, id: 'XY2', aircraftType: 'B752' }]);
  const assignments = [task('gate', 'A1', 500), task('gate', 'A4', 500, 'XY2')];
  const [plain, typed] = new Traffic(layOut(scenario, { assignments }), survey.geometry).at(1000);
  expect([plain.code, plain.scale, typed.code]).toEqual(['C', 1, 'D']);
  expect(typed.scale).toBeLessThan(0.9);
});

test('a stand is free until its next aircraft or closure, and not while it rests', () => {
  const [a1, a2] = airport.gates;
  expect([0, 1000, 4300, 4600].map((time) => freeFor(schedule, a1, time))).toEqual([500, 0, 0, Infinity]);
  expect([1000, 5500].map((time) => freeFor(schedule, a2, time))).toEqual([4000, 0]);
  expect(shareInUse(schedule, a1)).toBe(3500 / 86_400);
});

test('a stand is not free while a neighbour keeps every size off it', () => {
  const blocks = [{ gate: 'A2' }, { gate: 'A3', against: ['narrow'] }];
  const scenario = dayOf({ gateHold: 'service' }, [FLIGHT], {
    ...airport,
    gates: airport.gates.with(0, { ...airport.gates[0], blocks }),
  });
  const blocked = layOut(scenario, { assignments: [task('gate', 'A1', 500)] });
  expect(scenario.airport.gates.slice(1, 3).map((gate) => freeFor(blocked, gate, 600))).toEqual([0, Infinity]);
});
