import { expect, test } from 'vitest';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { showing, wholeDay } from '../../../src/renderer/timeline/camera.ts';
import { colouringOf } from '../../../src/renderer/timeline/colours.ts';
import { grabOf, proposeDrop } from '../../../src/renderer/timeline/drop.ts';
import { groupsOf } from '../../../src/renderer/timeline/groups.ts';
import { drawPicture } from '../../../src/renderer/timeline/picture.ts';
import { longStayDay, towedSchedule } from '../../support/long-stay.ts';
import { at, quietMorning } from '../../support/morning.ts';

/** Each stay is a flight's id, gate and start. It lasts 35 minutes, and the gate then rests for 10. */
function scheduleOf(...stays) {
  const flights = stays.map(([id]) => ({ id, size: 'narrow', arrival: 0, first: 'gate', last: 'gate' }));
  return layOut(parseScenario({ ...quietMorning(), day: { date: '2026-01-05', flights } }), {
    assignments: stays.map(([flight, resource, start]) => ({ flight, task: 'gate', resource, start })),
  });
}

const draw = (schedule, more = {}) =>
  drawPicture({ schedule, faults: [], selected: [], collapsed: [], colourBy: 'delay', ...more });
const rowFor = (picture, id) => picture.rows.find(({ resource }) => resource?.id === id);

test('aircraft on a resource with a capacity are stacked, and a place is used again once its buffer is over', () => {
  const { bars } = rowFor(
    draw(scheduleOf(['F1', 'Remote', 0], ['F2', 'Remote', 2400], ['F3', 'Remote', 2700])),
    'Remote',
  );
  expect(bars[1].top).toBeGreaterThanOrEqual(bars[0].top + bars[0].height);
  expect(bars[2].top).toBe(bars[0].top);
});

test('two aircraft on one gate both stay in sight, and the row keeps its height', () => {
  const picture = draw(scheduleOf(['F1', 'A1', 0], ['F2', 'A1', 0]));
  const { bars, height } = rowFor(picture, 'A1');
  expect(bars[1].top).toBeGreaterThan(bars[0].top);
  expect(height).toBe(rowFor(picture, 'A2').height);
});

test('only what has moved or gone leaves a ghost, and only what has moved is highlighted', () => {
  const before = scheduleOf(['F1', 'A1', 0], ['F2', 'A2', 0], ['F3', 'A4', 0]);
  const { rows } = draw(scheduleOf(['F1', 'A1', 0], ['F2', 'A3', 0]), { compared: before, earlier: before });
  expect(rows.flatMap(({ ghosts }) => ghosts.map(({ use }) => use.resource.id))).toEqual(['A2', 'A4']);
  expect(rows.flatMap(({ bars }) => bars.map(({ isMoved }) => isMoved))).toEqual([false, true]);
});

test('many gates are grouped by pier or by hundred, with remote stands last', () => {
  const numbered = (prefix) => Array.from({ length: 6 }, (_, index) => ({ id: `${prefix}${index + 10}` }));
  const gates = [{ id: 'R1', cost: 1 }, ...numbered('A'), ...numbered('B'), ...numbered('2'), { id: 'Cargo' }];
  expect(groupsOf({ airport: { runways: [], lanes: [], gates }, rules: {} }).map(({ name }) => name)).toEqual([
    'Gates A',
    'Gates B',
    'Gates 200s',
    'Gates',
    'Remote',
  ]);
});

test('a flight with no airline is coloured by the designator in its number', () => {
  const { scenario } = scheduleOf(...['U2345', 'DLH400', 'DLH7', 'Ferry'].map((id) => [id, 'A1', 0]));
  expect(colouringOf(scenario, 'airline').legend.map(({ label }) => label)).toEqual(['DLH', 'U2', 'Other']);
});

test.each([
  ['a slip while changing rows pins the row alone', 'A2', 400, { resource: 'A2' }],
  ['a long diagonal pins both', 'A2', 1250, { resource: 'A2', start: 1800 }],
  ['a move along the row pins the snapped start alone', 'A1', 400, { start: 900 }],
  ['a move to before the flight can be there stops at its earliest', 'A1', -2000, { start: 0 }],
  ['a tremor pins nothing', 'A1', 60, undefined],
  ['a runway refuses a turn', '09/27', 0, undefined],
])('%s', (_, row, seconds, expected) => {
  const schedule = scheduleOf(['F1', 'A1', 600]);
  const aim = { row: rowFor(draw(schedule), row), seconds, secondsPerPixel: 20 };
  const { move } = proposeDrop(schedule, grabOf(schedule, schedule.uses[0], 900, []), aim);
  expect(move?.edits).toEqual(expected && [{ kind: 'pin', pins: [{ flight: 'F1', task: 'gate', ...expected }] }]);
});

test('a stay from the night before is shown at its end, and the whole day leaves its night out', () => {
  const camera = { from: at(14), to: at(20), scrollTop: 0, width: 1000, height: 500 };
  const { from, to } = showing(camera, { from: -at(200), to: at(7) }, { top: 0, height: 20 });
  expect([from, to]).toEqual([at(2), at(8)]);

  const day = longStayDay();
  day.day.flights[0].arrival = -at(200);
  expect(wholeDay(towedSchedule(day, { 'XY1/2': ['A1'] })).from).toBeGreaterThan(-at(1));
});
