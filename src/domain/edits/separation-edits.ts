import type { WakeCategory } from '../aircraft/wake-categories.ts';
import type { Airport } from '../model/scenario.ts';
import {
  followsPreset,
  LOW_VISIBILITY,
  SEPARATION_PRESETS,
  type SeparationPreset,
  separationsFor,
} from '../model/separation-presets.ts';
import { separationTable } from '../rules/sharing.ts';
import type { LayoutChange } from './edits.ts';
import { setSeparations } from './layout-edits.ts';

/** Replaces the whole table. */
export function applySeparationPreset(airport: Airport, preset: SeparationPreset): LayoutChange {
  return { airport: { ...airport, separations: separationsFor(airport.sizes, preset) } };
}

/** By size; undefined goes back to the guess. A table that is a preset's follows, and the planner's own stays. */
export function setWakeCategories(
  airport: Airport,
  chosen: ReadonlyMap<string, WakeCategory | undefined>,
): LayoutChange {
  const sizes = airport.sizes.map((size) => (chosen.has(size.id) ? { ...size, wake: chosen.get(size.id) } : size));
  const preset = SEPARATION_PRESETS.find((each) => followsPreset(airport, each));
  return preset ? applySeparationPreset({ ...airport, sizes }, preset) : { airport: { ...airport, sizes } };
}

/** Fog shortens no gap, so the airport's longer ones stay. Undefined if it would lengthen none. */
export function lowerVisibility(airport: Airport): LayoutChange | undefined {
  const own = separationTable(airport);
  const longer = separationsFor(airport.sizes, LOW_VISIBILITY).filter(
    ({ lead, leadSize, trail, trailSize, seconds }) => seconds > own(lead, leadSize, trail, trailSize),
  );
  return longer.length > 0 ? setSeparations(airport, longer) : undefined;
}
