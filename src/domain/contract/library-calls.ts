import { z } from 'zod';
import { editSchema, layoutChangeSchema } from '../edits/edits.ts';
import { airportSchema, dateSchema, nameSchema, rulesSchema } from '../model/scenario.ts';
import { returning } from './call.ts';
import type { Diagnosis, GateOption } from './solving.ts';
import { type DayState, type Snapshot, settingsSchema, viewSchema } from './state.ts';

const nothing = z.strictObject({});
const day = z.strictObject({ dayId: z.int() });
const airport = z.strictObject({ airportId: z.int() });
const changing = returning<Snapshot>();

/** A file for the planner. The host saves it where the planner says: the screen never names a path. */
export interface OutgoingFile {
  name: string;
  base64: string;
}

/** A file that the planner chose or dropped, by content. */
export const incomingFileSchema = z.strictObject({ name: nameSchema, base64: z.string() });
export type IncomingFile = z.output<typeof incomingFileSchema>;

/** What a layout change would remove or outdate, a sentence each. */
export interface LayoutImpact {
  /** The change is refused while any of these hold, such as flights of a removed size. */
  blockers: string[];
  consequences: string[];
}

export const libraryCalls = {
  snapshot: changing(nothing),
  undo: changing(nothing),
  redo: changing(nothing),
  saveSettings: changing(settingsSchema),
  /** Sets the unusable library aside, then restores the named backup or, given null, starts empty. */
  recoverLibrary: changing(z.strictObject({ backup: z.string().nullable() })),

  /** Creating or duplicating anything also opens it. */
  createAirport: changing(z.strictObject({ airport: airportSchema })),
  duplicateAirport: changing(airport),
  renameAirport: changing(airport.extend({ name: nameSchema })),
  deleteAirport: changing(airport),
  openAirport: changing(airport),
  editAirport: changing(airport.extend({ revision: z.int(), change: layoutChangeSchema })),
  /** With a what-if's `dayId`, only that what-if is looked at. */
  layoutImpact: returning<LayoutImpact>()(airport.extend({ dayId: z.int().optional(), change: layoutChangeSchema })),

  createDay: changing(airport.extend({ name: nameSchema, date: dateSchema, rules: rulesSchema })),
  duplicateDay: changing(day),
  renameDay: changing(day.extend({ name: nameSchema })),
  deleteDay: changing(day),
  openDay: changing(day),
  /** Reads without opening, to compare. */
  readDay: returning<DayState>()(day),
  /** One undo step, named by `label`. `setLayout` on a day changes its airport; on a what-if, the what-if alone. */
  editDay: changing(day.extend({ revision: z.int(), label: nameSchema, edits: z.array(editSchema) })),
  saveView: returning<null>()(day.extend({ view: viewSchema })),
  /** With `edits`, the what-if begins with them made, all in one undo step. */
  createWhatIf: changing(day.extend({ name: nameSchema, edits: z.array(editSchema).optional() })),
  /** The what-if's scenario and plan become its day's, and the day opens. */
  adoptWhatIf: changing(day),

  listSamples: returning<{ id: string; name: string; flights: number }[]>()(nothing),
  openSample: changing(z.strictObject({ id: z.string() })),
  openScenarioFile: changing(z.strictObject({ file: incomingFileSchema })),
  scenarioFile: returning<OutgoingFile>()(day),

  /**
   * Returns once the solve has begun; events follow. It replaces a running solve.
   * `quick`: a short re-solve after an edit. `full`: the time limit in the settings. `fresh`: full, with no baseline.
   */
  solve: changing(day.extend({ mode: z.enum(['quick', 'full', 'fresh']) })),
  stopSolve: changing(nothing),
  /** For a day whose `failure` is `infeasible`. */
  diagnose: returning<Diagnosis>()(day),
  otherGates: returning<GateOption[]>()(day.extend({ flight: z.string() })),
};
