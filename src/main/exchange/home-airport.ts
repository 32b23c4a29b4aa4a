import type { Elsewhere } from '../../domain/contract/exchange-calls.ts';
import type { ImportResult } from '../../domain/contract/importing.ts';
import { designatorOf, numbersOf } from '../../domain/model/flight-numbers.ts';
import type { Airport, Flight } from '../../domain/model/scenario.ts';
import type { OpenLibrary } from '../workspace/open-library.ts';

/** Two days of one airport share at least this much of their traffic by airline. */
const SHARED_AIRLINES = 0.2;
/** With fewer flights, the airlines prove nothing. */
const ENOUGH_FLIGHTS = 10;

/** Says so if the files seem to be another airport's than the one that they are going to, and where they belong. */
export function findHome(state: OpenLibrary, airportId: number, outcome: ImportResult): Elsewhere | undefined {
  const { airport } = state.airport(airportId);
  const { station } = outcome.report;
  if (station && isStation(airport, station)) return undefined;

  const home = state.library.catalogue().find(({ id }) => station && isStation(state.airport(id).airport, station));
  if (home) {
    const text = `The files are for ${station}, which is ${home.name}, not ${airport.name}.`;
    return { text, into: { kind: 'newDay', airportId: home.id } };
  }
  const own = stationOf(airport);
  if (station && own)
    return { text: `The files are for ${station}, but this airport is ${own}.`, into: { kind: 'newAirport' } };

  const busiest = state.daysOf(airportId).toSorted((a, b) => b.flights - a.flights)[0];
  if (!busiest || !areStrangers(outcome.scenario.day.flights, state.day(busiest.id).scenario.day.flights))
    return undefined;
  const text = `Hardly any of the files' airlines fly at ${airport.name}, so they may be for another airport.`;
  return { text, into: { kind: 'newAirport' } };
}

/** An airport that was imported without a name has its station's. */
function stationOf({ station, name }: Airport): string | undefined {
  return station ?? (/^[A-Z]{3,4}$/.test(name) ? name : undefined);
}

function isStation(airport: Airport, station: string): boolean {
  const codes = [airport.station, ...airport.name.split(/[^\p{L}\p{N}]+/u)];
  // In North America the ICAO code is the IATA code behind one letter.
  return codes.some(
    (code) => code === station || ['K', 'C'].some((area) => code === area + station || area + code === station),
  );
}

function areStrangers(imported: readonly Flight[], known: readonly Flight[]): boolean {
  const airlinesOf = (flights: readonly Flight[]): string[] =>
    flights.flatMap((flight) => {
      const { arrival, departure } = numbersOf(flight);
      return designatorOf(arrival ?? departure ?? '') ?? flight.airline ?? [];
    });
  const [theirs, ours] = [airlinesOf(imported), airlinesOf(known)];
  if (Math.min(theirs.length, ours.length) < ENOUGH_FLIGHTS) return false;
  const here = new Set(ours);
  return theirs.filter((airline) => here.has(airline)).length < SHARED_AIRLINES * theirs.length;
}
