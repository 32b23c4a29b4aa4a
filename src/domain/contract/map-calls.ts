import { z } from 'zod';
import { type Geometry, geometrySchema } from '../map/map-schema.ts';
import type { MapReading } from '../map/survey.ts';
import { nameSchema } from '../model/scenario.ts';
import { returning } from './call.ts';
import type { OutgoingFile } from './library-calls.ts';

/** The screen names each reading, so that it can cancel one. */
const aReading = z.strictObject({ readingId: z.string().max(100) });

const mapPieceSchema = z.strictObject({
  name: nameSchema,
  /** Which airport of the file; the one with most stands if absent. */
  code: nameSchema.optional(),
  base64: z.string(),
  isLast: z.boolean(),
});
export type MapPiece = z.output<typeof mapPieceSchema>;

const mapPrintSchema = z.strictObject({
  title: z.string().max(1200),
  caption: nameSchema,
  credit: nameSchema,
  legend: z.array(z.strictObject({ label: nameSchema, colour: z.string().regex(/^#[\da-f]{6}$/) })).max(20),
  /** In base64. */
  jpeg: z.string(),
});
export type MapPrint = z.output<typeof mapPrintSchema>;

export const mapCalls = {
  /** A map may be far larger than a call, so it comes in pieces, each after the last one's answer. The last is answered with what was read. */
  readMap: returning<MapReading | null>()(aReading.extend({ piece: mapPieceSchema })),
  cancelMapReading: returning<null>()(aReading),
  /** Gives the key for a layout's `map`. */
  storeMap: returning<string>()(z.strictObject({ geometry: geometrySchema })),
  loadMap: returning<Geometry>()(z.strictObject({ key: nameSchema })),
  printMap: returning<OutgoingFile>()(mapPrintSchema),
};
