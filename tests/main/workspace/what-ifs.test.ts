import { describe, expect, it } from 'vitest';
import { gateOf, Planner, pinGate, smallDay } from '../../support/workspace.ts';

async function branched() {
  const planner = Planner.withEmptyLibrary();
  await planner.open(smallDay());
  await planner.solve();
  await planner.edit(pinGate('F3', 'G3'));
  const day = await planner.solve();
  await planner.call('createWhatIf', { dayId: day.id, name: 'What if' });
  return { planner, day, whatIf: await planner.day() };
}

describe('a what-if', () => {
  it("starts from its day's plan, which owes nothing for earlier gate changes", async () => {
    const { day, whatIf } = await branched();
    expect(day.plan).toMatchObject({ status: 'optimal', objective: 700 });
    expect(whatIf.plan).toEqual({ status: 'optimal', objective: 600, bound: 600, assignments: day.plan?.assignments });
    expect(whatIf).toMatchObject({ parentId: day.id, planIsCurrent: true, baseline: day.plan?.assignments });
  });

  it('opens on the hours that its day was showing, with no panel open', async () => {
    const { planner, day } = await branched();
    const window = { from: 100, to: 4000 };
    await planner.call('saveView', { dayId: day.id, view: { window, panel: 'flights' } });
    await planner.call('createWhatIf', { dayId: day.id, name: 'Another' });
    expect((await planner.day()).view).toEqual({ window });
  });

  it("keeps its layout, pins and plan to itself, and counts changes against its day's plan throughout", async () => {
    const { planner, day } = await branched();
    const { airport } = day.scenario;
    await planner.edit(
      { kind: 'setLayout', airport: { ...airport, gates: [...airport.gates, { id: 'G4' }] } },
      pinGate('F1', 'G4'),
    );
    await planner.solve();
    await planner.edit(pinGate('F3', 'G4'));
    const whatIf = await planner.solve();
    expect([whatIf.plan?.objective, whatIf.baseline]).toEqual([200, day.plan?.assignments]);

    const reopened = planner.restart();
    expect(await reopened.day()).toEqual(whatIf);
    expect(await reopened.call('readDay', { dayId: day.id })).toEqual(day);
  });

  it("becomes its day's scenario and plan when adopted, until that is undone", async () => {
    const { planner, day } = await branched();
    await planner.edit(pinGate('F1', 'G3'));
    const whatIf = await planner.solve();
    await planner.call('adoptWhatIf', { dayId: whatIf.id });
    const adopted = await planner.day();
    expect(adopted).toMatchObject({ id: day.id, plan: whatIf.plan, scenario: { ...whatIf.scenario, name: 'Monday' } });
    expect(gateOf(adopted, 'F1')).toBe('G3');
    await planner.call('undo', {});
    expect(await planner.call('readDay', { dayId: day.id })).toEqual(day);
  });

  it('hangs off the day even when branched from another, and goes when the day does', async () => {
    const { planner, day, whatIf } = await branched();
    const { airports } = await planner.call('createWhatIf', { dayId: whatIf.id, name: 'And if' });
    expect(airports[0].days[0].whatIfs.map(({ name }) => name)).toEqual(['What if', 'And if']);
    expect(await planner.call('deleteDay', { dayId: day.id })).toMatchObject({ day: null, airports: [{ days: [] }] });
  });
});
