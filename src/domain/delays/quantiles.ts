import { SCORES } from './delays.ts';
import type { Group } from './delays-file.ts';

export type Quantiles = readonly number[];

export function quantileAt(quantiles: Quantiles, score: number): number {
  const position = Math.max(0, Math.min(SCORES.count - 1, (score - SCORES.least) / SCORES.step));
  const below = Math.min(SCORES.count - 2, Math.floor(position));
  return quantiles[below] + (position - below) * (quantiles[below + 1] - quantiles[below]);
}

/** The inverse of `quantileAt`. A value that several quantiles share gets the middle of their scores. */
export function scoreOf(quantiles: Quantiles, value: number): number {
  const [below, above] = [quantiles.findLastIndex((q) => q < value), quantiles.findIndex((q) => q > value)];
  const end = above < 0 ? SCORES.count : above;
  const isBetween = below >= 0 && above === below + 1;
  const position = isBetween
    ? below + (value - quantiles[below]) / (quantiles[above] - quantiles[below])
    : (below + end) / 2;
  return SCORES.least + SCORES.step * position;
}

/** The normal distribution function, to about 1e-4, by Page's approximation. */
export function shareBelow(score: number): number {
  return 1 / (1 + Math.exp(-1.5976 * score * (1 + 0.04417 * score * score)));
}

export function quantilesOf(values: readonly number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return Array.from({ length: SCORES.count }, (_, index) => {
    const share = shareBelow(SCORES.least + SCORES.step * index);
    return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
  });
}

/** Finds the quantiles for an airline and a band, from as much as the groups know of them. */
export class GroupTable {
  private readonly known = new Map<string, Quantiles>();

  constructor(groups: readonly Group[]) {
    for (const { airline, band, quantiles } of groups) this.known.set(keyOf(airline, band), quantiles);
  }

  /** Without a group for the pair, what the airline adds and what the band adds are summed. */
  of(airline?: string, band?: number): Quantiles {
    const { known } = this;
    const found = known.get(keyOf(airline, band));
    if (found) return found;
    const all = known.get(keyOf()) ?? [];
    const [ofAirline, ofBand] = [known.get(keyOf(airline)) ?? all, known.get(keyOf(undefined, band)) ?? all];
    const summed = all.map((value, index) => ofAirline[index] + ofBand[index] - value).sort((a, b) => a - b);
    known.set(keyOf(airline, band), summed);
    return summed;
  }
}

/** A group by stay holds normal scores, in thousandths. */
export const SCORE_UNIT = 1000;
/** Groups by stay that change nothing. */
export const PLAIN_SCORES: Group[] = [
  {
    count: 0,
    quantiles: Array.from({ length: SCORES.count }, (_, i) => SCORE_UNIT * (SCORES.least + SCORES.step * i)),
  },
];

/** The quantiles of an airline and a band, read at the scores that flights with such a stay really have. */
export class StayTable {
  private readonly groups: GroupTable;
  private readonly byStay: GroupTable;
  private readonly known = new Map<string, Quantiles>();

  constructor(groups: readonly Group[], byStay: readonly Group[] = PLAIN_SCORES) {
    this.groups = new GroupTable(groups);
    this.byStay = new GroupTable(byStay);
  }

  of(airline: string | undefined, band: number, stayBand: number): Quantiles {
    const key = `${stayBand} ${keyOf(airline, band)}`;
    const plain = this.groups.of(airline, band);
    const quantiles =
      this.known.get(key) ?? this.byStay.of(airline, stayBand).map((score) => quantileAt(plain, score / SCORE_UNIT));
    this.known.set(key, quantiles);
    return quantiles;
  }
}

function keyOf(airline?: string, band?: number): string {
  return `${band ?? ''} ${airline ?? ''}`;
}
