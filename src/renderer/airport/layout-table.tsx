import { Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { LayoutChange } from '../../domain/edits/edits.ts';
import { standRuleChanges } from '../../domain/edits/layout-edits.ts';
import { capitalise, nameOrCount } from '../../domain/model/words.ts';
import { notify } from '../state/index.ts';
import {
  ActionButtons,
  Button,
  type Column,
  DataGrid,
  EmptyState,
  type MenuAction,
  type RowChange,
  TextField,
} from '../ui/index.ts';
import { type Layout, removeFromLayout } from './layout.ts';

interface LayoutTableProps<Item> {
  layout: Layout;
  /** What one row is: `gate`. */
  noun: string;
  items: readonly Item[];
  columns: readonly Column<Item>[];
  /** Why the airport would want some, for when it has none. */
  purpose: string;
  /** Gives the ids of what was added. */
  add(): Promise<string[]>;
  replace(changes: RowChange<Item>[]): LayoutChange;
  remove(ids: string[]): LayoutChange;
  /** What else can be done with the selected items. */
  actionsFor?(items: readonly Item[]): MenuAction[];
  footer: string;
}

/** The sizes, runways, lanes or gates of a layout. */
export function LayoutTable<Item extends { id: string }>(props: LayoutTableProps<Item>): ReactElement {
  const { layout, noun, items, columns } = props;
  const [selected, setSelected] = useState<string[]>([]);
  const [query, setQuery] = useState('');
  const typedColumns = columns.filter((column) => !column.tick);
  const matches = (item: Item): boolean =>
    typedColumns.some((column) => column.text(item).toLowerCase().includes(query.toLowerCase()));
  const rows = query ? items.filter(matches) : items;
  const chosen = rows.filter(({ id }) => selected.includes(id));
  const actions = [
    ...(props.actionsFor?.(chosen) ?? []),
    { label: 'Remove', icon: Trash2, danger: true, disabled: chosen.length === 0, onSelect: remove },
  ];

  async function add(): Promise<void> {
    const ids = await props.add();
    if (ids.length === 0) return;
    setQuery('');
    setSelected(ids);
  }

  function replace(changes: RowChange<Item>[], { title }: Column<Item>): void {
    const ids = changes.map(({ before }) => before.id);
    const change = props.replace(changes);
    layout.change(`Change “${title}” of ${nameOrCount(noun, ids)}`, change);
    const consequences = standRuleChanges(layout.airport, change.airport);
    if (consequences.length > 0) notify(consequences.join('\n'));
  }

  function remove(): void {
    const ids = chosen.map(({ id }) => id);
    if (ids.length > 0) void removeFromLayout(layout, nameOrCount(noun, ids), props.remove(ids));
  }

  return (
    <>
      <div className="toolbar layout-toolbar">
        <Button icon={Plus} onClick={add}>
          Add {noun}s…
        </Button>
        <ActionButtons actions={actions} />
        <span className="spacer muted" role="status">
          {chosen.length > 1 && `${chosen.length} selected: an edit or a tick changes them all`}
        </span>
        <TextField
          label={`Filter ${noun}s`}
          hideLabel
          type="search"
          placeholder="Filter"
          value={query}
          onChange={setQuery}
        />
      </div>
      <DataGrid
        label={`${capitalise(noun)}s`}
        rows={rows}
        columns={columns}
        keyOf={({ id }) => id}
        selected={selected}
        onSelect={setSelected}
        onChange={replace}
        onDelete={remove}
        menu={() => actions}
        empty={
          items.length > 0 ? (
            <EmptyState title={`No ${noun} matches`} />
          ) : (
            <EmptyState title={`No ${noun}s`}>{props.purpose}</EmptyState>
          )
        }
      />
      <p className="layout-footer">{props.footer}</p>
    </>
  );
}
