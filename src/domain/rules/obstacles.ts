import type { Closure, Gate } from '../model/scenario.ts';
import type { Schedule, Use } from '../plan/schedule.ts';
import { gatesBlockedBy } from './sharing.ts';

/** What keeps an aircraft off a stand for a time. `uses` are the other aircraft in its way. */
export type Obstacle = { kind: 'closed'; closure: Closure } | { kind: 'taken' | 'blocked'; uses: Use[] };

export type Span = Pick<Use, 'flight' | 'start' | 'end' | 'free'>;

/** Prepares the schedule once. The function that it gives overlooks the flight's own parts. */
export function obstaclesIn({ scenario, byResource }: Schedule): (gate: Gate, span: Span) => Obstacle | undefined {
  const closures = Map.groupBy(scenario.day.closures, ({ resource }) => resource);
  const links = scenario.airport.gates.flatMap(({ id, blocks = [] }) =>
    blocks.flatMap(({ gate }) => [
      [id, gate],
      [gate, id],
    ]),
  );
  const neighbours = Map.groupBy(links, ([gate]) => gate);

  return (gate, { flight, start, end, free }) => {
    const closure = closures.get(gate.id)?.find(({ from, to }) => from < end && start < to);
    if (closure) return { kind: 'closed', closure };
    const othersOn = (id: string): Use[] => (byResource.get(id) ?? []).filter((use) => use.flight.id !== flight.id);

    const there = othersOn(gate.id).filter((use) => use.start < free && start < use.free);
    const capacity = gate.capacity ?? 1;
    const isFullAt = (time: number): boolean =>
      there.filter((use) => use.start <= time && time < use.free).length >= capacity;
    if (there.length >= capacity && there.some((use) => isFullAt(Math.max(start, use.start))))
      return { kind: 'taken', uses: there };

    const blocking = [...new Set(neighbours.get(gate.id)?.map(([, other]) => other))]
      .flatMap(othersOn)
      .filter((use) => use.start < end && start < use.end)
      .filter(
        (use) =>
          gatesBlockedBy(gate, flight.size, use.flight.size).includes(use.resource.id) ||
          gatesBlockedBy(use.resource, use.flight.size, flight.size).includes(gate.id),
      );
    return blocking.length > 0 ? { kind: 'blocked', uses: blocking } : undefined;
  };
}
