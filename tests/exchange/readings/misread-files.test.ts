import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeFlights } from '../../../src/domain/contract/import-summary.ts';
import { importFiles, notesOf, timetable } from '../../support/importing.ts';

/** Small invented files, each with a trait of a real one that invites a misreading. */
function imported(names: string[], options = {}) {
  const files = names.map((name) => [name, readFileSync(new URL(`../../fixtures/misread/${name}`, import.meta.url))]);
  return importFiles(Object.fromEntries(files), { date: '2026-01-15', ...options });
}

const sizesOf = ({ scenario }) => scenario.day.flights.map(({ id, size }) => `${id} ${size}`);

test('a flag under "Arr Flag" is not the direction', async () => {
  const { report } = await imported(['arr-flag.csv']);
  expect(report).toMatchObject({ station: 'PER', onDate: { arrivals: 0, departures: 6 } });
});

test('a route in one cell makes the rows legs', async () => {
  expect(timetable(await imported(['route-one-cell.csv'], { station: 'YOW' }))).toEqual([
    'ZZ610 >07:30',
    'ZZ720 >09:10',
    'ZZ611/630 15:10>16:20',
    'ZZ721 19:05>',
  ]);
});

test('ETA and ETD beat helper columns, and a yes or a no names no turn', async () => {
  expect(timetable(await imported(['eta-etd-beside-helper-columns.csv']))).toEqual(
    timetable(await imported(['day.csv'])),
  );
});

test('a size may be a wingspan', async () => {
  expect(sizesOf(await imported(['wingspan-size.csv']))).toEqual([
    'ZZ11 wide',
    'ZZ21 narrow',
    'YY31 wide',
    'YY41 narrow',
    'XX51 wide',
  ]);
});

test('airlines and types are found under headers that are only partly understood', async () => {
  const result = await imported(['airline-column-unknown.csv']);
  expect(sizesOf(result)).toEqual(['ZZ11/74 wide', 'YY305/418 narrow', 'XX901/902 regional']);
  expect(describeFlights(result.report)).toContain('3 paired by airline and type');
});

test('trains and buses get no stand', async () => {
  const result = await imported(['trains.csv']);
  expect(timetable(result)).toEqual(['ZZ11/12 06:10>07:00']);
  expect(result.report.rows).toMatchObject({ imported: 2, surface: 3, rejected: 0 });
});

test('arrivals with a flying time are dated by their takeoff, unless the date is said to be the arrival date', async () => {
  const tailAt0020 = (result) =>
    result.scenario.day.flights[timetable(result).findIndex((line) => line.endsWith(' 00:20>'))].registration;
  const result = await imported(['red-eye-date.csv']);
  expect(tailAt0020(result)).toBe('N101ZZ');
  expect(notesOf(result)).toContain('was taken for the day of takeoff');
  const columns = ['airline', 'arrivalDate', 'flight', 'registration', 'origin', 'arrivalTime', 'duration'];
  expect(tailAt0020(await imported(['red-eye-date.csv'], { tables: [{ columns }] }))).toBe('N103ZZ');
});

test('flight numbers on rows of their own go with the rows below, on every sheet', async () => {
  expect(sizesOf(await imported(['number-on-own-row.xlsx']))).toEqual(['ZZ101 narrow', 'YY202 wide', 'XX303 regional']);
});

test.each([
  ['stands-header-eaten.csv', ['1', '2']],
  ['stands-plb-sml.csv', ['Q1', 'Q2', 'Q3']],
])('%s gives six stands, of which %j are remote', async (name, remote) => {
  const { scenario, report } = await imported([name]);
  expect(report.listedGates).toBe(6);
  expect(scenario.airport.gates.filter((gate) => gate.remote).map(({ id }) => id)).toEqual(remote);
});

test('a sheet of gates is read by its name, with the largest of its types as each limit', async () => {
  const { scenario } = await imported(['named-sheet-not-read.xlsx']);
  expect(scenario.airport.gates.slice(1, 3)).toMatchObject([
    { id: '12', sizes: ['C'] },
    { id: '13L', sizes: ['C', 'D', 'E'], offers: ['international'] },
  ]);
});
