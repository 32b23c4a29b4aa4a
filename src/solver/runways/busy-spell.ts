import { hasRoute, NEVER, NONE } from '../problem.ts';
import { routeCharge, routeSeconds, standOfRoute } from '../routes.ts';
import type { WorkingSolution } from '../search/working-solution.ts';
import {
  costAt,
  gapBetween,
  kindsOf,
  movementOf,
  type Runway,
  type SequencingProblem,
  type Terms,
} from './sequencing-problem.ts';

/** Some of a working solution's movements as a sequencing problem, with the pool of each of its runways. */
export interface BusySpell extends SequencingProblem {
  poolOf: number[];
  /** Each runway's movements as they are now, and what they cost; Infinity if one is past its deadline. */
  orders: number[][];
  cost: number;
}

/** `ops` are the movements of some stretch of time, in order of start. Those before stay, and those after are left out. */
export function busySpell(working: WorkingSolution, ops: readonly number[]): BusySpell {
  const { problem, pools } = working;
  const { kindOf, examples, gaps } = kindsOf(problem, ops);
  const runwayPools = [...pools.list.keys()].filter((pool) => pools.list[pool].kind === 'runways');
  const poolOf = runwayPools.flatMap((pool) => pools.list[pool].members.map(() => pool));
  const runways = poolOf.map(
    (pool): Runway => ({
      closures: pools.list[pool].closures.flatMap(({ from, to }) => [from, to]),
      ready: examples.map(() => -NEVER),
      lastStart: examples.map(() => NEVER),
    }),
  );

  const movements = ops.map((op) => {
    const isRouted = hasRoute(problem, op - 1) || hasRoute(problem, op + 1);
    const anywhere = isRouted ? undefined : termsOf(working, op, working.pool[op]);
    const terms = poolOf.map((pool) =>
      pools.choices[op].includes(pool) ? (anywhere ?? termsOf(working, op, pool)) : undefined,
    );
    return movementOf(problem, op, kindOf.get(op) as number, terms);
  });
  const spell = {
    movements,
    runways,
    kindCount: examples.length,
    gaps,
    poolOf,
    orders: poolOf.map((): number[] => []),
    cost: 0,
  };
  for (const pool of runwayPools) fillPool(working, spell, pool, examples);
  return spell;
}

/** Deals the pool's movements out to its runways, those before and after the spell too. */
function fillPool(working: WorkingSolution, spell: BusySpell, pool: number, examples: number[]): void {
  const { problem, start, end } = working;
  const { movements, runways, poolOf, orders } = spell;
  const own = new Set(movements.map(({ op }) => op));
  const members = [...poolOf.keys()].filter((runway) => poolOf[runway] === pool);
  const freeAt = new Map(members.map((runway) => [runway, -NEVER]));
  const runwayFor = (op: number): number => {
    const runway = members.reduce((a, b) => ((freeAt.get(b) as number) < (freeAt.get(a) as number) ? b : a));
    freeAt.set(runway, end[op]);
    return runway;
  };
  const [first, last] = [start[movements[0].op], start[movements[movements.length - 1].op]];
  const before = neighbours(working, pool, own, first, -1).filter((op) => start[op] < last);
  for (const lead of before.toReversed()) {
    const { ready } = runways[runwayFor(lead)];
    for (const [kind, trail] of examples.entries())
      ready[kind] = Math.max(ready[kind], start[lead] + gapBetween(problem, lead, trail));
  }
  for (const [index, { op, terms, deadline }] of movements.entries()) {
    if (working.pool[op] !== pool) continue;
    const runway = runwayFor(op);
    orders[runway].push(index);
    spell.cost += start[op] > deadline ? Infinity : costAt(terms[runway] as Terms, start[op]);
  }
  for (const trail of neighbours(working, pool, own, last - 1, 1).filter((op) => !before.includes(op))) {
    const { lastStart } = runways[runwayFor(trail)];
    for (const [kind, lead] of examples.entries())
      lastStart[kind] = Math.min(lastStart[kind], start[trail] - gapBetween(problem, lead, trail));
  }
}

/** Up to a pool's members, and then all within reach of a separation: the movements next to the spell on one side. */
function neighbours(
  { problem, pools, timelines }: WorkingSolution,
  pool: number,
  own: Set<number>,
  from: number,
  step: 1 | -1,
): number[] {
  const { sequence, longestStay } = timelines[pool];
  const { times, values } = sequence;
  const reach = Math.max(longestStay, problem.widestSeparation);
  const found: number[] = [];
  for (let i = sequence.locate(from) + Number(step > 0), edge = from; i > 0 && i < sequence.size; i += step) {
    if (found.length >= pools.list[pool].members.length && Math.abs(times[i] - edge) >= reach) break;
    if (values[i] === NONE || own.has(values[i])) continue;
    if (found.push(values[i]) === 1) edge = times[i];
  }
  return found;
}

/** What a start costs the whole visit, if its other tasks stay where they are and wait for nothing new. */
function termsOf(working: WorkingSolution, op: number, pool: number): Terms {
  const { problem, pools, start, end } = working;
  const { earliest, duration, dueStart, weight, isHeld } = problem;
  const taxi = problem.task[op] === 'landing' ? op + 1 : op - 1;
  const stand = hasRoute(problem, taxi) ? standOfRoute(problem, pools, working.pool, taxi) : NONE;
  const taxiing = stand === NONE ? 0 : routeSeconds(problem, pools, taxi, pool, stand);
  const slopes: number[] = [];
  // `lead` is the least time from this start to a later task's, and `anyway` when that task could start whatever this one does.
  for (let next = op, lead = 0, anyway = -NEVER; next < working.visitEnd(op); next++) {
    const waits = next > op && start[next] > working.readyAt(next);
    anyway = Math.max(anyway, waits ? start[next] : earliest[next]);
    if (weight[next] > 0) slopes.push(Math.max(anyway, dueStart[next]) - lead, weight[next]);
    const lasts = next === taxi && stand !== NONE ? taxiing : isHeld[next] ? duration[next] : end[next] - start[next];
    lead += lasts;
    anyway += lasts;
  }
  return {
    release: stand !== NONE && taxi < op ? Math.max(earliest[op], start[taxi] + taxiing) : working.readyAt(op),
    charge: stand === NONE ? 0 : routeCharge(problem, pools, taxi, pool, stand),
    slopes,
  };
}
