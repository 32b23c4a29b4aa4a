import type { Snapshot } from '../../domain/contract/state.ts';
import { isSame } from '../../domain/model/is-same.ts';
import { validateAirport } from '../../domain/model/parse-scenario.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { patchOf, removalOf } from '../library/records.ts';
import { layoutImpact } from './layout-impact.ts';
import { freeName } from './names.ts';
import type { HandlersOf, Parts } from './parts.ts';
import { requireRevision } from './replies.ts';

type AirportCall = `${'create' | 'duplicate' | 'rename' | 'delete' | 'open' | 'edit'}Airport` | 'layoutImpact';

export function airportCalls({ state, solves, editing }: Parts): HandlersOf<AirportCall> {
  function add(label: string, airport: Airport, id = state.library.nextNumber()): Snapshot {
    validateAirport(airport);
    return state.commit(label, patchOf([], [{ id, revision: id, airport }]), id);
  }

  return {
    createAirport: ({ airport }) => add(`Create ${airport.name}`, airport),

    duplicateAirport({ airportId }) {
      const { airport } = state.airport(airportId);
      const { library } = state;
      const [id, delays] = [library.nextNumber(), library.delays.delaysOf(airportId)];
      if (delays) library.delays.saveDelays(id, delays);
      return add(`Duplicate ${airport.name}`, { ...airport, name: freeName(airport.name, library.catalogue()) }, id);
    },

    renameAirport({ airportId, name }) {
      const { airport } = state.airport(airportId);
      return state.commit(
        `Rename ${airport.name}`,
        editing.changeAirport(airportId, [{ airport: { ...airport, name } }]),
      );
    },

    deleteAirport({ airportId }) {
      const { name } = state.airport(airportId).airport;
      const dayIds = state.daysOf(airportId).flatMap((day) => [day, ...day.whatIfs].map(({ id }) => id));
      solves.interrupt(dayIds);
      const open = state.isOpen([airportId, ...dayIds]) ? null : undefined;
      return state.commit(`Delete ${name}`, removalOf(dayIds, [airportId]), open);
    },

    openAirport: ({ airportId }) => state.open(state.airport(airportId).id),

    editAirport({ airportId, revision, change }) {
      const current = state.airport(airportId);
      requireRevision(current, revision);
      if (!change.renamed && isSame(current.airport, change.airport)) return state.snapshot();
      const part = isSame({ ...current.airport, closures: change.airport.closures }, change.airport)
        ? 'closures'
        : 'layout';
      return state.commit(`Edit the ${part} of ${change.airport.name}`, editing.changeAirport(airportId, [change]));
    },

    layoutImpact({ airportId, dayId, change }) {
      const day = dayId === undefined ? undefined : state.day(dayId);
      return layoutImpact(day?.parentId ? [day] : state.daysOf(airportId).map(({ id }) => state.day(id)), change);
    },
  };
}
