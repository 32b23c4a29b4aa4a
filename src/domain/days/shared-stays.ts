import { findTask } from '../model/find-task.ts';
import { isSame } from '../model/is-same.ts';
import type { Airport, Flight, Pin, Scenario, TowPin } from '../model/scenario.ts';
import { stepsOf } from '../model/visit.ts';
import { type Allocation, allocationOf, gatesByFlight, towsByFlight } from '../plan/plan.ts';
import { lengthOfDay, shiftBetween, shiftStart } from './dates.ts';

// An aircraft that stays across midnight is a flight of every day that it touches. Nothing stores that link.

/** A flight that comes back under its id every day is a whole day apart, however long it stays. */
const FARTHEST_APART = 12 * 3600;

export interface PlannedDay {
  scenario: Scenario;
  plan: Allocation | null;
  planIsCurrent: boolean;
}

/** How one day's flights are known in another. */
export interface Link {
  /** From the id in the first day to the id in the second. */
  ids: Map<string, string>;
  /** Turns the first day's seconds into the second's. */
  shift: number;
}

export interface Span {
  start: number;
  end: number;
}

/** From scheduled in-block to off-block, or the whole visit of a flight that uses no stand. */
export function groundSpan(airport: Airport, flight: Flight): Span {
  const steps = stepsOf(airport, flight);
  const gate = findTask(steps, 'gate');
  const [first, last] = gate ? [gate, gate] : [steps[0], steps[steps.length - 1]];
  return {
    start: first.earliest,
    end: (gate && findTask(steps, 'taxiOut')?.earliest) ?? last.earliest + last.duration,
  };
}

export function overlap(a: Span, b: Span, shiftOfFirst = 0): boolean {
  return a.start + shiftOfFirst < b.end && b.start < a.end + shiftOfFirst;
}

/** The other day's date, from midnight to midnight, in this day's seconds. */
export function dateSpan(other: Scenario, scenario: Scenario): Span {
  const start = shiftBetween(other, scenario);
  return { start, end: start + lengthOfDay(other) };
}

/** Flights are the same stay if they have one id and overlap in time, or have the same numbers and arrival. */
export function sharedStays(from: Scenario, to: Scenario, { withCancelled = false } = {}): Link {
  const shift = shiftBetween(from, to);
  const flightsOf = ({ day }: Scenario): Flight[] => (withCancelled ? [...day.flights, ...day.cancelled] : day.flights);
  const unmatched = new Map(flightsOf(to).map((flight) => [flight.id, flight]));
  const ids = new Map<string, string>();
  function match(flight: Flight, twin: Flight | undefined): void {
    if (!twin || ids.has(flight.id) || Math.abs(flight.arrival + shift - twin.arrival) >= FARTHEST_APART) return;
    if (!overlap(groundSpan(from.airport, flight), groundSpan(to.airport, twin), shift)) return;
    if (unmatched.delete(twin.id)) ids.set(flight.id, twin.id);
  }

  for (const flight of flightsOf(from)) match(flight, unmatched.get(flight.id));
  const bySignature = new Map([...unmatched.values()].map((flight) => [signatureOf(flight, 0), flight]));
  for (const flight of flightsOf(from)) match(flight, bySignature.get(signatureOf(flight, shift)));
  return { ids, shift };
}

/** An id that another flight had taken has a suffix in brackets. */
function signatureOf({ id, arrival, arrivalNumber, departureNumber, registration }: Flight, shift: number): string {
  const names = [arrivalNumber, departureNumber, registration];
  return JSON.stringify([arrival + shift, names.some(Boolean) ? names : id.split(' (')[0]]);
}

function carry<Item extends { flight: string; start?: number }>(items: readonly Item[], { ids, shift }: Link): Item[] {
  return items.flatMap((item) => {
    const flight = ids.get(item.flight);
    return flight === undefined ? [] : [shiftStart({ ...item, flight }, shift)];
  });
}

/** What the plan decides for the linked flights, in the other day's ids and seconds. */
export function carryPlan({ assignments, tows = [] }: Allocation, link: Link): Allocation {
  return allocationOf({ assignments: carry(assignments, link), tows: carry(tows, link) });
}

/** The linked flights' pins, in the other day's ids and seconds. */
export function carryPins({ pins, towPins = [] }: Scenario, link: Link): { pins: Pin[]; towPins: TowPin[] } {
  return {
    pins: carry(pins, link),
    towPins: carry(towPins, link).map((pin) => ({ ...pin, tows: pin.tows.map((tow) => shiftStart(tow, link.shift)) })),
  };
}

/** The stays, by their ids in the second day, whose stands or tows differ. None unless both plans are current. */
export function disagreements(one: PlannedDay, other: PlannedDay): string[] {
  if (!one.plan || !other.plan || !one.planIsCurrent || !other.planIsCurrent) return [];
  const link = sharedStays(one.scenario, other.scenario);
  const [first, second] = [carryPlan(one.plan, link), other.plan].map((plan) => {
    const [gates, tows] = [gatesByFlight(plan.assignments), towsByFlight(plan)];
    return (flight: string): unknown => [gates.get(flight), tows.get(flight)];
  });
  return [...link.ids.values()].filter((flight) => !isSame(first(flight), second(flight)));
}
