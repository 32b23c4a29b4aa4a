import { describe, expect, it } from 'vitest';
import type { SolveRequest } from '../../../src/domain/contract/solving.ts';
import { childScript } from '../../../src/main/paths.ts';
import { nodeChildren } from '../../../src/main/processes/node-child.ts';
import { afterSolve, unplannedDay } from '../../../src/main/workspace/day-lifecycle.ts';
import { readSample } from '../../../src/main/workspace/samples.ts';
import { canWatchProcesses, descendantsOf, stillRunning } from '../../support/processes.ts';
import { gateOf, onDemand, Planner, pinGate, smallDay } from '../../support/workspace.ts';

async function solvingABusyDay() {
  const planner = Planner.withEmptyLibrary();
  const day = await planner.open(readSample('generated-day'));
  await planner.startLongSolve();
  return { planner, day };
}

describe('solving', () => {
  it('keeps the best plan on Stop, and says so after the snapshot that holds it', async () => {
    const { planner } = await solvingABusyDay();
    const { day, solving } = await planner.call('stopSolve', {});
    expect([solving, day?.planIsCurrent]).toEqual([null, true]);
    expect(day?.plan?.assignments).toEqual(planner.streamedPlans().at(-1)?.assignments);
    expect(planner.events.slice(-2)).toMatchObject([{ snapshot: { day } }, { kind: 'solved', status: 'feasible' }]);
  });

  it('never puts a result over a later edit, which builds on the plan that was on screen', async () => {
    const { planner, day } = await solvingABusyDay();
    const edited = await planner.edit({ kind: 'delayFlights', ids: [day.scenario.day.flights[50].id], seconds: 2400 });
    const onScreen = planner.streamedPlans().at(-1)?.assignments;
    expect(edited).toMatchObject({ planIsCurrent: false, baseline: onScreen });
    expect(await planner.call('stopSolve', {})).toMatchObject({ solving: null, day: edited });
    expect(planner.events.filter(({ kind }) => kind === 'solved')).toEqual([]);
  });

  it('goes on through a rename', async () => {
    const { planner, day } = await solvingABusyDay();
    expect((await planner.call('renameDay', { dayId: day.id, name: 'Friday' })).solving).toBe(day.id);
    expect((await planner.call('stopSolve', {})).day).toMatchObject({
      planIsCurrent: true,
      scenario: { name: 'Friday' },
    });
  });

  it.runIf(canWatchProcesses)('saves the best plan when the app closes, and leaves no process behind', async () => {
    const { planner } = await solvingABusyDay();
    const solvers = descendantsOf(process.pid);
    expect(solvers).not.toEqual([]);
    expect((await planner.restart().day()).plan?.assignments).toEqual(planner.streamedPlans().at(-1)?.assignments);
    await expect.poll(() => stillRunning(solvers)).toEqual([]);
  });

  it.runIf(canWatchProcesses)('loses only that solve when its processes crash', async () => {
    const { planner } = await solvingABusyDay();
    for (const pid of descendantsOf(process.pid)) process.kill(pid, 'SIGKILL');
    expect((await planner.settled()).plan?.assignments).toEqual(planner.streamedPlans().at(-1)?.assignments);
    expect(planner.errors()).toEqual([expect.stringMatching(/ended unexpectedly.*best plan so far is kept/)]);
    await planner.open(smallDay());
    expect((await planner.solve()).plan?.status).toBe('optimal');
  });

  it.runIf(canWatchProcesses)('loses only that solve when its processes hang', async () => {
    const frozen = [];
    let freezes = true;
    // Each process is frozen before it gets its job, so nothing that it could have said first matters.
    const planner = Planner.withEmptyLibrary((entry, listener) => {
      const before = descendantsOf(process.pid);
      const child = nodeChildren(childScript)(entry, listener);
      const started = descendantsOf(process.pid).filter((pid) => freezes && !before.includes(pid));
      for (const pid of started) process.kill(pid, 'SIGSTOP');
      frozen.push(...started);
      return child;
    });
    await planner.call('saveSettings', { timeLimit: 6 });
    await planner.open(smallDay());
    expect(await planner.solve()).toMatchObject({ plan: null, failure: { status: 'unknown' } });
    expect(planner.errors()).toEqual([expect.stringMatching(/stopped answering/)]);
    expect(frozen).not.toEqual([]);
    await expect.poll(() => stillRunning(frozen)).toEqual([]);

    freezes = false;
    await planner.call('saveSettings', { timeLimit: 60 });
    expect((await planner.solve()).plan?.status).toBe('optimal');
  });

  it('does not take a process that has said that it is busy for a hung one', async () => {
    const planner = Planner.withEmptyLibrary((_entry, listener) => ({
      send: () => setImmediate(() => listener.onMessage({ kind: 'heartbeat', activity: 'busy' })),
      kill: () => {},
    }));
    await planner.call('saveSettings', { timeLimit: 6 });
    await planner.open(smallDay());
    expect(await planner.solve()).toMatchObject({ failure: { status: 'unknown' } });
    expect(planner.errors()).toEqual([]);
  });

  it('gives a quick solve the full time if it has found nothing by its end', async () => {
    let jobs = 0;
    // A quick job ends at once with nothing, as it would at its limit on a very busy machine.
    const planner = Planner.withEmptyLibrary((entry, listener) => {
      const child = onDemand(entry, listener);
      const send = (message: unknown) => {
        const isQuick = (message as { request?: SolveRequest }).request?.timeLimit === 1.5;
        if (!isQuick) return child.send(message);
        jobs++;
        setImmediate(() => listener.onMessage({ kind: 'done' }));
      };
      return { ...child, send };
    });
    await planner.open(smallDay());
    expect(await planner.solve('quick')).toMatchObject({ planIsCurrent: true, failure: null });
    expect(jobs).toBeGreaterThan(0);
    expect((await planner.call('snapshot', {})).history.undo).toBe('Open Monday');
  });

  it('keeps the last good plan when the day turns impossible, and offers a fix that works', async () => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(smallDay());
    const { id, plan } = await planner.solve();
    const pins = ['F1', 'F2'].map((flight) => ({ flight, task: 'gate' as const, resource: 'G1', start: 31_000 }));
    await planner.edit({ kind: 'pin', pins });
    expect(await planner.solve()).toMatchObject({ plan, planIsCurrent: false, failure: { status: 'infeasible' } });
    expect((await planner.call('snapshot', {})).airports[0].days).toMatchObject([{ failure: 'infeasible' }]);

    const { fixes } = await planner.call('diagnose', { dayId: id });
    await planner.edit(...fixes[0].edits);
    expect(await planner.solve()).toMatchObject({ planIsCurrent: true, failure: null });
  });

  it("ranks a flight's other gates against the plan", async () => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(smallDay());
    const day = await planner.solve();
    const options = await planner.call('otherGates', { dayId: day.id, flight: 'F3' });
    expect(options.map(({ gate }) => gate)).toEqual([gateOf(day, 'F3') === 'G1' ? 'G2' : 'G1', 'G3']);
  });

  it('keeps the baseline when solving again, and drops it when solving from scratch', async () => {
    const planner = Planner.withEmptyLibrary();
    await planner.open(smallDay());
    await planner.solve();
    await planner.edit(pinGate('F3', 'G3'));
    const first = await planner.solve();
    expect(await planner.solve()).toEqual(first);
    expect(await planner.solve('fresh')).toMatchObject({ baseline: null, plan: { objective: 600 } });
  });

  it('never trades the current plan for a worse one or for none, but takes a better bound', () => {
    const plan = { status: 'feasible' as const, objective: 100, bound: 10, assignments: [] };
    const day = { ...unplannedDay(2, 1, readSample('case-1')), plan, planIsCurrent: true };
    expect(afterSolve(day, { ...plan, objective: 120, bound: 40 }).plan).toEqual({ ...plan, bound: 40 });
    expect(afterSolve(day, { ...plan, objective: 90, bound: 0 }).plan).toEqual({ ...plan, objective: 90 });
    expect(afterSolve(day, { status: 'unknown', assignments: [], bound: 0 })).toEqual(day);
  });
});
