import { PERIODS, periodOf } from './delays.ts';
import type { ActualMovement } from './history.ts';

/** An estimate is pulled towards no effect as if that had been seen this many times. */
const PRIOR = { period: 10, flight: 8 };
const LEAST_PER_FLIGHT = 5;

/** A movement with its lateness as a normal score among flights like it. */
export interface Scored {
  movement: ActualMovement;
  score: number;
}

/** What each period of each date adds to a score, and then what each flight number adds to the rest. */
export function effectsOf(scored: readonly Scored[]): { ofDate(date: string): number[]; flights: [string, number][] } {
  const periodKey = ({ movement }: Scored): string => `${movement.date} ${periodOf(movement.scheduled)}`;
  const ofPeriod = shrunkMeans(Map.groupBy(scored, periodKey), PRIOR.period, ({ score }) => score);
  const byFlight = [...Map.groupBy(scored, ({ movement }) => movement.flight ?? '')];
  const regulars = byFlight.filter(([flight, { length }]) => flight && length >= LEAST_PER_FLIGHT);
  const ofFlight = shrunkMeans(regulars, PRIOR.flight, (one) => one.score - (ofPeriod.get(periodKey(one)) ?? 0));
  return {
    ofDate: (date) => PERIODS.map((_, period) => ofPeriod.get(`${date} ${period}`) ?? 0),
    flights: [...ofFlight],
  };
}

/** To two decimals. */
function shrunkMeans(
  groups: Iterable<[string, Scored[]]>,
  prior: number,
  measure: (one: Scored) => number,
): Map<string, number> {
  return new Map(
    Array.from(groups, ([key, members]) => {
      const mean = members.reduce((sum, one) => sum + measure(one), 0) / (members.length + prior);
      return [key, Math.round(100 * mean) / 100 || 0];
    }),
  );
}
