import { NONE, PART } from '../problem.ts';
import type { Random } from '../random.ts';
import { rivalAtGate, rivalInQueue } from './rivals.ts';
import { seedInFlight } from './seeds.ts';
import type { WorkingSolution } from './working-solution.ts';
import type { Worklist } from './worklist.ts';

/** How often the choice of flights takes each of its variations. */
const RUIN_ODDS = {
  /** Flights are lifted from their first task, and not from the one that meets the seed. */
  wholeVisits: 0.35,
  /** A neighbour is sought on the seed's own pool, and not on any that suits it. */
  ownPool: 0.3,
  /** The search for neighbours goes on from the one just found. */
  newCentre: 0.15,
};
/** Flights lifted to clear the way for the seed. */
const MOST_IN_THE_WAY = 10;

/** Chooses a few flights that meet on a resource. The seed's flight comes first in the worklist. */
export class Ruin {
  private liftsWholeVisits = false;
  private readonly working: WorkingSolution;
  private readonly random: Random;
  private readonly worklist: Worklist;

  constructor(working: WorkingSolution, random: Random, worklist: Worklist) {
    this.working = working;
    this.random = random;
    this.worklist = worklist;
  }

  begin(seed: number): void {
    this.worklist.count = 0;
    this.liftsWholeVisits = this.random.chance(RUIN_ODDS.wholeVisits);
    this.include(seed);
  }

  /** Adds the seed's neighbours in time until there are `size` flights. */
  addNeighbours(seed: number, size: number): void {
    const { working, random } = this;
    let centre = this.onAResource(seed);
    let time = this.timeWanted(centre);
    for (let tries = 3 * size; tries > 0 && this.worklist.count < size; tries--) {
      const pool = random.chance(RUIN_ODDS.ownPool) ? working.pool[centre] : this.anyPool(centre);
      const rival = this.rivalOn(pool, centre, time, 1 + 0.6 * size);
      if (rival === NONE || !this.include(rival) || !random.chance(RUIN_ODDS.newCentre)) continue;
      centre = random.chance(0.5)
        ? rival
        : this.onAResource(seedInFlight(working, random, working.problem.flightOf[rival]));
      this.include(centre);
      time = this.timeWanted(centre);
    }
  }

  /** Adds those who would be in the way if the seed started at another time and the rest of its visit never waited. */
  addThoseInTheWay(seed: number): void {
    const { working, random } = this;
    const { duration, earliest } = working.problem;
    const waits = working.start[seed] > working.readyAt(seed);
    let time = waits ? this.timeWanted(seed) : working.start[seed] + random.below(2 * duration[seed]);
    for (let op = seed; op < working.visitEnd(seed); time += duration[op++]) {
      time = Math.max(time, earliest[op]);
      const target = op === seed ? this.onAResource(op) : op;
      if (target !== op) this.addOccupants(this.anyPool(target), target, working.start[target]);
      else if (op === seed || (time !== working.start[op] && !this.fitsSomewhere(op, time)))
        this.addOccupants(this.anyPool(op), op, time);
    }
  }

  /** For a towed stay, now and then one of its parts or tows, which is where it meets others. */
  private onAResource(op: number): number {
    const { working, random } = this;
    if (working.pool[op] !== working.pools.towed) return op;
    const part = working.problem.firstPart[op] + random.below(PART.count);
    const isLimited = working.problem.task[part] === 'gate' || working.timelines[working.pools.tugs].load !== undefined;
    return working.pool[part] !== NONE && isLimited ? part : op;
  }

  private addOccupants(pool: number, op: number, time: number): void {
    const { working, worklist } = this;
    const { sequence, capacity } = working.timelines[pool];
    const { duration, buffer } = working.problem;
    if (capacity > 1) {
      const rival = this.rivalOn(pool, op, time, 1);
      if (rival !== NONE) this.include(rival);
      return;
    }
    for (let i = sequence.locate(time + duration[op] - 1); i > 0 && worklist.count < MOST_IN_THE_WAY; i--) {
      const other = sequence.values[i];
      if (other === NONE) continue;
      if (working.end[other] + buffer[other] <= time) return;
      this.include(other);
    }
  }

  private fitsSomewhere(op: number, time: number): boolean {
    const { pools, timelines, problem } = this.working;
    const choices = pools.choices[op];
    for (let i = 0; i < choices.length; i++) {
      if (choices[i] !== pools.towed && timelines[choices[i]].fits(op, time, time + problem.duration[op])) return true;
    }
    return false;
  }

  private rivalOn(pool: number, op: number, time: number, reach: number): number {
    const { working, random } = this;
    return working.problem.task[op] === 'gate'
      ? rivalAtGate(working, random, pool, op)
      : rivalInQueue(working, random, pool, time, reach);
  }

  private anyPool(op: number): number {
    const choices = this.working.pools.choices[op];
    return choices[this.random.below(choices.length)];
  }

  /** Somewhere between when the task could start and when it does. */
  private timeWanted(op: number): number {
    const { working, random } = this;
    if (op >= working.problem.taskCount) return Math.min(working.start[op], working.problem.latest[op]);
    const from = random.chance(0.5) ? working.readyAt(op) : working.problem.earliest[op];
    return from + random.below(Math.min(working.start[op], working.problem.latest[op]) - from + 1);
  }

  private include(op: number): boolean {
    const { firstOp, flightOf } = this.working.problem;
    return this.worklist.include(this.liftsWholeVisits ? firstOp[flightOf[op]] : op);
  }
}
