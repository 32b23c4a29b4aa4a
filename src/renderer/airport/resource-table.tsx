import { ArrowLeftRight, Tag } from 'lucide-react';
import type { ReactElement } from 'react';
import { addResources, removeResources, replaceResources } from '../../domain/edits/layout-edits.ts';
import type { Block } from '../../domain/edits/layout-references.ts';
import type { Resource } from '../../domain/model/scenario.ts';
import { KIND_LABELS, type ResourceKind } from '../../domain/model/tasks.ts';
import { nameOrCount } from '../../domain/model/words.ts';
import { ask, type MenuAction } from '../ui/index.ts';
import { AddResourcesDialog } from './add-resources-dialog.tsx';
import { BlocksDialog } from './blocks-dialog.tsx';
import type { Layout } from './layout.ts';
import { LayoutTable } from './layout-table.tsx';
import { askToRenameTag } from './rename-tag-dialog.tsx';
import { resourceColumns } from './resource-columns.ts';

const PURPOSES: Record<ResourceKind, string> = {
  runways: 'Flights that land or take off need one. A day of stands alone does not.',
  lanes: 'Flights that taxi need one. A day of stands alone does not.',
  gates: 'Add a whole pier at once, as B1-B24.',
};

const HOW_TO_EDIT =
  'Tick the sizes that each takes. Type into a cell to change it; Shift or Ctrl selects several rows.';

export function ResourceTable({ layout, kind }: { layout: Layout; kind: ResourceKind }): ReactElement {
  const { airport } = layout;
  const noun = KIND_LABELS[kind];

  async function add(): Promise<string[]> {
    const added = await ask<Resource[]>((answer) => <AddResourcesDialog {...{ airport, kind, answer }} />);
    const ids = added.map(({ id }) => id);
    if (ids.length > 0) layout.change(`Add ${nameOrCount(noun, ids)}`, addResources(airport, kind, added));
    return ids;
  }

  async function editBlocks(gate: Resource): Promise<void> {
    const blocks = await ask<Block[] | undefined>((answer) => <BlocksDialog {...{ airport, gate, answer }} />);
    if (!blocks) return;
    const change = replaceResources(airport, kind, [{ before: gate, after: { ...gate, blocks } }]);
    layout.change(`Change what gate ${gate.id} blocks`, change);
  }

  function gateActions(gates: readonly Resource[]): MenuAction[] {
    return [
      {
        label: 'Blocked neighbours…',
        icon: ArrowLeftRight,
        disabled: gates.length !== 1,
        onSelect: () => editBlocks(gates[0]),
      },
      {
        label: 'Rename a tag…',
        icon: Tag,
        disabled: airport.gates.every(({ offers }) => !offers?.length),
        onSelect: () => askToRenameTag(layout, gates[0]?.offers?.[0]),
      },
    ];
  }

  return (
    <LayoutTable<Resource>
      layout={layout}
      noun={noun}
      items={airport[kind]}
      columns={resourceColumns(airport, kind, editBlocks)}
      purpose={PURPOSES[kind]}
      add={add}
      replace={(changes) => replaceResources(airport, kind, changes)}
      remove={(ids) => removeResources(airport, kind, ids)}
      actionsFor={kind === 'gates' ? gateActions : undefined}
      footer={HOW_TO_EDIT}
    />
  );
}
