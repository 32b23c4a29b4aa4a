import { expect, test } from 'vitest';
import { applyEdits } from '../../../src/domain/edits/apply-edit.ts';
import { removeResources } from '../../../src/domain/edits/layout-edits.ts';
import { Clock } from '../../../src/domain/model/clock.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { describeSchedule, labelClosure } from '../../../src/domain/reports/wording.ts';
import { smallDay } from '../../support/workspace.ts';

const nightly = {
  resources: ['G1'],
  firstDate: '2026-03-23',
  lastDate: '2026-03-29',
  from: '23:00',
  to: '05:00',
  weekdays: [1, 2, 3, 4, 5, 6, 7],
};
const works = { resources: ['G1', 'G2'], firstDate: '2026-03-23', lastDate: '2026-03-25', from: '06:00', to: '18:00' };

function dayWith(closure: object, date: string) {
  const file = smallDay();
  return parseScenario({
    ...file,
    airport: { ...file.airport, timeZone: 'Europe/Prague', closures: [closure] },
    day: { ...file.day, date },
  });
}

const labels = (scenario) => scenario.day.closures.map((closure) => labelClosure(closure, Clock.of(scenario)));

test.each([
  [nightly, '2026-03-22', []],
  [nightly, '2026-03-23', ['G1 from 23:00 to 05:00+1']],
  [nightly, '2026-03-29', ['G1 from 23:00-1 to 05:00', 'G1 from 23:00 to 05:00+1']],
  [nightly, '2026-03-30', ['G1 from 23:00-1 to 05:00']],
  [{ ...nightly, weekdays: [6] }, '2026-03-25', []],
  [works, '2026-03-24', ['G1 from 06:00-1 to 18:00+1', 'G2 from 06:00-1 to 18:00+1']],
  [works, '2026-03-26', []],
])("the airport's closure %# on %s", (closure, date, expected) => {
  const scenario = dayWith(closure, date);
  expect(labels(scenario)).toEqual(expected);
  expect(parseScenario(scenario)).toEqual(scenario);
});

test('a night on which the clocks go forward is an hour shorter', () => {
  expect(dayWith(nightly, '2026-03-29').day.closures[0]).toMatchObject({ from: -3600, to: 4 * 3600 });
});

test('reopening a copy opens that resource for that night alone', () => {
  const scenario = dayWith(nightly, '2026-03-25');
  const reopened = applyEdits(scenario, [{ kind: 'removeClosure', closure: scenario.day.closures[0] }]);
  expect(labels(reopened)).toEqual(['G1 from 23:00 to 05:00+1']);
  expect(describeSchedule(reopened.airport.closures[0])).toBe(
    '23:00 to 05:00, every night from 23 Mar 2026 to 29 Mar 2026, except G1 on 24 Mar',
  );
});

test('the copies follow a new date and a removed gate', () => {
  const scenario = dayWith(works, '2026-03-24');
  expect(labels(applyEdits(scenario, [{ kind: 'setDate', date: '2026-04-01' }]))).toEqual([]);
  const removal = removeResources(scenario.airport, 'gates', ['G1']);
  expect(labels(parseScenario(applyEdits(scenario, [{ kind: 'setLayout', ...removal }])))).toEqual([
    'G2 from 06:00-1 to 18:00+1',
  ]);
});

test.each([
  [{ resources: ['G9'] }, 'airport.closures[0].resources[0]: unknown resource "G9"'],
  [{ lastDate: '2026-03-22' }, 'airport.closures[0]: a closure must end after it starts'],
  [{ to: '24:30' }, 'airport.closures[0].to: must be a local time written HH:MM'],
])('%j is refused', (change, message) => {
  expect(() => dayWith({ ...works, ...change }, '2026-03-24')).toThrow(message);
});
