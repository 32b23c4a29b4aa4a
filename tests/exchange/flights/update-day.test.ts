import { expect, test } from 'vitest';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { importFiles, lines } from '../../support/importing.ts';

const MORNING = lines`
  Arr Flight,STA,Dep Flight,STD,Type
  XY1,08:00,XY2,09:00,320
  XY3,09:00,XY4,10:00,320
  XY5,10:00,XY6,11:00,320
  XY7,11:00,XY8,12:00,320
  XY9,12:00,XY10,13:00,320`;
const NEWER = lines`
  Arr Flight,STA,Dep Flight,STD,Type
  XY1,08:00,XY2,09:00,320
  XY3,09:30,XY4,10:15,320
  XY5,10:00,XY6,11:00,77W
  XY7,11:00,XY80,12:00,320
  ZZ1,14:00,ZZ2,15:00,320`;

test('a newer file shows what it adds, changes and removes, and keeps the pins and edits that still apply', async () => {
  const { scenario: day } = await importFiles(MORNING, {}, { airport: defaultAirport('Field', 'UTC') });
  day.day.flights[0].priority = 3;
  day.day.closures = [{ resource: 'A6', from: 0, to: 600 }];
  day.pins = [
    { flight: 'XY1/2', task: 'gate', resource: 'A1', start: 8 * 3600 },
    { flight: 'XY3/4', task: 'gate', resource: 'A2', start: 9 * 3600 },
    { flight: 'XY5/6', task: 'gate', resource: 'A3' },
    { flight: 'XY7/8', task: 'gate', resource: 'A4' },
    { flight: 'XY9/10', task: 'gate', resource: 'A5' },
  ];
  const { scenario, report } = await importFiles(NEWER, {}, { day });

  expect(report.difference).toEqual({
    added: ['ZZ1/2'],
    changed: [
      'XY3/4: in-block 09:00 → 09:30, off-block 10:00 → 10:15',
      'XY5/6: size narrow → wide, type 320 → 77W',
      'XY7/8: name XY7/8 → XY7/80',
    ],
    removed: ['XY9/10'],
    unchanged: 1,
    pinsKept: 3,
    pinsDropped: [
      "XY3/4's turn: 09:00 does not fit the new times",
      "XY5/6's turn: A3 does not take wide aircraft",
      "XY9/10's turn: no longer in the schedule",
    ],
  });
  expect(scenario.pins).toEqual([
    day.pins[0],
    { flight: 'XY3/4', task: 'gate', resource: 'A2' },
    { ...day.pins[3], flight: 'XY7/80' },
  ]);
  expect(scenario.day).toMatchObject({ closures: day.day.closures, flights: { 0: { priority: 3 } } });
});

test('the same file again changes nothing, and a gate list alone leaves the flights as they are', async () => {
  const { scenario: day } = await importFiles(MORNING);
  expect((await importFiles(MORNING, {}, { day })).scenario).toEqual(day);
  const { scenario } = await importFiles('Gate,Size\nZ9,wide', {}, { day });
  expect(scenario.day).toEqual(day.day);
  expect(scenario.airport.gates.at(-1)?.id).toBe('Z9');
});
