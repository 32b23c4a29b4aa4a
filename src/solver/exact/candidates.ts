import type { Grid } from '../grid.ts';
import type { Pools } from '../pools.ts';

/** A place and time that an operation may take in the flow model. */
export interface Candidate {
  pool: number;
  start: number;
}

/** Every pool at every grid time up to `latest`, or undefined if that is more than `mostCandidates`. */
export function allCandidates(
  { problem, choices }: Pools,
  grid: Grid,
  latest: Int32Array,
  mostCandidates: number,
): Candidate[][] | undefined {
  const { earliest } = problem;
  const widthOf = (op: number): number => Math.max(0, Math.floor((latest[op] - earliest[op]) / grid.unit) + 1);
  if (choices.reduce((sum, pools, op) => sum + pools.length * widthOf(op), 0) > mostCandidates) return undefined;
  return choices.map((pools, op) =>
    [...pools].flatMap((pool) =>
      Array.from({ length: widthOf(op) }, (_, i) => ({ pool, start: earliest[op] + i * grid.unit })),
    ),
  );
}
