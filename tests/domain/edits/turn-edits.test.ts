import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/domain/edits/apply-edit.ts';
import { stayOf } from '../../../src/domain/edits/flight-edits.ts';
import { canRelink, canSplit, relink, splitTurn } from '../../../src/domain/edits/turn-edits.ts';
import { knownDelay } from '../../../src/domain/model/block-times.ts';
import { Clock } from '../../../src/domain/model/clock.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { delayFlight } from '../../../src/domain/model/visit.ts';
import { longStayDay } from '../../support/long-stay.ts';

const day = longStayDay();
const [long, short, other, wide] = day.day.flights;
Object.assign(long, { registration: 'OK-AAA', origin: 'LHR', destination: 'FRA', needs: ['pier A'], note: 'VIP' });
Object.assign(short, { registration: 'OK-BBB', destination: 'AMS', departurePassengers: 90, needs: ['pier B'] });

const made = (scenario, { edits }) => parseScenario(applyEdits(scenario, edits));
const named = ({ day }, id) => day.flights.find((flight) => flight.id === id);
const outline = (scenario) =>
  scenario.day.flights.map((flight) => {
    const times = Object.values(stayOf(scenario.airport, flight)).map((time) => Clock.of(scenario).format(time));
    return [flight.id, flight.first, ...times, flight.last].filter(Boolean).join(' ');
  });

test('an arrival takes another departure, and the two halves left over turn into each other', () => {
  const relinked = made(day, relink(day, long, short));
  expect(outline(relinked).slice(0, 2)).toEqual(['XY1/4 06:00 10:00', 'XY3/2 09:00 14:00']);
  expect(named(relinked, 'XY1/4')).toMatchObject({
    registration: 'OK-AAA',
    origin: 'LHR',
    destination: 'AMS',
    departurePassengers: 90,
    arrivalNeeds: ['pier A'],
    departureNeeds: ['pier B'],
  });
  expect(named(relinked, 'XY3/2')).toMatchObject({ registration: 'OK-BBB', destination: 'FRA' });
});

test('halves that cannot make a turn stand alone, so that no movement is lost', () => {
  expect(outline(made(day, relink(day, other, wide))).slice(2)).toEqual([
    'ZZ5/10 09:00 12:30',
    'ZZ9 11:00 11:45 gate',
    'ZZ6 gate 09:45 10:30',
  ]);
  expect(canRelink(day.airport, wide, other)).toBe(false);
});

test('a split turn joins again to what it was', () => {
  const split = made(day, splitTurn(day, long));
  expect([outline(split)[0], outline(split).at(-1)]).toEqual(['XY1 06:00 06:45 gate', 'XY2 gate 13:15 14:00']);
  expect(named(split, 'XY1').departurePassengers).toBeUndefined();
  expect(canSplit(day.airport, named(split, 'XY1'))).toBe(false);

  const move = relink(split, named(split, 'XY1'), named(split, 'XY2'));
  expect(move.label).toBe('Join XY1 and XY2');
  expect(made(split, move).day.flights).toEqual([
    { ...long, arrivalNumber: 'XY1', departureNumber: 'XY2' },
    ...day.day.flights.slice(1),
  ]);
});

test('the arrival keeps its stand pin and its delay, and loses the pins of its old departure', () => {
  const late = delayFlight(day.airport, long, 600);
  const pinned = {
    ...day,
    day: { ...day.day, flights: [late, short] },
    pins: [
      { flight: long.id, task: 'gate', resource: 'A1' },
      { flight: long.id, task: 'takeoff', start: 60_000 },
    ],
    towPins: [{ flight: long.id, tows: [{}] }],
  };
  const relinked = made(pinned, relink(pinned, late, short));
  expect([relinked.pins, relinked.towPins]).toEqual([[{ flight: 'XY1/4', task: 'gate', resource: 'A1' }], undefined]);
  expect(relinked.day.flights.map((flight) => knownDelay(day.airport, flight))).toEqual([600, 0]);
});

test("a file's own key stays the id, and a stay with no runway tasks gains none", () => {
  const record = { id: 'PK062', size: 'narrow', arrival: 0, first: 'gate', last: 'gate', durations: { gate: 7200 } };
  const flight = { ...record, arrivalNumber: 'MU5', departureNumber: 'MU6' };
  const scenario = { ...day, day: { ...day.day, flights: [flight] } };
  const split = made(scenario, splitTurn(scenario, flight));
  expect(outline(split)).toEqual(['PK062 gate 00:00 00:45 gate', 'PK062 (2) gate 01:15 02:00 gate']);
  expect(made(split, relink(split, ...split.day.flights)).day.flights).toEqual([flight]);
});
