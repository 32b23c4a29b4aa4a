import { findTask } from './find-task.ts';
import type { Airport, Flight, Gate, Rules, Scenario, SizeTowing } from './scenario.ts';
import type { Task } from './tasks.ts';
import { sizeOf, stepsOf } from './visit.ts';

export const MAX_TOWS = 2;

/** Where a part lies in its stay. A stay that is not towed is one `whole` part. */
export const POSITIONS = ['whole', 'first', 'middle', 'last'] as const;
export type Position = (typeof POSITIONS)[number];

export const ROLES = ['arrival', 'departure', 'parking'] as const;
export type Role = (typeof ROLES)[number];

export function positionOf(part: number, tows: number): Position {
  if (tows === 0) return 'whole';
  return part === 0 ? 'first' : part === tows ? 'last' : 'middle';
}

export function beginsStay(position: Position): boolean {
  return position === 'whole' || position === 'first';
}

export function endsStay(position: Position): boolean {
  return position === 'whole' || position === 'last';
}

const ONLY = { arrival: ['arrival'], departure: ['departure'], parking: ['parking'] } as const;
const BOTH = ['arrival', 'departure'] as const;

/** A flight that is only towed in has no arrival, and one that is only towed away no departure. */
export function rolesOf({ first, last }: Flight, position: Position): readonly Role[] {
  const arrives = beginsStay(position) && (first !== 'gate' || last === 'gate');
  const departs = endsStay(position) && (last !== 'gate' || first === 'gate');
  if (arrives) return departs ? BOTH : ONLY.arrival;
  return departs ? ONLY.departure : ONLY.parking;
}

export function isParking({ flight, position }: { flight: Flight; position: Position }): boolean {
  return rolesOf(flight, position)[0] === 'parking';
}

export function passengersOf(flight: Flight, role: Role): number {
  return role === 'parking' ? 0 : ((role === 'arrival' ? flight.arrivalPassengers : flight.departurePassengers) ?? 0);
}

export function isRemote(gate: Gate): boolean {
  return gate.remote ?? (gate.cost ?? 0) > 0;
}

export function isStandsOnly(rules: Rules): boolean {
  return rules.scope === 'stands';
}

/** Whether a plan assigns this task: a stands-only plan leaves out runways and lanes. */
export function isPlanned(rules: Rules, task: Task): boolean {
  return task === 'gate' || !isStandsOnly(rules);
}

/** What a flight without a stand costs, or undefined where every flight must have one. */
export function unplacedCostOf(rules: Rules): number | undefined {
  return isStandsOnly(rules) ? (rules.unplacedCost ?? undefined) : undefined;
}

/** How long a place at a gate stays empty after this flight. */
export function bufferOf(airport: Airport, rules: Rules, flight: Flight): number {
  return sizeOf(airport, flight).gateBuffer ?? rules.gateBuffer;
}

/** When the flight is on stands if nothing but `release` makes it wait. Undefined for a flight that uses no gate. */
export function scheduledStay(
  { airport, rules }: Pick<Scenario, 'airport' | 'rules'>,
  flight: Flight,
): { start: number; end: number } | undefined {
  const steps = stepsOf(airport, flight);
  const [gate, taxiOut] = [findTask(steps, 'gate'), findTask(steps, 'taxiOut')];
  if (!gate) return undefined;
  const end = rules.gateHold === 'pushback' && taxiOut ? taxiOut.earliest : gate.earliest + gate.duration;
  return { start: gate.earliest, end };
}

/** The least time that a part of a towed stay is on its stand. */
export function shortestPart(towing: SizeTowing | undefined, flight: Flight, position: Position): number {
  const [role] = rolesOf(flight, position);
  if (position === 'whole' || role === 'parking' || !towing) return 1;
  return Math.max(1, role === 'arrival' ? towing.afterArrival : towing.beforeDeparture);
}
