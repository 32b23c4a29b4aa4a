import { DateTime } from 'luxon';
import { designatorOf, joinNumbers, numbersOf } from '../model/flight-numbers.ts';
import type { Flight, Scenario } from '../model/scenario.ts';
import { rolesOf } from '../model/stay.ts';
import type { Use } from '../plan/schedule.ts';

type Named = Pick<Use, 'flight' | 'task' | 'position'>;

/** What a handler calls the flight: its numbers, where its id is only a file's key for the record. */
export function flightLabel({
  id,
  arrivalNumber: arrival,
  departureNumber: departure,
}: Pick<Flight, 'id' | 'arrivalNumber' | 'departureNumber'>): string {
  const numbers = joinNumbers({ arrival, departure });
  return numbers === undefined || id.startsWith(numbers) ? id : numbers;
}

/** Looks labels up by id. An id that the day lacks is its own label. */
export function labelsIn({ day }: Scenario): (id: string) => string {
  const flights = new Map(day.flights.map((flight) => [flight.id, flight]));
  return (id) => flightLabel(flights.get(id) ?? { id });
}

/** Rules and conflicts name flights by their ids. This adds the numbers that the bars show, where those differ. */
export function withFlightKey(message: string, ids: readonly string[], labelOf: (id: string) => string): string {
  const named = [...new Set(ids)].filter((id) => labelOf(id) !== id && message.includes(id));
  return named.length > 0 ? `${message} (${named.map((id) => `${id} is ${labelOf(id)}`).join(', ')})` : message;
}

/** A towed stay's arrival and departure each go by their own number. */
export function partLabel({ flight, position }: Omit<Named, 'task'>): string {
  const [role] = rolesOf(flight, position);
  if (position === 'whole' || role === 'parking') return flightLabel(flight);
  const numbers = numbersOf(flight);
  return (numbers.arrival && numbers.departure && numbers[role]) || flightLabel(flight);
}

/** Ever shorter names, for a bar with little room: `XY12/13`, `XY12`, `12`, `XY`. None is a number cut short. */
export function shorterLabels(use: Named): string[] {
  const [whole] = partLabel(use).split(' (');
  const [first] = whole.split('/');
  const designator = designatorOf(first);
  return [whole, first, ...(designator ? [first.slice(designator.length).trim(), designator] : [])];
}

const DATE_FORMATS = ['yyyy-LL-dd', 'd LLL yyyy', 'd LLLL', 'LLLL d, yyyy', 'd.L.yyyy', 'dd/LL/yyyy'];

/** Whether a day's name already says its date, which a title should then not repeat. */
export function nameHasDate(name: string, date: string): boolean {
  const day = DateTime.fromISO(date, { zone: 'UTC', locale: 'en-GB' });
  const words = ` ${name.replace(/[()]/g, ' ')}`;
  return DATE_FORMATS.some((format) => words.includes(` ${day.toFormat(format)}`));
}
