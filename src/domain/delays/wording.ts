import type { Forecast } from '../contract/robustness.ts';
import { type Clock, formatDuration } from '../model/clock.ts';
import { beginsStay } from '../model/stay.ts';
import { plural } from '../model/words.ts';
import type { Use } from '../plan/schedule.ts';
import { partLabel } from '../reports/names.ts';
import { DEFAULT_SOURCE } from './default-delays.ts';
import type { Delays } from './delays-file.ts';
import type { RealConflict } from './replay.ts';

/** `1 day in 3`, `3 days in 5`: the simplest fraction that is near enough. */
export function describeChance(chance: number): string {
  if (chance > 0.95) return 'Almost every day';
  if (chance < 0.36) return `1 day in ${Math.round(1 / chance)}`;
  const fractions = [
    [1, 3],
    [2, 5],
    [1, 2],
    [3, 5],
    [2, 3],
    [3, 4],
    [4, 5],
    [9, 10],
  ];
  const [[days, of]] = fractions.sort(([a, b], [c, d]) => Math.abs(a / b - chance) - Math.abs(c / d - chance));
  return `${plural(days, 'day')} in ${of}`;
}

function comes({ position }: Use): string {
  return beginsStay(position) ? 'arrives' : 'is towed in';
}

export function describeHandover(leaving: Use, coming: Use, chance: number): string {
  return `${describeChance(chance)}, ${partLabel(leaving)} is still on ${leaving.resource.id} when ${partLabel(coming)} ${comes(coming)}`;
}

export function describeRealConflict({ comer, holder }: RealConflict, clock: Clock): string {
  const came = `${partLabel(comer.use)} ${beginsStay(comer.use.position) ? 'arrived' : 'was due under tow'} at ${clock.format(comer.start)}`;
  return `${partLabel(holder.use)} was on ${holder.use.resource.id} for another ${formatDuration(holder.end - comer.start)} when ${came}`;
}

/** Whole numbers, but for a small figure, which would often round to none. */
export function formatExpected(value: number): string {
  return value >= 9.95 || value === 0 ? Math.round(value).toLocaleString('en-GB') : value.toFixed(1);
}

export function formatRange([low, high]: Forecast['conflictRange']): string {
  return `${Math.round(low).toLocaleString('en-GB')} to ${Math.round(high).toLocaleString('en-GB')}`;
}

export function describeSource({ history }: Delays): string {
  if (!history) return DEFAULT_SOURCE;
  const { station, from, to, counts } = history;
  const [arrivals, departures] = [plural(counts.arrival, 'arrival'), plural(counts.departure, 'departure')];
  return `${arrivals} and ${departures}${station ? ` at ${station}` : ''}, ${from === to ? `on ${from}` : `from ${from} to ${to}`}`;
}
