import { isSame } from '../model/is-same.ts';
import type { Airport, Scenario } from '../model/scenario.ts';
import { resourcesById } from '../model/visit.ts';
import type { Opening } from '../plan/needless-moves.ts';
import type { Allocation } from '../plan/plan.ts';
import { layOut } from '../plan/schedule.ts';
import { plansAlike } from './plans-alike.ts';

/** What has become possible since `plan` was made for `before`. Undefined after a change that bears on every flight. */
export function openingOf(before: Scenario, after: Scenario, plan: Allocation): Opening | undefined {
  const general = ({ airport, day, rules }: Scenario): Scenario => ({
    ...after,
    airport: withoutResources(airport),
    day: { ...day, flights: [], closures: [] },
    rules,
    pins: [],
    towPins: [],
  });
  if (!plansAlike(general(before), general(after))) return undefined;

  const [was, is] = [before, after].map(demandsByFlight);
  const flights = new Set([...was.keys(), ...is.keys()].filter((id) => !isSame(was.get(id), is.get(id))));
  const { uses } = layOut(before, plan);
  const vacated = uses.filter(({ flight }) => flights.has(flight.id));
  const oldResources = resourcesById(before.airport);
  const altered = [...resourcesById(after.airport)].filter(([id, entry]) => !isSame(entry, oldResources.get(id)));
  const spans = [
    ...vacated.map(({ resource, start, free }) => ({ resource: resource.id, from: start, to: free })),
    ...before.day.closures.filter((closure) => !after.day.closures.some((other) => isSame(closure, other))),
    ...altered.map(([resource]) => ({ resource, from: -Infinity, to: Infinity })),
  ];
  // A stand whose cost or blocks have changed may also be worth leaving.
  const users = uses.filter(({ resource }) => altered.some(([id]) => id === resource.id));
  return { flights: new Set([...flights, ...users.map(({ flight }) => flight.id)]), spans };
}

function withoutResources(airport: Airport): Airport {
  return { ...airport, runways: [], lanes: [], gates: [] };
}

function demandsByFlight({ day, pins, towPins = [] }: Scenario): Map<string, unknown> {
  const pinned = Map.groupBy([...pins, ...towPins], ({ flight }) => flight);
  return new Map(day.flights.map((flight) => [flight.id, [flight, pinned.get(flight.id)]]));
}
