import type { Grid } from '../grid.ts';
import { limitsOf, type Tails } from '../occupancy.ts';
import { type Pool, type Pools, poolResources } from '../pools.ts';
import { allTasks, NONE, type Problem } from '../problem.ts';

const SLOTS = {
  /** In all rows together. */
  most: 3_000_000,
  mostInShortestTask: 10,
  /** Rounding that loses less than this share of the shortest task is taken to lose nothing. */
  negligibleLoss: 0.002,
};

/** One capacity limit of a pool, as a cell for each slot. */
export interface Row {
  pool: number;
  tail: Tails;
  /** Where its cells begin. */
  first: number;
  /** Alike from one solve to the next. */
  name: string;
  /** How many slots an operation typically covers in it. */
  typicalLength: number;
}

/**
 * The day in time slots, with every capacity as a row of *cells*, one a slot. An aircraft counts in a cell if it is
 * there in the slot's last second, so every valid plan fits the cells, also when its times fall between slots.
 */
export interface Relaxation {
  problem: Problem;
  pools: Pools;
  origin: number;
  /** Seconds in a slot. */
  step: number;
  /** Cells in a row. Nothing is limited after them. */
  slots: number;
  rows: Row[];
  /** Row after row, each with one spare cell at its end. */
  capacity: Float64Array;
}

/** `end` is the time up to which the airport may be busy. */
export function relax(problem: Problem, grid: Grid, end: number): Relaxation {
  const { origin } = grid;
  const pools = poolResources(problem, 'relaxed');
  const users = usersOf(pools);
  const limits = pools.list.map((_, pool) => (users[pool].length > 0 ? limitsOf(pools, pool) : []));
  const step = Math.max(
    chooseStep(pools, grid, limits),
    Math.ceil(((end - origin) * limits.flat().length) / SLOTS.most),
  );
  const slots = Math.ceil((end - origin) / step) + 1;
  const slotOf = (time: number): number => Math.max(0, Math.min(slots, Math.floor((time - origin) / step)));
  const capacity = new Float64Array(limits.flat().length * (slots + 1));

  const rows: Row[] = [];
  for (const [pool, tails] of limits.entries()) {
    for (const [i, tail] of tails.entries()) {
      const counted = users[pool].filter((op) => tail(op) !== NONE);
      const covered = counted.reduce((sum, op) => sum + (problem.duration[op] + tail(op)) / step, 0);
      const longestTail = counted.reduce((longest, op) => Math.max(longest, tail(op)), 0);
      const first = rows.length * (slots + 1);
      fillCapacity(problem, pools.list[pool], longestTail, slotOf, capacity.subarray(first, first + slots + 1));
      const name = `${i} ${problem.resources[pools.list[pool].members[0]].id} ${pools.list[pool].kind}`;
      rows.push({ pool, tail, first, name, typicalLength: Math.max(1, covered / Math.max(1, counted.length)) });
    }
  }
  return { problem, pools, origin, step, slots, rows, capacity };
}

function usersOf({ list, choices }: Pools): number[][] {
  const users = list.map((): number[] => []);
  for (const [op, usable] of choices.entries()) for (const pool of usable) users[pool].push(op);
  return users;
}

/** The longest slot that rounds next to nothing off the times, or else the one that rounds off least. */
function chooseStep({ problem, choices }: Pools, grid: Grid, limits: Tails[][]): number {
  const { duration, earliest } = problem;
  const tasks = allTasks(problem);
  const shortest = tasks.reduce((least, op) => Math.min(least, duration[op]), Infinity);
  const finest = Math.max(grid.unit, Math.ceil(shortest / SLOTS.mostInShortestTask));
  const times = tasks.flatMap((op) => [
    earliest[op] - grid.origin,
    ...limits[choices[op][0]].map((tail) => duration[op] + Math.max(0, tail(op))),
  ]);
  const lossAt = (step: number): number => times.reduce((sum, time) => sum + (time % step), 0) / times.length;
  const steps = Array.from({ length: 60 }, (_, i) => grid.unit * (Math.floor(finest / grid.unit) + i)).filter(
    (step) => step <= 4 * finest,
  );
  return (
    steps.findLast((step) => lossAt(step) <= SLOTS.negligibleLoss * shortest) ??
    steps.reduce((a, b) => (lossAt(b) < lossAt(a) ? b : a))
  );
}

function fillCapacity(
  problem: Problem,
  pool: Pool,
  longestTail: number,
  slotOf: (time: number) => number,
  cells: Float64Array,
): void {
  cells.fill(pool.capacity);
  for (const member of pool.members) {
    const { id, capacity = 1 } = problem.resources[member];
    let counted = 0;
    for (const { from, to } of pool.closures.filter(({ resource }) => resource === id)) {
      // A tail may reach into a closure.
      for (counted = Math.max(counted, slotOf(from + longestTail)); counted < slotOf(to); counted++)
        cells[counted] -= capacity;
    }
  }
}
