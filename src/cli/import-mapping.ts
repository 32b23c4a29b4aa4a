import { assignField, FIELDS, type Field, SHAPES, type Shape } from '../domain/contract/import-fields.ts';
import type { TableChoice } from '../domain/contract/importing.ts';
import { InputError } from '../domain/model/input-error.ts';
import { squash } from '../exchange/cells/text.ts';
import { guessColumns } from '../exchange/columns/guess-columns.ts';
import { guessShape } from '../exchange/columns/guess-shape.ts';
import { meaningOf } from '../exchange/columns/header-meaning.ts';
import type { Table } from '../exchange/files/table.ts';

export interface TableFlags {
  map?: string[];
  sheet?: string[];
  shape?: string[];
}

export const MAP_HELP = `
Fields for --map:
${FIELDS.join(', ').replace(/(.{1,76})(?: |$)/g, '  $1\n')}
Example:
  apron import week.xlsx --date 2026-01-05 --out day.json --map arrivalTime=On --map departureTime=Off`;

/** The pairs in `a=b` and `a=b,c=d`. */
export function splitPairs(values: readonly string[], flag: string): [string, string][] {
  return values.flatMap((value) =>
    value.split(/,(?=[^,=]+=)/).map((pair): [string, string] => {
      const [, key, setting] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
      if (!key) throw InputError.at(flag, `"${pair}" needs a name on each side of an equals sign`);
      return [key.trim(), setting.trim()];
    }),
  );
}

/** What `--sheet`, `--map` and `--shape` say about each table. */
export function tableChoices(
  tables: readonly Table[],
  { sheet = [], map = [], shape = [] }: TableFlags,
): TableChoice[] {
  const read = chosenSheets(tables, sheet);
  const mappings = splitPairs(map, '--map').map((pair) => readMapping(pair, read));
  const shapes = readShapes(shape, read);

  return tables.map((table) => {
    if (!read.includes(table)) return { shape: 'skip' };
    let columns: Field[] | undefined;
    for (const { field, column } of mappings) {
      const index = columnIndex(table, column);
      if (index >= 0) columns = assignField(columns ?? guessColumns(table), index, field);
    }
    const isNamed = sheet.length > 0 && table.sheet !== undefined;
    const guessed = isNamed ? guessShape(table, columns ?? guessColumns(table)) : undefined;
    return { columns, shape: shapes.get(table) ?? guessed };
  });
}

function chosenSheets(tables: readonly Table[], names: readonly string[]): Table[] {
  const sheets = [...new Set(tables.flatMap(({ sheet }) => sheet ?? []))];
  const chosen = names.map((name) => {
    const sheet = sheets.find((candidate) => squash(candidate) === squash(name)) ?? sheets[Number(name) - 1];
    if (sheet === undefined)
      throw InputError.at('--sheet', `no sheet "${name}" holds data; there are: ${sheets.join(', ') || 'none'}`);
    return sheet;
  });
  return tables.filter(({ sheet }) => sheet === undefined || chosen.length === 0 || chosen.includes(sheet));
}

function readShapes(names: readonly string[], tables: readonly Table[]): Map<Table, Shape | undefined> {
  const shapes = names.map((name) => {
    const shape = SHAPES.find((candidate) => candidate === name || candidate === `${name}s`);
    if (!shape) throw InputError.at('--shape', `"${name}" is not one of ${SHAPES.join(', ')}`);
    return shape;
  });
  if (shapes.length > 1 && shapes.length !== tables.length) {
    throw InputError.at('--shape', `give it once, or once for each of: ${tables.map(({ label }) => label).join('; ')}`);
  }
  return new Map(tables.map((table, i) => [table, shapes[i] ?? shapes[0]]));
}

/** Either way round: `arrivalTime=On` or `On=arrivalTime`. */
function readMapping([left, right]: [string, string], tables: readonly Table[]): { field: Field; column: string } {
  const exists = (column: string): boolean => tables.some((table) => columnIndex(table, column) >= 0);
  for (const [name, column] of [
    [left, right],
    [right, left],
  ]) {
    const field = fieldNamed(name);
    if (field && exists(column)) return { field, column };
  }
  if (!fieldNamed(left)) throw InputError.at('--map', `"${left}" is not a field; the fields are ${FIELDS.join(', ')}`);
  const headers = tables.flatMap((table) => table.headers).map((header) => `"${header}"`);
  throw InputError.at('--map', `there is no column "${right}"; the columns are ${headers.join(', ')}`);
}

/** A field's own name, or any header that means it, such as STA. */
function fieldNamed(name: string): Field | undefined {
  return FIELDS.find((field) => squash(field) === squash(name)) ?? meaningOf(name)?.fields[0];
}

function columnIndex({ headers }: Table, column: string): number {
  const byHeader = headers.findIndex((header) => squash(header) === squash(column));
  if (byHeader >= 0 || !/^#?\d+$/.test(column)) return byHeader;
  const index = Number(column.replace('#', '')) - 1;
  return index < headers.length ? index : -1;
}
