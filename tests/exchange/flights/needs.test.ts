import { expect, test } from 'vitest';
import { BUSSING_RULE, defaultAirport } from '../../../src/domain/model/presets.ts';
import { importFiles, lines, notesOf } from '../../support/importing.ts';

function needsIn({ scenario }) {
  return scenario.day.flights.map(({ needs, arrivalNeeds, departureNeeds }) =>
    [needs, arrivalNeeds, departureNeeds].map((tags = []) => tags.join(' + ')).join(' | '),
  );
}

test('a flight needs its terminal however that is spelt, and an international one an international stand', async () => {
  const result = await importFiles({
    flights: 'Flight,STA,STD,Terminal,International\nZZ1,06:10,07:10,2,true\nYY3,08:50,09:45,Terminal 1,false',
    stands: 'Stand,Terminal,International\n1,T1,false\n22,T2,true\nR1,,true',
  });
  expect(needsIn(result)).toEqual(['T2 + international |  | ', 'T1 |  | ']);
  expect(result.scenario.airport.gates.map(({ offers }) => offers)).toEqual([
    ['T1'],
    ['T2', 'international'],
    ['T1', 'T2', 'international'],
  ]);
  expect(notesOf(result)).not.toContain('No stand is marked');
});

const MIXED = 'Flight,STA,Arrival type,STD,Departure type\nXY1,08:00,I,14:00,D\nXY3,15:00,D,16:00,D';

test("each half needs its own sector, in the stand list's terms", async () => {
  const byHalf = 'Gate,Arrival type,Departure type\n1,D,D\n2,I,"D, I"';
  expect(needsIn(await importFiles({ flights: MIXED, stands: byHalf }))).toEqual([
    ' | international arrivals | domestic departures',
    ' | domestic arrivals | domestic departures',
  ]);
  const forBoth = 'Gate,Sector\n1,Domestic\n2,International';
  expect(needsIn(await importFiles({ flights: MIXED, stands: forBoth }))).toEqual([
    ' | international | domestic',
    'domestic |  | ',
  ]);
});

test('Schengen and non-Schengen flights keep to their own stands, and a domestic one is Schengen', async () => {
  const result = await importFiles({
    flights: 'Flight,STA,STD,Sector\nXY1,08:00,09:00,Schengen\nXY3,10:00,11:00,Non-Schengen\nXY5,12:00,13:00,Domestic',
    stands: 'Gate,Schengen\n1,yes\n2,no',
  });
  expect(needsIn(result)).toEqual(['Schengen |  | ', 'non-Schengen |  | ', 'Schengen |  | ']);
});

test('what no stand is marked for is no need, and is noted', async () => {
  const result = await importFiles(MIXED, {}, { airport: defaultAirport('Field', 'UTC') });
  expect(needsIn(result)).toEqual([' |  | ', ' |  | ']);
  expect(notesOf(result)).toContain('No stand is marked domestic, international');
});

test('a sector that cannot be read is pointed out', async () => {
  const tables = [{ columns: ['flight', 'arrivalTime', 'sector'] }];
  const result = await importFiles('Flight,STA,Sector\nXY1,08:00,Domestic\nXY3,09:00,Overseas', { tables });
  expect(notesOf(result)).toContain('may be given any stand: "Overseas"');
});

test('a proposed layout has gates of each kind that the flights need', async () => {
  const { gates } = (await importFiles(MIXED)).scenario.airport;
  expect(gates.map(({ id, offers }) => `${id} ${offers}`)).toEqual([
    'A1 domestic',
    'A2 international',
    'R1 international,domestic',
    'R2 international,domestic',
  ]);
});

test('a freighter, told by its service or its type, needs a cargo stand and no terminal', async () => {
  const result = await importFiles({
    flights: lines`
      Flight,STA,STD,Aircraft type,Service type,Terminal
      XY1,08:00,09:00,738,J,1
      XY3,10:00,11:00,738,F,1
      XY5,12:00,13:00,77F,,1`,
    stands: 'Stand,Use,Terminal\n1,Passenger,1\nC1,Cargo,2',
  });
  expect(needsIn(result)).toEqual(['passenger + Terminal 1 |  | ', 'cargo |  | ', 'cargo |  | ']);
  expect(result.scenario.day.flights.map(({ tags }) => tags)).toEqual([undefined, ['cargo'], ['cargo']]);
});

test('passengers, or else seats, are read for each half, and count against remote stands', async () => {
  const { scenario } = await importFiles(
    'Flight,STA,STD,Pax in,Pax out,Seats\nXY1,08:00,09:00,120,0,180\nXY3,10:00,11:00,,95,150',
  );
  expect(scenario.day.flights).toMatchObject([
    { arrivalPassengers: 120, departurePassengers: 0 },
    { arrivalPassengers: 150, departurePassengers: 95 },
  ]);
  expect(scenario.airport.standRules).toEqual([BUSSING_RULE]);
  expect(scenario.airport.gates.at(-1)).toMatchObject({ id: 'R1', offers: ['remote'] });
});

test('a newer file that is silent on them keeps needs, passengers and tags', async () => {
  const { scenario } = await importFiles(
    'Flight,STA,Arrival type,STD,Departure type,Seats,Flight tags\nXY1,08:00,I,14:00,D,180,charter',
  );
  const newer = await importFiles('Flight,STA,STD\nXY1,08:10,14:00', {}, { day: scenario });
  expect(newer.scenario.day.flights).toMatchObject([
    { arrivalNeeds: ['international'], departureNeeds: ['domestic'], arrivalPassengers: 180, tags: ['charter'] },
  ]);
});
