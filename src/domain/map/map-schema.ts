import { z } from 'zod';

/** No airport reaches this far from its middle, in metres. */
export const MAP_REACH = 50_000;
export const LONGEST_END_NAME = 20;

const text = z.string().max(500);
const metres = z.number().min(-MAP_REACH).max(MAP_REACH);
/** Metres east and north of the map's origin. */
const point = z.tuple([metres, metres]);
const line = z.array(point).min(2);
/** An outline, then its holes. */
const area = z.array(line).min(1);

export const endNameSchema = z.string().min(1).max(LONGEST_END_NAME);
const runwayEnd = z.strictObject({ name: endNameSchema, at: point });

/** A runway end in use, for both landings and takeoffs unless `only` says otherwise. */
export const runwayUseSchema = z.strictObject({ end: endNameSchema, only: z.enum(['landing', 'takeoff']).optional() });

/** What is drawn and routed on. It never changes once read, and names nothing in the layout. */
export const geometrySchema = z.strictObject({
  runways: z.array(z.strictObject({ ends: z.tuple([runwayEnd, runwayEnd]), width: z.number().positive().max(500) })),
  /** Lines join wherever they share a point. */
  taxiways: z.array(z.strictObject({ line, kind: z.enum(['oneWay', 'runway']).optional() })),
  pavement: z.array(area),
  terminals: z.array(z.strictObject({ name: text.optional(), area })),
  /** The file's own named ways of using the runways. */
  flows: z.array(z.strictObject({ name: text, use: z.array(runwayUseSchema) })).optional(),
});

/** Where an aircraft's nose wheel stands, and where it points in degrees from true north. */
export const placeSchema = z.strictObject({ at: point, heading: z.number().min(0).max(360) });

const pace = z.strictObject({ fixed: z.number().min(0).max(7200), perMetre: z.number().min(0).max(10) });
/** Seconds of taxiing: `fixed`, plus `perMetre` for each metre of the route. */
export const taxiPaceSchema = z.strictObject({ in: pace, out: pace });

export const airportMapSchema = z.strictObject({
  /** Shown on every picture of the map. */
  credit: text,
  origin: z.strictObject({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) }),
  /** Absent if the taxi times do not come from the map. */
  pace: taxiPaceSchema.optional(),
  assumptions: z.array(z.string().max(2000)).optional(),
  /** A file holds the geometry itself. The library keeps it apart, and the layout has only its `key`. */
  geometry: geometrySchema.optional(),
  key: text.optional(),
});

export type Point = z.output<typeof point>;
export type Area = z.output<typeof area>;
export type Geometry = z.output<typeof geometrySchema>;
/** A runway as built, with both of its ends. */
export type Strip = Geometry['runways'][number];
export type Taxiway = Geometry['taxiways'][number];
export type RunwayUse = z.output<typeof runwayUseSchema>;
export type Place = z.output<typeof placeSchema>;
export type TaxiPace = z.output<typeof taxiPaceSchema>;
export type AirportMap = z.output<typeof airportMapSchema>;
export type Origin = AirportMap['origin'];
