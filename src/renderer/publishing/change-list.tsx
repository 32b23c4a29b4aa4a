import { Copy, Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { DayState } from '../../domain/contract/state.ts';
import { Clock } from '../../domain/model/clock.ts';
import {
  byAirline,
  changesAsText,
  describeFlightChange,
  type FlightChange,
} from '../../domain/publishing/plan-changes.ts';
import { changesTitle } from '../../domain/publishing/versions.ts';
import { reveal, useApp } from '../state/index.ts';
import { Button, EmptyState, Menu, Select } from '../ui/index.ts';
import { copyText, exportChanges } from './actions.ts';
import { useChanges } from './use-changes.ts';

export function ChangeList({ day, from }: { day: DayState; from: number }): ReactElement {
  const [to, setTo] = useState<number>();
  const [wanted, setWanted] = useState<string>();
  const all = useChanges(day.id, from, to);
  const isPlanned = useApp((state) => state.isPlanned);
  const airlines = byAirline(all ?? []);
  const [airline, changes = all ?? []] = airlines.find(([name]) => name === wanted) ?? [];
  const title = changesTitle(from, to);
  const later = day.versions
    .filter(({ number }) => number > from)
    .map(({ number }) => ({ value: number, label: `To version ${number}` }));
  const save = (format: 'xlsx' | 'csv') => () => exportChanges({ dayId: day.id, from, to, airline, format });

  return (
    <section className="changes" aria-label={title}>
      <div className="row">
        <h2 className="spacer truncate">{title}</h2>
        {later.length > 0 && (
          <Select
            label="Up to"
            hideLabel
            value={to}
            options={[{ value: undefined, label: 'To the plan as it is' }, ...later]}
            onChange={setTo}
          />
        )}
        <Select
          label="Airline"
          hideLabel
          value={airline}
          options={[
            { value: undefined, label: `All airlines (${all?.length ?? 0})` },
            ...airlines.map(([name, own]) => ({ value: name, label: `${name} (${own.length})` })),
          ]}
          onChange={setWanted}
        />
        <Button
          icon={Copy}
          disabled={changes.length === 0}
          onClick={() => copyText(changesAsText(`${day.scenario.name}: ${title}`, changes))}
        >
          Copy
        </Button>
        <Menu
          align="end"
          items={[
            { label: 'Excel workbook', onSelect: save('xlsx') },
            { label: 'CSV file', onSelect: save('csv') },
          ]}
        >
          <Button icon={Download} disabled={changes.length === 0}>
            Export
          </Button>
        </Menu>
      </div>
      {changes.length > 0 && <ChangeTable changes={changes} clock={Clock.of(day.scenario)} />}
      {all?.length === 0 && <EmptyState title="No stand, tow or time has changed" />}
      {!isPlanned && to === undefined && <EmptyState title="The changes are listed once the day is solved" />}
    </section>
  );
}

function ChangeTable({ changes, clock }: { changes: FlightChange[]; clock: Clock }): ReactElement {
  const flights = useApp((state) => state.schedule?.byFlight);
  return (
    <div className="table-frame">
      <table className="report-table">
        <thead>
          <tr>
            <th>Flight</th>
            <th>Airline</th>
            <th>On stand</th>
            <th className="change-text">What changed</th>
          </tr>
        </thead>
        <tbody>
          {changes.map((change) => (
            <tr key={change.flight}>
              <th scope="row">
                {flights?.has(change.flight) ? (
                  <Button variant="link" onClick={() => reveal({ flight: change.flight, task: 'gate' })}>
                    {change.label}
                  </Button>
                ) : (
                  change.label
                )}
              </th>
              <td>{change.airline}</td>
              <td>{clock.format(change.at)}</td>
              <td className="change-text">{describeFlightChange(change)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
