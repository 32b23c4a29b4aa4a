import { expect, test } from 'vitest';
import {
  copiesOf,
  flightsInBank,
  moveStayEnd,
  newFlight,
  offBlockAfter,
  overtakenPins,
  stayOf,
  VISIT_KINDS,
  visitKindOf,
  withSize,
  withTasks,
} from '../../../src/domain/edits/flight-edits.ts';
import { knownDelay } from '../../../src/domain/model/block-times.ts';
import { Clock } from '../../../src/domain/model/clock.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { delayFlight } from '../../../src/domain/model/visit.ts';

const airport = defaultAirport('Example', 'UTC');
const at = (hours) => hours * 3600;
const stay = { inBlock: at(8), offBlock: at(9) };
const flight = (id, times, details = {}) => newFlight(airport, { id, size: 'narrow', ...details }, times);
const turn = flight('XY1', stay);
const dayOf = (flights, cancelled = []) =>
  parseScenario({ version: 1, airport, day: { date: '2026-01-05', flights, cancelled } });

test('moving one end of a turn leaves the other, unless it passes it', () => {
  expect(stayOf(airport, moveStayEnd(airport, turn, 'inBlock', at(8.5)))).toEqual({
    inBlock: at(8.5),
    offBlock: at(9),
  });
  expect(stayOf(airport, moveStayEnd(airport, turn, 'inBlock', at(11)))).toEqual({ inBlock: at(11), offBlock: at(12) });
});

test("a departure's tow follows its off-block, and can be moved alone", () => {
  const departure = flight('XY2', { offBlock: at(7) });
  expect(stayOf(airport, moveStayEnd(airport, departure, 'offBlock', at(9)))).toEqual({
    inBlock: at(9) - 2100,
    offBlock: at(9),
  });
  expect(stayOf(airport, moveStayEnd(airport, departure, 'inBlock', at(5)))).toEqual({
    inBlock: at(5),
    offBlock: at(7),
  });
});

test('a new schedule keeps a known delay', () => {
  const moved = moveStayEnd(airport, delayFlight(airport, turn, 1200), 'offBlock', at(10));
  expect(stayOf(airport, moved)).toEqual({ inBlock: at(8), offBlock: at(10) });
  expect(knownDelay(airport, moved)).toBe(1200);
});

test.each(VISIT_KINDS)('a turn made "$name" keeps its stay, and can be made a turn again', (kind) => {
  const changed = withTasks(airport, turn, kind);
  expect(visitKindOf(changed)).toBe(kind);
  expect(stayOf(airport, changed)).toEqual(stay);
  expect(withTasks(airport, changed, VISIT_KINDS[0])).toEqual(turn);
});

test('a larger aircraft keeps the published schedule, and the smaller one brings the first flight back', () => {
  const wide = withSize(airport, turn, 'wide');
  expect(stayOf(airport, wide)).toEqual(stay);
  expect(wide.durations).toEqual({ gate: 3600 });
  expect(withSize(airport, wide, 'narrow')).toEqual(turn);
});

test('a flight that has only an arrival keeps it when its size changes', () => {
  expect(withSize(airport, { id: 'A1', size: 'narrow', arrival: 60 }, 'wide')).toEqual({
    id: 'A1',
    size: 'wide',
    arrival: 60,
  });
});

test('at an airport of stands alone, a typed flight is just its stay', () => {
  expect(newFlight({ ...airport, runways: [], lanes: [] }, { id: 'XY1', size: 'narrow' }, stay)).toEqual({
    id: 'XY1',
    size: 'narrow',
    arrival: at(8),
    first: 'gate',
    last: 'gate',
    durations: { gate: 3600 },
  });
});

test('an off-block before the in-block is the next morning, also over a clock change, but not nearly a day later', () => {
  const clock = new Clock('2026-03-28', 'Europe/Prague');
  expect(offBlockAfter(clock, at(23), at(6))).toBe(at(29));
  expect(offBlockAfter(clock, at(9), at(8.5))).toBeUndefined();
  expect(offBlockAfter(clock, at(9), at(9))).toBeUndefined();
});

test('copies get names that no flight has, cancelled or not', () => {
  const copy = { ...turn, id: 'XY1 (2)' };
  const scenario = dayOf([turn, copy], [{ ...turn, id: 'XY1 (3)' }]);
  expect(copiesOf(scenario, [turn, copy]).map(({ id }) => id)).toEqual(['XY1 (4)', 'XY1 (5)']);
});

test('a bank goes by scheduled times, both ends included, and can be narrowed', () => {
  const scenario = dayOf([
    delayFlight(airport, turn, at(5)),
    flight('departs', { offBlock: at(9) }, { airline: 'ZZ' }),
    flight('later', { inBlock: at(9) + 60 }, { airline: 'ZZ' }),
  ]);
  const ids = (narrowing) => flightsInBank(scenario, { from: at(8), to: at(9), ...narrowing }).map(({ id }) => id);
  expect(ids({})).toEqual(['XY1', 'departs']);
  expect(ids({ airline: 'ZZ' })).toEqual(['departs']);
  expect(ids({ size: 'wide' })).toEqual([]);
  expect(ids({ need: 'Schengen' })).toEqual([]);
});

test('a pinned start moves only once the flight can no longer make it', () => {
  const pins = [{ flight: 'XY1', task: 'gate', start: at(8.5) }];
  const after = (delay) => overtakenPins({ ...dayOf([delayFlight(airport, turn, delay)]), pins }, ['XY1']);
  expect(after(1800)).toEqual([]);
  expect(after(at(1))).toEqual([{ flight: 'XY1', task: 'gate', start: at(9) }]);
});
