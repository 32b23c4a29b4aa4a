import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { changeRunways } from '../../../src/domain/map/runways-in-use.ts';
import { UNIMPEDED_PACE } from '../../../src/domain/map/taxi-timing.ts';
import { aptDat, geoJson, layoutFrom, readMapText } from '../../support/invented-map.ts';
import { Planner } from '../../support/workspace.ts';

const { survey } = await readMapText(geoJson());
const airport = layoutFrom(survey);
const MONDAY = {
  version: 1,
  name: 'Monday',
  airport,
  day: { date: '2026-01-05', flights: [{ id: 'XY1', size: 'narrow', arrival: 30_000 }] },
};

test('a map is sent in pieces, and a bad piece ends the reading with its cause', async () => {
  const planner = Planner.withEmptyLibrary();
  const send = (readingId: string, bytes: Buffer, isLast: boolean) =>
    planner.attempt('readMap', { readingId, piece: { name: 'apt.dat.gz', base64: bytes.toString('base64'), isLast } });
  const packed = gzipSync(aptDat());
  expect(await send('a', packed.subarray(0, 300), false)).toEqual({ ok: true, value: null });
  expect(await send('a', packed.subarray(300), true)).toMatchObject({ value: { chosen: { code: 'XXIN', stands: 7 } } });
  expect(await send('b', packed.subarray(0, 600), true)).toMatchObject({
    kind: 'input',
    message: 'apt.dat.gz: is damaged or cut short; download it again',
  });
});

test('geometry stays out of snapshots, outlives undo and a restart, and comes back in a saved file', async () => {
  const planner = Planner.withEmptyLibrary();
  const day = await planner.open(MONDAY);
  const { key = '', geometry } = day.scenario.airport.map ?? {};
  expect(geometry).toBeUndefined();
  await planner.call('undo', {});
  await planner.call('storeMap', { geometry: { ...survey.geometry, pavement: [] } });
  await planner.call('redo', {});

  const restarted = planner.restart();
  expect((await restarted.day()).scenario).toEqual(day.scenario);
  expect(await restarted.call('loadMap', { key })).toEqual(survey.geometry);
  const { base64 } = await restarted.call('scenarioFile', { dayId: day.id });
  expect(JSON.parse(Buffer.from(base64, 'base64').toString()).airport).toEqual(airport);
  expect((await restarted.open(MONDAY)).airportId).toBe(day.airportId);
});

test('a map that nothing uses makes way for the next', async () => {
  const planner = Planner.withEmptyLibrary();
  const key = await planner.call('storeMap', { geometry: { ...survey.geometry, pavement: [] } });
  const restarted = planner.restart();
  await restarted.open(MONDAY);
  expect(await restarted.attempt('loadMap', { key })).toMatchObject({
    ok: false,
    message: expect.stringContaining('Attach it again'),
  });
});

test('other runways in use are a what-if of one step, and the day keeps its own', async () => {
  const planner = Planner.withEmptyLibrary();
  await planner.open(MONDAY);
  const day = await planner.solve();
  const change = changeRunways(day.scenario.airport, survey.geometry, [{ end: '27R' }], UNIMPEDED_PACE);
  await planner.call('createWhatIf', { dayId: day.id, name: 'West wind', edits: [{ kind: 'setLayout', ...change }] });
  const whatIf = await planner.day();
  expect(whatIf).toMatchObject({ parentId: day.id, planIsCurrent: false, baseline: day.plan?.assignments });
  expect(whatIf.scenario.airport.runways).toEqual([{ id: '09L/27R', end: '27R' }]);
  expect(whatIf.scenario.airport.taxiTimes?.[0]).toMatchObject({ gate: 'A1', out: 620 });

  const { airports } = await planner.call('undo', {});
  expect(airports[0].days[0].whatIfs).toEqual([]);
  expect(await planner.day()).toEqual(day);
});
