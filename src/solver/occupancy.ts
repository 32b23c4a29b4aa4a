import type { Pools } from './pools.ts';
import { NONE } from './problem.ts';

/**
 * A limit that every plan keeps on a pool: at no moment do more than its capacity lie between their start and
 * their end plus a tail. It gives each operation its tail, or `NONE` if the operation does not count.
 */
export type Tails = (op: number) => number;

/** The buffer is a gate's tail. On a runway it is the least separation that any follower needs. */
export function limitsOf({ problem, list, choices }: Pools, pool: number): Tails[] {
  if (list[pool].kind !== 'runways') return [(op) => problem.buffer[op]];
  const { task, movement, movementCount, separation, duration } = problem;
  const users = [...choices.keys()].filter((op) => choices[op].includes(pool));
  const tailsAmong = (ops: number[]): Tails => {
    const followers = [...new Set(ops.map((op) => movement[op]))];
    const tasks = new Set(ops.map((op) => task[op]));
    const least = Array.from({ length: movementCount }, (_, lead) =>
      Math.min(...followers.map((trail) => separation[lead * movementCount + trail])),
    );
    return (op) => (tasks.has(task[op]) ? Math.max(0, least[movement[op]] - duration[op]) : NONE);
  };
  const ofAll = tailsAmong(users);
  // Landings among themselves often need more room than a landing and a takeoff do, and so do takeoffs.
  const ofOneTask = [...Map.groupBy(users, (op) => task[op]).values()].flatMap((ops) => {
    const tails = tailsAmong(ops);
    return ops.some((op) => tails(op) > ofAll(op)) ? [tails] : [];
  });
  return [ofAll, ...ofOneTask];
}
