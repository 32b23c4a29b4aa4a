import { type Field, REPEATABLE_FIELDS } from '../../domain/import-fields.ts';
import { parseWeekdays } from '../cells/dates.ts';
import { cleanText, isBlank } from '../cells/text.ts';
import { SIDES } from '../cells/words.ts';
import type { Table } from '../files/table.ts';
import { meaningOf, sidedField, sideNamedBy } from './header-meaning.ts';
import {
  anyDates,
  bothDirections,
  domesticFlags,
  LOOKS,
  type Look,
  MERITS,
  timesOfDay,
  weekPatterns,
  wholeDates,
  yesOrNo,
} from './looks.ts';
import { DATE_FIELDS, sampleRows, TIME_FIELDS } from './mapped-table.ts';

interface Column {
  field: Field;
  rank: number;
  /** A sample of its filled cells. */
  values: string[];
}

const EMPTY_COLUMN_RANK = 100;
const WEEK_HEADERS = /^(M T W T F S S|1 2 3 4 5 6 7|M D M D F S S)$/i;

/** A field for each column, from its header where that is enough and from its cells where it is not. */
export function guessColumns(table: Table): Field[] {
  const sample = sampleRows(table);
  const columns = table.headers.map((header, index) => {
    const values = sample.map(({ cells }) => cleanText(cells[index] ?? '')).filter((text) => !isBlank(text));
    return readHeader(header, values);
  });
  splitTwinColumns(columns);
  findStation(columns, table.headers);
  keepBestOfEachField(columns);
  preferScheduledTimes(columns);
  findByContent(columns);
  findWeekColumns(columns, table.headers);
  dropIdleFields(columns);
  return columns.map(({ field }) => field);
}

function readHeader(header: string, values: string[]): Column {
  const { fields = [], rank = 0 } = meaningOf(header) ?? {};
  if (sideNamedBy([header]) && fields.length > 1 && yesOrNo(values)) return { field: 'direction', rank: 1, values };
  const isMisleading =
    (fields.includes('aircraftType') && domesticFlags(values)) ||
    // A frequency may be a count of flights a week.
    (/freq/i.test(header) && values.every((text) => /^\d\d?$/.test(text)));
  const fitting = isMisleading ? undefined : fields.find((field) => LOOKS[field]?.(values) ?? true);
  const field = fields.length === 1 ? fields[0] : (fitting ?? 'ignore');
  const merit = MERITS[field]?.(values) ? 0.75 : 0;
  return { field, values, rank: values.length === 0 ? rank + EMPTY_COLUMN_RANK : rank - merit };
}

function holding(columns: Column[], ...fields: Field[]): Column[] {
  return columns.filter(({ field }) => fields.includes(field));
}

/** "Flight, Time, Flight, Time": the first of each is the arrival's. */
function splitTwinColumns(columns: Column[]): void {
  const twinsOf = (field: Field): Column[] => {
    const twins = holding(columns, field);
    return twins.length === 2 && twins[0].rank === twins[1].rank ? twins : [];
  };
  const hasBothTimes = SIDES.every((side) => holding(columns, sidedField('time', side)).length > 0);
  const isTurn = hasBothTimes || (twinsOf('time').length > 0 && twinsOf('flight').length > 0);
  if (!isTurn || holding(columns, 'direction').length > 0) return;
  for (const field of ['flight', 'date', 'status', ...(hasBothTimes ? [] : ['time'])] as Field[]) {
    for (const [i, twin] of twinsOf(field).entries()) twin.field = sidedField(field, SIDES[i]);
  }
  for (const [i, twin] of twinsOf('otherAirport').entries()) twin.field = i === 0 ? 'origin' : 'destination';
}

/** "Airport" is the far end, unless another column is that and has more places in it. */
function findStation(columns: Column[], headers: string[]): void {
  const airport = columns[headers.findIndex((header) => /^(airport|apt)( ?(code|iata|icao))?$/i.test(header))];
  const placesIn = ({ values }: Column): number => new Set(values).size;
  const farEnds = holding(columns, 'otherAirport', 'origin', 'destination');
  if (airport && farEnds.some((other) => placesIn(other) > placesIn(airport))) airport.field = 'station';
}

function keepBestOfEachField(columns: Column[]): void {
  for (const [field, rivals] of Map.groupBy(columns, (column) => column.field)) {
    const [best, ...others] = rivals.toSorted((a, b) => a.rank - b.rank);
    for (const other of others) {
      const staysToo =
        field === 'offers' || (REPEATABLE_FIELDS.includes(field) && field !== 'weekdays' && other.rank - best.rank < 1);
      if (!staysToo) other.field = 'ignore';
    }
  }
}

/** A scheduled "Time" beats an "Actual landing time", and STA and STD beat a mere "Time". */
function preferScheduledTimes(columns: Column[]): void {
  for (const field of ['time', 'date'] as const) {
    const [plain] = holding(columns, field);
    const sided = holding(columns, ...SIDES.map((side) => sidedField(field, side)));
    if (!plain || sided.length === 0) continue;
    const worse = sided.filter(({ rank }) => rank > plain.rank + 2);
    for (const column of worse) column.field = 'ignore';
    const isOutdone = sided.length === 2 || sided[0].rank < plain.rank - 2;
    if (field === 'time' && worse.length === 0 && isOutdone) plain.field = 'ignore';
  }
}

/** Dates and directions are unmistakable, and a file read without them would be misread. */
function findByContent(columns: Column[]): void {
  const lacks = (...fields: Field[]): boolean => holding(columns, ...fields).length === 0;
  const claim = (fields: Field[], look: Look, among: Field = 'ignore'): void => {
    const found = holding(columns, among).filter(({ values }) => look(values));
    if (found.length === fields.length) for (const [i, column] of found.entries()) column.field = fields[i];
  };

  for (const side of SIDES) {
    if (lacks('time', sidedField('time', side)))
      claim([sidedField('time', side)], timesOfDay, sidedField('date', side));
  }
  if (lacks(...TIME_FIELDS)) claim(['time'], timesOfDay, 'date');
  if (lacks('weekdays')) claim(['weekdays'], weekPatterns);
  if (lacks(...DATE_FIELDS, 'month') && !holding(columns, ...TIME_FIELDS).some(({ values }) => anyDates(values))) {
    claim(['date'], wholeDates);
    if (!lacks('weekdays')) claim(['validFrom', 'validTo'], wholeDates);
  }
  if (lacks('direction') && !lacks('time')) claim(['direction'], bothDirections);
}

/** Seven columns in a row, one for each day of the week. */
function findWeekColumns(columns: Column[], headers: string[]): void {
  const first = headers.findIndex((_, i) => {
    const week = headers.slice(i, i + 7);
    const days = new Set(week.map((header) => parseWeekdays(header)?.join()));
    return WEEK_HEADERS.test(week.join(' ')) || (days.size === 7 && [...days].every((day) => day?.length === 1));
  });
  if (first < 0) return;
  for (const column of holding(columns, 'weekdays')) column.field = 'ignore';
  for (const column of columns.slice(first, first + 7)) column.field = 'weekdays';
}

/** Fields that mean something only beside others. */
function dropIdleFields(columns: Column[]): void {
  const has = (...fields: Field[]): boolean => holding(columns, ...fields).length > 0;
  const drop = (...fields: Field[]): void => {
    for (const column of holding(columns, ...fields)) column.field = 'ignore';
  };
  if (has('date', 'arrivalDate', 'departureDate')) drop('validFrom', 'validTo', 'year', 'month', 'day');
  for (const day of has('month') ? [] : holding(columns, 'day')) {
    day.field = !has('weekdays') && day.values.every(parseWeekdays) ? 'weekdays' : 'ignore';
  }
  if (!has('day')) drop('year', 'month');
  if (has('date', 'arrivalDate', 'departureDate', 'day')) drop('weekdays');
}
