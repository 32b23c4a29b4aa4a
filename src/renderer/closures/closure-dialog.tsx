import { Info } from 'luxon';
import { type ReactElement, useState } from 'react';
import { expandRanges } from '../../domain/edits/id-ranges.ts';
import { airportClosureProblems } from '../../domain/model/airport-closures.ts';
import { Clock, isCalendarDate } from '../../domain/model/clock.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { Airport, AirportClosure } from '../../domain/model/scenario.ts';
import { resourcesById } from '../../domain/model/visit.ts';
import { capitalise } from '../../domain/model/words.ts';
import { describeSchedule, listOf } from '../../domain/reports/wording.ts';
import { Checkbox, Dialog, Field, FieldGroup, type Format, Notice, Refusal, Select, TextField } from '../ui/index.ts';

const WEEK = [1, 2, 3, 4, 5, 6, 7];
const WEEKDAY_NAMES = Info.weekdays('short', { locale: 'en-GB' });
const ANY_DAY = new Clock('2026-01-05', 'UTC');

const timeOfDay: Format<string> = {
  write: (time) => time,
  read(text) {
    const seconds = ANY_DAY.parse(text);
    return seconds === undefined ? new Refusal('Type a time such as 23:00') : ANY_DAY.format(seconds).slice(0, 5);
  },
};

/** Names, ranges such as `B1 to B6`, and tags such as `Pier B`. A range may have gaps. */
function resourcesOf(airport: Airport): Format<string[]> {
  const ids = [...resourcesById(airport).keys()];
  const isLike = (a: string) => (b: string) => a.toLowerCase() === b.toLowerCase();
  function find(name: string): string[] {
    if (ids.includes(name)) return [name];
    const tagged = airport.gates.filter(({ offers }) => offers?.some(isLike(name))).map(({ id }) => id);
    const named = ids.filter(isLike(name));
    if (named.length + tagged.length > 0) return named.length > 0 ? named : tagged;
    const inRange = expandRanges([name]).flatMap((member) => ids.filter(isLike(member)));
    if (inRange.length === 0) throw InputError.at('', `The airport has no ${name}`);
    return inRange;
  }
  return {
    write: (resources) => resources.join(', '),
    read(text) {
      const names = text
        .split(/[,;]/)
        .map((name) => name.trim())
        .filter(Boolean);
      try {
        return names.length > 0 ? [...new Set(names.flatMap(find))] : new Refusal('Name a runway, lane or gate');
      } catch (error) {
        if (error instanceof InputError) return new Refusal(error.message);
        throw error;
      }
    },
  };
}

interface ClosureDialogProps {
  airport: Airport;
  initial: AirportClosure;
  answer(closure: AirportClosure | undefined): void;
}

export function ClosureDialog({ airport, initial, answer }: ClosureDialogProps): ReactElement {
  const [closure, setClosure] = useState(initial);
  const change = (changes: Partial<AirportClosure>): void => setClosure({ ...closure, ...changes });
  const { resources, firstDate, lastDate, weekdays } = closure;
  const problem = problemOf(airport, closure);
  const tick = (weekday: number, isOn: boolean): void =>
    change({ weekdays: WEEK.filter((day) => (day === weekday ? isOn : weekdays?.includes(day))) });

  return (
    <Dialog
      title="A closure of the airport"
      size="medium"
      submitDisabled={problem !== undefined}
      onSubmit={() => answer(closure)}
      onClose={() => answer(undefined)}
    >
      <Field
        label="Runways, lanes or gates"
        hint="Names, a range such as B1 to B6, or a tag such as Pier B"
        format={resourcesOf(airport)}
        value={resources}
        onChange={(resources) => change({ resources })}
      />
      <div className="field-grid">
        <Select
          label="Repeats"
          value={weekdays !== undefined}
          options={[
            { value: true, label: 'The same hours each day or night' },
            { value: false, label: 'No: closed throughout' },
          ]}
          onChange={(repeats) => change({ weekdays: repeats ? WEEK : undefined, except: undefined })}
        />
        <TextField label="Reason" value={closure.name ?? ''} onChange={(name) => change({ name: name || undefined })} />
        <TextField label="First date" type="date" value={firstDate} onChange={(firstDate) => change({ firstDate })} />
        <TextField label="Last date" type="date" value={lastDate} onChange={(lastDate) => change({ lastDate })} />
        <Field label="From" format={timeOfDay} value={closure.from} onChange={(from) => change({ from })} />
        <Field label="Until" format={timeOfDay} value={closure.to} onChange={(to) => change({ to })} />
      </div>
      {weekdays && (
        <FieldGroup legend="Beginning on" columns={WEEK.length}>
          {WEEK.map((day) => (
            <Checkbox
              key={day}
              label={WEEKDAY_NAMES[day - 1]}
              checked={weekdays.includes(day)}
              onChange={(isOn) => tick(day, isOn)}
            />
          ))}
        </FieldGroup>
      )}
      <Notice tone={problem ? 'warning' : 'neutral'}>
        {problem ?? [listOf(resources), describeSchedule(closure)].filter(Boolean).join(', ')}.
      </Notice>
    </Dialog>
  );
}

function problemOf(airport: Airport, closure: AirportClosure): string | undefined {
  if (![closure.firstDate, closure.lastDate].every(isCalendarDate)) return 'Give both dates';
  if (closure.weekdays?.length === 0) return 'Tick a day of the week';
  const [problem] = airportClosureProblems({ ...airport, closures: [closure] });
  return problem && capitalise(problem.cause);
}
