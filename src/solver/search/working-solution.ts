import { endOf, type PooledSolution, type Pools } from '../pools.ts';
import { NONE, type Problem } from '../problem.ts';
import { buildTimelines, type ResourceTimeline } from './resource-timeline.ts';
import { RunningCost } from './running-cost.ts';

/** A plan being worked on. Operations are lifted and placed; `keep` or `undo` ends each trial. */
export class WorkingSolution implements PooledSolution {
  readonly pools: Pools;
  readonly problem: Problem;
  readonly timelines: ResourceTimeline[];
  readonly cost: RunningCost;
  /** `NONE` while lifted. */
  readonly pool: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** The operations lifted in this trial, and where each was before it. */
  readonly touched: Int32Array;
  touchedCount = 0;
  readonly oldPool: Int32Array;
  readonly oldStart: Int32Array;
  /** The tally's figures before this trial. */
  readonly before = { energy: 0, objective: 0, overrun: 0 };
  private readonly oldEnd: Int32Array;
  private readonly isTouched: Uint8Array;

  constructor(pools: Pools) {
    const { opCount } = pools.problem;
    this.pools = pools;
    this.problem = pools.problem;
    this.pool = new Int32Array(opCount).fill(NONE);
    this.start = new Int32Array(opCount);
    this.end = new Int32Array(opCount);
    this.touched = new Int32Array(opCount);
    this.oldPool = new Int32Array(opCount);
    this.oldStart = new Int32Array(opCount);
    this.oldEnd = new Int32Array(opCount);
    this.isTouched = new Uint8Array(opCount);
    this.timelines = buildTimelines(pools, this.end);
    this.cost = new RunningCost(pools);
  }

  /** The caller has made sure that it fits. */
  place(op: number, pool: number, start: number, end: number): void {
    this.pool[op] = pool;
    this.start[op] = start;
    this.end[op] = end;
    this.timelines[pool].add(op, start, end);
    this.cost.count(op, pool, start, 1);
  }

  lift(op: number): void {
    const pool = this.pool[op];
    if (this.touchedCount === 0) {
      this.before.energy = this.cost.energy;
      this.before.objective = this.cost.objective;
      this.before.overrun = this.cost.overrun;
    }
    if (!this.isTouched[op]) {
      this.isTouched[op] = 1;
      this.touched[this.touchedCount++] = op;
      this.oldPool[op] = pool;
      this.oldStart[op] = this.start[op];
      this.oldEnd[op] = this.end[op];
    }
    if (pool === NONE) return;
    this.timelines[pool].remove(op, this.start[op], this.end[op]);
    this.cost.count(op, pool, this.start[op], -1);
    this.pool[op] = NONE;
  }

  /** Lifts the operation and the rest of its visit. */
  liftFrom(op: number): void {
    for (let next = this.headOf(op); next < this.visitEnd(op); next++) this.lift(next);
  }

  /** A taxi-out cannot move without the gate that is held for it. */
  headOf(op: number): number {
    return op > 0 && this.problem.isHeld[op - 1] ? op - 1 : op;
  }

  /** The operation after the last of this one's flight. */
  visitEnd(op: number): number {
    return this.problem.firstOp[this.problem.flightOf[op] + 1];
  }

  keep(): void {
    while (this.touchedCount > 0) this.isTouched[this.touched[--this.touchedCount]] = 0;
  }

  undo(): void {
    const { oldPool, oldStart, oldEnd } = this;
    for (let i = 0; i < this.touchedCount; i++) {
      const op = this.touched[i];
      if (this.isAt(op, oldPool[op], oldStart[op], oldEnd[op])) continue;
      this.lift(op);
      if (oldPool[op] !== NONE) this.place(op, oldPool[op], oldStart[op], oldEnd[op]);
    }
    this.keep();
  }

  wasTouched(op: number): boolean {
    return this.isTouched[op] === 1;
  }

  isAt(op: number, pool: number, start: number, end: number): boolean {
    return this.pool[op] === pool && this.start[op] === start && this.end[op] === end;
  }

  /** When the operation could start if every resource were free. The one before it must be on the board. */
  readyAt(op: number): number {
    const { earliest, duration, firstOp, flightOf } = this.problem;
    return op === firstOp[flightOf[op]] ? earliest[op] : Math.max(earliest[op], this.start[op - 1] + duration[op - 1]);
  }

  /** Whether the operation may have its place in `placement`, other flights aside. */
  allows({ pool, start }: PooledSolution, op: number): boolean {
    const { earliest, latest, duration } = this.problem;
    return (
      this.pools.choices[op].includes(pool[op]) &&
      start[op] >= earliest[op] &&
      start[op] <= latest[op] &&
      endOf(this.problem, start, op) >= start[op] + duration[op]
    );
  }

  /** Takes on a whole placement that is known to fit. */
  load({ pool, start }: PooledSolution): void {
    for (let op = 0; op < pool.length; op++) {
      const end = endOf(this.problem, start, op);
      if (this.isAt(op, pool[op], start[op], end)) continue;
      this.lift(op);
      this.place(op, pool[op], start[op], end);
    }
    this.keep();
  }

  copy(): PooledSolution {
    return { pool: this.pool.slice(), start: this.start.slice() };
  }
}
