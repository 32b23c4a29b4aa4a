import { readSources } from '../../src/cli/files.ts';
import { addDays } from '../../src/domain/days/dates.ts';
import type { Delays } from '../../src/domain/delays/delays-file.ts';
import { learnDelays } from '../../src/domain/delays/learn.ts';
import { matchActuals } from '../../src/domain/delays/match-actuals.ts';
import type { ActualTimes } from '../../src/domain/delays/replay.ts';
import { blockTimesOf, withBlockTimes } from '../../src/domain/model/block-times.ts';
import type { Flight, Scenario } from '../../src/domain/model/scenario.ts';
import { readActualVisits } from '../../src/exchange/actual-times.ts';
import { mapTables } from '../../src/exchange/columns/map-tables.ts';
import { readFiles } from '../../src/exchange/files/read-files.ts';
import { importDay } from '../../src/exchange/import-day.ts';
import { Random } from '../../src/solver/random.ts';

export interface History {
  /** Learnt from the days before the first test day. */
  delays: Delays;
  /** Every `step`th day from the first test day on. */
  testDays(count: number, step: number): { scenario: Scenario; actuals: ActualTimes[] }[];
}

/** `model` is a day at the same airport, which lends its layout and rules. */
export async function readHistory(path: string, model: Scenario, firstTestDay: string): Promise<History> {
  const { airport, rules } = model;
  const tables = mapTables((await readFiles(readSources([path]))).tables);
  const { visits, station } = readActualVisits(tables, { timeZone: airport.timeZone });
  return {
    delays: learnDelays(visits, { station, until: addDays(firstTestDay, -1) }),
    testDays(count, step) {
      const range = { date: firstTestDay, until: addDays(firstTestDay, (count - 1) * step) };
      const first = importDay(tables, { airport, rules }, { ...range, station, scope: 'stands' });
      return [first, ...first.laterDays]
        .filter((_, index) => index % step === 0)
        .map(({ scenario: imported }) => {
          const scenario = {
            ...model,
            name: imported.day.date,
            day: { ...imported.day, flights: withLoads(imported, model) },
          };
          return { scenario, actuals: matchActuals(scenario, visits) };
        });
    },
  };
}

/** The history has no aircraft types or passengers, so each flight takes those of a random one of its airline's in the model. */
function withLoads({ airport, day }: Scenario, model: Scenario): Flight[] {
  const random = new Random(Date.parse(day.date) / 86_400_000);
  const turns = model.day.flights.filter((flight) => flight.arrivalPassengers && flight.departurePassengers);
  const byAirline = Map.groupBy(turns, ({ airline }) => airline);
  return day.flights.map((flight) => {
    const like = byAirline.get(flight.airline) ?? turns;
    const { size, arrivalPassengers, departurePassengers } = like[random.below(like.length)];
    const loaded = { ...flight, size, arrivalPassengers, departurePassengers };
    return flight.first === 'gate' ? loaded : withBlockTimes(model.airport, loaded, blockTimesOf(airport, flight));
  });
}
