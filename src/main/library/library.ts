import type { Database } from 'better-sqlite3';
import type { AirportEntry, AirportState, Settings, View } from '../../domain/contract/state.ts';
import type { Version, VersionEntry } from '../../domain/publishing/versions.ts';
import { describeCause, WriteError } from '../files/file-errors.ts';
import { readCatalogue } from './catalogue.ts';
import { DayStore } from './day-store.ts';
import { DelayStore } from './delay-store.ts';
import { LayoutStore } from './layout-store.ts';
import type { LibraryFile } from './library-file.ts';
import { MapStore } from './map-store.ts';
import type { DayRecord, Patch } from './records.ts';
import { Table } from './table.ts';
import { VersionStore } from './version-store.ts';

const DAYS_CACHED = 16;
const BACKUP_INTERVAL_MS = 30 * 60_000;

export interface WindowState {
  width: number;
  height: number;
  isMaximized: boolean;
}

interface Preferences {
  settings: Settings;
  window: WindowState;
  /** The id of the open day or airport. */
  open: number | null;
  lastNumber: number;
}

/** The planner's saved work. A method that saves has reached the disk when it returns, or throws `WriteError`. */
export class Library {
  readonly maps: MapStore;
  readonly delays: DelayStore;
  private readonly file: LibraryFile;
  private readonly warn: (message: string) => void;
  private readonly database: Database;
  private readonly layouts: LayoutStore;
  private readonly days: DayStore;
  private readonly published: VersionStore;
  private readonly airports: Table<{ revision: number }>;
  private readonly views: Table<{ view: View }>;
  private readonly mappings: Table<{ mapping: string }>;
  private readonly preferences: Table<{ value: unknown }>;
  private readonly cache = new Map<number, DayRecord | null>();
  private entries: AirportEntry[] | undefined;
  private lastNumber: number;
  private nextBackupAt = 0;

  /** `warn` is called when a backup fails. No work is lost by that, so it is not an error. */
  constructor(file: LibraryFile, warn: (message: string) => void) {
    this.file = file;
    this.warn = warn;
    this.database = file.open();
    try {
      this.layouts = new LayoutStore(this.database);
      this.days = new DayStore(this.database, this.layouts);
      this.maps = new MapStore(this.database, (statements) => this.write(statements));
      this.published = new VersionStore(this.database);
      this.delays = new DelayStore(this.database, (statements) => this.write(statements));
      this.airports = new Table(this.database, 'airports');
      this.views = new Table(this.database, 'views');
      this.mappings = new Table(this.database, 'column_mappings');
      this.preferences = new Table(this.database, 'preferences');
      this.lastNumber = this.preference('lastNumber') ?? 0;
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  /** No airport has ever been saved in it. */
  get isNew(): boolean {
    return this.lastNumber === 0;
  }

  /** For ids and revisions. Numbers are never reused, so one that Undo brings back cannot name something else by then. */
  nextNumber(): number {
    return ++this.lastNumber;
  }

  catalogue(): AirportEntry[] {
    this.entries ??= readCatalogue(this.database);
    return this.entries;
  }

  airport(id: number): AirportState | null {
    const row = this.airports.read(id).at(0);
    return row ? { id, revision: row.revision, airport: this.layouts.read(id) } : null;
  }

  day(id: number): DayRecord | null {
    return this.keepAtHand(id, this.cache.get(id) ?? this.days.read(id));
  }

  /** Saves all of the patch or none of it, and returns the patch that would undo it. */
  save(patch: Patch, open: number | null): Patch {
    const before: Patch = {
      airports: new Map([...patch.airports.keys()].map((id) => [id, this.airport(id)])),
      days: new Map([...patch.days.keys()].map((id) => [id, this.day(id)])),
    };
    this.write(() => {
      this.database.pragma('defer_foreign_keys = ON');
      for (const [id, airport] of patch.airports) this.writeAirport(id, before.airports.get(id) ?? null, airport);
      for (const [id, day] of patch.days) this.days.write(id, before.days.get(id) ?? null, day);
      this.preferences.put('lastNumber', { value: this.lastNumber });
      this.preferences.put('open', { value: open });
    });
    for (const [id, day] of patch.days) this.keepAtHand(id, day);
    this.entries = undefined;
    if (Date.now() >= this.nextBackupAt) this.backUp();
    return before;
  }

  versions(dayId: number): VersionEntry[] {
    return this.published.list(dayId);
  }

  version(dayId: number, number: number): Version | undefined {
    return this.published.read(dayId, number);
  }

  addVersion(dayId: number, version: Version): void {
    this.write(() => this.published.add(dayId, version));
    this.entries = undefined;
  }

  /** For when Undo can no longer bring a deleted day back. */
  dropVersionsOfDeletedDays(): void {
    if (this.published.hasOrphans) this.write(() => this.published.removeOrphans());
  }

  view(dayId: number): View {
    return this.views.read(dayId).at(0)?.view ?? {};
  }

  saveView(dayId: number, view: View): void {
    this.write(() => this.views.put(dayId, { view }));
  }

  columnMapping(headersKey: string): string | undefined {
    return this.mappings.read(headersKey).at(0)?.mapping;
  }

  saveColumnMapping(headersKey: string, mapping: string): void {
    this.write(() => this.mappings.put(headersKey, { mapping }));
  }

  preference<Name extends keyof Preferences>(name: Name): Preferences[Name] | undefined {
    return this.preferences.read(name).at(0)?.value as Preferences[Name] | undefined;
  }

  savePreference<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    this.write(() => this.preferences.put(name, { value }));
  }

  /** Does nothing if the latest backup has it all. */
  backUp(): void {
    if (this.isNew) return;
    this.nextBackupAt = Date.now() + BACKUP_INTERVAL_MS;
    try {
      this.file.backups.roll(this.database);
    } catch (error) {
      this.warn(`Your work is saved, but the library could not be backed up: ${describeCause(error)}.`);
    }
  }

  close(): void {
    this.database.close();
  }

  private writeAirport(id: number, before: AirportState | null, after: AirportState | null): void {
    const [stored, wanted] = [before, after].map((state) => (state ? [{ revision: state.revision }] : []));
    this.airports.write(id, stored, wanted);
    this.layouts.write(id, before?.airport, after?.airport);
  }

  private write(statements: () => void): void {
    try {
      this.database.transaction(statements).immediate();
    } catch (error) {
      throw new WriteError(`Not saved to the library: ${describeCause(error)}.`, { cause: error });
    }
  }

  private keepAtHand(id: number, day: DayRecord | null): DayRecord | null {
    this.cache.delete(id);
    this.cache.set(id, day);
    const [leastRecent] = this.cache.keys();
    if (this.cache.size > DAYS_CACHED) this.cache.delete(leastRecent);
    return day;
  }
}
