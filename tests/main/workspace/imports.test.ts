import { describe, expect, it } from 'vitest';
import type { ImportInto } from '../../../src/domain/contract/exchange-calls.ts';
import type { ImportOptions } from '../../../src/domain/contract/importing.ts';
import { asFile } from '../../support/libraries.ts';
import { Planner, smallDay } from '../../support/workspace.ts';

const SCHEDULE = 'Flight,Aircraft type,STA,STD,Stand\nXY1,A320,10:00,11:00,A1\nXY2,A320,10:30,11:30,A2\n';

async function importInto(planner: Planner, into: ImportInto, schedule = SCHEDULE, options: ImportOptions = {}) {
  await planner.call('openImport', { importId: 'one', files: [asFile(schedule, 'day.csv')] });
  await planner.call('saveImport', { importId: 'one', into, options: { date: '2026-01-05', ...options } });
  return planner.day();
}

describe('an import', () => {
  it('leaves its stands as the baseline until a plan has been made from them', async () => {
    const planner = Planner.withEmptyLibrary();
    const { baseline } = await importInto(planner, { kind: 'newAirport' });
    expect(baseline?.map(({ resource }) => resource)).toEqual(['A1', 'A2']);
    const delay = { kind: 'delayFlights' as const, ids: [baseline?.[0].flight ?? ''], seconds: 60 };
    expect((await planner.edit(delay)).baseline).toEqual(baseline);
    const solved = await planner.solve();
    expect(solved.baseline).toEqual(baseline);
    expect((await planner.edit(delay)).baseline).toEqual(solved.plan?.assignments);
  });

  it('is one undo step, into a day or beside it', async () => {
    const planner = Planner.withEmptyLibrary();
    const first = await importInto(planner, { kind: 'newAirport' });
    const updated = await importInto(planner, { kind: 'day', dayId: first.id }, `${SCHEDULE}XY3,A320,15:00,16:00,A1\n`);
    const twin = await importInto(planner, { kind: 'newDay', airportId: first.airportId });
    expect([updated.scenario.day.flights.length, twin.scenario.name]).toEqual([3, `${first.scenario.name} (2)`]);
    for (const day of [updated, first, null]) expect((await planner.call('undo', {})).day).toEqual(day);
  });

  it('of a range is one undo step, and updates the days that the airport has already', async () => {
    const planner = Planner.withEmptyLibrary();
    const nightly = 'Flight,STA,STD,Days\nXY1/2,22:00,06:30+1,1234567\n';
    const daysIn = async () => (await planner.call('snapshot', {})).airports.flatMap(({ days }) => days);
    const first = await importInto(planner, { kind: 'newAirport' }, nightly, { until: '2026-01-06' });
    const before = await daysIn();
    expect(before.map(({ date, flights }) => `${date} ${flights}`)).toEqual(['2026-01-05 2', '2026-01-06 2']);

    const into = { kind: 'newDay', airportId: first.airportId } as const;
    const longer = `${nightly}XY3/4,10:00,11:00,1234567\n`;
    const opened = await importInto(planner, into, longer, { date: '2026-01-06', until: '2026-01-08' });
    expect(opened.id).toBe(before[1].id);
    expect((await daysIn()).map(({ date, flights }) => `${date.slice(8)} ${flights}`)).toEqual([
      '05 2',
      '06 3',
      '07 3',
      '08 3',
    ]);
    await planner.call('undo', {});
    expect(await daysIn()).toEqual(before);
    expect((await planner.call('undo', {})).airports).toEqual([]);
  });

  it('fits the scope to the airport: stands only, unless it has runways of its own', async () => {
    const planner = Planner.withEmptyLibrary();
    const scopeIn = async (into) =>
      (await importInto(planner, into, SCHEDULE, { scope: 'fitting' })).scenario.rules.scope;
    expect(await scopeIn({ kind: 'newAirport' })).toBe('stands');
    expect(await scopeIn({ kind: 'newDay', airportId: (await planner.day()).airportId })).toBe('stands');
    const { airportId } = await planner.open(smallDay());
    expect(await scopeIn({ kind: 'newDay', airportId })).toBeUndefined();
  });

  it("of another airport's files says so, and where they belong", async () => {
    const planner = Planner.withEmptyLibrary();
    const legsAt = (code: string) =>
      `Flight,From,To,STD,STA\nXY1,AAA,${code},08:00,09:00\nXY2,${code},BBB,10:00,11:00\n`;
    const turnsOf = (airline: string) =>
      ['Flight,STA,STD', ...Array.from({ length: 10 }, (_, i) => `${airline}${i + 1},1${i}:00,1${i}:45`)].join('\n');
    const make = async (name, file) => (await importInto(planner, { kind: 'newAirport', name }, file)).airportId;
    const [hub, field, strip] = [
      await make('Hubville', legsAt('HUB')),
      await make('', legsAt('FLD')),
      await make('Strip', turnsOf('XY')),
    ];
    const restarted = planner.restart();
    async function elsewhere(file: string, airportId: number) {
      await restarted.call('openImport', { importId: 'one', files: [asFile(file, 'day.csv')] });
      const into = { kind: 'newDay', airportId } as const;
      return (await restarted.call('previewImport', { importId: 'one', into, options: { date: '2026-01-06' } }))
        .elsewhere;
    }
    expect(await elsewhere(legsAt('HUB'), hub)).toBeUndefined();
    expect(await elsewhere(legsAt('HUB'), field)).toMatchObject({ into: { kind: 'newDay', airportId: hub } });
    expect(await elsewhere(legsAt('NEW'), hub)).toEqual({
      text: 'The files are for NEW, but this airport is HUB.',
      into: { kind: 'newAirport' },
    });
    expect(await elsewhere(turnsOf('XY'), strip)).toBeUndefined();
    expect(await elsewhere(turnsOf('ZZ'), strip)).toMatchObject({ into: { kind: 'newAirport' } });
  });

  it('has its corrected columns remembered after a restart', async () => {
    const planner = Planner.withEmptyLibrary();
    await importInto(planner, { kind: 'newAirport' }, SCHEDULE, { tables: [{ shape: 'turns' }] });
    const { remembered } = await planner
      .restart()
      .call('openImport', { importId: 'two', files: [asFile(SCHEDULE, 'next.csv')] });
    expect(remembered).toEqual([{ shape: 'turns' }]);
  });
});
