import type { LocalDays } from './local-days.ts';
import { daysTouched } from './nights.ts';
import type { Visit } from './visits.ts';

export type NamedVisit = Visit & { id: string; days: { first: number; last: number } };

const LONGEST_ID = 180;

/**
 * The visits in time order, each with an id that no other has on any of its days. A stay across midnight must have the
 * same id in each of them, so where its name recurs it gets its date, `XY12/13 (4 Jan)`; others get a number, `XY12 (2)`.
 */
export function nameVisits(visits: readonly Visit[], days: LocalDays): NamedVisit[] {
  const named = visits
    .map((visit) => ({ ...visit, id: nameOf(visit).slice(0, LONGEST_ID), days: daysTouched(visit, days) }))
    .sort((a, b) => a.movements[0].time - b.movements[0].time || a.id.localeCompare(b.id, 'en'));
  const uses = new Map<string, number>();
  const usesOf = (visit: NamedVisit, id: string): number =>
    Math.max(...keysOf(visit, id).map((key) => uses.get(key) ?? 0));
  const use = (visit: NamedVisit, id: string): void => {
    for (const key of keysOf(visit, id)) uses.set(key, (uses.get(key) ?? 0) + 1);
  };

  for (const visit of named) use(visit, visit.id);
  for (const visit of named) {
    const nights = visit.days.last - visit.days.first;
    // The far days of a long stay are not read in full, so whether its name recurs there is not known.
    const mayRecur = nights > 1 && visit.pairedBy !== 'stated' && visit.movements[0].turnName === '';
    if (mayRecur || (nights > 0 && usesOf(visit, visit.id) > 1))
      visit.id += ` (${days.clockOf(visit.days.first).toLocal(0).toFormat('d LLL')})`;
  }
  uses.clear();
  const unique = (visit: NamedVisit, id: string): string => {
    const earlier = usesOf(visit, id);
    use(visit, id);
    return earlier === 0 ? id : unique(visit, `${id.slice(0, LONGEST_ID + 10)} (${earlier + 1})`);
  };
  for (const visit of named) visit.id = unique(visit, visit.id);
  return named;
}

function keysOf({ days: { first, last } }: NamedVisit, id: string): string[] {
  return Array.from({ length: last - first + 1 }, (_, i) => `${first + i} ${id}`);
}

/** The file's own name for a turn, else `XY12/13`, else the registration. */
function nameOf({ movements }: Visit): string {
  const [{ row, turnName, registration }] = movements;
  const [first, second] = movements.flatMap(({ flight }) => flight ?? []);
  if (turnName !== '' || !first) return turnName || registration || `Row ${row.number}`;
  if (!second || second.name === first.name) return first.name;
  const sharesAirline = first.airline !== undefined && first.airline === second.airline;
  return `${first.name}/${sharesAirline ? second.name.slice(first.airline?.length).trim() : second.name}`;
}
