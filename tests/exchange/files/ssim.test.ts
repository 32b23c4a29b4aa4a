import { expect, test } from 'vitest';
import { importFiles, ssimFile, ssimLeg, timetable, timetableOf } from '../../support/importing.ts';

const inbound = { origin: 'AAA', std: '0700+0100', destination: 'HUB', sta: '1200+0400' };
const outbound = { flight: 77, origin: 'HUB', std: '1300+0400', destination: 'BBB', sta: '1400+0300' };
const atHub = { station: 'HUB' };

test('a leg operates on its weekdays within its period, and every other week if it says so', async () => {
  const season = { from: '29DEC25', to: '28MAR26' };
  const legs = [
    { ...inbound, ...season, flight: 1, days: '1 3    ' },
    { ...inbound, ...season, flight: 2, days: ' 234567' },
    { ...inbound, ...season, flight: 3, days: '1      ', rate: '2' },
    { ...inbound, flight: 4, from: '01JAN26', to: '00XXX00' },
    { ...inbound, flight: 5, from: '06JAN26' },
    { ...inbound, flight: 6, destination: 'CCC' },
  ];
  const result = await importFiles(ssimFile('L', legs.map(ssimLeg)), atHub);
  expect(timetable(result)).toEqual(['XY1 12:00>', 'XY4 12:00>']);
  expect(result.report.rows).toMatchObject({ imported: 2, otherDate: 3, otherStation: 1 });
  expect(result.scenario.airport.timeZone).toBe('Etc/GMT-4');
});

test('UTC times become local ones, and may then fall on another date', async () => {
  const late = { ...outbound, from: '04JAN26', std: '2130+0400', sta: '2330+0300' };
  expect(await timetableOf(ssimFile('U', [ssimLeg(inbound), ssimLeg(late)]), atHub)).toEqual([
    'XY77 >01:30',
    'XY12 16:00>',
  ]);
});

test("an overnight leg lands on the day after its period's, with or without a date variation", async () => {
  const overnight = { ...inbound, from: '04JAN26', std: '2000+0100', sta: '0600+0400' };
  const legs = [
    overnight,
    { ...overnight, flight: 14, variation: '12' },
    { ...overnight, flight: 16, from: '05JAN26' },
  ];
  expect(await timetableOf(ssimFile('L', legs.map(ssimLeg)), atHub)).toEqual(['XY12 06:00>', 'XY14 06:00>']);
});

test('the onward flight decides the pairing', async () => {
  const legs = [{ ...inbound, onward: 'XY   79' }, outbound, { ...outbound, flight: 79, std: '1400+0400' }];
  expect(await timetableOf(ssimFile('L', legs.map(ssimLeg)), atHub)).toEqual(['XY12/79 12:00>14:00', 'XY77 >13:00']);
});

test('a marketed leg is merged into the one that operates it', async () => {
  const operatedAs = `${'4 XY 90120101J'.padEnd(28)}AB050AAAHUBXY   12`;
  const result = await importFiles(
    ssimFile('L', [ssimLeg({ ...inbound, flight: 9012 }), operatedAs, ssimLeg(inbound)]),
    atHub,
  );
  expect(timetable(result)).toEqual(['XY12 12:00>']);
  expect(result.report.rows.merged).toBe(1);
});

test('records need no line ends, and a bad one is rejected by its number', async () => {
  const legs = [ssimLeg({ ...inbound, sta: '12x0+0400' }), ssimLeg({ ...inbound, type: 'BUS' }), ssimLeg(outbound)];
  const result = await importFiles(ssimFile('L', legs, ''), atHub);
  expect(timetable(result)).toEqual(['XY77 >13:00']);
  expect(result.report.rejected.map(({ row }) => row)).toEqual([3]);
  expect(result.report.rows.surface).toBe(1);
});

test('a period may have an open start', async () => {
  const leg = ssimLeg({ ...inbound, from: '00XXX00', to: '28MAR26' });
  expect(await timetableOf(ssimFile('L', [leg]), atHub)).toEqual(['XY12 12:00>']);
});

test.each([
  [' ', '13:00'],
  ['1', '13:00+1'],
  ['5', '13:00+5'],
])('an aircraft rotation layover of "%s" days has the onward flight leave at %s', async (layover, offBlock) => {
  const legs = [
    { ...inbound, onward: `XY   77${layover}` },
    { ...outbound, to: '28MAR26' },
  ];
  const flights = await timetableOf(ssimFile('L', legs.map(ssimLeg)), atHub);
  expect(flights.find((flight) => flight.startsWith('XY12'))).toMatch(` 12:00>${offBlock}`);
});
