import type { WorkspaceEvent } from '../../domain/contract/index.ts';
import type { AirportState, DayState, Snapshot } from '../../domain/contract/state.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import type { Assignment } from '../../domain/plan/plan.ts';
import type { StartChild } from '../processes/child.ts';
import type { Solver } from '../solving/solver.ts';

/** Where an imported scenario goes. A `revision` is the one it was built from: a later one refuses it as stale. */
export type ImportTarget =
  | { kind: 'newAirport' }
  | { kind: 'newDay'; airportId: number; revision: number }
  | { kind: 'day'; dayId: number; revision: number };

export interface ImportedDay {
  target: ImportTarget;
  /** Names the undo step. */
  label: string;
  /** Its layout may differ from the target's (a gate list, new aircraft types), and then replaces it as `setLayout` does. */
  scenario: Scenario;
  /** Imported stands, with gate tasks only. Absent: an existing day keeps the baseline that any edit would leave it. */
  baseline?: Assignment[];
}

/** What importing and exporting need of the workspace. */
export interface ExchangePort {
  /** Both throw `InputError` for an id that the library lacks. */
  readDay(dayId: number): DayState;
  readAirport(airportId: number): AirportState;
  /** Saves as one undo step, and opens the day. */
  saveImport(imported: ImportedDay): Snapshot;
  /** Column mappings, as JSON text, under a digest of a file's headers. They are no part of undo. */
  recallMapping(headersKey: string): string | undefined;
  rememberMapping(headersKey: string, mapping: string): void;
  startChild: StartChild;
  solver: Pick<Solver, 'modelFile'>;
  emit(event: WorkspaceEvent): void;
}
