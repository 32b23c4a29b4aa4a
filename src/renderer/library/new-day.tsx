import { DateTime } from 'luxon';
import { type ReactElement, useState } from 'react';
import type { AirportEntry } from '../../domain/contract/state.ts';
import { isCalendarDate } from '../../domain/model/clock.ts';
import { RULE_PRESETS } from '../../domain/model/presets.ts';
import { call, showPanel, useApp } from '../state/index.ts';
import { ask, Dialog, Select, TextField } from '../ui/index.ts';

export function askForDay(airportId: number): Promise<void> {
  const airports = useApp.getState().snapshot?.airports ?? [];
  return ask<void>((close) => <NewDayDialog airports={airports} initial={airportId} onClose={close} />);
}

function NewDayDialog(props: { airports: AirportEntry[]; initial: number; onClose(): void }): ReactElement {
  const [airportId, setAirportId] = useState(props.initial);
  const [name, setName] = useState('');
  const [date, setDate] = useState(DateTime.now().toISODate());
  const [preset, setPreset] = useState(RULE_PRESETS[0]);
  const isDated = isCalendarDate(date);
  const usualName = isDated ? DateTime.fromISO(date, { locale: 'en-GB' }).toFormat('cccc d LLLL') : '';

  async function submit(): Promise<void> {
    props.onClose();
    if (await call('createDay', { airportId, name: name || usualName, date, rules: preset.rules }))
      showPanel('flights');
  }

  return (
    <Dialog title="New day" submitLabel="Create" submitDisabled={!isDated} onSubmit={submit} onClose={props.onClose}>
      <TextField label="Name" placeholder={usualName} value={name} onChange={setName} />
      <div className="field-grid">
        <TextField label="Date" type="date" value={date} onChange={setDate} />
        <Select
          label="Airport"
          value={airportId}
          options={props.airports.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={setAirportId}
        />
      </div>
      <Select
        label="Rules"
        hint={preset.description}
        value={preset}
        options={RULE_PRESETS.map((value) => ({ value, label: value.name }))}
        onChange={setPreset}
      />
    </Dialog>
  );
}
