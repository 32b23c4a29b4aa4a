import { type Field, fieldsOf, type Shape } from '../../domain/contract/import-fields.ts';
import type { TableChoice, TableView } from '../../domain/contract/importing.ts';
import { cleanText, squash } from '../cells/text.ts';
import type { Table } from '../files/table.ts';
import { guessColumns } from './guess-columns.ts';
import { guessShape } from './guess-shape.ts';
import { MappedTable } from './mapped-table.ts';

const ROWS_SHOWN = 4;

/** The planner's choices, with guesses for the rest. */
export function mapTables(tables: readonly Table[], choices: readonly TableChoice[] = []): MappedTable[] {
  const guessed = tables.map((table, i) => {
    const columns = choices[i]?.columns?.length === table.headers.length ? choices[i].columns : guessColumns(table);
    return new MappedTable(table, columns, choices[i]?.shape ?? table.shape ?? guessShape(table, columns));
  });
  return guessed.map((mapped, i) => {
    const isChosen = choices[i]?.shape !== undefined || choices[i]?.columns !== undefined;
    const shape = isChosen || !isSpareSheet(mapped, guessed) ? mapped.shape : 'skip';
    return new MappedTable(mapped.table, fitToShape(mapped.columns, shape), shape);
  });
}

export function isSchedule({ shape }: MappedTable): boolean {
  return shape !== 'gates' && shape !== 'skip';
}

export function headersKey(headers: readonly string[]): string {
  return headers.map(squash).join(',');
}

/**
 * A workbook often shows the same flights again, by gate or by runway. So beside its first schedule, a sheet is
 * read only if it goes on in the same columns, or holds the other direction.
 */
function isSpareSheet(mapped: MappedTable, all: readonly MappedTable[]): boolean {
  const { file, sheet, headers } = mapped.table;
  const schedules = all.filter((other) => other.table.file === file && isSchedule(other));
  const main =
    schedules.find((other) => other.shape !== 'movements' || other.has('direction') || other.tellingPair()) ??
    schedules[0];
  if (!main || !isSchedule(mapped) || main.table.sheet === sheet) return false;
  const isOtherDirection = [main.shape, mapped.shape].sort().join() === 'arrivals,departures';
  return !isOtherDirection && headersKey(main.table.headers) !== headersKey(headers);
}

function fitToShape(columns: readonly Field[], shape: Shape): Field[] {
  if (shape === 'skip') return [...columns];
  const allowed = fieldsOf(shape);
  // Beside a direction, a lone "Destination" holds the arrivals' origins too.
  const places = columns.filter((field) => ['origin', 'destination', 'otherAirport'].includes(field));
  const isFarEnd = (field: Field): boolean => shape === 'movements' && places.length === 1 && places[0] === field;
  return columns.map((field) => {
    if (shape === 'gates' && field === 'needs') return 'offers';
    if (isFarEnd(field)) return 'otherAirport';
    return allowed.includes(field) ? field : 'ignore';
  });
}

export function viewOf({ table, shape, columns }: MappedTable): TableView {
  const { label, headers, rows } = table;
  const firstRows = rows
    .slice(0, ROWS_SHOWN)
    .map(({ cells }) => headers.map((_, i) => cleanText(cells[i] ?? '').slice(0, 80)));
  return { label, headers, rowCount: rows.length, firstRows, shape, columns: [...columns] };
}
