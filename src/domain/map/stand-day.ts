import type { Gate } from '../model/scenario.ts';
import type { Schedule } from '../plan/schedule.ts';

const DAY = 86_400;

/** The share of the day's 24 hours, and of its places, for which aircraft are on the stand. */
export function shareInUse({ byResource }: Schedule, { id, capacity = 1 }: Gate): number {
  const stays = byResource.get(id) ?? [];
  const seconds = stays.reduce((sum, { start, end }) => sum + Math.max(0, Math.min(DAY, end) - Math.max(0, start)), 0);
  return seconds / DAY / capacity;
}

/** Seconds from now until the stand is next full or closed: 0 if it is, or is resting, and infinite if it never is again. */
export function freeFor({ byResource, scenario }: Schedule, { id, capacity = 1 }: Gate, time: number): number {
  const stays = byResource.get(id) ?? [];
  const isFullAt = (moment: number): boolean =>
    capacity === 1 || stays.filter(({ start, free }) => start <= moment && moment < free).length >= capacity;
  const filling = stays.find(({ start, free }) => free > time && isFullAt(Math.max(start, time)));
  const until = scenario.day.closures.reduce(
    (first, { resource, from, to }) => (resource === id && to > time ? Math.min(first, from) : first),
    filling?.start ?? Infinity,
  );
  return Math.max(0, until - time);
}
