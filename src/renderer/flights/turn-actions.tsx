import { Link, Link2, Unlink } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { stayOf } from '../../domain/edits/flight-edits.ts';
import {
  canRelink,
  canSplit,
  hasHalf,
  numberOf,
  type Relinking,
  relink,
  splitTurn,
} from '../../domain/edits/turn-edits.ts';
import { Clock } from '../../domain/model/clock.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import { selectFlights } from '../state/index.ts';
import { ask, Checkbox, Dialog, type MenuAction, Notice, Select } from '../ui/index.ts';
import { editFlights } from './flight-actions.tsx';

/** The ways to change which arrival turns into which departure, for one or two flights. */
export function turnActions(scenario: Scenario, flights: readonly Flight[]): MenuAction[] {
  const { airport } = scenario;
  const inBlock = (flight: Flight): number => stayOf(airport, flight)?.inBlock ?? 0;
  if (flights.length === 2) {
    const [first, second] = flights.toSorted((a, b) => inBlock(a) - inBlock(b));
    if (!canRelink(airport, first, second)) return [];
    const move = relink(scenario, first, second);
    return [{ label: move.label, icon: Link, onSelect: () => save(move) }];
  }
  if (flights.length !== 1) return [];
  const [flight] = flights;
  const half = hasHalf(flight, 'arrival') ? 'arrival' : 'departure';
  const label = canSplit(airport, flight)
    ? 'Relink to another departure…'
    : `Join to ${half === 'arrival' ? 'a departure' : 'an arrival'}…`;
  const split = { label: 'Split the turn', icon: Unlink, onSelect: () => save(splitTurn(scenario, flight)) };
  return [
    { label, icon: Link2, disabled: !stayOf(airport, flight), onSelect: () => askToRelink(scenario, flight) },
    ...(canSplit(airport, flight) ? [split] : []),
  ];
}

async function save({ label, edits, flights }: Relinking): Promise<void> {
  const ids = flights.map(({ id }) => id);
  const saving = editFlights(label, ids, edits);
  selectFlights(ids);
  await saving;
}

async function askToRelink(scenario: Scenario, flight: Flight): Promise<void> {
  const move = await ask<Relinking | undefined>((answer) => <RelinkDialog {...{ scenario, flight, answer }} />);
  if (move) await save(move);
}

interface RelinkDialogProps {
  scenario: Scenario;
  flight: Flight;
  answer(move: Relinking | undefined): void;
}

function RelinkDialog({ scenario, flight, answer }: RelinkDialogProps): ReactElement {
  const { airport, day } = scenario;
  const clock = Clock.of(scenario);
  const isArriving = hasHalf(flight, 'arrival');
  const [own, wanted] = isArriving ? (['arrival', 'departure'] as const) : (['departure', 'arrival'] as const);
  const pairWith = (other: Flight): [Flight, Flight] => (isArriving ? [flight, other] : [other, flight]);
  const [isOwnAirline, setOwnAirline] = useState(flight.airline !== undefined);
  const [chosen, setChosen] = useState<Flight>();

  const all = useMemo(
    () =>
      day.flights
        .filter((other) => (isArriving ? canRelink(airport, flight, other) : canRelink(airport, other, flight)))
        .map((other) => ({ other, time: stayOf(airport, other)?.[isArriving ? 'offBlock' : 'inBlock'] ?? 0 }))
        .sort((a, b) => (isArriving ? a.time - b.time : b.time - a.time)),
    [airport, day, flight, isArriving],
  );
  const options = all
    .filter(({ other }) => !isOwnAirline || other.airline === flight.airline)
    .map(({ other, time }) => {
      const place = isArriving
        ? other.destination && `to ${other.destination}`
        : other.origin && `from ${other.origin}`;
      const details = [clock.format(time), numberOf(other, wanted), place, other.aircraftType ?? other.size];
      return { value: other, label: [...details, !hasHalf(other, own) && `no ${own} yet`].filter(Boolean).join(' · ') };
    });
  const other = options.find(({ value }) => value === chosen)?.value ?? options.at(0)?.value;
  const move = other && relink(scenario, ...pairWith(other));

  function describe(result: Flight): string {
    const { inBlock = 0, offBlock = 0 } = stayOf(airport, result) ?? {};
    const kind = !hasHalf(result, 'departure') ? ', then towed away' : hasHalf(result, 'arrival') ? '' : ', towed in';
    return `${flightLabel(result)}: ${result.size}, ${clock.format(inBlock)} to ${clock.format(offBlock)}${kind}`;
  }

  return (
    <Dialog
      title={`Link ${numberOf(flight, own)} to ${isArriving ? 'a departure' : 'an arrival'}`}
      description="The aircraft that arrives flies the departure. The two halves left over are linked too, if their times allow."
      submitLabel="Link"
      submitDisabled={!move}
      onSubmit={() => answer(move)}
      onClose={() => answer(undefined)}
    >
      <Select label={isArriving ? 'Departure' : 'Arrival'} value={other} options={options} onChange={setChosen} />
      {flight.airline && <Checkbox label={`Only ${flight.airline}`} checked={isOwnAirline} onChange={setOwnAirline} />}
      <Notice tone={move ? 'neutral' : 'warning'}>
        {move?.flights.map(describe).join('\n') ?? `No ${wanted} fits its times.`}
      </Notice>
    </Dialog>
  );
}
