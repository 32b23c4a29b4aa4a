import { DELAYS_VERSION, PERIODS } from './delays.ts';
import type { Delays, Group } from './delays-file.ts';

export const DEFAULT_SOURCE = 'the default: US domestic flights at four airports in March 2008';

function group(minutes: string, band?: number): Group {
  return { band, count: 0, quantiles: minutes.split(' ').map((value) => 60 * Number(value)) };
}

/** From the best day to the worst. */
const DAYS = [-0.45, -0.25, -0.1, 0, 0.1, 0.25, 0.45];

/**
 * What applies without history: the same for all airlines and hours. Rounded from the US Bureau of Transportation
 * Statistics' on-time records for Atlanta, Phoenix, San Diego and Tucson.
 */
export const DEFAULT_DELAYS: Delays = {
  version: DELAYS_VERSION,
  arrivals: [group('-47 -39 -34 -29 -25 -22 -18 -15 -12 -10 -7 -4 -1 3 8 15 24 37 57 83 114 151 195 248 327')],
  departures: [group('-15 -13 -12 -11 -10 -9 -7 -6 -5 -4 -3 -2 -1 0 2 7 18 36 57 92 130 184 245 307 371')],
  turns: [
    group('-16 -14 -13 -11 -10 -8 -7 -6 -5 -4 -2 -1 0 1 4 8 12 17 25 36 52 74 101 135 166'),
    group('-15 -14 -12 -11 -9 -7 -5 -3 -2 0 2 4 7 10 14 18 23 28 38 51 67 87 115 131 152', 0),
    group('-16 -13 -12 -10 -8 -7 -6 -4 -3 -1 1 3 5 7 10 14 18 24 32 42 57 69 105 119 148', 1),
    group('-15 -14 -13 -11 -9 -7 -6 -4 -3 -2 0 1 3 6 9 12 16 22 28 43 60 80 113 138 175', 2),
  ],
  days: DAYS.map((score) => ({ arrival: PERIODS.map(() => score), departure: PERIODS.map(() => 0.7 * score) })),
  flights: { arrival: [], departure: [] },
};
