import type { Gate } from '../model/scenario.ts';
import type { Schedule, Use } from '../plan/schedule.ts';
import { gatesBlockedBy } from '../rules/sharing.ts';

const DAY = 86_400;

/** The share of the day's 24 hours, and of its places, for which aircraft are on the stand. */
export function shareInUse({ byResource }: Schedule, { id, capacity = 1 }: Gate): number {
  const stays = byResource.get(id) ?? [];
  const seconds = stays.reduce((sum, { start, end }) => sum + Math.max(0, Math.min(DAY, end) - Math.max(0, start)), 0);
  return seconds / DAY / capacity;
}

const blockersBySchedule = new WeakMap<Schedule, Map<Gate, Use[]>>();

/** The neighbours' stays that keep every size off the stand, in order of start. */
export function blockersOf(schedule: Schedule, gate: Gate): Use[] {
  const byGate = blockersBySchedule.get(schedule) ?? new Map<Gate, Use[]>();
  blockersBySchedule.set(schedule, byGate);
  const known = byGate.get(gate);
  if (known) return known;
  const { gates, sizes } = schedule.scenario.airport;
  const names = (one: Gate, other: Gate): boolean => one.blocks?.some((block) => block.gate === other.id) ?? false;
  const keepsOff = ({ resource, flight }: Use, size: string): boolean =>
    gatesBlockedBy(resource, flight.size, size).includes(gate.id) ||
    gatesBlockedBy(gate, size, flight.size).includes(resource.id);
  const blockers = gates
    .filter((other) => names(gate, other) || names(other, gate))
    .flatMap(({ id }) => schedule.byResource.get(id) ?? [])
    .filter((stay) => (gate.sizes ?? sizes.map(({ id }) => id)).every((size) => keepsOff(stay, size)))
    .sort((a, b) => a.start - b.start);
  byGate.set(gate, blockers);
  return blockers;
}

/** Seconds until the stand is next full, blocked or closed: 0 if it is, or is resting, and infinite if it never is again. */
export function freeFor(schedule: Schedule, gate: Gate, time: number): number {
  const [{ byResource, scenario }, { id, capacity = 1 }] = [schedule, gate];
  const stays = byResource.get(id) ?? [];
  const isFullAt = (moment: number): boolean =>
    capacity === 1 || stays.filter(({ start, free }) => start <= moment && moment < free).length >= capacity;
  const filling = stays.find(({ start, free }) => free > time && isFullAt(Math.max(start, time)));
  const blocking = blockersOf(schedule, gate).find(({ end }) => end > time);
  const until = scenario.day.closures.reduce(
    (first, { resource, from, to }) => (resource === id && to > time ? Math.min(first, from) : first),
    Math.min(filling?.start ?? Infinity, blocking?.start ?? Infinity),
  );
  return Math.max(0, until - time);
}
