import { squash } from '../cells/text.ts';
import type { Movement, Visit } from './visits.ts';

/** No aircraft flies away and is back this soon, so rows that are this close are parts of one stay. */
const LONGEST_TOW = 30 * 60;
/** Where the file numbers the parts, or names the turn, it may also leave out the time spent on the way. */
const LONGEST_GAP = 2 * 3600;

/** Joins the rows of a file that lists a towed stay stand by stand. */
export function joinParts(visits: readonly Visit[]): Visit[] {
  const groups = Map.groupBy(visits, aircraftOf);
  const others = groups.get(undefined) ?? [];
  groups.delete(undefined);
  const joined = [...groups.values()].flatMap((rows) => {
    const stays: Visit[][] = [];
    for (const row of rows.toSorted((a, b) => a.movements[0].time - b.movements[0].time)) {
      const stay = stays.at(-1);
      if (stay && continues(stay[stay.length - 1], row)) stay.push(row);
      else stays.push([row]);
    }
    return stays.map((parts) => (parts.length > 1 ? stayOf(parts) : parts[0]));
  });
  return [...others, ...joined];
}

/** Joins numbered parts whose rows all give the whole stay's times. They would otherwise pass for repeats of one row. */
export function joinRepeatedParts(visits: readonly Visit[]): Visit[] {
  const groups = Map.groupBy(visits, (visit) => {
    const aircraft = Number.isNaN(partNumber(visit.movements[0])) ? undefined : aircraftOf(visit);
    return aircraft && `${visit.movements.map(({ time }) => time)} ${aircraft}`;
  });
  return [...groups].flatMap(([key, rows]) => {
    const numbers = new Set(rows.map(({ movements }) => partNumber(movements[0])));
    if (key === undefined || rows.length < 2 || numbers.size < rows.length) return rows;
    const stay = stayOf(rows.toSorted((a, b) => partNumber(a.movements[0]) - partNumber(b.movements[0])));
    return [{ ...stay, tows: stay.tows?.map(({ to }) => ({ to })) }];
  });
}

function partNumber({ mapped, row }: Movement): number {
  return Number(mapped.text(row, 'part') || Number.NaN);
}

function aircraftOf({ movements }: Visit): string | undefined {
  const [{ mapped, turnName, registration, isCancelled }] = movements;
  if (movements.length < 2 || isCancelled || mapped.has('timing')) return undefined;
  if (registration !== '') return `aircraft ${squash(registration)}`;
  if (turnName !== '') return `turn ${turnName}`;
  const flights = movements.flatMap(({ flight }) => (flight?.number === undefined ? [] : flight.name));
  return flights.length > 0 ? `flights ${flights.join()}` : undefined;
}

function continues({ movements: [, left] }: Visit, { movements: [entered] }: Visit): boolean {
  const gap = entered.time - left.time;
  const [before, after] = [left, entered].map(partNumber);
  if (gap < 0) return false;
  if (!Number.isNaN(before + after)) return after === before + 1 && gap <= LONGEST_GAP;
  const isSameTurn = left.turnName !== '' && left.turnName === entered.turnName;
  return left.stand !== entered.stand && gap <= (isSameTurn ? LONGEST_GAP : LONGEST_TOW);
}

function stayOf(parts: Visit[]): Visit {
  const movements = parts.flatMap((part) => part.movements);
  return {
    movements: [movements[0], movements[movements.length - 1]],
    pairedBy: 'stated',
    tows: parts
      .slice(1)
      .map(({ movements: [entered] }, i) => ({ start: parts[i].movements[1].time, to: entered.stand })),
    partRows: parts.map(({ movements: [{ row }] }) => row),
  };
}
