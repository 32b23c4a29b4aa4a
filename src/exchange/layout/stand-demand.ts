import type { Airport, Flight, Rules } from '../../domain/model/scenario.ts';
import { bufferOf, type Position, scheduledStay, shortestPart } from '../../domain/model/stay.ts';
import { sizeOf } from '../../domain/model/visit.ts';
import { towRefusal } from '../../domain/rules/towing.ts';
import type { ImportedFlight } from '../flights/make-flights.ts';

export interface Interval {
  from: number;
  to: number;
}

/** A stay, or one part of it, with the rest that its stand needs afterwards. */
export interface Part extends Interval {
  flight: Flight;
  position: Position;
}

/** What one imported flight asks of the stands, in the seconds of the first imported day. */
export interface Demand extends Pick<ImportedFlight, 'flight' | 'stand' | 'tows'> {
  /** The midnight from which the flight's own times count. */
  midnight: number;
  /** Absent for a flight that uses no stand. */
  stay?: Part;
  /** The least that it must spend at a gate: its arrival and its departure if it can be towed, else the whole stay. */
  atGates: Part[];
}

export function demandOf(
  imported: readonly (ImportedFlight & { midnight: number })[],
  airport: Airport,
  rules: Rules,
): Demand[] {
  return imported.map(({ flight, stand, tows, midnight }) => {
    const scheduled = scheduledStay({ airport, rules }, flight);
    if (!scheduled) return { flight, stand, tows, midnight, atGates: [] };
    const [from, end] = [scheduled.start + midnight, scheduled.end + midnight];
    const buffer = bufferOf(airport, rules, flight);
    const stay: Part = { flight, position: 'whole', from, to: end + buffer };
    const least = (position: Position): number => shortestPart(sizeOf(airport, flight).towing, flight, position);
    const arrival: Part = { ...stay, position: 'first', to: from + least('first') + buffer };
    const departure: Part = { ...stay, position: 'last', from: end - least('last') };
    const halves = [...(flight.first === 'gate' ? [] : [arrival]), ...(flight.last === 'gate' ? [] : [departure])];
    const isWhole = halves.length === 0 || towRefusal({ airport, rules }, flight) !== undefined;
    return { flight, stand, tows, midnight, stay, atGates: isWhole ? [stay] : halves };
  });
}

/** The most intervals that overlap, and when they first do. */
export function peakOf(intervals: readonly Interval[]): { count: number; at: number } {
  const ends = intervals.map(({ to }) => to).sort((a, b) => a - b);
  const starts = intervals.map(({ from }) => from).sort((a, b) => a - b);
  let [peak, ended] = [{ count: 0, at: 0 }, 0];
  for (const [i, start] of starts.entries()) {
    while (ends[ended] <= start) ended++;
    if (i + 1 - ended > peak.count) peak = { count: i + 1 - ended, at: start };
  }
  return peak;
}
