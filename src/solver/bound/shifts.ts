import type { Tails } from '../occupancy.ts';
import type { Problem } from '../problem.ts';

/** How much later than its start an operation begins to count in a row. */
export type Shifts = (op: number) => number;

/** Each row slows every round, and the first few bring most of the gain. */
const MOST_SHIFTED_ROWS = 6;

/**
 * A runway's limit counts each movement for the least gap that any follower needs, and so misses the longer gaps
 * behind a heavier aircraft. It stays true if each kind is counted so much later that those gaps are used up, and
 * together such limits make a change of kind cost time. This gives the extreme ways to shift, and none first.
 */
export function shiftsOf(problem: Problem, ops: readonly number[], tail: Tails): Shifts[] {
  const { movement, movementCount, separation, duration } = problem;
  const groups = [...Map.groupBy(ops, (op) => movement[op]).values()];
  const kinds = groups.map(([op]) => movement[op]);
  // How much later than the follower's kind the leader's may be shifted, along the tightest chain of kinds.
  const spare = groups.map((leaders, a) =>
    kinds.map((trail, b) => {
      const gap = separation[kinds[a] * movementCount + trail];
      return a === b
        ? 0
        : leaders.reduce((least, op) => Math.min(least, Math.max(0, gap - duration[op]) - tail(op)), Infinity);
    }),
  );
  for (const via of kinds.keys()) {
    for (const from of spare) for (const b of kinds.keys()) from[b] = Math.min(from[b], from[via] + spare[via][b]);
  }
  const extremes = kinds.flatMap((_, root) => [
    spare.map((from) => from[root]),
    spare[root].map((seconds) => Math.max(...spare[root]) - seconds),
  ]);
  const distinct = new Map([kinds.map(() => 0), ...extremes].map((shifts) => [shifts.join(), shifts]));
  return [...distinct.values()]
    .slice(0, 1 + MOST_SHIFTED_ROWS)
    .map((shifts) => (op) => shifts[kinds.indexOf(movement[op])]);
}
