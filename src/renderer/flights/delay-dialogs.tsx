import { type ReactElement, useState } from 'react';
import { type Bank, flightsInBank, scheduledTime } from '../../domain/edits/flight-edits.ts';
import { Clock } from '../../domain/model/clock.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { nameOrCount, plural } from '../../domain/model/words.ts';
import { listSome } from '../../domain/reports/wording.ts';
import { needsOf } from '../../domain/rules/permissions.ts';
import { useApp } from '../state/index.ts';
import { ClockField, Dialog, MinutesField, Notice, type Option, Select } from '../ui/index.ts';
import { LONGEST_DELAY } from './flight-fields.ts';

const HOUR = 3600;
const USUAL_DELAY = 1800;
const NAMES_SHOWN = 12;
const EFFECT = 'The arrival moves and the schedule stays, so the lateness shows.';

function DelayField(props: { value: number; onChange(seconds: number): void }): ReactElement {
  return (
    <MinutesField
      label="Delay by"
      hint="A minus sign takes a delay back."
      min={-LONGEST_DELAY}
      max={LONGEST_DELAY}
      {...props}
    />
  );
}

interface DelayDialogProps {
  ids: readonly string[];
  answer(seconds: number | undefined): void;
}

export function DelayDialog({ ids, answer }: DelayDialogProps): ReactElement {
  const [seconds, setSeconds] = useState(USUAL_DELAY);
  return (
    <Dialog
      title={`Delay ${nameOrCount('flight', ids)}`}
      description={EFFECT}
      submitLabel="Delay"
      onSubmit={() => answer(seconds)}
      onClose={() => answer(undefined)}
    >
      <DelayField value={seconds} onChange={setSeconds} />
    </Dialog>
  );
}

export interface BankDelay {
  ids: string[];
  seconds: number;
}

interface BankDialogProps {
  scenario: Scenario;
  answer(delay: BankDelay | undefined): void;
}

export function BankDialog({ scenario, answer }: BankDialogProps): ReactElement {
  const clock = Clock.of(scenario);
  const [bank, setBank] = useState(() => firstBankInView(scenario));
  const [seconds, setSeconds] = useState(USUAL_DELAY);
  const ids = flightsInBank(scenario, { ...bank, to: clock.endAfter(bank.from, bank.to) }).map(({ id }) => id);
  const change = (changes: Partial<Bank>): void => setBank({ ...bank, ...changes });

  function narrowBy(field: 'airline' | 'size' | 'need', label: string, of: (flight: Flight) => string[]): ReactElement {
    const values = [...new Set(scenario.day.flights.flatMap(of))].sort();
    const options: Option<string | undefined>[] = values.map((value) => ({ value, label: value }));
    return (
      <Select
        label={label}
        value={bank[field]}
        options={[{ value: undefined, label: 'Any' }, ...options]}
        disabled={values.length === 0}
        onChange={(value) => change({ [field]: value })}
      />
    );
  }

  return (
    <Dialog
      title="Delay a bank of flights"
      description={`${EFFECT} A departure alone goes by its off-block.`}
      submitLabel={`Delay ${plural(ids.length, 'flight')}`}
      submitDisabled={ids.length === 0}
      onSubmit={() => answer({ ids, seconds })}
      onClose={() => answer(undefined)}
    >
      <div className="field-grid">
        <ClockField label="In-block from" clock={clock} value={bank.from} onChange={(from) => change({ from })} />
        <ClockField label="Until" clock={clock} value={bank.to} onChange={(to) => change({ to })} />
        <DelayField value={seconds} onChange={setSeconds} />
        {narrowBy('airline', 'Airline', ({ airline }) => (airline ? [airline] : []))}
        {narrowBy('size', 'Size', ({ size }) => [size])}
        {narrowBy('need', 'Needs', (flight) => [...needsOf(flight, ['arrival', 'departure'])])}
      </div>
      <div className="bank-preview" role="status">
        <Notice tone={ids.length === 0 ? 'warning' : 'neutral'}>
          {listSome(ids, NAMES_SHOWN) || 'No flight is in this bank.'}
        </Notice>
      </div>
    </Dialog>
  );
}

/** The hour of the selected flight, or else of the first one in the timeline's window. */
function firstBankInView({ airport, day }: Scenario): Bank {
  const { selected, window } = useApp.getState();
  const chosen = day.flights.filter(({ id }) => selected.includes(id));
  const times = (chosen.length > 0 ? chosen : day.flights).map((flight) => scheduledTime(airport, flight));
  times.sort((a, b) => a - b);
  const first = times.find((time) => time >= (window?.from ?? 0)) ?? times[0];
  const from = Math.floor(first / HOUR) * HOUR;
  return { from, to: from + HOUR };
}
