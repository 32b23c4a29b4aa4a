import { tardinessAt } from '../costs.ts';
import { type PooledSolution, withEnds } from '../pooled-solution.ts';
import type { Pools } from '../pools.ts';
import { NONE } from '../problem.ts';
import { construct } from './construct.ts';
import { descendAround } from './descend.ts';
import { lowersCost } from './gains.ts';
import type { RuinAndRecreate } from './ruin-and-recreate.ts';

const CUTS = {
  /** The day is cut only at multiples of this many seconds, and where no moment within `reach` of those is quieter. */
  step: 300,
  reach: 6,
  mostSteps: 2000,
  /** A stretch is tried if the donor's version seems to save this share of the day's cost. */
  leastSaving: 0.0004,
  mostTries: 4,
  /** Moves around each flight that the cuts have disturbed. */
  movesPerFlight: 25,
};

interface Stretch {
  from: number;
  to: number;
  saving: number;
}

/**
 * Takes over the hours in which another valid solution is cheaper, from one lull to another, and mends the cuts.
 * On a day that is never quite quiet, partition crossover cannot do that: all that differs is one component.
 */
export function twoPointCrossover(operator: RuinAndRecreate, donor: PooledSolution): void {
  const { working } = operator;
  const stretches = stretchesOf(working.pools, working, donor)
    .filter(({ saving }) => saving > CUTS.leastSaving * working.cost.objective)
    .sort((a, b) => b.saving - a.saving);
  for (const stretch of stretches.slice(0, CUTS.mostTries)) {
    const own = working.copy();
    const { objective } = working.cost;
    takeOver(operator, donor, stretch);
    if (working.cost.overrun > 0 || working.cost.objective >= objective) working.load(own);
  }
}

function takeOver(operator: RuinAndRecreate, donor: PooledSolution, { from, to }: Stretch): void {
  const { working, inserter } = operator;
  const { earliest, owner, taskCount } = working.problem;
  const parentOf = (op: number): PooledSolution =>
    earliest[owner[op]] >= from && earliest[owner[op]] < to ? donor : working;
  const child = withEnds(
    working.pools,
    working.pool.map((_, op) => parentOf(op).pool[op]),
    working.start.map((_, op) => parentOf(op).start[op]),
  );
  for (let op = 0; op < taskCount; op++) working.lift(op);
  working.keep();
  const { mayOverrun } = inserter.placer;
  inserter.placer.mayOverrun = true;
  const disturbed = construct(working, inserter, child);
  inserter.placer.mayOverrun = mayOverrun;
  descendAround(operator, disturbed, CUTS.movesPerFlight * disturbed.length, lowersCost);
}

/** The day from lull to lull. Neighbours in which the donor is cheaper are joined, since each cut does some harm. */
function stretchesOf(pools: Pools, own: PooledSolution, donor: PooledSolution): Stretch[] {
  const { earliest, owner, taskCount, opCount } = pools.problem;
  const tasks = earliest.subarray(0, taskCount);
  const origin = tasks.reduce((a, b) => Math.min(a, b));
  const length = tasks.reduce((a, b) => Math.max(a, b)) - origin;
  const step = Math.max(CUTS.step, Math.ceil(length / CUTS.mostSteps));
  const steps = Math.floor(length / step) + 1;
  const stepOf = (time: number): number => Math.min(steps - 1, Math.floor((time - origin) / step));
  const [saving, waiting] = [new Float64Array(steps), new Int32Array(steps)];
  for (let op = 0; op < opCount; op++) {
    const ready = stepOf(earliest[owner[op]]);
    saving[ready] += costOf(pools, own, op) - costOf(pools, donor, op);
    const begun = op < taskCount ? stepOf(Math.max(own.start[op], donor.start[op])) : ready;
    for (let at = ready + 1; at <= begun; at++) waiting[at]++;
  }

  const isLull = (at: number): boolean =>
    waiting[at - 1] > waiting[at] &&
    waiting.subarray(Math.max(0, at - CUTS.reach), at + CUTS.reach + 1).every((count) => count >= waiting[at]);
  const cuts = [...saving.keys()].filter(isLull);
  const stretches: Stretch[] = [];
  for (const [index, first] of [0, ...cuts].entries()) {
    const end = cuts[index] ?? steps;
    const [saved, to] = [saving.subarray(first, end).reduce((a, b) => a + b, 0), origin + end * step];
    const last = stretches.at(-1);
    if (last && last.saving > 0 && saved > 0) Object.assign(last, { to, saving: last.saving + saved });
    else stretches.push({ from: origin + first * step, to, saving: saved });
  }
  return stretches;
}

function costOf({ problem, costs }: Pools, { pool, start, charge }: PooledSolution, op: number): number {
  return pool[op] === NONE ? 0 : costs[op][pool[op]] + charge[op] + tardinessAt(problem, op, start[op]);
}
