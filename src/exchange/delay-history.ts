import type { ImportOptions } from '../domain/contract/importing.ts';
import { type Delays, parseDelays } from '../domain/delays/delays-file.ts';
import { learnDelays } from '../domain/delays/learn.ts';
import { matchActuals } from '../domain/delays/match-actuals.ts';
import type { ActualTimes } from '../domain/delays/replay.ts';
import { InputError } from '../domain/model/input-error.ts';
import type { Airport, Scenario } from '../domain/model/scenario.ts';
import { type ActualVisits, readActualVisits } from './actual-times.ts';
import { mapTables } from './columns/map-tables.ts';
import { readFiles } from './files/read-files.ts';
import type { SourceFile } from './files/table.ts';
import { decodeJson } from './json.ts';

export type Home = Pick<Airport, 'station' | 'timeZone'>;

/** Learns from files of history, or takes over the one file that `apron delays` wrote. */
export async function delaysFrom(airport: Home, files: SourceFile[]): Promise<Delays> {
  const [{ name, bytes }] = files;
  if (files.length === 1 && /\.json$/i.test(name)) return decodeJson(bytes, name, parseDelays);
  const history = await historyOf(airport, files, {});
  return learnDelays(history.visits, history);
}

/** What really happened to the day's flights. Throws `InputError` if the files know none of them. */
export async function actualTimesOf(scenario: Scenario, files: SourceFile[], station?: string): Promise<ActualTimes[]> {
  const { date } = scenario.day;
  const times = matchActuals(scenario, (await historyOf(scenario.airport, files, { station, date })).visits);
  if (times.length > 0) return times;
  throw InputError.at(
    files.map(({ name }) => name).join(', '),
    `none of the flights with actual times on ${date} is one of this day's`,
  );
}

async function historyOf(
  airport: Home,
  files: SourceFile[],
  { station = airport.station, date }: ImportOptions,
): Promise<ActualVisits> {
  const { tables } = await readFiles(files);
  return readActualVisits(mapTables(tables), { station, date, timeZone: airport.timeZone });
}
