import { type ReactElement, useMemo, useState } from 'react';
import { wakeOf } from '../../domain/aircraft/size-wake.ts';
import { WAKE_CATEGORIES, type WakeCategory } from '../../domain/aircraft/wake-categories.ts';
import { setSeparations } from '../../domain/edits/layout-edits.ts';
import { applySeparationPreset, setWakeCategories } from '../../domain/edits/separation-edits.ts';
import type { Airport, Separation } from '../../domain/model/scenario.ts';
import { APPROACH_KNOTS, followsPreset, SEPARATION_PRESETS } from '../../domain/model/separation-presets.ts';
import { separationTable } from '../../domain/rules/sharing.ts';
import {
  Button,
  type Column,
  DataGrid,
  EmptyState,
  minutes,
  oneOf,
  optional,
  type RowChange,
  typed,
} from '../ui/index.ts';
import type { Layout } from './layout.ts';
import { sizeColumnWidth } from './resource-columns.ts';

interface Movement {
  task: Separation['lead'];
  size: string;
}

interface LeadRow extends Movement {
  /** The cell that was typed into. */
  typed?: Separation;
  /** The size's wake category, if the planner has set it. */
  wake?: WakeCategory;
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
    const wakes = changes.filter(({ before, after }) => before.wake !== after.wake).map(({ after }) => after);
    const categorised = setWakeCategories(airport, new Map(wakes.map(({ size, wake }) => [size, wake])));
    const label = separations.length > 0 ? 'Change the separations' : 'Change the wake category';
    layout.change(label, setSeparations(categorised.airport, separations));
  }

  return (
    <>
      <Presets layout={layout} />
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
        next starts once the runway is clear. Presets turn miles on approach into time at {APPROACH_KNOTS.usual} knots,
        or {APPROACH_KNOTS.light} for a light aircraft.
      </p>
    </>
  );
}

function Presets({ layout: { airport, change } }: { layout: Layout }): ReactElement {
  const followed = useMemo(() => SEPARATION_PRESETS.filter((preset) => followsPreset(airport, preset)), [airport]);
  return (
    <div className="toolbar layout-toolbar">
      <span className="muted">Preset</span>
      {SEPARATION_PRESETS.map((preset) => (
        <Button
          key={preset.name}
          title={preset.description}
          aria-pressed={followed.includes(preset)}
          onClick={() => change(`Apply the ${preset.name} preset`, applySeparationPreset(airport, preset))}
        >
          {preset.name}
        </Button>
      ))}
      <span className="spacer muted truncate" role="status">
        {followed[0]?.description ?? "These are the airport's own values. A preset replaces them all."}
      </span>
    </div>
  );
}

function wakeColumn({ sizes }: Airport): Column<LeadRow> {
  const shown = new Map(sizes.map((size) => [size.id, wakeOf(size, sizes)]));
  return {
    id: 'wake',
    title: 'Wake category',
    subtitle: 'for presets',
    hint: "Guessed from the size's name or aircraft types until you choose one. ICAO's table ignores upper and lower.",
    width: 180,
    render: ({ size, wake }) => wake ?? <span className="muted">{shown.get(size)} (guessed)</span>,
    ...typed(
      optional(oneOf(WAKE_CATEGORIES)),
      (row: LeadRow) => row.wake,
      (row, wake) => ({ ...row, wake }),
    ),
  };
}

function movementsAt({ sizes }: Airport): LeadRow[] {
  return (['landing', 'takeoff'] as const).flatMap((task) => sizes.map(({ id, wake }) => ({ task, size: id, wake })));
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
  return [
    { id: 'lead', title: 'First', subtitle: 'followed by →', width: 160, text: nameOf },
    wakeColumn(airport),
    ...trailing,
  ];
}
