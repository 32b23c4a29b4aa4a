import { expect, test } from 'vitest';
import { readActualVisits } from '../../src/exchange/actual-times.ts';
import { mapTables } from '../../src/exchange/columns/map-tables.ts';
import { lines, read } from '../support/importing.ts';

async function visitsIn(file: string, options = {}) {
  return readActualVisits(mapTables((await read(file)).tables), options).visits;
}

/** Minutes late, for the arrival and the departure of each visit. */
async function latenessIn(file: string, options = {}) {
  return (await visitsIn(file, options)).map(({ arrival, departure }) =>
    [arrival, departure].map((half) => (half?.actual === undefined ? undefined : (half.actual - half.scheduled) / 60)),
  );
}

const LEGS = lines`
  Date,Carrier,FlightNum,TailNum,Origin,Dest,DepTime,CRSDepTime,ArrTime,CRSArrTime,Cancelled
  2026-01-05,XY,1,N101XY,AAA,HUB,2230,2150,20,2340,0
  2026-01-06,XY,2,N101XY,HUB,BBB,655,700,800,805,0
  2026-01-06,ZZ,3,N303ZZ,CCC,HUB,NA,900,NA,1000,1
  2026-01-20,ZZ,5,N505ZZ,CCC,HUB,2300,2300,NA,100,0`;

test('every visit on all the dates has its scheduled and actual times, each from its own midnight', async () => {
  expect(await visitsIn(LEGS)).toEqual([
    {
      id: 'XY1/2',
      airline: 'XY',
      registration: 'N101XY',
      arrival: { date: '2026-01-05', flight: 'XY1', scheduled: 85_200, actual: 87_600 },
      departure: { date: '2026-01-06', flight: 'XY2', scheduled: 25_200, actual: 24_900 },
    },
    {
      id: 'ZZ5',
      airline: 'ZZ',
      registration: 'N505ZZ',
      arrival: { date: '2026-01-21', flight: 'ZZ5', scheduled: 3600 },
    },
  ]);
  expect(await visitsIn(LEGS, { date: '2026-01-06' })).toHaveLength(1);
});

test.each([
  ['actual block times', 'Flight,STA,ATA,ETA,STD,ATD\nXY1/2,00:05,23:55,00:30,01:00,01:20', [-10, 20]],
  ['minutes of delay', 'Flight,STA,STD,Arrival Delay (Minutes),Dep delay\nXY1/2,10:00,11:00,-3,12', [-3, 12]],
  ['one column for both ways', 'Flight,A/D,Scheduled,Actual\nXY1,A,10:00,10:07\nXY2,D,11:00,11:30', [7, 30]],
  ['UTC beside local time', 'Flight,STA,STD,ATA (UTC),ATD (UTC)\nXY1/2,10:00,11:00,09:05,', [5, undefined]],
  ['times at the runway', 'Flight,STA,STD,Actual takeoff time\nXY1/2,10:00,11:00,11:18', [undefined, 10]],
])('lateness is read from %s', async (_, file, lateness) => {
  expect(await latenessIn(file, { date: '2026-01-05', timeZone: 'Europe/Prague' })).toEqual([lateness]);
});

test.each([
  ['Flight,STA,STD\nXY1/2,10:00,11:00', 'day.csv: has no actual times'],
  ['Flight,STA,ETA\nXY1,10:00,10:20', 'day.csv: has no actual times'],
  ['Flight,STA,ATA\nXY1,10:00,', 'day.csv: no flight has an actual time'],
])('%j is refused', async (file, message) => {
  await expect(visitsIn(file)).rejects.toThrow(message);
});
