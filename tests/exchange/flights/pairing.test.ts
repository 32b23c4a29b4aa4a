import { expect, test } from 'vitest';
import { importFiles, lines, notesOf, timetable, timetableOf } from '../../support/importing.ts';

test('an arrival pairs with the next departure of its registration, however that is spelt, across two files', async () => {
  const arrivals = 'Flight,STA,Tail\nXY1,08:00,OK-AAA\nXY3,08:10,OK-BBB\nXY5,21:00,OK-AAA';
  const departures = 'Flight,STD,Tail\nXY8,06:00,OK-CCC\nXY2,08:20,okbbb\nZZ4,09:30,OKAAA\nXY6,22:00,OK-DDD';
  const result = await importFiles({ arrivals, departures });
  expect(timetable(result)).toEqual([
    'XY8 >06:00',
    'XY1/ZZ4 08:00>09:30',
    'XY3/2 08:10>08:20',
    'XY5 21:00>',
    'XY6 >22:00',
  ]);
  expect(result.report.turns).toMatchObject({ stated: 0, byRegistration: 2, byAirline: 0 });
});

const SLOTS = lines`
  Airline,Flt No,A/D,Time,Type
  XY,10,A,0800,320
  XY,20,A,0810,320
  XY,30,D,0820,320
  XY,40,D,0900,320
  XY,50,D,0900,E90
  ZZ,60,D,0900,320
  XY,70,D,1300,320`;

test('without registrations, airline and type pair first in, first out, after the shortest turn', async () => {
  expect(await timetableOf(SLOTS)).toEqual([
    'XY10/40 08:00>09:00',
    'XY20/70 08:10>13:00',
    'XY30 >08:20',
    'XY50 >09:00',
    'ZZ60 >09:00',
  ]);
  expect((await timetableOf(SLOTS, { minTurn: 900 })).slice(0, 2)).toEqual([
    'XY10/30 08:00>08:20',
    'XY20/40 08:10>09:00',
  ]);
  expect(await timetableOf(SLOTS, { maxStay: 4 * 3600 })).toContain('XY20 08:10>');
});

test('a return flight with the next number is preferred', async () => {
  expect(await timetableOf(SLOTS.replace('XY,40', 'XY,21'))).toContain('XY20/21 08:10>09:00');
});

test('a long stay is split, and noted, only when the planner sets a threshold', async () => {
  const split = await importFiles('Flight,A/D,Time,Reg\nXY1,A,08:00,OK-A\nXY2,D,18:00,OK-A', { maxStay: 4 * 3600 });
  expect(timetable(split)).toEqual(['XY1 08:00>', 'XY2 >18:00']);
  expect(notesOf(split)).toContain('over 4 h 00, and so towed in or away: 2 movements');
  const turn = 'Flight,STA,STD\nXY1/2,08:00,18:00';
  expect(await timetableOf(turn)).toEqual(['XY1/2 08:00>18:00']);
  expect(await timetableOf(turn, { maxStay: 3600 })).toEqual(['XY1 08:00>', 'XY2 >18:00']);
});

test('a flight lands so as to be in-block on time, and a short turn shortens the gate task', async () => {
  const { scenario } = await importFiles(
    'Flight,STA,STD,Type\nXY1,10:00,10:20,A320\nXY2,12:00,,A320\nXY3,-,15:00,A320',
  );
  expect(scenario.day.flights).toMatchObject([
    { arrival: 36_000 - 80 - 300, release: { taxiOut: 37_200 }, durations: { gate: 1200 } },
    { arrival: 43_200 - 80 - 300, last: 'gate' },
    { arrival: 0, durations: { gate: 54_000 }, first: 'gate' },
  ]);
});

test('half a turn with a flight number but no time is rejected', async () => {
  const { report } = await importFiles('Arr Flight,STA,Dep Flight,STD\nXY1,10:00,XY2,\nXY3,10:00,,RON');
  expect(report).toMatchObject({ rows: { imported: 1 }, rejected: [{ row: 2, cause: 'has no departure time' }] });
});

test.each([
  ['an operating flight', 'Main flight', 'XY1', 'XY1'],
  ['a list of codeshares', 'Codeshares', '', `"['ZZ901', 'AB77']"`],
  ['a codeshare mark', 'Codeshare', 'Y', 'N'],
  ['one registration', 'Reg', 'OK-A', 'OK-A'],
  ['one gate', 'Gate', 'B2', 'B2'],
])('codeshares are merged into the operating flight by %s', async (_, header, marketed, operating) => {
  const result = await importFiles(`Flight,STD,To,${header}\nZZ901,10:00,AAA,${marketed}\nXY1,10:00,AAA,${operating}`);
  expect(timetable(result)).toEqual(['XY1 >10:00']);
  expect(result.report.rows).toMatchObject({ imported: 1, merged: 1 });
});

test('rivals on one route at one time stay apart, with a note, unless the planner merges them', async () => {
  const file = 'Flight,STD,To\nXY1,10:00,AAA\nZZ9,10:00,AAA\nXY 001,10:00,AAA';
  const result = await importFiles(file);
  expect(timetable(result)).toEqual(['XY1 >10:00', 'ZZ9 >10:00']);
  expect(notesOf(result)).toContain('same time and route: row 3');
  expect(await timetableOf(file, { mergeLookalikes: true })).toEqual(['XY1 >10:00']);
});

test('cancelled flights are left out of the pairing and kept as cancelled', async () => {
  const result = await importFiles(
    'Flight,A/D,Time,Status\nXY1,A,08:00,Landed\nXY2,D,09:00,CANCELED\nXY4,D,09:30,On time',
  );
  expect(timetable(result)).toEqual(['XY1/4 08:00>09:30']);
  expect(result.scenario.day.cancelled.map(({ id }) => id)).toEqual(['XY2']);
  expect(result.report).toMatchObject({ rows: { imported: 2, cancelled: 1 }, onDate: { arrivals: 1, departures: 2 } });
});

test("a network's legs need a station, and each end has its own gate", async () => {
  const legs = lines`
    Flight,From,To,STD,STA,Dep Gate,Arr Gate
    XY1,AAA,BBB,08:00,09:00,A1,B1
    XY2,CCC,AAA,08:00,10:00,C1,A2
    XY3,BBB,CCC,14:00,15:00,B2,C2`;
  await expect(importFiles(legs)).rejects.toMatchObject({ setting: 'station' });
  await expect(importFiles(legs, { station: 'ZZZ' })).rejects.toThrow('no row is at ZZZ; they are at');
  const result = await importFiles(legs, { station: 'bbb' });
  expect(timetable(result)).toEqual(['XY1/3 09:00>14:00']);
  expect([result.stands[0].resource, result.tows[0].to]).toEqual(['B1', 'B2']);
  expect(result.report.rows.otherStation).toBe(1);
});

test.each([
  ['Flight,STA,STD', 'XY1,08:00,', 'XY2,,09:00'],
  ['Flight,Time,From,To', 'XY1,08:00,AAA,', 'XY2,09:00,,BBB'],
])('under %s, the cell that a row fills tells its direction', async (...rows) => {
  expect(await timetableOf(rows.join('\n'))).toEqual(['XY1/2 08:00>09:00']);
});

test('a column that may hold the station is pointed out', async () => {
  const file = 'Base,Flight,STA\nHUB,XY1,08:00\nAAA,XY3,09:00';
  expect(notesOf(await importFiles(file, { station: 'HUB' }))).toContain('"Base" has it in some rows only');
});

test('a slip among the flight numbers is pointed out', async () => {
  const rows = ['XY1', 'XY2', 'about 3', 'XY4', 'XY5'].map((flight) => `${flight},10:00`);
  expect(notesOf(await importFiles(`Flight,STA\n${rows.join('\n')}`))).toContain('does not look like one: row 4');
});

test("a list of several airports' movements is seen from the chosen one", async () => {
  const file = lines`
    Airport,Is arrival,IATA,To/From,Time
    HUB,true,XY1,AAA,08:00
    HUB,false,XY2,BBB,09:00
    AAA,false,XY4,CCC,09:00`;
  await expect(importFiles(file)).rejects.toMatchObject({ setting: 'station' });
  expect(await timetableOf(file, { station: 'HUB' })).toEqual(['XY1/2 08:00>09:00']);
});
