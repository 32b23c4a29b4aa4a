import { expect, it } from 'vitest';
import { PLAN_COSTS, STAND_COSTS } from '../../../src/domain/costs/index.ts';
import { score } from '../../../src/domain/costs/score.ts';
import { plansAlike } from '../../../src/domain/edits/plans-alike.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { fixtureDay, readFixture } from '../../support/solve-here.ts';
import { layOutStays } from '../../support/stays.ts';

const passengers = { arrivalPassengers: 100, departurePassengers: 30, airline: 'XY' };
const whole = (gate) => ['A', 0, 7200, gate, [], passengers];
const parked = (first, middle, last) => [
  'A',
  0,
  7200,
  first,
  [
    [1800, middle],
    [4200, last],
  ],
  passengers,
];
const paid = (name, stay, more, baseline) => score(layOutStays([stay], more), baseline).costs[name];

it('every cost has a name of its own and a sentence', () => {
  const all = [...STAND_COSTS, ...PLAN_COSTS];
  expect(new Set(all.map(({ name }) => name)).size).toBe(all.length);
  expect(all.filter(({ sentence }) => !/^[A-Z].*\.$/.test(sentence))).toEqual([]);
});

it("a gate's cost is paid once by each part that is not parking", () => {
  const airport = {
    gates: [
      { id: 'G', cost: 7 },
      { id: 'R', cost: 100 },
    ],
  };
  expect(paid('Gate costs', whole('G'), { airport })).toBe(7);
  expect(paid('Gate costs', parked('G', 'R', 'G'), { airport })).toBe(14);
});

it.each([
  [{ on: ['R'], costPerPassenger: 10 }, whole('R'), 1300],
  [{ on: ['R'], costPerPassenger: 10 }, parked('G', 'R', 'H'), 0],
  [{ on: ['R'], costPerPassenger: 10 }, parked('G', 'H', 'R'), 300],
  [{ flights: { airline: ['XY'] }, unless: ['customs'], cost: 600 }, whole('H'), 1200],
  [{ flights: { airline: ['XY'] }, unless: ['customs'], cost: 600 }, whole('G'), 0],
  [{ flights: { airline: ['XY'], size: ['XL'] }, cost: 600 }, whole('H'), 0],
  [{ for: ['parking'], on: ['pier'], cost: 50 }, parked('G', 'H', 'G'), 50],
])('the stand rule %j is paid by each role that it applies to', (rule, stay, amount) => {
  expect(paid('Stand rules', stay, { airport: { standRules: [rule] } })).toBe(amount);
});

it('each tow is paid for', () => {
  expect([whole('G'), parked('G', 'R', 'H')].map((stay) => paid('Tows', stay))).toEqual([0, 1000]);
});

it.each([
  [whole('H'), [], 1],
  [whole('H'), ['R', 'G'], 2],
  [parked('G', 'R', 'G'), [], 0],
  [parked('G', 'R', 'H'), [], 1],
  [parked('G', 'R', 'H'), ['H'], 0],
])('the last stand is a further gate change if either plan tows: %#', (stay, oldTows, changes) => {
  const baseline = {
    assignments: [{ flight: 'A', task: 'gate', resource: 'G', start: 0 }],
    tows: oldTows.map((to, start) => ({ flight: 'A', start, to })),
  };
  expect(paid('Gate changes', stay, { rules: { changeCost: 10 } }, baseline)).toBe(10 * changes);
});

it('a flight without a stand is paid for', () => {
  expect(paid('Without a stand', whole(undefined), { rules: { unplacedCost: 9000 } })).toBe(9000);
});

it("taxiing pays for what passes the airport's shortest, and a long route makes the flight late", () => {
  const { costs } = score(layOut(fixtureDay('stands/worked-example'), readFixture('stands/worked-example.plan')));
  expect(costs).toMatchObject({ Taxiing: 120, Delay: 120, Tows: 1200 });
});

it("a flight's description outdates its plan only where a stand rule reads it", () => {
  const dayOf = (details, airline = 'XY') =>
    layOutStays([['A', 0, 600, 'G', [], details]], {
      airport: { standRules: [{ flights: { airline: [airline] }, on: ['R'], cost: 1 }] },
    }).scenario;
  expect(plansAlike(dayOf({ airline: 'AA' }), dayOf({ airline: 'BB', registration: 'N1' }))).toBe(true);
  expect(plansAlike(dayOf({ airline: 'AA' }), dayOf({ airline: 'XY' }))).toBe(false);
  expect(plansAlike(dayOf({ airline: 'AA' }), dayOf({ airline: 'AA' }, 'AA'))).toBe(false);
});
