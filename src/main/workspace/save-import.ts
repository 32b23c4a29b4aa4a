import { baselineFields, type Snapshot } from '../../domain/contract/state.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { parseScenario } from '../../domain/model/parse-scenario.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import type { Allocation } from '../../domain/plan/plan.ts';
import { type DayRecord, type Patch, patchOf } from '../library/records.ts';
import { unplannedDay } from './day-lifecycle.ts';
import { freeName } from './names.ts';
import type { Parts } from './parts.ts';
import { requireRevision } from './replies.ts';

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
  /** Imported stands and tows. Absent: an existing day keeps the baseline that any edit would leave it. */
  baseline?: Allocation;
}

/** Saves as one undo step, and opens the day. */
export function saveImport(parts: Parts, imported: ImportedDay): Snapshot {
  const { label, baseline } = imported;
  const { day, patch } = place(parts, { ...imported, scenario: parseScenario(imported.scenario) });
  patch.days.set(day.id, baseline ? { ...day, ...baselineFields(baseline), planIsCurrent: false } : day);
  return parts.state.commit(label, patch, day.id);
}

function place({ state, solves, editing }: Parts, { target, scenario }: ImportedDay): { day: DayRecord; patch: Patch } {
  const { library } = state;
  const { airport } = scenario;
  switch (target.kind) {
    case 'newAirport': {
      const id = library.nextNumber();
      return {
        day: unplannedDay(library.nextNumber(), id, scenario),
        patch: patchOf([], [{ id, revision: id, airport }]),
      };
    }
    case 'newDay': {
      const current = state.airport(target.airportId);
      requireRevision(current, target.revision);
      const patch = isSame(current.airport, airport) ? patchOf([]) : editing.changeAirport(current.id, [{ airport }]);
      const name = freeName(scenario.name, state.daysOf(current.id));
      return { day: unplannedDay(library.nextNumber(), current.id, { ...scenario, name }), patch };
    }
    case 'day': {
      requireRevision(state.day(target.dayId), target.revision);
      solves.interrupt([target.dayId]);
      const patch = editing.changeDay(target.dayId, scenario);
      return { day: patch.days.get(target.dayId) as DayRecord, patch };
    }
  }
}
