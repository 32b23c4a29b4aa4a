import type { Field, Shape } from '../../domain/contract/import-fields.ts';
import { DAY } from '../cells/dates.ts';
import { ANY_STYLE, parseStamp } from '../cells/times.ts';
import { airportCode, type Side } from '../cells/words.ts';
import type { Table } from '../files/table.ts';
import { shareOf, tally } from '../tally.ts';
import { sideNamedBy } from './header-meaning.ts';
import { DATE_FIELDS, MappedTable, sampleRows, TIME_FIELDS } from './mapped-table.ts';

/** What a row stands for. Where nothing tells it is `movements`, and the direction is then asked for. */
export function guessShape(table: Table, columns: readonly Field[]): Shape {
  const mapped = new MappedTable(table, columns, 'skip');
  if (!mapped.has(...TIME_FIELDS)) {
    const isTraffic = mapped.has('flight', 'arrivalFlight', 'departureFlight', 'registration', ...DATE_FIELDS);
    return mapped.has('stand') && !isTraffic ? 'gates' : 'skip';
  }
  if (mapped.has('timing')) return 'turns';
  const hasBothTimes = mapped.has('arrivalTime') && mapped.has('departureTime');
  const pair = mapped.tellingPair();
  if (mapped.has('direction') || (pair && (!hasBothTimes || pair.includes('arrivalTime')))) return 'movements';
  if (hasBothTimes && holdsTurns(mapped)) return 'turns';
  if (mapped.has('origin') && mapped.has('destination')) return 'legs';
  const side = sideOfTable(mapped);
  if (side) return `${side}s`;
  return hasBothTimes ? 'turns' : 'movements';
}

/** A turn arrives and then departs; a leg departs and then arrives, and its ends include the station. */
function holdsTurns(mapped: MappedTable): boolean {
  if (mapped.has('arrivalFlight', 'departureFlight') || !mapped.has('origin', 'destination')) return true;
  const rows = sampleRows(mapped.table);
  const stays = rows.flatMap((row) => {
    const [arrival, departure] = (['arrivalTime', 'departureTime'] as const).map(
      (field) => parseStamp(mapped.text(row, field), ANY_STYLE)?.seconds,
    );
    return arrival === undefined || departure === undefined ? [] : [(departure - arrival + 2 * DAY) % DAY];
  });
  const routes = rows.map((row) =>
    (['origin', 'destination'] as const).map((end) => airportCode(mapped.text(row, end))),
  );
  const [hub, visits = 0] = tally(routes.flat().filter(Boolean))[0] ?? [];
  const isAtOneEnd =
    rows.length > 3 &&
    visits === rows.length &&
    routes.every(([from, to]) => from !== to && (from === hub || to === hub));
  const isInBothRoles = routes.some(([from]) => from === hub) && routes.some(([, to]) => to === hub);
  if (isAtOneEnd && isInBothRoles) return false;
  return stays.length === 0 || shareOf(stays, (stay) => stay < DAY / 2) >= 0.5;
}

function sideOfTable(mapped: MappedTable): Side | undefined {
  const { titles, sheet = '', file } = mapped.table;
  const onlyOneOf = (arrival: Field, departure: Field): Side | undefined => {
    if (mapped.has(arrival) === mapped.has(departure)) return undefined;
    return mapped.has(arrival) ? 'arrival' : 'departure';
  };
  return (
    onlyOneOf('arrivalTime', 'departureTime') ??
    onlyOneOf('arrivalFlight', 'departureFlight') ??
    sideNamedBy(titles.slice(-1)) ??
    onlyOneOf('origin', 'destination') ??
    sideNamedBy(titles) ??
    sideNamedBy([sheet]) ??
    sideNamedBy([file.replace(/.*[/\\]/, '')])
  );
}
