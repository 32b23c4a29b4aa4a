import { z } from 'zod';
import { WAKE_CATEGORIES } from '../aircraft/wake-categories.ts';
import { airportMapSchema, endNameSchema, placeSchema } from '../map/map-schema.ts';
import { isCalendarDate, isTimeZone } from './clock.ts';
import { MAX_FLIGHTS, MAX_SECONDS } from './limits.ts';
import { TASKS } from './tasks.ts';

export const SCENARIO_VERSION = 1;

export const idSchema = z.string().min(1, 'must not be empty').max(200);
export const nameSchema = z.string().max(500);
export const taskSchema = z.enum(TASKS);
export const timeSchema = z.int().min(-MAX_SECONDS).max(MAX_SECONDS);
export const dateSchema = z.string().refine(isCalendarDate, 'must be a real date written YYYY-MM-DD');
const duration = z.int().positive('must be above 0').max(MAX_SECONDS);
const amount = z.int().nonnegative('must not be negative').max(MAX_SECONDS);
const multiplier = z.int().nonnegative('must not be negative').max(1_000_000);
const passengers = z.int().nonnegative('must not be negative').max(100_000);
const capacity = z.int().positive('must be at least 1').max(1_000_000);
const ids = z.array(idSchema);
const movement = z.enum(['landing', 'takeoff']);

function perTask<Value extends z.ZodType>(value: Value) {
  return z.strictObject({ landing: value, taxiIn: value, gate: value, taxiOut: value, takeoff: value });
}

/** Only a stay scheduled for `minStay` or more is towed, and it keeps the other two times on stand. */
const sizeTowingSchema = z.strictObject({ minStay: amount, afterArrival: amount, beforeDeparture: amount });

const sizeSchema = z.strictObject({
  id: idSchema,
  durations: perTask(duration),
  /** IATA or ICAO aircraft types that import as this size. */
  types: ids.optional(),
  /** For separation presets; no rule reads it. Guessed where absent. */
  wake: z.enum(WAKE_CATEGORIES).optional(),
  gateBuffer: amount.optional(),
  towing: sizeTowingSchema.optional(),
});

const runwaySchema = z.strictObject({
  id: idSchema,
  sizes: ids.optional(),
  only: movement.optional(),
  /** On the airport's map, the end in use. */
  end: endNameSchema.optional(),
});
const laneSchema = z.strictObject({ id: idSchema, sizes: ids.optional(), capacity: capacity.optional() });
const gateSchema = laneSchema.extend({
  cost: amount.optional(),
  remote: z.boolean().optional(),
  offers: ids.optional(),
  blocks: z.array(z.strictObject({ gate: idSchema, when: ids.optional(), against: ids.optional() })).optional(),
  place: placeSchema.optional(),
});

const separationSchema = z.strictObject({
  lead: movement,
  leadSize: idSchema,
  trail: movement,
  trailSize: idSchema,
  seconds: amount,
});

export const standRuleSchema = z.strictObject({
  name: nameSchema.optional(),
  for: z.array(z.enum(['arrival', 'departure', 'parking'])).optional(),
  flights: z
    .strictObject({ airline: ids, size: ids, aircraftType: ids, origin: ids, destination: ids, tags: ids })
    .partial()
    .optional(),
  on: ids.optional(),
  unless: ids.optional(),
  forbidden: z.boolean().optional(),
  cost: amount.optional(),
  costPerPassenger: multiplier.optional(),
});

const taxiTimeSchema = z.strictObject({
  runway: idSchema,
  gate: idSchema,
  in: duration.optional(),
  out: duration.optional(),
});

const clockTime = z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a local time written HH:MM');

/** From `from` on the first date to `to` on the last. With `weekdays`, from `from` to the next `to` on each of them. */
const airportClosureSchema = z.strictObject({
  name: nameSchema.optional(),
  resources: ids.min(1, 'must name a runway, lane or gate'),
  firstDate: dateSchema,
  lastDate: dateSchema,
  from: clockTime,
  to: clockTime,
  /** 1 is Monday. */
  weekdays: z.array(z.int().min(1).max(7)).min(1, 'must name a day of the week').optional(),
  /** Resources that stay open in the period that begins on a date. */
  except: z.array(z.strictObject({ resource: idSchema, date: dateSchema })).optional(),
});

export const airportSchema = z.strictObject({
  name: nameSchema.default('Airport'),
  /** Its code in the schedule that it was made from, by which a file for another airport is noticed. */
  station: nameSchema.optional(),
  timeZone: z.string().refine(isTimeZone, 'must be a time zone such as Europe/Prague').default('UTC'),
  sizes: z.array(sizeSchema),
  runways: z.array(runwaySchema).default([]),
  separations: z.array(separationSchema).default([]),
  lanes: z.array(laneSchema).default([]),
  gates: z.array(gateSchema).default([]),
  standRules: z.array(standRuleSchema).optional(),
  taxiTimes: z.array(taxiTimeSchema).optional(),
  closures: z.array(airportClosureSchema).optional(),
  map: airportMapSchema.optional(),
});

export const flightSchema = z.strictObject({
  id: idSchema,
  size: idSchema,
  arrival: timeSchema,
  first: taskSchema.optional(),
  last: taskSchema.optional(),
  durations: perTask(duration).partial().optional(),
  release: perTask(timeSchema).partial().optional(),
  due: perTask(timeSchema).partial().optional(),
  latest: perTask(timeSchema).partial().optional(),
  priority: multiplier.optional(),
  needs: ids.optional(),
  arrivalNeeds: ids.optional(),
  departureNeeds: ids.optional(),
  arrivalPassengers: passengers.optional(),
  departurePassengers: passengers.optional(),
  tags: ids.optional(),
  airline: nameSchema.optional(),
  arrivalNumber: nameSchema.optional(),
  departureNumber: nameSchema.optional(),
  registration: nameSchema.optional(),
  aircraftType: nameSchema.optional(),
  origin: nameSchema.optional(),
  destination: nameSchema.optional(),
  /** The planner's own words. No rule reads them. */
  note: nameSchema.optional(),
});

export const closureSchema = z.strictObject({
  resource: idSchema,
  from: timeSchema,
  to: timeSchema,
  /** A copy of one of the airport's closures, which is made anew whenever the day is read or edited. */
  byAirport: z.boolean().optional(),
});

export const pinSchema = z.strictObject({
  flight: idSchema,
  task: taskSchema,
  resource: idSchema.optional(),
  start: timeSchema.optional(),
});

/** Fixes how many times a stay is towed, none included, and of each tow its start, its stand, both or neither. */
export const towPinSchema = z.strictObject({
  flight: idSchema,
  tows: z
    .array(z.strictObject({ start: timeSchema.optional(), to: idSchema.optional() }))
    .max(2, 'a stay is towed at most twice'),
});

export const SCOPES = ['airport', 'stands'] as const;

export const rulesSchema = z.strictObject({
  circlingLimit: amount.nullable().default(1800),
  gateHold: z.enum(['service', 'pushback']).default('service'),
  gateBuffer: amount.default(0),
  weights: perTask(multiplier).partial().default({ takeoff: 1 }),
  aggregate: z.enum(['sum', 'max']).default('sum'),
  changeCost: amount.default(0),
  scope: z.enum(SCOPES).optional(),
  unplacedCost: amount.nullable().optional(),
  towing: z.strictObject({ duration, cost: amount.optional(), tugs: multiplier.optional() }).optional(),
  taxiWeight: multiplier.optional(),
});

const flights = z.array(flightSchema).max(MAX_FLIGHTS, `a day holds at most ${MAX_FLIGHTS} flights`);

/** The shape alone. `parseScenario` also checks that ids are unique and references hold. */
export const scenarioSchema = z.strictObject({
  version: z.literal(SCENARIO_VERSION, `must be ${SCENARIO_VERSION}; a later version needs a newer Apron`),
  name: nameSchema.default('Untitled day'),
  airport: airportSchema,
  day: z.strictObject({
    date: dateSchema,
    flights,
    closures: z.array(closureSchema).default([]),
    /** Kept so that they can be reinstated; never planned. */
    cancelled: flights.default([]),
  }),
  rules: rulesSchema.prefault({}),
  pins: z.array(pinSchema).default([]),
  towPins: z.array(towPinSchema).optional(),
});

export type Scenario = z.output<typeof scenarioSchema>;
export type ScenarioFile = z.input<typeof scenarioSchema>;
export type Airport = z.output<typeof airportSchema>;
export type Size = z.output<typeof sizeSchema>;
export type SizeTowing = z.output<typeof sizeTowingSchema>;
export type Runway = z.output<typeof runwaySchema>;
export type Gate = z.output<typeof gateSchema>;
/** Any runway, lane or gate: each is this with some fields absent. */
export type Resource = Runway & Gate;
export type Separation = z.output<typeof separationSchema>;
export type StandRule = z.output<typeof standRuleSchema>;
export type TaxiTime = z.output<typeof taxiTimeSchema>;
export type Flight = z.output<typeof flightSchema>;
export type Closure = z.output<typeof closureSchema>;
export type AirportClosure = z.output<typeof airportClosureSchema>;
export type Pin = z.output<typeof pinSchema>;
export type TowPin = z.output<typeof towPinSchema>;
export type Scope = (typeof SCOPES)[number];
export type Rules = z.output<typeof rulesSchema>;
