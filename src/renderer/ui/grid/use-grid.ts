import { useMemo, useState } from 'react';
import { isSame } from '../../../domain/model/is-same.ts';
import { Refusal } from '../formats.ts';
import { type Column, type RowChange, type Sorting, sortRows } from './columns.ts';
import { type Cursor, HEADER, useCursor } from './use-cursor.ts';

export interface GridOptions<Row> {
  rows: readonly Row[];
  /** The first names the row, and stays in view. */
  columns: readonly Column<Row>[];
  keyOf(row: Row): string;
  selected: readonly string[];
  onSelect(keys: string[]): void;
  /** One edit, made to every selected row. */
  onChange?(changes: RowChange<Row>[], column: Column<Row>): void;
  /** Enter or a double click on a cell that cannot be edited. */
  onOpen?(row: Row): void;
  onDelete?(): void;
  /** Why the row cannot be edited, if so. */
  lockOf?(row: Row): string | undefined;
  initialSorting?: Sorting;
}

export interface Grid<Row> extends GridOptions<Row> {
  keys: string[];
  cursor: Cursor;
  sorting?: Sorting;
  /** Set while the active cell is typed into. `typed` is the key that began it. */
  editing?: { typed?: string; error?: string };
  /** The rows that an edit of the active cell would change. */
  targets(): readonly Row[];
  /** Does what the cell is for: sorts, ticks, opens or starts editing. */
  activate(row: number, column: number, typed?: string): void;
  /** Gives the reason instead if the text is not accepted. */
  commit(text: string): Refusal | undefined;
  stopEditing(): void;
}

/** A DataGrid's state and actions, with `rows` in the order shown. */
export function useGrid<Row>(options: GridOptions<Row>): Grid<Row> {
  const { columns, keyOf, selected, onSelect, onChange, onOpen, lockOf } = options;
  const [sorting, setSorting] = useState(options.initialSorting);
  const [editing, setEditing] = useState<Grid<Row>['editing']>();
  const rows = useMemo(() => sortRows(options.rows, columns, sorting), [options.rows, columns, sorting]);
  const keys = rows.map(keyOf);
  const stopEditing = (): void => setEditing(undefined);
  const cursor = useCursor(keys, columns.length, selected, onSelect, stopEditing);

  function targets(row = rows[cursor.row], column = columns[cursor.column]): readonly Row[] {
    const chosen = new Set(selected);
    if (column.isUnique || !chosen.has(keyOf(row))) return [row];
    return rows.filter((other) => chosen.has(keyOf(other)) && !lockOf?.(other));
  }

  function sortBy({ id }: Column<Row>): void {
    if (sorting?.column !== id) setSorting({ column: id, isDescending: false });
    else setSorting(sorting.isDescending ? undefined : { column: id, isDescending: true });
  }

  function activate(rowIndex: number, columnIndex: number, typed?: string): void {
    const [row, column] = [rows[rowIndex], columns[columnIndex]];
    const { tick } = column;
    if (rowIndex === HEADER) sortBy(column);
    else if (column.edit && !lockOf?.(row)) setEditing({ typed });
    else if (typed !== undefined) return;
    else if (tick) {
      const changes = targets(row, column).map((before) => ({ before, after: tick.set(before, !tick.get(row)) }));
      onChange?.(changes, column);
    } else (column.open ?? onOpen)?.(row);
  }

  function commit(text: string): Refusal | undefined {
    const column = columns[cursor.column];
    const changes: RowChange<Row>[] = [];
    for (const before of targets().filter((row) => !column.isUnique || column.text(row) !== text.trim())) {
      const after = column.edit?.(before, text) ?? before;
      if (after instanceof Refusal) {
        setEditing({ ...editing, error: after.reason });
        return after;
      }
      if (!isSame(after, before)) changes.push({ before, after });
    }
    stopEditing();
    if (changes.length === 0) return undefined;
    onChange?.(changes, column);
    const [{ before, after }] = changes;
    if (keyOf(after) !== keyOf(before)) cursor.follow(keyOf(after));
    return undefined;
  }

  return {
    ...options,
    rows,
    keys,
    cursor,
    sorting,
    editing: cursor.row === HEADER ? undefined : editing,
    targets,
    activate,
    commit,
    stopEditing,
  };
}
