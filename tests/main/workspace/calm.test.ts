import { describe, expect, it } from 'vitest';
import { generatedDay } from '../../support/solve-here.ts';
import { Planner } from '../../support/workspace.ts';

describe('the plan on screen', () => {
  it('stays as it is through a re-solve for a closure that touches nothing, though it is far from the best', async () => {
    const planner = Planner.withEmptyLibrary();
    const { scenario } = await planner.open(generatedDay());
    await planner.startLongSolve();
    const { day } = await planner.call('stopSolve', {});
    await planner.call('saveSettings', { timeLimit: 60 });
    await planner.edit({
      kind: 'addClosure',
      closure: { resource: scenario.airport.gates[0].id, from: -90_000, to: -80_000 },
    });
    planner.events.length = 0;
    const { plan } = await planner.solve('quick');
    for (const shown of [...planner.streamedPlans(), plan]) expect(shown?.assignments).toEqual(day?.plan?.assignments);
  });

  it.each(['full', 'fresh'] as const)(
    'keeps its gates in a %s solve that finds other gates, but no better ones',
    async (mode) => {
      const planner = Planner.withEmptyLibrary();
      const flights = Array.from({ length: 12 }, (_, i) => ({
        id: `F${i}`,
        size: 'any',
        arrival: 4000 * i,
        first: 'gate',
        last: 'gate',
      }));
      const durations = { landing: 60, taxiIn: 60, gate: 1800, taxiOut: 60, takeoff: 60 };
      const gates = ['G1', 'G2', 'G3'].map((id) => ({ id }));
      await planner.open({
        version: 1,
        airport: { sizes: [{ id: 'any', durations }], gates },
        day: { date: '2026-01-05', flights },
      });
      await planner.edit({
        kind: 'pin',
        pins: flights.map(({ id }, i) => ({ flight: id, task: 'gate', resource: gates[(i * i + 2) % 3].id })),
      });
      const pinned = await planner.solve();
      await planner.edit({ kind: 'unpinAll' });
      await planner.solve('fresh');
      expect((await planner.solve(mode)).plan?.assignments).toEqual(pinned.plan?.assignments);
    },
  );
});
