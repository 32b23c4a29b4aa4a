import { z } from 'zod';
import type { Airport, Scenario } from '../model/scenario.ts';
import type { Allocation, Assignment, NoPlan, SolvedPlan, Tow } from '../plan/plan.ts';
import type { VersionEntry } from '../publishing/versions.ts';

export interface DayEntry {
  id: number;
  name: string;
  date: string;
  flights: number;
  plan: 'none' | 'current' | 'outdated';
  /** Why its latest solve gave no plan, if it gave none. */
  failure: NoPlan['status'] | null;
  /** Its latest published version. */
  version: number | null;
  /** Empty for a what-if: they all hang off the day, whichever they were branched from. */
  whatIfs: DayEntry[];
}

export interface AirportEntry {
  id: number;
  name: string;
  days: DayEntry[];
}

/** How a day was last looked at. */
export const viewSchema = z.strictObject({
  /** In the day's seconds. */
  window: z.strictObject({ from: z.number(), to: z.number() }).optional(),
  scrollTop: z.number().optional(),
  collapsed: z.array(z.string()).optional(),
  selected: z.array(z.string()).optional(),
  colourBy: z.enum(['delay', 'airline', 'size']).optional(),
  /** Whether rows are low, so that more stands are in view. */
  isCompact: z.boolean().optional(),
  panel: z.string().optional(),
  comparedWith: z.int().optional(),
});
export type View = z.output<typeof viewSchema>;

export const settingsSchema = z.strictObject({
  autoSolve: z.boolean().default(true),
  /** Seconds for a solve that the planner asks for. */
  timeLimit: z.number().positive().max(3600).default(10),
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  showLibrary: z.boolean().default(true),
  /** Whether the map shows beside the timeline, or alone in its place. Hidden if absent. */
  mapView: z.enum(['hidden', 'beside', 'alone']).optional(),
  standColours: z.enum(['use', 'airline', 'free']).optional(),
  /** Until the planner sets one, the panel takes a share of the window. */
  panelHeight: z.number().nonnegative().optional(),
});
export type Settings = z.output<typeof settingsSchema>;

/** A day or a what-if. A what-if has its own copy of the layout; a day shares its airport's. */
export interface DayState {
  id: number;
  airportId: number;
  /** The day that a what-if belongs to; null for a day. */
  parentId: number | null;
  /** Changes with the scenario, and only with it. An edit must quote it. */
  revision: number;
  scenario: Scenario;
  /** The last good plan. It stays while the scenario is edited or impossible. */
  plan: SolvedPlan | null;
  /** False once an edit has outdated `plan`: its status, objective and bound then mean nothing. */
  planIsCurrent: boolean;
  /** What gate changes count against: the plan before the latest edits, a what-if's parent plan, or imported stands. */
  baseline: Assignment[] | null;
  /** The baseline's tows; absent when it has none. */
  baselineTows?: Tow[];
  /** Set once the day is published: the version whose plan the baseline is. */
  baselineVersion?: number;
  /** Why the latest solve of this revision gave no plan. */
  failure: NoPlan | null;
  view: View;
  /** The oldest first. */
  versions: VersionEntry[];
}

type BaselineFields = Pick<DayState, 'baseline' | 'baselineTows' | 'baselineVersion'>;

export function baselineOf({ baseline, baselineTows }: BaselineFields): Allocation | undefined {
  return baseline ? { assignments: baseline, tows: baselineTows } : undefined;
}

export function baselineFields(baseline: Allocation | undefined): BaselineFields {
  return {
    baseline: baseline?.assignments ?? null,
    baselineTows: baseline?.tows?.length ? baseline.tows : undefined,
    baselineVersion: undefined,
  };
}

export interface AirportState {
  id: number;
  revision: number;
  airport: Airport;
}

/** The library cannot be used. The file is left untouched until the planner chooses. */
export interface LibraryTrouble {
  kind: 'damaged' | 'newer' | 'inUse' | 'unreadable';
  message: string;
  backups: { name: string; savedAt: string }[];
}

/** A range of an airport's days that is being planned. It counts only those that needed a plan. */
export interface RangeProgress {
  airportId: number;
  from: string;
  to: string;
  done: number;
  total: number;
}

/** Everything the screen shows, all of it saved. */
export interface Snapshot {
  /** Rises with every snapshot, so that a late one can be dropped. */
  sequence: number;
  airports: AirportEntry[];
  /** At most one of `day` and `airport` is open. */
  day: DayState | null;
  airport: AirportState | null;
  /** What Undo and Redo would act on, in words; null when there is nothing. */
  history: { undo: string | null; redo: string | null };
  /** The day being solved. */
  solving: number | null;
  range: RangeProgress | null;
  settings: Settings;
  trouble: LibraryTrouble | null;
}
