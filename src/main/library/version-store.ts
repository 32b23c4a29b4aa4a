import type { Database } from 'better-sqlite3';
import { parseScenario } from '../../domain/model/parse-scenario.ts';
import { allocationOf } from '../../domain/plan/plan.ts';
import { parsePlan } from '../../domain/plan/plan-file.ts';
import type { Version, VersionEntry } from '../../domain/publishing/versions.ts';

const ENTRY = 'number, published_at AS publishedAt';
const OF_DELETED_DAYS = 'FROM versions WHERE day_id NOT IN (SELECT id FROM days)';

/** Published plans. Each is kept as a scenario file and a plan file, whose formats every later release reads. */
export class VersionStore {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  list(dayId: number): VersionEntry[] {
    return this.database
      .prepare<[number], VersionEntry>(`SELECT ${ENTRY} FROM versions WHERE day_id = ? ORDER BY number`)
      .all(dayId);
  }

  read(dayId: number, number: number): Version | undefined {
    const row = this.database
      .prepare<[number, number], VersionEntry & { scenario: string; plan: string }>(
        `SELECT ${ENTRY}, scenario_json AS scenario, plan_json AS plan FROM versions WHERE day_id = ? AND number = ?`,
      )
      .get(dayId, number);
    return (
      row && {
        ...row,
        scenario: parseScenario(JSON.parse(row.scenario)),
        plan: allocationOf(parsePlan(JSON.parse(row.plan))),
      }
    );
  }

  add(dayId: number, { number, publishedAt, scenario, plan }: Version): void {
    this.database
      .prepare('INSERT INTO versions VALUES (?, ?, ?, ?, ?)')
      .run(dayId, number, publishedAt, JSON.stringify(scenario), JSON.stringify(plan));
  }

  get hasOrphans(): boolean {
    return this.database.prepare(`SELECT 1 ${OF_DELETED_DAYS}`).get() !== undefined;
  }

  removeOrphans(): void {
    this.database.prepare(`DELETE ${OF_DELETED_DAYS}`).run();
  }
}
