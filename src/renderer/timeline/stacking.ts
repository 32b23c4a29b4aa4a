import type { Use } from '../../domain/plan/schedule.ts';

export interface Stacked {
  use: Use;
  slot: number;
  /** Set where two aircraft have one place, so that neither hides the other. */
  share?: 'upper' | 'lower';
}

/** Gives each use, in order of start, the first free slot of at most `slots`. */
export function stack(uses: readonly Use[], slots: number): Stacked[] {
  const latest: Stacked[] = [];
  return uses.map((use) => {
    let slot = latest.findIndex((other) => other.use.free <= use.start);
    if (slot < 0) slot = latest.length < slots ? latest.length : soonestFree(latest);
    const stacked: Stacked = { use, slot };
    const previous = latest[slot];
    if (previous && previous.use.end > use.start) {
      previous.share ??= 'upper';
      stacked.share = previous.share === 'upper' ? 'lower' : 'upper';
    }
    if (!previous || previous.use.free <= use.free) latest[slot] = stacked;
    return stacked;
  });
}

function soonestFree(latest: readonly Stacked[]): number {
  return latest.reduce((best, { use }, slot) => (use.free < latest[best].use.free ? slot : best), 0);
}
