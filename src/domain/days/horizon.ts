import { withAirportClosures } from '../model/airport-closures.ts';
import { isSame } from '../model/is-same.ts';
import type { Closure, Pin, Scenario, TowPin } from '../model/scenario.ts';
import { isStandsOnly, unplacedCostOf } from '../model/stay.ts';
import { taskKey } from '../model/tasks.ts';
import { resourcesById } from '../model/visit.ts';
import { type Allocation, allocationOf, gatesByFlight, towsByFlight } from '../plan/plan.ts';
import { layOut, partsOf } from '../plan/schedule.ts';
import { lengthOfDay, shiftFlight } from './dates.ts';
import { freeId } from './mirror.ts';
import { carryPins, carryPlan, dateSpan, groundSpan, overlap, type PlannedDay, sharedStays } from './shared-stays.ts';

/** An unplanned next day is foreseen until this share of the night stays have left. The last few would double the work. */
const SHARE_FORESEEN = 0.9;

/** How the days around one enter its solve. */
export interface Outlook {
  /** The stays that these days share keep the stands and tows of these days' plans. The first to have a stay decides. */
  kept: PlannedDay[];
  /** These days' flights are planned too, as far as they compete with a shared stay, and then left out of the result. */
  foreseen: PlannedDay[];
}

/** What the solver is given for one day: one step of a rolling horizon. */
export interface Horizon {
  scenario: Scenario;
  /** Where the foreseen flights were in their own days' last plans. */
  earlier: Allocation;
}

/** Undefined where a kept plan cannot be kept, since it goes against a pin or names a stand that is gone. */
export function horizonOf(scenario: Scenario, { kept, foreseen }: Outlook): Horizon | undefined {
  let horizon: Horizon = { scenario, earlier: { assignments: [] } };
  for (const neighbour of foreseen) horizon = foresee(horizon, scenario, neighbour);
  const decided = new Set<string>();
  let held: Scenario | undefined = withAirportClosures(horizon.scenario);
  for (const neighbour of kept) held = held && keepTo(held, neighbour, decided);
  return held && { ...horizon, scenario: held };
}

function foresee({ scenario, earlier }: Horizon, own: Scenario, neighbour: PlannedDay): Horizon {
  const { airport, day } = neighbour.scenario;
  const { ids: shared, shift } = sharedStays(neighbour.scenario, own);
  const stays = day.flights.filter(({ id }) => shared.has(id)).map((flight) => groundSpan(airport, flight));
  const ends = stays.map(({ end }) => end).sort((a, b) => a - b);
  const share = shift > 0 && !neighbour.plan ? SHARE_FORESEEN : 1;
  const reach = {
    start: Math.min(...stays.map(({ start }) => start)),
    end: ends[Math.ceil(share * (ends.length - 1))],
  };
  const ownDate = dateSpan(own, neighbour.scenario);
  const sizes = new Set(own.airport.sizes.map(({ id }) => id));
  // A flight on the day's own date that it does not share may be one of its own under another name, so it is left out.
  const rivals = day.flights.filter((flight) => {
    const span = groundSpan(airport, flight);
    return !shared.has(flight.id) && sizes.has(flight.size) && overlap(span, reach) && !overlap(span, ownDate);
  });
  const taken = new Set(scenario.day.flights.map(({ id }) => id));
  const ids = new Map(rivals.map(({ id }) => [id, freeId(id, day.date, (name) => taken.has(name))]));

  const resources = resourcesById(own.airport);
  const exists = (id: string | undefined): boolean => id === undefined || resources.has(id);
  const { pins, towPins } = carryPins(neighbour.scenario, { ids, shift });
  const closures = day.closures
    .filter(({ resource, byAirport }) => !byAirport && exists(resource))
    .map(({ resource, from, to }) => ({ resource, from: from + shift, to: to + shift }));
  const flights = rivals.map((flight) => ({ ...shiftFlight(flight, shift), id: ids.get(flight.id) ?? flight.id }));
  return {
    scenario: {
      ...scenario,
      day: {
        ...scenario.day,
        flights: [...scenario.day.flights, ...flights],
        closures: [...scenario.day.closures, ...closures],
      },
      pins: [...scenario.pins, ...pins.filter(({ resource }) => exists(resource))],
      towPins: [...(scenario.towPins ?? []), ...towPins.filter(({ tows }) => tows.every(({ to }) => exists(to)))],
    },
    earlier: joinPlans(earlier, carryPlan(neighbour.plan ?? { assignments: [] }, { ids, shift })),
  };
}

export function joinPlans(...plans: Allocation[]): Allocation {
  return allocationOf({
    assignments: plans.flatMap(({ assignments }) => assignments),
    tows: plans.flatMap(({ tows = [] }) => tows),
  });
}

function keepTo(scenario: Scenario, neighbour: PlannedDay, decided: Set<string>): Scenario | undefined {
  const link = sharedStays(neighbour.scenario, scenario);
  for (const [theirs, ours] of link.ids) if (decided.has(ours)) link.ids.delete(theirs);
  for (const id of link.ids.values()) decided.add(id);
  const plan = carryPlan(neighbour.plan ?? { assignments: [] }, link);
  const [gates, tows] = [gatesByFlight(plan.assignments), towsByFlight(plan)];

  // No pin says "without a stand", so such a stay is left out.
  const mayGoWithout = neighbour.planIsCurrent && unplacedCostOf(scenario.rules) !== undefined;
  const standless = new Set(mayGoWithout ? [...link.ids.values()].filter((id) => !gates.has(id)) : []);
  if (
    [...scenario.pins, ...(scenario.towPins ?? []).filter(({ tows }) => tows.length > 0)].some(({ flight }) =>
      standless.has(flight),
    )
  )
    return undefined;

  // A landing or a takeoff is decided by the day on which it happens.
  const theirDate = dateSpan(neighbour.scenario, scenario);
  const areTimed = !isStandsOnly(scenario.rules) && !isStandsOnly(neighbour.scenario.rules);
  const held = plan.assignments.flatMap(({ start, ...pin }): Pin[] => {
    if (areTimed && theirDate.start <= start && start < theirDate.end) return [{ ...pin, start }];
    return pin.task === 'gate' ? [pin] : [];
  });
  const heldTows = [...gates.keys()].map((flight) => ({
    flight,
    tows: (tows.get(flight) ?? []).map(({ start, to }) => ({ start, to })),
  }));
  const resources = resourcesById(scenario.airport);
  const named = [...held.map(({ resource = '' }) => resource), ...(plan.tows ?? []).map(({ to }) => to)];
  const pins = mergePins(scenario.pins, held);
  const towPins = mergeTowPins(scenario.towPins ?? [], heldTows);
  if (!pins || !towPins || !named.every((id) => resources.has(id))) return undefined;
  return {
    ...scenario,
    day: {
      ...scenario.day,
      flights: scenario.day.flights.filter(({ id }) => !standless.has(id)),
      closures: [...scenario.day.closures, ...buffersAcrossMidnight(scenario, neighbour)],
    },
    pins,
    towPins: towPins.filter(({ flight }) => !standless.has(flight)),
  };
}

/** Whether the two agree in all that both give. */
function areCompatible(one: object, other: object): boolean {
  return isSame({ ...one, ...other }, { ...other, ...one });
}

function mergePins(own: readonly Pin[], held: readonly Pin[]): Pin[] | undefined {
  const heldByTask = new Map(held.map((pin) => [taskKey(pin), pin]));
  if (!own.every((pin) => areCompatible(pin, heldByTask.get(taskKey(pin)) ?? {}))) return undefined;
  const ownByTask = new Map(own.map((pin) => [taskKey(pin), pin]));
  return [
    ...own.filter((pin) => !heldByTask.has(taskKey(pin))),
    ...held.map((pin) => ({ ...ownByTask.get(taskKey(pin)), ...pin })),
  ];
}

function mergeTowPins(own: readonly TowPin[], held: readonly TowPin[]): TowPin[] | undefined {
  const heldTows = new Map(held.map(({ flight, tows }) => [flight, tows]));
  const isKept = ({ flight, tows }: TowPin): boolean => {
    const theirs = heldTows.get(flight) ?? tows;
    return theirs.length === tows.length && tows.every((tow, index) => areCompatible(tow, theirs[index]));
  };
  return own.every(isKept) ? [...own.filter(({ flight }) => !heldTows.has(flight)), ...held] : undefined;
}

/** An aircraft that leaves at 23:55 is in one day only, yet its stand rests into the next; and the other way round. */
function buffersAcrossMidnight(scenario: Scenario, { scenario: theirs, plan }: PlannedDay): Closure[] {
  const { airport, rules } = scenario;
  const { ids: shared, shift } = sharedStays(theirs, scenario);
  const leastBuffer = Math.min(...airport.sizes.map(({ gateBuffer }) => gateBuffer ?? rules.gateBuffer));
  const date = { start: 0, end: lengthOfDay(scenario) };
  const single = new Set(airport.gates.filter(({ capacity = 1 }) => capacity === 1).map(({ id }) => id));
  return partsOf(layOut(theirs, plan ?? { assignments: [] }).uses).flatMap((use) => {
    if (shared.has(use.flight.id) || !single.has(use.resource.id)) return [];
    const [from, to] = [use.start - leastBuffer + shift, use.free + shift];
    const spills =
      overlap({ start: from, end: to }, date) && !overlap(groundSpan(theirs.airport, use.flight), date, shift);
    return spills ? [{ resource: use.resource.id, from, to }] : [];
  });
}
