import { expect, test } from 'vitest';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { describeWait, lateFromTheStart, waitsIn } from '../../../src/domain/reports/waits.ts';

const durations = { landing: 60, taxiIn: 300, gate: 1800, taxiOut: 300, takeoff: 60 };

/** Each row is a flight with one task: id, task, resource, arrival, start. */
function scheduleOf(rows, { airport = {}, closures = [], rules = {}, pins = [] } = {}) {
  const flights = rows.map(([id, task, , arrival]) => ({ id, size: 'S', arrival, first: task, last: task }));
  const scenario = parseScenario({
    version: 1,
    airport: {
      sizes: [{ id: 'S', durations }],
      runways: [{ id: '09' }],
      lanes: [{ id: 'A', capacity: 2 }],
      gates: [{ id: 'G1' }, { id: 'G2', blocks: [{ gate: 'G1' }] }],
      ...airport,
    },
    day: { date: '2026-01-05', flights, closures },
    rules,
    pins,
  });
  return layOut(scenario, {
    assignments: rows.map(([flight, task, resource, , start]) => ({ flight, task, resource, start })),
  });
}

function sentences(schedule, flight = 'ME') {
  return waitsIn(schedule)(flight).map((wait) =>
    [describeWait(wait, schedule), wait.cause.other?.flight.id].filter(Boolean).join(' '),
  );
}

test('a flight that starts when it is ready has waited for nothing', () => {
  expect(sentences(scheduleOf([['ME', 'landing', '09', 0, 0]]))).toEqual([]);
});

test('a wait in a queue names the aircraft that left last', () => {
  const schedule = scheduleOf([
    ['XY10', 'landing', '09', 0, 0],
    ['XY12', 'landing', '09', 0, 60],
    ['ME', 'landing', '09', 0, 120],
  ]);
  expect(sentences(schedule)).toEqual(['Waited 2 min for runway 09 behind XY12']);
});

test('a separation that outlasts the runway use is the cause', () => {
  const separations = [{ lead: 'landing', leadSize: 'S', trail: 'takeoff', trailSize: 'S', seconds: 360 }];
  const rows = [
    ['XY12', 'landing', '09', 0, 0],
    ['ME', 'takeoff', '09', 0, 360],
  ];
  expect(sentences(scheduleOf(rows, { airport: { separations } }))).toEqual([
    'Waited 6 min for runway 09, for separation behind XY12',
  ]);
});

test('the wait for a gate includes its buffer', () => {
  const rows = [
    ['XY12', 'gate', 'G1', 0, 0],
    ['ME', 'gate', 'G1', 1800, 2400],
  ];
  expect(sentences(scheduleOf(rows, { rules: { gateBuffer: 600 } }))).toEqual([
    'Waited 10 min for gate G1 behind XY12',
  ]);
});

test.each([
  ['G2', 'G1'],
  ['G1', 'G2'],
])('an aircraft on %s keeps a flight off its neighbour %s', (theirs, mine) => {
  const rows = [
    ['XY12', 'gate', theirs, 0, 0],
    ['ME', 'gate', mine, 1500, 1800],
  ];
  expect(sentences(scheduleOf(rows))).toEqual([`Waited 5 min for gate ${mine}, blocked from ${theirs} by XY12`]);
});

test('a lane is blamed only when all its places were taken', () => {
  const first = ['XY10', 'taxiIn', 'A', 0, 0];
  const me = ['ME', 'taxiIn', 'A', 120, 300];
  expect(sentences(scheduleOf([first, ['XY12', 'taxiIn', 'A', 60, 60], me]))).toEqual([
    'Waited 3 min for lane A behind XY10',
  ]);
  expect(sentences(scheduleOf([first, me]))).toEqual(['Waited 3 min for lane A, though it was free']);
});

test('a closure is blamed only until it ends', () => {
  const closures = [{ resource: '09', from: 0, to: 600 }];
  expect(sentences(scheduleOf([['ME', 'landing', '09', 0, 720]], { closures }))).toEqual([
    'Waited 10 min for runway 09, closed until 00:10',
    'Waited 2 min for runway 09, though it was free',
  ]);
});

test('a queue after a closure takes the blame only from the reopening', () => {
  const rows = [
    ['XY12', 'landing', '09', 0, 600],
    ['ME', 'landing', '09', 120, 660],
  ];
  expect(sentences(scheduleOf(rows, { closures: [{ resource: '09', from: 0, to: 600 }] }))).toEqual([
    'Waited 8 min for runway 09, closed until 00:10',
    'Waited 1 min for runway 09 behind XY12',
  ]);
});

test('freezing a flight keeps the reason that it waited', () => {
  const rows = [
    ['XY12', 'landing', '09', 0, 0],
    ['ME', 'landing', '09', 0, 60],
  ];
  const pins = [{ flight: 'ME', task: 'landing', start: 60 }];
  expect(sentences(scheduleOf(rows, { pins }))).toEqual(['Waited 1 min for runway 09 behind XY12']);
});

test('a pinned start explains a wait that nothing else does', () => {
  const pins = [{ flight: 'ME', task: 'gate', start: 900 }];
  expect(sentences(scheduleOf([['ME', 'gate', 'G1', 0, 900]], { pins }))).toEqual([
    'Waited 15 min for gate G1, pinned to 00:15',
  ]);
});

test('a delayed flight is late from the start, and its schedule is no wait', () => {
  const { scenario } = scheduleOf([]);
  const flight = { id: 'ME', size: 'S', arrival: 2400, first: 'gate', last: 'taxiOut' };
  const flights = [{ ...flight, due: { gate: 1800 }, release: { taxiOut: 6000 } }];
  const schedule = layOut(
    { ...scenario, day: { ...scenario.day, flights } },
    {
      assignments: [
        { flight: 'ME', task: 'gate', resource: 'G1', start: 2400 },
        { flight: 'ME', task: 'taxiOut', resource: 'A', start: 6000 },
      ],
    },
  );
  expect(lateFromTheStart(schedule.uses)).toBe(2400);
  expect(sentences(schedule)).toEqual([]);
});
