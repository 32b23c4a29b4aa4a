import { describe, expect, it } from 'vitest';
import { parseScenario } from '../../../src/domain/model/parse-scenario.ts';
import { Library } from '../../../src/main/library/library.ts';
import { LibraryFile } from '../../../src/main/library/library-file.ts';
import { patchOf } from '../../../src/main/library/records.ts';
import { TOWING_PLAN, towingDay } from '../../support/towing-day.ts';
import { Planner, smallDay } from '../../support/workspace.ts';

async function plannerWithTows(): Promise<Planner> {
  const planner = Planner.withEmptyLibrary();
  const { view: _, ...day } = await planner.open(towingDay());
  planner.workspace.close();
  const file = new LibraryFile(planner.libraryFile);
  const library = new Library(file, console.error);
  const plan = { status: 'feasible' as const, objective: 600, bound: 0, ...TOWING_PLAN };
  library.save(patchOf([{ ...day, plan, planIsCurrent: true }]), day.id);
  library.close();
  file.release();
  return new Planner(planner.libraryFile);
}

describe('stands, tows and taxi times', () => {
  it.each([towingDay(), smallDay()])('come back from the library as they went in, absent ones too', async (file) => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(file);
    expect((await planner.restart().day()).scenario).toStrictEqual(parseScenario(file));
  });

  it('become the baseline at an edit, through a restart, and come back with Undo', async () => {
    const planner = await plannerWithTows();
    const before = await planner.day();
    expect(before.plan).toMatchObject(TOWING_PLAN);
    await planner.edit({ kind: 'unpinTows', ids: ['Long', 'Short'] });
    expect((await planner.call('undo', {})).day).toEqual(before);
    const { day } = await planner.call('redo', {});
    expect([day?.baselineTows, day?.scenario.towPins]).toEqual([TOWING_PLAN.tows, undefined]);
    expect(await planner.restart().day()).toEqual(day);
  });

  it('go with a what-if, and are deleted with their day', async () => {
    const planner = await plannerWithTows();
    const { id, scenario } = await planner.day();
    const { day } = await planner.call('createWhatIf', { dayId: id, name: 'Storm' });
    expect(day).toMatchObject({
      plan: TOWING_PLAN,
      baselineTows: TOWING_PLAN.tows,
      scenario: { towPins: scenario.towPins },
    });
    const restarted = planner.restart();
    expect(await restarted.day()).toEqual(day);
    expect((await restarted.call('deleteDay', { dayId: id })).airports[0].days).toEqual([]);
  });

  it('count among the consequences of removing a stand', async () => {
    const planner = await plannerWithTows();
    const { airportId, scenario } = await planner.day();
    const airport = {
      ...scenario.airport,
      standRules: [],
      gates: scenario.airport.gates.filter(({ id }) => id !== 'P1'),
    };
    expect((await planner.call('layoutImpact', { airportId, change: { airport } })).consequences).toEqual([
      'Monday: 1 flight (Long) must move from gate P1.',
      'Monday: 1 pin will be removed.',
      'Monday: the plan will be out of date.',
    ]);
  });
});
