import type { Database, Statement } from 'better-sqlite3';
import { isSame } from '../../domain/model/is-same.ts';

type Cell = string | number | null;
/** The id of the record that a row belongs to. */
type Owner = string | number;

interface Column {
  sql: string;
  /** `leadSize` for `lead_size`, `needs` for `needs_json`. */
  field: string;
  isJson: boolean;
  isKey: boolean;
}

/**
 * One table, read and written an owner's rows at a time. Its first column holds the owner's id, a `position`
 * column keeps the rows' order, and each other column holds the field of the same name.
 */
export class Table<Row extends object> {
  private readonly name: string;
  private readonly columns: Column[];
  private readonly fields: Set<string>;
  private readonly select: Statement<[Owner], Cell[]>;
  private readonly upsert: Statement<[Owner, ...Cell[]]>;
  private readonly remove: Statement<[Owner, ...Cell[]]>;

  constructor(database: Database, name: string) {
    const all = columnsOf(database, name);
    this.name = name;
    this.columns = all.slice(1);
    this.fields = new Set(this.columns.map(({ field }) => field));

    const names = this.columns.map(({ sql }) => sql);
    const order = this.fields.has('position') ? 'ORDER BY position' : '';
    const updates = names.map((column) => `${column} = excluded.${column}`);
    const matches = all.filter(({ isKey }) => isKey).map(({ sql }) => `${sql} = ?`);
    this.select = database.prepare<[Owner], Cell[]>(`SELECT ${names} FROM ${name} WHERE ${matches[0]} ${order}`).raw();
    this.upsert = database.prepare(
      `INSERT INTO ${name} VALUES (${all.map(() => '?')}) ON CONFLICT DO UPDATE SET ${updates}`,
    );
    this.remove = database.prepare(`DELETE FROM ${name} WHERE ${matches.join(' AND ')}`);
  }

  read(owner: Owner): Row[] {
    return this.select.all(owner).map((cells) => {
      const row: Record<string, unknown> = {};
      for (const [i, { field, isJson }] of this.columns.entries()) {
        if (cells[i] !== null && field !== 'position') row[field] = isJson ? JSON.parse(String(cells[i])) : cells[i];
      }
      return row as Row;
    });
  }

  /** Writes only the rows that differ. `before` must be what the table holds for the owner. */
  write(owner: Owner, before: readonly Row[] = [], after: readonly Row[] = []): void {
    const stored = this.differing(before, after);
    const wanted = this.differing(after, before);
    for (const [key, cells] of stored) {
      if (!wanted.has(key)) this.remove.run(owner, ...this.keyOf(cells));
    }
    for (const [key, cells] of wanted) {
      if (!stored.get(key)?.every((cell, i) => cell === cells[i])) this.upsert.run(owner, ...cells);
    }
  }

  /** For a table that has a single row for each owner. */
  put(owner: Owner, row: Row): void {
    this.upsert.run(owner, ...this.cellsOf(row, 0));
  }

  /** By key, the rows that the other list does not have at the same position. Most edits leave very few. */
  private differing(rows: readonly Row[], others: readonly Row[]): Map<string, Cell[]> {
    const found = new Map<string, Cell[]>();
    for (const [position, row] of rows.entries()) {
      if (isSame(row, others[position])) continue;
      const cells = this.cellsOf(row, position);
      found.set(JSON.stringify(this.keyOf(cells)), cells);
    }
    return found;
  }

  private keyOf(cells: Cell[]): Cell[] {
    return cells.filter((_, i) => this.columns[i].isKey);
  }

  private cellsOf(row: Row, position: number): Cell[] {
    const homeless = Object.keys(row).find((field) => !this.fields.has(field));
    if (homeless) throw new Error(`The ${this.name} table has no column for "${homeless}": add a migration`);
    return this.columns.map(({ field, isJson }) => {
      const value = field === 'position' ? position : (row as Record<string, unknown>)[field];
      if (value === undefined) return null;
      return isJson ? JSON.stringify(value) : (value as Cell);
    });
  }
}

function columnsOf(database: Database, table: string): Column[] {
  return (database.pragma(`table_info(${table})`) as { name: string; pk: number }[]).map(({ name, pk }) => ({
    sql: `"${name}"`,
    field: name.replace(/_json$/, '').replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
    isJson: name.endsWith('_json'),
    isKey: pk > 0,
  }));
}

/** A record as rows, by table. */
export type RowsOf<Tables> = { [Name in keyof Tables]: Tables[Name] extends Table<infer Row> ? Row[] : never };

export function readRows<Tables extends Record<string, Table<object>>>(tables: Tables, owner: Owner): RowsOf<Tables> {
  return Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, table.read(owner)])) as RowsOf<Tables>;
}

export function writeRows<Tables extends Record<string, Table<object>>>(
  tables: Tables,
  owner: Owner,
  before: RowsOf<Tables> | null,
  after: RowsOf<Tables> | null,
): void {
  for (const [name, table] of Object.entries(tables)) table.write(owner, before?.[name], after?.[name]);
}
