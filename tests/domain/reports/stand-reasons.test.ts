import { expect, test } from 'vitest';
import { changedFlights, describeFlightChange } from '../../../src/domain/reports/comparison.ts';
import { tugUse } from '../../../src/domain/reports/day-series.ts';
import { describeChange } from '../../../src/domain/reports/describe-change.ts';
import { figuresOf } from '../../../src/domain/reports/figures.ts';
import { headlinesFor } from '../../../src/domain/reports/headlines.ts';
import { effectOf } from '../../../src/domain/reports/rule-effects.ts';
import { whyNoStandIn, whyThisStand, whyTowed } from '../../../src/domain/reports/stand-reasons.ts';
import { longStayDay, TOWED, towedSchedule } from '../../support/long-stay.ts';
import { at } from '../../support/morning.ts';

const said = (reasons) => reasons.map(({ text, flights = [] }) => [text, ...flights].join(' '));
const BUSSED = { ...TOWED, 'XY1/2': ['A1'], 'XY3/4': ['R1'] };

function dayWith(index, changes) {
  const day = longStayDay();
  Object.assign(day.day.flights[index], changes);
  return day;
}

test('a tow is explained by the flights that it makes room for', () => {
  const schedule = towedSchedule();
  expect(said(whyTowed(schedule, schedule.uses[0].flight))).toEqual(['It frees A1 for XY3/4']);
});

test('a tow is explained by what its two halves need', () => {
  const day = dayWith(0, { arrivalNeeds: ['customs'], departureNeeds: ['pier A'] });
  const schedule = towedSchedule(day, { 'XY1/2': ['B1', [at(7), 'A1']] });
  expect(said(whyTowed(schedule, day.day.flights[0]))).toEqual([
    'It cannot stay on B1 throughout, which does not offer pier A.',
    'It cannot stay on A1 throughout, which does not offer customs.',
  ]);
});

test('a bussed flight is told what it pays and who has the gates', () => {
  const schedule = towedSchedule(longStayDay(), BUSSED);
  expect(said(whyThisStand(schedule, schedule.byFlight.get('XY3/4')[0]))).toEqual([
    'Passengers are bussed: it pays 50 min.',
    'A1 and B1 would cost less, but are taken. In the way: XY1/2 ZZ5/6',
  ]);
});

test('a free and cheaper stand is owned up to, with the gate change that outweighs it', () => {
  const day = dayWith(1, { arrivalPassengers: 6, departurePassengers: 6 });
  const schedule = towedSchedule(day, { 'XY3/4': ['R1'] });
  const reasonWith = (before) => whyThisStand(schedule, schedule.uses[0], before).at(-1).text;
  expect(reasonWith()).toBe('A1 is free and would save 2 min.');
  expect(reasonWith({ first: 'R1', last: 'R1', isTowed: false })).toBe(
    'A1 is free and would save 2 min, but a gate change costs 5 min.',
  );
});

test.each([
  [{}, 'No stand takes wide aircraft.'],
  [{ size: 'narrow', needs: ['cargo'] }, 'No stand for narrow aircraft offers cargo.'],
  [{ size: 'narrow', needs: ['pier A'] }, 'Only A1 suits it, and is taken during its stay. XY1/2'],
  [
    { size: 'narrow', arrivalNeeds: ['customs'], departureNeeds: ['pier A'] },
    'No one stand suits both its arrival and its departure, and its stay is under 3 h 00.',
  ],
])('a flight with %j has no stand because: %s', (changes, reason) => {
  const day = dayWith(3, changes);
  expect(said([whyNoStandIn(towedSchedule(day, BUSSED))(day.day.flights[3])])).toEqual([reason]);
});

test('a rule counts the flights that it touches, and what they pay', () => {
  const rule = { flights: { airline: ['XY'] }, for: ['arrival'], unless: ['pier A'], cost: 600, costPerPassenger: 1 };
  expect(effectOf(rule, towedSchedule(longStayDay(), BUSSED))).toEqual({
    touched: ['XY1/2', 'XY3/4'],
    caught: ['XY3/4'],
    cost: 750,
  });
  expect(effectOf({ for: ['parking'], forbidden: true }, towedSchedule())).toMatchObject({ touched: ['XY1/2'] });
});

test('the figures, the tugs and the price of a change know tows', () => {
  const [bussed, towed] = [towedSchedule(longStayDay(), BUSSED), towedSchedule()];
  expect(headlinesFor(towed.scenario).map(({ label, of, write }) => `${label} ${write(of(figuresOf(towed)))}`)).toEqual(
    ['Passengers by pier 75%', 'Tows 2', 'Without a stand 1', 'Remote uses 0'],
  );
  expect(tugUse(towed)).toEqual({ times: [at(7), at(7, 15), at(12), at(12, 15)], values: { inUse: [1, 0, 1, 0] } });
  expect(describeChange(bussed, towed)).toBe(
    'It cost 2 tows, and saved 1 remote use and 50 min under the stand rules. 2 flights moved, 2 to another gate.',
  );
});

test.each([
  [['A1', [at(7), 'R2'], [at(12), 'A1']], 'Gate A1 › R1 › A1 → A1 › R2 › A1'],
  [['A1', [at(7), 'R1'], [at(11), 'A1']], 'Tow 12:00 → 11:00'],
])('Compare reads a change to %j as "%s"', (stands, sentence) => {
  const [from, to] = [towedSchedule(), towedSchedule(longStayDay(), { ...TOWED, 'XY1/2': stands })];
  expect(changedFlights(from, to).map((change) => describeFlightChange(change, from, to))).toEqual([sentence]);
});
