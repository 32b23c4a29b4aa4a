import { DATE_ORDERS } from '../../domain/contract/importing.ts';
import { DAY } from '../cells/dates.ts';
import { ANY_STYLE } from '../cells/times.ts';
import { airportCode, SIDES } from '../cells/words.ts';
import { MappedTable, type Reading, sampleRows } from '../columns/mapped-table.ts';
import type { Row, Table } from '../files/table.ts';
import { type Entry, readEntries } from '../flights/entries.ts';
import { Ledger, RowFault } from '../flights/ledger.ts';
import { RowTimes } from '../flights/row-times.ts';
import { ImportQuestion } from '../import-question.ts';
import { tally } from '../tally.ts';

/** What a sample of a table's rows gives when it is read in one way. */
export interface Trial {
  table: Table;
  /** Of the sample alone. */
  mapped: MappedTable;
  entries: Entry[];
  /** The share of the rows at the station that could not be read. */
  lost: number;
  /** From each row's arrival time to its departure time, where it has both. */
  gaps: Gap[];
  /** Each row's origin and destination, where the table has both. */
  routes: string[][];
  /** The airport that is in the most routes. */
  hub?: string;
}

interface Gap {
  /** Within one day, unless both times have dates. */
  seconds: number;
  isDated: boolean;
}

export function tryReading(table: Table, { columns, shape }: Reading): Trial {
  const mapped = new MappedTable({ ...table, rows: sampleRows(table) }, columns, shape);
  const { rows } = mapped.table;
  const hasRoute = mapped.has('origin') && mapped.has('destination');
  const endsOf = (row: Row): string[] =>
    (['origin', 'destination'] as const).map((end) => airportCode(mapped.text(row, end)).toUpperCase());
  const routes = hasRoute ? rows.map(endsOf).filter((ends) => ends.every(Boolean)) : [];
  const [hub] = tally(routes.flat())[0] ?? [];
  const unread: Trial = { table, mapped, entries: [], lost: 1, gaps: [], routes, hub };
  if (shape === 'movements' && !mapped.has('direction') && !mapped.tellingPair()) return unread;

  let best = unread;
  for (const order of DATE_ORDERS) {
    if (best.lost === 0) break;
    try {
      const [times, ledger] = [new RowTimes(mapped, order, ANY_STYLE.near, undefined), new Ledger()];
      const entries = readEntries(mapped, times, shape === 'legs' ? hub : undefined, ledger);
      const lost = ledger.rejected.length / Math.max(1, ledger.rejected.length + entries.length);
      if (lost < best.lost) best = { ...unread, entries, lost, gaps: rows.flatMap((row) => gapIn(row, mapped, times)) };
    } catch (error) {
      if (!(error instanceof ImportQuestion)) throw error;
    }
  }
  return best;
}

function gapIn(row: Row, mapped: MappedTable, times: RowTimes): Gap[] {
  if (!mapped.has('arrivalTime') || !mapped.has('departureTime')) return [];
  try {
    const [arrival, departure] = SIDES.map((side) => times.time(row, side));
    if (!arrival || !departure) return [];
    const seconds = departure.seconds - arrival.seconds;
    if (arrival.day === undefined || departure.day === undefined)
      return [{ seconds: (seconds + 2 * DAY) % DAY, isDated: false }];
    return [{ seconds: seconds + (departure.day - arrival.day) * DAY, isDated: true }];
  } catch (error) {
    if (error instanceof RowFault) return [];
    throw error;
  }
}

/** The same for two trials that give the same movements at the same times. */
export function outcomeOf({ mapped, entries }: Trial): string {
  const movementsOf = ({ row, period, moments }: Entry): string[] =>
    moments
      .map(
        ({ side, seconds }) =>
          `${row.number} ${mapped.text(row, `${side}Flight`, 'flight')} ${side} ${(period.from ?? 0) * DAY + seconds}`,
      )
      .sort();
  return entries.flatMap(movementsOf).join();
}
