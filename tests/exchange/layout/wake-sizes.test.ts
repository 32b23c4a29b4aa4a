import { expect, test } from 'vitest';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { separationTable } from '../../../src/domain/rules/sharing.ts';
import { canStand } from '../../../src/domain/rules/towing.ts';
import { importFiles } from '../../support/importing.ts';

const schedule = (...types) =>
  ['Flight,STA,Aircraft type', ...types.map((type, i) => `XY${i + 1},1${i}:00,${type}`)].join('\n');
const sizesOf = ({ scenario }) => scenario.day.flights.map(({ size }) => size);
const idsOf = ({ scenario }) => scenario.airport.sizes.map(({ id }) => id);

test('ordinary traffic gets the three usual sizes and their ICAO separations', async () => {
  const result = await importFiles(schedule('B190', 'CR2', 'E90', '320', '77W', '748'));
  expect(sizesOf(result)).toEqual(['regional', 'regional', 'regional', 'narrow', 'wide', 'wide']);
  const { sizes, separations } = defaultAirport('Example', 'UTC');
  expect(result.scenario.airport.sizes).toEqual(sizes);
  expect(result.scenario.airport.separations).toEqual(separations);
});

test('a light aircraft and an A380 get sizes of their own, which later imports use', async () => {
  const file = schedule('C172', 'PC12', 'CR2', '320', '748', '388');
  const result = await importFiles(file);
  const { airport } = result.scenario;
  expect(sizesOf(result)).toEqual(['light', 'light', 'regional', 'narrow', 'wide', 'super']);
  const gap = (lead, trail) => separationTable(airport)('landing', lead, 'landing', trail);
  expect([gap('narrow', 'light'), gap('wide', 'narrow'), gap('super', 'narrow')]).toEqual([150, 120, 170]);
  expect(sizesOf(await importFiles(file, {}, { airport }))).toEqual(sizesOf(result));
  expect(idsOf(await importFiles(schedule('388')))).toEqual(['regional', 'narrow', 'wide', 'super']);
});

test('they fit the stands that a list gives to wide and regional aircraft', async () => {
  const result = await importFiles({
    'day.csv': schedule('C172', '388'),
    'stands.csv': 'Stand,Size\n1,narrow\n2,wide',
  });
  const gates = result.scenario.airport.gates.filter(({ id }) => ['1', '2'].includes(id));
  expect(gates.map(({ sizes }) => [sizes.includes('light'), sizes.includes('super')])).toEqual([
    [true, false],
    [true, true],
  ]);
  expect(result.scenario.day.flights.every((flight) => canStand(result.scenario, flight))).toBe(true);
});

test("a given airport, the file's own sizes and the planner's choices are left alone", async () => {
  const airport = defaultAirport('Example', 'UTC');
  expect(sizesOf(await importFiles(schedule('C172', '388'), {}, { airport }))).toEqual(['regional', 'wide']);
  expect(sizesOf(await importFiles('Flight,STA,Aircraft type,Size\nXY1,10:00,388,wide'))).toEqual(['wide']);
  const typeSizes = [
    { type: '388', size: 'wide' },
    { type: 'QQQ', size: 'light' },
  ];
  const chosen = await importFiles(schedule('388', 'QQQ'), { typeSizes });
  expect(sizesOf(chosen)).toEqual(['wide', 'light']);
  expect(idsOf(chosen)).toEqual(['light', 'regional', 'narrow', 'wide']);
});
