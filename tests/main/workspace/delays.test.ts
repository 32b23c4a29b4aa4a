import { expect, it } from 'vitest';
import { shiftFlight } from '../../../src/domain/days/dates.ts';
import { asCsv, FRAGILE_PLAN, HANDOVER_ACTUALS, handoverDay, inventedHistory } from '../../support/history.ts';
import { asFile } from '../../support/libraries.ts';
import { standsDay, stay } from '../../support/stand-days.ts';
import { gateOf, Planner } from '../../support/workspace.ts';

const HISTORY = [asFile(asCsv(inventedHistory()), 'history.csv')];

/** With the fragile plan as its own, and no pins. */
async function fragileDay(planner: Planner) {
  const { airportId } = await planner.open(
    handoverDay({ pins: FRAGILE_PLAN.assignments.map(({ start, ...pin }) => pin) }),
  );
  await planner.call('learnDelays', { airportId, files: HISTORY });
  await planner.solve();
  await planner.edit({ kind: 'unpinAll' });
  return planner.solve('quick');
}

it('keeps delays with the airport and actual times with the day, over a restart, a deletion undone and a copy', async () => {
  let planner = Planner.withEmptyLibrary();
  const { id: dayId, airportId } = await planner.open(handoverDay());
  const delays = await planner.call('learnDelays', { airportId, files: HISTORY });
  const actuals = await planner.call('loadActuals', { dayId, files: [asFile(HANDOVER_ACTUALS, 'actual.csv')] });
  expect(actuals).toHaveLength(3);
  await planner.call('deleteAirport', { airportId });
  await planner.call('undo', {});
  planner = planner.restart();
  expect(await planner.call('readDelays', { airportId })).toEqual(delays);
  expect(await planner.call('readActuals', { dayId })).toEqual(actuals);
  const copy = (await planner.call('duplicateAirport', { airportId })).airport;
  await planner.call('forgetDelays', { airportId });
  expect(await planner.call('readDelays', { airportId })).toBeNull();
  expect(await planner.call('readDelays', { airportId: copy.id })).toEqual(delays);
});

it("hardens a day's first solve, with the airport's delays", async () => {
  const planner = Planner.withEmptyLibrary();
  const flights = [
    stay('ZZ1', 820, 865, { airline: 'ZZ' }),
    stay('XY2', 825, 870, { airline: 'XY' }),
    stay('XY3', 885, 935, { airline: 'XY' }),
  ];
  const { airportId } = await planner.open(standsDay([{ id: 'A' }, { id: 'B' }], flights));
  await planner.call('learnDelays', { airportId, files: HISTORY });
  const day = await planner.solve();
  // The wider gap is behind ZZ1, but ZZ is late in the afternoon.
  expect(gateOf(day, 'XY3')).toBe(gateOf(day, 'XY2'));
  expect(day.plan).toMatchObject({ status: 'optimal', objective: 0 });
});

it('never hardens after an edit, and does on request, as one undo step', async () => {
  const planner = Planner.withEmptyLibrary();
  const { id: dayId, plan } = await fragileDay(planner);
  expect(plan.assignments).toEqual(FRAGILE_PLAN.assignments);
  expect(await planner.call('tryHardening', { dayId, step: 0 })).toMatchObject({
    extraCost: 0,
    changed: expect.any(Number),
  });
  const { day, history } = await planner.call('adoptHardening', { dayId, step: 0 });
  expect(gateOf(day, 'XY3')).toBe(gateOf(day, 'XY2'));
  expect([history.undo, day.plan.objective]).toEqual(['Harden', 0]);
  expect((await planner.call('undo', {})).day.plan).toEqual(plan);
  expect(await planner.attempt('adoptHardening', { dayId, step: 0 })).toMatchObject({ ok: false, kind: 'input' });
});

it('keeps a published plan, at any price', async () => {
  const planner = Planner.withEmptyLibrary();
  const { id: dayId } = await fragileDay(planner);
  await planner.call('publishDay', { dayId });
  expect(await planner.call('tryHardening', { dayId, step: 3 })).toMatchObject({ changed: 0 });
});

it('keeps a night stay that the next day shares', async () => {
  const planner = Planner.withEmptyLibrary();
  const night = stay('XY9', 890, 1800, { airline: 'XY' });
  const pins = [
    ...FRAGILE_PLAN.assignments.slice(0, 2).map(({ start, ...pin }) => pin),
    { flight: 'XY9', task: 'gate', resource: 'A' },
  ];
  const { flights } = handoverDay().day;
  const monday = await planner.open(
    standsDay([{ id: 'A' }, { id: 'B' }], [...flights.slice(0, 2), night], { towing: undefined }, { pins }),
  );
  await planner.solve();
  await planner.edit({ kind: 'unpin', tasks: [{ flight: 'XY9', task: 'gate' }] });
  await planner.solve('quick');
  expect(await planner.call('tryHardening', { dayId: monday.id, step: 0 })).toMatchObject({ changed: 1 });

  await planner.call('createDay', {
    airportId: monday.airportId,
    name: 'Tuesday',
    date: '2026-01-06',
    rules: monday.scenario.rules,
  });
  if ((await planner.day()).scenario.day.flights.length === 0) {
    await planner.edit({ kind: 'addFlights', flights: [shiftFlight(monday.scenario.day.flights[2], -86_400)] });
  }
  expect(gateOf(await planner.solve(), 'XY9')).toBe('A');
  expect(await planner.call('tryHardening', { dayId: monday.id, step: 0 })).toMatchObject({ changed: 0 });
});
