import { designatorOf } from '../../domain/model/flight-numbers.ts';
import type { Flight, Scenario } from '../../domain/model/scenario.ts';
import { ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { flightLabel } from '../../domain/reports/names.ts';
import type { ColourBy } from '../state/index.ts';

const CATEGORIES = ['blue', 'orange', 'teal', 'purple', 'pink', 'olive', 'cyan'] as const;
/** Each has a `hue-` class in the style sheet. */
export const HUES = [...CATEGORIES, 'grey', 'on-time', 'slipping', 'late'] as const;
export type Hue = (typeof HUES)[number];

/** A delay or a move of fewer seconds is not worth a planner's eye. */
export const NOTICEABLE = 60;
/** Most of a busy day runs a minute or two late; colouring that would leave nothing standing out. */
export const SLIPPING_FROM = 300;

export interface Colouring {
  hueOf(flight: Flight, delay: number): Hue;
  legend: { label: string; hue: Hue }[];
}

const BY_DELAY: Colouring = {
  hueOf: (_, delay) => (delay >= ON_TIME_MARGIN ? 'late' : delay >= SLIPPING_FROM ? 'slipping' : 'on-time'),
  legend: [
    { label: `Under ${SLIPPING_FROM / 60} min`, hue: 'on-time' },
    { label: `${SLIPPING_FROM / 60}–${ON_TIME_MARGIN / 60} min`, hue: 'slipping' },
    { label: `${ON_TIME_MARGIN / 60} min or more`, hue: 'late' },
  ],
};

/** The commonest airlines or sizes get a hue each, and the rest share grey. */
export function colouringOf({ day }: Scenario, colourBy: ColourBy): Colouring {
  if (colourBy === 'delay') return BY_DELAY;
  const categoryOf = colourBy === 'size' ? (flight: Flight): string => flight.size : airlineOf;
  const categories = [...Map.groupBy(day.flights, categoryOf)].sort(([, a], [, b]) => b.length - a.length);
  const named = categories.filter(([label]) => label).slice(0, CATEGORIES.length);
  const hues = new Map<string, Hue>(named.map(([label], index) => [label, CATEGORIES[index]]));
  const legend = [...hues].map(([label, hue]) => ({ label, hue }));
  if (named.length < categories.length) legend.push({ label: 'Other', hue: 'grey' });
  return { hueOf: (flight) => hues.get(categoryOf(flight)) ?? 'grey', legend };
}

function airlineOf(flight: Flight): string {
  return flight.airline ?? designatorOf(flightLabel(flight)) ?? '';
}
