import type { Field } from '../../domain/contract/import-fields.ts';
import type { DateOrder, ImportOptions } from '../../domain/contract/importing.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { DEFAULT_SIZES } from '../../domain/model/presets.ts';
import { DAY } from '../cells/dates.ts';
import { squash } from '../cells/text.ts';
import { numberStyleOf, parseStamp, type Stamp } from '../cells/times.ts';
import { SIDES, type Side } from '../cells/words.ts';
import { meaningOf, sidedField } from '../columns/header-meaning.ts';
import { ideasIn } from '../columns/header-words.ts';
import { MappedTable, TIME_FIELDS } from '../columns/mapped-table.ts';
import { memoised } from '../tally.ts';
import { isInUtc, RowTimes } from './row-times.ts';
import { today } from './timetable.ts';
import type { Movement } from './visits.ts';

/** Seconds after the scheduled block time; undefined where the row does not say. */
type LatenessReader = (movement: Movement, clock: Clock) => number | undefined;

/** A time of day has no date, so it is taken to be up to this early, or else up to the rest of a day late. */
const MOST_EARLY = 4 * 3600;
const DELAY_HEADER = /^(ARR(?:IVAL)?|DEP(?:ARTURE)?)?DELAY(?:IN)?(?:MINS?|MINUTES)?$/;
const { landing, taxiIn, taxiOut } = DEFAULT_SIZES[0].durations;
/** From a time at the runway to the time at the stand. */
const TO_BLOCK = { arrival: landing + taxiIn, departure: -taxiOut };

/** Reads how late a table's movements ran, from the best of its unused columns. Undefined if it has none for that. */
export function latenessReader(
  mapped: MappedTable,
  order: DateOrder,
  basis: ImportOptions['times'],
): LatenessReader | undefined {
  const scheduled = new RowTimes(mapped, order, today(), basis);
  const [arrival, departure] = SIDES.map((side) => {
    const times = actualColumns(mapped, side);
    const byTime = ({ column, field, isAtRunway }: ActualColumn): LatenessReader =>
      timeReader(withOnly(mapped, column, field), scheduled, { order, basis, shift: isAtRunway ? TO_BLOCK[side] : 0 });
    return [
      ...times.filter(({ isAtRunway }) => !isAtRunway).map(byTime),
      ...delayReaders(mapped, side),
      ...times.filter(({ isAtRunway }) => isAtRunway).map(byTime),
    ];
  });
  if (arrival.length + departure.length === 0) return undefined;
  return (movement, clock) => {
    for (const read of movement.side === 'arrival' ? arrival : departure) {
      const lateness = read(movement, clock);
      if (lateness !== undefined) return lateness;
    }
    return undefined;
  };
}

interface ActualColumn {
  column: number;
  field: Field;
  isAtRunway: boolean;
}

/** Those called actual; and beside a column called scheduled, one of the same name without that, as in `ArrTime`. */
function actualColumns(mapped: MappedTable, side: Side): ActualColumn[] {
  const fields = [sidedField('time', side), ...(mapped.shape === 'turns' ? [] : ['time' as const])];
  const isPlan = (header: string): boolean =>
    (['scheduled', 'planned'] as const).some((idea) => ideasIn(header)?.has(idea));
  const used = fields.find((field) => mapped.has(field));
  const found = mapped.table.headers.flatMap((header, column) => {
    const [ideas, field] = [ideasIn(header), meaningOf(header)?.fields[0]];
    if (!ideas || !field || !used || !fields.includes(field) || mapped.columns[column] !== 'ignore') return [];
    const isPlain = field === used && isPlan(mapped.header(used)) && !isPlan(header) && !ideas.has('estimated');
    const isActual = ideas.has('actual');
    return isActual || isPlain ? [{ column, field, isAtRunway: ideas.has('runway'), isActual }] : [];
  });
  return found.sort((a, b) => Number(b.isActual) - Number(a.isActual));
}

function withOnly({ table, columns, shape }: MappedTable, column: number, field: Field): MappedTable {
  return new MappedTable(
    table,
    columns.map((_, i) => (i === column ? field : 'ignore')),
    shape,
  );
}

function timeReader(
  actual: MappedTable,
  scheduled: RowTimes,
  { order, basis, shift }: { order: DateOrder; basis: ImportOptions['times']; shift: number },
): LatenessReader {
  const [field] = TIME_FIELDS.filter((candidate) => actual.has(candidate));
  const style = { order, near: today(), numbers: numberStyleOf(actual.distinct(field)) };
  const stampOf = memoised((text: string): Stamp | undefined => (text === '' ? undefined : parseStamp(text, style)));
  const usualOffset = (basis ? basis === 'utc' : isInUtc(actual, field)) ? 0 : undefined;

  return ({ row, side, time }, clock) => {
    const { seconds, offset = usualOffset } = stampOf(actual.text(row, field)) ?? {};
    const planned = seconds === undefined ? undefined : scheduled.time(row, side);
    if (seconds === undefined || !planned) return undefined;
    const local = (): number => clock.toLocal(time).offset * 60;
    const zones = offset === planned.offset ? 0 : (offset ?? local()) - (planned.offset ?? local());
    const difference = seconds - planned.seconds - zones + MOST_EARLY;
    return (((difference % DAY) + DAY) % DAY) - MOST_EARLY + shift;
  };
}

/** A column of minutes, such as `ArrDelay`. One that names no side serves a table of single movements. */
function delayReaders({ table, shape }: MappedTable, side: Side): LatenessReader[] {
  return table.headers.flatMap((header, column): LatenessReader[] => {
    const [isDelay, named] = DELAY_HEADER.exec(squash(header)) ?? [];
    const isOfSide = named ? named.startsWith('ARR') === (side === 'arrival') : shape !== 'turns' && shape !== 'legs';
    if (!isDelay || !isOfSide) return [];
    return [
      ({ row }) => {
        const cell = row.cells[column]?.trim() ?? '';
        return /^[+-]?\d{1,4}(\.\d+)?$/.test(cell) ? Math.round(Number(cell) * 60) : undefined;
      },
    ];
  });
}
