import type { ReactElement } from 'react';
import type { Clock } from '../../domain/model/clock.ts';
import type { Airport, Flight } from '../../domain/model/scenario.ts';
import { TASK_LABELS, type Task } from '../../domain/model/tasks.ts';
import { stepsOf } from '../../domain/model/visit.ts';
import { capitalise } from '../../domain/model/words.ts';
import { ClockField, clockTime, Field, type Format, minutes, optional } from '../ui/index.ts';

interface TaskTimesProps {
  airport: Airport;
  clock: Clock;
  flight: Flight;
  onChange(changes: Partial<Flight>): void;
}

/** The flight's own duration, earliest and latest start and due time for each task, over the values it has without them. */
export function TaskTimes({ airport, clock, flight, onChange }: TaskTimesProps): ReactElement {
  const steps = stepsOf(airport, flight);
  const time = clockTime(clock);

  function cell(
    task: Task,
    field: 'durations' | 'release' | 'latest' | 'due',
    name: string,
    format: Format<number>,
    usual?: number,
  ): ReactElement {
    return (
      <td key={task}>
        <Field
          label={`${capitalise(TASK_LABELS[task])} ${name}`}
          hideLabel
          format={optional(format)}
          placeholder={optional(format).write(usual)}
          value={flight[field]?.[task]}
          onCommit={(value) => onChange({ [field]: { ...flight[field], [task]: value } })}
        />
      </td>
    );
  }

  return (
    <fieldset className="field-group task-times">
      <legend>Task by task</legend>
      <ClockField
        label="Ready to start"
        hint="The earliest start of its first task. An empty box takes the value in italics."
        clock={clock}
        value={flight.arrival}
        onCommit={(arrival) => onChange({ arrival })}
      />
      <table>
        <thead>
          <tr>
            <td />
            {steps.map(({ task }) => (
              <th key={task} scope="col">
                {capitalise(TASK_LABELS[task])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Minutes</th>
            {steps.map(({ task, duration }) => cell(task, 'durations', 'minutes', minutes({ min: 1 }), duration))}
          </tr>
          <tr>
            <th scope="row">Not before</th>
            {steps.map(({ task, earliest }) => cell(task, 'release', 'not before', time, earliest))}
          </tr>
          <tr>
            <th scope="row">Not after</th>
            {steps.map(({ task }) => cell(task, 'latest', 'not after', time))}
          </tr>
          <tr>
            <th scope="row">Due to end</th>
            {steps.map(({ task, due }) => cell(task, 'due', 'due to end', time, due))}
          </tr>
        </tbody>
      </table>
    </fieldset>
  );
}
