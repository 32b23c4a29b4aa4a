import { z } from 'zod';
import { isTimeZone } from '../model/clock.ts';
import { type Airport, dateSchema, idSchema, nameSchema, SCOPES, type Scenario } from '../model/scenario.ts';
import type { Assignment, Tow } from '../plan/plan.ts';
import { FIELDS, type Field, SHAPES, type Shape } from './import-fields.ts';

export const DEFAULT_MIN_TURN = 25 * 60;
/** The most days in one import: the longest summer season, and some to spare. */
export const MOST_DAYS = 250;

export function proposedRunwayId(index: number): string {
  return `RWY${index + 1}`;
}

/** False for an airport with no runways, or only those that an import proposed, by which no flight should be retimed. */
export function hasOwnRunways({ runways }: Airport): boolean {
  return runways.some(({ id }, index) => id.replace(/\*+$/, '') !== proposedRunwayId(index));
}

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export const TIME_BASES = ['local', 'utc'] as const;
export const UNDATED_READINGS = ['past-midnight', 'same-day'] as const;
export const STAND_USES = ['baseline', 'pins', 'ignore'] as const;

export const tableChoiceSchema = z.strictObject({
  shape: z.enum(SHAPES).optional(),
  /** A field for each column. */
  columns: z.array(z.enum(FIELDS)).optional(),
});
export type TableChoice = z.output<typeof tableChoiceSchema>;

/** The planner's choices. Whatever is absent is worked out from the files, or asked for. */
export const importOptionsSchema = z.strictObject({
  date: dateSchema.optional(),
  /** The last of a range of dates. */
  until: dateSchema.optional(),
  /**
   * `fitting`: stands only, unless the airport has runways of its own; a day that is updated keeps its scope. Absent:
   * that of the given rules, or else the whole airport.
   */
  scope: z.enum([...SCOPES, 'fitting']).optional(),
  station: nameSchema.optional(),
  /** For a proposed layout; an existing airport has its own. */
  timeZone: z.string().refine(isTimeZone, 'must be a time zone such as Europe/Prague').optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  times: z.enum(TIME_BASES).optional(),
  undated: z.enum(UNDATED_READINGS).optional(),
  /** Seconds. */
  minTurn: z.int().nonnegative().optional(),
  /** Seconds. A longer stay is split into an arrival that is towed away and a departure that is towed in. */
  maxStay: z.int().positive().optional(),
  mergeLookalikes: z.boolean().optional(),
  stands: z.enum(STAND_USES).optional(),
  /** Added to the layout's table of aircraft types. */
  typeSizes: z.array(z.strictObject({ type: idSchema, size: idSchema })).optional(),
  /** In the order of the tables found. */
  tables: z.array(tableChoiceSchema).optional(),
});
export type ImportOptions = z.output<typeof importOptionsSchema>;
export type DateOrder = (typeof DATE_ORDERS)[number];
export type StandUse = (typeof STAND_USES)[number];

/** The choice that settles a question or changes an assumption: a flag on the command line, a control on screen. */
export type Setting = Exclude<keyof ImportOptions, 'tables'> | 'columns' | 'shape' | 'sheet' | 'encoding';

/** Something that was assumed, or that must be answered. */
export interface Remark {
  text: string;
  setting?: Setting;
  /** It doubts the whole result, where a note only says what was assumed. */
  isWarning?: boolean;
  answers?: Answer[];
}

/** One of the ways to read a table, where the files leave it open. */
export interface Answer {
  text: string;
  /** The table's position among those found. */
  table: number;
  choice: TableChoice;
  /** The least that must be said to get this reading and not the others. */
  differences: { shape?: Shape; columns: { field: Field; header: string }[] };
}

export interface TableView {
  label: string;
  headers: string[];
  rowCount: number;
  firstRows: string[][];
  shape: Shape;
  /** As they are read. */
  columns: Field[];
  /** As they were guessed or chosen, also where the shape has no use for them. */
  recognised: Field[];
}

export const ROW_OUTCOMES = {
  imported: 'imported',
  merged: 'merged',
  cancelled: 'cancelled',
  otherDate: 'on another date',
  otherStation: 'at another station',
  surface: 'by train, bus or boat',
  rejected: 'rejected',
} as const;
export type RowOutcome = keyof typeof ROW_OUTCOMES;

/** How a turn came about. Where a file gives no airline or no type, a pairing cannot rest on it. */
export const PAIRINGS = {
  stated: 'as the file has them',
  byRegistration: 'paired by registration',
  byAirline: 'paired by airline and type',
  byAirlineAlone: 'paired by airline alone',
  byTypeAlone: 'paired by type alone',
  byOrder: 'paired with neither airline nor type to go by',
} as const;
export type Pairing = keyof typeof PAIRINGS;

export interface RowProblem {
  table: string;
  row: number;
  cause: string;
}

export interface MovementCount {
  arrivals: number;
  departures: number;
}

export interface TypeReading {
  type: string;
  size: string;
  flights: number;
  /** Neither the layout's table nor the built-in one has it. */
  isAssumed: boolean;
}

/** What a newer file does to a day, a line each. */
export interface Difference {
  added: string[];
  changed: string[];
  removed: string[];
  unchanged: number;
  pinsKept: number;
  pinsDropped: string[];
}

export interface ImportReport {
  station?: string;
  /** The first and last date that the files cover; absent if they hold none. */
  period?: { from: string; to: string };
  /** The last date of a range. Every count is then of the whole range. */
  until?: string;
  /** Each date with its number of flights, and whether the airport has that day already. */
  days: { date: string; flights: number; isUpdated: boolean }[];
  /** A stay that is in several days counts once. */
  flights: { all: number; arrivalOnly: number; departureOnly: number; overMidnight: number };
  /** Each data row is counted once. */
  rows: Record<RowOutcome, number>;
  rejected: RowProblem[];
  /** Scheduled on the date, after codeshares are merged; the cancelled ones included. */
  onDate: MovementCount;
  /** Before or after the date's midnights, and imported with it. */
  broughtAlong: MovementCount;
  turns: Record<Pairing, number>;
  types: TypeReading[];
  /** Gates read from a gate list. */
  listedGates: number;
  /** Absent if no flight names a stand. */
  stands?: { use: StandUse; count: number; towed: number };
  notes: Remark[];
  difference?: Difference;
}

export interface ImportedDay {
  scenario: Scenario;
  /** The files' stands that the airport can give, whether they became pins or are to be the baseline. */
  stands: Assignment[];
  tows: Tow[];
}

export interface ImportResult extends ImportedDay {
  /** The rest of a range. A preview leaves them out. */
  laterDays: ImportedDay[];
  report: ImportReport;
}

/** The tables as mapped, and either the day that they give or what stands in its way. */
export interface ImportPreview {
  tables: TableView[];
  outcome?: ImportResult;
  obstacle?: Remark;
}
