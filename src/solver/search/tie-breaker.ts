import { distanceOf } from '../costs.ts';
import { type PooledSolution, toPooled } from '../pooled-solution.ts';
import { poolResources } from '../pools.ts';
import { allTasks, NEVER, opsOf, type Problem, type Solution, withParts } from '../problem.ts';
import { Random } from '../random.ts';
import { keepWhatHolds } from './construct.ts';
import { descendAround } from './descend.ts';
import { raisesMerit } from './gains.ts';
import { partitionCrossover } from './partition-crossover.ts';
import { retimeTows } from './retime-tows.ts';
import { RuinAndRecreate } from './ruin-and-recreate.ts';
import { WorkingSolution } from './working-solution.ts';

/** How much work goes into returning flights to the baseline. */
const RETURNING = {
  /** Crossovers with components of any size. Those of up to `smallComponent` operations go on until none gains. */
  mostPasses: 4,
  smallComponent: 12,
  /** Moves around the flights that still differ. */
  movesPerFlight: 40,
  mostMoves: 4000,
};

/** Applies the tie-breaks to a solution: as near the baseline, then as early, as costs nothing. */
export class TieBreaker {
  private readonly working: WorkingSolution;
  private readonly operator: RuinAndRecreate;
  private readonly baseline: PooledSolution | undefined;

  constructor(problem: Problem) {
    const pools = poolResources(problem, 'none');
    this.working = new WorkingSolution(pools);
    this.operator = new RuinAndRecreate(this.working, new Random(0));
    this.operator.inserter.placer.mayOverrun = false;
    this.baseline = problem.hasBaseline ? toPooled(pools, problem.baseline) : undefined;
  }

  /** Undefined if the solution breaks a rule, as one rounded from HiGHS might. */
  apply(solution: Solution): Solution | undefined {
    const { working } = this;
    if (!this.loadChecked(toPooled(working.pools, solution))) return undefined;
    this.returnToBaseline();
    this.startEarlier();
    if (this.baseline) {
      const moved = this.movedFlights();
      descendAround(
        this.operator,
        moved,
        Math.min(RETURNING.mostMoves, RETURNING.movesPerFlight * moved.length),
        raisesMerit,
      );
      this.returnToBaseline();
    }
    retimeTows(working);
    return { resource: working.pool.slice(), start: working.start.slice() };
  }

  private loadChecked(source: PooledSolution): boolean {
    const { working } = this;
    const { taskCount, flightCount, firstOp } = working.problem;
    for (let op = 0; op < taskCount; op++) working.lift(op);
    working.keep();
    working.cost.clearRoundingErrors();
    for (let flight = 0; flight < flightCount; flight++) {
      if (keepWhatHolds(working, source, flight) < firstOp[flight + 1]) return false;
    }
    return true;
  }

  private returnToBaseline(): void {
    const { working, baseline } = this;
    if (!baseline) return;
    for (let pass = 0; pass < RETURNING.mostPasses && partitionCrossover(working, baseline, raisesMerit) > 0; pass++);
    while (partitionCrossover(working, baseline, raisesMerit, RETURNING.smallComponent) > 0);
  }

  private startEarlier(): void {
    const { working, operator } = this;
    const mayWait = (op: number): boolean => working.start[op] > working.problem.earliest[op];
    for (const op of allTasks(working.problem)
      .filter(mayWait)
      .sort((a, b) => working.start[a] - working.start[b])) {
      if (!this.hasEarlierRoom(op)) continue;
      working.liftFrom(op);
      if (operator.inserter.insert(working.headOf(op), working.visitEnd(op)) && raisesMerit(working)) working.keep();
      else working.undo();
    }
  }

  /** Most tasks that wait have no room earlier, which is far quicker to see than to place the rest of the visit again. */
  private hasEarlierRoom(op: number): boolean {
    const { working } = this;
    const [ready, start] = [working.readyAt(op), working.start[op]];
    if (ready === start) return false;
    if (working.pool[op] === working.pools.towed) return true;
    working.liftAlone(op);
    const hasRoom = working.pools.choices[op].some(
      (pool) => working.timelines[pool].earliestFit(op, ready, working.problem.duration[op], -NEVER, start) < start,
    );
    working.undo();
    return hasRoom;
  }

  private movedFlights(): number[] {
    const { problem, pool, start } = this.working;
    return [...problem.flights.keys()].filter((flight) =>
      opsOf(problem, flight)
        .flatMap((task) => withParts(problem, task))
        .some((op) => distanceOf(problem, op, pool[op], start[op]) > 0),
    );
  }
}
