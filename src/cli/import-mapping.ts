import {
  FIELDS,
  type Field,
  fieldsOf,
  REPEATABLE_FIELDS,
  SHAPES,
  type Shape,
} from '../domain/contract/import-fields.ts';
import type { Answer } from '../domain/contract/importing.ts';
import { InputError } from '../domain/model/input-error.ts';
import { squash } from '../exchange/cells/text.ts';
import { meaningOf } from '../exchange/columns/header-meaning.ts';
import { isStandList } from '../exchange/columns/stand-columns.ts';
import type { Table } from '../exchange/files/table.ts';
import type { PartialChoice } from '../exchange/readings/choose-reading.ts';

export interface TableFlags {
  map?: string[];
  sheet?: string[];
  shape?: string[];
}

interface ColumnMapping {
  field: Field;
  column: string;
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

/** What `--sheet`, `--map` and `--shape` say about each table. The order of the flags does not matter. */
export function tableChoices(
  tables: readonly Table[],
  { sheet = [], map = [], shape = [] }: TableFlags,
): PartialChoice[] {
  const read = chosenSheets(tables, sheet);
  const mappings = splitPairs(map, '--map').map((pair) => readMapping(pair, read));
  const shapes = readShapes(shape, read);
  const standLists = new Set(
    read.filter((table) => (shapes.get(table) ? shapes.get(table) === 'gates' : isStandList(table))),
  );

  return tables.map((table) => {
    if (!read.includes(table)) return { shape: 'skip' };
    const fields = fieldsIn(
      table,
      mappings.filter((mapping) => isMeantFor(table, mapping, read, standLists)),
      standLists.size > 0 && !standLists.has(table),
    );
    const isNamed = sheet.length > 0 && table.sheet !== undefined;
    return { fields: fields.size > 0 || isNamed ? fields : undefined, shape: shapes.get(table) };
  });
}

/** A schedule and a stand list may share a header, as in `needs=Pier,offers=Pier`; each then takes the field that suits it. */
function isMeantFor(
  table: Table,
  { field, column }: ColumnMapping,
  tables: readonly Table[],
  standLists: Set<Table>,
): boolean {
  // What flights need, stands offer, so `needs` alone marks both sides.
  const suits = (other: Table): boolean =>
    fieldsOf(standLists.has(other) ? 'gates' : 'turns').includes(field) || field === 'needs';
  return suits(table) || !tables.some((other) => suits(other) && columnIndex(other, column) >= 0);
}

function fieldsIn(table: Table, mappings: readonly ColumnMapping[], isBesideStandList: boolean): Map<number, Field> {
  const byColumn = Map.groupBy(mappings, ({ column }) => columnIndex(table, column));
  byColumn.delete(-1);
  const fields = new Map<number, Field>();
  for (const [index, named] of [...byColumn].sort(([a], [b]) => a - b)) {
    const all = [...new Set(named.map(({ field }) => field))]
      .filter((field, _, fields) => field !== 'needs' || !fields.includes('offers'))
      .sort();
    // By number, `stand=1` and `flight=1` reach a schedule and a stand list alike.
    const own = all.filter((field) => !fieldsOf('gates').includes(field));
    const [field, second] = isBesideStandList && own.length > 0 ? own : all;
    if (second)
      throw InputError.at('--map', `"${table.headers[index]}" of ${table.label} cannot be both ${field} and ${second}`);
    const [twin] = [...fields].find(([, other]) => other === field && !REPEATABLE_FIELDS.includes(field)) ?? [];
    if (twin !== undefined)
      throw InputError.at(
        '--map',
        `${field} cannot be both "${table.headers[twin]}" and "${table.headers[index]}" of ${table.label}`,
      );
    fields.set(index, field);
  }
  return fields;
}

/** The flags that give each of a question's answers. */
export function answerFlags(answers: readonly Answer[]): string {
  const quoted = (text: string): string => (/^[\p{L}\p{N}_=.-]+$/u.test(text) ? text : `"${text}"`);
  const flagsOf = ({ differences: { shape, columns } }: Answer): string[] => [
    ...(shape ? [`--shape ${shape}`] : []),
    ...columns.map(({ field, header }) => `--map ${quoted(`${field}=${header}`)}`),
  ];
  return answers.map((answer) => flagsOf(answer).join(' ')).join(', or ');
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
function readMapping([left, right]: [string, string], tables: readonly Table[]): ColumnMapping {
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
