import type { Airport, Flight, Gate, StandRule } from './scenario.ts';
import type { Role } from './stay.ts';

/** The fields of a flight by which a stand rule can select it. */
export const FLIGHT_SELECTORS = ['airline', 'size', 'aircraftType', 'origin', 'destination', 'tags'] as const;
export type FlightSelector = (typeof FLIGHT_SELECTORS)[number];

export const DEFAULT_RULE_ROLES: readonly Role[] = ['arrival', 'departure'];

export function selectsFlight({ flights }: StandRule, flight: Flight): boolean {
  return FLIGHT_SELECTORS.every((field) => {
    const [wanted, own] = [flights?.[field], flight[field] ?? []];
    return !wanted || (typeof own === 'string' ? wanted.includes(own) : own.some((value) => wanted.includes(value)));
  });
}

export function coversGate({ on, unless }: StandRule, gate: Gate): boolean {
  const isGate = (name: string): boolean => name === gate.id || (gate.offers?.includes(name) ?? false);
  return (on?.some(isGate) ?? true) && !unless?.some(isGate);
}

export function appliesToRole(rule: StandRule, role: Role): boolean {
  return (rule.for ?? DEFAULT_RULE_ROLES).includes(role);
}

export function offeredTags({ gates }: Airport): string[] {
  return [...new Set(gates.flatMap(({ offers = [] }) => offers))].sort();
}

/** What `on` and `unless` may name: the gates' ids and all that they offer. */
export function standNames({ gates }: Airport): Set<string> {
  return new Set(gates.flatMap(({ id, offers = [] }) => [id, ...offers]));
}

interface Matches {
  byFlight: WeakMap<Flight, StandRule[]>;
  byGate: WeakMap<Gate, Set<StandRule>>;
}

// The solver asks for every flight on every gate, so each flight and each gate is matched only once.
const matchesByRules = new WeakMap<StandRule[], Matches>();

/** The rules that select this flight and cover this gate, whatever their roles. */
export function standRulesFor({ standRules }: Airport, flight: Flight, gate: Gate): StandRule[] {
  if (!standRules) return [];
  const { byFlight, byGate } =
    matchesByRules.get(standRules) ??
    keep(matchesByRules, standRules, { byFlight: new WeakMap(), byGate: new WeakMap() });
  const selecting =
    byFlight.get(flight) ??
    keep(
      byFlight,
      flight,
      standRules.filter((r) => selectsFlight(r, flight)),
    );
  const covering = byGate.get(gate) ?? keep(byGate, gate, new Set(standRules.filter((r) => coversGate(r, gate))));
  return selecting.filter((rule) => covering.has(rule));
}

function keep<Key extends object, Value>(known: WeakMap<Key, Value>, key: Key, value: Value): Value {
  known.set(key, value);
  return value;
}
