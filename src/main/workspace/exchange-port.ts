import type { Snapshot } from '../../domain/contract/state.ts';
import { isSame } from '../../domain/is-same.ts';
import { parseScenario } from '../../domain/parse-scenario.ts';
import type { ExchangePort, ImportedDay } from '../exchange/port.ts';
import { type DayRecord, type Patch, patchOf } from '../library/records.ts';
import { unplannedDay } from './day-lifecycle.ts';
import { freeName } from './names.ts';
import type { Parts } from './parts.ts';
import { requireRevision } from './replies.ts';

export function exchangePort(parts: Parts): ExchangePort {
  const { bench, solver, startChild } = parts;
  return {
    readDay: (dayId) => bench.dayState(dayId),
    readAirport: (airportId) => bench.airport(airportId),
    saveImport: (imported) => saveImport(parts, imported),
    recallMapping: (headersKey) => bench.library.columnMapping(headersKey),
    rememberMapping: (headersKey, mapping) => bench.library.saveColumnMapping(headersKey, mapping),
    startChild,
    solver,
    emit: bench.emit,
  };
}

function saveImport(parts: Parts, imported: ImportedDay): Snapshot {
  const { label, baseline } = imported;
  const { day, patch } = place(parts, { ...imported, scenario: parseScenario(imported.scenario) });
  patch.days.set(day.id, baseline ? { ...day, baseline, planIsCurrent: false } : day);
  return parts.bench.commit(label, patch, day.id);
}

function place({ bench, solves, editing }: Parts, { target, scenario }: ImportedDay): { day: DayRecord; patch: Patch } {
  const { library } = bench;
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
      const current = bench.airport(target.airportId);
      requireRevision(current, target.revision);
      const patch = isSame(current.airport, airport) ? patchOf([]) : editing.changeAirport(current.id, [{ airport }]);
      const name = freeName(scenario.name, bench.daysOf(current.id));
      return { day: unplannedDay(library.nextNumber(), current.id, { ...scenario, name }), patch };
    }
    case 'day': {
      requireRevision(bench.day(target.dayId), target.revision);
      solves.interrupt([target.dayId]);
      const patch = editing.changeDay(target.dayId, scenario);
      return { day: patch.days.get(target.dayId) as DayRecord, patch };
    }
  }
}
