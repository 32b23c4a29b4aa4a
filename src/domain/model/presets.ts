import type { Airport, Rules, Separation, Size } from './scenario.ts';
import { TASKS } from './tasks.ts';

export interface RulePreset {
  id: 'real' | 'classic';
  name: string;
  description: string;
  rules: Rules;
}

/** The first is what a new day starts with. */
export const RULE_PRESETS: readonly RulePreset[] = [
  {
    id: 'real',
    name: 'Real operations',
    description: 'Gates are held until pushback and rest 10 minutes. Late landings, turns and takeoffs all count.',
    rules: {
      circlingLimit: 2700,
      gateHold: 'pushback',
      gateBuffer: 600,
      weights: { landing: 1, gate: 1, takeoff: 1 },
      aggregate: 'sum',
      changeCost: 300,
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
  const settings = ['circlingLimit', 'gateHold', 'gateBuffer', 'aggregate', 'changeCost'] as const;
  return (
    settings.every((setting) => a[setting] === b[setting]) &&
    TASKS.every((task) => (a.weights[task] ?? 0) === (b.weights[task] ?? 0))
  );
}

export function presetOf(rules: Rules): RulePreset | undefined {
  return RULE_PRESETS.find((preset) => sameRules(preset.rules, rules));
}

function size(id: string, turnMinutes: number): Size {
  return { id, durations: { landing: 80, taxiIn: 300, gate: turnMinutes * 60, taxiOut: 480, takeoff: 60 } };
}

export const DEFAULT_SIZES: readonly Size[] = [size('regional', 25), size('narrow', 35), size('wide', 70)];

/** Only a wide-body's wake holds the next aircraft back for longer than the runway is occupied anyway. */
function wakeSeparations(): Separation[] {
  return (['landing', 'takeoff'] as const).flatMap((movement) =>
    DEFAULT_SIZES.map(({ id: trailSize }) => ({
      lead: movement,
      leadSize: 'wide',
      trail: movement,
      trailSize,
      seconds: trailSize === 'wide' ? 90 : 120,
    })),
  );
}

/** A small airport that can plan a day as it stands: one runway, two taxi lanes, a pier and a remote apron. */
export function defaultAirport(name: string, timeZone: string): Airport {
  return {
    name,
    timeZone,
    sizes: [...DEFAULT_SIZES],
    runways: [{ id: '09/27' }],
    separations: wakeSeparations(),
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
