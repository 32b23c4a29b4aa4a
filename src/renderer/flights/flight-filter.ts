import { isRemote } from '../../domain/model/stay.ts';
import { flightDelay, ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { DETAILS } from './flight-fields.ts';
import type { FlightRow } from './flight-rows.ts';

export interface FlightGroup {
  label: string;
  has(row: FlightRow): boolean;
}

export const FLIGHT_GROUPS: readonly FlightGroup[] = [
  { label: 'All flights', has: () => true },
  { label: 'Delayed', has: ({ visit }) => flightDelay(visit) > 0 },
  { label: '15 min late or more', has: ({ visit }) => flightDelay(visit) >= ON_TIME_MARGIN },
  { label: 'On a remote stand', has: ({ visit }) => visit.some(({ resource }) => isRemote(resource)) },
  { label: 'Pinned', has: ({ isPinned }) => isPinned },
  { label: 'Cancelled', has: ({ isCancelled }) => isCancelled },
];

/** The group's rows in which every word of the query is found somewhere. */
export function filterRows(rows: readonly FlightRow[], group: FlightGroup, query: string): FlightRow[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return rows.filter(group.has).filter((row) => words.every((word) => searchText(row).includes(word)));
}

function searchText({ flight, visit }: FlightRow): string {
  const details = DETAILS.map(({ field }) => flight[field]);
  const places = visit.map(({ resource }) => resource.id);
  return [flight.id, flight.size, ...details, ...(flight.needs ?? []), ...places].join(' ').toLowerCase();
}
