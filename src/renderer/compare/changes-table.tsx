import { type ReactElement, useMemo } from 'react';
import { formatDuration } from '../../domain/model/clock.ts';
import { findTask } from '../../domain/model/find-task.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import type { Task } from '../../domain/model/tasks.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { describeFlightChange, type FlightChange, startsOf } from '../../domain/reports/comparison.ts';
import { flightLabel } from '../../domain/reports/names.ts';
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
  const columns = useMemo(() => changeColumns(changes, from, to), [changes, from, to]);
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

/** Roughly, in pixels: the column is as wide as its longest text, so that none is cut off. */
const LETTER_WIDTH = 7.2;

function changeColumns(changes: readonly FlightChange[], from: Schedule, to: Schedule): Column<FlightChange>[] {
  const descriptions = new Map(changes.map((change) => [change, describeFlightChange(change, from, to)]));
  const longest = [...descriptions.values()].reduce((most, { length }) => Math.max(most, length), 16);

  function startColumn(title: string, task: Task): Column<FlightChange> {
    const starts = (change: FlightChange): string[] => startsOf(change, task, from, to);
    return {
      id: task,
      title,
      width: 128,
      text: (change) => starts(change).join(' → '),
      render: (change) => starts(change).length === 1 && <span className="muted">{starts(change)}</span>,
      order: ({ before, after }) => (findTask(after, task) ?? findTask(before, task))?.start,
    };
  }

  const name = ({ id, before, after }: FlightChange): string => {
    const flight = (after[0] ?? before[0])?.flight;
    return flight ? flightLabel(flight) : id;
  };
  const delay: Column<FlightChange> = {
    id: 'extraDelay',
    title: 'Delay',
    width: 84,
    align: 'end',
    text: () => '',
    order: ({ extraDelay }) => extraDelay,
    render: ({ extraDelay }) => <Change by={extraDelay} write={formatDuration} />,
  };
  const movesTimes = [from, to].some(({ scenario }) => !isStandsOnly(scenario.rules));
  return [
    { id: 'id', title: 'Flight', width: 116, text: name },
    ...(movesTimes ? [delay] : []),
    {
      id: 'what',
      title: 'What changed',
      width: Math.ceil(20 + LETTER_WIDTH * longest),
      grows: true,
      text: (change) => descriptions.get(change) ?? '',
    },
    startColumn('In-block', 'gate'),
    ...(movesTimes ? [startColumn('Off-block', 'taxiOut')] : []),
  ];
}
