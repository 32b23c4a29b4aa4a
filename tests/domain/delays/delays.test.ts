import { describe, expect, it } from 'vitest';
import { DEFAULT_DELAYS } from '../../../src/domain/delays/default-delays.ts';
import { stayBandOf } from '../../../src/domain/delays/delays.ts';
import { parseDelays } from '../../../src/domain/delays/delays-file.ts';
import { learnDelays } from '../../../src/domain/delays/learn.ts';
import { matchActuals } from '../../../src/domain/delays/match-actuals.ts';
import { profileOf } from '../../../src/domain/delays/profile.ts';
import { GroupTable, StayTable } from '../../../src/domain/delays/quantiles.ts';
import { lookBack } from '../../../src/domain/delays/replay.ts';
import { describeChance, describeRealConflict } from '../../../src/domain/delays/wording.ts';
import { scheduledStay } from '../../../src/domain/model/stay.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { Random } from '../../../src/solver/random.ts';
import { replayPlan } from '../../fixtures/replay-plan.mjs';
import { FRAGILE_PLAN, handoverDay, inventedHistory } from '../../support/history.ts';
import { solveHere } from '../../support/solve-here.ts';
import { busyStandsDay } from '../../support/stand-days.ts';

describe('learning', () => {
  const delays = learnDelays(inventedHistory());
  const medianOf = (airline, hour) => profileOf(new GroupTable(delays.arrivals).of(airline, hour)).median / 60;

  it('tells airlines and hours apart, and falls back on all flights', () => {
    expect(medianOf('ZZ', 15)).toBeGreaterThan(25);
    for (const median of [medianOf('ZZ', 8), medianOf('XY', 8), medianOf('XY', 15)]) expect(median).toBeLessThan(10);
    expect(medianOf('unheard of', 3)).toBe(medianOf());
  });

  it('does not count a late hour again as a long stay', () => {
    // Only ZZ's late arrivals, 20 to 60 minutes behind, stay for seven hours.
    const history = inventedHistory().map((visit) => {
      const isLong = visit.airline === 'ZZ' && visit.arrival.scheduled >= 12 * 3600;
      const scheduled = visit.arrival.scheduled + 7 * 3600;
      return isLong ? { ...visit, departure: { ...visit.departure, scheduled, actual: scheduled } } : visit;
    });
    const { arrivals, byStay } = learnDelays(history);
    const { median } = profileOf(new StayTable(arrivals, byStay.arrivals).of('ZZ', 15, stayBandOf(0, 7 * 3600)));
    expect(Math.abs(median / 60 - 43)).toBeLessThan(4);
  });

  it('finds the bad days', () => {
    const worst = [...delays.days.keys()]
      .sort((a, b) => delays.days[b].arrival[1] - delays.days[a].arrival[1])
      .slice(0, 4);
    expect(worst.sort((a, b) => a - b)).toEqual([0, 5, 10, 15]);
  });

  it('stays near the default with a handful of flights, and refuses none', () => {
    const few = learnDelays(inventedHistory(1).slice(0, 3));
    expect(few.days).toBe(DEFAULT_DELAYS.days);
    expect(profileOf(few.arrivals[0].quantiles).late).toBeGreaterThan(
      0.9 * profileOf(DEFAULT_DELAYS.arrivals[0].quantiles).late,
    );
    expect(() => learnDelays(inventedHistory(1), { from: '2026-01-01' })).toThrow('No flight on those dates');
  });

  it('writes what it can read back, and refuses falling quantiles by their place', () => {
    const file = JSON.parse(JSON.stringify(delays));
    expect(parseDelays(file)).toEqual(delays);
    expect(parseDelays(DEFAULT_DELAYS)).toEqual(DEFAULT_DELAYS);
    file.turns[0].quantiles.reverse();
    expect(() => parseDelays(file)).toThrow(/turns\[0\]\.quantiles.*must not fall/);
  });
});

describe('looking back', () => {
  it('counts as the independent replay does, tows and missing times included', async () => {
    const busy = busyStandsDay();
    const halves = [{}, { first: 'taxiIn' }, { last: 'taxiOut' }];
    const flights = busy.day.flights.map((flight, index) => ({ ...flight, ...halves[Math.floor(index / 6) % 3] }));
    const scenario = { ...busy, day: { ...busy.day, flights } };
    const plan = await solveHere(scenario, { workLimit: 30 });
    expect(plan.tows.length).toBeGreaterThan(3);
    const random = new Random(1);
    const near = (time) => (random.chance(0.8) ? time + 300 * (random.below(20) - 5) : undefined);
    for (let day = 0; day < 20; day++) {
      const actuals = flights.map((flight) => {
        const { start, end } = scheduledStay(scenario, flight);
        return { flight: flight.id, inBlock: near(start), offBlock: near(end) };
      });
      const { conflicts } = lookBack(layOut(scenario, plan), actuals);
      const minutes = Math.round(conflicts.reduce((sum, { seconds }) => sum + seconds, 0) / 60);
      const byFlight = Object.fromEntries(actuals.map((times) => [times.flight, times]));
      expect({ conflicts: conflicts.length, minutes }).toEqual(replayPlan(scenario, plan, byFlight));
    }
  });

  it('finds a flight by its number on its own day, and words what it would have met', () => {
    const day = handoverDay();
    const visit = (date, flight, scheduled, actual) => ({
      id: 'row',
      departure: { date, flight, scheduled: 60 * scheduled, actual: 60 * actual },
    });
    const actuals = matchActuals(day, [
      visit('2026-01-04', 'ZZ1', 885, 999),
      { ...visit('2026-01-05', 'zz 1', 885, 910), id: 'ZZ1' },
    ]);
    expect(actuals).toEqual([{ flight: 'ZZ1', offBlock: 60 * 910 }]);
    const schedule = layOut(day, FRAGILE_PLAN);
    expect(
      lookBack(schedule, actuals).conflicts.map((conflict) => describeRealConflict(conflict, schedule.clock)),
    ).toEqual(['ZZ1 was on A for another 20 min when XY3 arrived at 14:50']);
  });
});

it.each([
  [0.1, '1 day in 10'],
  [0.31, '1 day in 3'],
  [0.42, '2 days in 5'],
  [0.68, '2 days in 3'],
  [0.99, 'Almost every day'],
])('words a chance of %d', (chance, words) => expect(describeChance(chance)).toBe(words));
