import type { Stay, Window } from './problem.ts';
import type { TimePoints } from './time-points.ts';

/** The points at which crowding is counted: of places, of blocks and closures, and of tugs. */
export type Checkpoints = Record<'place' | 'presence' | 'tug', TimePoints>;

/**
 * Tow times that stand for all legal ones. A tow can be put off, without covering any new checkpoint, until the
 * part that it ends or the tow itself is about to reach one, its window closes, or the next tow is due.
 * So if crowding is counted only at the checkpoints, some best plan uses these times alone.
 */
export function towTimes(stay: Stay, towSeconds: number, checkpoints: Checkpoints): { off: number[]; back: number[] } {
  const stopsIn = ({ from, to }: Window): number[] => {
    const stops = [to];
    const leads = [
      [checkpoints.place, stay.buffer],
      [checkpoints.presence, 0],
      [checkpoints.tug, towSeconds],
    ] as const;
    for (const [points, lead] of leads) {
      for (let point = points.before(from + lead); points.times[point] < to + lead; point++)
        stops.push(points.times[point] - lead);
    }
    return stops;
  };
  const inOrder = (times: number[]): number[] => Array.from(Float64Array.from(new Set(times)).sort());
  const back = stay.allowsTows[2]
    ? inOrder(stopsIn(stay.back)).filter((time) => time > stay.off.from + towSeconds)
    : [];
  const justInTime = back.map((time) => time - towSeconds - 1).filter((time) => time < stay.off.to);
  return { off: inOrder([...stopsIn(stay.off), ...justInTime]), back };
}
