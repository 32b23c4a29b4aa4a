import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/domain/edits/apply-edit.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { changesAsText, changesBetween } from '../../../src/domain/publishing/plan-changes.ts';
import { describeEdition } from '../../../src/domain/publishing/versions.ts';
import { TOWING_PLAN, towingDay } from '../../support/towing-day.ts';

const scenario = parseScenario(towingDay());
const before = layOut(scenario, TOWING_PLAN);
const [long, short] = scenario.day.flights;

test('changes are listed by airline, in whole minutes', () => {
  const edited = applyEdits(scenario, [
    { kind: 'updateFlight', id: 'Long', flight: { ...long, airline: 'ZZ', registration: 'OK-ABC' } },
    { kind: 'cancelFlights', ids: ['Short'] },
    { kind: 'addFlights', flights: [{ ...short, id: 'XY7/8' }] },
  ]);
  const tows = [
    { ...TOWING_PLAN.tows[0], to: 'P2', start: 36_000 },
    { ...TOWING_PLAN.tows[1], start: 50_010 },
  ];
  const assignments = [TOWING_PLAN.assignments[0], { ...TOWING_PLAN.assignments[1], flight: 'XY7/8' }];
  expect(changesAsText('Monday', changesBetween(before, layOut(edited, { assignments, tows })))).toBe(`Monday

No airline
  Short  Cancelled: stand G1; in-block 11:09; off-block 11:39

XY
  XY7/8  Added: stand G1; in-block 11:09; off-block 11:39

ZZ
  Long  stand G1 › P2 › G1 (was G1 › P1 › G1); tows 10:00 and 13:53 (was 09:43 and 13:53); registration OK-ABC (was none)
`);
});

test('a shift of seconds is no change', () => {
  const tows = TOWING_PLAN.tows.map((tow) => ({ ...tow, start: tow.start + 5 }));
  expect(changesBetween(before, layOut(scenario, { ...TOWING_PLAN, tows }))).toEqual([]);
});

test("a printed plan says whether it is a version, in the airport's time", () => {
  const now = {
    scenario: { ...scenario, airport: { ...scenario.airport, timeZone: 'Europe/Prague' } },
    plan: TOWING_PLAN,
  };
  const version = { ...now, number: 3, publishedAt: '2026-01-05T13:05:00.000Z' };
  const untowed = { ...now, plan: { assignments: TOWING_PLAN.assignments } };
  expect([describeEdition(version, now), describeEdition(version, untowed)]).toEqual([
    'Version 3, published 5 Jan 2026 14:05',
    'Draft, changed since version 3',
  ]);
});
