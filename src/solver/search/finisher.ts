import { distanceOf } from '../costs.ts';
import { type Placement, poolResources, toPlacement } from '../pools.ts';
import { opsOf, type Problem, type Solution } from '../problem.ts';
import { Random } from '../random.ts';
import { Board } from './board.ts';
import { keepWhatHolds } from './construct.ts';
import { descendAround } from './descend.ts';
import { raisesMerit } from './gains.ts';
import { graft } from './graft.ts';
import { Mover } from './mover.ts';

const MOST_GRAFT_PASSES = 4;
const SMALL_GRAFT = 12;
const MOVES_PER_STRAY = 40;
const MOST_SETTLING_MOVES = 4000;

/** Applies the tie-breaks to a solution: as near the baseline, then as early, as costs nothing. */
export class Finisher {
  private readonly board: Board;
  private readonly mover: Mover;
  private readonly baseline: Placement | undefined;

  constructor(problem: Problem) {
    const pools = poolResources(problem, 'none');
    this.board = new Board(pools);
    this.mover = new Mover(this.board, new Random(0));
    this.mover.inserter.mayOverrun = false;
    this.baseline = problem.hasBaseline ? toPlacement(pools, problem.baseline) : undefined;
  }

  /** Undefined if the solution breaks a rule, as one rounded from HiGHS might. */
  finish(solution: Solution): Solution | undefined {
    const { board } = this;
    if (!this.loadChecked(toPlacement(board.pools, solution))) return undefined;
    this.returnToBaseline();
    this.startEarlier();
    if (this.baseline) {
      const strays = this.strayFlights();
      descendAround(this.mover, strays, Math.min(MOST_SETTLING_MOVES, MOVES_PER_STRAY * strays.length), raisesMerit);
      this.returnToBaseline();
    }
    return { resource: board.pool.slice(), start: board.start.slice() };
  }

  private loadChecked(placement: Placement): boolean {
    const { board } = this;
    const { opCount, flightCount, firstOp } = board.problem;
    for (let op = 0; op < opCount; op++) board.lift(op);
    board.keep();
    for (let flight = 0; flight < flightCount; flight++) {
      if (keepWhatHolds(board, placement, flight) < firstOp[flight + 1]) return false;
    }
    return true;
  }

  private returnToBaseline(): void {
    const { board, baseline } = this;
    if (!baseline) return;
    for (let pass = 0; pass < MOST_GRAFT_PASSES && graft(board, baseline, raisesMerit) > 0; pass++);
    // Big grafts are rationed. Small ones go on until no flight is left that could go back by itself.
    while (graft(board, baseline, raisesMerit, SMALL_GRAFT) > 0);
  }

  private startEarlier(): void {
    const { board, mover } = this;
    for (const op of [...board.start.keys()].sort((a, b) => board.start[a] - board.start[b])) {
      if (board.start[op] === board.readyAt(op)) continue;
      board.liftFrom(op);
      if (mover.inserter.insert(board.headOf(op), board.visitEnd(op)) && raisesMerit(board)) board.keep();
      else board.undo();
    }
  }

  private strayFlights(): number[] {
    const { problem, pool, start } = this.board;
    return [...problem.scenario.day.flights.keys()].filter((flight) =>
      opsOf(problem, flight).some((op) => distanceOf(problem, op, pool[op], start[op]) > 0),
    );
  }
}
