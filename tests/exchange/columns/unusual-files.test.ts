import { expect, test } from 'vitest';
import { importFiles, lines, notesOf, timetable, timetableOf } from '../../support/importing.ts';

test.each([
  ['Datum;Flug-Nr. An;Plan-Ankunft;Flug-Nr. Ab;Plan-Abflug', '5.1.2026;XY11;08:00;XY12;09:00'],
  ['Дата;Рейс;Направление;Время', '5.1.2026;XY11;Прилёт;08:00\n5.1.2026;XY12;Вылет;09:00'],
  ['日付;便名;発着;定刻', '2026年1月5日;XY11;到着;08:00\n2026年1月5日;XY12;出発;09:00'],
  ['Operator;Service No;A/D;Time', 'XY;11;A;0800\nXY;12;D;0900'],
  ['Flight;A/D;Actual time;Timetable time', 'XY11;A;08:20;08:00\nXY12;D;09:20;09:00'],
  ['number;callsign;A/D;time', 'XY11;XYZ4A;A;08:00\nXY12;XYZ9B;D;09:00'],
  ['Flight;STA;STD', 'XY11/12;05/0800;0900/05'],
  ['Flight;STA;STD', 'XY11/12;Mon Jan 05 2026 08:00:00 GMT+0100 (CET);2026-01-05T09:00+01:00[Europe/Prague]'],
])('a turn is read from %s', async (headers, rows) => {
  expect(await timetableOf(`${headers}\n${rows}`)).toEqual(['XY11/12 08:00>09:00']);
});

test('columns under unknown headers are told by their cells, with a note on the time', async () => {
  const result = await importFiles(lines`
    Päivä;Lento;Suunta;Aika;Kone;Tunnus
    2026-01-05;XY11;A;8:00;B77W;OH-AAA
    2026-01-05;XY12;D;10:00;B77W;OH-AAA`);
  expect(timetable(result)).toEqual(['XY11/12 08:00>10:00']);
  expect(result.scenario.day.flights[0]).toMatchObject({ size: 'wide', registration: 'OH-AAA' });
  expect(notesOf(result)).toContain('"Aika" stands in for the scheduled block times');
});

test('two unknown columns of times are asked about', async () => {
  await expect(importFiles('Flight,Aika,Arvio\nXY11,08:00,08:20')).rejects.toMatchObject({ setting: 'columns' });
});

test('legs whose airports have unknown headers are not taken for overnight turns', async () => {
  const legs = 'Flight,Mistä,Minne,STD,STA\nXY11,AAA,HUB,06:00,08:00\nXY12,HUB,BBB,09:00,11:00';
  expect(await timetableOf(legs)).toEqual(['XY11/12 08:00>09:00']);
});

test.each([
  ['Huomautus', 'Peruttu', ''],
  ['ETA', 'Cancelled', '09:10'],
  ['Status code', 'C', 'A'],
  ['Remarks', 'NOOP', 'C'],
  ['Bemerkung', 'annulliert', ''],
])('under %s, "%s" cancels a flight and "%s" does not', async (header, cancelled, flown) => {
  const file = `Flight,STA,${header}\nXY1,08:00,${cancelled}\nXY2,09:00,${flown}\nXY3,10:00,${flown}`;
  expect(await timetableOf(file)).toEqual(['XY2 09:00>', 'XY3 10:00>']);
});

test('a mark beside the flight number cancels it, but an airport called CNX or a usual status C does not', async () => {
  const file = 'Flight,STA,Kautta,Status\nXY1 CNL,08:00,AAA,C\nXY2,09:00,CNX,C';
  expect(await timetableOf(file)).toEqual(['XY2 09:00>']);
});

test('a remark that names the operating flight merges the codeshare', async () => {
  expect(await timetableOf('Flight,STA,Remarks\nZZ1,08:00,Operated by XY 90\nXY90,08:00,')).toEqual(['XY90 08:00>']);
});

test('an aircraft column gives both the type and the registration in brackets', async () => {
  const { scenario } = await importFiles('Flight,STA,Aircraft\nXY1,08:00,B77W (OK-AAA)');
  expect(scenario.day.flights[0]).toMatchObject({ size: 'wide', registration: 'OK-AAA' });
});

test("a day of the month beside a time is the one nearest to the row's date", async () => {
  const file = 'Date,Flight,STA,STD\n2026-01-31,XY1,31/2300,01/0600\n2026-02-28,XY2,28/2300,01/0700';
  const { scenario } = await importFiles(file, { date: '2026-02-01' });
  expect(scenario.day.flights).toMatchObject([{ id: 'XY1', release: { taxiOut: 6 * 3600 } }]);
});

test.each([
  ['a month column', 'Month,Date,Flight,STA\n1,1/5/2026,XY1,08:00'],
  ["a weekday's name", 'Day,Date,Flight,STA\nMon,05/01/2026,XY1,08:00'],
  ['consecutive days', `Date,Flight,STA\n${[3, 4, 5, 6].map((day) => `1/${day}/2026,XY1,08:00`).join('\n')}`],
])('the order of day and month is settled by %s', async (_, file) => {
  expect(await timetableOf(file)).toEqual(['XY1 08:00>']);
});

test.each([
  ['北京', 'b1b1bea9'],
  ['广州', 'b9e3d6dd'],
  ['成都', 'b3c9b6bc'],
  ['北京 上海 广州 Zürich', 'b1b1bea920c9cfbaa320b9e3d6dd205aa8b972696368'],
  ['제주', 'c1a6c1d6'],
  ['김포', 'b1e8c6f7'],
  ['Wrocław', '57726f63b36177'],
])('%s is read from a file with no other letters of its code page', async (city, hex) => {
  const file = Buffer.concat([Buffer.from('Flight,STA,Origin\nXY1,08:00,'), Buffer.from(hex, 'hex')]);
  expect((await importFiles(file)).scenario.day.flights[0].origin).toBe(city);
});

test('several columns of dates under unknown headers are asked about, not passed over', async () => {
  const file = 'Flight,STA,Päivä,Luotu\nXY1,08:00,2026-01-04,2025-12-01\nXY2,09:00,2026-01-05,2025-12-01';
  await expect(importFiles(file)).rejects.toMatchObject({ setting: 'columns' });
  expect(await timetableOf(file.replace('Päivä', 'Traffic date'))).toEqual(['XY2 09:00>']);
});

test("a flagged codeshare finds its flight past a rival airline's at the same time", async () => {
  const file = lines`
    Flight,STD,To,Type,Codeshare indicator,Cancelled flag
    XY1,08:00,AAA,738,N,0
    QQ2,08:00,AAA,320,N,0
    ZZ3,08:00,AAA,738,Y,0
    XY4,09:00,AAA,738,N,1`;
  expect((await timetableOf(file)).sort()).toEqual(['QQ2 >08:00', 'XY1 >08:00']);
});

test('arrivals beside unrelated departures get a note', async () => {
  const result = await importFiles('Time,Flight,From,Time,Flight,To\n08:00,XY1,AAA,09:00,ZZ2,BBB');
  expect(notesOf(result)).toContain('two lists side by side');
});
