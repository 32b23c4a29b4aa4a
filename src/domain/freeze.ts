import { refOf } from './moves.ts';
import type { Pin } from './scenario.ts';
import type { Schedule } from './schedule.ts';

/** Pins that keep every task begun before `time` exactly where and when the plan has it. */
export function pinsBefore({ uses }: Schedule, time: number): Pin[] {
  return uses
    .filter(({ start }) => start < time)
    .map((use) => ({ ...refOf(use), resource: use.resource.id, start: use.start }));
}
