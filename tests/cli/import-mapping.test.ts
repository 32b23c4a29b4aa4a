import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerFlags, tableChoices } from '../../src/cli/import-mapping.ts';
import { mapTables } from '../../src/exchange/columns/map-tables.ts';
import { importDay } from '../../src/exchange/import-day.ts';
import { DATE, read, timetable } from '../support/importing.ts';

async function importWith(files, flags) {
  const { tables } = await read(files);
  return importDay(mapTables(tables, tableChoices(tables, flags)), {}, { date: DATE });
}

test('--map gives the same day in any order, and each table the field that suits it', async () => {
  const fixture = (name: string) => readFileSync(new URL(`../fixtures/misread/terminal-${name}.csv`, import.meta.url));
  const files = { flights: fixture('flights'), stands: fixture('stands') };
  const map = ['needs=International', 'offers=International'];
  const { scenario } = await importWith(files, { map });
  expect(scenario.day.flights[0].needs).toContain('International');
  expect((await importWith(files, { map: map.toReversed() })).scenario).toEqual(scenario);
});

test.each([
  [['arrivalTime=STA', 'departureTime=STA'], '"STA" of day.csv cannot be both arrivalTime and departureTime'],
  [['arrivalTime=STA', 'arrivalTime=STD'], 'arrivalTime cannot be both "STA" and "STD"'],
])('%j contradict each other, whichever comes first', async (map, cause) => {
  for (const order of [map, map.toReversed()]) {
    await expect(importWith('Flight,STA,STD\nXY1,08:00,09:00', { map: order })).rejects.toThrow(cause);
  }
});

test('a question between readings outlasts an unrelated --map, and names the flags that settle it', async () => {
  const file = 'Flight,STA,Sched arrival,Hall\nXY1,08:00,08:10,A';
  const question = await importWith(file, { map: ['needs=Hall'] }).catch((error) => error);
  expect(answerFlags(question.answers)).toBe('--map arrivalTime=STA, or --map "arrivalTime=Sched arrival"');
  expect(timetable(await importWith(file, { map: ['arrivalTime=Sched arrival'] }))).toEqual(['XY1 08:10>']);
});

test('a column number reaches only the tables that its field suits', async () => {
  const files = { day: 'Lento,Tulo\nXY1,08:00', 'stands.csv': 'Paikka,Laituri\nA1,North' };
  const result = await importWith(files, { map: ['flight=1', 'arrivalTime=2', 'stand=1', 'offers=2'] });
  expect(timetable(result)).toEqual(['XY1 08:00>']);
  expect(result.scenario.airport.gates[0]).toMatchObject({ id: 'A1', offers: ['North'] });
});
