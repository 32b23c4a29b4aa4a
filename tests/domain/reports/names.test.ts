import { expect, test } from 'vitest';
import { Clock } from '../../../src/domain/model/clock.ts';
import { blockDelay, figuresOf, flightDelay } from '../../../src/domain/reports/figures.ts';
import { flightLabel, nameHasDate, partLabel, shorterLabels } from '../../../src/domain/reports/names.ts';
import { repeatedNumbers } from '../../../src/domain/reports/repeated-numbers.ts';
import { longStayDay } from '../../support/long-stay.ts';
import { at } from '../../support/morning.ts';
import { smallDay } from '../../support/small-day.ts';

test.each([
  [{ id: 'PK062', arrivalNumber: 'MU5101', departureNumber: 'MU5102' }, 'MU5101/5102'],
  [{ id: 'PK063', arrivalNumber: 'MU51', departureNumber: 'FM9' }, 'MU51/FM9'],
  [{ id: 'XY12 (2)', arrivalNumber: 'XY12' }, 'XY12 (2)'],
  [{ id: 'Ferry' }, 'Ferry'],
])('%j is shown as %s', (flight, label) => {
  expect(flightLabel(flight)).toBe(label);
});

test("a copy's suffix is no part of its departure number", () => {
  expect(partLabel({ flight: { id: 'XY12/787-2' }, position: 'last' })).toBe('XY787');
});

test('a long wait for the runway after a punctual off-block is not on time', () => {
  expect(figuresOf(smallDay([['XY1', 0, 'G1', [0, 100, 200, 300, 4000]]])).onTimeShare).toBe(0);
});

test('parts and small bars go by whole numbers', () => {
  const flight = { id: 'U2345/346' };
  expect(['first', 'middle', 'last'].map((position) => partLabel({ flight, position }))).toEqual([
    'U2345',
    'U2345/346',
    'U2346',
  ]);
  expect(shorterLabels({ flight, position: 'whole' })).toEqual(['U2345/346', 'U2345', '345', 'U2']);
});

test.each([
  ['SAN 2008-04-06', true],
  ['SAN, 6 April 2008, stands only', true],
  ['Sun 6 Apr 2008', true],
  ['SAN, 16 April 2008', false],
  ['Sunday', false],
])('whether "%s" says 6 April 2008: %s', (name, expected) => {
  expect(nameHasDate(name, '2008-04-06')).toBe(expected);
});

test('a flight that waits only for the runway after a punctual off-block is on time', () => {
  const delays = (starts) => {
    const { scenario, uses } = smallDay([['F', 0, 'G1', starts]]);
    return [blockDelay(scenario.airport, uses), flightDelay(uses)];
  };
  expect(delays([0, 100, 200, 300, 520])).toEqual([0, 120]);
  expect(delays([0, 100, 200, 420, 520])).toEqual([120, 120]);
  expect(delays([0, 100, 260, 360, 460])).toEqual([60, 60]);
});

test('a number given twice on one date is reported, however it is written, and on two dates is not', () => {
  const day = longStayDay();
  const [first, second, third] = day.day.flights;
  Object.assign(second, { arrivalNumber: 'xy 001', departureNumber: 'XY4' });
  Object.assign(third, { arrivalNumber: 'XY1', arrival: third.arrival - at(24) });
  expect(repeatedNumbers(day)).toEqual([
    { flights: [first.id, second.id], at: at(6), message: 'XY1 arrives twice, at 06:00 and 09:00' },
  ]);
});

test('an end before its start is on the next day, also when the clocks change that night', () => {
  expect(new Clock('2026-01-05', 'Europe/Prague').endAfter(at(23), at(5))).toBe(at(29));
  expect(new Clock('2026-03-28', 'Europe/Prague').endAfter(at(23), at(5))).toBe(at(28));
  expect(new Clock('2026-01-05', 'Europe/Prague').endAfter(at(5), at(23))).toBe(at(23));
});
