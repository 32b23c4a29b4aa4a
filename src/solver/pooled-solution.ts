import type { Pools } from './pools.ts';
import { hasRoute, NONE, PART, type Solution } from './problem.ts';
import { routeIn } from './routes.ts';

/** Each operation's pool (`NONE` if it has none) and times, and what a taxi task pays for its route. */
export interface PooledSolution {
  pool: Int32Array;
  start: Int32Array;
  /** When the aircraft leaves the resource. */
  end: Int32Array;
  charge: Float64Array;
}

export function toPooled(pools: Pools, { resource, start }: Solution): PooledSolution {
  return withEnds(
    pools,
    resource.map((index) => (index < 0 ? NONE : pools.poolOf[index])),
    start,
  );
}

/** Works out the ends and the charges that follow from these pools and starts. */
export function withEnds(pools: Pools, pool: Int32Array, start: Int32Array): PooledSolution {
  const { problem } = pools;
  const end = start.map((time, op) => (problem.isHeld[op] ? start[op + 1] : time + problem.duration[op]));
  const charge = new Float64Array(problem.opCount);
  for (let op = 0; op < problem.taskCount; op++) {
    if (hasRoute(problem, op)) {
      const route = routeIn(problem, pools, pool, op);
      end[op] = start[op] + route.seconds;
      charge[op] = route.charge;
    }
    const first = problem.firstPart[op];
    if (first === NONE) continue;
    end[first] = start[first + PART.firstTow];
    end[first + PART.middle] = start[first + PART.secondTow];
    end[first + PART.last] = end[op];
  }
  return { pool, start, end, charge };
}

export function copyInto(target: PooledSolution, { pool, start, end, charge }: PooledSolution): void {
  target.pool.set(pool);
  target.start.set(start);
  target.end.set(end);
  target.charge.set(charge);
}
