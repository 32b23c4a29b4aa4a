import { describe, expect, it } from 'vitest';
import type { ImportInto } from '../../../src/domain/contract/exchange-calls.ts';
import type { ImportOptions } from '../../../src/domain/contract/importing.ts';
import { asFile } from '../../support/libraries.ts';
import { Planner } from '../../support/workspace.ts';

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

  it('has its corrected columns remembered after a restart', async () => {
    const planner = Planner.withEmptyLibrary();
    await importInto(planner, { kind: 'newAirport' }, SCHEDULE, { tables: [{ shape: 'turns' }] });
    const { remembered } = await planner
      .restart()
      .call('openImport', { importId: 'two', files: [asFile(SCHEDULE, 'next.csv')] });
    expect(remembered).toEqual([{ shape: 'turns' }]);
  });
});
