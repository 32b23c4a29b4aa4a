import { formatDuration } from '../model/clock.ts';
import type { Closure } from '../model/scenario.ts';
import { byTask, KIND_OF_TASK, taskKey } from '../model/tasks.ts';
import { type Schedule, tasksIn, type Use } from '../plan/schedule.ts';
import { nameResource } from '../rules/rule.ts';
import { gatesBlockedBy, type SeparationTable, separationTable } from '../rules/sharing.ts';

export type WaitCause =
  /** `other` was the last to hold the flight up: by being there, by its separation, or from a neighbouring gate. */
  | { kind: 'occupied' | 'separation' | 'neighbour'; other: Use }
  | { kind: 'closure'; closure: Closure }
  | { kind: 'pin' }
  /** Nothing was in the way: the plan holds the flight back of its own accord. */
  | { kind: 'held' };

/** Time between a flight being ready for a task and starting it. */
export interface Wait {
  use: Use;
  seconds: number;
  cause: WaitCause;
}

interface Obstacle {
  clearsAt: number;
  cause: WaitCause;
}

/** Prepares the schedule once; the function it gives explains any flight, in task order. */
export function waitsIn(schedule: Schedule): (flight: string) => Wait[] {
  const pins = byTask(schedule.scenario.pins);
  const separation = separationTable(schedule.scenario.airport);
  const aheadOf = recentUses(schedule);

  /** Blames a closure for as long as it lasted, the last obstacle until it cleared, and a pin or the plan for the rest. */
  function explain(use: Use, ready: number): Wait[] {
    const isPinned = pins.get(taskKey({ flight: use.flight.id, task: use.task }))?.start !== undefined;
    const obstacles = [...obstaclesTo(use, aheadOf(use), schedule, separation)]
      .filter(({ clearsAt }) => clearsAt > ready && clearsAt <= use.start)
      .sort((a, b) => b.clearsAt - a.clearsAt);
    const [last] = obstacles;
    const rest: Wait = {
      use,
      seconds: use.start - (last?.clearsAt ?? ready),
      cause: { kind: isPinned ? 'pin' : 'held' },
    };
    if (!last) return [rest];

    const blocked: Wait = { use, seconds: last.clearsAt - ready, cause: last.cause };
    const shut = obstacles.find(({ cause }) => cause.kind === 'closure')?.cause;
    if (shut?.kind !== 'closure' || shut === last.cause) return [blocked, rest];
    const seconds = shut.closure.to - Math.max(ready, shut.closure.from);
    return [{ use, seconds, cause: shut }, { ...blocked, seconds: blocked.seconds - seconds }, rest];
  }

  return (flight) => {
    const visit = tasksIn(schedule.byFlight.get(flight) ?? []);
    return visit.flatMap((use, index) => {
      const previous = visit[index - 1];
      const ready = Math.max(use.earliest, previous ? previous.start + previous.duration : -Infinity);
      return use.start > ready ? explain(use, ready).filter(({ seconds }) => seconds > 0) : [];
    });
  };
}

/** How far behind its schedule the flight is before it waits for anything: a late inbound, or too short a turn. */
export function lateFromTheStart(visit: readonly Use[]): number {
  return visit.reduce((worst, { earliest, duration, due }) => Math.max(worst, earliest + duration - due), 0);
}

/** The wait in words. A cause's `other` flight is named after them, so that it can be a link. */
export function describeWait({ use, seconds, cause }: Wait, { clock }: Schedule): string {
  const waited = `Waited ${formatDuration(seconds)} for ${nameResource(use)}`;
  switch (cause.kind) {
    case 'occupied':
      return `${waited} behind`;
    case 'separation':
      return `${waited}, for separation behind`;
    case 'neighbour':
      return `${waited}, blocked from ${cause.other.resource.id} by`;
    case 'closure':
      return `${waited}, closed until ${clock.format(cause.closure.to)}`;
    case 'pin':
      return `${waited}, pinned to ${clock.format(use.start)}`;
    case 'held':
      return `${waited}, though it was free`;
  }
}

/** Finds the other flights' uses of a resource that began before a use, and recently enough to have held it up. */
function recentUses({ uses, byResource, scenario }: Schedule): (use: Use) => Use[] {
  const widest = scenario.airport.separations.reduce((most, { seconds }) => Math.max(most, seconds), 0);
  const reach = new Map<string, number>();
  for (const { resource, start, free } of uses) {
    reach.set(resource.id, Math.max(reach.get(resource.id) ?? widest, free - start));
  }
  return ({ resource, flight, earliest, start }) => {
    const all = byResource.get(resource.id) ?? [];
    const since = earliest - (reach.get(resource.id) ?? 0);
    return all.slice(firstFrom(all, since), firstFrom(all, start)).filter((other) => other.flight !== flight);
  };
}

function firstFrom(inOrder: readonly Use[], time: number): number {
  let [low, high] = [0, inOrder.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (inOrder[middle].start < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

function* obstaclesTo(use: Use, ahead: Use[], schedule: Schedule, separation: SeparationTable): Iterable<Obstacle> {
  for (const closure of schedule.scenario.day.closures) {
    if (closure.resource === use.resource.id) yield { clearsAt: closure.to, cause: { kind: 'closure', closure } };
  }
  const leaver = lastToMakeRoom(use, ahead);
  if (leaver) yield { clearsAt: leaver.free, cause: { kind: 'occupied', other: leaver } };
  if (KIND_OF_TASK[use.task] === 'runways') {
    for (const other of ahead) {
      const seconds = separation(other.task, other.flight.size, use.task, use.flight.size);
      yield { clearsAt: other.start + seconds, cause: { kind: 'separation', other } };
    }
  }
  if (use.task === 'gate') {
    for (const other of neighbours(use, schedule)) yield { clearsAt: other.end, cause: { kind: 'neighbour', other } };
  }
}

/** The aircraft whose leaving last opened a place, if the resource was full until then. */
function lastToMakeRoom(use: Use, ahead: readonly Use[]): Use | undefined {
  const capacity = use.resource.capacity ?? 1;
  const wasFullUntil = (time: number): boolean =>
    ahead.filter(({ start, free }) => start < time && free >= time).length >= capacity;
  return ahead
    .filter(({ free }) => free <= use.start)
    .sort((a, b) => b.free - a.free)
    .find(({ free }) => wasFullUntil(free));
}

/** Stays that block this gate, and stays on gates that this aircraft would block. */
function neighbours({ resource, flight }: Use, { byResource, scenario }: Schedule): Use[] {
  const staysOn = (gate: string): Use[] => byResource.get(gate) ?? [];
  const blocking = scenario.airport.gates
    .filter(({ blocks }) => blocks?.some(({ gate }) => gate === resource.id))
    .flatMap(({ id }) => staysOn(id))
    .filter((other) => gatesBlockedBy(other.resource, other.flight.size, flight.size).includes(resource.id));
  const blocked = (resource.blocks ?? [])
    .flatMap(({ gate }) => staysOn(gate))
    .filter((other) => gatesBlockedBy(resource, flight.size, other.flight.size).includes(other.resource.id));
  return [...blocking, ...blocked];
}
