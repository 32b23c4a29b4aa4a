import { BODIES } from '../../domain/aircraft/aircraft-types.ts';
import { isForOneWake } from '../../domain/aircraft/size-table.ts';
import { addSize, removeSizes } from '../../domain/edits/layout-edits.ts';
import { applySeparationPreset } from '../../domain/edits/separation-edits.ts';
import { isSame } from '../../domain/model/is-same.ts';
import type { Airport, Flight } from '../../domain/model/scenario.ts';
import { ICAO } from '../../domain/model/separation-presets.ts';

/**
 * Regional, narrow and wide cannot tell a light aircraft or an A380 by its wake, so a new airport with those three gets
 * a size for each. They go wherever regional and wide go.
 */
export function withWakeSizes(airport: Airport): Airport {
  const ids = airport.sizes.map(({ id }) => id);
  if (!isSame(ids, [...BODIES])) return airport;
  const [regional, , wide] = airport.sizes;
  const added = addSize(addSize(airport, 'light', regional).airport, 'super', wide).airport;
  const [light, largest] = added.sizes.slice(ids.length);
  const sizes: Airport['sizes'] = [{ ...light, wake: 'light' }, ...airport.sizes, { ...largest, wake: 'super' }];
  return applySeparationPreset({ ...added, sizes }, ICAO).airport;
}

/** A new airport keeps those two sizes only if its traffic has such aircraft. */
export function withoutUnusedWakeSizes(airport: Airport, flights: readonly Flight[]): Airport {
  const used = new Set(flights.map(({ size }) => size));
  const unused = airport.sizes.filter((size) => isForOneWake(size) && !used.has(size.id)).map(({ id }) => id);
  return unused.length > 0 ? removeSizes(airport, unused).airport : airport;
}
