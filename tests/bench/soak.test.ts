import { expect, test } from 'vitest';
import { soakDay } from '../../bench/soak/days.ts';
import { disagreements } from '../../bench/soak/disagreements.ts';
import { fixtureDay, readFixture } from '../support/solve-here.ts';

const scenario = fixtureDay('stands/worked-example');
const valid = { ...readFixture('stands/worked-example.plan'), status: 'feasible', bound: 0 };
const against = (plan) =>
  disagreements({ scenario }, [
    { method: 'one', plan: valid },
    { method: 'other', plan },
  ]);

test('the soak catches an invalid plan, a bound above a plan and a false proof of impossibility', () => {
  expect(against({ status: 'unknown', bound: 1440, assignments: [] })).toEqual([]);
  expect(against({ status: 'unknown', bound: 1441, assignments: [] })).toEqual([
    "other's bound 1441 is above one's plan, 1440",
  ]);
  expect(against({ status: 'infeasible', assignments: [] })).toEqual(['other says impossible, but one has a plan']);
  expect(against({ ...valid, tows: [] })).toEqual([expect.stringContaining("other's plan is invalid")]);
});

test('its days have 5 to 16 flights, and the same seed gives the same day', () => {
  const counts = Array.from({ length: 90 }, (_, seed) => soakDay(seed).scenario.day.flights.length);
  expect([Math.min(...counts), Math.max(...counts)]).toEqual([5, 16]);
  expect(soakDay(7)).toEqual(soakDay(7));
});
