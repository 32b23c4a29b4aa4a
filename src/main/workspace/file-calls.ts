import { isSame } from '../../domain/model/is-same.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import { decodeScenario, encodeScenario } from '../../exchange/scenario-file.ts';
import { type Patch, patchOf } from '../library/records.ts';
import { unplannedDay } from './day-lifecycle.ts';
import { freeName } from './names.ts';
import type { OpenLibrary } from './open-library.ts';
import type { HandlersOf, Parts } from './parts.ts';
import { FIRST_SAMPLE, readSample, sampleIds } from './samples.ts';

type FileCall = 'listSamples' | 'openSample' | 'openScenarioFile' | 'scenarioFile';

export function fileCalls({ state, solves }: Parts): HandlersOf<FileCall> {
  function open(scenario: Scenario): number {
    const { dayId, patch } = shelve(state, scenario);
    state.record(`Open ${scenario.name}`, patch, dayId);
    return dayId;
  }

  return {
    listSamples: () =>
      sampleIds().map((id) => {
        const { name, day } = readSample(id);
        return { id, name, flights: day.flights.length };
      }),

    openSample: ({ id }) => solves.start(open(readSample(id)), 'sample'),

    openScenarioFile({ file }) {
      open(decodeScenario(Buffer.from(file.base64, 'base64'), file.name));
      return state.sendSnapshot();
    },

    scenarioFile({ dayId }) {
      const { scenario } = state.day(dayId);
      const text = encodeScenario({ ...scenario, airport: state.library.maps.returnTo(scenario.airport) });
      return { name: `${scenario.name}.json`, base64: Buffer.from(text).toString('base64') };
    },
  };
}

/** A first launch has a solved day to show, and nothing to undo. */
export function openFirstSample({ state, solves }: Parts): void {
  const { dayId, patch } = shelve(state, readSample(FIRST_SAMPLE));
  state.apply(patch, dayId);
  solves.start(dayId, 'sample');
}

/** Makes the scenario a day of the airport that has exactly its layout, or else of a new airport. */
function shelve(state: OpenLibrary, scenario: Scenario): { dayId: number; patch: Patch } {
  const { library } = state;
  const airport = library.maps.takeFrom(scenario.airport);
  const twin = library
    .catalogue()
    .find(({ id, name }) => name === airport.name && isSame(state.airport(id).airport, airport));
  const airportId = twin?.id ?? library.nextNumber();
  const name = freeName(scenario.name, twin?.days ?? []);
  const day = unplannedDay(library.nextNumber(), airportId, { ...scenario, name, airport });
  return { dayId: day.id, patch: patchOf([day], twin ? [] : [{ id: airportId, revision: airportId, airport }]) };
}
