import { InputError } from '../model/input-error.ts';
import type { Airport } from '../model/scenario.ts';
import type { Geometry, Point, RunwayUse, Strip } from './map-schema.ts';
import { compass, distance, headingTo, turn } from './plane.ts';

/** A runway as seen by an aircraft that lands or takes off from one end. */
export interface RunwayEnd {
  name: string;
  strip: Strip;
  at: Point;
  heading: number;
  length: number;
}

export function runwayEnds({ runways }: Geometry): Map<string, RunwayEnd> {
  return new Map(
    runways.flatMap((strip) =>
      strip.ends.map(({ name, at }, side): [string, RunwayEnd] => {
        const far = strip.ends[1 - side].at;
        return [name, { name, strip, at, heading: headingTo(at, far), length: distance(at, far) }];
      }),
    ),
  );
}

/** `09L/27R` */
export function stripName({ ends }: Strip): string {
  return ends.map(({ name }) => name).join('/');
}

/** The ends that a text names, written `09L`: "RWY 9 L / 27R" names two. */
export function endsNamedIn(text: string): string[] {
  return [...text.toUpperCase().matchAll(/(?<!\d)(\d{1,2})(?!\d)(?: ?([LCR])(?![A-Z]))?/g)]
    .filter(([, number]) => Number(number) >= 1 && Number(number) <= 36)
    .map(([, number, side = '']) => number.padStart(2, '0') + side);
}

/** Every runway, each in the direction nearest to the file's first flow, or else into a west wind. */
export function defaultUse(geometry: Geometry): RunwayUse[] {
  const ends = runwayEnds(geometry);
  const wind = ends.get(geometry.flows?.[0]?.use[0]?.end ?? '')?.heading ?? 270;
  const isIntoWind = ({ ends: [from, to] }: Strip): boolean => Math.abs(turn(wind, headingTo(from.at, to.at))) <= 90;
  return geometry.runways.map((strip) => ({ end: strip.ends[isIntoWind(strip) ? 0 : 1].name }));
}

export function useOf({ runways }: Airport): RunwayUse[] {
  return runways.flatMap(({ end, only }) => (end === undefined ? [] : [only ? { end, only } : { end }]));
}

/** `27R for landings, 22L` */
export function describeUse(use: readonly RunwayUse[]): string {
  return use.map(({ end, only }) => (only ? `${end} for ${only}s` : end)).join(', ');
}

/** Why a day cannot be planned with these ends in use; undefined if it can. */
export function useFault(geometry: Geometry, use: readonly RunwayUse[]): string | undefined {
  const ends = runwayEnds(geometry);
  const taken = new Map<Strip, string>();
  for (const { end } of use) {
    const strip = ends.get(end)?.strip;
    if (!strip) return `the map has no runway end "${end}"; it has ${geometry.runways.map(stripName).join(', ')}`;
    if (taken.has(strip)) return `${taken.get(strip)} and ${end} are one runway, which is used from one end at a time`;
    taken.set(strip, end);
  }
  const lacking = (['landing', 'takeoff'] as const).find((task) => use.every(({ only = task }) => only !== task));
  return lacking && `no runway is in use for ${lacking}s`;
}

export function requireSoundUse(geometry: Geometry, use: readonly RunwayUse[]): void {
  const fault = useFault(geometry, use);
  if (fault) throw InputError.at('Runways in use', fault);
}

export function endNumber(heading: number): string {
  return String(Math.round(compass(heading) / 10) || 36).padStart(2, '0');
}

export function oppositeEnd(name: string): string | undefined {
  const [, number, side] = /^(\d\d)([LCR]?)$/.exec(name) ?? [];
  return number && endNumber(Number(number) * 10 + 180) + (side === 'L' ? 'R' : side === 'R' ? 'L' : side);
}

/** Gives each runway the name among these that is within 20 degrees of its own, and on the same side. */
export function renumbered(geometry: Geometry, names: readonly string[]): Geometry {
  const isNear = (a: string, b: string): boolean =>
    a.slice(2) === b.slice(2) && Math.abs(turn(Number.parseInt(a, 10) * 10, Number.parseInt(b, 10) * 10)) <= 20;
  const known = runwayEnds(geometry);
  const unused = new Set(names.filter((name) => !known.has(name)));
  const runways = geometry.runways.map((strip): Strip => {
    const [first, second] = strip.ends;
    const name = [...unused].find((given) => strip.ends.some((end) => isNear(given, end.name)));
    if (!name) return strip;
    unused.delete(name);
    const both = [name, oppositeEnd(name) ?? name];
    const [one, other] = isNear(name, first.name) ? both : both.reverse();
    return {
      ...strip,
      ends: [
        { ...first, name: one },
        { ...second, name: other },
      ],
    };
  });
  return { ...geometry, runways };
}
