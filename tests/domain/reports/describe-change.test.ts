import { expect, test } from 'vitest';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { describeChange } from '../../../src/domain/reports/describe-change.ts';
import { quietMorning } from '../../support/morning.ts';

const flights = ['F1', 'F2'].map((id) => ({ id, size: 'narrow', arrival: 0, first: 'gate', last: 'gate' }));
const scenario = parseScenario({ ...quietMorning(), day: { date: '2026-01-05', flights } });

const withSecondAt = (resource, start) =>
  layOut(scenario, {
    assignments: [
      { flight: 'F1', task: 'gate', resource: 'A1', start: 0 },
      { flight: 'F2', task: 'gate', resource, start },
    ],
  });

test.each([
  [['A2', 0], ['A2', 0], 'It cost no delay. No flight moved.'],
  [['A2', 0], ['A2', 720], 'It cost 12 min of delay. 1 flight moved, none to another gate.'],
  [['A2', 600], ['A3', 0], 'The new plan saves 10 min of delay. 1 flight moved, 1 to another gate.'],
  [['A2', 600], ['Remote', 0], 'It cost 1 remote use, and saved 10 min of delay. 1 flight moved, 1 to another gate.'],
])('going from %j to %j reads "%s"', (before, after, sentence) => {
  expect(describeChange(withSecondAt(...before), withSecondAt(...after))).toBe(sentence);
});
