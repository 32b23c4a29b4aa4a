import type { Field } from '../../domain/contract/import-fields.ts';
import type { Remark } from '../../domain/contract/importing.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { isBareNumber } from '../cells/times.ts';
import { claimsOf, type Heading, headingOf } from './claims.ts';
import { airlineCodes, anyDates, clockTimes, designators, mostly, places, sectors, wholeDates } from './looks.ts';
import { DATE_FIELDS, FLIGHT_FIELDS, type MappedTable, sampleRows, TIME_FIELDS } from './mapped-table.ts';

/** Something that changes a plan, whether the table lacks it as read, and how to tell a column that holds it. */
type Matter = [what: string, lacks: (mapped: MappedTable) => boolean, isIn: (column: Heading) => boolean];

const lacking =
  (...fields: Field[]) =>
  (mapped: MappedTable): boolean =>
    !mapped.has(...fields);
/** For what no field holds, so that no mapping would help. */
const always = (): boolean => true;
const isOneWay = ({ shape }: MappedTable): boolean => shape === 'arrivals' || shape === 'departures';
const varies = ({ values }: Heading): boolean => new Set(values).size > 1;
const sizeLetters = (values: string[]): boolean =>
  [/^[NW]$/, /^[C-F]$/, /^[SML]$/].some((set) => values.every((text) => set.test(text)));
const numbers = mostly(isBareNumber);

function cellsOf(mapped: MappedTable, ...fields: Field[]): string[] {
  return sampleRows(mapped.table).map((row) => mapped.text(row, ...fields));
}

const SIZES: Matter = [
  'aircraft types or sizes',
  lacking('aircraftType', 'size', 'takesSize'),
  ({ field, says, values }) =>
    field === 'aircraftType' ||
    (new Set(values).size > 1 && sizeLetters(values) && !says('pier', 'terminal', 'gate', 'stand', 'status')) ||
    says('size', 'wingspan') ||
    (says('aircraft') && says('type', 'category')),
];
const SECTORS: Matter = [
  'who is domestic or international',
  lacking('sector', 'arrivalSector', 'departureSector'),
  (column) => varies(column) && (sectors(column.values) || column.says('sector')) && !column.says('aside', 'pier'),
];

const IN_SCHEDULES: Matter[] = [
  [
    "more times, such as the other direction's",
    isOneWay,
    ({ values, field, ground, says }) =>
      clockTimes(values) &&
      (ground === 'cells' || field === 'ignore') &&
      !says('aside', 'duration', 'ground', 'estimated', 'actual'),
  ],
  [
    'how long each aircraft stays',
    isOneWay,
    ({ values, says }) => says('ground', 'turn', 'layover') && (numbers(values) || clockTimes(values)),
  ],
  [
    'the direction',
    isOneWay,
    (column) => varies(column) && column.says('direction') && new Set(column.values).size === 2,
  ],
  [
    'dates',
    (mapped) => !mapped.has(...DATE_FIELDS, 'day', 'weekdays') && !anyDates(cellsOf(mapped, ...TIME_FIELDS)),
    (column) => varies(column) && (wholeDates(column.values) || column.says('date', 'day', 'weekdays', 'month')),
  ],
  [
    'flight numbers',
    lacking(...FLIGHT_FIELDS, 'id'),
    ({ says }) => says('flight', 'callsign') && says('number', 'id', 'code'),
  ],
  [
    'airlines',
    (mapped) => !mapped.has('airline') && !designators(cellsOf(mapped, ...FLIGHT_FIELDS)),
    ({ values, says }) =>
      says('airline') || (airlineCodes(values) && values.every(({ length }) => length === 2) && !says('aside')),
  ],
  SIZES,
  ['registrations', lacking('registration'), ({ field, says }) => field === 'registration' || says('registration')],
  [
    'stands',
    lacking('stand', 'arrivalStand', 'departureStand'),
    ({ says, values }) => says('stand', 'gate') && !says('time', 'aside', 'size', 'type') && !clockTimes(values),
  ],
  [
    'cancellations',
    lacking('cancelled', 'status', 'arrivalStatus', 'departureStatus'),
    ({ says }) => says('cancelled'),
  ],
  [
    'which rows are codeshares',
    lacking('codeshares', 'operatingFlight'),
    (column) => varies(column) && column.says('codeshare', 'shared'),
  ],
  ['trains', always, ({ values }) => values.some((text) => /^(train|rail)$/i.test(text))],
  [
    'airports',
    (mapped) => !mapped.has('origin', 'destination', 'otherAirport'),
    ({ values, says }) => says('origin', 'destination') && !says('aside') && places(values),
  ],
  SECTORS,
];

const IN_STAND_LISTS: Matter[] = [
  SIZES,
  SECTORS,
  [
    'which stands have a bridge',
    lacking('remote'),
    ({ says, values }) => says('remote', 'contact') || values.some((text) => /remote/i.test(text)),
  ],
  ['which airlines may use a stand', always, ({ says }) => says('airline')],
  [
    'which stands are out of use',
    always,
    (column) => varies(column) && (column.says('status') || /availab|active|closed|open/i.test(column.header)),
  ],
  [
    'which stands block each other',
    lacking('blocks'),
    ({ header }) => /adjacen|neighbo|overlap|\bmars|parent|child/i.test(header),
  ],
];

/** Points out the unused columns that seem to hold something that the table, as read, lacks. */
export function noteUnusedColumns(mapped: MappedTable, notes: Remark[]): void {
  const unused = claimsOf(mapped.table)
    .filter(({ index, values }) => mapped.columns[index] === 'ignore' && values.length > 0)
    .map(headingOf);
  for (const [what, lacks, isIn] of mapped.shape === 'gates' ? IN_STAND_LISTS : IN_SCHEDULES) {
    const headers = unused.filter(isIn).map(({ header }) => `"${header}"`);
    if (headers.length === 0 || !lacks(mapped)) continue;
    const verbs =
      headers.length === 1 ? 'was not used, but looks as if it holds' : 'were not used, but look as if they hold';
    notes.push({
      text: `${mapped.table.label}: ${listOf(headers)} ${verbs} ${what}.`,
      setting: lacks === always ? undefined : 'columns',
    });
  }
}
