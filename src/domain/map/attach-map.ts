import type { Airport, Gate, Runway } from '../model/scenario.ts';
import { resourcesById } from '../model/visit.ts';
import { plural } from '../model/words.ts';
import { listSome } from '../reports/wording.ts';
import { freeId, gatesFor } from './make-layout.ts';
import { type Geometry, MAP_REACH, type Origin, type Place, type RunwayUse, type TaxiPace } from './map-schema.ts';
import { distance, projector, rounded } from './plane.ts';
import { defaultUse, requireSoundUse, runwayEnds, useFault } from './runway-ends.ts';
import { endOfRunway, pairRunways, usedAs, withUnpaired } from './runways-in-use.ts';
import type { Survey, SurveyedStand } from './survey.ts';
import { ownTaxiTimes, withTaxiTimes } from './taxi-timing.ts';

/** "Gate B-07" is B7. */
function plainName(name: string): string {
  return name
    .toUpperCase()
    .replace(/\b(GATE|STAND)\b/g, '')
    .replace(/(?<=\d)[^\p{L}\d]+(?=\d)/gu, '/')
    .replace(/[^\p{L}\d/]|(?<!\d)0+(?=\d)/gu, '');
}

/** By gate, the map's stand of the same name. No stand is given twice. */
export function matchStands({ gates }: Airport, { stands }: Survey): Map<string, SurveyedStand> {
  const matches = new Map<string, SurveyedStand>();
  const free = new Set(stands);
  const ways: [(gate: string) => string, (stand: SurveyedStand) => string][] = [
    [(id) => id, ({ name }) => name],
    [plainName, ({ name }) => plainName(name)],
    [plainName, ({ label }) => plainName(label)],
  ];
  for (const [ofGate, ofStand] of ways) {
    const byName = Map.groupBy(free, ofStand);
    byName.delete('');
    for (const { id } of gates) {
      const stand = matches.has(id) ? undefined : byName.get(ofGate(id))?.shift();
      if (!stand) continue;
      matches.set(id, stand);
      free.delete(stand);
    }
  }
  return matches;
}

/** An end for each of the layout's runways: the one in its name, or else the longest that is left. */
export function suggestUse({ runways }: Airport, geometry: Geometry): RunwayUse[] {
  const ends = runwayEnds(geometry);
  const spare = defaultUse(geometry).sort((a, b) => (ends.get(b.end)?.length ?? 0) - (ends.get(a.end)?.length ?? 0));
  const use: RunwayUse[] = [];
  const isFree = ({ end }: RunwayUse): boolean =>
    use.every((used) => ends.get(used.end)?.strip !== ends.get(end)?.strip);
  const named = Map.groupBy(runways, (runway) => endOfRunway(runway, geometry) !== undefined);
  for (const runway of [...(named.get(true) ?? []), ...(named.get(false) ?? [])]) {
    const end = endOfRunway(runway, geometry) ?? spare.find(isFree)?.end;
    if (end !== undefined && isFree({ end })) use.push(runway.only ? { end, only: runway.only } : { end });
  }
  return useFault(geometry, use) ? defaultUse(geometry) : use;
}

export interface AttachChoices {
  use: RunwayUse[];
  /** The names of the map's stands to add to the airport's own. */
  stands: ReadonlySet<string>;
  /** Absent to leave the taxi times as they are. */
  pace?: TaxiPace;
}

/** The airport on a map. It loses nothing: its stands, runways, rules and typed taxi times stay. `old` is the map it had. */
export function attachMap(
  airport: Airport,
  old: Geometry | undefined,
  survey: Survey,
  choices: AttachChoices,
): Airport {
  const { credit, origin, geometry } = survey;
  const { use, pace } = choices;
  requireSoundUse(geometry, use);
  const matches = matchStands(airport, survey);
  const own = airport.gates.map(({ place: before, ...gate }): Gate => {
    const place = matches.get(gate.id)?.place ?? (before && airport.map && carried(before, airport.map.origin, origin));
    return place ? { ...gate, place } : gate;
  });
  const matched = new Set(matches.values());
  const taken = new Set(resourcesById(airport).keys());
  const wanted = survey.stands.filter((stand) => choices.stands.has(stand.name) && !matched.has(stand));
  // A preference for stands that were only just added would drive an airline off the ones that it has.
  const added = gatesFor(
    wanted.map((stand) => ({ ...stand, name: freeId(stand.name, taken), airlines: [] })),
    airport.sizes,
  );
  const newRules = added.standRules.filter(({ name }) => !airport.standRules?.some((rule) => rule.name === name));

  const runways = placeRunways(airport, geometry, use);
  const unplaced = runways.filter(({ end }) => end === undefined).map(({ id }) => id);
  const assumptions = [
    ...survey.assumptions,
    `Matched by name: ${matches.size} of the airport's ${plural(own.length, 'stand')}. Their sizes, blocks and rules stay as they were.`,
    ...added.assumptions,
    ...(unplaced.length > 0 ? [`Not on the map, but still in use: runway ${listSome(unplaced)}.`] : []),
  ];
  const attached: Airport = {
    ...airport,
    runways,
    gates: [...own, ...added.gates],
    ...(newRules.length > 0 && { standRules: [...(airport.standRules ?? []), ...newRules] }),
    map: { credit, origin, ...(pace && { pace }), assumptions, geometry },
  };
  return withTaxiTimes(withUnpaired(attached, geometry, use), geometry, ownTaxiTimes(airport, old));
}

/** Runways whose names say nothing, such as RWY1, take the remaining ends in order. */
function placeRunways(airport: Airport, geometry: Geometry, use: readonly RunwayUse[]): Runway[] {
  const pairs = pairRunways(airport, geometry, use);
  const spare = use.filter((used) => ![...pairs.values()].includes(used));
  return airport.runways.map((runway) => {
    const used = pairs.get(runway) ?? (endOfRunway(runway, geometry) === undefined ? spare.shift() : undefined);
    const { end: _, ...unplaced } = runway;
    return used ? usedAs(runway, used) : unplaced;
  });
}

/** The same spot on the ground, on a map with another origin. */
function carried({ at, heading }: Place, from: Origin, to: Origin): Place | undefined {
  const [east, north] = projector(to)([from.lon, from.lat]);
  const moved = rounded([at[0] + east, at[1] + north]);
  return distance(moved, [0, 0]) < MAP_REACH ? { at: moved, heading } : undefined;
}

/** Puts one stand on the map, or moves it there, with the taxi times that follow. */
export function placeStand(airport: Airport, geometry: Geometry, id: string, place: Place): Airport {
  const gates = airport.gates.map((gate) => (gate.id === id ? { ...gate, place } : gate));
  return withTaxiTimes({ ...airport, gates }, geometry, ownTaxiTimes(airport, geometry));
}
