import type { PooledSolution } from '../pooled-solution.ts';
import type { Pools } from '../pools.ts';
import { NONE, PART, type Problem, TOWS } from '../problem.ts';
import { buildTimelines, type ResourceTimeline } from './resource-timeline.ts';
import { RunningCost } from './running-cost.ts';

/** The plan that the search changes. A move lifts operations and places them again, and ends with `keep` or `undo`. */
export class WorkingSolution implements PooledSolution {
  readonly pools: Pools;
  readonly problem: Problem;
  readonly timelines: ResourceTimeline[];
  readonly cost: RunningCost;
  /** `NONE` while lifted, and for the parts and tows that a stay does not have. */
  readonly pool: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly charge: Float64Array;
  /** The operations lifted in this move, and where each was before it. */
  readonly touched: Int32Array;
  touchedCount = 0;
  readonly old: PooledSolution;
  /** The running cost before this move. */
  readonly before = { energy: 0, objective: 0, overrun: 0 };
  private readonly isTouched: Uint8Array;

  constructor(pools: Pools) {
    const { opCount } = pools.problem;
    this.pools = pools;
    this.problem = pools.problem;
    this.pool = new Int32Array(opCount).fill(NONE);
    this.start = new Int32Array(opCount);
    this.end = new Int32Array(opCount);
    this.charge = new Float64Array(opCount);
    this.touched = new Int32Array(opCount);
    this.old = this.copy();
    this.isTouched = new Uint8Array(opCount);
    this.timelines = buildTimelines(pools, this.end);
    this.cost = new RunningCost(pools, this);
  }

  /** The caller has made sure that it fits. */
  place(op: number, pool: number, start: number, end: number, charge = 0): void {
    this.pool[op] = pool;
    this.start[op] = start;
    this.end[op] = end;
    this.charge[op] = charge;
    this.timelines[pool].add(op, start, end);
    this.cost.count(op, 1);
  }

  /** Places it where `source` has it, if anywhere. */
  placeAs({ pool, start, end, charge }: PooledSolution, op: number): void {
    if (pool[op] !== NONE) this.place(op, pool[op], start[op], end[op], charge[op]);
  }

  /** A stay is lifted with its parts and tows. */
  lift(op: number): void {
    this.liftAlone(op);
    const first = this.problem.firstPart[op];
    if (first === NONE) return;
    for (let part = first; part < first + PART.count; part++) this.liftAlone(part);
  }

  liftAlone(op: number): void {
    const pool = this.pool[op];
    if (this.touchedCount === 0) {
      this.before.energy = this.cost.energy;
      this.before.objective = this.cost.objective;
      this.before.overrun = this.cost.overrun;
    }
    if (!this.isTouched[op]) {
      const { old } = this;
      this.isTouched[op] = 1;
      this.touched[this.touchedCount++] = op;
      old.pool[op] = pool;
      old.start[op] = this.start[op];
      old.end[op] = this.end[op];
      old.charge[op] = this.charge[op];
    }
    if (pool === NONE) return;
    this.timelines[pool].remove(op, this.start[op], this.end[op]);
    this.cost.count(op, -1);
    this.pool[op] = NONE;
  }

  /** Lifts the operation and the rest of its visit. */
  liftFrom(op: number): void {
    for (let next = this.headOf(op); next < this.visitEnd(op); next++) this.lift(next);
  }

  /** The first task that must be lifted to move the operation: a taxi-out takes along the gate that is held for it. */
  headOf(op: number): number {
    return op > 0 && this.problem.isHeld[op - 1] ? op - 1 : this.problem.owner[op];
  }

  /** The task after the last of this operation's flight. */
  visitEnd(op: number): number {
    return this.problem.firstOp[this.problem.flightOf[op] + 1];
  }

  keep(): void {
    while (this.touchedCount > 0) this.isTouched[this.touched[--this.touchedCount]] = 0;
  }

  undo(): void {
    for (let i = 0; i < this.touchedCount; i++) this.moveAs(this.old, this.touched[i]);
    this.keep();
  }

  wasTouched(op: number): boolean {
    return this.isTouched[op] === 1;
  }

  isAs({ pool, start, end, charge }: PooledSolution, op: number): boolean {
    if (this.pool[op] !== pool[op]) return false;
    return (
      pool[op] === NONE || (this.start[op] === start[op] && this.end[op] === end[op] && this.charge[op] === charge[op])
    );
  }

  /** When the task could start if every resource were free. The one before it must be placed. */
  readyAt(op: number): number {
    const { earliest, duration, firstOp, flightOf, isHeld } = this.problem;
    if (op === firstOp[flightOf[op]]) return earliest[op];
    return Math.max(earliest[op], isHeld[op - 1] ? this.start[op - 1] + duration[op - 1] : this.end[op - 1]);
  }

  /** Whether the operation may have its place in `source`, other flights aside. */
  allows({ pool, start, end }: PooledSolution, op: number): boolean {
    const { earliest, latest, duration } = this.problem;
    return (
      this.pools.choices[op].includes(pool[op]) &&
      start[op] >= earliest[op] &&
      start[op] <= latest[op] &&
      end[op] >= start[op] + duration[op]
    );
  }

  /** The same for the parts and tows of a stay that `source` tows. */
  allowsParts(source: PooledSolution, stay: number): boolean {
    const { pool } = source;
    const first = this.problem.firstPart[stay];
    const [middle, secondTow, last] = [first + PART.middle, first + PART.secondTow, first + PART.last];
    const parks = pool[secondTow] !== NONE;
    if (!(this.problem.towCounts[stay] & (parks ? TOWS.two : TOWS.one))) return false;
    if (parks ? pool[first] === pool[middle] || pool[middle] === pool[last] : pool[first] === pool[last]) return false;
    if (parks && !(this.allows(source, middle) && this.allows(source, secondTow))) return false;
    return this.allows(source, first) && this.allows(source, first + PART.firstTow) && this.allows(source, last);
  }

  /** Takes on a whole solution that is known to fit. */
  load(source: PooledSolution): void {
    for (let op = 0; op < source.pool.length; op++) this.moveAs(source, op);
    this.keep();
    this.cost.clearRoundingErrors();
  }

  copy(): PooledSolution {
    return { pool: this.pool.slice(), start: this.start.slice(), end: this.end.slice(), charge: this.charge.slice() };
  }

  private moveAs(source: PooledSolution, op: number): void {
    if (this.isAs(source, op)) return;
    this.liftAlone(op);
    this.placeAs(source, op);
  }
}
