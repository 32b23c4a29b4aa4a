import { Clock as ClockIcon, Pin as PinIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { pinsOnUses } from '../../domain/edits/pinned-plan.ts';
import {
  type Attempt,
  endThatFits,
  moveTow,
  partsOfStay,
  pinUse,
  placePart,
  unpinUse,
} from '../../domain/edits/stay-moves.ts';
import { windowOfTow } from '../../domain/edits/tow-times.ts';
import type { Flight, Resource } from '../../domain/model/scenario.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import { KIND_LABELS, KIND_OF_TASK, type Task, taskKey } from '../../domain/model/tasks.ts';
import { refOf } from '../../domain/plan/moves.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { waitingUse } from '../../domain/plan/waiting.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { reveal, useApp } from '../state/index.ts';
import { clockTime, Field, IconButton, type Option, optional, Select } from '../ui/index.ts';
import { makeMove, pinTask, unpinTask } from './pins.ts';
import { titleOf } from './wording.ts';

interface TaskPinsProps {
  schedule: Schedule;
  flight: Flight;
  task: Task;
  /** Absent while the task has no place. */
  use?: Use;
}

/** The resource and start of a task, or of a part of a stay and the tow into it. Changing either pins it, as a drag does. */
export function TaskPins({ schedule, flight, task, use }: TaskPinsProps): ReactElement {
  const { scenario, clock } = schedule;
  const ref = use ? refOf(use) : { flight: flight.id, task };
  const pin = pinsOnUses(scenario).get(taskKey(ref));
  const isCurrent = useApp(({ revealed }) => revealed !== null && taskKey(revealed) === taskKey(ref));
  const kind = KIND_OF_TASK[task];
  const title = titleOf({ flight, task, position: use?.position ?? 'whole' });
  const movable = use ?? (schedule.withoutStand.includes(flight) ? waitingUse(scenario, flight) : undefined);
  const before = use && partsOfStay(schedule, use)[use.part - 1];
  const resource = scenario.airport[kind].find(({ id }) => id === (pin?.resource ?? use?.resource.id));
  const start = pin?.start ?? before?.end ?? use?.start;

  const options: Option<Resource | undefined>[] = scenario.airport[kind]
    .filter(
      (other) =>
        other === resource ||
        !refusal(scenario.airport, other, flight, task, use?.position) ||
        (movable && endThatFits(scenario, movable, other)),
    )
    .map((other) => ({ value: other, label: other.id }));
  if (!resource) options.unshift({ value: undefined, label: isStandsOnly(scenario.rules) ? 'None' : 'Any' });

  function pinPlace(chosen: Resource | undefined): Promise<void> {
    if (!movable || !chosen || task !== 'gate') return pinTask({ flight: flight.id, task, resource: chosen?.id });
    return makeMove(placePart(schedule, movable, chosen), ref);
  }

  function pinTime(time: number | undefined): Promise<void> {
    if (time === undefined) return unpin('start');
    if (!use) return pinTask({ ...ref, start: time });
    return makeMove(before ? retimeTow(schedule, use, time) : pinUse(schedule, use, { start: time }), ref);
  }

  function unpin(what: 'resource' | 'start'): Promise<void> {
    return use ? makeMove(unpinUse(schedule, use, what)) : unpinTask(ref, what);
  }

  return (
    <li className="task-pins" data-task={task} data-part={use?.part ?? 0} aria-current={isCurrent}>
      <button type="button" className="task-name" onClick={() => reveal(ref)}>
        {title}
      </button>
      <Select
        hideLabel
        label={`${title} ${KIND_LABELS[kind]}`}
        value={resource}
        options={options}
        onChange={pinPlace}
      />
      <IconButton
        small
        icon={PinIcon}
        label={`${title}: pin the ${KIND_LABELS[kind]}`}
        aria-pressed={pin?.resource !== undefined}
        disabled={!resource}
        onClick={() => (pin?.resource === undefined ? pinPlace(resource) : unpin('resource'))}
      />
      {(before || !isStandsOnly(scenario.rules)) && (
        <>
          <Field
            hideLabel
            label={before ? `Tow to ${title.toLowerCase()} at` : `${title} start`}
            value={start}
            format={{ ...optional(clockTime(clock)), write: (time) => (time === undefined ? '' : clock.format(time)) }}
            onCommit={pinTime}
          />
          <IconButton
            small
            icon={ClockIcon}
            label={`${title}: pin the time${before ? ' of its tow' : ''}`}
            aria-pressed={pin?.start !== undefined}
            disabled={start === undefined}
            onClick={() => pinTime(pin?.start === undefined ? start : undefined)}
          />
        </>
      )}
    </li>
  );
}

function retimeTow(schedule: Schedule, into: Use, start: number): Attempt {
  const parts = partsOfStay(schedule, into);
  const { earliest, latest } = windowOfTow(schedule.scenario, parts, into.part);
  if ((earliest <= start && start <= latest) || start === parts[into.part - 1].end)
    return moveTow(schedule, into, start);
  return { refusal: `this tow can start from ${schedule.clock.format(earliest)} to ${schedule.clock.format(latest)}` };
}
