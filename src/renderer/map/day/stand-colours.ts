import { freeFor, shareInUse } from '../../../domain/map/stand-day.ts';
import type { Gate } from '../../../domain/model/scenario.ts';
import type { Schedule } from '../../../domain/plan/schedule.ts';
import { colouringOf } from '../../timeline/colours.ts';
import type { MapHue } from '../canvas/palette.ts';
import type { StandColouring } from './map-state.ts';

export const STAND_COLOURINGS: Record<StandColouring, string> = { use: 'Use', airline: 'Airline', free: 'Free time' };

export interface StandColours {
  hueOf(gate: Gate, time: number): MapHue;
  /** What the legend is of. */
  title: string;
  legend: { label: string; hue: MapHue }[];
}

/** Each step holds from above its figure. They differ in lightness, not only in colour. */
function steps(
  none: string,
  ...from: [above: number, label: string][]
): Pick<StandColours, 'legend'> & { of(value: number): MapHue } {
  const hues = ['none', 'step-1', 'step-2', 'step-3', 'step-4'] as const;
  return {
    legend: [none, ...from.map(([, label]) => label)].map((label, i) => ({ label, hue: hues[i] })),
    of: (value) => hues[from.findLastIndex(([above]) => value > above) + 1],
  };
}

const BY_USE = steps('Unused', [0, 'To 25%'], [0.25, 'To 50%'], [0.5, 'To 75%'], [0.75, 'More']);
const BY_FREE_TIME = steps('Taken', [0, 'To 30 min'], [1800, 'To 1 h'], [3600, 'To 3 h'], [10_800, 'Longer']);

export function standColoursOf(schedule: Schedule, colouring: StandColouring): StandColours {
  if (colouring === 'use') {
    const hues = new Map(schedule.scenario.airport.gates.map((gate) => [gate, BY_USE.of(shareInUse(schedule, gate))]));
    return { title: 'Share of the day in use', legend: BY_USE.legend, hueOf: (gate) => hues.get(gate) ?? 'none' };
  }
  if (colouring === 'free') {
    const { legend, of } = BY_FREE_TIME;
    return { title: 'Free from this time', legend, hueOf: (gate, time) => of(freeFor(schedule, gate, time)) };
  }
  const { hueOf, legend } = colouringOf(schedule.scenario, 'airline');
  const hues = new Map(schedule.scenario.day.flights.map((flight) => [flight, hueOf(flight, 0)]));
  return {
    title: 'Airline on the stand, or next on it',
    legend: [...legend, { label: 'None', hue: 'none' }],
    hueOf({ id }, time) {
      const stay = schedule.byResource.get(id)?.find(({ end }) => end > time);
      return (stay && hues.get(stay.flight)) ?? 'none';
    },
  };
}
