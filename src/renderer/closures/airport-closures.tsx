import { Ban, Plus } from 'lucide-react';
import { DateTime } from 'luxon';
import type { ReactElement } from 'react';
import type { AirportState, DayEntry } from '../../domain/contract/state.ts';
import { withClosures } from '../../domain/model/airport-closures.ts';
import type { AirportClosure } from '../../domain/model/scenario.ts';
import { describeSchedule, listOf } from '../../domain/reports/wording.ts';
import { call, inTurn, useApp } from '../state/index.ts';
import { ask, Button, EmptyState } from '../ui/index.ts';
import { ClosureDialog } from './closure-dialog.tsx';

/** `change` gets the list as it is by then. */
function save(change: (closures: AirportClosure[]) => AirportClosure[]): Promise<void> {
  return inTurn(async () => {
    const open = useApp.getState().snapshot?.airport;
    if (!open) return;
    const airport = withClosures(open.airport, change(open.airport.closures ?? []));
    await call('editAirport', { airportId: open.id, revision: open.revision, change: { airport } });
  });
}

export function AirportClosures({ open: { airport }, days }: { open: AirportState; days: DayEntry[] }): ReactElement {
  const { closures = [] } = airport;

  async function edit(position: number): Promise<void> {
    const today = DateTime.now().toISODate();
    const [firstDate, lastDate] = [days.at(0)?.date ?? today, days.at(6)?.date ?? days.at(-1)?.date ?? today];
    const initial = closures[position] ?? {
      resources: [],
      firstDate,
      lastDate,
      from: '23:00',
      to: '05:00',
      weekdays: [1, 2, 3, 4, 5, 6, 7],
    };
    const closure = await ask<AirportClosure | undefined>((answer) => (
      <ClosureDialog airport={airport} initial={initial} answer={answer} />
    ));
    if (closure) await save((all) => all.toSpliced(position, 1, closure));
  }

  const add = (
    <Button variant="primary" icon={Plus} onClick={() => edit(closures.length)}>
      Add a closure…
    </Button>
  );
  const purpose =
    'Works and curfews that span days or repeat. Each applies to every day that it touches, also those added later.';
  if (closures.length === 0) {
    return (
      <EmptyState icon={Ban} title="The airport has no closures of its own" actions={add}>
        {purpose}
      </EmptyState>
    );
  }
  return (
    <section className="overview" aria-label="The airport's closures">
      <div className="row">
        <p className="muted spacer">{purpose}</p>
        {add}
      </div>
      <div className="table-frame">
        <table className="report-table">
          <thead>
            <tr>
              <th>Closed</th>
              <th>When</th>
              <th>Reason</th>
              <th>
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {[...closures.entries()].map(([position, closure]) => (
              <tr key={position}>
                <th scope="row">{listOf(closure.resources, 12)}</th>
                <td>{describeSchedule(closure)}</td>
                <td>{closure.name}</td>
                <td className="number">
                  <Button small onClick={() => edit(position)}>
                    Edit…
                  </Button>{' '}
                  <Button small onClick={() => save((all) => all.toSpliced(position, 1))}>
                    Remove
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
