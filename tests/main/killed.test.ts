import { watch } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import type { DayState } from '../../src/domain/contract/state.ts';
import { layOut } from '../../src/domain/plan/schedule.ts';
import { findFaults } from '../../src/domain/rules/index.ts';
import { Random } from '../../src/solver/random.ts';
import { temporaryLibrary } from '../support/folders.ts';
import { asFile, createEmptyLibrary } from '../support/libraries.ts';
import { canWatchProcesses, descendantsOf, stillRunning } from '../support/processes.ts';
import { type Server, startServer, unwrap } from '../support/server.ts';
import { disagreeing, week } from '../support/week.ts';
import { pinGate, smallDay } from '../support/workspace.ts';

const KILLS = 50;
const IMPORTED_FLIGHTS = 60;
const SCHEDULE = ['Flight,Aircraft type,STA,STD']
  .concat(
    Array.from({ length: IMPORTED_FLIGHTS }, (_, i) => `XY${100 + i},A320,${10 + (i % 10)}:00,${11 + (i % 10)}:00`),
  )
  .join('\n');

/** Works on one day until the app dies under it, and notes all that the app acknowledged. */
class Worker {
  readonly flights: string[] = [];
  readonly imports: string[] = [];
  private attempts = 0;
  private readonly dayId: number;

  constructor(dayId: number) {
    this.dayId = dayId;
  }

  async day(server: Server): Promise<DayState> {
    return unwrap(await server.call('readDay', { dayId: this.dayId }));
  }

  async edit(server: Server): Promise<void> {
    const { revision } = await this.day(server);
    const flight = { id: `E${++this.attempts}`, size: 'narrow', arrival: 50_000 + 2400 * this.attempts };
    const edits = [{ kind: 'addFlights' as const, flights: [flight] }, pinGate(flight.id, 'G1')];
    unwrap(await server.call('editDay', { dayId: this.dayId, revision, label: 'Add', edits }));
    this.flights.push(flight.id);
  }

  async solve(server: Server): Promise<void> {
    unwrap(await server.call('solve', { dayId: this.dayId, mode: 'quick' }));
    while (unwrap(await server.call('snapshot', {})).solving !== null) await pause(20);
  }

  async readSchedule(server: Server): Promise<void> {
    unwrap(await server.call('openImport', { importId: 'one', files: [asFile(SCHEDULE, 'day.csv')] }));
  }

  async saveSchedule(server: Server): Promise<void> {
    const into = { kind: 'newAirport' as const, name: `Import ${++this.attempts}` };
    unwrap(await server.call('saveImport', { importId: 'one', into, options: { date: '2026-01-05' } }));
    this.imports.push(into.name);
  }
}

async function expectAllThere(server: Server, worker: Worker, libraryFile: string): Promise<void> {
  const { trouble, airports } = unwrap(await server.call('snapshot', {}));
  expect(trouble).toBeNull();
  const database = new Sqlite(libraryFile, { readonly: true });
  expect([database.pragma('integrity_check', { simple: true }), database.pragma('foreign_key_check')]).toEqual([
    'ok',
    [],
  ]);
  database.close();

  const { scenario, plan, planIsCurrent } = await worker.day(server);
  const added = scenario.day.flights.map(({ id }) => id).filter((id) => id.startsWith('E'));
  expect(added).toEqual(expect.arrayContaining(worker.flights));
  expect(
    scenario.pins.map(({ flight }) => flight),
    'an edit is there whole or not at all',
  ).toEqual(added);
  if (planIsCurrent) expect(findFaults(layOut(scenario, plan))).toEqual([]);

  const imported = airports.filter(({ name }) => name.startsWith('Import'));
  expect(imported.map(({ name }) => name)).toEqual(expect.arrayContaining(worker.imports));
  expect(imported.map(({ days }) => days[0].flights)).toEqual(imported.map(() => IMPORTED_FLIGHTS));
}

/** Resolves when SQLite's journal appears, which is in the middle of a write. */
function nextWrite(libraryFile: string): Promise<void> {
  return new Promise((resolve) => {
    const watcher = watch(dirname(libraryFile), (_, name) => {
      if (!name?.endsWith('-journal')) return;
      watcher.close();
      resolve();
    });
    onTestFinished(() => watcher.close());
  });
}

it(`loses nothing that it acknowledged when killed ${KILLS} times in edits, imports and solves`, {
  timeout: 900_000,
}, async () => {
  const random = new Random(2026);
  const libraryFile = temporaryLibrary();
  createEmptyLibrary(libraryFile);
  let server = await startServer(libraryFile);
  onTestFinished(() => server.stop());
  const worker = new Worker(unwrap(await server.call('openScenarioFile', { file: asFile(smallDay()) })).day?.id ?? 0);
  const helpers: number[] = [];

  for (let round = 0; round < KILLS; round++) {
    const activity = (['edit', 'solve', 'edit', 'saveSchedule'] as const)[round % 4];
    await worker.edit(server);
    if (activity === 'saveSchedule') await worker.readSchedule(server);
    if (canWatchProcesses) helpers.push(...descendantsOf(server.process.pid ?? 0));

    const moment = random.chance(0.5) ? nextWrite(libraryFile) : pause(random.below(activity === 'solve' ? 600 : 80));
    const work = async (): Promise<never> => {
      await worker[activity](server);
      for (;;) await worker.edit(server);
    };
    const ending = work().catch((error: unknown) => error);
    await Promise.race([moment, ending]);
    await server.stop('SIGKILL');
    expect(await ending, 'only the kill may end the work').toBeInstanceOf(TypeError);

    server = await startServer(libraryFile);
    await expectAllThere(server, worker, libraryFile);
  }
  expect(worker.flights.length).toBeGreaterThanOrEqual(KILLS);
  await expect.poll(() => stillRunning(helpers)).toEqual([]);
});

it('keeps each finished day of a range that it is killed in, and resumes to days that agree', {
  timeout: 900_000,
}, async () => {
  const random = new Random(11);
  const libraryFile = temporaryLibrary();
  createEmptyLibrary(libraryFile);
  let server = await startServer(libraryFile);
  onTestFinished(() => server.stop());
  const snapshot = async () => unwrap(await server.call('snapshot', {}));
  unwrap(await server.call('saveSettings', { timeLimit: 60 }));
  for (const day of week(14)) unwrap(await server.call('openScenarioFile', { file: asFile(day) }));
  const [{ id: airportId, days: entries }] = (await snapshot()).airports;
  const planned = async (): Promise<DayState[]> => {
    const days = await Promise.all(entries.map(async ({ id }) => unwrap(await server.call('readDay', { dayId: id }))));
    return days.filter(({ planIsCurrent }) => planIsCurrent);
  };

  let kills = 0;
  for (let kept = await planned(); kept.length < entries.length; kills++) {
    unwrap(await server.call('planDays', { airportId }));
    await expect
      .poll(async () => (await snapshot()).range?.done ?? 1, { interval: 20, timeout: 100_000 })
      .toBeGreaterThan(0);
    const acknowledged = await planned();
    await Promise.race([nextWrite(libraryFile), pause(random.chance(0.5) ? 5000 : random.below(100))]);
    await server.stop('SIGKILL');

    server = await startServer(libraryFile);
    expect(await snapshot()).toMatchObject({ trouble: null, range: null });
    kept = await planned();
    expect(kept).toEqual(expect.arrayContaining(acknowledged));
    expect(kept.flatMap(({ scenario, plan }) => findFaults(layOut(scenario, plan)))).toEqual([]);
    expect(disagreeing(kept)).toEqual([]);
  }
  expect(kills, 'it must have been killed part way').toBeGreaterThan(1);
});
