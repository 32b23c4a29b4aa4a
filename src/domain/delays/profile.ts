import { type Quantiles, quantileAt, scoreOf, shareBelow } from './quantiles.ts';

/** The normal score below which nine tenths lie. */
const NINTH_DECILE = 1.2816;
const ON_TIME = 15 * 60;

/** In seconds late, what a tenth, half and nine tenths of flights stay under; and the share within 15 minutes. */
export interface Profile {
  early: number;
  median: number;
  late: number;
  onTime: number;
}

export function profileOf(quantiles: Quantiles): Profile {
  const [early, median, late] = [-NINTH_DECILE, 0, NINTH_DECILE].map((score) => quantileAt(quantiles, score));
  return { early, median, late, onTime: shareBelow(scoreOf(quantiles, ON_TIME)) };
}
