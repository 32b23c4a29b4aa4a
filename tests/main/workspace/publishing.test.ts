import Sqlite from 'better-sqlite3';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { gateOf, Planner, pinGate, smallDay } from '../../support/workspace.ts';

async function published() {
  const planner = Planner.withEmptyLibrary();
  const file = smallDay();
  await planner.open({
    ...file,
    day: {
      ...file.day,
      flights: file.day.flights.map((flight, i) => ({ ...flight, airline: ['XY', 'XY', '=Z/Z'][i] })),
    },
  });
  const { id: dayId } = await planner.solve();
  await planner.call('publishDay', { dayId });
  return { planner, dayId, first: await planner.day() };
}

async function move(planner: Planner, flight: string) {
  await planner.edit(pinGate(flight, 'G3'));
  return planner.solve('quick');
}

describe('a published day', () => {
  it('counts changes against its latest version, through edits, a solve from scratch and a restart', async () => {
    const { planner, dayId, first } = await published();
    expect(first.versions).toEqual([{ number: 1, publishedAt: expect.stringMatching(/^\d{4}-.*Z$/) }]);
    await move(planner, 'F1');
    const changed = await move(planner, 'F3');
    expect([changed.baseline, changed.plan?.objective]).toEqual([first.plan?.assignments, 1400]);
    expect(await planner.solve('fresh')).toMatchObject({
      baseline: first.plan?.assignments,
      plan: { objective: 1400 },
    });

    const { day, airports } = await planner.call('publishDay', { dayId });
    expect(day).toMatchObject({ baseline: changed.plan?.assignments, plan: { objective: 1200 }, planIsCurrent: true });
    expect(airports[0].days[0].version).toBe(2);
    expect(await planner.restart().day()).toEqual(day);
  });

  it('keeps its versions through Undo, which still counts against the latest', async () => {
    const { planner, dayId } = await published();
    const second = await move(planner, 'F3');
    await planner.call('publishDay', { dayId });
    const { day } = await planner.call('undo', {});
    expect(day).toMatchObject({ versions: [{}, {}], baseline: second.plan?.assignments, plan: { objective: 100 } });
    expect(day?.scenario.pins).toEqual([]);
  });

  it('refuses to publish the same again, an outdated plan or a what-if', async () => {
    const { planner, dayId } = await published();
    await expect(planner.call('publishDay', { dayId })).rejects.toThrow('Nothing has changed since version 1');
    await planner.edit(pinGate('F1', 'G3'));
    await expect(planner.call('publishDay', { dayId })).rejects.toThrow('Solve it first');
    const { day } = await planner.call('createWhatIf', { dayId, name: 'What if' });
    await expect(planner.call('publishDay', { dayId: day?.id })).rejects.toThrow('Adopt the what-if');
    await expect(planner.call('readVersion', { dayId, number: 2 })).rejects.toThrow('no version 2');
  });

  it('goes back to an earlier version in one undo step', async () => {
    const { planner, dayId, first } = await published();
    await planner.edit({ kind: 'cancelFlights', ids: ['F2'] });
    await move(planner, 'F3');
    const { day: second } = await planner.call('publishDay', { dayId });
    const { day } = await planner.call('restoreVersion', { dayId, number: 1 });
    expect(day).toMatchObject({
      scenario: first.scenario,
      planIsCurrent: true,
      plan: { assignments: first.plan?.assignments, objective: 100 },
    });
    expect((await planner.call('undo', {})).day).toEqual(second);
  });

  it('restores a version whose stand is gone as an outdated plan', async () => {
    const { planner, dayId, first } = await published();
    const { airport } = first.scenario;
    await planner.edit({
      kind: 'setLayout',
      airport: { ...airport, gates: airport.gates.filter(({ id }) => id !== gateOf(first, 'F1')) },
    });
    const { day } = await planner.call('restoreVersion', { dayId, number: 1 });
    expect([day?.planIsCurrent, day?.scenario.airport.gates.length]).toEqual([false, 2]);
  });

  it('exports what changed, for one airline or with a sheet for each', async () => {
    const { planner, dayId, first } = await published();
    await move(planner, 'F1');
    await move(planner, 'F3');
    const bytes = async (request) =>
      Buffer.from((await planner.call('exportChanges', { dayId, from: 1, ...request })).base64, 'base64');
    expect(
      String(await bytes({ format: 'csv', airline: '=Z/Z' }))
        .split('\r\n')
        .slice(1),
    ).toEqual([`F3,"'=Z/Z",2026-01-05 11:09,Changed,Stand,${gateOf(first, 'F3')},G3`, '']);
    const workbook = await bytes({ format: 'xlsx' });
    const flightsOn = async (sheet: string) => (await readSheet(workbook, sheet)).slice(1).map(([flight]) => flight);
    expect(await Promise.all(['All changes', 'XY', '=Z Z'].map(flightsOn))).toEqual([['F1', 'F3'], ['F1'], ['F3']]);
  });

  it('gets its versions back when its deletion is undone, and loses them when the app closes', async () => {
    const { planner, dayId, first } = await published();
    await planner.call('deleteDay', { dayId });
    expect((await planner.call('undo', {})).day).toEqual(first);
    await planner.call('redo', {});
    planner.workspace.close();
    const database = new Sqlite(planner.libraryFile);
    expect(database.prepare('SELECT count(*) FROM versions').pluck().get()).toBe(0);
    database.close();
  });
});
