// biome-ignore-all lint/a11y: the grid holds the focus and the keys, and names its active cell by aria-activedescendant
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { CellEditor } from './cell-editor.tsx';
import type { Column } from './columns.ts';
import { HEADER, type Selecting } from './use-cursor.ts';
import type { Grid } from './use-grid.ts';

interface RowProps<Row> {
  grid: Grid<Row>;
  activeId: string;
}

export function HeaderRow<Row>({ grid, activeId }: RowProps<Row>): ReactElement {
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
            onClick={() => {
              cursor.moveTo(HEADER, index, 'keep');
              grid.activate(HEADER, index);
            }}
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

interface BodyRowProps<Row> extends RowProps<Row> {
  index: number;
  top: number;
  isSelected: boolean;
}

export function BodyRow<Row>({ grid, activeId, index, top, isSelected }: BodyRowProps<Row>): ReactElement {
  const { columns, cursor, editing } = grid;
  const row = grid.rows[index];
  const lock = grid.lockOf?.(row);

  function press(event: MouseEvent, column: number): void {
    if (event.target instanceof HTMLInputElement) return;
    // Moving the focus first saves the cell that is being typed into, while it is still the active one.
    event.currentTarget.closest<HTMLElement>('[role="grid"]')?.focus({ preventScroll: true });
    const actsOnSelection = isSelected && (event.button !== 0 || columns[column].tick !== undefined);
    const selecting = selectingBy(event) ?? (actsOnSelection ? 'keep' : 'only');
    cursor.moveTo(index, column, selecting);
  }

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
        const isActive = cursor.row === index && cursor.column === position;
        const activate = (event: MouseEvent): void => {
          if (!editing && !selectingBy(event)) grid.activate(index, position);
        };
        return (
          <div
            key={column.id}
            id={isActive ? activeId : undefined}
            role={position === 0 ? 'rowheader' : 'gridcell'}
            className="grid-cell"
            aria-readonly={lock !== undefined || !(column.edit ?? column.tick ?? column.open)}
            data-column={column.id}
            data-align={column.align}
            data-active={isActive || undefined}
            onMouseDown={(event) => press(event, position)}
            {...(column.tick ? { onClick: activate } : { onDoubleClick: activate })}
          >
            {isActive && editing ? <CellEditor grid={grid} /> : contentOf(column, row)}
          </div>
        );
      })}
    </div>
  );
}

function selectingBy(event: MouseEvent): Selecting | undefined {
  if (event.shiftKey) return 'extend';
  return event.ctrlKey || event.metaKey ? 'toggle' : undefined;
}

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
