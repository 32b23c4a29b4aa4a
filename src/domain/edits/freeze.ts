import type { Pin } from '../model/scenario.ts';
import { refOf } from '../plan/moves.ts';
import type { Schedule } from '../plan/schedule.ts';

/** Pins that keep every task begun before `time` exactly where and when the plan has it. */
export function pinsBefore({ uses }: Schedule, time: number): Pin[] {
  return uses
    .filter(({ start }) => start < time)
    .map((use) => ({ ...refOf(use), resource: use.resource.id, start: use.start }));
}
