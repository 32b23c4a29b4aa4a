import type { Snapshot } from '../../domain/contract/state.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { parseScenario } from '../../domain/model/parse-scenario.ts';
import { SCENARIO_VERSION } from '../../domain/model/scenario.ts';
import { type DayRecord, patchOf, removalOf } from '../library/records.ts';
import { branch, unplannedDay } from './day-lifecycle.ts';
import { freeName } from './names.ts';
import type { HandlersOf, Parts } from './parts.ts';
import { requireRevision } from './replies.ts';

type DayCall =
  | `${'create' | 'duplicate' | 'rename' | 'delete' | 'open' | 'read' | 'edit'}Day`
  | `${'create' | 'adopt'}WhatIf`
  | 'saveView';

export function dayCalls({ state, solves, editing }: Parts): HandlersOf<DayCall> {
  const { library } = state;

  function add(label: string, day: DayRecord): Snapshot {
    return state.commit(label, patchOf([day]), day.id);
  }

  function edit(day: DayRecord, label: string, edits: Edit[]): Snapshot {
    const scenario = applyEdits(day.scenario, edits);
    if (isSame(scenario, day.scenario)) return state.snapshot();
    return state.commit(label, editing.changeDay(day.id, scenario, edits));
  }

  /** Ends a running solve of the day first, so that the record has the plan that is on screen. */
  function settled(dayId: number): DayRecord {
    solves.interrupt([dayId]);
    return state.day(dayId);
  }

  return {
    createDay({ airportId, name, date, rules }) {
      const { airport } = state.airport(airportId);
      const scenario = parseScenario({ version: SCENARIO_VERSION, name, airport, day: { date, flights: [] }, rules });
      return add(`Create ${name}`, unplannedDay(library.nextNumber(), airportId, scenario));
    },

    duplicateDay({ dayId }) {
      const day = settled(dayId);
      const siblings = day.parentId === null ? state.daysOf(day.airportId) : state.whatIfsOf(state.day(day.parentId));
      const scenario = { ...day.scenario, name: freeName(day.scenario.name, siblings) };
      const id = library.nextNumber();
      return add(`Duplicate ${day.scenario.name}`, { ...day, id, revision: id, scenario });
    },

    renameDay({ dayId, name }) {
      const day = state.day(dayId);
      return edit(day, `Rename ${day.scenario.name}`, [{ kind: 'rename', name }]);
    },

    deleteDay({ dayId }) {
      const day = state.day(dayId);
      const dayIds = [day, ...state.whatIfsOf(day)].map(({ id }) => id);
      solves.interrupt(dayIds);
      return state.commit(
        `Delete ${day.scenario.name}`,
        removalOf(dayIds),
        state.isOpen(dayIds) ? day.parentId : undefined,
      );
    },

    openDay: ({ dayId }) => state.open(state.day(dayId).id),

    readDay: ({ dayId }) => state.dayState(dayId),

    editDay({ dayId, revision, label, edits }) {
      const day = state.day(dayId);
      requireRevision(day, revision);
      return edit(day, label, edits);
    },

    saveView({ dayId, view }) {
      // The screen saves a view a moment after it changes, by when the day may be gone.
      if (library.day(dayId)) library.saveView(dayId, view);
      return null;
    },

    createWhatIf({ dayId, name, edits }) {
      const whatIf = branch(settled(dayId), library.nextNumber(), name, edits);
      state.record(`Create ${name}`, patchOf([whatIf]), whatIf.id);
      // It opens on the hours and rows that the planner was looking at.
      const { window, scrollTop, collapsed, colourBy, isCompact } = library.view(dayId);
      state.attempt(() => library.saveView(whatIf.id, { window, scrollTop, collapsed, colourBy, isCompact }));
      return state.sendSnapshot();
    },

    adoptWhatIf({ dayId }) {
      const { parentId } = state.day(dayId);
      if (parentId === null) throw InputError.at('', 'Only a what-if can be adopted.');
      const { scenario: adopted, plan, planIsCurrent, baseline, baselineTows, failure } = settled(dayId);
      const day = settled(parentId);
      const airport = { ...adopted.airport, name: day.scenario.airport.name };
      const scenario = { ...adopted, name: day.scenario.name, airport };
      const patch = editing.changeDay(day.id, scenario);
      patch.days.set(day.id, {
        ...day,
        revision: library.nextNumber(),
        scenario,
        plan,
        planIsCurrent,
        baseline,
        baselineTows,
        baselineVersion: undefined,
        failure,
      });
      return state.commit(`Adopt ${adopted.name}`, patch, day.id);
    },
  };
}
