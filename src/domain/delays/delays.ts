import { z } from 'zod';
import { parseWith } from '../model/input-error.ts';
import { dateSchema, MAX_SECONDS, nameSchema } from '../model/scenario.ts';

export const DELAYS_VERSION = 1;

/** Quantiles are taken at these normal scores, so that a normal draw finds its lateness by interpolation. */
export const SCORES = { least: -3, step: 0.25, count: 25 };

/** The hours at which the morning, the afternoon and the evening begin. Each can be good or bad on its own. */
export const PERIODS = [0, 11, 17];

export const TURN = {
  /** A late aircraft's departure is measured from this long after its in-block, or its scheduled stay if shorter. */
  quick: 30 * 60,
  /** Bands of the minutes left from in-block to scheduled off-block. From the last on, the arrival no longer matters. */
  minutesLeft: [0, 15, 25, 35, 45, 60, 90],
};

const quantilesSchema = z
  .array(z.number().min(-MAX_SECONDS).max(MAX_SECONDS))
  .length(SCORES.count, `must have ${SCORES.count} values`)
  .refine((values) => values.every((value, index) => index === 0 || value >= values[index - 1]), 'must not fall');

/** Seconds late, for one airline, one band, both or neither. */
const groupSchema = z.strictObject({
  airline: nameSchema.optional(),
  band: z.int().nonnegative().optional(),
  count: z.int().nonnegative(),
  quantiles: quantilesSchema,
});

const groupsSchema = z
  .array(groupSchema)
  .refine(
    (groups) => groups.some(({ airline, band }) => airline === undefined && band === undefined),
    'must have a group for all flights',
  );

const score = z.number().min(-6).max(6);
const byDirection = <Value extends z.ZodType>(value: Value) => z.strictObject({ arrival: value, departure: value });

export const delaysSchema = z.strictObject({
  version: z.literal(DELAYS_VERSION, `must be ${DELAYS_VERSION}; a later version needs a newer Apron`),
  /** Absent in the default. */
  history: z
    .strictObject({
      station: nameSchema.optional(),
      from: dateSchema,
      to: dateSchema,
      counts: byDirection(z.int().nonnegative()),
    })
    .optional(),
  /** The band is the scheduled hour. */
  arrivals: groupsSchema,
  /** Arrivals again, by `stayBandOf`. An airline seldom lets a very late aircraft keep a short turn. */
  arrivalsByStay: groupsSchema.optional(),
  /** Of aircraft that were there in good time. The band is the scheduled hour. */
  departures: groupsSchema,
  /** Of all other aircraft, counted from when a quick turn would end. The band is one of `TURN.minutesLeft`. */
  turns: groupsSchema,
  /** Good and bad days: what each adds to the normal score in each of `PERIODS`. */
  days: z.array(byDirection(z.array(score).length(PERIODS.length))).min(1),
  /** What a flight number's own record adds to its score. */
  flights: byDirection(z.array(z.tuple([nameSchema, score]))),
});

/** How early and late an airport's flights run. */
export type Delays = z.output<typeof delaysSchema>;
export type Group = z.output<typeof groupSchema>;
export type Direction = keyof Delays['flights'];
export const DIRECTIONS: readonly Direction[] = ['arrival', 'departure'];

export function parseDelays(value: unknown): Delays {
  return parseWith(delaysSchema, value);
}

export function hourOf(time: number): number {
  return ((Math.floor(time / 3600) % 24) + 24) % 24;
}

export function periodOf(time: number): number {
  const hour = hourOf(time);
  return PERIODS.findLastIndex((from) => from <= hour);
}

/** Undefined for an aircraft that is there in good time. */
export function turnBandOf(inBlock: number, scheduledOffBlock: number): number | undefined {
  const { minutesLeft } = TURN;
  for (let band = 0; band < minutesLeft.length; band++)
    if (scheduledOffBlock - inBlock < 60 * minutesLeft[band]) return band;
  return undefined;
}

/** The last band has the long stays, and those with no departure. */
export function stayBandOf(scheduledInBlock: number, scheduledOffBlock = Infinity): number {
  return turnBandOf(scheduledInBlock, scheduledOffBlock) ?? TURN.minutesLeft.length;
}

/** What a turn's lateness is counted from. */
export function readyAt(inBlock: number, scheduledInBlock: number, scheduledOffBlock: number): number {
  return Math.max(scheduledOffBlock, inBlock + Math.min(TURN.quick, scheduledOffBlock - scheduledInBlock));
}
