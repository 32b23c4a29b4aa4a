import './inspector.css';
import { Ellipsis, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { blockTimesOf } from '../../domain/model/block-times.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Flight } from '../../domain/model/scenario.ts';
import { tasksOf } from '../../domain/model/visit.ts';
import { findUse } from '../../domain/plan/moves.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { flightDelay, ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { selectFlights, useApp } from '../state/index.ts';
import { NOTICEABLE } from '../timeline/colours.ts';
import { focusTimeline } from '../timeline/focus.ts';
import { Badge, IconButton, Menu, Notice } from '../ui/index.ts';
import { flightActions } from './flight-actions.ts';
import { FlightLink } from './flight-link.tsx';
import { OtherGates } from './other-gates.tsx';
import { TaskPins } from './task-pins.tsx';
import { WhyLate } from './why-late.tsx';
import { describeAircraft, nameFlights } from './wording.ts';

const MOST_LISTED = 100;

export function Inspector(): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const selected = useApp((state) => state.selected);
  if (!schedule || selected.length === 0) return null;
  const flight = selected.length === 1 && schedule.scenario.day.flights.find(({ id }) => id === selected[0]);

  function close(): void {
    selectFlights([]);
    focusTimeline();
  }

  return (
    <aside className="inspector" aria-label="Inspector" onKeyDown={({ key }) => key === 'Escape' && focusTimeline()}>
      <div className="row inspector-heading">
        <h2 className="truncate">{nameFlights(selected)}</h2>
        {flight && <Lateness schedule={schedule} flight={flight.id} />}
        <span className="spacer" />
        <Menu items={flightActions} align="end">
          <IconButton icon={Ellipsis} label="Flight actions" />
        </Menu>
        <IconButton icon={X} label="Close the inspector" onClick={close} />
      </div>
      {flight ? (
        <FlightDetails key={flight.id} schedule={schedule} flight={flight} />
      ) : (
        <ul className="selection">
          {selected.slice(0, MOST_LISTED).map((id) => (
            <li key={id} className="row">
              <FlightLink flight={id} />
              <Lateness schedule={schedule} flight={id} />
            </li>
          ))}
          {selected.length > MOST_LISTED && <li className="muted">and {selected.length - MOST_LISTED} more</li>}
        </ul>
      )}
    </aside>
  );
}

function Lateness({ schedule, flight }: { schedule: Schedule; flight: string }): ReactElement {
  const visit = schedule.byFlight.get(flight);
  if (!visit?.length) return <Badge>{visit ? 'Not planned' : 'Cancelled'}</Badge>;
  const delay = flightDelay(visit);
  if (delay === 0) return <Badge tone="good">On time</Badge>;
  return (
    <Badge tone={delay < NOTICEABLE ? 'neutral' : delay < ON_TIME_MARGIN ? 'warning' : 'danger'}>
      {formatDuration(delay)} late
    </Badge>
  );
}

function FlightDetails({ schedule, flight }: { schedule: Schedule; flight: Flight }): ReactElement {
  const faults = useApp((state) => state.faults).filter(({ tasks }) => tasks.some((task) => task.flight === flight.id));
  const isPlanned = useApp((state) => state.isPlanned);
  const tasks = tasksOf(flight);
  return (
    <>
      <p className="muted">
        {describeAircraft(flight)}
        {flight.needs?.length ? ` · needs ${flight.needs.join(', ')}` : ''}
      </p>
      {tasks.includes('gate') && <BlockTimes schedule={schedule} flight={flight} />}
      <section>
        <h3>Tasks and pins</h3>
        <ul>
          {tasks.map((task) => (
            <TaskPins key={task} schedule={schedule} flight={flight} task={task} />
          ))}
        </ul>
      </section>
      {faults.length > 0 && <Notice tone="warning">{faults.map(({ message }) => `${message}.`).join('\n')}</Notice>}
      {isPlanned && (
        <WhyLate
          schedule={schedule}
          flight={flight.id}
          isLate={flightDelay(schedule.byFlight.get(flight.id) ?? []) > 0}
        />
      )}
      {tasks.includes('gate') && <OtherGates schedule={schedule} flight={flight.id} />}
    </>
  );
}

function BlockTimes({ schedule, flight }: { schedule: Schedule; flight: Flight }): ReactElement {
  const { inBlock, offBlock } = blockTimesOf(schedule.scenario.airport, flight);
  const stay = findUse(schedule, { flight: flight.id, task: 'gate' });
  const pushback = findUse(schedule, { flight: flight.id, task: 'taxiOut' });
  const ends = [
    { label: inBlock === undefined ? 'On stand' : 'In-block', planned: stay?.start, scheduled: inBlock },
    {
      label: offBlock === undefined ? 'Off stand' : 'Off-block',
      planned: pushback?.start ?? stay?.end,
      scheduled: offBlock,
    },
  ];
  return (
    <dl className="block-times">
      {ends.map(({ label, planned, scheduled }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className="planned">{planned === undefined ? '–' : schedule.clock.format(planned)}</dd>
          {scheduled !== undefined && <dd>scheduled {schedule.clock.format(scheduled)}</dd>}
        </div>
      ))}
    </dl>
  );
}
