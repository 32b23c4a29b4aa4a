import { wakeOf } from '../aircraft/size-wake.ts';
import { WAKE_CATEGORIES, type WakeCategory } from '../aircraft/wake-categories.ts';
import { MAX_SECONDS } from './limits.ts';
import type { Airport, Separation, Size } from './scenario.ts';

// docs/separations.md has the sources of these figures.

interface Movement {
  task: Separation['lead'];
  size: Size;
  wake: WakeCategory;
}

export interface SeparationPreset {
  name: string;
  description: string;
  /** From start to start. */
  seconds(lead: Movement, trail: Movement): number;
}

/** For each leader, its followers in the same order, heaviest first. 0 where wake needs no gap. */
type WakeTable = Record<WakeCategory, number[]>;

const ICAO_MILES: WakeTable = {
  super: [0, 6, 6, 7, 7, 8],
  'upper heavy': [0, 4, 4, 5, 5, 6],
  'lower heavy': [0, 4, 4, 5, 5, 6],
  'upper medium': [0, 0, 0, 0, 0, 5],
  'lower medium': [0, 0, 0, 0, 0, 5],
  light: [0, 0, 0, 0, 0, 0],
};

const ICAO_TAKEOFF_SECONDS: WakeTable = {
  super: [0, 120, 120, 180, 180, 180],
  'upper heavy': [0, 0, 0, 120, 120, 120],
  'lower heavy': [0, 0, 0, 120, 120, 120],
  'upper medium': [0, 0, 0, 0, 0, 120],
  'lower medium': [0, 0, 0, 0, 0, 120],
  light: [0, 0, 0, 0, 0, 0],
};

const RECAT_MILES: WakeTable = {
  super: [3, 4, 5, 5, 6, 8],
  'upper heavy': [0, 3, 4, 4, 5, 7],
  'lower heavy': [0, 0, 3, 3, 4, 6],
  'upper medium': [0, 0, 0, 0, 0, 5],
  'lower medium': [0, 0, 0, 0, 0, 4],
  light: [0, 0, 0, 0, 0, 3],
};

const RECAT_TAKEOFF_SECONDS: WakeTable = {
  super: [0, 100, 120, 140, 160, 180],
  'upper heavy': [0, 0, 0, 100, 120, 140],
  'lower heavy': [0, 0, 0, 80, 100, 120],
  'upper medium': [0, 0, 0, 0, 0, 120],
  'lower medium': [0, 0, 0, 0, 0, 100],
  light: [0, 0, 0, 0, 0, 80],
};

const RADAR_MINIMUM_MILES = 3;
export const APPROACH_KNOTS = { usual: 150, light: 120 };
const LOW_VISIBILITY_FACTOR = 1.5;
/** Round times keep the solver's grid coarse. */
const ROUNDED_TO = 10;

function roundedUp(seconds: number): number {
  return Math.ceil(seconds / ROUNDED_TO) * ROUNDED_TO;
}

/** The time that the follower takes to fly so many nautical miles of its final approach. */
function approachSeconds(miles: number, { wake }: Movement): number {
  return roundedUp((miles * 3600) / APPROACH_KNOTS[wake === 'light' ? 'light' : 'usual']);
}

function wakeSeconds(miles: WakeTable, takeoffSeconds: WakeTable): SeparationPreset['seconds'] {
  return (lead, trail) => {
    if (lead.task !== trail.task) return 0;
    const column = WAKE_CATEGORIES.indexOf(trail.wake);
    if (lead.task === 'takeoff') return takeoffSeconds[lead.wake][column];
    return approachSeconds(Math.max(RADAR_MINIMUM_MILES, miles[lead.wake][column]), trail);
  };
}

export const ICAO: SeparationPreset = {
  name: 'ICAO',
  description: "ICAO's wake minima for super, heavy, medium and light aircraft.",
  seconds: wakeSeconds(ICAO_MILES, ICAO_TAKEOFF_SECONDS),
};

export const RECAT_EU: SeparationPreset = {
  name: 'RECAT-EU',
  description: 'The European minima, which split heavy and medium in two and are mostly shorter.',
  seconds: wakeSeconds(RECAT_MILES, RECAT_TAKEOFF_SECONDS),
};

export const LOW_VISIBILITY: SeparationPreset = {
  name: 'Low visibility',
  description:
    "Half as long again between any two movements as in clear weather, or ICAO's wake gap if that is longer.",
  seconds(lead, trail) {
    const areLandings = lead.task === 'landing' && trail.task === 'landing';
    const clear = Math.max(
      lead.size.durations[lead.task],
      areLandings ? approachSeconds(RADAR_MINIMUM_MILES, trail) : 0,
    );
    return Math.max(ICAO.seconds(lead, trail), roundedUp(LOW_VISIBILITY_FACTOR * clear));
  },
};

export const SEPARATION_PRESETS = [ICAO, RECAT_EU, LOW_VISIBILITY];

/** Only the gaps that outlast the leader's own time on the runway. */
export function separationsFor(sizes: Size[], preset: SeparationPreset): Separation[] {
  const movements = (['landing', 'takeoff'] as const).flatMap((task) =>
    sizes.map((size): Movement => ({ task, size, wake: wakeOf(size, sizes) })),
  );
  return movements.flatMap((lead) =>
    movements.flatMap((trail) => {
      const seconds = Math.min(MAX_SECONDS, preset.seconds(lead, trail));
      if (seconds <= lead.size.durations[lead.task]) return [];
      return { lead: lead.task, leadSize: lead.size.id, trail: trail.task, trailSize: trail.size.id, seconds };
    }),
  );
}

/** Whether the airport's table is just what the preset would give it. */
export function followsPreset({ sizes, separations }: Airport, preset: SeparationPreset): boolean {
  const spelled = (list: Separation[]): string =>
    list
      .map(({ lead, leadSize, trail, trailSize, seconds }) =>
        JSON.stringify([lead, leadSize, trail, trailSize, seconds]),
      )
      .sort()
      .join();
  return spelled(separations) === spelled(separationsFor(sizes, preset));
}
