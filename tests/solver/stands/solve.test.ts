import { describe, expect, it } from 'vitest';
import { gatesByFlight } from '../../../src/domain/plan/plan.ts';
import { solveHere } from '../../support/solve-here.ts';
import { busyStandsDay, standsDay, stay } from '../../support/stand-days.ts';
import { solveAlone } from './solve-alone.ts';

const BUSSED = { arrivalPassengers: 200, departurePassengers: 200 };
const REMOTE = { id: 'Remote', capacity: 5 };

describe('a stands-only day', () => {
  it('tows off as early, and back as late, as the rules allow', async () => {
    const day = standsDay([{ id: 'A' }, REMOTE], [stay('Long', 0, 600, BUSSED), stay('Short', 280, 320, BUSSED)]);
    expect(await solveHere(day)).toMatchObject({
      objective: 1200,
      bound: 1200,
      tows: [
        { flight: 'Long', start: 30 * 60, to: 'Remote' },
        { flight: 'Long', start: (600 - 45) * 60, to: 'A' },
      ],
    });
  });

  it('finds a tow between like gates at the one moment when it makes room', async () => {
    const flights = [stay('Long', 0, 600, BUSSED), stay('Early', 0, 307, BUSSED), stay('Late', 292, 600, BUSSED)];
    const gates = [{ id: 'A' }, { id: 'B' }, REMOTE];
    const towPins = ['Early', 'Late'].map((flight) => ({ flight, tows: [] }));
    const plan = await solveHere(standsDay(gates, flights, {}, { towPins }));
    expect(plan).toMatchObject({ objective: 600, bound: 600, tows: [{ flight: 'Long', start: 292 * 60 }] });
  });

  it('does not let a pinned tow return to its own gate in a pool', async () => {
    const towPins = [
      { flight: 'Long', tows: [{}] },
      { flight: 'Other', tows: [] },
    ];
    const day = standsDay([{ id: 'A' }, { id: 'B' }], [stay('Long', 0, 300), stay('Other', 0, 300)], {}, { towPins });
    expect((await solveAlone({ scenario: day })).impossibility?.flights.sort()).toEqual(['Long', 'Other']);
  });

  it('names the few flights that make a busy day impossible', async () => {
    const day = busyStandsDay();
    const pins = ['P1', 'P2'].map((flight) => ({ flight, task: 'gate' as const, resource: 'B1' }));
    const { flights } = standsDay([{ id: 'B1' }], [stay('P1', 500, 560), stay('P2', 550, 600)]).day;
    const { conflict } = await solveHere({
      ...day,
      day: { ...day.day, flights: [...day.day.flights, ...flights] },
      pins,
    });
    expect(conflict).toMatchObject({ flights: ['P1', 'P2'], pins });
  });

  it('proves a busy day, and repeats itself under a work limit', async () => {
    const [plan, again] = [
      await solveHere(busyStandsDay(), { seed: 3 }),
      await solveHere(busyStandsDay(), { seed: 3 }),
    ];
    expect(plan.objective).toBeGreaterThan(0);
    expect(plan.bound).toBe(plan.objective);
    expect(again).toEqual(plan);
  });

  it('keeps a best plan whole, and moves few others after a drag, even where changes cost nothing', async () => {
    const scenario = busyStandsDay();
    const { assignments, tows } = await solveHere(scenario);
    const baseline = { assignments, tows };
    expect(await solveHere(scenario, { baseline, workLimit: 100 })).toMatchObject(baseline);

    const before = gatesByFlight(assignments);
    const pins = [{ flight: 'XY7', task: 'gate', resource: before.get('XY7') === 'B1' ? 'B2' : 'B1' }];
    const after = gatesByFlight((await solveHere({ ...scenario, pins }, { baseline, workLimit: 100 })).assignments);
    expect([...after].filter(([flight, gate]) => before.get(flight) !== gate).length).toBeLessThanOrEqual(6);
  });
});
