import timeZoneAt from '@photostructure/tz-lookup';
import simplify from 'simplify-js';
import {
  type Area,
  type Geometry,
  LONGEST_END_NAME,
  MAP_REACH,
  type Point,
  type Strip,
} from '../../domain/map/map-schema.ts';
import { distance, headingTo, offsetOf } from '../../domain/map/plane.ts';
import { endNumber, oppositeEnd, useFault } from '../../domain/map/runway-ends.ts';
import type { Survey } from '../../domain/map/survey.ts';
import { isTimeZone } from '../../domain/model/clock.ts';
import { InputError } from '../../domain/model/input-error.ts';
import { plural } from '../../domain/model/words.ts';
import type { Draft } from './found-airport.ts';
import { refuseOver } from './map-limits.ts';
import { nameStands } from './stand-names.ts';

/** Outlines are drawn to within this many metres. */
const TOLERANCE = 0.4;
const USUAL_WIDTH = 45;
const SHORTEST_RUNWAY = 50;

/** What every format needs once it is read: names, a time zone, and nothing out of bounds. */
export function finishSurvey(draft: Draft, fileName: string): Survey {
  const { geometry: drawn, origin } = draft;
  const lines = [drawn.taxiways.map(({ line }) => line), ...drawn.pavement, ...drawn.terminals.map(({ area }) => area)];
  refuseOver(
    'points',
    lines.flat().reduce((sum, { length }) => sum + length, 0),
    fileName,
  );
  refuseOver('stands', draft.stands.length, fileName);
  refuseOver('runways', drawn.runways.length, fileName);

  const strips = drawn.runways.filter(
    ({ ends: [a, b] }) => isInReach(a.at) && isInReach(b.at) && distance(a.at, b.at) >= SHORTEST_RUNWAY,
  );
  if (strips.length === 0) throw InputError.at(fileName, `${draft.name} has no runway of a length that can be real`);
  const { runways, guessed } = nameEnds(strips);
  const geometry: Geometry = {
    runways,
    taxiways: drawn.taxiways.filter(({ line }) => line.length > 1 && line.every(isInReach)),
    pavement: drawn.pavement.flatMap(tidied),
    terminals: drawn.terminals.flatMap((terminal) => tidied(terminal.area).map((area) => ({ ...terminal, area }))),
  };
  const sound = (drawn.flows ?? []).filter(({ use }) => !useFault(geometry, use));
  const flows = [...Map.groupBy(sound, ({ use }) => JSON.stringify(use)).values()].map(([first]) => first);
  if (flows.length > 0) geometry.flows = flows;

  const { stands, unnamed, repeated } = nameStands(draft.stands.filter(({ place }) => isInReach(place.at)));
  const strays = draft.stands.length - stands.length;
  const assumptions = [
    ...draft.assumptions,
    guessed > 0 && `The file does not name ${plural(guessed, 'runway')}, so the numbers follow from true north.`,
    unnamed > 0 && `The file does not name ${plural(unnamed, 'stand')}, so they are numbered from "Stand 1".`,
    repeated > 0 && `A number was added to the names of ${plural(repeated, 'stand')}, which others have too.`,
    strays > 0 && `Passed over: ${plural(strays, 'stand')} more than ${MAP_REACH / 1000} km from the runways.`,
    stands.some(({ pier }) => pier) && "A contact stand's pier is the letter in its name, or else its terminal.",
  ].filter((sentence) => sentence !== false);
  const zone = timeZoneAt(origin.lat, origin.lon);
  return {
    ...draft,
    name: draft.name.slice(0, 200),
    timeZone: isTimeZone(zone) ? zone : 'UTC',
    geometry,
    stands,
    hasGuessedEnds: guessed === runways.length,
    assumptions,
  };
}

function isInReach([x, y]: Point): boolean {
  return Math.abs(x) <= MAP_REACH && Math.abs(y) <= MAP_REACH;
}

function tidied(area: Area): Area[] {
  if (!area.every((ring) => ring.every(isInReach))) return [];
  const rings = area.map((ring) =>
    simplify(
      ring.map(([x, y]) => ({ x, y })),
      TOLERANCE,
      true,
    ).map(({ x, y }): Point => [x, y]),
  );
  return rings[0]?.length > 2 ? [rings.filter(({ length }) => length > 2)] : [];
}

/** Fills in the names that are missing, makes all of them differ, and puts the lower number first. */
function nameEnds(strips: readonly Strip[]): { runways: Strip[]; guessed: number } {
  const headingOf = ({ ends }: Strip, side: number): number => headingTo(ends[side].at, ends[1 - side].at);
  const isNameless = ({ ends }: Strip): boolean => ends.every(({ name }) => name === '');
  const guess = (strip: Strip, side: number): string => {
    const heading = headingOf(strip, side);
    const parallel = strips.filter(
      (other) => isNameless(other) && [0, 1].some((end) => endNumber(headingOf(other, end)) === endNumber(heading)),
    );
    const toLeft = parallel.filter(({ ends }) => offsetOf(ends[0].at, strip.ends[0].at, heading).right < -1).length;
    const letter = parallel.length === 1 ? '' : toLeft === 0 ? 'L' : toLeft === parallel.length - 1 ? 'R' : 'C';
    return endNumber(heading) + letter;
  };
  const taken = new Set<string>();
  const unique = (name: string, count = 1): string => {
    const numbered = count === 1 ? name : `${name}-${count}`;
    if (taken.has(numbered)) return unique(name, count + 1);
    taken.add(numbered);
    return numbered;
  };
  const runways = strips.map((strip): Strip => {
    const [a, b] = strip.ends.map(({ name, at }, side) => {
      const given = name || oppositeEnd(strip.ends[1 - side].name) || guess(strip, side);
      return { name: unique(given.toUpperCase().slice(0, LONGEST_END_NAME - 3)), at };
    });
    const width = strip.width >= 5 && strip.width <= 200 ? Math.round(strip.width) : USUAL_WIDTH;
    return { ends: a.name < b.name ? [a, b] : [b, a], width };
  });
  runways.sort((a, b) => a.ends[0].name.localeCompare(b.ends[0].name));
  return { runways, guessed: strips.filter(isNameless).length };
}
