import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';

export interface Backup {
  name: string;
  savedAt: string;
}

const LATEST_KEPT = 10;
const DAYS_KEPT = 7;
/** File times lag the clock, on some disks by two seconds. */
const CLOCK_SLACK_MS = 2000;
const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)(-[a-z\d-]+)?\.sqlite$/;

/** The time, as a file name can hold it on any system. */
export function timeStamp(): string {
  return new Date().toISOString().replaceAll(':', '-');
}

/** Copies of a library, in a folder beside it. */
export class Backups {
  private readonly library: string;
  private readonly folder: string;

  constructor(library: string) {
    this.library = library;
    this.folder = `${library}.backups`;
  }

  /** Newest first. */
  list(): Backup[] {
    const isFolder = existsSync(this.folder) && statSync(this.folder).isDirectory();
    return (isFolder ? readdirSync(this.folder) : [])
      .filter((name) => NAME.test(name))
      .sort()
      .reverse()
      .map((name) => ({ name, savedAt: name.replace(NAME, '$1:$2:$3') }));
  }

  /** Undefined for any name that `list` does not give. */
  pathOf(name: string): string | undefined {
    return this.list().some((backup) => backup.name === name) ? join(this.folder, name) : undefined;
  }

  /** A backup with a label is never deleted to make room. */
  take(database: Database, label?: string): void {
    const unfinished = join(this.folder, 'unfinished');
    const discard = (): void => {
      for (const path of [unfinished, `${unfinished}-journal`]) rmSync(path, { force: true });
    };
    mkdirSync(this.folder, { recursive: true });
    discard();
    try {
      database.prepare('VACUUM INTO ?').run(unfinished);
      renameSync(unfinished, join(this.folder, `${timeStamp()}${label ? `-${label}` : ''}.sqlite`));
    } finally {
      discard();
    }
  }

  /** Takes a backup if the library has changed since the latest, and drops the oldest. */
  roll(database: Database): void {
    const latest = this.list().at(0);
    if (latest && Date.parse(latest.savedAt) > statSync(this.library).mtimeMs + CLOCK_SLACK_MS) return;
    this.take(database);
    this.prune();
  }

  private prune(): void {
    const rolling = this.list().filter(({ name }) => name.endsWith('Z.sqlite'));
    const byDay = Map.groupBy(rolling, ({ savedAt }) => savedAt.slice(0, 10));
    const lastOfDay = [...byDay.values()].slice(0, DAYS_KEPT).map(([last]) => last);
    for (const backup of rolling.slice(LATEST_KEPT)) {
      if (!lastOfDay.includes(backup)) rmSync(join(this.folder, backup.name));
    }
  }
}
