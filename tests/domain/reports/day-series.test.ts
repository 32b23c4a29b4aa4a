import { expect, test } from 'vitest';
import { delayByCause, gateUse, runwayMovements } from '../../../src/domain/reports/day-series.ts';
import { figuresOf } from '../../../src/domain/reports/figures.ts';
import { smallDay, withoutWaiting } from '../../support/small-day.ts';

const totals = ({ values }) =>
  Object.fromEntries(
    Object.entries(values)
      .map(([name, amounts]) => [name, amounts.reduce((a, b) => a + b, 0)])
      .filter(([, total]) => total > 0),
  );

test('movements are counted in the quarter hour in which they start, also before midnight', () => {
  const day = smallDay([
    ['A', -100, 'G1', withoutWaiting(-100)],
    ['B', 500, 'G2', withoutWaiting(500)],
  ]);
  expect(runwayMovements(day)).toEqual({
    times: [-900, 0, 900, 1800],
    values: { landing: [1, 1, 0, 0], takeoff: [0, 1, 1, 0] },
  });
});

test('a day with no flights has no series', () => {
  expect([runwayMovements, gateUse, delayByCause].map((series) => series(smallDay([])).times)).toEqual([[], [], []]);
});

test('a gate that is closed, blocked or both is unavailable once, and remote stands count apart', () => {
  const day = smallDay(
    [
      ['A', 0, 'G1', withoutWaiting(0)],
      ['B', 100, 'Far', withoutWaiting(100)],
    ],
    {
      gates: [{ id: 'G1', blocks: [{ gate: 'G2' }] }, { id: 'G2' }, { id: 'Far', cost: 60, capacity: 5 }],
      closures: [{ resource: 'G2', from: 250, to: 500 }],
    },
  );
  expect(gateUse(day)).toEqual({
    times: [200, 300, 400, 500],
    values: { inUse: [1, 0, 0, 0], remote: [0, 1, 0, 0], available: [1, 1, 1, 2] },
  });
});

test('delay is put down to what the flight waited for, and adds up to the total', () => {
  const day = smallDay(
    [
      ['A', 0, 'G1', withoutWaiting(0)],
      ['B', 0, 'G2', [100, 200, 350, 450, 550]],
    ],
    {
      closures: [{ resource: 'G2', from: 0, to: 350 }],
    },
  );
  expect(totals(delayByCause(day))).toEqual({ runways: 100, closure: 50 });
  expect(figuresOf(day).totalDelay).toBe(150);
});

test('a wait that slack in the schedule absorbs is no cause of a later, longer delay', () => {
  const day = smallDay([['A', 0, 'G1', [50, 150, 250, 1000, 1300]]], {
    flight: { release: { taxiOut: 1000 } },
    closures: [{ resource: 'R', from: 1000, to: 1300 }],
  });
  expect(totals(delayByCause(day))).toEqual({ closure: 200 });
});

test('a flight that comes late is its own cause', () => {
  const day = smallDay([['A', 600, 'G1', withoutWaiting(600)]], { flight: { due: { takeoff: 500 } } });
  expect(totals(delayByCause(day))).toEqual({ inbound: 600 });
});
