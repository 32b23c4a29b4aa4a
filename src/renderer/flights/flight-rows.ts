import type { Edit } from '../../domain/edits/edits.ts';
import type { Flight } from '../../domain/model/scenario.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { blockDelay } from '../../domain/reports/figures.ts';
import type { RowChange } from '../ui/index.ts';

export interface FlightRow {
  flight: Flight;
  /** Its planned tasks. */
  visit: readonly Use[];
  pinnedGate?: string;
  /** Seconds, at in-block or off-block. */
  delay: number;
  isPinned: boolean;
  hasNoStand: boolean;
  isCancelled: boolean;
}

export function flightRows({
  scenario: { airport, day, pins, towPins = [] },
  byFlight,
  withoutStand,
}: Schedule): FlightRow[] {
  const pinned = new Set([...pins, ...towPins].map(({ flight }) => flight));
  const standless = new Set(withoutStand);
  const gates = new Map(pins.filter(({ task }) => task === 'gate').map((pin) => [pin.flight, pin.resource]));
  return [...day.flights, ...day.cancelled].map((flight) => ({
    flight,
    visit: byFlight.get(flight.id) ?? [],
    pinnedGate: gates.get(flight.id),
    delay: blockDelay(airport, byFlight.get(flight.id) ?? []),
    hasNoStand: standless.has(flight),
    isPinned: pinned.has(flight.id),
    isCancelled: !byFlight.has(flight.id),
  }));
}

export function editFor({ before, after }: RowChange<FlightRow>): Edit {
  const { id } = before.flight;
  if (after.flight !== before.flight) return { kind: 'updateFlight', id, flight: after.flight };
  return after.pinnedGate === undefined
    ? { kind: 'unpin', tasks: [{ flight: id, task: 'gate', part: 'resource' }] }
    : { kind: 'pin', pins: [{ flight: id, task: 'gate', resource: after.pinnedGate }] };
}
