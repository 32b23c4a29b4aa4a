import type { ReactElement } from 'react';
import type { PlacedPreview } from '../../domain/contract/exchange-calls.ts';
import { DEFAULT_MIN_TURN, type ImportOptions, type StandUse } from '../../domain/contract/importing.ts';
import { isCalendarDate } from '../../domain/model/clock.ts';
import { TIME_ZONES, timeZoneName } from '../airport/time-zones.ts';
import { useApp } from '../state/index.ts';
import {
  Checkbox,
  Field,
  type Format,
  minutes,
  Notice,
  type Option,
  optional,
  plainText,
  Refusal,
  Select,
} from '../ui/index.ts';
import { isSameTarget, targetsIn } from './import-targets.ts';
import type { Choices } from './use-import.ts';

const STAND_OPTIONS: Option<StandUse>[] = [
  { value: 'baseline', label: 'The baseline: change if better' },
  { value: 'pins', label: 'Pins: keep them all' },
  { value: 'ignore', label: 'Not used' },
];
const SCOPE_OPTIONS: Option<ImportOptions['scope']>[] = [
  { value: 'stands', label: 'Stands only' },
  { value: 'airport', label: 'Whole airport' },
];
const AS_FILE_SAYS = { value: undefined, label: 'As the file suggests' };
export const DATE_ORDER_OPTIONS: Option<ImportOptions['dateOrder']>[] = [
  { value: 'day-first', label: 'Day first: 03/04 is 3 April' },
  { value: 'month-first', label: 'Month first: 03/04 is 4 March' },
];
const TIME_OPTIONS: Option<ImportOptions['times']>[] = [
  AS_FILE_SAYS,
  { value: 'local', label: 'Local' },
  { value: 'utc', label: 'UTC' },
];
const UNDATED_OPTIONS: Option<ImportOptions['undated']>[] = [
  AS_FILE_SAYS,
  { value: 'past-midnight', label: 'Run past midnight' },
  { value: 'same-day', label: 'Are all on one day' },
];
const ENCODING_OPTIONS: Option<string | undefined>[] = [
  AS_FILE_SAYS,
  ...Object.entries({
    'windows-1252': 'Western European',
    'windows-1250': 'Central European',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1255': 'Hebrew',
    'windows-1256': 'Arabic',
    'windows-1257': 'Baltic',
    'windows-874': 'Thai',
    gb18030: 'Chinese, simplified',
    big5: 'Chinese, traditional',
    shift_jis: 'Japanese',
    'euc-kr': 'Korean',
  }).map(([value, label]) => ({ value, label })),
];

const calendarDate: Format<string> = {
  write: (date) => date,
  read: (text) => (isCalendarDate(text) ? text : new Refusal('Choose a date')),
};

interface ImportChoicesProps {
  choices: Choices;
  preview?: PlacedPreview;
  isEncodingGuessed: boolean;
  onChange(choices: Choices): void;
}

export function ImportChoices({ choices, preview, isEncodingGuessed, onChange }: ImportChoicesProps): ReactElement {
  const { into, options, encoding } = choices;
  const targets = targetsIn(useApp((state) => state.snapshot));
  const { scenario, report } = preview?.outcome ?? {};
  const shapes = preview?.tables.map(({ shape }) => shape) ?? [];
  const pairsMovements = shapes.some((shape) => !['turns', 'gates', 'skip'].includes(shape));
  const hasStation = (report?.station ?? options.station) !== undefined || preview?.obstacle?.setting === 'station';
  const date = options.date ?? scenario?.day.date;
  const { from, to } = report?.period ?? {};

  function bound<Key extends keyof ImportOptions>(
    key: Key,
  ): { value: ImportOptions[Key]; onChange(value: ImportOptions[Key]): void } {
    return {
      value: options[key],
      onChange: (value) => onChange({ ...choices, options: { ...options, [key]: value } }),
    };
  }

  return (
    <>
      <Select
        label="Import into"
        options={targets}
        value={targets.find(({ value }) => isSameTarget(value, into))?.value ?? into}
        onChange={(target) => onChange({ ...choices, into: target, isPlaceChosen: true })}
      />
      {preview?.elsewhere && choices.isPlaceChosen && <Notice tone="warning">{preview.elsewhere.text}</Notice>}
      {into.kind !== 'day' && (
        <>
          <Field label="Date" type="date" format={optional(calendarDate)} {...bound('date')} value={date} />
          <Field
            label="Until (for several days)"
            type="date"
            format={optional(calendarDate)}
            value={options.until}
            onChange={(until) => onChange({ ...choices, options: { ...options, date, until } })}
            hint={from === to ? undefined : `The files cover ${from} to ${to}`}
          />
        </>
      )}
      <Select
        label="Plan"
        options={SCOPE_OPTIONS}
        {...bound('scope')}
        value={
          options.scope === 'fitting' ? ((scenario && (scenario.rules.scope ?? 'airport')) ?? 'stands') : options.scope
        }
      />
      {hasStation && (
        <Field label="Station" format={optional(plainText)} placeholder={report?.station} {...bound('station')} />
      )}
      {into.kind === 'newAirport' && (
        <>
          <Field
            label="Airport name"
            format={optional(plainText)}
            placeholder={scenario?.airport.name}
            value={into.name}
            onChange={(name) => onChange({ ...choices, into: { ...into, name } })}
          />
          <Field
            label="Time zone"
            format={optional(timeZoneName)}
            suggestions={TIME_ZONES}
            placeholder={scenario?.airport.timeZone}
            {...bound('timeZone')}
          />
        </>
      )}
      {report?.stands && (
        <Select
          label="The file's stands are"
          options={STAND_OPTIONS}
          {...bound('stands')}
          value={options.stands ?? report.stands.use}
        />
      )}
      <div className="field-grid">
        {pairsMovements && (
          <Field
            label="Shortest turn"
            unit="min"
            format={optional(minutes())}
            placeholder={String(DEFAULT_MIN_TURN / 60)}
            {...bound('minTurn')}
          />
        )}
        <Field
          label="Split stays over"
          unit="min"
          format={optional(minutes({ min: 60 }))}
          placeholder="never"
          {...bound('maxStay')}
        />
      </div>
      <details>
        <summary>How the files are read</summary>
        <div className="stack">
          <Select label="Dates" options={[AS_FILE_SAYS, ...DATE_ORDER_OPTIONS]} {...bound('dateOrder')} />
          <Select label="Times" options={TIME_OPTIONS} {...bound('times')} />
          <Select label="Rows without dates" options={UNDATED_OPTIONS} {...bound('undated')} />
          {(isEncodingGuessed || encoding) && (
            <Select
              label="Encoding"
              options={ENCODING_OPTIONS}
              value={encoding}
              onChange={(chosen) => onChange({ ...choices, encoding: chosen })}
            />
          )}
          <Checkbox
            label="Same time and route is a codeshare"
            checked={options.mergeLookalikes ?? false}
            onChange={bound('mergeLookalikes').onChange}
          />
        </div>
      </details>
    </>
  );
}
