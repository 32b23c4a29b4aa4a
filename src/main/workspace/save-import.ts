import { baselineFields, type Snapshot } from '../../domain/contract/state.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { parseScenario } from '../../domain/model/parse-scenario.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import type { Allocation } from '../../domain/plan/plan.ts';
import { type DayRecord, type Patch, patchOf } from '../library/records.ts';
import { afterEdit, unplannedDay } from './day-lifecycle.ts';
import { freeName } from './names.ts';
import type { Parts } from './parts.ts';
import { requireRevision } from './replies.ts';

/** A day as it was when the import was worked out from it. */
interface KnownDay {
  dayId: number;
  revision: number;
}

/** Where imported days go. A `revision` is the one they were built from: a later one refuses them as stale. */
export type ImportTarget =
  | { kind: 'newAirport' }
  /** `existing`: by date, the days that are brought up to date rather than added. */
  | { kind: 'newDay'; airportId: number; revision: number; existing?: ReadonlyMap<string, KnownDay> }
  | ({ kind: 'day' } & KnownDay);

export interface DayToSave {
  /** Its layout may differ from the target's (a gate list, new aircraft types), and then replaces it as `setLayout` does. */
  scenario: Scenario;
  /** Imported stands and tows. Absent: an existing day keeps the baseline that any edit would leave it. */
  baseline?: Allocation;
}

/** Saves days of one layout as one undo step, which `label` names, and opens the first. */
export function saveImport(
  parts: Parts,
  target: ImportTarget,
  label: string,
  imported: readonly DayToSave[],
): Snapshot {
  const parsed = imported.map(({ scenario }) => parseScenario(scenario));
  const scenarios = parsed.map((scenario) => ({ ...scenario, airport: parsed[0].airport }));
  const { days, patch } = place(parts, target, scenarios);
  for (const [i, day] of days.entries()) {
    const { baseline } = imported[i];
    patch.days.set(day.id, baseline ? { ...day, ...baselineFields(baseline), planIsCurrent: false } : day);
  }
  return parts.state.commit(label, patch, days[0].id);
}

function place(
  { state, solves, editing }: Parts,
  target: ImportTarget,
  scenarios: Scenario[],
): { days: DayRecord[]; patch: Patch } {
  const { library } = state;
  const [{ airport }] = scenarios;
  switch (target.kind) {
    case 'newAirport': {
      const id = library.nextNumber();
      return {
        days: scenarios.map((scenario) => unplannedDay(library.nextNumber(), id, scenario)),
        patch: patchOf([], [{ id, revision: id, airport }]),
      };
    }
    case 'newDay': {
      const current = state.airport(target.airportId);
      const known = [...(target.existing?.values() ?? [])];
      requireRevision(current, target.revision);
      for (const { dayId, revision } of known) requireRevision(state.day(dayId), revision);
      solves.interrupt(known.map(({ dayId }) => dayId));
      const patch = isSame(current.airport, airport) ? patchOf([]) : editing.changeAirport(current.id, [{ airport }]);
      const siblings = state.daysOf(current.id);
      const days = scenarios.map((scenario) => {
        const before = target.existing?.get(scenario.day.date);
        if (before) return afterEdit(state.day(before.dayId), scenario, [], library.nextNumber());
        return unplannedDay(library.nextNumber(), current.id, { ...scenario, name: freeName(scenario.name, siblings) });
      });
      return { days, patch };
    }
    case 'day': {
      requireRevision(state.day(target.dayId), target.revision);
      solves.interrupt([target.dayId]);
      const patch = editing.changeDay(target.dayId, scenarios[0], [], 'existing');
      return { days: [patch.days.get(target.dayId) as DayRecord], patch };
    }
  }
}
