import type { Pin, TowPin } from '../model/scenario.ts';
import { isStandsOnly } from '../model/stay.ts';
import { refOf } from '../plan/moves.ts';
import { partsOf, type Schedule, tasksIn } from '../plan/schedule.ts';
import { towRefusal } from '../rules/towing.ts';

/** Pins that keep every task begun before `time` exactly where and when the plan has it. */
export function pinsBefore({ uses, scenario }: Schedule, time: number): Pin[] {
  const keepsTimes = isStandsOnly(scenario.rules);
  return tasksIn(uses)
    .filter(({ start }) => start < time)
    .map((use) => ({ ...refOf(use), resource: use.resource.id, ...(!keepsTimes && { start: use.start }) }));
}

/**
 * Pins that keep the tows of each stay begun before `time`. A tow still to come keeps its start, since a free one could
 * be moved into the past, and may lead to another stand.
 */
export function towPinsBefore({ byFlight, scenario }: Schedule, time: number): TowPin[] {
  const pinned = new Map(scenario.towPins?.map(({ flight, tows }) => [flight, tows]));
  return [...byFlight].flatMap(([flight, visit]) => {
    const parts = partsOf(visit);
    if (parts.length === 0 || parts[0].start >= time || towRefusal(scenario, parts[0].flight)) return [];
    const tows = parts.slice(1).map(({ resource }, index) => {
      const start = parts[index].end;
      return start < time ? { start, to: resource.id } : { ...pinned.get(flight)?.[index], start };
    });
    return [{ flight, tows }];
  });
}
