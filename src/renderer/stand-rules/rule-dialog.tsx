import { X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Airport, StandRule } from '../../domain/model/scenario.ts';
import {
  appliesToRole,
  DEFAULT_RULE_ROLES,
  FLIGHT_SELECTORS,
  type FlightSelector,
  offeredTags,
} from '../../domain/model/stand-rules.ts';
import { ROLES } from '../../domain/model/stay.ts';
import { plural } from '../../domain/model/words.ts';
import type { Schedule } from '../../domain/plan/schedule.ts';
import { labelsIn } from '../../domain/reports/names.ts';
import { effectOf } from '../../domain/reports/rule-effects.ts';
import { describeStandRule, ROLE_NOUNS } from '../../domain/reports/rule-sentences.ts';
import { listSome } from '../../domain/reports/wording.ts';
import {
  Checkbox,
  Dialog,
  Field,
  IconButton,
  MinutesField,
  Notice,
  NumberField,
  Select,
  TextField,
} from '../ui/index.ts';
import { namesAmong, standList } from './name-lists.ts';

const CONDITIONS: Record<FlightSelector, string> = {
  airline: 'airline',
  size: 'size',
  aircraftType: 'aircraft type',
  origin: 'origin',
  destination: 'destination',
  tags: 'tag',
};

const EFFECTS = [
  { value: false, label: 'cost' },
  { value: true, label: 'are forbidden' },
];

const NEW_RULE: StandRule = { flights: { airline: [] }, cost: 600 };

interface RuleDialogProps {
  airport: Airport;
  /** The open day, to suggest its airlines and say what the rule would do. */
  schedule?: Schedule;
  initial?: StandRule;
  isNew: boolean;
  answer(rule: StandRule | undefined): void;
}

/** A stand rule as a sentence with blanks to fill in. */
export function RuleDialog({ airport, schedule, initial = NEW_RULE, isNew, answer }: RuleDialogProps): ReactElement {
  const [draft, setDraft] = useState(initial);
  const change = (changes: Partial<StandRule>): void => setDraft({ ...draft, ...changes });
  const rule = tidyRule(draft);
  const roles = ROLES.filter((role) => appliesToRole(draft, role));
  const conditions = FLIGHT_SELECTORS.filter((field) => draft.flights?.[field]);
  const unused = FLIGHT_SELECTORS.filter((field) => !conditions.includes(field));
  const setCondition = (field: FlightSelector, values: string[] | undefined): void =>
    change({ flights: { ...draft.flights, [field]: values } });

  function valuesOf(field: FlightSelector): string[] {
    if (field === 'size') return airport.sizes.map(({ id }) => id);
    return [...new Set(schedule?.scenario.day.flights.flatMap((flight) => flight[field] ?? []))].sort();
  }

  function stands(list: 'on' | 'unless', label: string, placeholder: string): ReactElement {
    return (
      <div className="rule-line">
        <span aria-hidden>{label}</span>
        <Field
          {...{ label, placeholder }}
          hideLabel
          className="spacer"
          format={standList(airport)}
          suggestions={[...new Set([...offeredTags(airport), ...airport.gates.map(({ id }) => id)])]}
          value={draft[list] ?? []}
          onChange={(names) => change({ [list]: names })}
        />
      </div>
    );
  }

  return (
    <Dialog
      title={isNew ? 'New stand rule' : 'Stand rule'}
      size="medium"
      submitLabel={isNew ? 'Add rule' : 'Save'}
      submitDisabled={roles.length === 0}
      onSubmit={() => answer(rule)}
      onClose={() => answer(undefined)}
    >
      <div className="rule-line">
        <span>The</span>
        {ROLES.map((role) => (
          <Checkbox
            key={role}
            label={ROLE_NOUNS[role]}
            checked={roles.includes(role)}
            onChange={(isOn) =>
              change({ for: ROLES.filter((other) => (other === role ? isOn : roles.includes(other))) })
            }
          />
        ))}
      </div>
      {conditions.map((field, index) => (
        <div key={field} className="rule-line">
          <span aria-hidden>
            {index === 0 ? 'whose' : 'and whose'} {CONDITIONS[field]} is
          </span>
          <Field
            label={`whose ${CONDITIONS[field]} is`}
            hideLabel
            className="spacer"
            placeholder="any; or several, with commas"
            format={namesAmong(valuesOf(field), field === 'size' ? 'is not a size' : undefined)}
            suggestions={valuesOf(field)}
            value={draft.flights?.[field] ?? []}
            onChange={(values) => setCondition(field, values)}
          />
          <IconButton icon={X} label={`Any ${CONDITIONS[field]}`} onClick={() => setCondition(field, undefined)} />
        </div>
      ))}
      {unused.length > 0 && (
        <div className="rule-line">
          <span />
          <Select<FlightSelector | undefined>
            label="Narrow the flights by"
            hideLabel
            value={undefined}
            options={[
              { value: undefined, label: conditions.length > 0 ? 'and whose…' : 'of all flights, or only whose…' },
              ...unused.map((field) => ({ value: field, label: CONDITIONS[field] })),
            ]}
            onChange={(field) => field && setCondition(field, [])}
          />
        </div>
      )}
      {stands('on', 'on', 'any stand; or tags, gates and ranges such as B1-B6')}
      {stands('unless', 'away from', 'no exception; or the stands that they should have')}
      <div className="rule-line">
        <Select
          label="Effect"
          hideLabel
          value={draft.forbidden ?? false}
          options={EFFECTS}
          onChange={(forbidden) => change({ forbidden })}
        />
        {!draft.forbidden && (
          <>
            <MinutesField
              label="Cost"
              hideLabel
              className="amount"
              unit="min each, plus"
              value={draft.cost ?? 0}
              onChange={(cost) => change({ cost })}
            />
            <NumberField
              label="Cost a passenger"
              hideLabel
              className="amount"
              unit="s a passenger."
              value={draft.costPerPassenger ?? 0}
              onChange={(costPerPassenger) => change({ costPerPassenger })}
            />
          </>
        )}
      </div>
      <div className="rule-preview" role="status">
        <Notice tone="neutral">
          <strong>{describeStandRule(rule)}.</strong>
          {schedule && `\n${describeEffect(rule, schedule)}`}
        </Notice>
      </div>
      <TextField label="Name" placeholder="Optional" value={draft.name ?? ''} onChange={(name) => change({ name })} />
    </Dialog>
  );
}

function describeEffect(rule: StandRule, schedule: Schedule): string {
  const { touched, caught, cost } = effectOf(rule, schedule);
  if (touched.length === 0) return 'It touches no flight of this day.';
  const outcome = rule.forbidden ? 'would have to move' : `would pay ${formatDuration(cost)}`;
  const who =
    caught.length === 0
      ? 'none is affected'
      : `${caught.length} ${outcome} (${listSome(caught.map(labelsIn(schedule.scenario)), 3)})`;
  return `It touches ${plural(touched.length, 'flight')}. As the plan stands, ${who}.`;
}

/** Leaves out what says nothing. An empty blank means any, where an empty list would mean none. */
function tidyRule({
  name,
  for: roles,
  flights = {},
  on,
  unless,
  forbidden,
  cost,
  costPerPassenger,
}: StandRule): StandRule {
  const conditions = Object.entries(flights).filter(([, values]) => values?.length);
  return {
    ...(name && { name }),
    ...(roles && roles.join() !== DEFAULT_RULE_ROLES.join() && { for: roles }),
    ...(conditions.length > 0 && { flights: Object.fromEntries(conditions) }),
    ...(on?.length && { on }),
    ...(unless?.length && { unless }),
    ...(forbidden ? { forbidden } : { ...(cost && { cost }), ...(costPerPassenger && { costPerPassenger }) }),
  };
}
