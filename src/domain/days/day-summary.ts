import type { Scenario } from '../model/scenario.ts';
import { tasksOf } from '../model/visit.ts';
import { layOut } from '../plan/schedule.ts';
import { type Figures, figuresOf } from '../reports/figures.ts';
import { takesSize } from '../rules/permissions.ts';
import { lengthOfDay } from './dates.ts';
import { type Regularity, regularityOf } from './regularity.ts';
import { disagreements, groundSpan, type PlannedDay, sharedStays } from './shared-stays.ts';

export interface Demand {
  /** Null for all sizes together. */
  size: string | null;
  /** The most aircraft on the ground at once, by the schedule. */
  peak: number;
  /** When that is first reached, in the day's seconds. */
  at: number;
  /** The places on stands that take the size. */
  supply: number;
}

/** One line of an airport's overview. */
export interface DaySummary {
  demand: Demand[];
  /** Stays that it shares with the day before. */
  fromDayBefore: number;
  /** Those of them that the two days' plans place differently. */
  disagreeing: number;
  /** Absent without a current plan. */
  figures?: Pick<Figures, 'pierShare' | 'pierShareOfFlights' | 'tows' | 'withoutStand'>;
  /** Absent unless the day before has a current plan too. */
  regularity?: Regularity;
}

export function summariseDay(day: PlannedDay, dayBefore: PlannedDay | undefined): DaySummary {
  const { scenario, plan, planIsCurrent } = day;
  const summary = {
    demand: [null, ...scenario.airport.sizes.map(({ id }) => id)].map((size) => demandOf(scenario, size)),
    fromDayBefore: dayBefore ? sharedStays(dayBefore.scenario, scenario).ids.size : 0,
    disagreeing: dayBefore ? disagreements(dayBefore, day).length : 0,
  };
  if (!plan || !planIsCurrent) return summary;
  const { pierShare, pierShareOfFlights, tows, withoutStand } = figuresOf(layOut(scenario, plan));
  const regularity = dayBefore?.planIsCurrent ? regularityOf(day, dayBefore) : undefined;
  return { ...summary, figures: { pierShare, pierShareOfFlights, tows, withoutStand }, regularity };
}

function demandOf(scenario: Scenario, size: string | null): Demand {
  const { airport, day } = scenario;
  const length = lengthOfDay(scenario);
  const changes = day.flights
    .filter((flight) => (size ?? flight.size) === flight.size && tasksOf(flight).includes('gate'))
    .map((flight) => groundSpan(airport, flight))
    .filter(({ start, end }) => start < length && end > 0)
    .flatMap(({ start, end }) => [
      { time: Math.max(0, start), step: 1 },
      { time: end, step: -1 },
    ])
    .sort((a, b) => a.time - b.time || a.step - b.step);
  let [present, peak, at] = [0, 0, 0];
  for (const { time, step } of changes) {
    present += step;
    if (present > peak) [peak, at] = [present, time];
  }
  const stands = airport.gates.filter((gate) => size === null || takesSize(gate, size));
  return { size, peak, at, supply: stands.reduce((sum, { capacity = 1 }) => sum + capacity, 0) };
}
