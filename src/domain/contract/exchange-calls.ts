import { z } from 'zod';
import { dateSchema, nameSchema } from '../model/scenario.ts';
import { returning } from './call.ts';
import { CSV_LISTS, chartRangeSchema, MODEL_FORMATS, PLAN_FORMATS } from './exporting.ts';
import { type ImportPreview, importOptionsSchema, type Remark, type TableChoice } from './importing.ts';
import { incomingFileSchema, type OutgoingFile } from './library-calls.ts';
import type { Snapshot } from './state.ts';

const importTargetSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('newAirport'), name: nameSchema.optional() }),
  z.strictObject({ kind: z.literal('newDay'), airportId: z.int() }),
  z.strictObject({ kind: z.literal('day'), dayId: z.int() }),
]);
export type ImportInto = z.output<typeof importTargetSchema>;

/** The screen names each import, so that it can cancel one whose files are still being read. */
const anImport = z.strictObject({ importId: z.string().max(100) });
const importChoices = anImport.extend({ into: importTargetSchema, options: importOptionsSchema });

export interface OpenedFiles {
  /** For each table found: the mapping that is remembered for its headers, or nothing chosen. */
  remembered: TableChoice[];
  notes: Remark[];
}

/** Why the files seem to be another airport's, and where they would go instead. */
export interface Elsewhere {
  text: string;
  into: ImportInto;
}

export interface PlacedPreview extends ImportPreview {
  elsewhere?: Elsewhere;
}

export const exchangeCalls = {
  /** Reads the files in an importer process, which keeps them until the import is saved or cancelled. */
  openImport: returning<OpenedFiles>()(
    anImport.extend({ files: z.array(incomingFileSchema).min(1), encoding: nameSchema.optional() }),
  ),
  previewImport: returning<PlacedPreview>()(importChoices),
  /** One undo step. It opens the first day, and remembers the mappings that the planner chose. */
  saveImport: returning<Snapshot>()(importChoices),
  cancelImport: returning<null>()(anImport),
  importTemplate: returning<OutgoingFile>()(z.strictObject({ date: dateSchema })),

  exportDay: returning<{ file: OutgoingFile; warnings: string[] }>()(
    z.strictObject({
      dayId: z.int(),
      format: z.enum([...PLAN_FORMATS, ...MODEL_FORMATS]),
      range: chartRangeSchema.optional(),
      list: z.enum(CSV_LISTS).optional(),
    }),
  ),
};
