import type { Database } from 'better-sqlite3';
import type { Delays } from '../../domain/delays/delays-file.ts';
import type { ActualTimes } from '../../domain/delays/replay.ts';
import { Table } from './table.ts';

const ORPHANS = [
  'FROM delays WHERE airport_id NOT IN (SELECT id FROM airports)',
  'FROM actual_times WHERE day_id NOT IN (SELECT id FROM days)',
];

/**
 * Each airport's delays, and each day's actual times. They are large and no rule reads them, so they are no part of
 * a snapshot or of an undo step. They outlive what they belong to for as long as Undo could bring that back.
 */
export class DelayStore {
  private readonly delays: Table<{ delays: Delays }>;
  private readonly actuals: Table<{ times: ActualTimes[] }>;
  private readonly write: (statements: () => void) => void;
  private readonly database: Database;

  constructor(database: Database, write: (statements: () => void) => void) {
    this.delays = new Table(database, 'delays');
    this.actuals = new Table(database, 'actual_times');
    this.write = write;
    this.database = database;
  }

  delaysOf(airportId: number): Delays | undefined {
    return this.delays.read(airportId).at(0)?.delays;
  }

  saveDelays(airportId: number, delays: Delays | undefined): void {
    this.write(() => this.delays.write(airportId, this.delays.read(airportId), delays ? [{ delays }] : []));
  }

  actualsOf(dayId: number): ActualTimes[] | undefined {
    return this.actuals.read(dayId).at(0)?.times;
  }

  saveActuals(dayId: number, times: ActualTimes[] | undefined): void {
    this.write(() => this.actuals.write(dayId, this.actuals.read(dayId), times ? [{ times }] : []));
  }

  removeOrphans(): void {
    for (const rows of ORPHANS) {
      if (this.database.prepare(`SELECT 1 ${rows}`).get())
        this.write(() => this.database.prepare(`DELETE ${rows}`).run());
    }
  }
}
