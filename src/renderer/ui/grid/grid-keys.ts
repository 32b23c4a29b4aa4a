import type { KeyboardEvent } from 'react';
import { HEADER } from './use-cursor.ts';
import type { Grid } from './use-grid.ts';

const PAGE_ROWS = 10;

/** What a key does while no cell is being typed into; undefined for a key that is not the grid's. */
export function actionForKey<Row>(grid: Grid<Row>, event: KeyboardEvent): (() => void) | undefined {
  const { cursor, keys, columns } = grid;
  const { row, column } = cursor;
  const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  const toRow = (target: number): void =>
    cursor.moveTo(target, column, event.shiftKey ? 'extend' : isCommand ? 'keep' : 'only');

  switch (event.key) {
    case 'ArrowUp':
      return () => toRow(row - 1);
    case 'ArrowDown':
      return () => toRow(row + 1);
    case 'PageUp':
      return () => toRow(Math.max(0, row - PAGE_ROWS));
    case 'PageDown':
      return () => toRow(row + PAGE_ROWS);
    case 'ArrowLeft':
      return () => cursor.moveAcross(column - 1);
    case 'ArrowRight':
      return () => cursor.moveAcross(column + 1);
    case 'Home':
      return () => (isCommand ? cursor.moveTo(0, column, 'only') : cursor.moveAcross(0));
    case 'End':
      return () => (isCommand ? cursor.moveTo(keys.length - 1, column, 'only') : cursor.moveAcross(columns.length - 1));
    case 'Delete':
      return grid.onDelete;
    case 'Enter':
    case 'F2':
      return isCommand ? undefined : () => grid.activate(row, column);
    case ' ':
      return !isCommand && (row === HEADER || columns[column].tick)
        ? () => grid.activate(row, column)
        : () => cursor.moveTo(row, column, 'toggle');
  }
  if (isCommand) return event.key.toLowerCase() === 'a' ? () => grid.onSelect(keys) : undefined;
  if (row === HEADER) return undefined;
  if (event.key === 'Backspace') return () => grid.activate(row, column, '');
  return event.key.length === 1 ? () => grid.activate(row, column, event.key) : undefined;
}
