import { type ReactElement, useMemo, useState } from 'react';
import { setSeparations } from '../../domain/edits/layout-edits.ts';
import type { Airport, Separation } from '../../domain/model/scenario.ts';
import { separationTable } from '../../domain/rules/sharing.ts';
import { type Column, DataGrid, EmptyState, minutes, optional, type RowChange, typed } from '../ui/index.ts';
import type { Layout } from './layout.ts';
import { sizeColumnWidth } from './resource-columns.ts';

interface Movement {
  task: Separation['lead'];
  size: string;
}

interface LeadRow extends Movement {
  /** The cell that was typed into. */
  typed?: Separation;
}

/** Low enough to catch seconds typed as minutes. */
const LONGEST_SEPARATION = 1800;

const nameOf = ({ size, task }: Movement): string => `${size} ${task}`;

/** A row for each leading movement, a column for each following one. */
export function SeparationTable({ layout }: { layout: Layout }): ReactElement {
  const { airport } = layout;
  const [selected, setSelected] = useState<string[]>([]);
  const rows = useMemo(() => movementsAt(airport), [airport]);
  const columns = useMemo(() => separationColumns(airport), [airport]);

  function save(changes: RowChange<LeadRow>[]): void {
    const separations = changes.flatMap(({ after }) => after.typed ?? []);
    layout.change('Change the separations', setSeparations(airport, separations));
  }

  return (
    <>
      <DataGrid<LeadRow>
        label="Separations"
        rows={rows}
        columns={columns}
        keyOf={nameOf}
        selected={selected}
        onSelect={setSelected}
        onChange={save}
        empty={<EmptyState title="No sizes">Separations are between sizes: add some first.</EmptyState>}
      />
      <p className="layout-footer">
        The least minutes from the start of the first movement to the start of the next, on one runway. With none, the
        next starts once the runway is clear.
      </p>
    </>
  );
}

function movementsAt({ sizes }: Airport): Movement[] {
  return (['landing', 'takeoff'] as const).flatMap((task) => sizes.map(({ id }) => ({ task, size: id })));
}

function separationColumns(airport: Airport): Column<LeadRow>[] {
  const separation = separationTable(airport);
  const trailing = movementsAt(airport).map((trail): Column<LeadRow> => {
    const secondsAfter = (lead: LeadRow): number | undefined =>
      separation(lead.task, lead.size, trail.task, trail.size) || undefined;
    return {
      id: `then:${nameOf(trail)}`,
      title: trail.size,
      subtitle: trail.task,
      hint: `Minutes until a ${nameOf(trail)} may start. 1:30 or 90 s is a minute and a half.`,
      width: sizeColumnWidth(trail.size, 76),
      align: 'center',
      placeholder: '·',
      order: secondsAfter,
      render: (lead) => secondsAfter(lead) && `${minutes().write(secondsAfter(lead) ?? 0)} min`,
      ...typed(optional(minutes({ max: LONGEST_SEPARATION })), secondsAfter, (lead, seconds = 0) => ({
        ...lead,
        typed: { lead: lead.task, leadSize: lead.size, trail: trail.task, trailSize: trail.size, seconds },
      })),
    };
  });
  return [{ id: 'lead', title: 'First', subtitle: 'followed by →', width: 160, text: nameOf }, ...trailing];
}
