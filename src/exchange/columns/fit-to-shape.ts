import { type Field, fieldsOf } from '../../domain/contract/import-fields.ts';
import { SIDES } from '../cells/words.ts';
import { meaningOf } from './header-meaning.ts';
import type { Reading } from './mapped-table.ts';

/** The columns as a table of this shape reads them, so that none is said to be read that is not. */
export function fitToShape(headers: readonly string[], { columns, shape }: Reading): Field[] {
  if (shape === 'skip') return [...columns];
  const allowed = fieldsOf(shape);
  // Beside a direction, a lone "Destination" holds the arrivals' origins too.
  const places = columns.filter((field) => ['origin', 'destination', 'otherAirport', 'route'].includes(field));
  const isFarEnd = (field: Field): boolean =>
    shape === 'movements' && places.length === 1 && places[0] === field && field !== 'route';
  const idle = shape === 'gates' ? [] : idleFields(headers, { columns, shape });
  return columns.map((field) => {
    if (shape === 'gates' && field === 'needs') return 'offers';
    if (isFarEnd(field)) return 'otherAirport';
    return allowed.includes(field) && !idle.includes(field) ? field : 'ignore';
  });
}

function idleFields(headers: readonly string[], { columns, shape }: Reading): Field[] {
  const has = (...fields: Field[]): boolean => fields.every((field) => columns.includes(field));
  const absent = SIDES.find((side) => shape === (side === 'arrival' ? 'departures' : 'arrivals'));
  const hasRoute = has('route') || has('origin', 'destination');
  const reasons: [isIdle: boolean, fields: Field[]][] = [
    [shape !== 'movements', ['direction']],
    // A plain "ID" names the row, which is a turn's name only if the row is a turn.
    [shape !== 'turns' && meaningOf(headers[columns.indexOf('id')] ?? '')?.fields.includes('ignore') === true, ['id']],
    [shape === 'turns', ['time', 'onwardFlight']],
    [shape === 'turns' || !has('onwardFlight'), ['layover']],
    [shape === 'legs', ['station', 'otherAirport']],
    [shape !== 'turns' && shape !== 'legs', ['daysLater']],
    [shape !== 'arrivals' || !has('date') || has('arrivalDate'), ['duration']],
    [absent !== undefined, columns.filter((field) => field.startsWith(`${absent}`))],
    [absent !== undefined && !hasRoute, [absent === 'arrival' ? 'origin' : 'destination']],
  ];
  return reasons.flatMap(([isIdle, fields]) => (isIdle ? fields : []));
}
