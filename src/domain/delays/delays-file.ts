import { z } from 'zod';
import { parseWith } from '../model/input-error.ts';
import { MAX_SECONDS } from '../model/limits.ts';
import { dateSchema, nameSchema } from '../model/scenario.ts';
import { DELAYS_VERSION, PERIODS, SCORES } from './delays.ts';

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
  /** Of aircraft that were there in good time. The band is the scheduled hour. */
  departures: groupsSchema,
  /** Of all other aircraft, counted from when a quick turn would end. The band is one of `TURN.minutesLeft`. */
  turns: groupsSchema,
  /** The normal scores of those three, by `stayBandOf`. An airline seldom lets a very late aircraft keep a short turn. */
  byStay: z.strictObject({ arrivals: groupsSchema, departures: groupsSchema, turns: groupsSchema }).optional(),
  /** Good and bad days: what each adds to the normal score in each of `PERIODS`. */
  days: z.array(byDirection(z.array(score).length(PERIODS.length))).min(1),
  /** What a flight number's own record adds to its score. */
  flights: byDirection(z.array(z.tuple([nameSchema, score]))),
});

/** How early and late an airport's flights run. */
export type Delays = z.output<typeof delaysSchema>;
export type Group = z.output<typeof groupSchema>;

export function parseDelays(value: unknown): Delays {
  return parseWith(delaysSchema, value);
}
