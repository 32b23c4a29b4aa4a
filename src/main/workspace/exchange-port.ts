import type { Snapshot } from '../../domain/contract/state.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { parseScenario } from '../../domain/model/parse-scenario.ts';
import type { ExchangePort, ImportedDay } from '../exchange/port.ts';
import { type DayRecord, type Patch, patchOf } from '../library/records.ts';
import { unplannedDay } from './day-lifecycle.ts';
import { freeName } from './names.ts';
import type { Parts } from './parts.ts';
import { requireRevision } from './replies.ts';

export function exchangePort(parts: Parts): ExchangePort {
  const { state, solver, startChild } = parts;
  return {
    readDay: (dayId) => state.dayState(dayId),
    readAirport: (airportId) => state.airport(airportId),
    saveImport: (imported) => saveImport(parts, imported),
    recallMapping: (headersKey) => state.library.columnMapping(headersKey),
    rememberMapping: (headersKey, mapping) => state.library.saveColumnMapping(headersKey, mapping),
    startChild,
    solver,
    emit: state.emit,
  };
}

function saveImport(parts: Parts, imported: ImportedDay): Snapshot {
  const { label, baseline } = imported;
  const { day, patch } = place(parts, { ...imported, scenario: parseScenario(imported.scenario) });
  patch.days.set(day.id, baseline ? { ...day, baseline, planIsCurrent: false } : day);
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
