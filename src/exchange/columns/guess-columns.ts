import { type Field, REPEATABLE_FIELDS } from '../../domain/import-fields.ts';
import { parseWeekdays } from '../cells/dates.ts';
import { cleanText, isBlank } from '../cells/text.ts';
import { ANY_STYLE, isBareNumber, parseDay, parseStamp, type Stamp } from '../cells/times.ts';
import { parseDesignator, parseRemote, parseSide, SIDES } from '../cells/words.ts';
import type { Table } from '../files/table.ts';
import { familyOf } from '../flights/aircraft-types.ts';
import { isSizeWord } from '../flights/sizes.ts';
import { shareOf } from '../tally.ts';
import { meaningOf, sidedField } from './header-meaning.ts';
import { DATE_FIELDS, sampleRows, TIME_FIELDS } from './mapped-table.ts';

interface Column {
  field: Field;
  rank: number;
  /** A sample of its filled cells. */
  values: string[];
}

const EMPTY_COLUMN_RANK = 100;
const MONTH_FIRST = { ...ANY_STYLE, order: 'month-first' } as const;

function stampOf(text: string): Stamp | undefined {
  return parseStamp(text, ANY_STYLE) ?? parseStamp(text, MONTH_FIRST);
}

const isDate = (text: string): boolean => (parseDay(text, ANY_STYLE) ?? parseDay(text, MONTH_FIRST)) !== undefined;
const isTime = (text: string): boolean => stampOf(text)?.seconds !== undefined;
const isFlight = (text: string): boolean => parseDesignator(text)?.airline !== undefined;
const isPlace = (text: string): boolean => /^\P{N}+$/u.test(text);
const isWholeDate = (text: string): boolean => isDate(text) && !stampOf(text)?.seconds;

/** How the cells of a field look, for a header that could mean several. */
const LOOKS: Partial<Record<Field, (text: string) => unknown>> = {
  time: isTime,
  arrivalTime: isTime,
  departureTime: isTime,
  date: isDate,
  arrivalDate: isDate,
  departureDate: isDate,
  validFrom: isWholeDate,
  validTo: isWholeDate,
  day: (text) => /^\d\d?(\.0)?$/.test(text),
  daysLater: (text) => /^[+-]?\d$|^[YN]$/i.test(text),
  weekdays: parseWeekdays,
  flight: isFlight,
  arrivalFlight: isFlight,
  departureFlight: isFlight,
  operatingFlight: isFlight,
  airline: (text) => !isBareNumber(text),
  id: (text) => !isBareNumber(text),
  origin: isPlace,
  destination: isPlace,
  direction: parseSide,
  aircraftType: familyOf,
  registration: (text) => /^[A-Z\d]{1,2}-?[A-Z\d]{3,5}$/i.test(text),
  size: (text) => text.split(/[,;]/).every(isSizeWord),
  remote: parseRemote,
};

/** A field for each column, from its header where that is enough and from its cells where it is not. */
export function guessColumns(table: Table): Field[] {
  const sample = sampleRows(table);
  const columns = table.headers.map((header, index) => {
    const values = sample.map(({ cells }) => cleanText(cells[index] ?? '')).filter((text) => !isBlank(text));
    return readHeader(header, values);
  });
  splitTwinColumns(columns);
  keepBestOfEachField(columns);
  preferScheduledTimes(columns);
  findByContent(columns);
  dropIdleFields(columns);
  return columns.map(({ field }) => field);
}

function readHeader(header: string, values: string[]): Column {
  const { fields = [], rank = 0 } = meaningOf(header) ?? {};
  // Under "Type", D and I are domestic and international, not departure and inbound.
  const isDomesticFlag = fields.includes('aircraftType') && values.every((text) => /^[DI]$/i.test(text));
  const fits = (field: Field): boolean => !isDomesticFlag && shareOf(values, LOOKS[field] ?? (() => true)) >= 0.5;
  const field = fields.length === 1 ? fields[0] : (fields.find(fits) ?? 'ignore');
  // `KL714` says more than `714`.
  const bonus = /flight$/i.test(field) && fits(field) ? 0.75 : 0;
  return { field, values, rank: values.length === 0 ? rank + EMPTY_COLUMN_RANK : rank - bonus };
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

function keepBestOfEachField(columns: Column[]): void {
  for (const [field, rivals] of Map.groupBy(columns, (column) => column.field)) {
    const [best, ...others] = rivals.toSorted((a, b) => a.rank - b.rank);
    for (const other of others) {
      const staysToo = field === 'offers' || (REPEATABLE_FIELDS.includes(field) && other.rank - best.rank < 1);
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
    if (field === 'time' && worse.length === 0 && sided.length === 2) plain.field = 'ignore';
  }
}

/** Dates and directions are unmistakable, and a file read without them would be misread. */
function findByContent(columns: Column[]): void {
  const lacks = (...fields: Field[]): boolean => holding(columns, ...fields).length === 0;
  const claim = (field: Field, fits: (values: string[]) => boolean, among: Field = 'ignore'): void => {
    const found = holding(columns, among).filter(({ values }) => fits(values));
    if (found.length === 1) found[0].field = field;
  };
  const mostly = (test: (text: string) => unknown) => (values: string[]) => shareOf(values, test) > 0.9;

  for (const side of [undefined, ...SIDES]) {
    const holdsTimes = (values: string[]): boolean => shareOf(values, (text) => stampOf(text)?.seconds) > 0.5;
    if (lacks('time', sidedField('time', side)) && (side || lacks(...TIME_FIELDS))) {
      claim(sidedField('time', side), holdsTimes, sidedField('date', side));
    }
  }
  const timesHaveDates = holding(columns, ...TIME_FIELDS).some(({ values }) => values.some(isDate));
  if (lacks(...DATE_FIELDS, 'month') && !timesHaveDates) {
    claim(
      'date',
      mostly((text) => !isBareNumber(text) && isWholeDate(text)),
    );
  }
  if (lacks('direction') && !lacks('time')) {
    claim(
      'direction',
      (values) => mostly(parseSide)(values) && new Set(values.map(parseSide)).size > 1 && !values.includes('I'),
    );
  }
}

/** Fields that mean something only beside others. */
function dropIdleFields(columns: Column[]): void {
  const has = (...fields: Field[]): boolean => holding(columns, ...fields).length > 0;
  const drop = (...fields: Field[]): void => {
    for (const column of holding(columns, ...fields)) column.field = 'ignore';
  };
  if (has('date', 'arrivalDate', 'departureDate')) drop('validFrom', 'validTo', 'year', 'month', 'day');
  if (!has('month'))
    for (const day of holding(columns, 'day')) day.field = day.values.every(parseWeekdays) ? 'weekdays' : 'ignore';
  if (!has('day')) drop('year', 'month');
  if (has('date', 'arrivalDate', 'departureDate', 'day')) drop('weekdays');
}
