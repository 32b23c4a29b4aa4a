import { type ReactElement, useMemo } from 'react';
import { formatDuration } from '../../domain/clock.ts';
import type { ChangeKind, FlightChange } from '../../domain/comparison.ts';
import type { Schedule, Use } from '../../domain/schedule.ts';
import type { Task } from '../../domain/tasks.ts';
import { showFlights } from '../flights/index.ts';
import { useApp } from '../state/index.ts';
import { type Column, DataGrid, EmptyState } from '../ui/index.ts';
import { Change } from './figures-table.tsx';

const KIND_NAMES: Record<ChangeKind, string> = {
  added: 'Added',
  dropped: 'Dropped',
  gate: 'Gate',
  runway: 'Runway',
  times: 'Times',
  lane: 'Lane',
};

interface ChangesTableProps {
  changes: readonly FlightChange[];
  from: Schedule;
  to: Schedule;
}

export function ChangesTable({ changes, from, to }: ChangesTableProps): ReactElement {
  const selected = useApp((state) => state.selected);
  const columns = useMemo(() => changeColumns(from, to), [from, to]);
  return (
    <DataGrid
      label="Flights that changed"
      rows={changes}
      columns={columns}
      keyOf={({ id }) => id}
      selected={selected}
      onSelect={showFlights}
      empty={
        <EmptyState title="The plans are the same">Every flight has the same places and times in both.</EmptyState>
      }
    />
  );
}

function changeColumns(from: Schedule, to: Schedule): Column<FlightChange>[] {
  const find = (visit: readonly Use[], task: Task): Use | undefined => visit.find((use) => use.task === task);
  const place = (use: Use): string => use.resource.id;
  const time = (use: Use, { clock }: Schedule): string => clock.format(use.start);

  function beforeAndAfter(
    title: string,
    task: Task,
    describe: (use: Use, schedule: Schedule) => string,
  ): Column<FlightChange> {
    const sides = ({ before, after }: FlightChange): string[] => {
      const [was, is] = [find(before, task), find(after, task)];
      return [...new Set([was && describe(was, from), is && describe(is, to)])].filter((side) => side !== undefined);
    };
    return {
      id: title,
      title,
      width: 128,
      grows: true,
      text: (change) => sides(change).join(' → '),
      render: (change) => sides(change).length === 1 && <span className="truncate muted">{sides(change)}</span>,
      order: describe === time ? ({ before, after }) => (find(after, task) ?? find(before, task))?.start : undefined,
    };
  }

  return [
    { id: 'id', title: 'Flight', width: 132, text: ({ id }) => id },
    { id: 'kind', title: 'Change', width: 76, text: ({ kind }) => KIND_NAMES[kind] },
    {
      id: 'extraDelay',
      title: 'Delay',
      width: 84,
      align: 'end',
      text: ({ extraDelay }) => formatDuration(extraDelay),
      order: ({ extraDelay }) => extraDelay,
      render: ({ extraDelay }) => <Change amount={extraDelay} format={formatDuration} better={-1} />,
    },
    beforeAndAfter('Gate', 'gate', place),
    beforeAndAfter('In-block', 'gate', time),
    beforeAndAfter('Off-block', 'taxiOut', time),
    beforeAndAfter('Lands on', 'landing', place),
    beforeAndAfter('Takes off from', 'takeoff', place),
  ];
}
