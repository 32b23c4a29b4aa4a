import { formatDuration } from '../model/clock.ts';
import type { Scenario } from '../model/scenario.ts';
import { isStandsOnly } from '../model/stay.ts';
import { type Figures, ON_TIME_MARGIN } from './figures.ts';

/** One of the figures that a plan is judged by at a glance. */
export interface Headline {
  label: string;
  of(figures: Figures): number;
  write(value: number): string;
  isBetterHigher?: boolean;
  /** Whether it can say anything about such a day. */
  concerns(scenario: Scenario): boolean;
}

/** Rounded down, so that 100% means all. */
function percent(share: number, decimals = 0): number {
  return Math.floor(100 * 10 ** decimals * share + 1e-9) / 10 ** decimals;
}

const writePercent = (value: number): string => `${Number(value.toFixed(1))}%`;
const movesTimes = ({ rules }: Scenario): boolean => !isStandsOnly(rules);
const hasPassengers = ({ day }: Scenario): boolean =>
  day.flights.some((flight) => flight.arrivalPassengers || flight.departurePassengers);

const HEADLINES: readonly Headline[] = [
  { label: 'Total delay', of: ({ totalDelay }) => totalDelay, write: formatDuration, concerns: movesTimes },
  {
    label: `On time (${ON_TIME_MARGIN / 60} min)`,
    of: ({ onTimeShare }) => percent(onTimeShare),
    write: writePercent,
    isBetterHigher: true,
    concerns: movesTimes,
  },
  { label: 'Worst delay', of: ({ worstDelay }) => worstDelay, write: formatDuration, concerns: movesTimes },
  {
    label: 'Passengers by pier',
    of: ({ pierShare = 0 }) => percent(pierShare, 1),
    write: writePercent,
    isBetterHigher: true,
    concerns: hasPassengers,
  },
  {
    label: 'Flights by pier',
    of: ({ pierShareOfFlights = 0 }) => percent(pierShareOfFlights, 1),
    write: writePercent,
    isBetterHigher: true,
    concerns: (scenario) => isStandsOnly(scenario.rules) && !hasPassengers(scenario),
  },
  { label: 'Tows', of: ({ tows }) => tows, write: String, concerns: ({ rules }) => rules.towing !== undefined },
  {
    label: 'Without a stand',
    of: ({ withoutStand }) => withoutStand,
    write: String,
    concerns: ({ rules }) => isStandsOnly(rules),
  },
  { label: 'Remote uses', of: ({ remoteUses }) => remoteUses, write: String, concerns: () => true },
];

/** The figures that concern any of these days. */
export function headlinesFor(...scenarios: Scenario[]): Headline[] {
  return HEADLINES.filter(({ concerns }) => scenarios.some(concerns));
}
