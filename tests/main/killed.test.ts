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
