import { renameSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { LibraryFile } from '../../../src/main/library/library-file.ts';
import { generatedDay } from '../../support/solve-here.ts';
import { Planner, pinGate, smallDay } from '../../support/workspace.ts';

/** A planner, and the very connection that its library writes through. */
function plannerAndConnection() {
  const opening = vi.spyOn(LibraryFile.prototype, 'open');
  const planner = Planner.withEmptyLibrary();
  const connection: Sqlite.Database = opening.mock.results.at(-1)?.value;
  opening.mockRestore();
  return { planner, connection };
}

describe('saving', () => {
  it('writes only the rows that an edit changes', async () => {
    const { planner, connection } = plannerAndConnection();
    const { scenario } = await planner.open(generatedDay());
    const rowsWritten = () => connection.prepare('SELECT total_changes()').pluck().get() as number;
    const before = rowsWritten();
    const { id } = scenario.day.flights[100];
    await planner.edit({ kind: 'delayFlights', ids: [id], seconds: 600 }, pinGate(id, 'Remote'));
    // The flight, the pin, the day's revision and two preferences.
    expect(rowsWritten() - before).toBe(5);
  });

  it('waits for the drive itself, also on macOS', () => {
    const { connection } = plannerAndConnection();
    expect(['synchronous', 'fullfsync'].map((name) => connection.pragma(name, { simple: true }))).toEqual([3, 1]);
  });

  it('is held to its foreign keys', async () => {
    const { planner, connection } = plannerAndConnection();
    await planner.open(smallDay());
    expect(() => connection.exec('DELETE FROM airports')).toThrow('FOREIGN KEY');
  });
});

describe('a failed write', () => {
  type Obstacle = (connection: Sqlite.Database) => () => unknown;

  const full: Obstacle = (connection) => {
    connection.pragma(`max_page_count = ${connection.pragma('page_count', { simple: true })}`);
    return () => connection.pragma('max_page_count = 1000000');
  };
  const readOnly: Obstacle = (connection) => {
    connection.pragma('query_only = ON');
    return () => connection.pragma('query_only = OFF');
  };
  const locked: Obstacle = ({ name }) => {
    const other = new Sqlite(name).exec('BEGIN IMMEDIATE');
    onTestFinished(() => void other.close());
    return () => other.exec('ROLLBACK');
  };
  const moved: Obstacle = ({ name }) => {
    renameSync(name, `${name}-elsewhere`);
    return () => renameSync(`${name}-elsewhere`, name);
  };

  it.each([
    ['the disk is full', full],
    ['the file is read-only', readOnly],
    ['another program has locked the file', locked],
    ['the file has been moved or deleted', moved],
  ])('is reported and changes nothing when %s', async (cause, obstruct) => {
    const { planner, connection } = plannerAndConnection();
    const day = await planner.open(smallDay());
    const flights = Array.from({ length: 500 }, (_, i) => ({ id: `N${i}`, size: 'narrow', arrival: i }));
    const edit = {
      dayId: day.id,
      revision: day.revision,
      label: 'Add',
      edits: [{ kind: 'addFlights' as const, flights }],
    };
    const clear = obstruct(connection);
    expect(await planner.attempt('editDay', edit)).toEqual({
      ok: false,
      kind: 'write',
      message: `Not saved to the library: ${cause}.`,
    });
    expect(await planner.call('snapshot', {})).toMatchObject({ day, history: { undo: 'Open Monday' } });

    clear();
    await planner.call('editDay', edit);
    expect((await planner.restart().day()).scenario.day.flights).toHaveLength(503);
  });

  it('of a plan is reported, and the plan is not shown as saved', async () => {
    const { planner, connection } = plannerAndConnection();
    await planner.open(smallDay());
    readOnly(connection);
    expect((await planner.solve()).plan).toBeNull();
    expect(planner.errors()).toEqual(['Not saved to the library: the file is read-only.']);
    expect(planner.events.filter(({ kind }) => kind === 'solved')).toEqual([]);
  });

  it('of an undo leaves the step to be tried again', async () => {
    const { planner, connection } = plannerAndConnection();
    const day = await planner.open(smallDay());
    await planner.edit(pinGate('F1', 'G1'));
    const clear = readOnly(connection);
    expect(await planner.attempt('undo', {})).toMatchObject({ kind: 'write' });
    clear();
    expect((await planner.call('undo', {})).day).toEqual(day);
  });
});
