import { tardinessAt } from '../costs.ts';
import { type PooledSolution, withEnds } from '../pooled-solution.ts';
import type { Pools } from '../pools.ts';
import { hasNext, opsOf } from '../problem.ts';
import type { Candidate } from './candidates.ts';
import { type Model, sumOf, type Term } from './model.ts';

/** A variable that counts the aircraft of one class on one pool from `start` to `end`. */
export interface Stay extends Candidate {
  variable: number;
  /** The operation of the class's first flight. */
  op: number;
  end: number;
  /** More time at a held gate, after a first stay there. */
  isExtension: boolean;
}

/** Flights that nothing tells apart. They are counted together, which spares HiGHS from trying their permutations. */
export interface FlightClass {
  flights: number[];
  /** For each operation of the visit, the stays that begin it. */
  starts: Stay[][];
  /** Aircraft leaving a held gate's pool for the taxi-out that begins at `start`. */
  pushbacks: (Candidate & { variable: number })[];
}

export interface Network {
  pools: Pools;
  classes: FlightClass[];
  /** By pool. */
  stays: Stay[][];
  /** The size of each operation's class. */
  classSize: Int32Array;
}

/** Each class flows through time: into its first task, from each task to the next, and out of its last. */
export function addNetwork(model: Model, pools: Pools, candidates: Candidate[][]): Network {
  const { problem } = pools;
  const network: Network = {
    pools,
    classes: [],
    stays: pools.list.map(() => []),
    classSize: new Int32Array(problem.opCount),
  };
  for (const flights of groupAlike(pools, candidates)) {
    const flightClass: FlightClass = { flights, starts: [], pushbacks: [] };
    const ops = opsOf(problem, flights[0]);
    // Last task first: a task's candidates need the times at which the next can begin.
    for (const op of ops.toReversed()) {
      network.classSize[op] = flights.length;
      flightClass.starts.unshift(addTask(model, network, flightClass, op, candidates[op]));
    }
    model.exactly(sumOf(flightClass.starts[0].map(({ variable }) => variable)), flights.length);
    network.classes.push(flightClass);
  }
  return network;
}

function groupAlike({ problem, list, costs }: Pools, candidates: Candidate[][]): number[][] {
  const flights = [...problem.flights.keys()];
  // The worst flight's tardiness and the blocking of gates are stated flight by flight.
  if (problem.scenario.rules.aggregate === 'max' || list.some(({ neighbours }) => neighbours.length > 0))
    return flights.map((flight) => [flight]);
  const { task, duration, dueStart, weight, movement, buffer } = problem;
  const traits = (op: number): unknown[] => [
    [task[op], duration[op], dueStart[op], weight[op], movement[op], buffer[op]],
    candidates[op].map(({ pool, start }) => [pool, start, costs[op][pool]]),
  ];
  return [...Map.groupBy(flights, (flight) => JSON.stringify(opsOf(problem, flight).map(traits))).values()];
}

function addTask(
  model: Model,
  network: Network,
  flightClass: FlightClass,
  op: number,
  candidates: Candidate[],
): Stay[] {
  const { pools } = network;
  const { duration, isHeld } = pools.problem;
  const following = hasNext(pools.problem, op) ? Map.groupBy(flightClass.starts[0], ({ start }) => start) : undefined;
  const nextTimes = [...(following?.keys() ?? [])].sort((a, b) => a - b);
  const stays: Stay[] = [];
  for (const { pool, start } of candidates) {
    const next = following ? nextTimes.find((time) => time >= start + duration[op]) : Infinity;
    const end = isHeld[op] ? next : start + duration[op];
    if (next === undefined || end === undefined || isClosed(pools, pool, start, end)) continue;
    const stay = { variable: model.integer(flightClass.flights.length), op, pool, start, end, isExtension: false };
    model.charge([[stay.variable, pools.costs[op][pool]]]);
    stays.push(stay);
    network.stays[pool].push(stay);
  }
  if (!following) return stays;

  const takeUp = (time: number): Term[] =>
    sumOf(
      (following.get(time) ?? []).map(({ variable }) => variable),
      -1,
    );
  if (!isHeld[op]) {
    addQueue(model, stays, nextTimes, takeUp, () => model.continuous(0, flightClass.flights.length));
    return stays;
  }
  // An aircraft that waits for its taxi-out stays on its gate, so each pool of gates has a queue of its own.
  for (const [pool, there] of Map.groupBy(stays, (stay) => stay.pool)) {
    const pushBack = (start: number): Term[] => {
      const variable = model.integer(flightClass.flights.length);
      flightClass.pushbacks.push({ variable, pool, start });
      return [[variable, -1]];
    };
    addQueue(model, there, nextTimes, pushBack, (start, end) => {
      const variable = model.continuous(0, isClosed(pools, pool, start, end) ? 0 : flightClass.flights.length);
      network.stays[pool].push({ variable, op, pool, start, end, isExtension: true });
      return variable;
    });
  }
  const pushbacks = Map.groupBy(flightClass.pushbacks, ({ start }) => start);
  for (const time of nextTimes)
    model.exactly([...sumOf((pushbacks.get(time) ?? []).map(({ variable }) => variable)), ...takeUp(time)], 0);
  return stays;
}

/** At each of `times`, the aircraft that have just finished or were waiting either go on or wait for the next. */
function addQueue(
  model: Model,
  stays: Stay[],
  times: number[],
  goOn: (time: number) => Term[],
  wait: (from: number, to: number) => number,
): void {
  const coming = stays.toSorted((a, b) => b.end - a.end);
  let waiting: Term[] = [];
  for (const [i, time] of times.entries()) {
    const present = waiting;
    while ((coming.at(-1)?.end ?? Infinity) <= time) present.push([(coming.pop() as Stay).variable, 1]);
    const stayOn = present.length > 0 && i + 1 < times.length ? [wait(time, times[i + 1])] : [];
    model.exactly([...present, ...goOn(time), ...sumOf(stayOn, -1)], 0);
    waiting = sumOf(stayOn);
  }
}

function isClosed({ list }: Pools, pool: number, start: number, end: number): boolean {
  return list[pool].closures.some(({ from, to }) => start < to && from < end);
}

/** The class's weighted tardiness. */
export function tardinessOf({ pools }: Network, flightClass: FlightClass): Term[] {
  return flightClass.starts.flat().map(({ variable, op, start }) => [variable, tardinessAt(pools.problem, op, start)]);
}

/** Hands each class's counts to its flights: first to finish a task, first to begin the next. */
export function readPooled({ pools, classes }: Network, values: Float64Array): PooledSolution | undefined {
  const { problem } = pools;
  const pooled = { pool: new Int32Array(problem.opCount), start: new Int32Array(problem.opCount) };
  const chosen = <Item extends Candidate & { variable: number }>(items: Item[]): Item[] =>
    items
      .flatMap((item) => Array.from({ length: Math.round(values[item.variable]) }, () => item))
      .sort((a, b) => a.start - b.start);
  for (const { flights, starts, pushbacks } of classes) {
    let queue = flights.map((flight) => problem.firstOp[flight]);
    for (const stays of starts) {
      const taken = chosen(stays);
      if (taken.length !== queue.length) return undefined;
      for (const [i, op] of queue.entries()) [pooled.pool[op], pooled.start[op]] = [taken[i].pool, taken[i].start];
      if (problem.isHeld[queue[0]]) {
        const byPool = Map.groupBy(queue, (op) => pooled.pool[op]);
        queue = chosen(pushbacks).flatMap(({ pool }) => byPool.get(pool)?.shift() ?? []);
      }
      queue = queue.map((op) => op + 1);
    }
  }
  return withEnds(pools, pooled.pool, pooled.start);
}
