// biome-ignore-all lint/a11y: the grid holds the focus and the keys, and names its active cell by aria-activedescendant
import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, type ReactElement, type ReactNode } from 'react';
import type { Column } from './columns.ts';
import { HEADER } from './use-cursor.ts';
import type { Grid } from './use-grid.ts';

export function HeaderRow<Row>({ grid, activeId }: { grid: Grid<Row>; activeId: string }): ReactElement {
  const { columns, cursor, sorting } = grid;
  const Arrow = sorting?.isDescending ? ArrowDown : ArrowUp;
  return (
    <div role="row" aria-rowindex={1} className="grid-row grid-header">
      {columns.map((column, index) => {
        const isActive = cursor.row === HEADER && cursor.column === index;
        const isSorted = sorting?.column === column.id;
        return (
          <div
            key={column.id}
            id={isActive ? activeId : undefined}
            role="columnheader"
            className="grid-cell"
            title={column.hint ?? column.title}
            aria-sort={isSorted ? (sorting.isDescending ? 'descending' : 'ascending') : undefined}
            data-align={column.align}
            data-active={isActive || undefined}
            aria-colindex={index + 1}
          >
            <span className="truncate">
              {column.title} {column.subtitle && <small className="truncate">{column.subtitle}</small>}
            </span>
            {isSorted && <Arrow aria-hidden />}
          </div>
        );
      })}
    </div>
  );
}

interface BodyRowProps<Row> {
  row: Row;
  columns: readonly Column<Row>[];
  index: number;
  top: number;
  isSelected: boolean;
  lock?: string;
  activeId: string;
  /** Set on the row that has the active cell. */
  activeColumn?: number;
  editor?: ReactNode;
}

function PlainBodyRow<Row>(props: BodyRowProps<Row>): ReactElement {
  const { row, columns, index, top, isSelected, lock, activeId, activeColumn, editor } = props;
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      aria-selected={isSelected}
      className="grid-row"
      title={lock}
      data-locked={lock !== undefined || undefined}
      style={{ top }}
    >
      {columns.map((column, position) => {
        const isActive = position === activeColumn;
        return (
          <div
            key={column.id}
            id={isActive ? activeId : undefined}
            role={position === 0 ? 'rowheader' : 'gridcell'}
            className="grid-cell"
            aria-colindex={position + 1}
            aria-readonly={lock !== undefined || !(column.edit ?? column.tick ?? column.open)}
            data-column={column.id}
            data-align={column.align}
            data-active={isActive || undefined}
          >
            {(isActive && editor) || contentOf(column, row)}
          </div>
        );
      })}
    </div>
  );
}

/** Moving the active cell or scrolling draws only the rows that it changes. */
export const BodyRow = memo(PlainBodyRow) as typeof PlainBodyRow;

function contentOf<Row>(column: Column<Row>, row: Row): ReactNode {
  if (column.tick) {
    return <span role="checkbox" className="grid-tick" aria-label={column.title} aria-checked={column.tick.get(row)} />;
  }
  const rendered = column.render?.(row);
  if (rendered) return rendered;
  const text = column.text(row);
  if (text === '') return column.placeholder && <span className="truncate muted">{column.placeholder}</span>;
  return (
    <span className="truncate" title={text}>
      {text}
    </span>
  );
}
