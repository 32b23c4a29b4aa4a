import { isSame } from './is-same.ts';
import type { Airport, Rules, Scope, Size, SizeTowing, StandRule } from './scenario.ts';
import { ICAO, separationsFor } from './separation-presets.ts';
import { TASKS } from './tasks.ts';

export interface RulePreset {
  id: 'real' | 'classic';
  name: string;
  description: string;
  rules: Rules;
}

const TOW_DURATION = 900;
export const USUAL_TOWING = { duration: TOW_DURATION, cost: 600 };

/** The first is what a new day starts with. */
export const RULE_PRESETS: readonly RulePreset[] = [
  {
    id: 'real',
    name: 'Real operations',
    description:
      'Gates are held until pushback and rest 10 minutes. Long stays may be towed. Late landings, turns and takeoffs all count.',
    rules: {
      circlingLimit: 2700,
      gateHold: 'pushback',
      gateBuffer: 600,
      weights: { landing: 1, gate: 1, takeoff: 1 },
      aggregate: 'sum',
      changeCost: 300,
      towing: USUAL_TOWING,
      taxiWeight: 1,
    },
  },
  {
    id: 'classic',
    name: 'Classic',
    description: 'The textbook model: a gate is free as soon as the turn is done, and only late takeoffs count.',
    rules: {
      circlingLimit: 1800,
      gateHold: 'service',
      gateBuffer: 0,
      weights: { takeoff: 1 },
      aggregate: 'sum',
      changeCost: 0,
    },
  },
];

export function sameRules(a: Rules, b: Rules): boolean {
  const spelledOut = (rules: Rules): Rules => ({
    ...rules,
    weights: Object.fromEntries(TASKS.map((task) => [task, rules.weights[task] ?? 0])),
    scope: rules.scope ?? 'airport',
    unplacedCost: rules.unplacedCost ?? null,
    taxiWeight: rules.taxiWeight ?? 0,
  });
  return isSame(spelledOut(a), spelledOut(b));
}

/** Ten hours of delay: dearer than bussing a full aircraft both ways, so a flight goes without only when it must. */
export const UNPLACED_COST = 36_000;

/** The same rules for stands only, where a flight may go without a stand unless told otherwise, or for the whole airport. */
export function withScope(rules: Rules, scope: Scope): Rules {
  if (scope === 'airport') return { ...rules, scope: undefined };
  return { ...rules, scope, unplacedCost: rules.unplacedCost === undefined ? UNPLACED_COST : rules.unplacedCost };
}

/** A preset holds for either scope, so choosing one leaves the scope alone. */
export function withPreset({ scope, unplacedCost }: Rules, preset: RulePreset): Rules {
  return { ...preset.rules, scope, unplacedCost };
}

export function presetOf(rules: Rules): RulePreset | undefined {
  return RULE_PRESETS.find((preset) =>
    sameRules(preset.rules, { ...rules, scope: undefined, unplacedCost: undefined }),
  );
}

/** A stay is worth towing once it frees its stand for an hour beyond the two tows. */
function towing(minutesAfterArrival: number, minutesBeforeDeparture: number): SizeTowing {
  const [afterArrival, beforeDeparture] = [minutesAfterArrival * 60, minutesBeforeDeparture * 60];
  return { minStay: afterArrival + beforeDeparture + 2 * TOW_DURATION + 3600, afterArrival, beforeDeparture };
}

/** Time on stand around a tow, by ICAO code letter, from a study of Heathrow's Terminal 5. Smaller codes take C's, and F takes E's. */
export const TOWING_BY_CODE = { C: towing(45, 45), D: towing(60, 60), E: towing(90, 100) };

/** What remote stands offer, and the rule that makes passengers count against them. */
export const REMOTE_TAG = 'remote';
export const BUSSING_RULE: StandRule = { name: 'Passengers are bussed', on: [REMOTE_TAG], costPerPassenger: 10 };

function size(id: string, turnMinutes: number, towing: SizeTowing): Size {
  return { id, durations: { landing: 80, taxiIn: 300, gate: turnMinutes * 60, taxiOut: 480, takeoff: 60 }, towing };
}

export const DEFAULT_SIZES: readonly Size[] = [
  size('regional', 25, TOWING_BY_CODE.C),
  size('narrow', 35, TOWING_BY_CODE.C),
  size('wide', 70, TOWING_BY_CODE.E),
];

/** A small airport that can plan a day as it stands: one runway, two taxi lanes, a pier and a remote apron. */
export function defaultAirport(name: string, timeZone: string): Airport {
  return {
    name,
    timeZone,
    sizes: [...DEFAULT_SIZES],
    runways: [{ id: '09/27' }],
    separations: separationsFor([...DEFAULT_SIZES], ICAO),
    lanes: [
      { id: 'Alpha', capacity: 4 },
      { id: 'Bravo', capacity: 4 },
    ],
    gates: [
      ...['A1', 'A2', 'A3', 'A4', 'A5', 'A6'].map((id) => ({ id, sizes: ['regional', 'narrow'] })),
      { id: 'A7' },
      { id: 'A8' },
      { id: 'Remote', capacity: 6, cost: 1800 },
    ],
  };
}

const PARKING = 'Parking';

/** The default airport, ready for passengers and nights: its apron buses them, and it has a place to tow aircraft to. */
export function starterAirport(name: string, timeZone: string): Airport {
  const airport = defaultAirport(name, timeZone);
  const remote = { remote: true, offers: [REMOTE_TAG] };
  return {
    ...airport,
    gates: [
      ...airport.gates.map((gate) => (gate.cost ? { ...gate, ...remote } : gate)),
      { id: PARKING, capacity: 6, remote: true },
    ],
    standRules: [BUSSING_RULE, { name: 'Nobody boards at the parking', on: [PARKING], forbidden: true }],
  };
}
