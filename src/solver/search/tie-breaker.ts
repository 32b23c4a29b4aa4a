import { distanceOf } from '../costs.ts';
import { type PooledSolution, poolResources, toPooled } from '../pools.ts';
import { opsOf, type Problem, type Solution } from '../problem.ts';
import { Random } from '../random.ts';
import { keepWhatHolds } from './construct.ts';
import { descendAround } from './descend.ts';
import { raisesMerit } from './gains.ts';
import { partitionCrossover } from './partition-crossover.ts';
import { RuinAndRecreate } from './ruin-and-recreate.ts';
import { WorkingSolution } from './working-solution.ts';

const MOST_GRAFT_PASSES = 4;
const SMALL_GRAFT = 12;
const MOVES_PER_STRAY = 40;
const MOST_SETTLING_MOVES = 4000;

/** Applies the tie-breaks to a solution: as near the baseline, then as early, as costs nothing. */
export class TieBreaker {
  private readonly working: WorkingSolution;
  private readonly operator: RuinAndRecreate;
  private readonly baseline: PooledSolution | undefined;

  constructor(problem: Problem) {
    const pools = poolResources(problem, 'none');
    this.working = new WorkingSolution(pools);
    this.operator = new RuinAndRecreate(this.working, new Random(0));
    this.operator.inserter.mayOverrun = false;
    this.baseline = problem.hasBaseline ? toPooled(pools, problem.baseline) : undefined;
  }

  /** Undefined if the solution breaks a rule, as one rounded from HiGHS might. */
  finish(solution: Solution): Solution | undefined {
    const { working } = this;
    if (!this.loadChecked(toPooled(working.pools, solution))) return undefined;
    this.returnToBaseline();
    this.startEarlier();
    if (this.baseline) {
      const strays = this.strayFlights();
      descendAround(this.operator, strays, Math.min(MOST_SETTLING_MOVES, MOVES_PER_STRAY * strays.length), raisesMerit);
      this.returnToBaseline();
    }
    return { resource: working.pool.slice(), start: working.start.slice() };
  }

  private loadChecked(pooled: PooledSolution): boolean {
    const { working } = this;
    const { opCount, flightCount, firstOp } = working.problem;
    for (let op = 0; op < opCount; op++) working.lift(op);
    working.keep();
    for (let flight = 0; flight < flightCount; flight++) {
      if (keepWhatHolds(working, pooled, flight) < firstOp[flight + 1]) return false;
    }
    return true;
  }

  private returnToBaseline(): void {
    const { working, baseline } = this;
    if (!baseline) return;
    for (let pass = 0; pass < MOST_GRAFT_PASSES && partitionCrossover(working, baseline, raisesMerit) > 0; pass++);
    // Big grafts are rationed. Small ones go on until no flight is left that could go back by itself.
    while (partitionCrossover(working, baseline, raisesMerit, SMALL_GRAFT) > 0);
  }

  private startEarlier(): void {
    const { working, operator } = this;
    for (const op of [...working.start.keys()].sort((a, b) => working.start[a] - working.start[b])) {
      if (working.start[op] === working.readyAt(op)) continue;
      working.liftFrom(op);
      if (operator.inserter.insert(working.headOf(op), working.visitEnd(op)) && raisesMerit(working)) working.keep();
      else working.undo();
    }
  }

  private strayFlights(): number[] {
    const { problem, pool, start } = this.working;
    return [...problem.scenario.day.flights.keys()].filter((flight) =>
      opsOf(problem, flight).some((op) => distanceOf(problem, op, pool[op], start[op]) > 0),
    );
  }
}
