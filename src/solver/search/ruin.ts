import { NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Board } from './board.ts';
import { rivalAtGate, rivalInQueue } from './rivals.ts';
import { seedInFlight } from './seeds.ts';
import type { Worklist } from './worklist.ts';

const WHOLE_VISITS = 0.35;
const OWN_POOL = 0.3;
const HOP = 0.15;
const MOST_IN_THE_WAY = 10;

/** Chooses a few flights that meet on a resource. The seed's flight comes first in the worklist. */
export class Ruin {
  private liftsWholeVisits = false;
  private readonly board: Board;
  private readonly random: Random;
  private readonly worklist: Worklist;

  constructor(board: Board, random: Random, worklist: Worklist) {
    this.board = board;
    this.random = random;
    this.worklist = worklist;
  }

  begin(seed: number): void {
    this.worklist.count = 0;
    this.liftsWholeVisits = this.random.chance(WHOLE_VISITS);
    this.include(seed);
  }

  /** Adds the seed's neighbours in time until there are `size` flights, now and then hopping on to a neighbour's. */
  addNeighbours(seed: number, size: number): void {
    const { board, random } = this;
    let centre = seed;
    let time = this.timeWanted(centre);
    for (let tries = 3 * size; tries > 0 && this.worklist.count < size; tries--) {
      const pool = random.chance(OWN_POOL) ? board.pool[centre] : this.anyPool(centre);
      const rival = this.rivalOn(pool, centre, time, 1 + 0.6 * size);
      if (rival === NONE || !this.include(rival) || !random.chance(HOP)) continue;
      centre = random.chance(0.5) ? rival : seedInFlight(board, random, board.problem.flightOf[rival]);
      this.include(centre);
      time = this.timeWanted(centre);
    }
  }

  /** Adds those who would be in the way if the seed started at another time and the rest of its visit never waited. */
  addThoseInTheWay(seed: number): void {
    const { board, random } = this;
    const { duration, earliest } = board.problem;
    const waits = board.start[seed] > board.readyAt(seed);
    let time = waits ? this.timeWanted(seed) : board.start[seed] + random.below(2 * duration[seed]);
    for (let op = seed; op < board.visitEnd(seed); time += duration[op++]) {
      time = Math.max(time, earliest[op]);
      if (op === seed || (time !== board.start[op] && !this.fitsSomewhere(op, time)))
        this.addOccupants(this.anyPool(op), op, time);
    }
  }

  private addOccupants(pool: number, op: number, time: number): void {
    const { board, worklist } = this;
    const { lineup, capacity, buffer } = board.tracks[pool];
    if (capacity > 1) {
      const rival = this.rivalOn(pool, op, time, 1);
      if (rival !== NONE) this.include(rival);
      return;
    }
    for (let i = lineup.locate(time + board.problem.duration[op] - 1); i > 0 && worklist.count < MOST_IN_THE_WAY; i--) {
      const other = lineup.values[i];
      if (other === NONE) continue;
      if (board.end[other] + buffer <= time) return;
      this.include(other);
    }
  }

  private fitsSomewhere(op: number, time: number): boolean {
    const choices = this.board.pools.choices[op];
    for (let i = 0; i < choices.length; i++) if (this.board.tracks[choices[i]].fits(op, time, time)) return true;
    return false;
  }

  private rivalOn(pool: number, op: number, time: number, reach: number): number {
    const { board, random } = this;
    return board.problem.task[op] === 'gate'
      ? rivalAtGate(board, random, pool, op)
      : rivalInQueue(board, random, pool, time, reach);
  }

  private anyPool(op: number): number {
    const choices = this.board.pools.choices[op];
    return choices[this.random.below(choices.length)];
  }

  /** Somewhere between when the operation could start and when it does. */
  private timeWanted(op: number): number {
    const { board, random } = this;
    const from = random.chance(0.5) ? board.readyAt(op) : board.problem.earliest[op];
    return from + random.below(Math.min(board.start[op], board.problem.latest[op]) - from + 1);
  }

  private include(op: number): boolean {
    const { firstOp, flightOf } = this.board.problem;
    return this.worklist.include(this.liftsWholeVisits ? firstOp[flightOf[op]] : op);
  }
}
