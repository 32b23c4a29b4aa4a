import { type Field, REPEATABLE_FIELDS } from '../../domain/contract/import-fields.ts';
import { parseWeekdays } from '../cells/dates.ts';
import { cleanText, isBlank } from '../cells/text.ts';
import { isCancelledWord, SIDES, saysCancelled } from '../cells/words.ts';
import type { Table } from '../files/table.ts';
import { meaningOf, sidedField, sideNamedBy } from './header-meaning.ts';
import {
  aircraftTypes,
  airportCodes,
  anyDates,
  bothDirections,
  clockTimes,
  flightNumbers,
  LOOKS,
  type Look,
  MERITS,
  registrations,
  timesOfDay,
  weekPatterns,
  wholeDates,
  yesOrNo,
} from './looks.ts';
import { DATE_FIELDS, sampleRows, TIME_FIELDS } from './mapped-table.ts';

interface Column {
  field: Field;
  rank: number;
  /** Its header has a known meaning, even if another column was preferred for that. */
  isKnown: boolean;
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
  findUnknown(columns);
  findByContent(columns);
  findRoute(columns);
  findCancellations(columns, table);
  findWeekColumns(columns, table.headers);
  dropIdleFields(columns);
  return columns.map(({ field }) => field);
}

function readHeader(header: string, values: string[]): Column {
  const { fields = [], rank = 0 } = meaningOf(header) ?? {};
  const isKnown = fields.length > 0;
  if (sideNamedBy([header]) && fields.length > 1 && yesOrNo(values))
    return { field: 'direction', rank: 1, isKnown, values };
  // "International" or "Cargo" over a yes or a no.
  if (
    /^load$|sector$/i.test(fields[0] ?? '') &&
    !/type|serv|use/i.test(header) &&
    fields.length === 2 &&
    yesOrNo(values)
  )
    return { field: fields[0], rank, isKnown, values };
  // A frequency may be a count of flights a week.
  const isMisleading = /freq/i.test(header) && values.every((text) => /^\d\d?$/.test(text));
  const fitting = isMisleading ? undefined : fields.find((field) => LOOKS[field]?.(values) ?? true);
  const field = fields.length === 1 ? fields[0] : (fitting ?? 'ignore');
  const merit = MERITS[field]?.(values) ? 0.75 : 0;
  return { field, isKnown, values, rank: values.length === 0 ? rank + EMPTY_COLUMN_RANK : rank - merit };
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

/** A column under an unknown header gets a field that is still lacking, if it alone has that field's look. */
function findUnknown(columns: Column[]): void {
  const lacks = (...fields: Field[]): boolean => holding(columns, ...fields).length === 0;
  const claim = (field: Field, look: Look): void => {
    const found = unknownColumns(columns).filter(({ values }) => look(values));
    if (found.length === 1 && lacks(field)) found[0].field = field;
  };
  // A gate list has none of these, though its names may look like flights.
  if (lacks(...TIME_FIELDS) && !columns.some(({ values }) => clockTimes(values))) return;
  claim('aircraftType', aircraftTypes);
  claim('registration', registrations);
  if (lacks('arrivalFlight', 'departureFlight', 'id')) claim('flight', flightNumbers);
  const datesHoldTimes = holding(columns, ...DATE_FIELDS).some(({ values }) => timesOfDay(values));
  if (lacks(...TIME_FIELDS) && !lacks('flight') && !datesHoldTimes) claim('time', clockTimes);
}

function unknownColumns(columns: Column[]): Column[] {
  return columns.filter(({ field, isKnown }) => field === 'ignore' && !isKnown);
}

/** Without their two airports, legs would pass for turns that stay overnight. */
function findRoute(columns: Column[]): void {
  const positionOf = (field: Field): number => columns.findIndex((column) => column.field === field);
  const departsFirst = positionOf('departureTime') >= 0 && positionOf('departureTime') < positionOf('arrivalTime');
  if (!departsFirst || holding(columns, 'origin', 'destination', 'direction').length > 0) return;
  const coded = unknownColumns(columns).filter(({ values }) => airportCodes(values) && new Set(values).size > 1);
  const ends = coded.filter((end) =>
    coded.some((other) => other !== end && other.values.some((code) => end.values.includes(code))),
  );
  if (ends.length === 2) [ends[0].field, ends[1].field] = ['origin', 'destination'];
}

/** "Cancelled" may stand under any header, such as a remark's or an estimated time's, and in too few rows for a sample. */
function findCancellations(columns: Column[], { rows }: Table): void {
  if (holding(columns, 'cancelled', 'arrivalStatus', 'departureStatus', 'timing').length > 0) return;
  const cancels = (column: Column): boolean => {
    const index = columns.indexOf(column);
    const says = column.field === 'status' ? saysCancelled : isCancelledWord;
    return rows.some(({ cells }) => says(cells[index] ?? ''));
  };
  const statuses = holding(columns, 'status');
  const found = statuses.some(cancels) ? undefined : holding(columns, 'ignore').find(cancels);
  if (!found) return;
  for (const status of statuses) status.field = 'ignore';
  found.field = 'status';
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
