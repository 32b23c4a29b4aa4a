import { expect, test } from 'vitest';
import { changedFlights, inputDifferences } from '../../../src/domain/reports/comparison.ts';
import { smallDay, withoutWaiting } from '../../support/small-day.ts';

const onTime = (id, arrival, gate = 'G1') => [id, arrival, gate, withoutWaiting(arrival)];
const day = smallDay([onTime('same', 0), onTime('later', 1000), onTime('moved', 2000), onTime('gone', 3000)]);

test('each flight that differs is listed once, by its weightiest change', () => {
  const other = smallDay([
    onTime('same', 0),
    ['later', 1000, 'G1', withoutWaiting(1060)],
    ['moved', 2000, 'G2', withoutWaiting(2030)],
    onTime('new', 4000),
  ]);
  expect(changedFlights(day, other).map(({ id, kind, extraDelay }) => [id, kind, extraDelay])).toEqual([
    ['new', 'added', 0],
    ['gone', 'dropped', 0],
    ['moved', 'gate', 30],
    ['later', 'other', 60],
  ]);
});

test('a plan does not differ from itself', () => {
  expect([...changedFlights(day, day), ...inputDifferences(day, day)]).toEqual([]);
});

test('what was changed in a what-if is named', () => {
  const whatIf = smallDay([onTime('same', 0), onTime('later', 1600)], {
    gates: [{ id: 'G1' }],
    closures: [{ resource: 'R', from: 50_400, to: 57_600 }],
    rules: { gateBuffer: 60 },
    pins: [{ flight: 'same', task: 'gate', resource: 'G1' }],
  });
  expect(inputDifferences(day, whatIf)).toEqual([
    'R closed 14:00–16:00',
    'flight later edited or delayed',
    '1 pin changed',
    'other rules',
    'another layout',
  ]);
});
