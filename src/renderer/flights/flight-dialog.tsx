import { type ReactElement, useState } from 'react';
import {
  moveStayEnd,
  newFlight,
  stayOf,
  withAircraftType,
  withSize,
  withTasks,
} from '../../domain/edits/flight-edits.ts';
import { tidyFlight } from '../../domain/model/block-times.ts';
import { Clock } from '../../domain/model/clock.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { offeredTags } from '../../domain/model/stand-rules.ts';
import { TASK_LABELS, TASKS, type Task } from '../../domain/model/tasks.ts';
import { tasksOf } from '../../domain/model/visit.ts';
import { capitalise } from '../../domain/model/words.ts';
import { canStand } from '../../domain/rules/towing.ts';
import {
  ClockField,
  Dialog,
  Field,
  FieldGroup,
  Notice,
  NumberField,
  type Option,
  Select,
  TextField,
  textList,
} from '../ui/index.ts';
import {
  DETAILS,
  flightName,
  likeliestSize,
  NEEDS_HINT,
  offBlockFormatOf,
  PASSENGERS,
  PRIORITY_HINT,
  passengerCount,
  sizeOptions,
  TAG_LISTS,
} from './flight-fields.ts';
import { TaskTimes } from './task-times.tsx';

const MIDDAY_TURN = { inBlock: 12 * 3600, offBlock: 13 * 3600 };

interface FlightDialogProps {
  scenario: Scenario;
  /** Absent for a new flight. */
  original?: Flight;
  answer(flight: Flight | undefined): void;
}

/** Every field of a flight. */
export function FlightDialog({ scenario, original, answer }: FlightDialogProps): ReactElement {
  const { airport } = scenario;
  const clock = Clock.of(scenario);
  const [flight, setFlight] = useState(
    () => original ?? newFlight(airport, { id: '', size: likeliestSize(scenario) }, MIDDAY_TURN),
  );
  const change = (changes: Partial<Flight>): void => setFlight({ ...flight, ...changes });
  const stay = stayOf(airport, flight);
  const tasks = tasksOf(flight);
  const [first, last] = [tasks[0], tasks[tasks.length - 1]];

  return (
    <Dialog
      title={original ? `Flight ${original.id}` : 'New flight'}
      size="large"
      submitLabel={original ? 'Save' : 'Add flight'}
      onSubmit={() => answer(tidyFlight(flight))}
      onClose={() => answer(undefined)}
    >
      <FieldGroup legend="Schedule" columns={7}>
        <Field
          label="Flight"
          format={flightName(scenario, original?.id)}
          value={flight.id}
          onChange={(id) => change({ id })}
        />
        {stay && (
          <>
            <ClockField
              label={first === 'gate' ? 'On stand from' : 'In-block'}
              clock={clock}
              value={stay.inBlock}
              onCommit={(time) => setFlight(moveStayEnd(airport, flight, 'inBlock', time))}
            />
            <Field
              label={last === 'gate' ? 'On stand until' : 'Off-block'}
              format={offBlockFormatOf(scenario, flight)}
              value={stay.offBlock}
              onCommit={(time) => setFlight(moveStayEnd(airport, flight, 'offBlock', time))}
            />
          </>
        )}
        <Select
          label="Size"
          value={flight.size}
          options={sizeOptions(airport)}
          onChange={(size) => setFlight(withSize(airport, flight, size))}
        />
        <Select
          label="Starts with"
          hint="Turn, if towed in."
          value={first}
          options={taskOptions(TASKS.slice(0, TASKS.indexOf(last) + 1))}
          onChange={(task) => setFlight(withTasks(airport, flight, { first: task, last }))}
        />
        <Select
          label="Ends with"
          hint="Turn, if towed away."
          value={last}
          options={taskOptions(TASKS.slice(TASKS.indexOf(first)))}
          onChange={(task) => setFlight(withTasks(airport, flight, { first, last: task }))}
        />
        <NumberField
          label="Priority"
          hint={PRIORITY_HINT}
          value={flight.priority ?? 1}
          onChange={(priority) => change({ priority })}
        />
      </FieldGroup>
      <FieldGroup legend="Stands" columns={4}>
        {[{ field: 'needs', title: 'Needs', hint: NEEDS_HINT } as const, ...TAG_LISTS].map(({ field, title, hint }) => (
          <Field
            key={field}
            label={title}
            hint={hint}
            format={textList}
            suggestions={field === 'tags' ? undefined : offeredTags(airport)}
            value={flight[field] ?? []}
            onChange={(tags) => change({ [field]: tags })}
          />
        ))}
      </FieldGroup>
      <FieldGroup legend="Details" columns={DETAILS.length}>
        {DETAILS.map(({ field, title }) => (
          <TextField
            key={field}
            label={title}
            value={flight[field] ?? ''}
            {...(field === 'aircraftType'
              ? { onCommit: (type: string) => setFlight(withAircraftType(airport, flight, type)) }
              : { onChange: (text: string) => change({ [field]: text }) })}
          />
        ))}
        {PASSENGERS.map(({ field, title }) => (
          <Field
            key={field}
            label={title}
            format={passengerCount}
            value={flight[field]}
            onChange={(count) => change({ [field]: count })}
          />
        ))}
        <TextField
          label="Note"
          className="flight-note"
          value={flight.note ?? ''}
          onChange={(note) => change({ note })}
        />
      </FieldGroup>
      <TaskTimes airport={airport} clock={clock} flight={flight} onChange={change} />
      {stay && !canStand(scenario, flight) && (
        <Notice tone="warning">No gate takes this size and offers all that the flight needs.</Notice>
      )}
    </Dialog>
  );
}

function taskOptions(tasks: readonly Task[]): Option<Task>[] {
  return tasks.map((task) => ({ value: task, label: capitalise(TASK_LABELS[task]) }));
}
