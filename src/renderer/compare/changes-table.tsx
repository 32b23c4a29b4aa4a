import { type ReactElement, useMemo } from 'react';
import { formatDuration } from '../../domain/model/clock.ts';
import { findTask } from '../../domain/model/find-task.ts';
import { KIND_OF_TASK, TASK_LABELS, type Task } from '../../domain/model/tasks.ts';
import { capitalise } from '../../domain/model/words.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import type { FlightChange } from '../../domain/reports/comparison.ts';
import { showFlightsOnPause } from '../flights/index.ts';
import { useApp } from '../state/index.ts';
import { type Column, DataGrid, EmptyState } from '../ui/index.ts';
import { Change } from './change.tsx';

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
      onSelect={showFlightsOnPause}
      empty={
        <EmptyState title="The plans are the same">Every flight has the same places and times in both.</EmptyState>
      }
    />
  );
}

const WEIGHTIEST_FIRST: readonly Task[] = ['gate', 'landing', 'takeoff', 'taxiIn', 'taxiOut'];

function changeColumns(from: Schedule, to: Schedule): Column<FlightChange>[] {
  /** The task's start before and after; just once if it is the same. */
  function starts({ before, after }: FlightChange, task: Task): string[] {
    const [was, is] = [findTask(before, task), findTask(after, task)];
    const written = [was && from.clock.format(was.start), is && to.clock.format(is.start)];
    return [...new Set(written)].filter((time) => time !== undefined);
  }

  function startColumn(title: string, task: Task): Column<FlightChange> {
    return {
      id: task,
      title,
      width: 128,
      text: (change) => starts(change, task).join(' → '),
      render: (change) => starts(change, task).length === 1 && <span className="muted">{starts(change, task)}</span>,
      order: ({ before, after }) => (findTask(after, task) ?? findTask(before, task))?.start,
    };
  }

  function describe(change: FlightChange): string {
    if (change.kind === 'added') return 'Only in this plan';
    if (change.kind === 'dropped') return 'Not in this plan';
    const moves = WEIGHTIEST_FIRST.flatMap((task) => {
      const places = [
        ...new Set([change.before, change.after].map((visit) => findTask(visit, task)?.resource.id ?? 'none')),
      ];
      const times = KIND_OF_TASK[task] === 'runways' ? starts(change, task) : [];
      const steps = [places, times].filter((sides) => sides.length > 1).map((sides) => sides.join(' → '));
      return steps.length > 0 ? `${task === 'gate' ? task : TASK_LABELS[task]} ${steps.join(', ')}` : [];
    });
    return capitalise(moves.join('; ') || 'times only');
  }

  return [
    { id: 'id', title: 'Flight', width: 132, text: ({ id }) => id },
    {
      id: 'extraDelay',
      title: 'Delay',
      width: 84,
      align: 'end',
      text: () => '',
      order: ({ extraDelay }) => extraDelay,
      render: ({ extraDelay }) => <Change by={extraDelay} write={formatDuration} />,
    },
    startColumn('In-block', 'gate'),
    startColumn('Off-block', 'taxiOut'),
    { id: 'what', title: 'What changed', width: 200, grows: true, text: describe },
  ];
}
