import { formatDuration } from '../model/clock.ts';
import { type Figures, ON_TIME_MARGIN } from './figures.ts';

/** One of the figures that a plan is judged by at a glance. */
export interface Headline {
  label: string;
  of(figures: Figures): number;
  write(value: number): string;
  isBetterHigher?: boolean;
}

export const HEADLINES: readonly Headline[] = [
  { label: 'Total delay', of: ({ totalDelay }) => totalDelay, write: formatDuration },
  {
    label: `On time (${ON_TIME_MARGIN / 60} min)`,
    // Rounded down, so that 100% means every flight.
    of: ({ onTimeShare }) => Math.floor(100 * onTimeShare + 1e-9),
    write: (share) => `${share}%`,
    isBetterHigher: true,
  },
  { label: 'Worst delay', of: ({ worstDelay }) => worstDelay, write: formatDuration },
  { label: 'Remote uses', of: ({ remoteUses }) => remoteUses, write: String },
];
