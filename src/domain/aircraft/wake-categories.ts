import type { Family } from './aircraft-types.ts';

/** RECAT-EU's categories A to F. Without "upper" and "lower" they are ICAO's four. */
export const WAKE_CATEGORIES = [
  'super',
  'upper heavy',
  'lower heavy',
  'upper medium',
  'lower medium',
  'light',
] as const;
export type WakeCategory = (typeof WAKE_CATEGORIES)[number];

/** The categories go by mass first, which the table of types lacks, so these wingspans in metres stand in for it. */
const WIDEST = { light: 15, lowerMedium: 32, lowerHeavy: 52, upperHeavy: 75 };

export function wakeOfFamily({ body, wingspan, isLight }: Family): WakeCategory {
  if (isLight || wingspan <= WIDEST.light) return 'light';
  if (body !== 'wide') return wingspan < WIDEST.lowerMedium ? 'lower medium' : 'upper medium';
  if (wingspan <= WIDEST.lowerHeavy) return 'lower heavy';
  return wingspan <= WIDEST.upperHeavy ? 'upper heavy' : 'super';
}
