import type { Grid } from '../grid.ts';
import { limitsOf, type Tails } from '../occupancy.ts';
import { type Pool, type Pools, poolResources } from '../pools.ts';
import { allTasks, NONE, type Problem } from '../problem.ts';
import { type Shifts, shiftsOf } from './shifts.ts';

const SLOTS = {
  /** In all rows together. */
  most: 3_000_000,
  mostInShortestTask: 10,
  /** Rounding that loses less than this share of the shortest task is taken to lose nothing. */
  negligibleLoss: 0.002,
};

/** A stay's price settles at several times a movement's, so it takes steps that much longer. */
const STAND_PRICE_RATIO = 3;

/** One capacity limit of a pool, as a cell for each slot. */
export interface Row {
  pool: number;
  tail: Tails;
  shift: Shifts;
  /** Where its cells begin. */
  first: number;
  /** Alike from one solve to the next. */
  name: string;
  /** For each slot, how many slots an operation that covers it typically covers in all. */
  typicalLength: Float32Array;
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
  const tails = pools.list.map((_, pool) => (users[pool].length > 0 ? limitsOf(pools, pool) : []));
  const limits = tails.flatMap((own, pool) =>
    own.flatMap((tail) => {
      const counted = users[pool].filter((op) => tail(op) !== NONE);
      const shifts = pools.list[pool].kind === 'runways' ? shiftsOf(problem, counted, tail) : [() => 0];
      return shifts.map((shift) => ({ pool, tail, shift, counted, siblings: shifts.length }));
    }),
  );
  const step = Math.max(chooseStep(pools, grid, tails), Math.ceil(((end - origin) * limits.length) / SLOTS.most));
  const slots = Math.ceil((end - origin) / step) + 1;
  const slotOf = (time: number): number => Math.max(0, Math.min(slots, Math.floor((time - origin) / step)));
  const capacity = new Float64Array(limits.length * (slots + 1));
  const stayLengths = typicalStays(problem, slots, slotOf);

  const rows = limits.map(({ pool, tail, shift, counted, siblings }, index): Row => {
    const { kind, members } = pools.list[pool];
    const first = index * (slots + 1);
    const longestTail = counted.reduce((longest, op) => Math.max(longest, shift(op) + tail(op)), 0);
    fillCapacity(problem, pools.list[pool], longestTail, slotOf, capacity.subarray(first, first + slots + 1));
    // Shifted rows share one price between them, so each takes shorter steps.
    const covered =
      (Math.sqrt(siblings) * counted.reduce((sum, op) => sum + problem.duration[op] + tail(op), 0)) /
      step /
      counted.length;
    const name = `${index - limits.findIndex((limit) => limit.pool === pool)} ${problem.resources[members[0]].id} ${kind}`;
    return {
      pool,
      tail,
      shift,
      first,
      name,
      typicalLength: kind === 'gates' ? stayLengths : new Float32Array(slots).fill(Math.max(1, covered)),
    };
  });
  return { problem, pools, origin, step, slots, rows, capacity };
}

/** The harmonic mean of the stays scheduled in each slot. At night they are many times longer, so prices must move more slowly. */
function typicalStays(problem: Problem, slots: number, slotOf: (time: number) => number): Float32Array {
  const { earliest, duration, buffer, isHeld } = problem;
  const [count, inverse] = [new Float64Array(slots + 1), new Float64Array(slots + 1)];
  const stays = allTasks(problem).filter((op) => problem.task[op] === 'gate');
  let inverseOfAll = 0;
  for (const op of stays) {
    const [from, to] = [
      slotOf(earliest[op]),
      slotOf((isHeld[op] ? earliest[op + 1] : earliest[op] + duration[op]) + buffer[op]),
    ];
    const share = 1 / Math.max(1, to - from);
    count[from]++;
    count[to]--;
    inverse[from] += share;
    inverse[to] -= share;
    inverseOfAll += share;
  }
  let [present, sum] = [0, 0];
  return Float32Array.from({ length: slots }, (_, slot) => {
    present += count[slot];
    sum += inverse[slot];
    return (present > 0 ? present / sum : stays.length / inverseOfAll) / STAND_PRICE_RATIO;
  });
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
