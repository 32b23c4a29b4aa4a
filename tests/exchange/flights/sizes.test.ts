import { expect, test } from 'vitest';
import { SizeTable } from '../../../src/domain/aircraft/size-table.ts';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { importFiles } from '../../support/importing.ts';

const airport = defaultAirport('Field', 'UTC');

test.each([
  ['regional', 'AT7 AT76 DH8D E90 E195 295 E7W CRJ9 CR2 C208 Embraer_190 ATR_72-600 Dash_8_Q400 GLF5'],
  ['narrow', '320 32N A21N a319 73H B738 7M8 B38M B737-800 Boeing_737_MAX_8 752 223 BCS3 MD-88 B738/M'],
  ['wide', '332 A359 351 77W B789 74Y 763 388 M1F AB6 Airbus_A330-300 B777-300ER'],
])('the built-in table knows the %s types', (size, types) => {
  const sizes = new SizeTable(airport);
  expect(types.split(' ').filter((type) => sizes.ofType(type) !== size)).toEqual([]);
});

test.each([
  [
    ['large', 'small', 'medium'],
    ['small', 'medium', 'medium', 'large', 'large'],
  ],
  [
    ['N', 'W'],
    ['N', 'N', 'N', 'W', 'W'],
  ],
  [
    ['B', 'C', 'D', 'E', 'F'],
    ['B', 'C', 'D', 'E', 'F'],
  ],
  [
    ['one', 'two', 'three'],
    ['one', 'two', 'two', 'three', 'three'],
  ],
])('types find their place among sizes called %j', (ids, expected) => {
  const sizes = new SizeTable({ sizes: ids.map((id) => ({ ...airport.sizes[0], id })) });
  expect(['CR2', '320', '752', '789', '388'].map((type) => sizes.ofType(type))).toEqual(expected);
});

test("an unknown type is listed with what was assumed, and the planner's choice joins the layout's table", async () => {
  const file = 'Flight,STA,Aircraft type\nXY1,10:00,QQQ\nXY2,11:00,B752 (OK-ABC)';
  expect((await importFiles(file)).report.types).toEqual([
    { type: 'QQQ', size: 'narrow', flights: 1, isAssumed: true },
    { type: 'B752', size: 'narrow', flights: 1, isAssumed: false },
  ]);
  const typeSizes = [
    { type: 'qqq', size: 'regional' },
    { type: 'B752', size: 'wide' },
  ];
  const { scenario } = await importFiles(file, { typeSizes });
  const again = await importFiles(file, {}, { airport: scenario.airport });
  expect(again.scenario.day.flights).toMatchObject([{ size: 'regional' }, { size: 'wide', registration: 'OK-ABC' }]);
});

test.each([
  ['A', 'C172 Cessna_182 C510 C525 PA28 SR22 DA42 E50P HDJT SF50 LJ45 BE36 EC35'],
  ['B', 'CR5 CRJ2 CRJ7 C208 C25A C56X C68A C700 E55P E545 PC12 PC24 CL35 BE20 G280 SF34 E145'],
  ['C', '7M1 C295 CN35 GA5C GA6C GA7C GA8C GL7T GL8T FA6X FA8X GLF6 AT45 E295 CRJ9 B733'],
  ['D', 'C160 C30J C130 A400 752 B764 M1F'],
  ['E', 'A339 A346 B772 77W B744 789 A35K'],
  ['F', '388 B748 B779 A124'],
])('the built-in table knows the types of code %s', (letter, types) => {
  const sizes = new SizeTable({ sizes: [...'ABCDEF'].map((id) => ({ ...airport.sizes[0], id })) });
  expect(types.split(' ').filter((type) => sizes.ofType(type) !== letter)).toEqual([]);
});
