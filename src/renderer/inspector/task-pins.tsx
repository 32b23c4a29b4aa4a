import { Clock as ClockIcon, Pin as PinIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Flight } from '../../domain/model/scenario.ts';
import { KIND_LABELS, KIND_OF_TASK, type Task } from '../../domain/model/tasks.ts';
import { findUse } from '../../domain/plan/moves.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { reveal, useApp } from '../state/index.ts';
import { clockTime, Field, IconButton, type Option, optional, Select } from '../ui/index.ts';
import { pinTask, unpinTask } from './pins.ts';
import { taskTitle } from './wording.ts';

/** One task's resource and start. Changing either pins it, just as a drag does. */
export function TaskPins({ schedule, flight, task }: { schedule: Schedule; flight: Flight; task: Task }): ReactElement {
  const { scenario, clock } = schedule;
  const ref = { flight: flight.id, task };
  const use = findUse(schedule, ref);
  const pin = scenario.pins.find((other) => other.flight === flight.id && other.task === task);
  const isCurrent = useApp(({ revealed }) => revealed?.flight === flight.id && revealed.task === task);
  const [resource, start] = [pin?.resource ?? use?.resource.id, pin?.start ?? use?.start];
  const title = taskTitle(task);
  const kind = KIND_OF_TASK[task];

  const options: Option<string | undefined>[] = scenario.airport[kind]
    .filter((candidate) => candidate.id === resource || !refusal(scenario.airport, candidate, flight, task))
    .map(({ id }) => ({ value: id, label: id }));
  if (resource === undefined) options.unshift({ value: undefined, label: 'Any' });

  return (
    <li className="task-pins" data-task={task} aria-current={isCurrent}>
      <button type="button" className="task-name" onClick={() => reveal(ref)}>
        {title}
      </button>
      <Select
        hideLabel
        label={`${title} ${KIND_LABELS[kind]}`}
        value={resource}
        options={options}
        onChange={(chosen) => pinTask({ ...ref, resource: chosen })}
      />
      <IconButton
        small
        icon={PinIcon}
        label={`${title}: pin the ${KIND_LABELS[kind]}`}
        aria-pressed={pin?.resource !== undefined}
        disabled={resource === undefined}
        onClick={() => (pin?.resource === undefined ? pinTask({ ...ref, resource }) : unpinTask(ref, 'resource'))}
      />
      <Field
        hideLabel
        label={`${title} start`}
        value={start}
        format={{ ...optional(clockTime(clock)), write: (time) => (time === undefined ? '' : clock.format(time)) }}
        onCommit={(typed) => (typed === undefined ? unpinTask(ref, 'start') : pinTask({ ...ref, start: typed }))}
      />
      <IconButton
        small
        icon={ClockIcon}
        label={`${title}: pin the time`}
        aria-pressed={pin?.start !== undefined}
        disabled={start === undefined}
        onClick={() => (pin?.start === undefined ? pinTask({ ...ref, start }) : unpinTask(ref, 'start'))}
      />
    </li>
  );
}
