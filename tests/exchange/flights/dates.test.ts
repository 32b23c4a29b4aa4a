import { expect, test } from 'vitest';
import { blockTimesOf } from '../../../src/domain/model/block-times.ts';
import { importFiles, lines, notesOf, timetable, timetableOf } from '../../support/importing.ts';

const arrivalsOn = (...dates: string[]) =>
  `Date,Flight,STA\n${dates.map((date, i) => `${date},XY${i + 1},10:00`).join('\n')}`;

test('a date that reads both ways raises a question, even if only one way has flights on the chosen day', async () => {
  const question = {
    setting: 'dateOrder',
    message: expect.stringContaining('row 2: the date "05/01/2026" is ambiguous'),
  };
  await expect(importFiles(arrivalsOn('05/01/2026'))).rejects.toMatchObject(question);
  expect(await timetableOf(arrivalsOn('05/01/2026', '01/05/2026'), { dateOrder: 'month-first' })).toEqual([
    'XY2 10:00>',
  ]);
});

test('another date, the header or another file settles the order', async () => {
  expect(await timetableOf(arrivalsOn('05/01/2026', '01/05/2026', '01/13/2026'))).toEqual(['XY2 10:00>']);
  expect(await timetableOf(arrivalsOn('05/01/2026', '01/05/2026').replace('Date', 'Date (DD/MM/YYYY)'))).toEqual([
    'XY1 10:00>',
  ]);
  expect(await timetableOf({ a: arrivalsOn('05/01/2026'), b: arrivalsOn('13/01/2026') })).toEqual(['XY1 10:00>']);
});

test('a file that mixes both orders raises a question', async () => {
  await expect(importFiles(arrivalsOn('13/01/2026', '01/13/2026', '05/01/2026'))).rejects.toMatchObject({
    setting: 'dateOrder',
  });
});

test('a date without flights says what the file covers', async () => {
  await expect(importFiles(arrivalsOn('2026-02-01', '2026-02-09'))).rejects.toThrow(
    'the rows run from 2026-02-01 to 2026-02-09',
  );
});

test('a turn that crosses either midnight brings its other half along', async () => {
  const result = await importFiles(lines`
    Flight,STA,STD
    XY1,2026-01-04 23:00,2026-01-05 07:00
    XY2,2026-01-05 23:00,2026-01-06 00:10
    XY3,2026-01-04 10:00,2026-01-04 11:00
    XY4,2026-01-05 12:00,2026-01-05 11:00
    XY5,2026-01-04 12:00,2026-01-06 11:00`);
  expect(timetable(result)).toEqual(['XY5 12:00-1>11:00+1', 'XY1 23:00-1>07:00', 'XY2 23:00>00:10+1']);
  expect(result.report).toMatchObject({
    rows: { imported: 3, otherDate: 1, rejected: 1 },
    rejected: [{ row: 5, cause: 'leaves before it arrives' }],
    onDate: { arrivals: 1, departures: 1 },
    broughtAlong: { arrivals: 2, departures: 2 },
  });
});

test("a leg's date is its departure's: a late one lands the next day, a short one flying west does not", async () => {
  const legs = lines`
    Date,Flight,Origin,Dest,STD,STA
    2026-01-04,XY1,AAA,HUB,2300,110
    2026-01-05,XY2,AAA,HUB,2300,110
    2026-01-05,XY3,BBB,HUB,1000,955
    2026-01-05,ZZ4,HUB,CCC,2330,soon`;
  expect(await timetableOf(legs)).toEqual(['XY1 01:10>', 'XY3 09:55>', 'ZZ4 >23:30']);
});

test('24:00 is the next day, which a file of one day keeps', async () => {
  expect(await timetableOf('Date,Flight,STA\n2026-01-04,XY1,24:00\n2026-01-05,XY2,24:00')).toEqual(['XY1 00:00>']);
  expect(await timetableOf('Date,Flight,STA\n2026-01-05,XY2,24:00')).toEqual(['XY2 00:00+1>']);
});

test('a board without dates runs past midnight, unless the planner says otherwise or it is not in time order', async () => {
  const board = 'Flight,From,Time\nXY1,AAA,07:51 pm\nXY2,BBB,11:38 pm\nXY3,CCC,12:10 am\nXY4,DDD,09:47 am';
  expect(await timetableOf(board)).toEqual(['XY1 19:51>', 'XY2 23:38>', 'XY3 00:10+1>', 'XY4 09:47+1>']);
  expect((await timetableOf(board, { undated: 'same-day' }))[0]).toBe('XY3 00:10>');
  expect((await timetableOf(`${board}\nXY5,EEE,05:00 am`))[0]).toBe('XY3 00:10>');
});

test('a date may head its rows or stand in the first alone, but a lone row without one is rejected', async () => {
  expect(await timetableOf('Flight,STA\nSunday 4 January\nXY1,10:00\nMonday 5 January\nXY2,09:00')).toEqual([
    'XY2 09:00>',
  ]);
  expect(await timetableOf(arrivalsOn('2026-01-04', '', '2026-01-05', ''))).toEqual(['XY3 10:00>', 'XY4 10:00>']);
  expect((await importFiles(arrivalsOn('2026-01-05', '2026-01-05', ''))).report.rejected).toMatchObject([
    { row: 4, cause: 'has no date' },
  ]);
});

test.each([
  ['From,To,Days', '26OCT,28MAR,1.3....', '26OCT,28MAR,.234567', '29MAR,24OCT,1234567'],
  ['Period,Frequency', '26OCT25-28MAR26,Mon-Fri', '26OCT25-28MAR26,Sat', '29MAR26-24OCT26,Daily'],
  ['Mon,Tue,Wed,Thu,Fri,Sat,Sun', 'x,,x,,,,', ',x,x,x,x,x,x', 'N,Y,N,N,N,N,N'],
  ['Sun,Mon,Tue,Wed,Thu,Fri,Sat', '0,1,0,0,0,0,0', '1,0,1,1,1,1,1', ',,,,,,✓'],
  ['M,T,W,T,F,S,S', '1,,3,,,,', ',2,,,,,', ',,,,,,7'],
  ['Day', 'Monday', 'Tuesday', 'Sunday'],
])('a season written under %s gives the flights of the chosen date', async (header, ...rows) => {
  expect(
    await timetableOf([`Flight,STA,${header}`, ...rows.map((row, i) => `XY${i + 1},10:00,${row}`)].join('\n')),
  ).toEqual(['XY1 10:00>']);
});

test("times in UTC or with an offset become the airport's local times", async () => {
  const inPrague = { timeZone: 'Europe/Prague' };
  expect(await timetableOf('Flight,STA\nXY1,2026-01-04T23:30Z\nXY2,2026-01-05T10:00-05:00', inPrague)).toEqual([
    'XY1 00:30>',
    'XY2 16:00>',
  ]);
  expect(await timetableOf('Flight,STA (UTC)\nXY1,10:00', inPrague)).toEqual(['XY1 11:00>']);
  expect(await timetableOf('All times UTC\nFlight,STA\nXY1,10:00', inPrague)).toEqual(['XY1 11:00>']);
  expect(await timetableOf('Flight,STA\nXY1,10:00', { ...inPrague, times: 'utc' })).toEqual(['XY1 11:00>']);
});

test.each([
  ['2026-03-29', [1.5, 2.5, 11], 'does not occur'],
  ['2026-10-25', [1.5, 2.5, 13], 'occurs twice'],
])(
  'on the daylight-saving day %s, times count elapsed hours and the doubtful one is noted',
  async (date, hours, note) => {
    const result = await importFiles('Flight,STA\nXY1,01:30\nXY2,02:30\nXY3,12:00', {
      date,
      timeZone: 'Europe/Prague',
    });
    const { airport, day } = result.scenario;
    expect(day.flights.map((flight) => blockTimesOf(airport, flight).inBlock / 3600)).toEqual(hours);
    expect(notesOf(result)).toContain(`row 3: its arrival time ${note}`);
  },
);

test('offsets that change during the day give a zone that changes with them', async () => {
  const file = 'Flight,STA\nXY1,2026-03-29T01:30+01:00\nXY2,2026-03-29T03:30+02:00';
  expect(await timetableOf(file, { date: '2026-03-29' })).toEqual(['XY1 01:30>', 'XY2 03:30>']);
});

test('minutes since midnight are not taken for clock times', async () => {
  const rows = Array.from({ length: 40 }, (_, i) => `XY${i},${300 + i * 25}`);
  await expect(importFiles(`Flight,STA\n${rows.join('\n')}`)).rejects.toThrow('which are not clock times');
});

test('night stops at the top of a plan without dates arrived the day before', async () => {
  const plan = 'Flight,STA,STD\nXY1,22:00,06:00\nXY2,07:00,08:00\nXY3,23:00,00:30';
  expect(await timetableOf(plan)).toEqual(['XY1 22:00-1>06:00', 'XY2 07:00>08:00', 'XY3 23:00>00:30+1']);
});

test.each([
  '05/01/2026 10:00',
  '5-1-26 10:00',
  '10:00 05/01/2026',
  'Mon 05/01 10:00',
  '05 / 01 / 2026 10:00',
  '05012026 1000',
])('the order in %s is asked for too', async (stamp) => {
  await expect(importFiles(`Flight,STA\nXY1,${stamp}`)).rejects.toMatchObject({ setting: 'dateOrder' });
  expect(await timetableOf(`Flight,STA\nXY1,${stamp}`, { dateOrder: 'day-first' })).toEqual(['XY1 10:00>']);
});

test("a mistyped year costs only its row, and a time's own date beats a date column", async () => {
  const result = await importFiles(lines`
    Date,Flight,STA,STD
    2026-01-05,XY1,2016-01-05 10:00,2026-01-05 11:00
    2026-01-05,XY2,2026-01-05 10:00,2026-01-05 11:00
    2026-01-05,XY3,2026-01-08 10:00,2026-01-08 11:00`);
  expect(timetable(result)).toEqual(['XY2 10:00>11:00']);
  expect(result.report.rejected).toMatchObject([{ row: 2, cause: expect.stringContaining('is one mistyped?') }]);
});

test('a date in three columns may be in any spelling of numbers', async () => {
  expect(await timetableOf('Year,Month,Day,Flight,STA\n２０２６,Jan,5.0,XY1,10:00')).toEqual(['XY1 10:00>']);
});
