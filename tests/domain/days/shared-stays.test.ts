import { expect, test } from 'vitest';
import { horizonOf } from '../../../src/domain/days/horizon.ts';
import { sharedStays } from '../../../src/domain/days/shared-stays.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { week } from '../../support/week.ts';

const HOUR = 3600;
const [file] = week(1);

function day(date: string, ...stays: [id: string, from: number, to: number, details?: object][]) {
  const flights = stays.map(([id, from, to, details]) => ({
    id,
    size: 'narrow',
    first: 'gate',
    arrival: Math.round(from * HOUR),
    release: { taxiOut: Math.round(to * HOUR) },
    ...details,
  }));
  return parseScenario({ ...file, airport: { ...file.airport, timeZone: 'Europe/Prague' }, day: { date, flights } });
}

test('a stay is shared by its id or its numbers, but a daily flight is not, however long it stays', () => {
  const numbers = { arrivalNumber: 'XY1', departureNumber: 'XY2' };
  const monday = day('2026-01-05', ['Late', 22, 30], ['Daily', 10, 11], ['Long', 10, 40], ['Row 7', 23, 31, numbers]);
  const tuesday = day('2026-01-06', ['Late', -1.5, 6], ['Daily', 10, 11], ['Long', 10, 40], ['Row 1', -1, 7, numbers]);
  expect(sharedStays(monday, tuesday)).toEqual({
    shift: -24 * HOUR,
    ids: new Map([
      ['Late', 'Late'],
      ['Row 7', 'Row 1'],
    ]),
  });
});

test('a day on which the clocks go back is 25 hours long', () => {
  expect(sharedStays(day('2026-10-25'), day('2026-10-26')).shift).toBe(-25 * HOUR);
});

test('a stand that is left just before midnight rests into the next day', () => {
  const monday = day('2026-01-05', ['Night', 22, 30], ['Last', 23, 23.95]);
  const assignments = [
    { flight: 'Night', task: 'gate', resource: 'G1', start: 22 * HOUR },
    { flight: 'Last', task: 'gate', resource: 'G2', start: 23 * HOUR },
  ];
  const kept = [{ scenario: monday, plan: { assignments }, planIsCurrent: true }];
  expect(horizonOf(day('2026-01-06', ['Night', -2, 6]), { kept, foreseen: [] })?.scenario).toMatchObject({
    day: { closures: [{ resource: 'G2', to: 420 }] },
    pins: [{ flight: 'Night', resource: 'G1' }],
    towPins: [{ flight: 'Night', tows: [] }],
  });
});
