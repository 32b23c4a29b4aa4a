import { assignField, type Field, type Shape } from '../../domain/contract/import-fields.ts';
import type { TableChoice } from '../../domain/contract/importing.ts';
import { fitToShape } from '../columns/fit-to-shape.ts';
import { FLIGHT_FIELDS, MappedTable, type Reading, TIME_FIELDS } from '../columns/mapped-table.ts';
import { guessStandColumns, isStandList } from '../columns/stand-columns.ts';
import type { Table } from '../files/table.ts';
import { doubtOfDay } from './evidence.ts';
import { type Mapping, rivalColumns } from './rival-columns.ts';
import { rivalShapes } from './rival-shapes.ts';
import { outcomeOf, type Trial, tryReading } from './trial.ts';

/** A choice that may settle some columns and leave the rest to be worked out. */
export interface PartialChoice extends TableChoice {
  fields?: ReadonlyMap<number, Field>;
}

/** Readings whose doubts differ by less are too close to call. */
const CLOSE_CALL = 15;
const MOST_TRIALS = 24;
const MOST_RIVALS = 4;

/** The reading that gives the likeliest day within what the planner has chosen, with any that are as likely. */
export function chooseReading(table: Table, choice: PartialChoice = {}): MappedTable {
  const shape = choice.shape ?? table.shape;
  const given = choice.columns?.length === table.headers.length ? choice.columns : undefined;
  const withChosen = (columns: readonly Field[]): readonly Field[] =>
    [...(choice.fields ?? [])].reduce((all, [index, field]) => assignField(all, index, field), columns);
  const mapped = ({ columns, shape }: Reading, rivals: Reading[] = []): MappedTable =>
    new MappedTable(table, fitToShape(table.headers, { columns, shape }), shape, { columns, rivals });

  if (shape === 'gates' || (!shape && holdsStands(table, given, [...(choice.fields?.values() ?? [])]))) {
    return mapped({ columns: given ?? withChosen(guessStandColumns(table)), shape: 'gates' });
  }
  const mappings: Mapping[] = given ? [{ columns: given, doubt: 0 }] : rivalColumns(table);
  const readings = mappings.flatMap(({ columns: guessed, doubt }) => {
    const columns = withChosen(guessed);
    const shapes: Shape[] = shape ? [shape] : rivalShapes(new MappedTable(table, columns, 'skip'));
    return shapes.map((each) => ({ columns, shape: each, doubt }));
  });
  if (readings.length === 1 || readings[0].shape === 'skip') return mapped(readings[0]);
  const closest = closestReadings(table, readings);
  return mapped(closest[0], closest.length > 1 ? closest : []);
}

function holdsStands(table: Table, given: readonly Field[] | undefined, chosen: readonly Field[]): boolean {
  const fields = given ?? chosen;
  const traffic: Field[] = [...TIME_FIELDS, ...FLIGHT_FIELDS, 'registration', 'date'];
  if (traffic.some((field) => fields.includes(field))) return false;
  if (given || isStandList(table)) return !given || given.includes('stand');
  return chosen.includes('stand') && !rivalColumns(table)[0].columns.some((field) => traffic.includes(field));
}

/** The least doubtful reading, and those close behind it that give another day. */
function closestReadings(table: Table, readings: (Reading & Mapping)[]): Reading[] {
  const tried: { trial: Trial; doubt: number }[] = [];
  const least = (): number => Math.min(...tried.map(({ doubt }) => doubt));
  for (const reading of readings.toSorted((a, b) => a.doubt - b.doubt).slice(0, MOST_TRIALS)) {
    // A day can only add to the doubt, so the names alone rule the rest out.
    if (reading.doubt >= least() + CLOSE_CALL) break;
    if (reading.shape === 'skip') continue;
    const trial = tryReading(table, reading);
    tried.push({ trial, doubt: reading.doubt + doubtOfDay(trial) });
  }
  const close = tried.filter(({ doubt }) => doubt < least() + CLOSE_CALL).sort((a, b) => a.doubt - b.doubt);
  const byOutcome = Map.groupBy(close, ({ trial }) => outcomeOf(trial));
  return [...byOutcome.values()].map(([{ trial }]) => trial.mapped).slice(0, MOST_RIVALS);
}
