import { describe, expect, it } from 'vitest';
import type { DayState } from '../../../src/domain/contract/state.ts';
import { disagreements, sharedStays } from '../../../src/domain/days/shared-stays.ts';
import { relink, splitTurn } from '../../../src/domain/edits/turn-edits.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { checkPlanFile } from '../../../src/domain/reports/check-plan.ts';
import { figuresOf } from '../../../src/domain/reports/figures.ts';
import { disagreeing, nightStays, week } from '../../support/week.ts';
import { gateOf, Planner, pinGate } from '../../support/workspace.ts';

const FIRST_NIGHT = 'XY1/2 (night 1)';

async function withDays(files = week(4)) {
  const planner = Planner.withEmptyLibrary();
  const ids: number[] = [];
  for (const file of files) ids.push((await planner.open(file)).id);
  const { airportId } = await planner.day();
  const days = () => Promise.all(ids.map((dayId) => planner.call('readDay', { dayId })));
  return {
    planner,
    airportId,
    days,
    open: (index: number) => planner.call('openDay', { dayId: ids[index] }),
    current: async () => (await days()).map(({ planIsCurrent }) => planIsCurrent),
    async planAll() {
      await planner.call('planDays', { airportId });
      await expect.poll(async () => (await planner.call('snapshot', {})).range, { timeout: 100_000 }).toBeNull();
      return days();
    },
  };
}

async function planned(files = week(4)) {
  const desk = await withDays(files);
  await desk.planAll();
  return desk;
}

function expectAgreement(days: DayState[]): void {
  expect(days.map(({ planIsCurrent }) => planIsCurrent)).not.toContain(false);
  for (const { scenario, plan, baseline, baselineTows } of days) {
    const against = baseline ? { assignments: baseline, tows: baselineTows } : undefined;
    expect(checkPlanFile(scenario, plan, against).faults).toEqual([]);
  }
  expect(disagreeing(days)).toEqual([]);
}

describe('a range of days', () => {
  it.each(['stands', 'airport'] as const)(
    'agrees, and leaves each morning its gates, for the scope %s',
    async (scope) => {
      const { planAll, planner } = await withDays(week(3, scope));
      // The whole airport's plan may not be proved best, and then takes all of its time.
      if (scope === 'airport') await planner.call('saveSettings', { timeLimit: 15 });
      const days = await planAll();
      expectAgreement(days);
      expect(nightStays(days).get('Idle')).toHaveLength(3);
      expect(days.map(({ scenario, plan }) => figuresOf(layOut(scenario, plan)).remoteUses)).toEqual([0, 0, 0]);
      expect(planner.errors()).toEqual([]);
      expect((await planner.restart().call('readDay', { dayId: days[1].id })).plan).toEqual(days[1].plan);
    },
  );

  it('keeps each flight on its stand from day to day, and sums each day up', async () => {
    const { planner, airportId, days } = await planned();
    const all = await days();
    for (const flight of ['XY21/22', 'ZZ23/24', 'XY13/14'])
      expect(new Set(all.map((day) => gateOf(day, flight))).size).toBe(1);
    const [monday, tuesday] = await planner.call('summariseDays', { airportId, to: '2026-01-06' });
    expect([monday.fromDayBefore, monday.regularity]).toEqual([0, undefined]);
    expect(tuesday).toMatchObject({
      demand: [
        { size: null, peak: 6, at: 6.2 * 3600, supply: 7 },
        { size: 'narrow', peak: 6 },
      ],
      fromDayBefore: 3,
      disagreeing: 0,
      figures: { withoutStand: 0, tows: all[1].plan?.tows?.length },
      regularity: { repeated: 12 },
    });
  });

  it('stops, and resumes with the days that are left', async () => {
    const { planner, airportId, current, days, planAll } = await withDays();
    const unsubscribe = planner.workspace.subscribe((event) => {
      if (event.kind === 'snapshot' && event.snapshot.range?.done === 2)
        queueMicrotask(() => planner.call('stopSolve', {}).then(() => planner.call('stopPlanningDays', {})));
    });
    expect((await planner.call('planDays', { airportId })).range).toMatchObject({ done: 0, total: 4 });
    await expect.poll(async () => (await planner.call('snapshot', {})).range, { timeout: 100_000 }).toBeNull();
    unsubscribe();
    expect(await current()).toEqual([true, true, false, false]);
    const before = await days();
    const after = await planAll();
    expect(after.slice(0, 2)).toEqual(before.slice(0, 2));
    expectAgreement(after);
  });

  it('agrees in whatever order its days are solved', async () => {
    const { planner, open, planAll } = await withDays();
    for (const index of [2, 0, 3, 1]) {
      await open(index);
      await planner.solve();
    }
    expectAgreement(await planAll());
  });

  it('goes on past an impossible day', async () => {
    const files = week(3);
    files[1].pins = ['XY11/12', 'XY13/14'].map((flight) => ({ flight, task: 'gate', resource: 'G1' }));
    const { days, current } = await planned(files);
    expect(await current()).toEqual([true, false, true]);
    expect((await days())[1].failure).toMatchObject({ conflict: { pins: files[1].pins } });
  });
});

describe('an edit', () => {
  it('in the middle of a day leaves its neighbours alone', async () => {
    const { planner, open, days } = await planned();
    const before = await days();
    await open(1);
    await planner.edit(pinGate('XY21/22', 'P4'));
    await planner.solve('quick');
    const after = await days();
    expect(after.toSpliced(1, 1)).toEqual(before.toSpliced(1, 1));
    expectAgreement(after);
  });

  it.each([0, 1])(
    'moves a night stay from day %i, outdates only the other day of that night, and is undone whole',
    async (index) => {
      const { planner, open, days, current, planAll } = await planned();
      const before = await days();
      const gate = gateOf(before[0], FIRST_NIGHT) === 'G1' ? 'G2' : 'G1';
      await open(index);
      await planner.edit(pinGate(FIRST_NIGHT, gate));
      await planner.solve('quick');
      expect(await current()).toEqual([index === 0, index === 1, true, true]);
      await planner.call('undo', {});
      expect(await days()).toEqual(before);

      await planner.call('redo', {});
      const after = await planAll();
      expectAgreement(after);
      expect(after.slice(0, 2).map((day) => gateOf(day, FIRST_NIGHT))).toEqual(Array(2).fill(gate));
    },
  );

  it('moves an aircraft that stays two nights from its middle day', async () => {
    const { planner, open, current, planAll } = await planned();
    await open(1);
    await planner.edit({ kind: 'pinTows', pins: [{ flight: 'Idle', tows: [{ to: 'P4', start: -7 * 3600 }, {}] }] });
    expect(await current()).toEqual([false, false, false, true]);
    await planner.solve('quick');
    const days = await planAll();
    expectAgreement(days);
    expect(nightStays(days).get('Idle')?.[0]).toContain(`${17 * 3600} P4`);
  });

  it('that needs the stand of a night stay moves that, and outdates the day before', async () => {
    const { planner, open, days, current, planAll } = await planned();
    const parking = (await days())[1].plan?.tows?.find(({ flight }) => flight === FIRST_NIGHT)?.to ?? '';
    await open(1);
    await planner.edit({ kind: 'addClosure', closure: { resource: parking, from: 6.5 * 3600, to: 7 * 3600 } });
    expect((await planner.solve('quick')).failure).toBeNull();
    expect((await current()).slice(0, 2)).toEqual([false, true]);
    expectAgreement(await planAll());
  });

  it('of a night stay is made in both days', async () => {
    const { planner, open, days } = await withDays(week(2));
    const inTuesday = async (id: string) => (await days())[1].scenario.day.flights.find((flight) => flight.id === id);
    await open(0);
    await planner.edit({ kind: 'delayFlights', ids: [FIRST_NIGHT], seconds: 1800 });
    expect(await inTuesday(FIRST_NIGHT)).toMatchObject({
      arrival: -2.5 * 3600 - 180,
      due: { landing: -3 * 3600 - 120 },
    });
    await planner.edit({ kind: 'cancelFlights', ids: [FIRST_NIGHT] });
    expect((await days())[1].scenario.day.cancelled).toMatchObject([{ id: FIRST_NIGHT }]);
    await planner.edit({ kind: 'reinstateFlights', ids: [FIRST_NIGHT] });
    expect(await inTuesday(FIRST_NIGHT)).toBeDefined();

    // Tuesday has an XY21/22 of its own.
    await planner.edit({ kind: 'delayFlights', ids: ['XY21/22'], seconds: 11.75 * 3600 });
    expect(await inTuesday('XY21/22 (2026-01-05)')).toMatchObject({ arrival: -900 - 180 });
    await planner.edit({ kind: 'delayFlights', ids: ['XY21/22'], seconds: -3600 });
    expect(await inTuesday('XY21/22 (2026-01-05)')).toBeUndefined();
  });

  it('that splits a night stay leaves each day its half, and undo joins them again', async () => {
    const { planner, days, open, planAll } = await planned(week(2));
    const namesIn = (all) =>
      all.map(({ scenario }) =>
        scenario.day.flights
          .map(({ id }) => id)
          .filter((id) => /^XY[12]\b/.test(id))
          .sort(),
      );
    const before = namesIn(await days());
    const { day } = await open(0);
    const { edits } = splitTurn(
      day.scenario,
      day.scenario.day.flights.find(({ id }) => id === FIRST_NIGHT),
    );
    await planner.edit(...edits);
    const split = await planAll();
    expectAgreement(split);
    expect(namesIn(split)).toEqual([
      ['XY1', 'XY2'],
      ['XY1/2 (night 2)', 'XY2'],
    ]);
    await planner.call('undo', {});
    expect(namesIn(await days())).toEqual(before);
  });

  it('that relinks a night stay to another departure is made in both days', async () => {
    const { planner, open, planAll } = await planned(week(2));
    const { day } = await open(1);
    const [arriving, leaving] = [FIRST_NIGHT, 'ZZ1/2 (night 1)'].map((id) =>
      day.scenario.day.flights.find((flight) => flight.id === id),
    );
    const { edits } = relink(day.scenario, arriving, leaving);
    await planner.edit(...edits);
    const [monday, tuesday] = await planAll();
    expect([...sharedStays(monday.scenario, tuesday.scenario).ids.keys()].sort()).toEqual([
      'Idle',
      'XY1/ZZ2',
      'ZZ1/XY2',
    ]);
    expect(disagreements(monday, tuesday)).toEqual([]);
    const leaves = monday.scenario.day.flights.find(({ id }) => id === 'XY1/ZZ2').release.taxiOut;
    expect(leaves).toBe(33.5 * 3600);
  });

  it('that closes a stand across midnight closes it in both days, and reopens it from either', async () => {
    const { planner, open, days } = await withDays(week(3));
    const closures = async () => (await days()).map(({ scenario }) => scenario.day.closures);
    const [monday, tuesday] = [23, -1].map((hour) => ({ resource: 'G1', from: hour * 3600, to: (hour + 6) * 3600 }));
    await open(0);
    await planner.edit({ kind: 'addClosure', closure: monday });
    expect(await closures()).toEqual([[monday], [tuesday], []]);
    await open(1);
    await planner.edit({ kind: 'removeClosure', closure: tuesday });
    expect(await closures()).toEqual([[], [], []]);
  });

  it('that pins a night stay where it is outdates no neighbour', async () => {
    const { planner, open, days, current } = await planned(week(2));
    await open(1);
    await planner.edit(pinGate(FIRST_NIGHT, gateOf((await days())[1], FIRST_NIGHT) ?? ''));
    await planner.solve('quick');
    expect([await current(), (await days())[0].scenario.pins.length]).toEqual([[true, true], 1]);
  });
});

describe('a what-if', () => {
  it('leaves the neighbours alone until it is adopted', async () => {
    const { planner, days, current, planAll } = await planned(week(3));
    const before = await days();
    await planner.call('createWhatIf', { dayId: before[1].id, name: 'What if' });
    await planner.edit(pinGate(FIRST_NIGHT, 'P4'));
    const whatIf = await planner.solve('quick');
    expect([gateOf(whatIf, FIRST_NIGHT), await days()]).toEqual(['P4', before]);
    await planner.call('adoptWhatIf', { dayId: whatIf.id });
    expect(await current()).toEqual([false, true, true]);
    expectAgreement(await planAll());
  });
});

describe("an airport's closure", () => {
  const nightly = {
    resources: ['P3', 'P4'],
    firstDate: '2026-01-08',
    lastDate: '2026-01-31',
    from: '23:00',
    to: '05:00',
    weekdays: [4],
  };

  it('outdates only the days that it touches, holds in days added later, and is kept', async () => {
    const { planner, airportId, current, open, days } = await planned();
    await open(0);
    const { airport } = (await planner.day()).scenario;
    await planner.edit({ kind: 'setLayout', airport: { ...airport, closures: [nightly] } });
    expect(await current()).toEqual([true, true, true, false]);
    const before = await days();
    const { day } = await planner.call('createDay', { airportId, name: 'Friday', date: '2026-01-09', rules: {} });
    expect(day?.scenario.day.closures).toEqual(
      ['P3', 'P4'].map((resource) => ({ resource, from: -3600, to: 5 * 3600, byAirport: true })),
    );
    expect(await planner.restart().call('readDay', { dayId: before[3].id })).toEqual(before[3]);
  });
});
