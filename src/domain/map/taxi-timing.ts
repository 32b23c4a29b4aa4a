import type { Airport, TaxiTime } from '../model/scenario.ts';
import { plural } from '../model/words.ts';
import type { Geometry, TaxiPace } from './map-schema.ts';
import { Routes, type TaxiRoute } from './routes.ts';

/** The quickest tenth of 14,217 movements at Manchester in 2021. The fixed part outbound is pushback and line-up. */
export const UNIMPEDED_PACE: TaxiPace = { in: { fixed: 36, perMetre: 0.138 }, out: { fixed: 292, perMetre: 0.136 } };

const SHORT_ROUTE = 1000;

/** Rounded, because the solver pools stands whose times agree. */
function secondsFor({ metres }: TaxiRoute, { fixed, perMetre }: TaxiPace['in']): number {
  const step = metres < SHORT_ROUTE ? 5 : 10;
  return Math.max(step, Math.round((fixed + perMetre * metres) / step) * step);
}

export interface Timing {
  taxiTimes: TaxiTime[];
  assumptions: string[];
}

/** A time for each placed stand and each runway on the map, in the directions in which that runway is used. */
export function timeRoutes({ runways, gates }: Airport, geometry: Geometry, pace: TaxiPace): Timing {
  const routes = Routes.on(geometry);
  const taxiTimes: TaxiTime[] = [];
  const [estimated, wrongWay] = [new Set<string>(), new Set<string>()];
  for (const { id: runway, end: name = '', only } of runways) {
    const end = routes.ends.get(name);
    for (const { id: gate, place } of gates) {
      if (!end || !place) continue;
      const time: TaxiTime = { runway, gate };
      for (const direction of ['in', 'out'] as const) {
        if (only === (direction === 'in' ? 'takeoff' : 'landing')) continue;
        const route = direction === 'in' ? routes.taxiIn(end, place.at) : routes.taxiOut(place.at, end);
        time[direction] = secondsFor(route, pace[direction]);
        if (route.isEstimate) estimated.add(gate);
        if (route.isWrongWay) wrongWay.add(gate);
      }
      taxiTimes.push(time);
    }
  }
  const hasNetwork = geometry.taxiways.some(({ kind }) => kind !== 'runway');
  const cause = hasNetwork
    ? `for ${plural(estimated.size, 'stand')}, where the taxi network does not reach the stand or a runway`
    : 'for every stand, because the file has no taxi network';
  const assumptions = [
    estimated.size > 0 &&
      `Taxi times are estimated ${cause}: routes are taken to run along the runway and square to it.`,
    wrongWay.size > 0 &&
      `Taxi times for ${plural(wrongWay.size, 'stand')} go against a one-way taxiway, since no other way leads there.`,
    `Taxi times are ${formula(pace.in)} in, from the first exit after the landing roll, and ${formula(pace.out)} out. They leave out other traffic and the taxiways' widths.`,
  ];
  return { taxiTimes, assumptions: assumptions.filter((sentence) => sentence !== false) };
}

function formula({ fixed, perMetre }: TaxiPace['in']): string {
  return `${fixed} s plus ${Number((perMetre * 1000).toFixed(1))} s a kilometre`;
}

/** The airport with its taxi times, and what its map says of them, brought up to date. Times in `own` stay. */
export function withTaxiTimes(airport: Airport, geometry: Geometry, own: readonly TaxiTime[] = []): Airport {
  const { map } = airport;
  if (!map?.pace) return airport;
  const { taxiTimes, assumptions } = timeRoutes(airport, geometry, map.pace);
  const merged = new Map(taxiTimes.map((time) => [pairOf(time), time]));
  for (const time of own) merged.set(pairOf(time), { ...merged.get(pairOf(time)), ...time });
  const others = (map.assumptions ?? []).filter((sentence) => !sentence.startsWith('Taxi times'));
  return { ...airport, taxiTimes: [...merged.values()], map: { ...map, assumptions: [...others, ...assumptions] } };
}

/** The listed times that the map does not account for: those that the planner typed or imported. */
export function ownTaxiTimes(airport: Airport, geometry: Geometry | undefined): TaxiTime[] {
  const pace = airport.map?.pace;
  const mapped = pace && geometry ? timeRoutes(airport, geometry, pace).taxiTimes : [];
  const byPair = new Map(mapped.map((time) => [pairOf(time), time]));
  return (airport.taxiTimes ?? []).flatMap((time) => {
    const differing = (['in', 'out'] as const).filter(
      (direction) => time[direction] !== undefined && time[direction] !== byPair.get(pairOf(time))?.[direction],
    );
    const { runway, gate } = time;
    return differing.length > 0 ? [{ runway, gate, ...Object.fromEntries(differing.map((d) => [d, time[d]])) }] : [];
  });
}

function pairOf({ runway, gate }: TaxiTime): string {
  return JSON.stringify([runway, gate]);
}
