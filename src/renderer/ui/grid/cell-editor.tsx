import { type KeyboardEvent, type ReactElement, useEffect, useId, useRef } from 'react';
import { Suggestions } from '../field.tsx';
import type { Refusal } from '../formats.ts';
import { showToast } from '../toasts.tsx';
import type { Grid } from './use-grid.ts';

/** The text box over the active cell. Enter saves, Tab saves and edits the next cell, Escape gives up. */
export function CellEditor<Row>({ grid }: { grid: Grid<Row> }): ReactElement {
  const { cursor, columns, editing } = grid;
  const column = columns[cursor.column];
  const current = column.text(grid.rows[cursor.row]);
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const isClosed = useRef(false);
  const typed = editing?.typed;
  const isTouched = useRef(typed !== undefined);

  useEffect(() => {
    input.current?.focus();
    if (typed === undefined) input.current?.select();
  }, [typed]);

  function save(): Refusal | undefined {
    if (isTouched.current) return grid.commit(input.current?.value ?? '');
    grid.stopEditing();
    return undefined;
  }

  function editNeighbour(step: number): void {
    let next = cursor.column + step;
    while (columns[next] && !columns[next].edit) next += step;
    if (!columns[next]) return;
    cursor.moveAcross(next);
    grid.activate(cursor.row, next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const rowStep = column.suggestions ? 0 : Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (event.nativeEvent.isComposing || !(rowStep || ['Enter', 'Tab', 'Escape'].includes(event.key))) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') grid.stopEditing();
    else if (save()) return;
    isClosed.current = true;
    input.current?.closest<HTMLElement>('[role="grid"]')?.focus();
    if (event.key === 'Tab') editNeighbour(event.shiftKey ? -1 : 1);
    if (rowStep) cursor.moveTo(Math.max(0, cursor.row + rowStep), cursor.column, 'only');
  }

  function onBlur(): void {
    // Switching to another window, to look a value up, leaves the edit open.
    if (isClosed.current || !document.hasFocus()) return;
    const refusal = save();
    if (!refusal) return;
    grid.stopEditing();
    showToast(`${column.title} was not changed. ${refusal.reason}.`, { tone: 'warning' });
  }

  return (
    <>
      <input
        ref={input}
        className="grid-editor"
        aria-label={column.title}
        aria-invalid={editing?.error !== undefined}
        // A browser offers only the suggestions that match the text, so a choice starts empty.
        defaultValue={typed ?? (column.suggestions ? '' : current)}
        placeholder={column.suggestions ? current : column.placeholder}
        list={column.suggestions && listId}
        autoComplete="off"
        spellCheck={false}
        data-keeps-escape
        onInput={() => {
          isTouched.current = true;
        }}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      />
      {column.suggestions && <Suggestions id={listId} values={column.suggestions} />}
    </>
  );
}
