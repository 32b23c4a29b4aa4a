import { isRemote, rolesOf } from '../../domain/model/stay.ts';
import { onMinutes } from './insertion.ts';
import type { Occupancy } from './occupancy.ts';
import { isAllowed, type Pattern } from './pattern.ts';
import type { Stay } from './problem.ts';
import type { Energy } from './ruin-and-recreate.ts';

/** How many parts and tows differ between two patterns. */
export function distanceBetween(pattern: Pattern, other: Pattern): number {
  let distance = Math.abs(pattern.pools.length - other.pools.length);
  if (pattern.pools.length === 0 || other.pools.length === 0) return distance;
  if (pattern.pools[0] !== other.pools[0]) distance++;
  for (let tow = 1; tow <= Math.min(pattern.tows.length, other.tows.length); tow++) {
    if (pattern.pools.at(-tow) !== other.pools.at(-tow) || pattern.tows.at(-tow) !== other.tows.at(-tow)) distance++;
  }
  return distance;
}

/**
 * Breaks ties, one stay at a time, at no rise in energy: back to the baseline's pattern, else without a tow that gains
 * nothing, else with the baseline's tow times, else towed off early and back late.
 */
export function breakTies(occupancy: Occupancy, energyOf: Energy, baseline: readonly Pattern[] | undefined): void {
  const { problem, patterns } = occupancy;
  for (const stay of problem.stays) {
    const [pattern, before] = [patterns[stay.index], baseline?.[stay.index]];
    if (before ? distanceBetween(pattern, before) === 0 : pattern.tows.length === 0) continue;
    occupancy.lift(stay);
    const options = [before, ...withFewerTows(pattern)];
    if (before?.tows.length === pattern.tows.length) options.push({ pools: pattern.pools, tows: before.tows });
    if (pattern.tows.length > 0) options.push(withIdealTimes(occupancy, stay, pattern));
    const isAsGood = (option: Pattern | undefined): boolean =>
      option !== undefined &&
      isAllowed(problem, stay, option) &&
      energyOf(stay, option) <= energyOf(stay, pattern) &&
      occupancy.fits(stay, option);
    occupancy.place(stay, options.find(isAsGood) ?? pattern);
  }
}

function withFewerTows({ pools, tows }: Pattern): Pattern[] {
  if (tows.length === 0) return [];
  const untowed = pools.map((pool) => ({ pools: [pool], tows: [] }));
  if (tows.length === 1) return untowed;
  return [...untowed, ...tows.map((tow) => ({ pools: [pools[0], pools[2]], tows: [tow] }))];
}

function withIdealTimes(occupancy: Occupancy, stay: Stay, pattern: Pattern): Pattern {
  const { pools, towSeconds } = occupancy.problem;
  const isFromParking =
    rolesOf(stay.flight, 'first')[0] === 'parking' ||
    (isRemote(pools[pattern.pools[0]].gates[0]) && !isRemote(pools[pattern.pools[1]].gates[0]));
  const tows = pattern.tows.map((start, tow) => {
    const window = tow === 0 ? stay.off : stay.back;
    const [from, to] = onMinutes(window.from, window.to);
    if (tow === 1 || (pattern.tows.length === 1 && isFromParking)) {
      return occupancy.lastTug(start, occupancy.freeUntil(stay, pattern.pools[tow], start - 1, to)) ?? start;
    }
    const vacant = occupancy.freeFrom(stay, pattern.pools[1], from + towSeconds, start + towSeconds + 1);
    return occupancy.firstTug(vacant - towSeconds, start) ?? start;
  });
  return { pools: pattern.pools, tows };
}
