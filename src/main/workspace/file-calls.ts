import { isSame } from '../../domain/is-same.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { decodeScenario, encodeScenario } from '../../exchange/scenario-file.ts';
import { type Patch, patchOf } from '../library/records.ts';
import { unplannedDay } from './day-lifecycle.ts';
import { freeName } from './names.ts';
import type { HandlersOf, Parts } from './parts.ts';
import { FIRST_SAMPLE, readSample, sampleIds } from './samples.ts';
import type { Workbench } from './workbench.ts';

type FileCall = 'listSamples' | 'openSample' | 'openScenarioFile' | 'scenarioFile';

export function fileCalls({ bench, solves }: Parts): HandlersOf<FileCall> {
  function open(scenario: Scenario): number {
    const { dayId, patch } = shelve(bench, scenario);
    bench.record(`Open ${scenario.name}`, patch, dayId);
    return dayId;
  }

  return {
    listSamples: () =>
      sampleIds().map((id) => {
        const { name, day } = readSample(id);
        return { id, name, flights: day.flights.length };
      }),

    openSample: ({ id }) => solves.start(open(readSample(id)), 'opening'),

    openScenarioFile({ file }) {
      open(decodeScenario(Buffer.from(file.base64, 'base64'), file.name));
      return bench.publish();
    },

    scenarioFile({ dayId }) {
      const { scenario } = bench.day(dayId);
      return { name: `${scenario.name}.json`, base64: Buffer.from(encodeScenario(scenario)).toString('base64') };
    },
  };
}

/** A first launch has a solved day to show, and nothing to undo. */
export function openFirstSample({ bench, solves }: Parts): void {
  const { dayId, patch } = shelve(bench, readSample(FIRST_SAMPLE));
  bench.apply(patch, dayId);
  solves.start(dayId, 'opening');
}

/** Files a scenario as a day of the airport that has its very layout, or else of a new one. */
function shelve(bench: Workbench, scenario: Scenario): { dayId: number; patch: Patch } {
  const { library } = bench;
  const { airport } = scenario;
  const twin = library
    .catalogue()
    .find(({ id, name }) => name === airport.name && isSame(bench.airport(id).airport, airport));
  const airportId = twin?.id ?? library.nextNumber();
  const name = freeName(scenario.name, twin?.days ?? []);
  const day = unplannedDay(library.nextNumber(), airportId, { ...scenario, name });
  return { dayId: day.id, patch: patchOf([day], twin ? [] : [{ id: airportId, revision: airportId, airport }]) };
}
