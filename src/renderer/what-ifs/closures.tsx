import { type ReactElement, useState } from 'react';
import type { Edit } from '../../domain/edits/edits.ts';
import type { Closure } from '../../domain/model/scenario.ts';
import { KIND_LABELS } from '../../domain/model/tasks.ts';
import { resourcesById } from '../../domain/model/visit.ts';
import { labelClosure, labelClosures, listSome } from '../../domain/reports/wording.ts';
import { editDay, useApp } from '../state/index.ts';
import { ask, Button, ClockField, Dialog, FieldGroup, Notice, Select } from '../ui/index.ts';

const USUAL_LENGTH = 3600;

/** Closures of the same hours, as one undo step. */
export async function addClosures(closures: readonly Closure[]): Promise<void> {
  const clock = useApp.getState().schedule?.clock;
  const edits = closures.map((closure): Edit => ({ kind: 'addClosure', closure }));
  if (clock && edits.length > 0) await editDay(`Close ${labelClosures(closures, clock)}`, edits);
}

export async function removeClosures(closures: readonly Closure[]): Promise<void> {
  const edits = closures.map((closure): Edit => ({ kind: 'removeClosure', closure }));
  await editDay(
    `Reopen ${listSome(
      closures.map(({ resource }) => resource),
      3,
    )}`,
    edits,
  );
}

export function askToClose(resource: string | undefined, from: number): Promise<void> {
  return ask<void>((close) => <ClosureDialog resource={resource} from={from} onClose={close} />);
}

function ClosureDialog(props: { resource?: string; from: number; onClose(): void }): ReactElement | null {
  const schedule = useApp((state) => state.schedule);
  const [times, setTimes] = useState({ from: props.from, to: props.from + USUAL_LENGTH });
  const [chosen, setChosen] = useState(props.resource);
  if (!schedule) return null;

  const { clock, scenario } = schedule;
  const options = [...resourcesById(scenario.airport)].map(([id, { kind }]) => ({
    value: id,
    label: `${id} (${KIND_LABELS[kind]})`,
  }));
  const resource = chosen ?? options[0]?.value;
  const to = clock.endAfter(times.from, times.to);
  const isBackwards = to <= times.from;

  function submit(): void {
    props.onClose();
    void addClosures([{ resource, from: times.from, to }]);
  }

  return (
    <Dialog
      title="Close a runway, lane or gate"
      submitLabel="Add closure"
      submitDisabled={isBackwards || resource === undefined}
      onSubmit={submit}
      onClose={props.onClose}
    >
      <Select label="Runway, lane or gate" value={resource} options={options} onChange={setChosen} />
      <div className="field-grid">
        <ClockField label="From" clock={clock} value={times.from} onChange={(from) => setTimes({ ...times, from })} />
        <ClockField
          label="Until"
          hint={to === times.to ? undefined : `The next day: ${clock.format(to)}`}
          clock={clock}
          value={times.to}
          onChange={(to) => setTimes({ ...times, to })}
        />
      </div>
      {isBackwards && <Notice tone="warning">It must end after it starts.</Notice>}
      {scenario.day.closures.length > 0 && (
        <FieldGroup legend="Closed already" columns={1}>
          {[...scenario.day.closures.entries()].map(([position, closure]) => (
            <div key={position} className="row">
              <span className="truncate spacer">{labelClosure(closure, clock)}</span>
              <Button
                small
                aria-label={`Reopen ${labelClosure(closure, clock)}`}
                onClick={() => removeClosures([closure])}
              >
                Reopen
              </Button>
            </div>
          ))}
        </FieldGroup>
      )}
    </Dialog>
  );
}
