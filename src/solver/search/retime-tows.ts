import { NEVER, NONE, PART } from '../problem.ts';
import type { WorkingSolution } from './working-solution.ts';

/**
 * Moves each tow to the time that a planner expects, on the same stands: off a contact stand as early as it can be,
 * and back as late. A tow that the baseline has too goes as near as it can to its time there.
 */
export function retimeTows(working: WorkingSolution): void {
  const { problem, pools, pool } = working;
  for (let first = problem.taskCount; first < problem.opCount; first += PART.count) {
    if (pool[first] === NONE) continue;
    const [middle, last] = [first + PART.middle, first + PART.last];
    if (pool[middle] === NONE) {
      const [from, to] = [pools.list[pool[first]], pools.list[pool[last]]];
      // Between two stands of a kind, no time is better than another.
      const wanted = from.isRemote === to.isRemote ? undefined : from.isRemote ? NEVER : -NEVER;
      retime(working, first, first + PART.firstTow, last, wanted);
    } else {
      retime(working, first, first + PART.firstTow, middle, -NEVER);
      retime(working, middle, first + PART.secondTow, last, NEVER);
    }
  }
}

function retime(
  working: WorkingSolution,
  leaving: number,
  tow: number,
  coming: number,
  usual: number | undefined,
): void {
  const { problem, timelines, start, end, old } = working;
  const { duration, baseline } = problem;
  const wanted = baseline.resource[tow] === NONE ? usual : baseline.start[tow];
  if (wanted === undefined || wanted === start[tow]) return;
  for (const op of [leaving, tow, coming]) working.liftAlone(op);
  const [from, tugs, to] = [leaving, tow, coming].map((op) => timelines[old.pool[op]]);
  const soonest = Math.max(start[leaving] + duration[leaving], problem.earliest[tow], Math.min(wanted, start[tow]));
  const last = Math.min(
    end[coming] - duration[coming] - duration[tow],
    problem.latest[tow],
    Math.max(wanted, start[tow]),
  );
  const time =
    wanted < start[tow]
      ? tugs.earliestFit(
          tow,
          to.earliestFit(coming, soonest + duration[tow], 1, end[coming], NEVER) - duration[tow],
          duration[tow],
          -NEVER,
          NEVER,
        )
      : tugs.latestTow(tow, from.freeUntil(leaving, start[leaving], last), soonest);
  working.place(leaving, old.pool[leaving], start[leaving], time);
  working.place(tow, old.pool[tow], time, time + duration[tow]);
  working.place(coming, old.pool[coming], time + duration[tow], end[coming]);
  working.keep();
}
