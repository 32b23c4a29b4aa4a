import { describe, expect, it } from 'vitest';
import { defaultAirport, RULE_PRESETS } from '../../../src/domain/model/presets.ts';
import { temporaryLibrary } from '../../support/folders.ts';
import { asFile } from '../../support/libraries.ts';
import { gateOf, Planner, pinGate, smallDay } from '../../support/workspace.ts';

describe('editing a day', () => {
  it('keeps the plan on screen, outdated, and makes it the baseline', async () => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(smallDay());
    const { plan } = await planner.solve();
    await planner.edit(pinGate('F1', 'G3'));
    const edited = await planner.edit({ kind: 'delayFlights', ids: ['F3'], seconds: 600 });
    expect(edited).toMatchObject({ plan, planIsCurrent: false, baseline: plan?.assignments });

    const solved = await planner.solve();
    expect(gateOf(solved, 'F1')).toBe('G3');
    expect(solved.plan?.objective).toBe(600 + 100 + 600);
  });

  it('leaves the plan current when only a description changes', async () => {
    const planner = Planner.withEmptyLibrary();
    const { id, airportId, scenario } = await planner.open(smallDay());
    await planner.solve();
    await planner.edit({ kind: 'updateFlight', id: 'F1', flight: { ...scenario.day.flights[0], airline: 'Zephyr' } });
    await planner.call('renameDay', { dayId: id, name: 'Tuesday' });
    await planner.call('renameAirport', { airportId, name: 'Strip' });
    expect(await planner.day()).toMatchObject({
      planIsCurrent: true,
      scenario: { name: 'Tuesday', airport: { name: 'Strip' } },
    });
  });

  it('carries the plan and the pins over to a renamed flight', async () => {
    const planner = Planner.withEmptyLibrary();
    const { scenario } = await planner.open(smallDay());
    await planner.edit(pinGate('F1', 'G3'));
    await planner.solve();
    const day = await planner.edit({
      kind: 'updateFlight',
      id: 'F1',
      flight: { ...scenario.day.flights[0], id: 'X9' },
    });
    expect([gateOf(day, 'X9'), day.scenario.pins[0].flight]).toEqual(['G3', 'X9']);
  });

  it('refuses an edit that would make the scenario malformed, naming the place', async () => {
    const planner = Planner.withEmptyLibrary();
    const day = await planner.open(smallDay());
    const edit = { dayId: day.id, revision: day.revision, label: 'Pin', edits: [pinGate('F9', 'G1')] };
    const message = 'pins[0].flight: unknown flight "F9"';
    expect(await planner.attempt('editDay', edit)).toEqual({ ok: false, kind: 'input', message });
    expect(await planner.day()).toEqual(day);
  });

  it("refuses a second tab's edit of a state that the first has changed", async () => {
    const planner = Planner.withEmptyLibrary();
    const { id, revision, airportId, scenario } = await planner.open(smallDay());
    await planner.call('renameAirport', { airportId, name: 'Strip' });
    const first = await planner.edit(pinGate('F1', 'G1'));
    const replies = [
      await planner.attempt('editDay', { dayId: id, revision, label: 'Unpin', edits: [{ kind: 'unpinAll' }] }),
      await planner.attempt('editAirport', { airportId, revision: airportId, change: { airport: scenario.airport } }),
    ];
    expect(replies).toMatchObject([{ kind: 'stale' }, { kind: 'stale' }]);
    expect(await planner.day()).toEqual(first);
  });
});

describe('editing a layout', () => {
  async function twoSolvedDays() {
    const planner = Planner.withEmptyLibrary();
    await planner.open({ ...smallDay(), pins: [{ flight: 'F1', task: 'gate', resource: 'G3' }] });
    const monday = await planner.solve();
    await planner.open(smallDay('Tuesday'));
    const { airportId } = await planner.solve();
    const { airport: state } = await planner.call('openAirport', { airportId });
    return { planner, monday, airportId, revision: state?.revision ?? 0, airport: monday.scenario.airport };
  }

  it('outdates every day of the airport, and pins and plans follow a renamed gate', async () => {
    const { planner, monday, airportId, revision, airport } = await twoSolvedDays();
    const gates = airport.gates.map((gate) => (gate.id === 'G3' ? { ...gate, id: 'Remote' } : gate));
    const change = { airport: { ...airport, gates }, renamed: { resources: [{ from: 'G3', to: 'Remote' }] } };
    const { airports } = await planner.call('editAirport', { airportId, revision, change });
    expect(airports).toMatchObject([{ days: [{ plan: 'outdated' }, { plan: 'outdated' }] }]);
    const day = await planner.restart().call('readDay', { dayId: monday.id });
    expect([day.scenario.pins[0].resource, gateOf(day, 'F1')]).toEqual(['Remote', 'Remote']);
  });

  it('changes the airport when it is made from one of its days', async () => {
    const { planner, monday, airportId, airport } = await twoSolvedDays();
    const wider = { ...airport, gates: [...airport.gates, { id: 'G4' }] };
    await planner.call('openDay', { dayId: monday.id });
    await planner.edit({ kind: 'setLayout', airport: wider });
    const snapshot = await planner.call('openAirport', { airportId });
    expect(snapshot.airport?.airport).toEqual(wider);
    expect(snapshot.airports[0].days.map(({ plan }) => plan)).toEqual(['outdated', 'outdated']);
  });

  it('says what depends on a gate that is to be removed', async () => {
    const { planner, airportId, airport } = await twoSolvedDays();
    const change = { airport: { ...airport, gates: airport.gates.slice(0, 2) } };
    expect(await planner.call('layoutImpact', { airportId, change })).toEqual({
      blockers: [],
      consequences: [
        'Monday: 1 flight (F1) must move from gate G3.',
        'Monday: 1 pin will be removed.',
        'Monday: the plan will be out of date.',
        'Tuesday: the plan will be out of date.',
      ],
    });
  });

  it('refuses to remove a size that flights have', async () => {
    const { planner, airportId, revision, airport } = await twoSolvedDays();
    const change = { airport: { ...airport, sizes: airport.sizes.slice(1) } };
    const { blockers } = await planner.call('layoutImpact', { airportId, change });
    expect(blockers[0]).toBe('Monday: size narrow is in use by 3 flights (F1, F2, F3).');
    expect(await planner.attempt('editAirport', { airportId, revision, change })).toMatchObject({
      message: blockers.join('\n'),
    });
  });
});

describe('files and samples', () => {
  it('shows a solved sample on the first launch, and does not bring it back once deleted', async () => {
    const planner = new Planner(temporaryLibrary());
    await expect.poll(() => planner.streamedPlans().length).toBeGreaterThan(0);
    const { day, history } = await planner.call('stopSolve', {});
    expect(day).toMatchObject({ planIsCurrent: true, scenario: { name: expect.stringContaining('generated') } });
    expect(history.undo).toBeNull();
    await planner.call('deleteAirport', { airportId: day?.airportId ?? 0 });
    expect((await planner.restart().call('snapshot', {})).airports).toEqual([]);
  });

  it('files samples that share a layout under one airport', async () => {
    const planner = Planner.withEmptyLibrary();
    const samples = await planner.call('listSamples', {});
    expect(samples.map(({ id }) => id)).toEqual(['generated-day', ...[1, 2, 3, 4, 5, 6].map((n) => `case-${n}`)]);
    for (const id of ['case-2', 'case-1', 'case-1']) await planner.call('openSample', { id });
    expect((await planner.settled()).plan?.objective).toBe(0);
    const names = (await planner.call('snapshot', {})).airports.map(({ days }) => days.map(({ name }) => name));
    expect(names).toEqual([['Bottleneck in taxi lanes', 'No bottleneck', 'No bottleneck (2)']]);
  });

  it('saves a scenario that opens again as it was', async () => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(smallDay());
    const { id, scenario } = await planner.edit(pinGate('F1', 'G2'), { kind: 'cancelFlights', ids: ['F3'] });
    const file = await planner.call('scenarioFile', { dayId: id });
    const { day } = await Planner.withEmptyLibrary().call('openScenarioFile', { file });
    expect(day?.scenario).toEqual(scenario);
  });

  it('names no file for the screen: a sample, a call and a scenario are only ever looked up or given whole', async () => {
    const planner = Planner.withEmptyLibrary();
    const replies = [
      await planner.attempt('openSample', { id: '../../package' }),
      await planner.attempt('openScenarioFile', { file: asFile('', 'resources/samples/case-1.json') }),
      await planner.workspace.call('constructor', {}),
      await planner.workspace.call('openDay', { dayId: 'one' }),
    ];
    expect(replies).toMatchObject(replies.map(() => ({ ok: false, kind: 'input' })));
  });

  it('restores the open day, its plan, its view and the settings after a restart', async () => {
    const planner = Planner.withEmptyLibrary();
    const { airport } = await planner.call('createAirport', { airport: defaultAirport('Field', 'Europe/Prague') });
    const { rules } = RULE_PRESETS[0];
    await planner.call('createDay', { airportId: airport?.id ?? 0, name: 'Monday', date: '2026-01-05', rules });
    await planner.edit({ kind: 'addFlights', flights: smallDay().day.flights }, pinGate('F2', 'A4'));
    const { id } = await planner.solve();
    await planner.call('saveView', { dayId: id, view: { window: { from: 1, to: 2 }, selected: ['F2'] } });
    const { day, airports, settings } = await planner.call('saveSettings', { theme: 'dark' });
    const after = await planner.restart().call('snapshot', {});
    expect([after.day, after.airports, after.settings]).toEqual([day, airports, settings]);
    expect(day?.view.selected).toEqual(['F2']);
  });
});
