import { inflateSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { score } from '../../../src/domain/costs/score.ts';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { KIND_OF_TASK } from '../../../src/domain/model/tasks.ts';
import { delayFlight, stepsOf } from '../../../src/domain/model/visit.ts';
import { gatesByFlight } from '../../../src/domain/plan/plan.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { exportPlan } from '../../../src/exchange/export-plan.ts';
import { chartPages, chartRows } from '../../../src/exchange/output/chart-pages.ts';
import { writeTemplate } from '../../../src/exchange/output/template.ts';
import { DATE, importFiles, timetable } from '../../support/importing.ts';

const HOSTILE = [
  '=1+1',
  '+SUM(A1)',
  '-2',
  '@cmd',
  "'=x",
  '<img src=x onerror=alert(1)>',
  '__proto__',
  'constructor',
  '_x0041_',
  "'; DROP TABLE flights",
  'a,"b"',
  'NA',
  '007',
  'Total',
];
const HOUR = 3600;

/** A day whose flights are far enough apart for each to take its earliest times and a gate of its own. */
function plannedDay(flights, { date = DATE, gates = flights.map((_, i) => `G${i}`), name = 'Field' } = {}) {
  const airport = {
    ...defaultAirport(name, 'Europe/Prague'),
    gates: gates.map((id) => ({ id, offers: ['Schengen', 'B'] })),
  };
  const scenario = parseScenario({
    version: 1,
    name,
    airport,
    day: { date, flights: flights.map((flight) => ({ size: 'narrow', ...flight })) },
  });
  const assignments = scenario.day.flights.flatMap((flight, i) =>
    stepsOf(airport, flight).map(({ task, earliest }) => {
      const resource = airport[KIND_OF_TASK[task]][task === 'gate' ? i : 0].id;
      return { flight: flight.id, task, resource, start: earliest };
    }),
  );
  return { scenario, plan: { assignments } };
}

const onTime = { id: 'Late', size: 'narrow', arrival: 9 * HOUR, release: { taxiOut: 10 * HOUR } };
const ofEveryKind = plannedDay([
  { id: 'Yesterday', arrival: -3 * HOUR, last: 'gate' },
  {
    id: 'XY12/13',
    arrival: 8 * HOUR - 380,
    release: { taxiOut: 9 * HOUR },
    needs: ['Schengen', 'B'],
    airline: 'XY',
    arrivalNumber: 'XY12',
    departureNumber: 'XY13',
    registration: 'OK-ABC',
    aircraftType: '320',
    origin: 'FRA',
    destination: 'AMS',
    note: 'Cancelled',
  },
  delayFlight(defaultAirport('', 'UTC'), onTime, 2400),
  {
    id: 'Odd',
    size: 'wide',
    arrival: 12 * HOUR + 7,
    priority: 3,
    durations: { landing: 95, gate: 5000 },
    due: { takeoff: 20 * HOUR },
  },
  { id: 'Towed in', departureNumber: 'xy 7', destination: 'Nice (NCE)', arrival: 15 * HOUR, first: 'gate' },
  { id: 'Parked', arrival: 17 * HOUR, first: 'gate', last: 'gate', durations: { gate: 30 * HOUR } },
]);
const hostile = plannedDay(
  HOSTILE.map((id, i) => ({ id, arrival: i * HOUR })),
  { gates: HOSTILE.toReversed(), name: HOSTILE[0] },
);
const clocksGoBack = plannedDay(
  [2.25, 3.25].map((hours) => ({ id: `At ${hours}`, arrival: hours * HOUR })),
  { date: '2026-10-25' },
);

const byId = (flights) => new Map(flights.map((flight) => [flight.id, flight]));

test.each(
  ['csv', 'xlsx'].flatMap((format) =>
    Object.entries({ ofEveryKind, hostile, clocksGoBack }).map((day) => [format, ...day]),
  ),
)('the %s of the day %s imports again to the same flights and gates', async (format, _, { scenario, plan }) => {
  const { bytes } = await exportPlan({ scenario, plan, format });
  const again = (await importFiles(bytes, { date: scenario.day.date }, { airport: scenario.airport })).scenario;
  expect(byId(again.day.flights)).toEqual(byId(scenario.day.flights));
  expect(gatesByFlight(again.pins)).toEqual(gatesByFlight(plan.assignments));
});

test('a block time that was edited in the sheet wins over the timing details', async () => {
  const { bytes } = await exportPlan({ ...ofEveryKind, format: 'csv' });
  const edited = Buffer.from(bytes)
    .toString()
    .replace(/(Late,.*?,40,.*?,)2026-01-05 10:00/, '$12026-01-05 11:30');
  expect(timetable(await importFiles(edited, {}, { airport: ofEveryKind.scenario.airport }))).toContain(
    'Late 09:06>11:30',
  );
});

test('the workbook has its four sheets, with local times as date cells', async () => {
  const sheets = await readXlsxFile(Buffer.from((await exportPlan({ ...ofEveryKind, format: 'xlsx' })).bytes));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Flights', 'By gate', 'By runway', 'Summary']);
  const [gate, from, , turn] = sheets[1].data[2];
  expect([gate, turn, Math.round(from.getTime() / 1000)]).toEqual([
    'G1',
    'XY12/13',
    Date.parse('2026-01-05T08:00Z') / 1000,
  ]);
  expect(Object.fromEntries(sheets[3].data)).toMatchObject({
    Flights: 6,
    'Worst delay (min)': 40,
    Quality: 'Not proved best',
  });
});

test('a claim to be best is passed on only if the objective is true', async () => {
  const qualityOf = async (claim: number) => {
    const plan = { ...ofEveryKind.plan, status: 'optimal', objective: claim, bound: claim };
    const sheets = await readXlsxFile(Buffer.from((await exportPlan({ ...ofEveryKind, plan, format: 'xlsx' })).bytes));
    return Object.fromEntries(sheets[3].data).Quality;
  };
  const { objective } = score(layOut(ofEveryKind.scenario, ofEveryKind.plan));
  expect([await qualityOf(objective), await qualityOf(objective + 1)]).toEqual(['Proved best', 'Not proved best']);
});

test('no cell can be taken for a formula', async () => {
  const csv = Buffer.from((await exportPlan({ ...hostile, format: 'csv' })).bytes).toString();
  expect(csv).toContain(`"'=1+1"`);
  expect(csv).not.toMatch(/(^|,)"?[=+\-@]/m);
  const { bytes } = await exportPlan({ ...hostile, format: 'xlsx' });
  expect(
    Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .join(),
  ).not.toMatch(/<f[ >]|<img/);
  const [flights] = await readXlsxFile(Buffer.from(bytes));
  expect(flights.data.slice(1).map(([id]) => id)).toEqual(HOSTILE);
});

test.each(['csv', 'xlsx', 'pdf'])('a plan that breaks a rule is not exported as %s', async (format) => {
  const assignments = ofEveryKind.plan.assignments.map((use) =>
    use.task === 'takeoff' ? { ...use, start: use.start - 60 } : use,
  );
  await expect(exportPlan({ ...ofEveryKind, plan: { assignments }, format })).rejects.toThrow(
    /was not exported[\s\S]*too early/,
  );
});

/** The letters that a PDF's fonts hold, from its tables of character codes. */
function lettersIn(pdf: Uint8Array): string {
  const streams = [
    ...Buffer.from(pdf)
      .toString('latin1')
      .matchAll(/stream\n([\s\S]*?)\nendstream/g),
  ];
  const tables = streams
    .map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString())
    .filter((text) => text.includes('beginbfrange'));
  return [...tables.join().matchAll(/<([\da-f]{4})>/g)]
    .map(([, code]) => String.fromCharCode(Number.parseInt(code, 16)))
    .join('');
}

test('the chart prints hostile, Cyrillic and Greek names as text', async () => {
  const { bytes, warnings } = await exportPlan({
    ...hostile,
    scenario: { ...hostile.scenario, name: 'Жλ) Tj /JavaScript' },
    format: 'pdf',
  });
  expect(warnings).toEqual([]);
  for (const letter of 'Жλ<@=_') expect(lettersIn(bytes)).toContain(letter);
});

test('a letter that no font has is spelt out, with a warning', async () => {
  const { bytes, warnings } = await exportPlan({ ...plannedDay([{ id: 'XY\u{13000}', arrival: 0 }]), format: 'pdf' });
  expect(warnings).toEqual([expect.stringContaining('XY\u{13000}')]);
  expect(lettersIn(bytes)).toContain('‹');
});

test('a chart has the stays of its range, on pages of at most six hours', () => {
  const allRows = chartRows(layOut(ofEveryKind.scenario, ofEveryKind.plan));
  const pages = chartPages(allRows, { from: 6 * HOUR, to: 18 * HOUR }, 4);
  expect(
    pages.map(({ from, to, rows }) => [
      from / HOUR,
      to / HOUR,
      rows.flatMap(({ stays }) => stays.map(({ flight }) => flight.id)),
    ]),
  ).toEqual([
    [6, 12, ['XY12/13', 'Late']],
    [6, 12, []],
    [12, 18, []],
    [12, 18, ['Odd', 'Towed in', 'Parked']],
  ]);
  expect(() => chartPages(allRows, { from: HOUR, to: HOUR }, 4)).toThrow('must end after it starts');
});

test('the template imports as it stands', async () => {
  const result = await importFiles(await writeTemplate(DATE));
  expect(timetable(result)).toEqual([
    'XY101 >06:30',
    'XY202/203 08:15>09:05',
    'ZZ7/8 12:40>14:50',
    'XY318/319 23:20>00:25+1',
    'XY110 23:45>',
  ]);
  expect(result.report).toMatchObject({ rejected: [], listedGates: 5, stands: { count: 3 } });
});
