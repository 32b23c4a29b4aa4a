import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { wholeDayRange } from '../../../src/domain/contract/exporting.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { scheduledStay } from '../../../src/domain/model/stay.ts';
import { delayFlight } from '../../../src/domain/model/visit.ts';
import { layOut, partsOf } from '../../../src/domain/plan/schedule.ts';
import { exportPlan } from '../../../src/exchange/export-plan.ts';
import { chartRows } from '../../../src/exchange/output/chart-pages.ts';
import { ChartWords } from '../../../src/exchange/output/chart-words.ts';
import { towJobs } from '../../../src/exchange/output/ramp-lists.ts';
import { importFiles, lines, notesOf, staysOf } from '../../support/importing.ts';

const HOUR = 3600;

const imported = await importFiles(
  {
    flights: lines`
      Turn,Arr flight,STA,From,Arrival type,Dep flight,STD,To,Departure type,Reg,Aircraft type,Seats,Flight tags
      PK1,XY1,08:00,JFK,I,XY2,16:00,BRQ,D,OK-AAA,320,180,charter
      PK2,XY3,08:30,LHR,I,XY4,15:00,OSR,D,OK-BBB,320,180,
      PK3,XY5,21:00,BRQ,D,,,,,OK-CCC,320,150,
      PK4,,,,,XY8,06:30,OSR,D,OK-DDD,320,150,
      PK5,ZZ7,12:00,DXB,I,ZZ8,13:00,DXB,I,A6-EEE,77W,350,`,
    stands:
      'Stand,Size,Sector,Capacity,Remote\nI1,narrow,I,1,no\nI2,narrow,I,1,no\nD1,narrow,D,1,no\nApron,narrow,D,3,yes',
  },
  { scope: 'stands', undated: 'same-day' },
);
const { airport, day } = imported.scenario;
const scenario = parseScenario({
  ...imported.scenario,
  // The wide-body has nowhere to go, and the evening's arrival is late.
  airport: { ...airport, gates: airport.gates.slice(0, 4) },
  day: { ...day, flights: day.flights.map((f) => (f.id === 'PK3' ? delayFlight(airport, f, 1200) : f)) },
});
const plan = {
  assignments: Object.entries({ PK1: 'I1', PK2: 'I2', PK3: 'D1', PK4: 'D1' }).map(([flight, resource]) => {
    const { start } = scheduledStay(
      scenario,
      scenario.day.flights.find(({ id }) => id === flight),
    );
    return { flight, task: 'gate', resource, start };
  }),
  tows: [
    { flight: 'PK1', start: 9.25 * HOUR + 20, to: 'Apron' },
    { flight: 'PK2', start: 9.25 * HOUR, to: 'Apron' },
    { flight: 'PK1', start: 15 * HOUR, to: 'D1' },
  ],
};

async function csvOf(list?: string) {
  return Buffer.from((await exportPlan({ scenario, plan, format: 'csv', list })).bytes).toString();
}

async function rowsOf(list: string, columns: string) {
  const { data } = Papa.parse((await csvOf(list)).trim(), { header: true });
  return data.map((row) =>
    columns
      .split(',')
      .map((column) => row[column].replace('2026-01-05 ', ''))
      .join(),
  );
}

test('the tow list is in time order, with a tug for each tow and the departure that it is for', async () => {
  expect(
    await rowsOf('tows', 'Tow,Tow starts,Tow ends,From gate,To gate,Registration,Flight,Towed for,Off-block,Tug'),
  ).toEqual([
    '1,09:15,09:30,I2,Apron,OK-BBB,XY3/4,XY4,15:00,1',
    '2,09:15,09:30,I1,Apron,OK-AAA,XY1/2,parking,,2',
    '3,15:00,15:15,Apron,D1,OK-AAA,XY1/2,XY2,16:00,1',
  ]);
});

test('each part has a row, under the number of the flight that it serves', async () => {
  expect(await rowsOf('parts', 'Gate,From,Until,Flight,Here for,Towed from,Towed to')).toEqual([
    'I1,08:00,09:15,XY1,arrival,,Apron',
    'I2,08:30,09:15,XY3,arrival,,Apron',
    'D1,00:00,06:30,XY8,departure,,',
    'D1,15:15,16:00,XY2,departure,Apron,',
    'D1,21:20,2026-01-06 06:20,XY5,arrival,,',
    'Apron,09:30,15:00,XY4,departure,I2,',
    'Apron,09:30,15:00,XY1/2,parking,I1,D1',
  ]);
});

test('a stands-only day is exported without runways, delays or seconds', async () => {
  expect(await csvOf()).not.toMatch(/runway|lane|Delay \(|\d:\d\d:\d/);
  const sheets = await readXlsxFile(Buffer.from((await exportPlan({ scenario, plan, format: 'xlsx' })).bytes));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Flights', 'By gate', 'Summary', 'Tows', 'Without a stand']);
  expect(Object.fromEntries(sheets[2].data)).toMatchObject({ Tows: 3, 'Flights without a stand': 1 });
  expect(sheets[4].data[1]).toEqual(expect.arrayContaining(['ZZ7/8', 'A6-EEE', 'No stand takes wide aircraft.']));
});

test('a whole-airport day keeps the released columns in their places', async () => {
  const whole = { ...scenario, day: { ...day, flights: [] }, rules: { ...scenario.rules, scope: undefined } };
  const { bytes } = await exportPlan({ scenario: whole, plan: { assignments: [] }, format: 'csv' });
  expect(Buffer.from(bytes).toString()).toContain(
    '\uFEFFTurn,Gate,Gate from,Gate until,Delay (min),Scheduled in-block,Scheduled off-block,Airline,Arrival flight,' +
      'Departure flight,Registration,Aircraft type,Size,Origin,Destination,Landing runway,Planned landing,Taxi-in lane,' +
      'Taxi-out lane,Taxi-out start,Takeoff runway,Planned takeoff,Needs,Day,Timing details,',
  );
});

test.each(['csv', 'xlsx'])('the %s imports again to the same flights, with its tows pinned', async (format) => {
  const { bytes } = await exportPlan({ scenario, plan, format });
  const again = await importFiles(bytes, {}, { airport: scenario.airport, rules: scenario.rules });
  const byId = ({ day: { flights } }) => new Map(flights.map((flight) => [flight.id, flight]));
  expect(byId(again.scenario)).toEqual(byId(scenario));
  expect(again.scenario.airport).toEqual(scenario.airport);
  expect(again.scenario.towPins).toEqual([
    { flight: 'PK4', tows: [] },
    {
      flight: 'PK1',
      tows: [
        { start: 9.25 * HOUR, to: 'Apron' },
        { start: 15 * HOUR, to: 'D1' },
      ],
    },
    { flight: 'PK2', tows: [{ start: 9.25 * HOUR, to: 'Apron' }] },
    { flight: 'PK3', tows: [] },
  ]);
  expect(notesOf(again)).not.toMatch(/were not used|were moved/);
});

test("an exported night is in the next day too, with its times counted from that day's midnight", async () => {
  const base = { airport: scenario.airport, rules: scenario.rules };
  const [next] = (await importFiles(await csvOf(), { until: '2026-01-06' }, base)).laterDays;
  expect(staysOf(next)).toEqual(['PK3 21:20-1 to 06:20']);
});

test('a tow that was retyped wrongly is pointed out', async () => {
  const edited = (await csvOf()).replace('15:00 to D1', '25:99 to D1');
  const again = await importFiles(edited, {}, { airport: scenario.airport, rules: scenario.rules });
  expect(notesOf(again)).toContain('were not used: PK1.');
  expect(again.tows.map(({ flight }) => flight)).toEqual(['PK2']);
});

function wordsFor(name = scenario.name) {
  const schedule = layOut({ ...scenario, name }, plan);
  return { schedule, words: new ChartWords(schedule, chartRows(schedule), towJobs(schedule)) };
}

test("the chart's bars give flight, route, aircraft and the place at the other end of each tow", () => {
  const { schedule, words } = wordsFor();
  const barsOf = (id: string) =>
    partsOf(schedule.byFlight.get(id)).map((part) => words.bar(part).map(([text]) => text));
  expect([...barsOf('PK1'), ...barsOf('PK4')]).toEqual([
    ['XY1', 'JFK 08:00 – 09:15 → Apron (2)', 'OK-AAA  320  tow 2'],
    ['XY1/2', 'I1 → 09:30 – 15:00 → D1', 'OK-AAA  320  tows 2, 3'],
    ['XY2', 'Apron (2) → 15:15 – 16:00 BRQ', 'OK-AAA  320  tow 3'],
    ['XY8', 'parked – 06:30 OSR', 'OK-DDD  320'],
  ]);
  expect(words.time(-2 * HOUR)).toBe('Sun 22:00');
  expect(wholeDayRange(schedule)).toEqual({ from: 6 * HOUR, to: 22 * HOUR });
});

test.each([
  ['Monday 5 January', '', 'Monday 5 January 2026, local time'],
  ['Fog on 5 January', 'Fog on 5 January', 'Local time'],
  ['Fog', 'Fog', 'Monday 5 January 2026, local time'],
])('the chart of "%s" gives its date once', (name, title, date) => {
  expect(wordsFor(name).words.titles()).toEqual({ plan: title, date });
});

test('the tow list and the flights without a stand follow the chart, where its hours have any', async () => {
  const pagesOf = async (range) => {
    const { bytes } = await exportPlan({ scenario, plan, format: 'pdf', range });
    return Buffer.from(bytes)
      .toString('latin1')
      .match(/\/Type \/Page\n/g)?.length;
  };
  expect(await pagesOf({ from: 8 * HOUR, to: 14 * HOUR })).toBe(3);
  expect(await pagesOf({ from: 17 * HOUR, to: 22 * HOUR })).toBe(1);
});
