import type { Grid } from '../grid.ts';
import { limitsOf, type Tails } from '../occupancy.ts';
import { type Pool, type Pools, poolCost, poolResources } from '../pools.ts';
import { NONE, type Problem } from '../problem.ts';

const MOST_CELLS = 3_000_000;
const MOST_SLOTS_IN_SHORTEST_TASK = 10;
const NEGLIGIBLE_LOSS = 0.002;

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
  /** Row after row, each with one spare cell at its end. */
  capacity: Float64Array;
  /** Alike from one solve to the next. */
  rowNames: string[];
  /** How many slots an operation typically covers in each row. */
  typicalLength: number[];
  /** An operation's *options*, one for each of its pools, run from `firstOption[op]` up to `firstOption[op + 1]`. */
  firstOption: Int32Array;
  optionPool: Int32Array;
  optionCost: Float64Array;
  /** Where the option's row begins and how many slots it covers: from its start or, for a held gate, past pushback. */
  row: Int32Array;
  length: Int32Array;
  /** A second row, or `NONE`. */
  extraRow: Int32Array;
  extraLength: Int32Array;
}

/** `end` is the time up to which the airport may be busy. */
export function relax(problem: Problem, grid: Grid, end: number): Relaxation {
  const { origin } = grid;
  const pools = poolResources(problem, 'relaxed');
  const limits = pools.list.map((_, pool) => limitsOf(pools, pool));
  const rows = limits.flatMap((tails, pool) =>
    tails.map((tail) => ({ pool, tail, covered: 0, users: 0, longestTail: 0 })),
  );
  const step = Math.max(chooseStep(pools, grid, limits), Math.ceil(((end - origin) * rows.length) / MOST_CELLS));
  const slots = Math.ceil((end - origin) / step) + 1;
  const rowsOf = Map.groupBy(rows.keys(), (index) => rows[index].pool);

  const optionPool = Int32Array.from(pools.choices.flatMap((usable) => [...usable]));
  const firstOption = new Int32Array(problem.opCount + 1);
  const optionCost = new Float64Array(optionPool.length);
  const [row, length, extraRow, extraLength] = Array.from({ length: 4 }, () =>
    new Int32Array(optionPool.length).fill(NONE),
  );
  for (const [op, usable] of pools.choices.entries()) {
    firstOption[op + 1] = firstOption[op] + usable.length;
    for (let option = firstOption[op]; option < firstOption[op + 1]; option++) {
      optionCost[option] = poolCost(pools, op, optionPool[option]);
      for (const index of rowsOf.get(optionPool[option]) ?? []) {
        const tail = rows[index].tail(op);
        if (tail === NONE) continue;
        const [begins, covers] = row[option] === NONE ? [row, length] : [extraRow, extraLength];
        begins[option] = index * (slots + 1);
        covers[option] = Math.floor((problem.isHeld[op] ? tail : problem.duration[op] + tail) / step);
        rows[index].covered += (problem.duration[op] + tail) / step;
        rows[index].users++;
        rows[index].longestTail = Math.max(rows[index].longestTail, tail);
      }
    }
  }

  const capacity = new Float64Array(rows.length * (slots + 1));
  const slotOf = (time: number): number => Math.max(0, Math.min(slots, Math.floor((time - origin) / step)));
  for (const [index, { pool, longestTail }] of rows.entries()) {
    fillCapacity(
      problem,
      pools.list[pool],
      longestTail,
      slotOf,
      capacity.subarray(index * (slots + 1), (index + 1) * (slots + 1)),
    );
  }
  const typicalLength = rows.map(({ covered, users }) => Math.max(1, covered / Math.max(1, users)));
  return {
    problem,
    pools,
    origin,
    step,
    slots,
    capacity,
    rowNames: limits.flatMap((tails, pool) =>
      tails.map((_, i) => `${i} ${problem.resources[pools.list[pool].members[0]].id}`),
    ),
    typicalLength,
    firstOption,
    optionPool,
    optionCost,
    row,
    length,
    extraRow,
    extraLength,
  };
}

/** The longest slot that rounds next to nothing off the times, or else the one that rounds off least. */
function chooseStep({ problem, choices }: Pools, grid: Grid, limits: Tails[][]): number {
  const { duration, earliest } = problem;
  const shortest = duration.reduce((a, b) => Math.min(a, b));
  const finest = Math.max(grid.unit, Math.ceil(shortest / MOST_SLOTS_IN_SHORTEST_TASK));
  const times = choices.flatMap(([pool], op) => [
    earliest[op] - grid.origin,
    ...limits[pool].map((tail) => duration[op] + Math.max(0, tail(op))),
  ]);
  const lossAt = (step: number): number => times.reduce((sum, time) => sum + (time % step), 0) / times.length;
  const steps = Array.from({ length: 60 }, (_, i) => grid.unit * (Math.floor(finest / grid.unit) + i)).filter(
    (step) => step <= 4 * finest,
  );
  return (
    steps.findLast((step) => lossAt(step) <= NEGLIGIBLE_LOSS * shortest) ??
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
