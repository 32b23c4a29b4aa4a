import type { ReactNode } from 'react';
import { type Format, Refusal, textList } from '../formats.ts';

/** One column of a DataGrid. It is read-only unless it has `edit`, `tick` or `open`. */
export interface Column<Row> {
  id: string;
  title: string;
  /** A second line under the title, such as the unit. */
  subtitle?: string;
  /** What the column means. */
  hint?: string;
  width: number;
  /** Takes a share of any spare width. */
  grows?: boolean;
  align?: 'center' | 'end';
  text(row: Row): string;
  render?(row: Row): ReactNode;
  /** Shown faintly in an empty cell: what no value means. */
  placeholder?: string;
  /** Sorts by this instead of by the text. */
  order?(row: Row): number | undefined;
  edit?(row: Row, text: string): Row | Refusal;
  suggestions?: readonly string[];
  /** Each row needs its own value, so an edit never spreads over the selection. */
  isUnique?: boolean;
  tick?: { get(row: Row): boolean; set(row: Row, isOn: boolean): Row };
  /** Edits the cell in a dialog. */
  open?(row: Row): void;
}

export interface RowChange<Row> {
  before: Row;
  after: Row;
}

/** The parts of a column that is typed into. */
export function typed<Row, Value>(
  format: Format<Value>,
  get: (row: Row) => Value,
  set: (row: Row, value: Value) => Row | Refusal,
): Pick<Column<Row>, 'text' | 'edit' | 'suggestions'> {
  return {
    text: (row) => format.write(get(row)),
    edit(row, text) {
      const value = format.read(text);
      return value instanceof Refusal ? value : set(row, value);
    },
    suggestions: format.choices,
  };
}

export const LIST_EDITING_HINT = '+name adds one and -name removes one.';

/** The parts of a column of lists, such as tags. An empty list is none. */
export function listed<Row>(
  get: (row: Row) => string[] | undefined,
  set: (row: Row, items: string[] | undefined) => Row,
): Pick<Column<Row>, 'text' | 'edit'> {
  return typed<Row, string[]>(
    textList,
    (row) => get(row) ?? [],
    (row, given) => {
      const items = amend(get(row) ?? [], given);
      return set(row, items.length > 0 ? items : undefined);
    },
  );
}

/** Signed items change the list, which lets rows with different lists be edited together. Others replace it. */
function amend(current: readonly string[], given: string[]): string[] {
  if (given.length === 0 || !given.every((item) => /^[+-]./.test(item))) return given;
  const signed = (sign: string): string[] =>
    given.filter((item) => item.startsWith(sign)).map((item) => item.slice(1).trim());
  return [...new Set([...current, ...signed('+')])].filter((item) => !signed('-').includes(item));
}

/** The parts of a column of tick boxes. */
export function ticked<Row>(
  get: (row: Row) => boolean,
  set: (row: Row, isOn: boolean) => Row,
): Pick<Column<Row>, 'text' | 'tick' | 'align'> {
  return { text: (row) => (get(row) ? 'yes' : 'no'), tick: { get, set }, align: 'center' };
}

export interface Sorting {
  column: string;
  isDescending: boolean;
}

/** Puts B2 before B10. */
const naturally = new Intl.Collator('en', { numeric: true }).compare;

/** Empty cells come last in both directions. */
export function sortRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  sorting?: Sorting,
): readonly Row[] {
  const column = columns.find(({ id }) => id === sorting?.column);
  if (!column) return rows;
  const direction = sorting?.isDescending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: (column.order ?? column.text)(row) ?? '' }))
    .sort(({ key: a }, { key: b }) => {
      if (a === '' || b === '') return Number(a === '') - Number(b === '');
      return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : naturally(`${a}`, `${b}`));
    })
    .map(({ row }) => row);
}
