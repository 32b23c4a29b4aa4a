import { CODE_LETTERS, type CodeLetter, letterOf } from '../../../domain/aircraft/size-words.ts';
import type { Geometry, Place, Point } from '../../../domain/map/map-schema.ts';
import {
  areaContains,
  boundsOf,
  compass,
  distance,
  headingTo,
  middleOf,
  rounded,
  type Segment,
  SegmentIndex,
  segmentsOf,
} from '../../../domain/map/plane.ts';
import type { StandPurpose } from '../../../domain/map/survey.ts';
import { plural } from '../../../domain/model/words.ts';
import type { FoundStand } from '../found-airport.ts';
import { purposeInName } from '../stand-names.ts';
import { type Feature, metresIn, type Tags } from './features.ts';

/** In metres from the nose wheel: to a terminal's wall or a jet bridge, and to the gate that serves the stand. */
const CONTACT_REACH = 45;
const GATE_REACH = 80;
/** A position that is mapped both as a line and as the point where it ends is one stand. */
const SAME_SPOT = 3;
/** The last stretch of a lead-in line, which gives the aircraft's heading. */
const LEAD_IN = 10;

type Indexed = SegmentIndex<Segment & { feature: Feature }>;

function indexOf(features: readonly Feature[]): Indexed {
  return new SegmentIndex(
    features.flatMap((feature) => {
      const { line } = feature;
      return segmentsOf(line.length > 1 ? line : [line[0], line[0]]).map((segment) => ({ ...segment, feature }));
    }),
  );
}

function labelOf({ tags }: Feature): string {
  return tags.get('ref') ?? tags.get('local_ref') ?? tags.get('name') ?? '';
}

/** The parking positions, and the gates too where few of those have one. */
export function standsOf(
  ofKind: (kind: string) => Feature[],
  geometry: Geometry,
): { stands: FoundStand[]; assumptions: string[] } {
  const taxiways = new SegmentIndex(geometry.taxiways.flatMap(({ line }) => segmentsOf(line)));
  const [terminals, bridges] = [indexOf(ofKind('terminal')), indexOf(ofKind('jet_bridge'))];
  const allGates = ofKind('gate');
  const gates = allGates.filter((gate) => purposeInName(labelOf(gate)) !== 'other');
  const doors = indexOf(gates);
  const showsTerminals = ofKind('terminal').length + ofKind('jet_bridge').length + gates.length > 0;
  const aprons = ofKind('apron').filter(({ area }) => area);

  /** Towards a terminal's wall close by, or else away from the taxiway. */
  function facing(at: Point): number {
    const wall = terminals.within(at, CONTACT_REACH).at(0);
    if (wall && wall.distance < 1) return squareTo(wall.item, at, taxiways.nearest(at)?.at ?? at);
    const isInside = wall?.item.feature.area && areaContains(wall.item.feature.area, at);
    if (wall) return isInside ? headingTo(wall.at, at) : headingTo(at, wall.at);
    return headingTo(taxiways.nearest(at)?.at ?? at, at);
  }

  /** A lead-in line should end at the nose wheel, but many are drawn the other way. */
  function placeOf({ line, area, tags }: Feature): Place {
    if (line.length === 1 || area) {
      const at = rounded(middleOf(boundsOf(line)));
      const given = Number(tags.get('direction') ?? tags.get('heading'));
      return { at, heading: Math.round(Number.isFinite(given) ? compass(given) : facing(at)) };
    }
    const depth = (point: Point): number =>
      taxiways.nearest(point)?.distance ?? -(terminals.nearest(point)?.distance ?? 0);
    const fromNose = depth(line[0]) > depth(line[line.length - 1]) + 1 ? line : line.toReversed();
    const [at] = fromNose;
    const behind = fromNose.find((point) => distance(point, at) >= LEAD_IN) ?? fromNose[fromNose.length - 1];
    return { at, heading: Math.round(headingTo(behind, at)) };
  }

  function purposeOf(feature: Feature, at: Point): StandPurpose | undefined {
    const around = aprons.filter(({ area }) => area && areaContains(area, at));
    const building = terminals.within(at, CONTACT_REACH).map(({ item }) => item.feature);
    return [feature, ...around, ...building.slice(0, 1)]
      .map(({ tags }) =>
        ['ref', 'name', 'description', 'apron', 'usage', 'aircraft'].flatMap((key) => tags.get(key) ?? []),
      )
      .map((words) => words.map(purposeInName).find(Boolean))
      .find(Boolean);
  }

  function standOf(feature: Feature, place: Place): FoundStand {
    const { at } = place;
    const isGate = feature.kind === 'gate';
    const terminal = terminals.within(at, CONTACT_REACH).at(0)?.item.feature;
    const label = labelOf(feature);
    const hasDoor = doors.within(at, GATE_REACH).some(({ item }) => labelOf(item.feature) === label);
    const isContact = isGate || !showsTerminals || terminal || hasDoor || bridges.within(at, CONTACT_REACH).length > 0;
    const purpose = purposeOf(feature, at) ?? 'airline';
    return {
      label,
      place,
      purpose,
      isRemote: purpose !== 'airline' || !isContact,
      code: codeOf(feature.tags),
      depth: taxiways.nearest(at)?.distance,
      isRough: isGate,
      pier: terminal?.tags.get('name')?.slice(0, 100),
      airlines: airlinesOf(feature.tags),
    };
  }

  const positions = withoutDoubles(ofKind('parking_position').map((feature) => ({ feature, place: placeOf(feature) })));
  borrowNames(positions, doors);
  const parked = new SegmentIndex(positions.map(({ place }) => ({ a: place.at, b: place.at })));
  const names = new Set(positions.map(({ feature }) => labelOf(feature)));
  const unserved = allGates.filter(
    (gate) => (!labelOf(gate) || !names.has(labelOf(gate))) && parked.within(gate.line[0], GATE_REACH).length === 0,
  );
  const standIns = unserved.length > allGates.length / 2 ? unserved : [];
  const stands = [
    ...positions.map(({ feature, place }) => standOf(feature, place)),
    ...standIns.map((gate) => standOf(gate, placeOf({ ...gate, line: gate.line.slice(0, 1) }))),
  ];
  // Where nearly all stands have names, a remote position without one is seldom a place for passengers.
  const nameless = stands.filter(({ label }) => label === '');
  if (nameless.length < stands.length / 4) for (const stand of nameless) if (stand.isRemote) stand.purpose = 'other';

  const assumptions = [
    standIns.length > 0 &&
      `The file has no parking position for ${plural(standIns.length, 'gate')}, so each gate stands in for one. Overlaps between those are not known.`,
    positions.length > 0 &&
      (showsTerminals
        ? `A stand is a contact stand if it is within ${CONTACT_REACH} m of a terminal or a jet bridge, or beside a gate of its name.`
        : 'The file shows no terminals or gates, so every stand is taken for a contact stand.'),
    stands.length > 0 && "A stand is for airlines unless its name, or its apron's, says otherwise.",
  ];
  return { stands, assumptions: assumptions.filter((sentence) => sentence !== false) };
}

/** Square to the wall, coming from the taxiway's side. */
function squareTo({ a, b }: Segment, at: Point, taxiway: Point): number {
  const side = (b[0] - a[0]) * (taxiway[1] - at[1]) - (b[1] - a[1]) * (taxiway[0] - at[0]);
  return compass(headingTo(a, b) + (side > 0 ? 90 : -90));
}

interface Position {
  feature: Feature;
  place: Place;
}

function withoutDoubles(positions: Position[]): Position[] {
  const lines = positions.filter(({ feature }) => feature.line.length > 1);
  const ends = new SegmentIndex(lines.map((position) => ({ a: position.place.at, b: position.place.at, position })));
  return positions.filter(({ feature, place }) => {
    const twin = feature.line.length === 1 ? ends.within(place.at, SAME_SPOT).at(0)?.item.position : undefined;
    if (!twin || (labelOf(twin.feature) && labelOf(feature) && labelOf(twin.feature) !== labelOf(feature))) return true;
    twin.feature = { ...twin.feature, tags: new Map([...feature.tags, ...twin.feature.tags]) };
    return false;
  });
}

/** A position without a name takes that of the nearest gate which no other position has. */
function borrowNames(positions: Position[], doors: Indexed): void {
  const taken = new Set(positions.map(({ feature }) => labelOf(feature))).add('');
  const offers = positions
    .filter(({ feature }) => labelOf(feature) === '')
    .flatMap((position) => doors.within(position.place.at, GATE_REACH).map((door) => ({ position, ...door })));
  for (const { position, item } of offers.sort((a, b) => a.distance - b.distance)) {
    const label = labelOf(item.feature);
    if (taken.has(label) || labelOf(position.feature) !== '') continue;
    taken.add(label);
    position.feature = { ...position.feature, tags: new Map([...position.feature.tags, ['ref', label]]) };
  }
}

function codeOf(tags: Tags): CodeLetter | undefined {
  const span = metresIn(tags.get('maxspan') ?? tags.get('maxwingspan') ?? tags.get('wingspan'));
  const letter = ['aircraft:size', 'aircraft:code', 'aircraft:category', 'icao:code', 'code'].map((key) =>
    tags.get(key),
  );
  return CODE_LETTERS.find((code) => letter.includes(code)) ?? (span ? letterOf(span) : undefined);
}

function airlinesOf(tags: Tags): string[] {
  const named = ['airline', 'airlines', 'operator:icao', 'operator:iata'].flatMap(
    (key) => tags.get(key)?.split(/[;,]/) ?? [],
  );
  return [...new Set(named.map((name) => name.trim()).filter((name) => /^([A-Z]{3}|[A-Z\d]{2})$/.test(name)))];
}
