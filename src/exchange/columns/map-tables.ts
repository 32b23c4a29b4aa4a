import type { TableView } from '../../domain/contract/importing.ts';
import { cleanText, squash } from '../cells/text.ts';
import { parseDesignators } from '../cells/words.ts';
import type { Table } from '../files/table.ts';
import { chooseReading, type PartialChoice } from '../readings/choose-reading.ts';
import { FLIGHT_FIELDS, MappedTable } from './mapped-table.ts';

const ROWS_SHOWN = 4;

/** The planner's choices, with guesses for the rest. */
export function mapTables(tables: readonly Table[], choices: readonly PartialChoice[] = []): MappedTable[] {
  const guessed = tables.map((table, i) => chooseReading(table, choices[i]));
  return guessed.map((mapped, i) => {
    const isChosen = Object.values(choices[i] ?? {}).some((part) => part !== undefined);
    return isChosen || !isSpareSheet(mapped, guessed) ? mapped : new MappedTable(mapped.table, mapped.columns, 'skip');
  });
}

export function isSchedule({ shape }: MappedTable): boolean {
  return shape !== 'gates' && shape !== 'skip';
}

export function headersKey(headers: readonly string[]): string {
  return headers.map(squash).join(',');
}

/** The same for tables that are read alike, however their headers are spelt. */
export function readingKey({ shape, columns }: MappedTable): string {
  return [shape, ...columns.filter((field) => field !== 'ignore').sort()].join();
}

/**
 * A workbook often shows the same flights again, by gate or by runway. So beside its first schedule, a sheet is
 * read only if it goes on in the same fields, holds the other direction, or has none of the same flights.
 */
function isSpareSheet(mapped: MappedTable, all: readonly MappedTable[]): boolean {
  const { file, sheet } = mapped.table;
  const schedules = all.filter((other) => other.table.file === file && isSchedule(other));
  const main =
    schedules.find((other) => other.shape !== 'movements' || other.has('direction') || other.tellingPair()) ??
    schedules[0];
  if (!main || !isSchedule(mapped) || main.table.sheet === sheet || readingKey(main) === readingKey(mapped))
    return false;
  if ([main.shape, mapped.shape].sort().join() === 'arrivals,departures') return false;
  if (main.shape !== mapped.shape || main.has('timing')) return true;
  const [own, others] = [flightsIn(mapped), new Set(flightsIn(main))];
  return own.length === 0 || others.size === 0 || own.some((flight) => others.has(flight));
}

/** By number alone, since one sheet may give the airline in a column of its own. */
function flightsIn(mapped: MappedTable): number[] {
  const cells = FLIGHT_FIELDS.flatMap((field) => mapped.distinct(field));
  return cells.flatMap((cell) => parseDesignators(cell).flatMap(({ number }) => number ?? []));
}

export function viewOf({ table, shape, columns, choice }: MappedTable): TableView {
  const { label, headers, rows } = table;
  const firstRows = rows
    .slice(0, ROWS_SHOWN)
    .map(({ cells }) => headers.map((_, i) => cleanText(cells[i] ?? '').slice(0, 80)));
  return {
    label,
    headers,
    rowCount: rows.length,
    firstRows,
    shape,
    columns: [...columns],
    recognised: [...choice.columns],
  };
}
