import type { Edit } from '../../domain/edits/edits.ts';
import type { Flight } from '../../domain/model/scenario.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import type { RowChange } from '../ui/index.ts';

export interface FlightRow {
  flight: Flight;
  /** Its planned tasks. */
  visit: readonly Use[];
  pinnedGate?: string;
  isPinned: boolean;
  isCancelled: boolean;
}

export function flightRows({ scenario: { day, pins }, byFlight }: Schedule): FlightRow[] {
  const pinned = new Set(pins.map(({ flight }) => flight));
  const gates = new Map(pins.filter(({ task }) => task === 'gate').map((pin) => [pin.flight, pin.resource]));
  return [...day.flights, ...day.cancelled].map((flight) => ({
    flight,
    visit: byFlight.get(flight.id) ?? [],
    pinnedGate: gates.get(flight.id),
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
