import { expect, test } from 'vitest';
import { defaultAirport, TOWING_BY_CODE } from '../../../src/domain/model/presets.ts';
import { refusal } from '../../../src/domain/rules/permissions.ts';
import { importFiles, notesOf } from '../../support/importing.ts';

const TYPES = ['CRJ2', 'A320', 'B763', 'A333', 'B77W', 'A388'];
const FLIGHTS = `Flight,STA,STD,Type\n${TYPES.map((type, i) => `XY${i},1${i}:00,1${i}:45,${type}`).join('\n')}`;

/** The types that each listed stand takes. */
async function typesTaken(list: string) {
  const { scenario, report } = await importFiles({ 'day.csv': FLIGHTS, 'stands.csv': list });
  const { airport, day } = scenario;
  expect(report.rejected).toEqual([]);
  return airport.gates
    .slice(0, report.listedGates)
    .map((gate) =>
      day.flights.flatMap((flight) => (refusal(airport, gate, flight, 'gate') ? [] : flight.aircraftType)).join(' '),
    );
}

test.each([
  ['Code letter', ['C', 'D', 'E'], ['A320', 'B763', 'B77W']],
  ['ICAO', ['Code B', 'A-C', 'code F'], ['CRJ2', 'A320', 'A388']],
  ['ADG', ['III', 'IV', 'V'], ['A320', 'B763', 'B77W']],
  ['Max wingspan (m)', ['36', '61', '"64,8"'], ['A320', 'A333', 'B77W']],
  ['Wingspan', ['3.58E+01', '６１', 'heavy'], ['A320', 'A333', 'B77W']],
  ['Wingspan limit ft', ['118', '171', '262'], ['A320', 'B763', 'A388']],
  ['max_size', ['S', 'M', 'L'], ['CRJ2', 'A320', 'A388']],
  ['Size', ['Medium', 'Heavy', 'Super'], ['A320', 'B77W', 'A388']],
  ['Largest aircraft', ['B737', 'A330-300', '"B777, A350"'], ['A320', 'A333', 'B77W']],
  ['Wide-body capable,A380', ['N,N', 'Y,N', 'Y,Y'], ['B763', 'B77W', 'A388']],
])('under "%s", %j take up to %j', async (header, cells, largest) => {
  const list = `Stand,${header}\n${cells.map((cell, i) => `A${i + 1},${cell}`).join('\n')}`;
  expect(await typesTaken(list)).toEqual(largest.map((type) => TYPES.slice(0, TYPES.indexOf(type) + 1).join(' ')));
});

test('a list that names every type keeps a named type off the stands that omit it', async () => {
  const list = 'Stand,Aircraft types\n1,A320|B763|B77W\n2,A320|B77W';
  expect(await typesTaken(list)).toEqual(['CRJ2 A320 B763 A333 B77W', 'CRJ2 A320 A333 B77W']);
  const { airport } = (await importFiles(list)).scenario;
  const relisted = await importFiles(list.replace('2,A320', '2,B763|A320'), {}, { airport });
  expect(relisted.scenario.airport.standRules).toEqual([]);
});

test("code letters become the new airport's sizes, each with its towing times and wake", async () => {
  const { airport } = (await importFiles('Stand,Code\n1,C\n2,E')).scenario;
  expect(airport.sizes.map(({ id, towing }) => [id, towing])).toEqual([
    ['C', TOWING_BY_CODE.C],
    ['D', TOWING_BY_CODE.D],
    ['E', TOWING_BY_CODE.E],
    ['F', TOWING_BY_CODE.E],
  ]);
  expect(airport.separations).toContainEqual({
    lead: 'landing',
    leadSize: 'E',
    trail: 'landing',
    trailSize: 'C',
    seconds: 120,
  });
});

test("an airport's own classes are kept, and matched to the flights'", async () => {
  const { scenario } = await importFiles({
    day: 'Flight,STA,Size\nXY1,10:00,9',
    list: 'Gate,Category\nA1,3\nA2,10\nA3,9',
  });
  expect(scenario.airport.gates.map(({ sizes }) => sizes).slice(0, 3)).toEqual([['3'], ['3', '9', '10'], ['3', '9']]);
  expect(scenario.day.flights[0].size).toBe('9');
});

test('an airport that exists keeps its sizes, with a warning that they are coarser', async () => {
  const airport = defaultAirport('Field', 'UTC');
  const result = await importFiles('Stand,Code\n1,D\n2,E', {}, { airport });
  expect(result.scenario.airport.sizes).toEqual(airport.sizes);
  expect(notesOf(result)).toContain('D, E and F are all wide');
});

test.each([
  ['Remote', 'no', 'yes'],
  ['has_jetbridge', 'true', 'false'],
  ['No. of bridges', '2', '0'],
  ['PBB', 'x', ''],
  ['Kind', 'Contact', 'Hardstand'],
  ['Stand type', 'Aerobridge', 'Non-contact'],
  ['是否靠桥', '是', '否'],
])('under "%s", "%s" is at the terminal and "%s" is remote', async (header, contact, remote) => {
  const { gates } = (await importFiles(`Stand,${header}\n1,${contact}\n2,${remote}`)).scenario.airport;
  expect(gates.map((gate) => gate.remote ?? false)).toEqual([false, true]);
});

test.each([
  ['id,name,terminal_id\n1,A1,1\n2,A2,1'],
  ['Gate code,Gate name\nA1,North one\nA2,North two'],
  ['Stand,Capacity,Open from,Open until\nA1,180,05:00,23:00\nA2,220,05:00,23:00'],
  ['Gate ID,Current flight\nA1,XY12\nA2,'],
  ['Place,Kind,Traffic,Use\nA1,Contact,Domestic,Cargo\nA2,Remote,International,Cargo'],
  ['A1,100\nA2,250'],
])('the stands of %j are A1 and A2, with one place each', async (list) => {
  const { gates } = (await importFiles({ 'gates.csv': list })).scenario.airport;
  expect(gates.map(({ id, capacity = 1 }) => `${id} ${capacity}`)).toEqual(['A1 1', 'A2 1']);
});

test("a flight's terminal finds the stands', however the list heads it", async () => {
  const { scenario } = await importFiles({
    day: 'Flight,STA,Terminal\nXY1,10:00,T2',
    list: 'Gate,terminal_id\nA1,1\nB1,2',
  });
  expect(scenario.day.flights[0].needs).toEqual(scenario.airport.gates[1].offers);
});

test("a list of several airports' stands needs the station", async () => {
  const list = 'ICAO,Gate\nLKPR,A1\nLOWW,A1\nLOWW,B2';
  await expect(importFiles(list)).rejects.toMatchObject({ setting: 'station' });
  expect((await importFiles(list, { station: 'LOWW' })).report.rows).toMatchObject({ imported: 2, otherStation: 1 });
});

test('a row of units is passed over, and a stand with no size is pointed out', async () => {
  const result = await importFiles('Stand,Wingspan\n,m\nA1,36\nA2,n/a');
  expect(result.report.rejected).toEqual([]);
  expect(notesOf(result)).toContain('gives no size for A2');
});

test('a least wingspan is no limit, and neither an open stand nor one on an apron is remote', async () => {
  const list = 'Stand,Min wingspan,Max wingspan,Status,Where\n1,24,36,Open,North apron\n2,36,52,Closed,South apron';
  expect((await importFiles(list)).scenario.airport.gates).toEqual([
    { id: '1', sizes: ['C'] },
    { id: '2', sizes: ['C', 'D'] },
  ]);
});
