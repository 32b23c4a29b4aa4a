import { poolCost } from '../pools.ts';
import { NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Board } from './board.ts';
import { P } from './tune.ts';

export const MOST_LIFTED = 24;

/** Chooses a few flights that meet on a resource, and for each the operation from which to lift it. */
export class Ruin {
  /** The first operation to lift of each chosen flight. The seed's comes first. */
  readonly heads = new Int32Array(MOST_LIFTED);
  count = 0;
  private liftsWholeVisits = false;
  private readonly board: Board;
  private readonly random: Random;

  constructor(board: Board, random: Random) {
    this.board = board;
    this.random = random;
  }

  /** An operation of the flight, most often one that waits or pays for its resource. */
  sorePoint(flight: number): number {
    const { board, random } = this;
    const first = board.problem.firstOp[flight];
    const count = board.problem.firstOp[flight + 1] - first;
    const offset = random.below(count);
    if (random.chance(P.anyOp)) return first + offset;
    for (let i = 0; i < count; i++) {
      const op = first + ((offset + i) % count);
      if (this.isSore(op)) return op;
    }
    return first + offset;
  }

  isSore(op: number): boolean {
    const { board } = this;
    return board.start[op] > board.readyAt(op) || poolCost(board.pools, op, board.pool[op]) > 0;
  }

  chooseAround(seed: number, size: number): void {
    const { board, random } = this;
    this.count = 0;
    this.liftsWholeVisits = random.chance(P.whole);
    this.include(seed);
    let centre = seed;
    let time = this.timeOfInterest(centre);
    for (let tries = 3 * size; tries > 0 && this.count < size; tries--) {
      const choices = board.pools.choices[centre];
      const pool = random.chance(P.ownPool) ? board.pool[centre] : choices[random.below(choices.length)];
      const rival =
        board.problem.task[centre] === 'gate' ? this.rivalAtGate(centre, pool) : this.rivalInQueue(pool, time, size);
      if (rival === NONE || !this.include(rival) || !random.chance(P.hop)) continue;
      centre = random.chance(0.5) ? rival : this.sorePoint(board.problem.flightOf[rival]);
      this.include(centre);
      time = this.timeOfInterest(centre);
    }
  }

  /** Somewhere between when the operation was ready and when it starts. */
  private timeOfInterest(op: number): number {
    const { board, random } = this;
    const from = random.chance(0.5) ? board.readyAt(op) : board.problem.earliest[op];
    return from + random.below(Math.min(board.start[op], board.problem.latest[op]) - from + 1);
  }

  private rivalInQueue(pool: number, time: number, size: number): number {
    const { lineup, capacity } = this.board.tracks[pool];
    const step = this.random.chance(capacity > 1 ? 0.8 : 0.5) ? -1 : 1;
    let index = lineup.locate(time) + (step > 0 ? 1 : 0);
    let skip = this.random.below(Math.max(capacity, 1 + size * P.reach));
    for (; index > 0 && index < lineup.size; index += step) {
      if (lineup.values[index] !== NONE && skip-- === 0) return lineup.values[index];
    }
    return NONE;
  }

  /** One whose stay overlaps the stay that the operation has or would like, on the pool or on a gate that blocks it. */
  private rivalAtGate(op: number, pool: number): number {
    const { board, random } = this;
    let track = board.tracks[pool];
    if (track.neighbours.length > 0 && random.chance(0.4))
      track = track.neighbours[random.below(track.neighbours.length)].track;
    const { lineup, buffer } = track;
    const from = board.problem.earliest[op] - buffer;
    const last = lineup.locate(board.end[op] + buffer);
    const reach = random.chance(0.5) ? track.longestStay : board.end[op] - from;
    const first = Math.max(1, lineup.locate(from - reach));
    for (let tries = 0; tries < 8 && first <= last; tries++) {
      const other = lineup.values[first + random.below(last - first + 1)];
      if (other !== NONE && other !== op && board.end[other] > from) return other;
    }
    return NONE;
  }

  /** False if the flight was chosen already. */
  private include(op: number): boolean {
    const { firstOp, flightOf, isHeld } = this.board.problem;
    const flight = flightOf[op];
    let head = this.liftsWholeVisits ? firstOp[flight] : op;
    if (head > 0 && isHeld[head - 1]) head--;
    for (let i = 0; i < this.count; i++) {
      if (flightOf[this.heads[i]] !== flight) continue;
      this.heads[i] = Math.min(this.heads[i], head);
      return false;
    }
    this.heads[this.count++] = head;
    return true;
  }
}
