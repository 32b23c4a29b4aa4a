import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { Geometry } from '../../domain/map/map-schema.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { Table } from './table.ts';

/** Keeps maps' geometry apart from the layouts, which are compared, sent and saved with every edit. */
export class MapStore {
  private readonly table: Table<{ geometry: Geometry }>;
  private readonly database: Database;
  private readonly write: (statements: () => void) => void;
  /** Those that Undo may yet bring back: all that a layout named when the library was opened, or has since. */
  private readonly wanted: Set<unknown>;

  constructor(database: Database, write: (statements: () => void) => void) {
    this.table = new Table(database, 'maps');
    this.database = database;
    this.write = write;
    this.wanted = new Set(database.prepare("SELECT map_json ->> 'key' FROM layouts").pluck().all());
  }

  read(key: string): Geometry | undefined {
    return this.table.read(key).at(0)?.geometry;
  }

  /** Gives its key. Maps that nothing needs any more make way. */
  store(geometry: Geometry): string {
    const key = createHash('sha256').update(JSON.stringify(geometry)).digest('base64url');
    if (!this.wanted.has(key) || !this.read(key)) {
      this.write(() => {
        const keys = JSON.stringify([...this.wanted].filter(Boolean));
        this.database.prepare('DELETE FROM maps WHERE key NOT IN (SELECT value FROM json_each(?))').run(keys);
        this.table.put(key, { geometry });
      });
    }
    this.wanted.add(key);
    return key;
  }

  /** Stores the airport's geometry, and gives the airport with a key in its place. */
  takeFrom(airport: Airport): Airport {
    if (!airport.map?.geometry) return airport;
    const { geometry, ...map } = airport.map;
    return { ...airport, map: { ...map, key: this.store(geometry) } };
  }

  /** The airport as a file has it, with the geometry in place of its key. */
  returnTo(airport: Airport): Airport {
    if (airport.map?.key === undefined) return airport;
    const { key, ...map } = airport.map;
    return { ...airport, map: { ...map, geometry: map.geometry ?? this.read(key) } };
  }
}
