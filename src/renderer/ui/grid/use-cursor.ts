import { useEffect, useEffectEvent, useRef, useState } from 'react';

export const HEADER = -1;

/** How a move changes the selection. */
export type Selecting = 'only' | 'extend' | 'toggle' | 'keep';

export interface Cursor {
  row: number;
  column: number;
  moveTo(row: number, column: number, selecting: Selecting): void;
  moveAcross(column: number): void;
  /** Stays with a row whose key is about to change. */
  follow(key: string): void;
}

/** The active cell. It stays with its row when rows are sorted or added, and jumps to a selection made elsewhere. */
export function useCursor(
  keys: readonly string[],
  columnCount: number,
  selected: readonly string[],
  onSelect: (keys: string[]) => void,
  onJump: () => void,
): Cursor {
  const [place, setPlace] = useState<{ key?: string; row: number; column: number }>({ row: 0, column: 0 });
  const anchor = useRef<string>(undefined);
  const ownSelection = useRef<readonly string[]>(undefined);
  const found = place.key === undefined ? -1 : keys.indexOf(place.key);
  const row = found >= 0 ? found : Math.min(place.row, keys.length - 1);

  function select(next: string[]): void {
    ownSelection.current = next;
    onSelect(next);
  }

  function moveTo(toRow: number, toColumn: number, selecting: Selecting): void {
    const target = clamp(toRow, HEADER, keys.length - 1);
    const key = keys[target];
    setPlace({ key, row: target, column: clamp(toColumn, 0, columnCount - 1) });
    if (target === HEADER || selecting === 'keep') return;
    if (selecting === 'extend') {
      const from = Math.max(0, keys.indexOf(anchor.current ?? keys[row]));
      anchor.current = keys[from];
      select(keys.slice(Math.min(from, target), Math.max(from, target) + 1));
      return;
    }
    anchor.current = key;
    if (selecting === 'only') select([key]);
    else select(selected.includes(key) ? selected.filter((other) => other !== key) : [...selected, key]);
  }

  const jumpTo = useEffectEvent((selection: readonly string[]) => {
    if (selection === ownSelection.current) return;
    const wanted = new Set(selection);
    const target = wanted.has(keys[row]) ? row : keys.findIndex((key) => wanted.has(key));
    if (target < 0) return;
    if (target !== row) onJump();
    anchor.current = keys[target];
    moveTo(target, place.column, 'keep');
  });
  useEffect(() => jumpTo(selected), [selected]);

  return {
    row,
    column: Math.min(place.column, columnCount - 1),
    moveTo,
    moveAcross: (column) => setPlace((latest) => ({ ...latest, column: clamp(column, 0, columnCount - 1) })),
    follow(key) {
      setPlace((latest) => ({ ...latest, key }));
      anchor.current = key;
      select([key]);
    },
  };
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
