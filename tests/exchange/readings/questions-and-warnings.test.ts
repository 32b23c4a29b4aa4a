import { expect, test } from 'vitest';
import { describeFlights } from '../../../src/domain/contract/import-summary.ts';
import { mapTables } from '../../../src/exchange/columns/map-tables.ts';
import { importFiles, lines, notesOf, read, timetable, timetableOf } from '../../support/importing.ts';

const rows = (count: number, row: (i: number) => string) => Array.from({ length: count }, (_, i) => row(i)).join('\n');
const warningsOf = ({ report }) => report.notes.flatMap(({ isWarning, text }) => (isWarning ? text : [])).join('\n');

test.each([
  [
    'two columns that are as well named',
    'Flight,STA,SIBT\nXY1,08:00,08:10',
    /"STA" as the arrival time; or "SIBT"/,
    ['XY1 08:00>', 'XY1 08:10>'],
  ],
  [
    'flights with no airports',
    'Flight,Departure,Arrival\nXY1,08:00,10:00',
    /"Departure" and "Arrival".*departures only; or arrivals only/,
    ['XY1 >08:00', 'XY1 10:00>'],
  ],
  [
    'turns that also have a direction',
    'Flight,STA,STD,Type\nXY1,08:00,09:00,Arrival\nZZ2,10:00,11:00,Departure',
    /"Type" not used.*"Type" as the direction/,
    ['XY1 08:00>09:00', 'ZZ2 10:00>11:00', 'XY1 08:00>', 'ZZ2 >11:00'],
  ],
])('%s raise a question that names the columns, and each answer settles it', async (_, file, message, days) => {
  const question = await importFiles(file).catch((error) => error);
  expect(question.message).toMatch(message);
  const answered = question.answers.map(({ choice }) => timetableOf(file, { tables: [choice] }));
  expect((await Promise.all(answered)).flat()).toEqual(days);
});

test.each([
  ['rival columns that agree', 'Flight,STA,SIBT,STD\nXY1,08:00,08:00,09:00'],
  ['local times beside UTC', 'Flight,STA UTC,STA,STD UTC,STD\nXY1,07:00,08:00,08:00,09:00'],
  ['seat counts under Arr and Dep', 'Flight,Arr,Dep,On chocks,Off chocks\nXY1,150,220,08:00,09:00'],
  ['a flag that says it has arrived', 'Flight,Arrival flag,STA,STD\nXY1,1,08:00,09:00'],
])('%s raise none', async (_, file) => {
  expect(await timetableOf(file)).toEqual(['XY1 08:00>09:00']);
});

test.each([
  ['a yes or a no is the direction where nothing else is', 'Flight,Is arrival,Time\nXY1,1,08:00\nXY2,0,09:00'],
  [
    "a leg's start is its departure",
    `Flight,From,To,Start,End\nXY1,AAA,HUB,06:00,08:00\nXY2,HUB,BBB,09:00,11:00\n${rows(2, (i) => `Q${i},HUB,CCC,2${i}:00,23:00`)}`,
  ],
  [
    "a turn's name pairs its movements",
    'Turn,Flight,A/D,Time\n7,XY1,A,08:00\n8,XY5,A,07:00\n7,XY2,D,09:00\n8,XY0,D,10:00',
  ],
])('%s', async (_, file) => {
  expect(await timetableOf(file)).toContain('XY1/2 08:00>09:00');
});

test.each([
  ['whole hours', ['8', '9', '13']],
  ['decimal hours', ['8.5', '9.25', '13.5']],
  ['minutes since midnight', ['480', '540', '615', '690']],
])('%s are not taken for clock times', async (_, times) => {
  await expect(importFiles(`Flight,STA\n${rows(times.length, (i) => `XY${i},${times[i]}`)}`)).rejects.toThrow(
    'not clock times',
  );
});

test.each([
  ['last over 16 hours', rows(4, (i) => `XY${i},1${i}:00,0${i + 6}:00`)],
  ['last under 20 min', rows(4, (i) => `XY${i},1${i}:00,1${i}:10`)],
  ['4 arrivals and 0 departures', rows(4, (i) => `XY${i},1${i}:00,`)],
  ['between midnight and 05:00', rows(4, (i) => `XY${i},0${i}:00,0${i}:45`)],
  ['lost their am and pm', rows(11, (i) => `XY${i},${i + 1}:00,${i + 1}:45`)],
  ['may be in UTC', rows(40, (i) => `XY${i},${i % 2 ? 2 : 15}:${10 + i},${i % 2 ? 3 : 16}:${10 + i}`)],
  ['share their flight number', rows(6, (i) => `XY${i % 2},1${i}:00,1${i}:45`)],
  ['repeat another', rows(6, (i) => `XY${i % 2},1${i % 2}:00,12:45`)],
  ['3 of the 6 rows were rejected', rows(6, (i) => `XY${i},${i % 2 ? 'soon' : '10:00'},1${i + 1}:00`)],
  ['count as cancelled', rows(4, (i) => `XY${i}${i > 0 ? ' CNL' : ''},10:00,1${i + 1}:00`)],
  ['still on the ground: OK-AAA', 'XY1,10:00,12:00,OK-AAA\nXY2,11:00,13:00,OK-AAA'],
])('a day is doubted with "%s", also when the planner mapped it', async (warning, body) => {
  const tables = [{ shape: 'turns', columns: ['flight', 'arrivalTime', 'departureTime', 'registration'] }];
  const file = `Flight,STA,STD,Reg\n${body.replace(/^(XY\d),(1\d:00),$/gm, 'Turn $1,$2,')}`;
  expect(warningsOf(await importFiles(file, { tables }))).toContain(warning);
});

test('an ordinary day gets no warning', async () => {
  expect(warningsOf(await importFiles(`Flight,STA,STD\n${rows(16, (i) => `XY${i},${i + 6}:00,${i + 6}:50`)}`))).toBe(
    '',
  );
});

test.each([
  ['Turnaround (min)', '45', 'how long each aircraft stays'],
  ['Lentoyhtiö', 'XY', 'airlines'],
  ['Terminal/Gate info', 'T1-G2', 'stands'],
  ['Mode', 'Train', 'trains'],
])('an unused "%s" is pointed out', async (header, cell, what) => {
  expect(notesOf(await importFiles(`Flight,STA,${header}\n1,08:00,${cell}`))).toContain(
    `"${header}" was not used, but looks as if it holds ${what}`,
  );
});

test('a column that its shape has no use for is not said to be read', async () => {
  const { tables } = await read('ID,Flight,STA,Origin,Dep gate,Size\nA7,XY1,08:00,AAA,B2,180');
  expect(mapTables(tables)[0].columns).toEqual(['ignore', 'flight', 'arrivalTime', 'origin', 'ignore', 'ignore']);
});

test('a size that the airport does not have is pointed out', async () => {
  expect(warningsOf(await importFiles('Flight,STA,Size\nXY1,08:00,enormous'))).toContain(
    'not used where it says enormous',
  );
});

test.each([
  ['XY1,', 'XY2,', 'paired by airline alone'],
  ['1,320', '2,320', 'paired by type alone'],
  ['1,', '2,', 'paired with neither airline nor type'],
])('%s and %s are said to be %s', async (arrival, departure, way) => {
  const { report } = await importFiles(`Flight,Aircraft type,A/D,Time\n${arrival},A,08:00\n${departure},D,09:00`);
  expect(describeFlights(report)).toContain(way);
});

const VERSIONS = [
  'XY1,08:00,320,,2026-01-04 09:00',
  'XY1,08:40,77W,,2026-01-04 18:00',
  'XY2,10:00,320,Cancelled,2026-01-04 18:00',
  'XY2,10:00,320,,2026-01-04 09:00',
];

test.each([[VERSIONS], [VERSIONS.toReversed()]])(
  'the latest update of a flight wins, wherever its row is',
  async (versions) => {
    const result = await importFiles(`Flight,STA,Type,Status,Last updated\n${versions.join('\n')}`);
    expect(timetable(result)).toEqual(['XY1 08:40>']);
    expect(result.report.rows).toMatchObject({ imported: 1, cancelled: 1, merged: 2 });
    expect(notesOf(result)).toContain('the latest update was taken');
  },
);

test('without a time of update, rows that disagree are pointed out', async () => {
  const result = await importFiles(lines`
    Flight,STA,Type
    XY1,08:00,320
    XY1,08:40,320
    XY2,10:00,320
    XY2,10:00,77W`);
  expect(timetable(result)).toEqual(['XY1 08:00>', 'XY1 (2) 08:40>', 'XY2 10:00>']);
  expect(warningsOf(result)).toContain('each time was kept as a flight: XY1 (rows 2 and 3: time)');
  expect(notesOf(result)).toContain('XY2 (rows 4 and 5: aircraft type)');
});

test.each([
  ['a count of flights', 'Flights', '1.00', '1.00'],
  ['a record that looks like a flight', 'Record', 'AB101', 'AB102'],
])('%s does not take the place of bare flight numbers', async (_, header, first, second) => {
  const file = `${header},Airline flight number,Airline,STA\n${first},11,XY,08:00\n${second},21,XY,09:00`;
  expect(await timetableOf(file)).toEqual(['XY11 08:00>', 'XY21 09:00>']);
});

test("dates under a time's header are the date", async () => {
  expect(await timetableOf('STA,Flight,Time,From\n2026-01-04,XY1,08:00,AAA\n2026-01-05,XY2,09:00,AAA')).toEqual([
    'XY2 09:00>',
  ]);
});
