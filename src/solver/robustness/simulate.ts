import { type Forecast, SIMULATED_DAYS } from '../../domain/contract/robustness.ts';
import type { Delays } from '../../domain/delays/delays-file.ts';
import { Replay } from '../../domain/delays/replay.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { DaySampler } from './day-sampler.ts';

export interface Simulation {
  forecast: Forecast;
  /** Every pair of parts that met on any day, the likeliest first. */
  meetings: { leaving: Use; coming: Use; chance: number }[];
}

/** Replays the plan over seeded days. */
export function simulate(schedule: Schedule, delays: Delays, seed: number): Simulation {
  const replay = new Replay(schedule);
  const { parts } = replay;
  const sampler = new DaySampler(schedule.scenario.airport, replay.flights, delays, seed);
  const [conflicts, minutes] = [new Float64Array(SIMULATED_DAYS), new Float64Array(SIMULATED_DAYS)];
  const counts = new Map<number, number>();
  for (let day = 0; day < SIMULATED_DAYS; day++) {
    sampler.draw();
    replay.run(sampler.inBlocks, sampler.offBlocks, (comer, holder, seconds) => {
      conflicts[day]++;
      minutes[day] += seconds / 60;
      const pair = Math.min(comer, holder) * parts.length + Math.max(comer, holder);
      counts.set(pair, (counts.get(pair) ?? 0) + 1);
    });
  }
  const meetings = Array.from(counts, ([pair, count]) => {
    const [leaving, coming] = [parts[Math.floor(pair / parts.length)], parts[pair % parts.length]].sort(
      (a, b) => a.start - b.start,
    );
    return { leaving, coming, chance: count / SIMULATED_DAYS };
  });
  return {
    forecast: {
      expectedConflicts: meanOf(conflicts),
      conflictRange: rangeOf(conflicts),
      expectedWaitingMinutes: meanOf(minutes),
      waitingRange: rangeOf(minutes),
    },
    meetings: meetings.sort((a, b) => b.chance - a.chance || a.coming.start - b.coming.start),
  };
}

function meanOf(values: Float64Array): number {
  return Math.round((100 * values.reduce((sum, value) => sum + value, 0)) / values.length) / 100;
}

function rangeOf(values: Float64Array): [number, number] {
  const sorted = values.toSorted();
  return [Math.round(sorted[Math.floor(0.1 * sorted.length)]), Math.round(sorted[Math.floor(0.9 * sorted.length)])];
}
