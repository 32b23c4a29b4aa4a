import { z } from 'zod';
import { timeSchema } from '../model/scenario.ts';
import { beginsStay } from '../model/stay.ts';
import type { Schedule } from '../plan/schedule.ts';

export const PLAN_FORMATS = ['xlsx', 'csv', 'pdf'] as const;
export const MODEL_FORMATS = ['lp', 'mps'] as const;
export type PlanFormat = (typeof PLAN_FORMATS)[number];
export type ModelFormat = (typeof MODEL_FORMATS)[number];

/** What a CSV holds a row for. */
export const CSV_LISTS = ['flights', 'parts', 'tows'] as const;
export type CsvList = (typeof CSV_LISTS)[number];

export function isModelFormat(format: string): format is ModelFormat {
  return MODEL_FORMATS.some((candidate) => candidate === format);
}

/** In the day's seconds. */
export const chartRangeSchema = z.strictObject({ from: timeSchema, to: timeSchema });
export type ChartRange = z.output<typeof chartRangeSchema>;

const HOUR = 3600;
const [EVENING_BEFORE, NEXT_MIDNIGHT, NEXT_MORNING] = [-2 * HOUR, 24 * HOUR, 30 * HOUR];
/** A stay up to this long is shown whole, also past a midnight. A longer one is the other day's to finish. */
const LONGEST_TURN = 3 * HOUR;

/** The whole hours in which aircraft come on stand or leave it. */
export function wholeDayRange({ uses }: Schedule): ChartRange {
  const stays = uses.filter(({ task }) => task === 'gate');
  const moves = stays.flatMap(({ start, end, position }) => {
    if (position === 'whole' && end - start <= LONGEST_TURN)
      return [start, end].filter((time) => time >= EVENING_BEFORE && time <= NEXT_MORNING + 6 * HOUR);
    // An arrival after midnight still belongs to this day's evening.
    const isArrival = (time: number): boolean => time === start && beginsStay(position);
    return [start, end].filter((time) => time > 0 && time < (isArrival(time) ? NEXT_MORNING : NEXT_MIDNIGHT));
  });
  const isOnDay = stays.length === 0 || stays.some(({ start, end }) => start < NEXT_MIDNIGHT && end > 0);
  if (moves.length === 0 && isOnDay) return { from: 0, to: NEXT_MIDNIGHT };
  const times = moves.length > 0 ? moves : stays.flatMap(({ start, end }) => [start, end]);
  const from = Math.floor(times.reduce((least, time) => Math.min(least, time)) / HOUR) * HOUR;
  const to = Math.ceil(times.reduce((most, time) => Math.max(most, time)) / HOUR) * HOUR;
  return { from, to: Math.min(Math.max(to, from + HOUR), from + 2 * NEXT_MIDNIGHT) };
}
