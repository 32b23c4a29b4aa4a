import type { Snapshot } from '../../domain/contract/state.ts';
import { isSame } from '../../domain/is-same.ts';
import { validateAirport } from '../../domain/parse-scenario.ts';
import type { Airport } from '../../domain/scenario.ts';
import { patchOf, removalOf } from '../library/records.ts';
import { layoutImpact } from './layout-impact.ts';
import { freeName } from './names.ts';
import type { HandlersOf, Parts } from './parts.ts';
import { requireRevision } from './replies.ts';

type AirportCall = `${'create' | 'duplicate' | 'rename' | 'delete' | 'open' | 'edit'}Airport` | 'layoutImpact';

export function airportCalls({ bench, solves, editing }: Parts): HandlersOf<AirportCall> {
  function add(label: string, airport: Airport): Snapshot {
    validateAirport(airport);
    const id = bench.library.nextNumber();
    return bench.commit(label, patchOf([], [{ id, revision: id, airport }]), id);
  }

  return {
    createAirport: ({ airport }) => add(`Create ${airport.name}`, airport),

    duplicateAirport({ airportId }) {
      const { airport } = bench.airport(airportId);
      return add(`Duplicate ${airport.name}`, { ...airport, name: freeName(airport.name, bench.library.catalogue()) });
    },

    renameAirport({ airportId, name }) {
      const { airport } = bench.airport(airportId);
      return bench.commit(
        `Rename ${airport.name}`,
        editing.changeAirport(airportId, [{ airport: { ...airport, name } }]),
      );
    },

    deleteAirport({ airportId }) {
      const { name } = bench.airport(airportId).airport;
      const dayIds = bench.daysOf(airportId).flatMap((day) => [day, ...day.whatIfs].map(({ id }) => id));
      solves.interrupt(dayIds);
      const open = bench.isOpen([airportId, ...dayIds]) ? null : undefined;
      return bench.commit(`Delete ${name}`, removalOf(dayIds, [airportId]), open);
    },

    openAirport: ({ airportId }) => bench.open(bench.airport(airportId).id),

    editAirport({ airportId, revision, change }) {
      const current = bench.airport(airportId);
      requireRevision(current, revision);
      if (!change.renamed && isSame(current.airport, change.airport)) return bench.snapshot();
      return bench.commit(`Edit the layout of ${change.airport.name}`, editing.changeAirport(airportId, [change]));
    },

    layoutImpact({ airportId, dayId, change }) {
      const day = dayId === undefined ? undefined : bench.day(dayId);
      return layoutImpact(day?.parentId ? [day] : bench.daysOf(airportId).map(({ id }) => bench.day(id)), change);
    },
  };
}
