import { z } from 'zod';
import { timeSchema } from '../model/scenario.ts';
import type { Schedule } from '../plan/schedule.ts';

export const PLAN_FORMATS = ['xlsx', 'csv', 'pdf'] as const;
export const MODEL_FORMATS = ['lp', 'mps'] as const;
export type PlanFormat = (typeof PLAN_FORMATS)[number];
export type ModelFormat = (typeof MODEL_FORMATS)[number];

export function isModelFormat(format: string): format is ModelFormat {
  return MODEL_FORMATS.some((candidate) => candidate === format);
}

/** In the day's seconds. */
export const chartRangeSchema = z.strictObject({ from: timeSchema, to: timeSchema });
export type ChartRange = z.output<typeof chartRangeSchema>;

const HOUR = 3600;
const NEXT_MORNING = 30 * HOUR;

/** The whole hours in which gates are in use, less the stays that reach far into other days. */
export function wholeDayRange({ uses }: Schedule): ChartRange {
  const stays = uses.filter(({ task }) => task === 'gate');
  if (stays.length === 0) return { from: 0, to: 24 * HOUR };
  const first = Math.floor(stays.reduce((least, { start }) => Math.min(least, start), Infinity) / HOUR) * HOUR;
  const last = Math.ceil(stays.reduce((most, { end }) => Math.max(most, end), -Infinity) / HOUR) * HOUR;
  const [from, to] = [first < -2 * HOUR ? 0 : first, last > NEXT_MORNING + 6 * HOUR ? NEXT_MORNING : last];
  return from < to ? { from, to } : { from: first, to: Math.min(last, first + NEXT_MORNING) };
}
