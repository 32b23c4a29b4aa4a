import { type ReactElement, useState } from 'react';
import { presetOf, RULE_PRESETS, USUAL_TOWING, withPreset } from '../../domain/model/presets.ts';
import type { Rules } from '../../domain/model/scenario.ts';
import { isStandsOnly } from '../../domain/model/stay.ts';
import { TASK_LABELS, TASKS } from '../../domain/model/tasks.ts';
import { capitalise } from '../../domain/model/words.ts';
import { editDay, openDayOf, useApp, useCommand } from '../state/index.ts';
import {
  ask,
  Dialog,
  Field,
  FieldGroup,
  MinutesField,
  minutes,
  Notice,
  NumberField,
  type Option,
  optional,
  Select,
  wholeNumber,
} from '../ui/index.ts';

const GATE_HOLDS: Option<Rules['gateHold']>[] = [
  { value: 'pushback', label: 'Until the aircraft pushes back' },
  { value: 'service', label: 'Only while it is being turned' },
];

const AGGREGATES: Option<Rules['aggregate']>[] = [
  { value: 'sum', label: 'The total delay of all flights' },
  { value: 'max', label: 'The delay of the worst flight' },
];

const TOWING: Option<boolean>[] = [
  { value: true, label: 'May be towed' },
  { value: false, label: 'Are never towed' },
];

/** Answers the command to edit the open day's rules. */
export function RulesDialog(): null {
  useCommand(
    'editRules',
    askToEditRules,
    useApp((state) => state.schedule !== null),
  );
  return null;
}

async function askToEditRules(): Promise<void> {
  const state = useApp.getState();
  const initial = state.schedule?.scenario.rules;
  if (!initial) return;
  const scope = openDayOf(state)?.parentId === null ? 'day' : 'what-if';
  const rules = await ask<Rules | undefined>((answer) => <RulesForm {...{ initial, scope, answer }} />);
  if (rules && rules !== initial) await editDay('Change the rules', [{ kind: 'setRules', rules }]);
}

interface RulesFormProps {
  initial: Rules;
  scope: string;
  answer(rules: Rules | undefined): void;
}

function RulesForm({ initial, scope, answer }: RulesFormProps): ReactElement {
  const [rules, setRules] = useState(initial);
  const change = (changes: Partial<Rules>): void => setRules({ ...rules, ...changes });
  const { towing } = rules;
  const preset = presetOf(rules);
  const presets = RULE_PRESETS.map((value) => ({ value, label: value.name }));

  return (
    <Dialog
      title="Rules"
      description={`They hold for this ${scope} only.`}
      size="large"
      onSubmit={() => answer(rules)}
      onClose={() => answer(undefined)}
    >
      <Select
        label="Preset"
        hint={preset?.description ?? 'Choosing a preset replaces every value below.'}
        value={preset}
        options={preset ? presets : [{ value: undefined, label: 'Your own' }, ...presets]}
        onChange={(chosen) => chosen && setRules(withPreset(rules, chosen))}
      />
      <FieldGroup legend="What a plan must keep" columns={4}>
        <Select
          label="A gate is occupied"
          value={rules.gateHold}
          options={GATE_HOLDS}
          onChange={(gateHold) => change({ gateHold })}
        />
        <MinutesField
          label="Gate buffer"
          hint="It stays empty this long after each aircraft."
          value={rules.gateBuffer}
          onChange={(gateBuffer) => change({ gateBuffer })}
        />
        <Field
          label="Circling limit"
          hint="The longest wait to land. Empty: no limit."
          unit="min"
          placeholder="No limit"
          format={optional(minutes())}
          value={rules.circlingLimit ?? undefined}
          onChange={(limit) => change({ circlingLimit: limit ?? null })}
        />
      </FieldGroup>
      <FieldGroup legend="Tows" columns={4}>
        <Select
          label="Long stays"
          hint="Each size's own times are in the layout."
          value={towing !== undefined}
          options={TOWING}
          onChange={(isOn) => change({ towing: isOn ? (initial.towing ?? USUAL_TOWING) : undefined })}
        />
        {towing && (
          <>
            <MinutesField
              label="A tow takes"
              min={1}
              value={towing.duration}
              onChange={(duration) => change({ towing: { ...towing, duration } })}
            />
            <MinutesField
              label="A tow is as bad as"
              unit="min of delay"
              value={towing.cost ?? 0}
              onChange={(cost) => change({ towing: { ...towing, cost } })}
            />
            <Field
              label="Tugs"
              hint="The most tows at once."
              placeholder="Any number"
              format={optional(wholeNumber())}
              value={towing.tugs}
              onChange={(tugs) => change({ towing: { ...towing, tugs } })}
            />
          </>
        )}
      </FieldGroup>
      <FieldGroup legend="What makes a plan better" columns={4}>
        <Select
          label="Keep low"
          value={rules.aggregate}
          options={AGGREGATES}
          onChange={(aggregate) => change({ aggregate })}
        />
        <MinutesField
          label="A gate change is as bad as"
          unit="min of delay"
          hint="Higher keeps more flights on their gates."
          value={rules.changeCost}
          onChange={(changeCost) => change({ changeCost })}
        />
        <Field
          label="No stand is as bad as"
          unit="min of delay"
          hint="Under Stands only. Empty: every flight must have one."
          placeholder="Not allowed"
          format={optional(minutes())}
          value={rules.unplacedCost ?? undefined}
          onChange={(cost) => change({ unplacedCost: cost ?? null })}
        />
        <NumberField
          label="An extra taxi minute counts"
          unit="times"
          hint="Beyond the shortest of the layout's taxi times."
          value={rules.taxiWeight ?? 0}
          onChange={(taxiWeight) => change({ taxiWeight })}
        />
      </FieldGroup>
      <FieldGroup legend="How many times a late minute counts" columns={TASKS.length}>
        {TASKS.map((task) => (
          <NumberField
            key={task}
            label={capitalise(TASK_LABELS[task])}
            value={rules.weights[task] ?? 0}
            onChange={(weight) => change({ weights: { ...rules.weights, [task]: weight } })}
          />
        ))}
      </FieldGroup>
      {isStandsOnly(rules) && (
        <Notice>
          Stands only moves no time, so circling, taxiing and late minutes count once the whole airport is planned.
        </Notice>
      )}
      {!isStandsOnly(rules) && TASKS.every((task) => !rules.weights[task]) && (
        <Notice tone="warning">
          Delay costs nothing under these rules, so only stands, tows, taxiing and gate changes count.
        </Notice>
      )}
    </Dialog>
  );
}
