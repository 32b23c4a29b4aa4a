import type { DOMAttributes, MouseEvent } from 'react';
import { HEADER, type Selecting } from './use-cursor.ts';
import type { Grid } from './use-grid.ts';

/** A press selects. A click sorts by a heading or ticks a box; a double click edits or opens. */
export function mouseHandlers<Row>(grid: Grid<Row>): DOMAttributes<HTMLElement> {
  const { columns, cursor, keys, selected } = grid;

  function activate(event: MouseEvent, isSingleClick: boolean): void {
    const cell = cellUnder(event);
    if (!cell || selectingBy(event)) return;
    const takesSingleClick = cell.row === HEADER || columns[cell.column].tick !== undefined;
    if (takesSingleClick === isSingleClick) grid.activate(cell.row, cell.column);
  }

  return {
    onMouseDown(event) {
      const cell = cellUnder(event);
      if (!cell) return;
      // Moving the focus first saves the cell that is being typed into, while it is still the active one.
      event.currentTarget.focus({ preventScroll: true });
      const actsOnSelection = selected.includes(keys[cell.row]) && (event.button !== 0 || columns[cell.column].tick);
      cursor.moveTo(cell.row, cell.column, selectingBy(event) ?? (actsOnSelection ? 'keep' : 'only'));
    },
    onClick: (event) => activate(event, true),
    onDoubleClick: (event) => activate(event, false),
  };
}

function cellUnder({ target }: MouseEvent): { row: number; column: number } | undefined {
  const cell = target instanceof HTMLInputElement ? null : (target as Element).closest('[aria-colindex]');
  if (!cell) return undefined;
  return { row: HEADER + Number(cell.parentElement?.ariaRowIndex) - 1, column: Number(cell.ariaColIndex) - 1 };
}

function selectingBy(event: MouseEvent): Selecting | undefined {
  if (event.shiftKey) return 'extend';
  return event.ctrlKey || event.metaKey ? 'toggle' : undefined;
}
