import { expect, test } from 'vitest';
import { score } from '../../src/domain/costs/score.ts';
import { parseScenario } from '../../src/domain/model/parse-scenario.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';
import { findFaults } from '../../src/domain/rules/index.ts';
import { takeUsualStands } from '../../src/solver/usual-stands.ts';
import { smallDay } from '../support/workspace.ts';

const STARTS = { A: 0, B: 600, C: 10_000 };
const plan = {
  assignments: Object.entries(STARTS).map(([flight, start], i) => ({
    flight,
    task: 'gate',
    resource: '121'[i],
    start,
  })),
};

/** The stands of A, B and C, which begin on 1, 2 and 1. */
function standsGiven(
  usual: string,
  { gates = [{ id: '1' }, { id: '2' }, { id: '3' }], closures = [], pins = [] } = {},
): string {
  const flights = Object.entries(STARTS).map(([id, arrival]) => ({
    id,
    size: 'narrow',
    arrival,
    first: 'gate',
    last: 'gate',
  }));
  const scenario = parseScenario({
    version: 1,
    airport: { ...smallDay().airport, gates },
    day: { date: '2026-01-05', flights, closures },
    pins,
  });
  const result = takeUsualStands(
    scenario,
    plan,
    new Map(flights.map(({ id }, i) => [id, { arrival: usual[i], departure: usual[i] }])),
  );
  const schedule = layOut(scenario, result);
  expect([findFaults(schedule), score(schedule).objective]).toEqual([[], score(layOut(scenario, plan)).objective]);
  return result.assignments.map(({ resource }) => resource).join('');
}

test('flights trade places to have their usual stands', () => {
  expect(standsGiven('213')).toBe('213');
});

test.each([
  ['costs more', { gates: [{ id: '1' }, { id: '2' }, { id: '3', cost: 1 }] }],
  ['is too small', { gates: [{ id: '1' }, { id: '2' }, { id: '3', sizes: ['wide'] }] }],
  ['is closed', { closures: [{ resource: '3', from: 0, to: 60 }] }],
  ['is not the pinned one', { pins: [{ flight: 'A', task: 'gate', resource: '1' }] }],
  [
    'is blocked',
    {
      gates: [{ id: '1' }, { id: '2', blocks: [{ gate: '3' }] }, { id: '3' }],
      pins: [{ flight: 'B', task: 'gate', resource: '2' }],
    },
  ],
])('a usual stand that %s is not taken', (_, changes) => {
  expect(standsGiven('322', changes)).toBe('122');
});
