import type { CodeLetter } from '../aircraft/size-words.ts';
import type { Gate } from '../model/scenario.ts';
import { DIMENSIONS, footprint, footprintsOverlap } from './aircraft-shapes.ts';
import { SegmentIndex } from './plane.ts';
import type { SurveyedStand } from './survey.ts';

/** Stands further apart than this cannot overlap. */
const REACH = 2 * DIMENSIONS.F.length;
/** Where spacing shows no stand to have room for a wide-body, this share of them still takes one. */
const LEAST_WIDE_SHARE = 0.1;

/** From the nose wheel to the taxiway: the aircraft, and half the wing of one that passes behind it. */
const WIDE_DEPTH = 80;

type Neighbours = Map<SurveyedStand, SurveyedStand[]>;

/** Nearest first. */
function neighboursOf(stands: readonly SurveyedStand[]): Neighbours {
  const index = new SegmentIndex(stands.map((stand) => ({ stand, a: stand.place.at, b: stand.place.at })));
  const near = (stand: SurveyedStand): SurveyedStand[] =>
    index.within(stand.place.at, REACH).map(({ item }) => item.stand);
  return new Map(stands.map((stand) => [stand, near(stand).filter((other) => other !== stand)]));
}

function clash(a: SurveyedStand, onA: CodeLetter, b: SurveyedStand, onB: CodeLetter): boolean {
  return footprintsOverlap(footprint(onA, a.place), footprint(onB, b.place));
}

/**
 * The largest aircraft on each stand. Where the file is silent that is code C, or E if the stand is deep enough and
 * wide-bodies would overlap no more than narrow-bodies do. A stand in a row too tight for narrow-bodies takes code B.
 */
export function largestCodes(stands: readonly SurveyedStand[]): Map<SurveyedStand, CodeLetter> {
  const neighbours = neighboursOf(stands);
  const clashes = (stand: SurveyedStand, own: CodeLetter, theirs: CodeLetter): number =>
    (neighbours.get(stand) ?? []).filter((other) => clash(stand, own, other, theirs)).length;
  const unknown = stands.filter(({ code }) => !code);
  const mayBeWide = unknown.filter(({ atMost = 'F' }) => atMost >= 'E');
  const crowdingOf = (stand: SurveyedStand): number =>
    Number((stand.depth ?? Infinity) < WIDE_DEPTH) +
    clashes(stand, 'E', 'E') +
    clashes(stand, 'E', 'C') -
    (stand.isRough ? 0 : 2 * clashes(stand, 'C', 'C'));
  const crowding = new Map(mayBeWide.map((stand) => [stand, crowdingOf(stand)]));
  const byRoom = mayBeWide.toSorted((a, b) => (crowding.get(a) ?? 0) - (crowding.get(b) ?? 0));
  const least = unknown.length === stands.length ? stands.length * LEAST_WIDE_SHARE : 0;
  const wide = new Set(byRoom.filter((stand, rank) => crowding.get(stand) === 0 || rank < least));
  const inferred = (stand: SurveyedStand): CodeLetter => {
    if (wide.has(stand)) return 'E';
    if (stand.atMost && stand.atMost < 'C') return stand.atMost;
    const isTight = !stand.isRough && clashes(stand, 'C', 'C') > 1 && clashes(stand, 'B', 'B') === 0;
    return isTight ? 'B' : 'C';
  };
  return new Map(stands.map((stand) => [stand, stand.code ?? inferred(stand)]));
}

type Block = NonNullable<Gate['blocks']>[number];
/** The sizes that a stand takes, smallest first. */
export type SizesOn = (stand: SurveyedStand) => { id: string; code: CodeLetter }[];

/** A block works both ways, so each pair of stands is listed once, on the one that takes more. */
export function blocksBetween(stands: readonly SurveyedStand[], sizesOn: SizesOn): Map<SurveyedStand, Block[]> {
  const exact = stands.filter(({ isRough }) => !isRough).toSorted((a, b) => sizesOn(b).length - sizesOn(a).length);
  const done = new Set<SurveyedStand>();
  return new Map(
    [...neighboursOf(exact)].map(([stand, neighbours]) => {
      done.add(stand);
      return [stand, neighbours.flatMap((other) => (done.has(other) ? [] : blocksOf(stand, other, sizesOn)))];
    }),
  );
}

function blocksOf(stand: SurveyedStand, other: SurveyedStand, sizesOn: SizesOn): Block[] {
  const [own, theirs] = [sizesOn(stand), sizesOn(other)];
  const bySmallestHit = Map.groupBy(own, ({ code }) =>
    theirs.findIndex((size) => clash(stand, code, other, size.code)),
  );
  bySmallestHit.delete(-1);
  return [...bySmallestHit].map(([smallest, when]) => ({
    gate: other.name,
    ...(when.length < own.length && { when: when.map(({ id }) => id) }),
    ...(smallest > 0 && { against: theirs.slice(smallest).map(({ id }) => id) }),
  }));
}
