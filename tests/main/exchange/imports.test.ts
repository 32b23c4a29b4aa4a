import { expect, test } from 'vitest';
import type { StartChild } from '../../../src/main/processes/child.ts';
import { DATE } from '../../support/importing.ts';
import { gateOf, onDemand, Planner, smallDay } from '../../support/workspace.ts';

const importId = 'one';
const into = { kind: 'newAirport' } as const;
const opening = (text: string) => ({
  importId,
  files: [{ name: 'day.csv', base64: Buffer.from(text).toString('base64') }],
});

test('an import is one undo step, and its mapping is remembered across a restart', async () => {
  const file = opening('Kone,Tulo\nXY1,10:00');
  const tables = [{ columns: ['flight', 'arrivalTime'] }];
  const planner = Planner.withEmptyLibrary();
  expect((await planner.call('openImport', file)).remembered).toEqual([{}]);
  expect((await planner.call('previewImport', { importId, into, options: {} })).obstacle?.setting).toBe('columns');

  const { day } = await planner.call('saveImport', { importId, into, options: { date: DATE, tables } });
  expect(day?.scenario.day.flights).toMatchObject([{ id: 'XY1' }]);
  expect(planner.events).toContainEqual(expect.objectContaining({ kind: 'importProgress' }));
  expect((await planner.call('undo', {})).airports).toEqual([]);
  expect((await planner.restart().call('openImport', file)).remembered).toEqual(tables);
});

test("imported stands are the baseline of the day's first plan", async () => {
  const planner = Planner.withEmptyLibrary();
  const { airportId } = await planner.open(smallDay());
  await planner.call('openImport', opening('Flight,STA,STD,Gate\nXY1,10:00,11:00,G2\nXY2,13:00,14:00,G1'));
  await planner.call('saveImport', { importId, into: { kind: 'newDay', airportId }, options: { date: DATE } });
  const day = await planner.solve('quick');
  expect([gateOf(day, 'XY1'), gateOf(day, 'XY2')]).toEqual(['G2', 'G1']);
});

test('Cancel ends an import that is still being read, and saves nothing', async () => {
  const planner = Planner.withEmptyLibrary();
  const reading = planner.attempt('openImport', opening('Flight,STA\nXY1,10:00'));
  await planner.call('cancelImport', { importId });
  expect(await reading).toMatchObject({ ok: false, kind: 'cancelled' });
  expect(await planner.attempt('saveImport', { importId, into, options: {} })).toMatchObject({ ok: false });
  expect((await planner.call('snapshot', {})).airports).toEqual([]);
});

test('an importer process that dies costs only that import', async () => {
  let isDoomed = true;
  const diesOnce: StartChild = (entry, listener) => {
    const child = onDemand(entry, listener);
    if (entry !== 'importer' || !isDoomed) return child;
    isDoomed = false;
    return { ...child, send: () => listener.onExit() };
  };
  const planner = Planner.withEmptyLibrary(diesOnce);
  const file = opening('Flight,STA\nXY1,10:00');
  expect(await planner.attempt('openImport', file)).toMatchObject({
    message: expect.stringContaining('Nothing was changed'),
  });
  expect(await planner.attempt('openImport', file)).toMatchObject({ ok: true });
});

test('a day exports once it has a plan, and no longer when an edit has broken that plan', async () => {
  const planner = Planner.withEmptyLibrary();
  const request = { dayId: (await planner.open(smallDay())).id, format: 'csv' } as const;
  expect(await planner.attempt('exportDay', request)).toMatchObject({
    message: expect.stringContaining('no plan yet'),
  });
  await planner.solve();
  expect((await planner.call('exportDay', request)).file.name).toBe('Monday.csv');
  await planner.edit({ kind: 'delayFlights', ids: ['F1'], seconds: 600 });
  expect(await planner.attempt('exportDay', request)).toMatchObject({
    message: expect.stringContaining('was not exported'),
  });
});
