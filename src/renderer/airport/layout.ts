import type { LayoutChange } from '../../domain/edits/edits.ts';
import { lossesWithin } from '../../domain/edits/layout-edits.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { call, editDay, openDayOf, useApp } from '../state/index.ts';
import { askToConfirm, tell } from '../ui/index.ts';

/** The layout being edited: an airport's, or a what-if's own copy. */
export interface Layout {
  airport: Airport;
  airportId: number;
  whatIfId?: number;
  /** Shows the change at once and saves it as one undo step. */
  change(label: string, change: LayoutChange): void;
}

/** The open day's layout, if a day is open. */
export function useDayLayout(): Layout | undefined {
  const day = useApp(openDayOf);
  const airport = useApp((state) => state.schedule?.scenario.airport);
  if (!day || !airport) return undefined;
  return {
    airport,
    airportId: day.airportId,
    whatIfId: day.parentId === null ? undefined : day.id,
    change: (label, change) => void editDay(label, [{ kind: 'setLayout', ...change }]),
  };
}

/** Says what depends on the things named, and removes them if the planner still wants to. */
export async function removeFromLayout(layout: Layout, what: string, change: LayoutChange): Promise<void> {
  const impact = await call('layoutImpact', { airportId: layout.airportId, dayId: layout.whatIfId, change });
  if (!impact) return;
  if (impact.blockers.length > 0) return tell({ title: `Cannot remove ${what} yet`, details: impact.blockers });
  const details = [...impact.consequences, ...lossesWithin(layout.airport, change.airport)];
  const question = { title: `Remove ${what}?`, details, action: 'Remove', danger: true };
  if (details.length === 0 || (await askToConfirm(question))) layout.change(`Remove ${what}`, change);
}
