import type { LayoutChange } from '../edits/edits.ts';
import { removeResources, replaceResources } from '../edits/layout-edits.ts';
import type { Airport, Runway } from '../model/scenario.ts';
import { resourcesById } from '../model/visit.ts';
import { runwaysFor } from './make-layout.ts';
import type { Geometry, RunwayUse, Strip, TaxiPace } from './map-schema.ts';
import { endsNamedIn, requireSoundUse, runwayEnds } from './runway-ends.ts';
import { ownTaxiTimes, withTaxiTimes } from './taxi-timing.ts';

/** The end of the map that a runway of the layout stands for: the one it has, or else the first that its name mentions. */
export function endOfRunway(runway: Runway, geometry: Geometry): string | undefined {
  const ends = runwayEnds(geometry);
  return [runway.end ?? '', ...endsNamedIn(runway.id)].find((name) => ends.has(name));
}

/** For each end in use, the layout's runway on the same strip, if it has one. One at that very end comes first. */
export function pairRunways(
  { runways }: Airport,
  geometry: Geometry,
  use: readonly RunwayUse[],
): Map<Runway, RunwayUse> {
  const ends = runwayEnds(geometry);
  const stripOf = (end = ''): Strip | undefined => ends.get(end)?.strip;
  return new Map(
    use.flatMap((used) => {
      const alike = runways.filter((runway) => stripOf(endOfRunway(runway, geometry)) === stripOf(used.end));
      const runway = alike.find((candidate) => endOfRunway(candidate, geometry) === used.end) ?? alike.at(0);
      return runway ? [[runway, used] as const] : [];
    }),
  );
}

export function usedAs({ end: _end, only: _only, ...runway }: Runway, use?: RunwayUse): Runway {
  return { ...runway, ...use };
}

/** With a new runway for each end in use that none of its own is paired with. */
export function withUnpaired(airport: Airport, geometry: Geometry, use: readonly RunwayUse[]): Airport {
  const all = runwaysFor(geometry, use, airport.sizes, new Set(resourcesById(airport).keys()));
  const added = all.filter(({ end }) => !airport.runways.some((runway) => runway.end === end));
  return { ...airport, runways: [...airport.runways, ...added] };
}

/**
 * The layout with just these ends in use, and taxi times to match. A runway that is turned round keeps its closures and
 * pins, and one that is not on the map stays as it is. Throws `InputError` for ends that cannot be used.
 */
export function changeRunways(
  airport: Airport,
  geometry: Geometry,
  use: readonly RunwayUse[],
  pace: TaxiPace,
): LayoutChange {
  requireSoundUse(geometry, use);
  const pairs = pairRunways(airport, geometry, use);
  const unused = airport.runways.filter((runway) => runway.end !== undefined && !pairs.has(runway));
  const taken = resourcesById(airport);
  const replacements = [...pairs].map(([before, used]) => {
    const isNamedForItsEnd = endsNamedIn(before.id).join() === before.end && used.end !== before.end;
    const id = isNamedForItsEnd ? before.id.replace(/\d{1,2}( ?[LCR]\b)?/i, used.end) : before.id;
    return { before, after: { ...usedAs(before, used), id: taken.has(id) ? before.id : id } };
  });
  const unturned = new Set(airport.runways.filter((r) => r.end === pairs.get(r)?.end).map(({ id }) => id));
  const own = ownTaxiTimes(airport, geometry).filter(({ runway }) => unturned.has(runway));

  const fewer = removeResources(
    airport,
    'runways',
    unused.map(({ id }) => id),
  ).airport;
  const { airport: turned, renamed } = replaceResources(fewer, 'runways', replacements);
  const changed = withEverySize(withUnpaired(turned, geometry, use), airport, geometry);
  const map = airport.map && { ...airport.map, pace };
  return { airport: withTaxiTimes({ ...changed, map }, geometry, own), renamed };
}

/** A size that has just lost its last runway, for landing or for takeoff, gets the longest of those that are left. */
function withEverySize(airport: Airport, before: Airport, geometry: Geometry): Airport {
  const ends = runwayEnds(geometry);
  const lengthOf = ({ end = '' }: Runway): number => ends.get(end)?.length ?? 0;
  let { runways } = airport;
  for (const task of ['landing', 'takeoff'] as const) {
    const serving = (list: Runway[]): Runway[] => list.filter(({ only = task }) => only === task);
    for (const { id } of airport.sizes) {
      const isServed = (list: Runway[]): boolean => serving(list).some(({ sizes }) => sizes?.includes(id) ?? true);
      if (isServed(runways) || !isServed(before.runways)) continue;
      const [longest] = serving(runways).sort((a, b) => lengthOf(b) - lengthOf(a));
      runways = runways.map((runway) =>
        runway === longest ? { ...runway, sizes: [...(runway.sizes ?? []), id] } : runway,
      );
    }
  }
  return { ...airport, runways };
}
