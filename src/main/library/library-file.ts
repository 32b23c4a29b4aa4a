import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import type { LibraryTrouble } from '../../domain/contract/state.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { describeCause, lookUpCode, WriteError } from '../files/file-errors.ts';
import { writeAtomically } from '../files/write-atomically.ts';
import { Backups, timeStamp } from './backups.ts';
import { MIGRATIONS } from './migrations.ts';

/** "APRN", in the file's header. */
const APPLICATION_ID = 0x4150524e;
const BUSY_WAIT_MS = 1000;

const EXPLANATIONS: Record<LibraryTrouble['kind'], string> = {
  damaged: 'is damaged, or is not an Apron library',
  newer: 'was saved by a newer version of Apron',
  inUse: 'is open in another Apron or another program',
  unreadable: 'cannot be opened',
};

const TROUBLE_OF_CODE = new Map<string, LibraryTrouble['kind']>([
  ['SQLITE_BUSY', 'inUse'],
  ['SQLITE_CORRUPT', 'damaged'],
  ['SQLITE_NOTADB', 'damaged'],
  // A table or a column is missing.
  ['SQLITE_ERROR', 'damaged'],
]);

class Unusable extends Error {
  readonly kind: LibraryTrouble['kind'];

  constructor(kind: LibraryTrouble['kind']) {
    super(EXPLANATIONS[kind]);
    this.kind = kind;
  }
}

/** The library on disk: who may use it, whether it is sound, and its way to the current schema. */
export class LibraryFile {
  readonly path: string;
  readonly backups: Backups;
  private readonly migrations: readonly string[];
  private lock: Database | undefined;

  constructor(path: string, migrations = MIGRATIONS) {
    this.path = existsSync(path) ? realpathSync(path) : resolve(path);
    this.backups = new Backups(this.path);
    this.migrations = migrations;
  }

  /** A file that cannot be used is left as it is; `troubleOf` explains what was thrown. */
  open(): Database {
    this.lock ??= takeLock(this.path);
    const wasEmptied = statSync(this.path, { throwIfNoEntry: false })?.size === 0 && this.backups.list().length > 0;
    if (wasEmptied) throw new Unusable('damaged');
    const database = new Sqlite(this.path, { timeout: BUSY_WAIT_MS });
    try {
      const version = this.soundVersion(database);
      database.pragma('synchronous = EXTRA');
      // On macOS a plain fsync leaves the data in the drive's cache, which a power cut empties.
      database.pragma('fullfsync = ON');
      this.migrate(database, version);
      return database;
    } catch (error) {
      database.close();
      throw error;
    }
  }

  troubleOf(error: unknown): LibraryTrouble {
    const kind = error instanceof Unusable ? error.kind : (lookUpCode(TROUBLE_OF_CODE, error) ?? 'unreadable');
    const cause = kind === 'unreadable' ? `: ${describeCause(error)}` : '';
    const message = `The library ${this.path} ${EXPLANATIONS[kind]}${cause}. It has been left as it is.`;
    return { kind, message, backups: kind === 'inUse' ? [] : this.backups.list() };
  }

  /** Sets the file aside under another name, and puts the backup, if any, in its place. */
  replace(backup: string | null): void {
    const content = backup === null ? undefined : this.readBackup(backup);
    const aside = `${this.path}.set-aside-${timeStamp()}`;
    try {
      this.lock ??= takeLock(this.path);
      if (statSync(this.path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
      // A journal left behind would be played into the new file.
      for (const part of ['-journal', '-wal', '-shm', '']) {
        if (existsSync(this.path + part)) renameSync(this.path + part, aside + part);
      }
    } catch (error) {
      throw new WriteError(`The library could not be set aside: ${describeCause(error)}`, { cause: error });
    }
    if (content) writeAtomically(this.path, content);
  }

  release(): void {
    this.lock?.close();
    this.lock = undefined;
  }

  private readBackup(name: string): Uint8Array {
    const path = this.backups.pathOf(name);
    if (!path) throw InputError.at(name, 'there is no such backup');
    const content = readFileSync(path);
    const copy = new Sqlite(content);
    try {
      if (this.soundVersion(copy) === 0) throw new Unusable('damaged');
      return content;
    } catch (error) {
      throw InputError.at(name, `this backup ${EXPLANATIONS[this.troubleOf(error).kind]}; choose another`);
    } finally {
      copy.close();
    }
  }

  private soundVersion(database: Database): number {
    const ask = (pragma: string): unknown => database.pragma(pragma, { simple: true });
    if (ask('page_count') === 0) return 0;
    if (ask('application_id') !== APPLICATION_ID) throw new Unusable('damaged');
    const version = Number(ask('user_version'));
    if (version > this.migrations.length) throw new Unusable('newer');
    if (version < 1 || ask('integrity_check') !== 'ok' || ask('foreign_key_check')) throw new Unusable('damaged');
    return version;
  }

  private migrate(database: Database, version: number): void {
    if (version === this.migrations.length) return;
    if (version > 0) this.backups.take(database, `version-${version}`);
    database.transaction(() => {
      for (const migration of this.migrations.slice(version)) database.exec(migration);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${this.migrations.length}`);
    })();
  }
}

/** Keeps other processes out by an open transaction on a file beside the library. The lock ends even with a crash. */
function takeLock(library: string): Database {
  mkdirSync(dirname(library), { recursive: true });
  const lock = new Sqlite(`${library}.lock`, { timeout: BUSY_WAIT_MS });
  try {
    lock.pragma('journal_mode = MEMORY');
    return lock.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    throw error;
  }
}
