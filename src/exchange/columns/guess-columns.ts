import { type Field, REPEATABLE_FIELDS } from '../../domain/contract/import-fields.ts';
import { parseWeekdays } from '../cells/dates.ts';
import { isDate } from '../cells/times.ts';
import { isCancelledWord, SIDES, saysCancelled } from '../cells/words.ts';
import type { Table } from '../files/table.ts';
import { byStrength, type Column, claimsOf, isGuess } from './claims.ts';
import { sidedField } from './header-meaning.ts';
import { airportCodes, mostly, places, timesOfDay, wholeDates } from './looks.ts';
import { DATE_FIELDS, FLIGHT_FIELDS, TIME_FIELDS } from './mapped-table.ts';

const WEEK_HEADERS = /^(M T W T F S S|1 2 3 4 5 6 7|M D M D F S S)$/i;

/** The fields that leave no need for a claim on weak grounds, besides the field itself. */
const MADE_NEEDLESS_BY: Partial<Record<Field, readonly Field[]>> = {
  date: ['arrivalDate', 'departureDate', 'validFrom', 'month'],
  arrivalDate: ['date', 'month'],
  departureDate: ['date', 'month'],
  flight: FLIGHT_FIELDS,
  arrivalFlight: ['flight'],
  departureFlight: ['flight'],
  origin: ['otherAirport', 'route'],
  destination: ['otherAirport', 'route'],
  route: ['origin', 'destination'],
  size: ['aircraftType'],
};

/** A schedule's columns as their names and cells first suggest, with each claim as it stood before the best were picked. */
export function guessColumns(table: Table): { columns: Field[]; claims: Column[] } {
  const columns = claimsOf(table).map((column) => ({ ...column }));
  findTimesAmongDates(columns);
  findPeriod(columns);
  dropLooseTimes(columns);
  splitTwinColumns(columns);
  findStation(columns, table.headers);
  const claims = columns.map((column) => ({ ...column }));
  keepBestOfEachField(columns);
  dropNeedlessGuesses(columns);
  preferScheduledTimes(columns);
  findRoute(columns);
  findCancellations(columns, table);
  findWeekColumns(columns, table.headers);
  dropIdleFields(columns);
  return { columns: columns.map(({ field }) => field), claims };
}

function holding(columns: Column[], ...fields: Field[]): Column[] {
  return columns.filter(({ field }) => fields.includes(field));
}

/** "Arrival date" holds the time as well, where no other column does. */
function findTimesAmongDates(columns: Column[]): void {
  const promote = (date: Field, time: Field, rivals: readonly Field[]): void => {
    if (!holding(columns, ...rivals).every(isGuess)) return;
    for (const column of holding(columns, date)) if (timesOfDay(column.values)) column.field = time;
  };
  for (const side of SIDES) {
    promote(sidedField('date', side), sidedField('time', side), ['time', sidedField('time', side)]);
  }
  promote('date', 'time', TIME_FIELDS);
}

/** Two unnamed dates beside days of the week are a period. Without any date, a list of several days' updates has those. */
function findPeriod(columns: Column[]): void {
  const dates = holding(columns, ...DATE_FIELDS, 'month');
  if (dates.length === 2 && dates.every(isGuess) && holding(columns, 'weekdays').length > 0) {
    [dates[0].field, dates[1].field] = ['validFrom', 'validTo'];
  }
  for (const column of dates.length === 0 ? holding(columns, 'updated') : []) {
    if (wholeDates(column.values) && new Set(column.values).size > 1)
      Object.assign(column, { field: 'date', ground: 'cells' });
  }
}

/** Times under a header that says nothing count only if they are a list of flights' only ones. */
function dropLooseTimes(columns: Column[]): void {
  const loose = holding(columns, 'time').filter(({ ground }) => ground === 'cells');
  if (loose.length === 1 && holding(columns, ...FLIGHT_FIELDS).length > 0) return;
  for (const column of loose) column.field = 'ignore';
}

/** "Flight, Time, Flight, Time": the first of each goes with the first time, and else with the arrival. */
function splitTwinColumns(columns: Column[]): void {
  const twinsOf = (field: Field): Column[] => {
    const twins = holding(columns, field);
    const areAlike = twins.length === 2 && byStrength(twins[0], twins[1]) === 0;
    // Two dates, or two names that are only partly understood, are twins only if the same but for a number.
    const isDoubtful = areAlike && isGuess(twins[0]) && (field === 'date' || twins[0].ground === 'words');
    const namesDiffer = new Set(twins.map(({ header }) => header.replace(/[\W\d_]+$/, ''))).size > 1;
    return areAlike && !(isDoubtful && namesDiffer) ? twins : [];
  };
  const hasBothTimes = SIDES.every((side) => holding(columns, sidedField('time', side)).length > 0);
  const isTurn = hasBothTimes || (twinsOf('time').length > 0 && twinsOf('flight').length > 0);
  if (!isTurn || holding(columns, 'direction').length > 0) return;
  const [arrival, departure] = SIDES.map((side) => holding(columns, sidedField('time', side))[0]?.index);
  const sides = hasBothTimes && departure < arrival ? SIDES.toReversed() : SIDES;
  for (const field of ['flight', 'date', 'status', ...(hasBothTimes ? [] : ['time'])] as Field[]) {
    for (const [i, twin] of twinsOf(field).entries()) twin.field = sidedField(field, sides[i]);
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
    const [best, ...others] = rivals.toSorted(byStrength);
    for (const other of others) {
      const staysToo =
        field === 'offers' ||
        (REPEATABLE_FIELDS.includes(field) &&
          field !== 'weekdays' &&
          other.ground === best.ground &&
          other.rank - best.rank < 1);
      if (!staysToo) other.field = 'ignore';
    }
  }
}

function dropNeedlessGuesses(columns: Column[]): void {
  const timesHoldDates = holding(columns, ...TIME_FIELDS).some(({ values }) => mostly(isDate, 0.9)(values));
  for (const column of columns.filter(isGuess)) {
    const others = holding(columns, ...(MADE_NEEDLESS_BY[column.field] ?? []));
    const isOutdone = others.some((other) => byStrength(other, column) < 0);
    const isSpareDate = timesHoldDates && DATE_FIELDS.some((field) => field === column.field);
    if (isOutdone || isSpareDate) column.field = 'ignore';
  }
}

/** A scheduled "Time" beats an "Actual landing time", and STA and STD beat a mere "Time". */
function preferScheduledTimes(columns: Column[]): void {
  for (const field of ['time', 'date'] as const) {
    const [plain] = holding(columns, field);
    const sided = holding(columns, ...SIDES.map((side) => sidedField(field, side)));
    if (!plain || sided.length === 0) continue;
    const worse = sided.filter((column) => isWorseNamed(column, plain));
    for (const column of worse) column.field = 'ignore';
    const isOutdone = sided.length === 2 || isWorseNamed(plain, sided[0]);
    if (field === 'time' && worse.length === 0 && isOutdone) plain.field = 'ignore';
  }
}

/** A header that is only partly understood comes second, unless it says "scheduled" and the other does not. */
function isWorseNamed(column: Column, other: Column): boolean {
  if (column.ground === other.ground) return column.rank > other.rank + 2;
  const [stronger, weaker] = [column, other].sort(byStrength);
  const isUpset = weaker.ground === 'words' && weaker.rank < Math.min(0, stronger.rank) - 2;
  return column === (isUpset ? stronger : weaker);
}

/** Two columns that share places are a leg's ends. Without them, legs would pass for turns that stay overnight. */
function findRoute(columns: Column[]): void {
  const hasBothTimes = SIDES.every((side) => holding(columns, sidedField('time', side)).length > 0);
  if (!hasBothTimes || holding(columns, 'origin', 'destination', 'route', 'direction').length > 0) return;
  const arePlaces = (values: string[]): boolean =>
    places(values) &&
    (airportCodes(values) ? new Set(values).size > 1 : new Set(values).size > 2 && values[0].length > 3);
  const unread = holding(columns, 'ignore').filter(({ ground, values }) => ground === 'cells' && arePlaces(values));
  const ends = unread.filter((end) =>
    unread.some((other) => other !== end && other.values.some((place) => end.values.includes(place))),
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
  if (has('origin') && has('destination')) drop('route');
  if (!has('day')) drop('year', 'month');
  if (has('date', 'arrivalDate', 'departureDate', 'day')) drop('weekdays');
}
