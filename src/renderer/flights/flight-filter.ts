import { isParking, isRemote } from '../../domain/model/stay.ts';
import { ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { DETAILS, TAG_LISTS } from './flight-fields.ts';
import type { FlightRow } from './flight-rows.ts';

export interface FlightGroup {
  label: string;
  has(row: FlightRow): boolean;
}

export const FLIGHT_GROUPS: readonly FlightGroup[] = [
  { label: 'All flights', has: () => true },
  { label: 'Delayed', has: ({ delay }) => delay >= 60 },
  { label: '15 min late or more', has: ({ delay }) => delay >= ON_TIME_MARGIN },
  { label: 'On a remote stand', has: ({ visit }) => visit.some((use) => isRemote(use.resource) && !isParking(use)) },
  { label: 'Towed', has: ({ visit }) => visit.some(({ part }) => part > 0) },
  { label: 'Without a stand', has: ({ hasNoStand }) => hasNoStand },
  { label: 'With a note', has: ({ flight }) => flight.note !== undefined },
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
  const tags = [flight.needs, ...TAG_LISTS.map(({ field }) => flight[field])].flat();
  const places = visit.map(({ resource }) => resource.id);
  return [flight.id, flight.size, ...details, ...tags, flight.note, ...places].join(' ').toLowerCase();
}
