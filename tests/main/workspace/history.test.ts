import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { DayEntry } from '../../../src/domain/contract/state.ts';
import { Planner, pinGate, smallDay } from '../../support/workspace.ts';

/** Every record in the library. */
async function everything(planner: Planner) {
  const { airports } = await planner.call('snapshot', {});
  const entries = airports.flatMap(({ days }) => days.flatMap((day): DayEntry[] => [day, ...day.whatIfs]));
  return { airports, days: await Promise.all(entries.map(({ id }) => planner.call('readDay', { dayId: id }))) };
}

describe('undo and redo', () => {
  it('take back an edit and the re-solve after it as one step', async () => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(smallDay());
    const before = await planner.solve();
    await planner.edit(pinGate('F1', 'G3'));
    const after = await planner.solve('quick');
    expect(after.planIsCurrent).toBe(true);
    expect(await planner.call('undo', {})).toMatchObject({ day: before, history: { undo: 'Solve', redo: 'pin' } });
    expect((await planner.call('redo', {})).day).toEqual(after);
  });

  it('take back a solve that the planner asked for, but record none that changed nothing', async () => {
    const planner = Planner.withEmptyLibrary();
    const unsolved = await planner.open(smallDay());
    await planner.solve();
    await planner.solve();
    expect((await planner.call('undo', {})).day).toEqual(unsolved);
  });

  it('show the day that they change', async () => {
    const planner = Planner.withEmptyLibrary();
    const monday = await planner.open(smallDay());
    const tuesday = await planner.open(smallDay('Tuesday'));
    await planner.edit(pinGate('F1', 'G3'));
    await planner.call('openDay', { dayId: monday.id });
    expect((await planner.call('undo', {})).day).toEqual(tuesday);
  });

  it('keep to the airport in which the planner is working', async () => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(smallDay());
    const field = await planner.edit(pinGate('F1', 'G3'));
    const strip = await planner.open({ ...smallDay(), airport: { ...smallDay().airport, name: 'Strip' } });
    await planner.edit(pinGate('F2', 'G3'));

    await planner.call('openDay', { dayId: field.id });
    expect((await planner.call('undo', {})).day).toMatchObject({ id: field.id, scenario: { pins: [] } });
    expect((await planner.call('redo', {})).day).toEqual(field);

    await planner.call('openDay', { dayId: strip.id });
    for (let presses = 0; presses < 5; presses++) await planner.call('undo', {});
    expect(await planner.call('snapshot', {})).toMatchObject({
      day: field,
      airports: [{ name: 'Field' }],
      history: { undo: null, redo: 'Open Monday' },
    });
  });

  it('bring a deleted airport back from anywhere', async () => {
    const planner = Planner.withEmptyLibrary();
    const field = await planner.open(smallDay());
    const strip = await planner.open({ ...smallDay(), airport: { ...smallDay().airport, name: 'Strip' } });
    await planner.call('deleteAirport', { airportId: strip.airportId });
    await planner.call('openDay', { dayId: field.id });
    expect((await planner.call('undo', {})).day).toEqual(strip);
  });

  it('lead back and forth through any series of changes, and the disk agrees', async () => {
    const changes: ((planner: Planner) => Promise<unknown>)[] = [
      (planner) => planner.open(smallDay()),
      (planner) => planner.edit({ kind: 'delayFlights', ids: ['F2'], seconds: 60 }, pinGate('F2', 'G2')),
      (planner) => planner.edit({ kind: 'addClosure', closure: { resource: 'G1', from: 0, to: 60 } }),
      async (planner) => {
        const { airport } = (await planner.day()).scenario;
        const gates = [{ id: `N${airport.gates.length}`, blocks: [{ gate: 'G1' }] }, ...airport.gates];
        return planner.edit({ kind: 'setLayout', airport: { ...airport, gates } });
      },
      async (planner) => planner.call('createWhatIf', { dayId: (await planner.day()).id, name: 'What if' }),
      async (planner) => planner.attempt('adoptWhatIf', { dayId: (await planner.day()).id }),
      async (planner) => planner.call('duplicateDay', { dayId: (await planner.day()).id }),
      async (planner) => planner.call('deleteDay', { dayId: (await planner.day()).id }),
      async (planner) => planner.call('renameAirport', { airportId: (await planner.day()).airportId, name: 'Strip' }),
      async (planner) => planner.call('duplicateAirport', { airportId: (await planner.day()).airportId }),
      async (planner) => planner.call('deleteAirport', { airportId: (await planner.day()).airportId }),
    ];
    const property = fc.asyncProperty(
      fc.array(fc.nat(changes.length - 1), { minLength: 8, maxLength: 14 }),
      async (picks) => {
        const planner = Planner.withEmptyLibrary();
        const states = [await everything(planner)];
        const places: number[] = [];
        for (const pick of picks) {
          const { day } = await planner.call('snapshot', {});
          const reply = await changes[day ? pick : 0](planner);
          if ((reply as { ok?: boolean }).ok === false) continue;
          states.push(await everything(planner));
          const after = await planner.call('snapshot', {});
          places.push(after.day?.airportId ?? after.airport?.id ?? day.airportId);
        }
        for (const [direction, expected, airports] of [
          ['undo', states.toReversed(), places.toReversed()],
          ['redo', states, places],
        ] as const) {
          for (const [index, state] of expected.slice(1).entries()) {
            // An airport that is gone cannot be opened, and need not be.
            await planner.attempt('openAirport', { airportId: airports[index] });
            await planner.call(direction, {});
            expect(await everything(planner)).toEqual(state);
          }
        }
        expect(await everything(planner.restart())).toEqual(states.at(-1));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });
});
