import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useRef,
} from 'react';
import { ContextMenu, type MenuItem } from '../menu.tsx';
import { CellEditor } from './cell-editor.tsx';
import type { Column } from './columns.ts';
import { actionForKey } from './grid-keys.ts';
import { mouseHandlers } from './grid-mouse.ts';
import { BodyRow, HeaderRow } from './grid-rows.tsx';
import { type Grid, type GridOptions, useGrid } from './use-grid.ts';
import './grid.css';

const ROW_HEIGHT = 26;
const TWO_LINE_HEADER_HEIGHT = 40;

interface DataGridProps<Row> extends GridOptions<Row> {
  label: string;
  /** The context menu, for the selected rows. */
  menu?(): readonly MenuItem[];
  /** Shown in place of the grid when there are no rows. */
  empty?: ReactNode;
}

/** A table that sorts, selects and is typed into like a spreadsheet. Only the rows in view are drawn. */
export function DataGrid<Row>({ label, menu, empty, ...options }: DataGridProps<Row>): ReactElement {
  const grid = useGrid(options);
  const { rows, columns, keys, cursor } = grid;
  const scroller = useRef<HTMLDivElement>(null);
  const activeId = useId();
  const headerHeight = columns.some((column) => column.subtitle) ? TWO_LINE_HEADER_HEIGHT : ROW_HEIGHT;
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: headerHeight,
    overscan: 6,
    // The active row is always drawn: it may hold the editor, and it can then be scrolled to.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.max(0, cursor.row)])].sort((a, b) => a - b),
  });
  const items = virtualizer.getVirtualItems();
  const isDrawn = items.length > 0;

  // Editing counts too, since its note takes room from the rows.
  const activeCell = isDrawn && JSON.stringify([keys[cursor.row], cursor.column, grid.editing]);
  useEffect(() => {
    if (activeCell) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [activeCell, activeId]);

  function onKeyDown(event: KeyboardEvent): void {
    const action = event.target === event.currentTarget && actionForKey(grid, event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  if (rows.length === 0 && empty) return <>{empty}</>;
  const selected = new Set(grid.selected);
  const table = (
    // biome-ignore lint/a11y/useSemanticElements: a <table> cannot position its rows, which drawing only some needs
    <div
      ref={scroller}
      role="grid"
      className="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={rows.length + 1}
      aria-multiselectable
      aria-activedescendant={isDrawn ? activeId : undefined}
      style={{ scrollPaddingTop: headerHeight, scrollPaddingLeft: columns[0].width }}
      onKeyDown={onKeyDown}
      {...mouseHandlers(grid)}
    >
      <div className="grid-rows" style={{ ...measures(columns, headerHeight), height: virtualizer.getTotalSize() }}>
        <HeaderRow grid={grid} activeId={activeId} />
        {items.map(({ index, start }) => (
          <BodyRow
            key={keys[index]}
            {...{ columns, index, activeId }}
            row={rows[index]}
            top={start}
            isSelected={selected.has(keys[index])}
            lock={grid.lockOf?.(rows[index])}
            {...(index === cursor.row && {
              activeColumn: cursor.column,
              editor: grid.editing && <CellEditor grid={grid} />,
            })}
          />
        ))}
      </div>
    </div>
  );
  return (
    <div className="grid-frame">
      {menu ? <ContextMenu items={menu}>{table}</ContextMenu> : table}
      <EditingNote grid={grid} />
    </div>
  );
}

function measures<Row>(columns: readonly Column<Row>[], headerHeight: number): CSSProperties {
  const tracks = columns.map(({ width, grows }) => (grows ? `minmax(${width}px, 1fr)` : `${width}px`));
  const variables = { '--columns': tracks.join(' '), '--header-height': `${headerHeight}px` };
  return { ...variables, minWidth: columns.reduce((sum, { width }) => sum + width, 0) };
}

function EditingNote<Row>({ grid }: { grid: Grid<Row> }): ReactNode {
  if (!grid.editing) return null;
  const { error } = grid.editing;
  const count = grid.targets().length;
  const note = error ?? (count > 1 ? `Changes all ${count} selected rows` : grid.columns[grid.cursor.column].hint);
  return (
    note && (
      <p className="grid-note" data-tone={error ? 'danger' : 'info'} role={error ? 'alert' : 'status'}>
        {note}
      </p>
    )
  );
}
