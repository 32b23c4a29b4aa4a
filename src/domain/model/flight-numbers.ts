import type { Flight } from './scenario.ts';
import { tasksOf } from './visit.ts';

/** An airline's designator, as in XY12, U2345 and DLH400. */
const DESIGNATOR = /^(?:[A-Z]{2,3}|[A-Z]\d|\d[A-Z])(?= ?\d)/;
/** `XY12/13` or `XY12/ZZ7`, perhaps with a suffix such as the `(2)` of a copy. */
const NUMBERED_ID = /^([^/\s]+ ?\d+[A-Z]?)(?:\/([^/\s-]* ?\d+[A-Z]?))?(?: \(.+\)|-\d+)?$/;

export interface FlightNumbers {
  arrival?: string;
  departure?: string;
}

export function designatorOf(number: string): string | undefined {
  return DESIGNATOR.exec(number)?.[0];
}

/** The flight's own numbers, or else those that its id spells. */
export function numbersOf(flight: Flight): FlightNumbers {
  const { arrivalNumber: arrival, departureNumber: departure } = flight;
  if (arrival || departure) return { arrival, departure };
  const [, first, second] = NUMBERED_ID.exec(flight.id) ?? [];
  const designator = first && designatorOf(first);
  if (!designator) return {};
  if (second) return { arrival: first, departure: /^\d+[A-Z]?$/.test(second) ? designator + second : second };
  const tasks = tasksOf(flight);
  return tasks[0] === 'gate' && tasks.length > 1 ? { departure: first } : { arrival: first };
}

/** `XY12/13`, `XY12/ZZ7`, or the one number that there is. */
export function joinNumbers({ arrival, departure }: FlightNumbers): string | undefined {
  if (!arrival || !departure || arrival === departure) return arrival || departure || undefined;
  const designator = designatorOf(arrival);
  const isSameAirline = designator !== undefined && designator === designatorOf(departure);
  return `${arrival}/${isSameAirline ? departure.slice(designator.length).trim() : departure}`;
}
