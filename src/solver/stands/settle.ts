import { isRemote, rolesOf } from '../../domain/model/stay.ts';
import { onMinutes } from './insertion.ts';
import type { Occupancy } from './occupancy.ts';
import type { Stay } from './problem.ts';
import type { Energy } from './ruin-and-recreate.ts';
import { isAllowed, type Way } from './way.ts';

/** How many parts and tows differ between two ways. */
export function distanceBetween(way: Way, other: Way): number {
  let distance = Math.abs(way.pools.length - other.pools.length);
  if (way.pools.length === 0 || other.pools.length === 0) return distance;
  if (way.pools[0] !== other.pools[0]) distance++;
  for (let tow = 1; tow <= Math.min(way.tows.length, other.tows.length); tow++) {
    if (way.pools.at(-tow) !== other.pools.at(-tow) || way.tows.at(-tow) !== other.tows.at(-tow)) distance++;
  }
  return distance;
}

/**
 * Breaks ties, one stay at a time, at no rise in energy: back to the baseline's way, else without a tow that gains
 * nothing, else with the baseline's tow times, else towed off early and back late.
 */
export function settle(occupancy: Occupancy, energyOf: Energy, baseline: readonly Way[] | undefined): void {
  const { problem, ways } = occupancy;
  for (const stay of problem.stays) {
    const [way, before] = [ways[stay.index], baseline?.[stay.index]];
    if (before ? distanceBetween(way, before) === 0 : way.tows.length === 0) continue;
    occupancy.lift(stay);
    const options = [before, ...withFewerTows(way)];
    if (before?.tows.length === way.tows.length) options.push({ pools: way.pools, tows: before.tows });
    if (way.tows.length > 0) options.push(withIdealTimes(occupancy, stay, way));
    const isAsGood = (option: Way | undefined): boolean =>
      option !== undefined &&
      isAllowed(problem, stay, option) &&
      energyOf(stay, option) <= energyOf(stay, way) &&
      occupancy.fits(stay, option);
    occupancy.place(stay, options.find(isAsGood) ?? way);
  }
}

function withFewerTows({ pools, tows }: Way): Way[] {
  if (tows.length === 0) return [];
  const untowed = pools.map((pool) => ({ pools: [pool], tows: [] }));
  if (tows.length === 1) return untowed;
  return [...untowed, ...tows.map((tow) => ({ pools: [pools[0], pools[2]], tows: [tow] }))];
}

function withIdealTimes(occupancy: Occupancy, stay: Stay, way: Way): Way {
  const { pools, towSeconds } = occupancy.problem;
  const isFromParking =
    rolesOf(stay.flight, 'first')[0] === 'parking' ||
    (isRemote(pools[way.pools[0]].gates[0]) && !isRemote(pools[way.pools[1]].gates[0]));
  const tows = way.tows.map((start, tow) => {
    const window = tow === 0 ? stay.off : stay.back;
    const [from, to] = onMinutes(window.from, window.to);
    if (tow === 1 || (way.tows.length === 1 && isFromParking)) {
      return occupancy.lastTug(start, occupancy.freeUntil(stay, way.pools[tow], start - 1, to)) ?? start;
    }
    const vacant = occupancy.freeFrom(stay, way.pools[1], from + towSeconds, start + towSeconds + 1);
    return occupancy.firstTug(vacant - towSeconds, start) ?? start;
  });
  return { pools: way.pools, tows };
}
