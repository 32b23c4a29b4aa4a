import { type ReactElement, useState } from 'react';
import type { Closure } from '../../domain/model/scenario.ts';
import { KIND_LABELS } from '../../domain/model/tasks.ts';
import { resourcesById } from '../../domain/model/visit.ts';
import { labelClosure } from '../../domain/reports/wording.ts';
import { editDay, useApp } from '../state/index.ts';
import { ask, Button, ClockField, Dialog, FieldGroup, Notice, Select } from '../ui/index.ts';

const USUAL_LENGTH = 3600;

export async function addClosure(closure: Closure): Promise<void> {
  const { schedule } = useApp.getState();
  if (schedule) await editDay(`Close ${labelClosure(closure, schedule.clock)}`, [{ kind: 'addClosure', closure }]);
}

export async function removeClosure(closure: Closure): Promise<void> {
  await editDay(`Reopen ${closure.resource}`, [{ kind: 'removeClosure', closure }]);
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
  const isBackwards = times.to <= times.from;

  function submit(): void {
    props.onClose();
    void addClosure({ resource, ...times });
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
        <ClockField label="Until" clock={clock} value={times.to} onChange={(to) => setTimes({ ...times, to })} />
      </div>
      {isBackwards && <Notice tone="warning">It must end after it starts. For the next day, type 02:00+1.</Notice>}
      {scenario.day.closures.length > 0 && (
        <FieldGroup legend="Closed already" columns={1}>
          {[...scenario.day.closures.entries()].map(([position, closure]) => (
            <div key={position} className="row">
              <span className="truncate spacer">{labelClosure(closure, clock)}</span>
              <Button
                small
                aria-label={`Reopen ${labelClosure(closure, clock)}`}
                onClick={() => removeClosure(closure)}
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
