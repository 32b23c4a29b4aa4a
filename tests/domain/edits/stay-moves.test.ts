import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/domain/edits/apply-edit.ts';
import { pinsBefore, towPinsBefore } from '../../../src/domain/edits/freeze.ts';
import { layOutWithPins } from '../../../src/domain/edits/pinned-plan.ts';
import {
  joinStay,
  moveTow,
  neverTow,
  placePart,
  swapStands,
  towAt,
  towToParking,
  unpinUse,
} from '../../../src/domain/edits/stay-moves.ts';
import { windowOfTow } from '../../../src/domain/edits/tow-times.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { withScope } from '../../../src/domain/model/presets.ts';
import { waitingUse } from '../../../src/domain/plan/waiting.ts';
import { findFaults } from '../../../src/domain/rules/index.ts';
import { allocate, longStayDay, TOWED, towedSchedule } from '../../support/long-stay.ts';
import { at } from '../../support/morning.ts';

const day = longStayDay();
const schedule = towedSchedule(day);
const [arrival, parking, departure] = schedule.byFlight.get('XY1/2');
const gate = (id) => day.airport.gates.find((other) => other.id === id);
const UNTOWED = { ...TOWED, 'XY1/2': ['R2'] };

const outline = ({ byFlight, clock }, flight = 'XY1/2') =>
  byFlight
    .get(flight)
    .map(({ resource, start, end }) => `${resource.id} ${clock.format(start)}-${clock.format(end)}`)
    .join(', ');
const after = ({ edits }, stands = TOWED) =>
  layOutWithPins(parseScenario(applyEdits(day, edits)), allocate(day, stands));

test.each([
  ['the parking moves', placePart(schedule, parking, gate('R2')), 'A1 06:00-07:00, R2 07:15-12:00, A1 12:15-14:00'],
  ['the arrival moves', placePart(schedule, arrival, gate('B1')), 'B1 06:00-07:00, R1 07:15-12:00, A1 12:15-14:00'],
  ['a tow is retimed', moveTow(schedule, departure, at(11)), 'A1 06:00-07:00, R1 07:15-11:00, A1 11:15-14:00'],
  ['the departure joins the parking', placePart(schedule, departure, gate('R1')), 'A1 06:00-07:00, R1 07:15-14:00'],
  ['the arrival joins the parking', placePart(schedule, arrival, gate('R1')), 'R1 06:00-12:00, A1 12:15-14:00'],
  ['the parking joins both ends', placePart(schedule, parking, gate('A1')), 'A1 06:00-14:00'],
  ['all are joined on the parking', joinStay(schedule, parking), 'R1 06:00-14:00'],
  ['it is never towed', neverTow(parking), 'A1 06:00-14:00'],
])('before any solve, the old plan shows that %s', (_, move, expected) => {
  expect(outline(after(move))).toBe(expected);
  expect(findFaults(after(move)).filter(({ rule }) => rule.includes('Pin'))).toEqual([]);
});

test('moving a part pins its stand and the number of tows, and leaves the rest free', () => {
  const { towPins, pins } = after(placePart(schedule, departure, gate('B1'))).scenario;
  expect([pins, towPins]).toEqual([[], [{ flight: 'XY1/2', tows: [{}, { to: 'B1' }] }]]);
});

test("a tow's time and its stand are pinned and freed apart", () => {
  const moved = after(placePart(schedule, parking, gate('R2')));
  const both = applyEdits(moved.scenario, moveTow(moved, parking, at(8)).edits);
  expect(both.towPins[0].tows).toEqual([{ to: 'R2', start: at(8) }, {}]);
  const freed = applyEdits(both, unpinUse({ ...moved, scenario: both }, parking, 'resource').edits);
  expect(freed.towPins[0].tows).toEqual([{ start: at(8) }, {}]);
});

test('a stay is towed to parking off early and back late, within the rules', () => {
  const whole = towedSchedule(day, UNTOWED);
  const shown = after(towToParking(whole, whole.uses[0]), UNTOWED);
  expect(outline(shown)).toBe('R2 06:00-06:45, R1 07:00-13:00, A1 13:15-14:00');
  expect(findFaults(shown)).toEqual([]);
});

test('a tow asked for too early waits until the arrival has had its time on stand', () => {
  const whole = towedSchedule(day, UNTOWED);
  expect(towAt(whole, whole.uses[0], at(6, 5)).start).toBe(at(6, 45));
  expect(windowOfTow(day, [arrival, parking, departure], 2)).toEqual({ earliest: at(7, 16), latest: at(13) });
});

test('what cannot be done says why', () => {
  const [turn] = schedule.byFlight.get('XY3/4');
  expect(towToParking(schedule, turn)).toEqual({ refusal: 'its stay is under 3 h 00' });
  expect(towAt(schedule, parking, at(9))).toEqual({ refusal: 'it is towed twice already' });
  expect(placePart(schedule, waitingUse(day, day.day.flights[3]), gate('A1'))).toEqual({
    refusal: 'A1 does not take wide aircraft',
  });
});

test('a long stay put on a stand that suits only one of its ends is towed for the other', () => {
  const flight = { ...day.day.flights[0], arrivalNeeds: ['customs'], departureNeeds: ['pier A'] };
  const scenario = { ...day, day: { ...day.day, flights: [flight] } };
  const labelOn = (id) => placePart(towedSchedule(scenario, {}), waitingUse(scenario, flight), gate(id));
  expect(['B1', 'A1', 'R1'].map(labelOn)).toMatchObject([
    { label: "Pin XY1/2's arrival to B1, and tow it", edits: [{ pins: [{ resource: 'B1' }] }] },
    { label: 'Tow XY1/2 to A1 for its departure', edits: [{ pins: [{ tows: [{ to: 'A1' }] }] }] },
    { refusal: 'R1 does not offer customs, pier A' },
  ]);
});

test('two flights swap stands', () => {
  const [[one], [other]] = ['XY3/4', 'ZZ5/6'].map((id) => schedule.byFlight.get(id));
  const shown = after(swapStands(schedule, one, other));
  expect([outline(shown, 'XY3/4'), outline(shown, 'ZZ5/6')]).toEqual(['B1 09:00-10:00', 'A1 09:00-10:30']);
});

test('a flight without a stand appears where it is pinned', () => {
  const { 'ZZ5/6': _, ...others } = TOWED;
  const move = placePart(towedSchedule(day, others), waitingUse(day, day.day.flights[2]), gate('R2'));
  expect(outline(after(move, others), 'ZZ5/6')).toBe('R2 09:00-10:30');
});

test('after a switch of scope, the old plan shows every stay at its scheduled times', () => {
  const wholeAirport = layOutWithPins({ ...day, rules: withScope(day.rules, 'airport') }, allocate(day, TOWED));
  expect(outline(wholeAirport)).toBe(outline(schedule));
  const late = { assignments: [{ flight: 'XY3/4', task: 'gate', resource: 'A1', start: at(9, 20) }] };
  const pinnedLate = { ...day, pins: [{ flight: 'XY3/4', task: 'gate', start: at(9, 20) }] };
  expect(outline(layOutWithPins(pinnedLate, late), 'XY3/4')).toBe('A1 09:00-10:00');
});

test('freezing keeps a past tow whole and the start of one to come, and forbids a tow in the past', () => {
  expect(pinsBefore(schedule, at(8))).toEqual([{ flight: 'XY1/2', task: 'gate', resource: 'A1' }]);
  expect(towPinsBefore(schedule, at(8))).toEqual([
    { flight: 'XY1/2', tows: [{ start: at(7), to: 'R1' }, { start: at(12) }] },
  ]);
  expect(towPinsBefore(towedSchedule(day, UNTOWED), at(10))).toEqual([{ flight: 'XY1/2', tows: [] }]);
});
