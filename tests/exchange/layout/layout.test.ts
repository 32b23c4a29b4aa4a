import { expect, test } from 'vitest';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { importFiles, lines, notesOf } from '../../support/importing.ts';

const airport = defaultAirport('Field', 'UTC');

test('a gate list gives sizes, tags, capacities, remote stands and blocked neighbours, and reports its bad rows', async () => {
  const result = await importFiles(lines`
    Stand;Max size;Pier;Schengen;Capacity;Contact;Blocks
    A1;C;A;yes;;Y;
    A2;heavy;A;no;;Y;A1, Q9
    Apron;narrow, wide;;yes;8;N;
    A1;C;A;yes;;Y;
    A4;enormous;A;yes;;Y;`);
  expect(result.scenario.airport.gates).toEqual([
    { id: 'A1', sizes: ['regional', 'narrow'], offers: ['Pier A', 'Schengen'] },
    { id: 'A2', sizes: ['regional', 'narrow', 'wide'], offers: ['Pier A', 'non-Schengen'], blocks: [{ gate: 'A1' }] },
    { id: 'Apron', sizes: ['narrow', 'wide'], offers: ['Schengen'], capacity: 8, remote: true, cost: 1800 },
  ]);
  expect(result.report.rejected.map(({ row }) => row)).toEqual([5, 6]);
  expect(notesOf(result)).toContain('Gate A2 cannot block Q9');
});

test("a column of the schedule becomes needs that match the gate list's offers", async () => {
  const files = {
    turns: 'Flight,STA,STD,Traffic\nXY1,10:00,11:00,I',
    gates: 'Gate,Traffic,Types\n1,D,"320,738"\n2,I,77W\n3,DI,E90',
  };
  const tables = [
    { columns: ['flight', 'arrivalTime', 'departureTime', 'needs'] },
    { columns: ['stand', 'offers', 'aircraftType'] },
  ];
  const { scenario } = await importFiles(files, { tables });
  expect(scenario.day.flights[0].needs).toEqual(['Traffic I']);
  expect(scenario.airport.gates).toEqual([
    { id: '1', sizes: ['29 m', '36 m'], offers: ['Traffic D'] },
    { id: '2', sizes: ['29 m', '36 m', '65 m'], offers: ['Traffic I'] },
    { id: '3', sizes: ['29 m'], offers: ['Traffic D', 'Traffic I'] },
  ]);
});

test('stands become the baseline or pins, less those that the airport lacks or forbids', async () => {
  const file = 'Flight,STA,Type,Stand\nXY1,10:00,320,a-02\nXY2,11:00,77W,A1\nXY3,12:00,320,Q7';
  const asBaseline = await importFiles(file, {}, { airport });
  expect(asBaseline.stands).toEqual([{ flight: 'XY1', task: 'gate', resource: 'A2', start: 36_000 }]);
  expect(asBaseline.scenario.pins).toEqual([]);
  expect(notesOf(asBaseline)).toMatch(/does not have were not used: Q7[\s\S]*XY2 \(A1 does not take wide aircraft\)/);
  expect((await importFiles(file, { stands: 'pins' }, { airport })).scenario.pins).toEqual([
    { flight: 'XY1', task: 'gate', resource: 'A2' },
  ]);
});

test('needs that no gate offers are pointed out', async () => {
  expect(notesOf(await importFiles('Flight,STA,Needs\nXY1,10:00,Schengen', {}, { airport }))).toContain(
    'No gate takes the size or offers the needs of XY1',
  );
});

test('the proposed layout has a gate for each aircraft at the peak, and runways for the rush', async () => {
  const rows = Array.from({ length: 30 }, (_, i) => `XY${i},10:00,11:00,${i < 5 ? '77W' : '320'}`);
  const { gates, runways } = (await importFiles(`Flight,STA,STD,Type\n${rows.join('\n')}`)).scenario.airport;
  expect(gates.filter(({ cost }) => !cost)).toHaveLength(30);
  expect(gates.filter(({ sizes }) => sizes?.includes('wide'))).toHaveLength(5);
  expect(runways.length).toBeGreaterThanOrEqual(4);
});

test("a gate list that is too short gets remote stands for the rest, and the files' names come first", async () => {
  const files = {
    turns: 'Flight,STA,STD\nXY1,10:00,11:00\nXY2,10:00,11:00\nXY3,10:00,11:00',
    gates: 'Gate,Size\nRWY1,wide',
  };
  const result = await importFiles(files);
  const { gates, runways } = result.scenario.airport;
  expect(notesOf(result)).toContain('parking was made up: Remote 1 to Remote 2');
  expect(gates).toMatchObject([{ id: 'RWY1' }, { id: 'Remote 1', remote: true }, { id: 'Remote 2', remote: true }]);
  expect(runways).toEqual([{ id: 'RWY1*' }]);
});

test('a proposed layout has gates for the arrivals and departures, and parking for the night', async () => {
  const rows = Array.from(
    { length: 20 },
    (_, i) => `XY${i},${14 + (i >> 1)}:00,${String(5 + (i >> 1)).padStart(2, '0')}:00+1`,
  );
  const { gates } = (await importFiles(`Flight,STA,STD\n${rows.join('\n')}`)).scenario.airport;
  expect(gates.filter(({ remote }) => !remote).map(({ id }) => id)).toEqual(['A1', 'A2', 'A3', 'A4']);
  expect(gates.filter(({ remote }) => remote)).toHaveLength(17);
});

test('a day is for the whole airport unless stands only is chosen, and a day that is updated keeps its own', async () => {
  const file = 'Flight,STA,STD\nXY1,10:00,11:00';
  expect((await importFiles(file)).scenario.rules.scope).toBeUndefined();
  const { scenario } = await importFiles(file, { scope: 'stands' });
  expect(scenario.rules).toMatchObject({ scope: 'stands', unplacedCost: 36_000 });
  expect((await importFiles(file, {}, { day: scenario })).scenario.rules.scope).toBe('stands');
});
