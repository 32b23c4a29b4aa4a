import { expect, test } from 'vitest';
import { mapTables } from '../../../src/exchange/columns/map-tables.ts';
import { importFiles, notesOf, read, timetableOf } from '../../support/importing.ts';

/** Each column is `header|first cell|field`, with no field for one that must not be used. */
test.each([
  [
    'turns',
    'Flt In|XY1|arrivalFlight; SIBT|10:00|arrivalTime; ETA|10:20|; Flt Out|XY2|departureFlight; SOBT|11:00|departureTime; A/C Type|320|aircraftType; Tail #|OK-A|registration; Bay|A1|stand; Gate|7|',
  ],
  [
    'turns',
    'Flight|XY1/2|flight; Type|D|sector; From|AAA|origin; To|AAA|destination; Arrival|10:00|arrivalTime; Departure|11:00|departureTime; Status|OK|status; Remarks|VIP|',
  ],
  [
    'turns',
    'Flugnummer|XY1|flight; Ankunftszeit|10:00|arrivalTime; Abflugzeit|11:00|departureTime; Datum|5.1.2026|date; Kennzeichen|D-AAAA|registration',
  ],
  ['turns', 'Stand|A1|stand; Flight|XY1|flight; From|10:00|arrivalTime; To|11:00|departureTime'],
  [
    'legs',
    'FL_DATE|1/25/2026 12:00:00 AM|date; OP_UNIQUE_CARRIER|XY|airline; OP_CARRIER_FL_NUM|12|flight; ORIGIN_CITY_NAME|Aville|; ORIGIN|AAA|origin; DEST|BBB|destination; DEP_TIME|1005|; CRS_DEP_TIME|1000|departureTime; WHEELS_ON|1150|; CRS_ARR_TIME|1200|arrivalTime; ARR_DELAY|4|; CANCELLED|0.00|cancelled',
  ],
  [
    'legs',
    'YEAR|2026|year; MONTH|1|month; DAY|5|day; DAY_OF_WEEK|1|; ORIGIN_AIRPORT|AAA|origin; DESTINATION_AIRPORT|BBB|destination; SCHEDULED_DEPARTURE|0005|departureTime; SCHEDULED_TIME|205|; SCHEDULED_ARRIVAL|0430|arrivalTime',
  ],
  [
    'legs',
    'dep_iata|AAA|origin; arr_iata|BBB|destination; dep_time_utc|09:00|; dep_time|10:00|departureTime; arr_time|12:00|arrivalTime; dep_gate|A1|departureStand; arr_gate|B1|arrivalStand',
  ],
  [
    'movements',
    'prefixICAO|XYZ|; prefixIATA|XY|airline; A/D|A|direction; Sched|10:00|time; Actual landing time|10:02|; Orig/Dest|AAA|otherAirport; Aircraft|OK-ABC|registration; Seats|180|seats',
  ],
  [
    'arrivals',
    'Time|10:00|time; Flight|XY1|flight; From|Aville (AAA)|origin; Aircraft|Boeing 737-800|aircraftType; Betriebstag|05 Jan 2026|date',
  ],
  ['gates', 'Stand|A1|stand; Max size|E|size; Pier|A|offers; Remote|no|remote; Capacity|1|capacity'],
])('%s are recognised in %s', async (shape, description) => {
  const columns = description.split('; ').map((column) => column.split('|'));
  const { tables } = await read([0, 1].map((row) => columns.map((column) => column[row]).join('\t')).join('\n'));
  const [mapped] = mapTables(tables);
  expect(mapped.columns).toEqual(columns.map(([, , field]) => field || 'ignore'));
  expect(mapped.shape).toBe(shape);
});

test('unknown headers raise a question, which a mapping settles', async () => {
  const file = 'Kone,Tulo,Lähtö\nXY1,10:00,11:00';
  await expect(importFiles(file)).rejects.toMatchObject({
    setting: 'columns',
    message: expect.stringContaining('"Tulo"'),
  });
  expect(await timetableOf(file, { tables: [{ columns: ['flight', 'arrivalTime', 'departureTime'] }] })).toEqual([
    'XY1 10:00>11:00',
  ]);
});

test('cells pasted without a header keep their first row', async () => {
  const columns = ['flight', 'arrivalTime'] as const;
  expect(await timetableOf('XY1\t10:00\nXY2\t11:00', { tables: [{ columns }] })).toEqual(['XY1 10:00>', 'XY2 11:00>']);
});

test("a list that does not say which way it goes raises a question, unless its file's name says", async () => {
  const file = 'Flight,Time\nXY1,10:00';
  await expect(importFiles(file)).rejects.toMatchObject({ setting: 'shape' });
  expect(await timetableOf({ 'monday_departures.csv': file })).toEqual(['XY1 >10:00']);
});

test('estimated times in place of scheduled ones, and times left unused, are noted', async () => {
  const notes = notesOf(await importFiles('Flight,ETA,Leaves\nXY1,10:00,11:00'));
  expect(notes).toContain('"ETA" stands in for the scheduled block times');
  expect(notes).toContain('"Leaves" was not used, but looks as if it holds more times');
});
