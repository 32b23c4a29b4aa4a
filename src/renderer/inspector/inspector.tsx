import { isPlanned as isInPlan, isStandsOnly } from '../../domain/model/stay.ts';
import { waitingUse } from '../../domain/plan/waiting.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { writeNote } from '../flights/flight-actions.tsx';
import { swapAction, towActions } from './stay-actions.ts';
import { WhyHere } from './why-here.tsx';
import './inspector.css';
import { Ellipsis, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { blockTimesOf } from '../../domain/model/block-times.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Flight } from '../../domain/model/scenario.ts';
import { tasksOf } from '../../domain/model/visit.ts';
import { findUse } from '../../domain/plan/moves.ts';
import { partsOf, type Schedule } from '../../domain/plan/schedule.ts';
import { blockDelay, flightDelay, ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { selectFlights, useApp } from '../state/index.ts';
import { NOTICEABLE, SLIPPING_FROM } from '../timeline/colours.ts';
import { focusTimeline } from '../timeline/focus.ts';
import { Badge, Button, IconButton, Menu, Notice, TextField } from '../ui/index.ts';
import { flightActions } from './flight-actions.ts';
import { FlightLink } from './flight-link.tsx';
import { OtherGates } from './other-gates.tsx';
import { TaskPins } from './task-pins.tsx';
import { WhyLate } from './why-late.tsx';
import { describeAircraft, describeLoad, nameFlights, titleOf } from './wording.ts';

const MOST_LISTED = 100;
/** In characters. A longer note is also written out under its box. */
const NOTE_THAT_FITS = 38;

export function Inspector(): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const selected = useApp((state) => state.selected);
  if (!schedule || selected.length === 0) return null;
  const flight = selected.length === 1 && schedule.scenario.day.flights.find(({ id }) => id === selected[0]);

  const stay = flight ? findUse(schedule, { flight: flight.id, task: 'gate' }) : undefined;
  const swap = swapAction(schedule, selected);

  function close(): void {
    selectFlights([]);
    focusTimeline();
  }

  return (
    <aside className="inspector" aria-label="Inspector" onKeyDown={({ key }) => key === 'Escape' && focusTimeline()}>
      <div className="row inspector-heading">
        <h2 className="truncate">{flight ? flightLabel(flight) : nameFlights(selected)}</h2>
        {flight && <Lateness schedule={schedule} flight={flight.id} />}
        <span className="spacer" />
        <Menu items={() => flightActions(stay ? towActions(schedule, stay) : [])} align="end">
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
      {swap && (
        <div>
          <Button icon={swap.icon} onClick={swap.onSelect}>
            {swap.label}
          </Button>
        </div>
      )}
    </aside>
  );
}

/** Late means late at in-block or off-block. A long wait after a punctual off-block is named apart. */
function Lateness({ schedule, flight }: { schedule: Schedule; flight: string }): ReactElement | null {
  const visit = schedule.byFlight.get(flight);
  if (schedule.withoutStand.some(({ id }) => id === flight)) return <Badge tone="warning">No stand</Badge>;
  if (!visit?.length) return <Badge>{visit ? 'Not planned' : 'Cancelled'}</Badge>;
  const delay = blockDelay(schedule.scenario.airport, visit);
  if (delay >= NOTICEABLE)
    return <Badge tone={delay < ON_TIME_MARGIN ? 'warning' : 'danger'}>{formatDuration(delay)} late</Badge>;
  if (isStandsOnly(schedule.scenario.rules)) return null;
  const latest = visit.find(({ tardiness }) => tardiness === flightDelay(visit));
  if (!latest || latest.tardiness < SLIPPING_FROM) return <Badge tone="good">On time</Badge>;
  return (
    <Badge tone="warning">
      {titleOf(latest)} +{formatDuration(latest.tardiness)}
    </Badge>
  );
}

function FlightDetails({ schedule, flight }: { schedule: Schedule; flight: Flight }): ReactElement {
  const faults = useApp((state) => state.faults).filter(({ tasks }) => tasks.some((task) => task.flight === flight.id));
  const isPlanned = useApp((state) => state.isPlanned);
  const tasks = tasksOf(flight).filter((task) => isInPlan(schedule.scenario.rules, task));
  const visit = schedule.byFlight.get(flight.id) ?? [];
  const isTowed = partsOf(visit).length > 1;
  return (
    <>
      <p className="muted">
        {[flightLabel(flight) !== flight.id && flight.id, describeAircraft(flight), describeLoad(flight)]
          .filter(Boolean)
          .join(' · ')}
      </p>
      {tasks.includes('gate') && <BlockTimes schedule={schedule} flight={flight} />}
      <TextField
        label="Note"
        hideLabel
        placeholder="Write a note"
        value={flight.note ?? ''}
        onCommit={(note) => writeNote(flight, note)}
      />
      {(flight.note?.length ?? 0) > NOTE_THAT_FITS && <p>{flight.note}</p>}
      <section>
        <h3>Tasks and pins</h3>
        <ul>
          {tasks.flatMap((task) => {
            const uses = visit.filter((use) => use.task === task);
            return (uses.length > 0 ? uses : [undefined]).map((use) => (
              <TaskPins key={`${task}${use?.part ?? 0}`} {...{ schedule, flight, task, use }} />
            ));
          })}
        </ul>
        {isTowed && <p className="muted caption">A later part's time is when the tow to it starts.</p>}
      </section>
      {faults.length > 0 && <Notice tone="warning">{faults.map(({ message }) => `${message}.`).join('\n')}</Notice>}
      {isPlanned && (
        <WhyLate
          schedule={schedule}
          flight={flight.id}
          isLate={blockDelay(schedule.scenario.airport, visit) >= NOTICEABLE || flightDelay(visit) >= SLIPPING_FROM}
        />
      )}
      {isPlanned && <WhyHere schedule={schedule} flight={flight} />}
      {tasks.includes('gate') && <OtherGates schedule={schedule} flight={flight.id} />}
    </>
  );
}

function BlockTimes({ schedule, flight }: { schedule: Schedule; flight: Flight }): ReactElement {
  const { inBlock, offBlock } = blockTimesOf(schedule.scenario.airport, flight);
  const parts = partsOf(schedule.byFlight.get(flight.id) ?? []);
  const waiting = schedule.withoutStand.includes(flight) ? waitingUse(schedule.scenario, flight) : undefined;
  const pushback = findUse(schedule, { flight: flight.id, task: 'taxiOut' });
  const ends = [
    {
      label: inBlock === undefined ? 'On stand' : 'In-block',
      planned: (parts[0] ?? waiting)?.start,
      scheduled: inBlock,
    },
    {
      label: offBlock === undefined ? 'Off stand' : 'Off-block',
      planned: pushback?.start ?? (parts.at(-1) ?? waiting)?.end,
      scheduled: offBlock,
    },
  ];
  return (
    <dl className="block-times">
      {ends.map(({ label, planned, scheduled }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className="planned">{planned === undefined ? '–' : schedule.clock.format(planned)}</dd>
          {scheduled !== undefined && !(isStandsOnly(schedule.scenario.rules) && scheduled === planned) && (
            <dd>scheduled {schedule.clock.format(scheduled)}</dd>
          )}
        </div>
      ))}
    </dl>
  );
}
