import { NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import { rivalAtGate, rivalInQueue } from './rivals.ts';
import { seedInFlight } from './seeds.ts';
import type { WorkingSolution } from './working-solution.ts';
import type { Worklist } from './worklist.ts';

const WHOLE_VISITS = 0.35;
const OWN_POOL = 0.3;
const HOP = 0.15;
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
    this.liftsWholeVisits = this.random.chance(WHOLE_VISITS);
    this.include(seed);
  }

  /** Adds the seed's neighbours in time until there are `size` flights, now and then hopping on to a neighbour's. */
  addNeighbours(seed: number, size: number): void {
    const { working, random } = this;
    let centre = seed;
    let time = this.timeWanted(centre);
    for (let tries = 3 * size; tries > 0 && this.worklist.count < size; tries--) {
      const pool = random.chance(OWN_POOL) ? working.pool[centre] : this.anyPool(centre);
      const rival = this.rivalOn(pool, centre, time, 1 + 0.6 * size);
      if (rival === NONE || !this.include(rival) || !random.chance(HOP)) continue;
      centre = random.chance(0.5) ? rival : seedInFlight(working, random, working.problem.flightOf[rival]);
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
      if (op === seed || (time !== working.start[op] && !this.fitsSomewhere(op, time)))
        this.addOccupants(this.anyPool(op), op, time);
    }
  }

  private addOccupants(pool: number, op: number, time: number): void {
    const { working, worklist } = this;
    const { sequence, capacity, buffer } = working.timelines[pool];
    if (capacity > 1) {
      const rival = this.rivalOn(pool, op, time, 1);
      if (rival !== NONE) this.include(rival);
      return;
    }
    for (
      let i = sequence.locate(time + working.problem.duration[op] - 1);
      i > 0 && worklist.count < MOST_IN_THE_WAY;
      i--
    ) {
      const other = sequence.values[i];
      if (other === NONE) continue;
      if (working.end[other] + buffer <= time) return;
      this.include(other);
    }
  }

  private fitsSomewhere(op: number, time: number): boolean {
    const choices = this.working.pools.choices[op];
    for (let i = 0; i < choices.length; i++) if (this.working.timelines[choices[i]].fits(op, time, time)) return true;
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

  /** Somewhere between when the operation could start and when it does. */
  private timeWanted(op: number): number {
    const { working, random } = this;
    const from = random.chance(0.5) ? working.readyAt(op) : working.problem.earliest[op];
    return from + random.below(Math.min(working.start[op], working.problem.latest[op]) - from + 1);
  }

  private include(op: number): boolean {
    const { firstOp, flightOf } = this.working.problem;
    return this.worklist.include(this.liftsWholeVisits ? firstOp[flightOf[op]] : op);
  }
}
