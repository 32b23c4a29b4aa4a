import { type ReactElement, useState } from 'react';
import { expandRanges } from '../../domain/edits/id-ranges.ts';
import { withRemote } from '../../domain/edits/layout-edits.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { Airport, Resource } from '../../domain/model/scenario.ts';
import { KIND_LABELS, type ResourceKind } from '../../domain/model/tasks.ts';
import { resourcesById } from '../../domain/model/visit.ts';
import { plural } from '../../domain/model/words.ts';
import {
  Checkbox,
  Dialog,
  Field,
  type Format,
  minutes,
  optional,
  Refusal,
  textList,
  wholeNumber,
} from '../ui/index.ts';
import { CAPACITY_HINT, COST_HINT, OFFERS_HINT } from './resource-columns.ts';
import { SizeTicks } from './size-ticks.tsx';

const EXAMPLES: Record<ResourceKind, string> = {
  runways: '06L, 06R',
  lanes: 'Charlie, T1-T4',
  gates: 'B1-B24, Remote 2',
};

interface AddResourcesDialogProps {
  airport: Airport;
  kind: ResourceKind;
  /** Empty if the planner cancelled. */
  answer(resources: Resource[]): void;
}

export function AddResourcesDialog({ airport, kind, answer }: AddResourcesDialogProps): ReactElement {
  const noun = KIND_LABELS[kind];
  const [text, setText] = useState('');
  const [shared, setShared] = useState<Omit<Resource, 'id'>>({});
  const [isRemote, setRemote] = useState(false);
  const change = (changes: Partial<Resource>): void => setShared({ ...shared, ...changes });
  const reading = readNames(airport, kind, text);
  const ids = reading instanceof Refusal ? [] : reading;
  const names: Format<string> = {
    write: (value) => value,
    read(typed) {
      const found = readNames(airport, kind, typed);
      return found instanceof Refusal ? found : typed;
    },
  };

  return (
    <Dialog
      title={`Add ${noun}s`}
      submitLabel={ids.length > 0 ? `Add ${plural(ids.length, noun)}` : 'Add'}
      onSubmit={() =>
        answer(ids.map((id) => (isRemote || shared.cost ? withRemote({ id, ...shared }, isRemote) : { id, ...shared })))
      }
      onClose={() => answer([])}
    >
      <Field
        label="Names"
        hint={ids.length > 1 ? preview(ids) : `One or several, such as ${EXAMPLES[kind]}`}
        format={names}
        value={text}
        onChange={setText}
      />
      <SizeTicks legend="Takes" airport={airport} value={shared.sizes} onChange={(sizes) => change({ sizes })} />
      {kind === 'gates' && (
        <Field
          label="Offers"
          hint={OFFERS_HINT}
          format={optional(textList)}
          value={shared.offers}
          onChange={(offers) => change({ offers })}
        />
      )}
      <div className="field-grid">
        {kind !== 'runways' && (
          <Field
            label="Capacity"
            hint={CAPACITY_HINT}
            placeholder="1"
            format={optional(wholeNumber({ min: 1 }))}
            value={shared.capacity}
            onChange={(capacity) => change({ capacity })}
          />
        )}
        {kind === 'gates' && (
          <Field
            label="Cost"
            hint={COST_HINT}
            unit="min"
            placeholder="0"
            format={optional(minutes())}
            value={shared.cost}
            onChange={(cost) => change({ cost })}
          />
        )}
      </div>
      {kind === 'gates' && <Checkbox label="Remote: passengers are bussed" checked={isRemote} onChange={setRemote} />}
    </Dialog>
  );
}

function readNames(airport: Airport, kind: ResourceKind, text: string): string[] | Refusal {
  const listed = textList.read(text);
  if (listed instanceof Refusal) return listed;
  try {
    // 09-27 is one runway.
    const ids = kind === 'runways' ? listed : expandRanges(listed);
    const existing = resourcesById(airport);
    const taken = ids.filter((id) => existing.has(id));
    if (taken.length > 0) return new Refusal(`The airport already has ${preview(taken)}`);
    return ids.length > 0 ? ids : new Refusal('Give at least one name');
  } catch (error) {
    if (error instanceof InputError) return new Refusal(error.message);
    throw error;
  }
}

function preview(ids: readonly string[]): string {
  return (ids.length > 5 ? [...ids.slice(0, 3), '…', ids.at(-1)] : ids).join(', ');
}
