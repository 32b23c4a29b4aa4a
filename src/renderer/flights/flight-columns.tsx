import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  moveStayEnd,
  type Stay,
  stayOf,
  VISIT_KINDS,
  visitKindOf,
  withAircraftType,
  withSize,
  withTasks,
} from '../../domain/edits/flight-edits.ts';
import { knownDelay, tidyFlight } from '../../domain/model/block-times.ts';
import { Clock, formatDuration } from '../../domain/model/clock.ts';
import { findTask } from '../../domain/model/find-task.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import type { Task } from '../../domain/model/tasks.ts';
import { delayFlight, tasksOf } from '../../domain/model/visit.ts';
import { partsOf } from '../../domain/plan/schedule.ts';
import { ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import {
  Badge,
  type Column,
  clockTime,
  type Format,
  LIST_EDITING_HINT,
  listed,
  minutes,
  oneOf,
  optional,
  plainText,
  Refusal,
  typed,
  wholeNumber,
} from '../ui/index.ts';
import {
  DETAILS,
  flightName,
  LONGEST_DELAY,
  NEEDS_HINT,
  offBlockFormatOf,
  PASSENGERS,
  PRIORITY_HINT,
  passengerCount,
  TAG_LISTS,
} from './flight-fields.ts';
import type { FlightRow } from './flight-rows.ts';

type FlightColumn = Column<FlightRow>;

export function flightColumns(scenario: Scenario): FlightColumn[] {
  return [...scheduleColumns(scenario), ...planColumns(scenario), ...detailColumns(scenario)];
}

function ofFlight<Value>(
  format: Format<Value>,
  get: (flight: Flight) => Value,
  set: (flight: Flight, value: Value) => Flight,
): Pick<FlightColumn, 'text' | 'edit' | 'suggestions'> {
  return typed<FlightRow, Value>(
    format,
    (row) => get(row.flight),
    (row, value) => ({ ...row, flight: tidyFlight(set(row.flight, value)) }),
  );
}

function scheduleColumns(scenario: Scenario): FlightColumn[] {
  const { airport } = scenario;
  return [
    {
      id: 'id',
      title: 'Flight',
      width: 132,
      isUnique: true,
      ...ofFlight(
        flightName(scenario),
        ({ id }) => id,
        (flight, id) => ({ ...flight, id }),
      ),
    },
    stayColumn(scenario, 'inBlock', 'In-block', 'taxiIn'),
    stayColumn(scenario, 'offBlock', 'Off-block', 'taxiOut'),
    {
      id: 'size',
      title: 'Size',
      width: 76,
      ...ofFlight(
        oneOf(airport.sizes.map(({ id }) => id)),
        ({ size }) => size,
        (flight, size) => withSize(airport, flight, size),
      ),
    },
    {
      id: 'knownDelay',
      title: 'Running late',
      hint: 'Minutes that the flight is known to be running late. Its schedule stays.',
      width: 100,
      align: 'end',
      order: ({ flight }) => knownDelay(airport, flight) || undefined,
      render: ({ flight }) => knownDelay(airport, flight) !== 0 && formatDuration(knownDelay(airport, flight)),
      ...ofFlight(
        optional(minutes({ min: -LONGEST_DELAY, max: LONGEST_DELAY })),
        (flight) => knownDelay(airport, flight) || undefined,
        (flight, seconds = 0) => delayFlight(airport, flight, seconds - knownDelay(airport, flight)),
      ),
    },
  ];
}

function stayColumn(scenario: Scenario, end: keyof Stay, title: string, taxi: Task): FlightColumn {
  const { airport } = scenario;
  const clock = Clock.of(scenario);
  const timeOf = ({ flight }: FlightRow): number | undefined => stayOf(airport, flight)?.[end];
  const text = (row: FlightRow): string => optional(clockTime(clock)).write(timeOf(row));
  const isTowed = ({ flight }: FlightRow): boolean => tasksOf(flight).length > 1 && !tasksOf(flight).includes(taxi);
  return {
    id: end,
    title,
    hint: `Scheduled ${title.toLowerCase()}, such as 1405. 00:20+1 is the next day.`,
    width: 92,
    text,
    order: timeOf,
    render: (row) =>
      isTowed(row) &&
      text(row) && (
        <span className="truncate muted">
          {text(row)} <small>tow</small>
        </span>
      ),
    edit(row, typedText) {
      if (timeOf(row) === undefined)
        return new Refusal(`${row.flight.id} uses no gate; open the flight to set its times`);
      const format = end === 'inBlock' ? clockTime(clock) : offBlockFormatOf(scenario, row.flight);
      const time = format.read(typedText);
      return time instanceof Refusal ? time : { ...row, flight: moveStayEnd(airport, row.flight, end, time) };
    },
  };
}

function planColumns(scenario: Scenario): FlightColumn[] {
  const clock = Clock.of(scenario);
  const time = (id: string, title: string, order: (row: FlightRow) => number | undefined): FlightColumn => ({
    id,
    title,
    hint: `${title}-block, in the plan.`,
    width: 96,
    order,
    text(row) {
      const seconds = order(row);
      return seconds === undefined ? '' : clock.format(seconds);
    },
  });
  const gateOf = (row: FlightRow): string => row.pinnedGate ?? findTask(row.visit, 'gate')?.resource.id ?? '';
  const gates = optional(oneOf(scenario.airport.gates, ({ id }) => id));
  const stands: FlightColumn[] = [
    {
      id: 'gate',
      title: 'Gate',
      hint: 'Type a gate to pin the flight to it. Backspace and Enter remove the pin.',
      width: 84,
      text: gateOf,
      render: (row) =>
        row.isCancelled && isStandsOnly(scenario.rules) ? (
          <Badge>Cancelled</Badge>
        ) : row.hasNoStand ? (
          <Badge tone="warning">None</Badge>
        ) : (
          row.pinnedGate !== undefined && (
            <>
              <span className="truncate">{row.pinnedGate}</span>
              <Pin role="img" aria-label="pinned" />
            </>
          )
        ),
      suggestions: gates.choices,
      edit(row, text) {
        const gate = gates.read(text);
        if (gate instanceof Refusal) return gate;
        if (!tasksOf(row.flight).includes('gate')) return new Refusal(`${row.flight.id} uses no gate`);
        const reason =
          gate && refusal(scenario.airport, gate, row.flight, 'gate', findTask(row.visit, 'gate')?.position);
        return reason ? new Refusal(`Gate ${gate.id} ${reason}`) : { ...row, pinnedGate: gate?.id };
      },
    },
  ];
  if (scenario.rules.towing) {
    stands.push({
      id: 'tows',
      title: 'Towed to',
      hint: 'Each tow of the plan: where to, and when.',
      width: 190,
      order: ({ visit }) => partsOf(visit).slice(0, -1).at(0)?.end,
      text: ({ visit }) =>
        partsOf(visit)
          .slice(1)
          .map(({ resource }, index) => `${resource.id} ${clock.format(partsOf(visit)[index].end)}`)
          .join(', '),
    });
  }
  if (isStandsOnly(scenario.rules)) return stands;
  return [
    ...stands,
    time('plannedIn', 'Planned in', (row) => findTask(row.visit, 'gate')?.start),
    time('plannedOff', 'Planned off', (row) => findTask(row.visit, 'taxiOut')?.start ?? partsOf(row.visit).at(-1)?.end),
    {
      id: 'delay',
      title: 'Delay',
      hint: 'How late the plan has it at in-block or off-block.',
      width: 88,
      align: 'end',
      text: ({ delay }) => (delay >= 60 ? formatDuration(delay) : ''),
      order: ({ delay }) => delay || undefined,
      render: delayBadge,
    },
  ];
}

function delayBadge({ delay, isCancelled }: FlightRow): ReactNode {
  if (isCancelled) return <Badge>Cancelled</Badge>;
  return delay >= ON_TIME_MARGIN && <Badge tone="danger">{formatDuration(delay)}</Badge>;
}

function detailColumns({ airport }: Scenario): FlightColumn[] {
  const kinds = oneOf(VISIT_KINDS, ({ name }) => name);
  return [
    {
      id: 'needs',
      title: 'Needs',
      hint: `${NEEDS_HINT} ${LIST_EDITING_HINT}`,
      width: 130,
      grows: true,
      ...listed<FlightRow>(
        ({ flight }) => flight.needs,
        (row, needs) => ({ ...row, flight: tidyFlight({ ...row.flight, needs }) }),
      ),
    },
    ...DETAILS.map(({ field, title, width }) => ({
      id: field,
      title,
      width,
      ...ofFlight(
        plainText,
        (flight) => flight[field] ?? '',
        (flight, text) =>
          field === 'aircraftType' ? withAircraftType(airport, flight, text) : { ...flight, [field]: text },
      ),
    })),
    ...PASSENGERS.map(
      ({ field, title }): FlightColumn => ({
        id: field,
        title,
        width: 116,
        align: 'end',
        order: ({ flight }) => flight[field],
        ...ofFlight(
          passengerCount,
          (flight) => flight[field],
          (flight, count) => ({ ...flight, [field]: count }),
        ),
      }),
    ),
    ...TAG_LISTS.map(({ field, title, hint }) => ({
      id: field,
      title,
      hint: `${hint} ${LIST_EDITING_HINT}`,
      width: 130,
      ...listed<FlightRow>(
        ({ flight }) => flight[field],
        (row, tags) => ({ ...row, flight: tidyFlight({ ...row.flight, [field]: tags }) }),
      ),
    })),
    {
      id: 'priority',
      title: 'Priority',
      hint: PRIORITY_HINT,
      width: 72,
      align: 'end',
      placeholder: '1',
      order: ({ flight }) => flight.priority ?? 1,
      ...ofFlight(
        optional(wholeNumber()),
        ({ priority }) => priority,
        (flight, priority) => ({ ...flight, priority }),
      ),
    },
    {
      id: 'visit',
      title: 'Visit',
      hint: 'An arrival only is towed away; a departure only is towed in.',
      width: 124,
      ...ofFlight(kinds, visitKindOf, (flight, kind) => withTasks(airport, flight, kind)),
    },
    {
      id: 'note',
      title: 'Note',
      width: 240,
      ...ofFlight(
        plainText,
        ({ note }) => note ?? '',
        (flight, note) => ({ ...flight, note }),
      ),
    },
  ];
}
