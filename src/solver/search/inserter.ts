import { hasRoute, NEVER, NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import { Placer } from './placer.ts';
import { TowPlanner } from './tow-planner.ts';
import type { WorkingSolution } from './working-solution.ts';
import type { Worklist } from './worklist.ts';

/** The seconds of harm that pushing a follower aside may do, for each second of waiting that it saves. */
const HARM_PER_SECOND_SAVED = 1.6;

/** Puts a flight's lifted tasks back, one after another, each where it costs the flight least. */
export class Inserter {
  readonly placer: Placer;
  /** How many more flights may be pushed aside. They join the worklist. */
  pushesLeft = 0;
  private readonly working: WorkingSolution;
  private readonly random: Random;
  private readonly worklist: Worklist;
  private readonly towPlanner: TowPlanner;

  constructor(working: WorkingSolution, random: Random, worklist: Worklist) {
    this.working = working;
    this.random = random;
    this.worklist = worklist;
    this.placer = new Placer(working, random);
    this.towPlanner = new TowPlanner(working, this.placer, random);
  }

  /** Places the tasks from `first` up to `end`. False if one does not fit; some may then have been placed. */
  insert(first: number, end: number): boolean {
    const { isHeld, towCounts } = this.working.problem;
    for (let op = first; op < end; op += 1 + isHeld[op]) {
      if (towCounts[op] !== 0 && this.towPlanner.insert(op, this.scoreUntowed(op))) continue;
      if (!(isHeld[op] ? this.insertHeldGate(op) : this.insertTask(op))) return false;
    }
    return true;
  }

  private scoreUntowed(stay: number): number {
    const { placer } = this;
    const { isHeld, earliest, duration } = this.working.problem;
    placer.find(stay, placer.soonest(stay), duration[stay], isHeld[stay] ? earliest[stay + 1] : -NEVER);
    return placer.score;
  }

  private insertTask(op: number): boolean {
    const { working, placer } = this;
    const soonest = placer.soonest(op);
    const length = this.lengthOf(op, NONE);
    if (!placer.find(op, soonest, length, -NEVER)) return false;
    if (placer.start > soonest && this.pushesLeft > 0) this.pushIn(op, soonest, length);
    working.place(op, placer.pool, placer.start, placer.start + length);
    return placer.taxiing.reroute(op - 1);
  }

  /** `from` is the pool that a taxi task leaves, if the task before it is not placed yet. */
  private lengthOf(op: number, from: number): number {
    const { taxiing } = this.placer;
    if (!hasRoute(this.working.problem, op)) return this.working.problem.duration[op];
    return taxiing.provisionalLength(op, from === NONE ? taxiing.origin(op) : from);
  }

  /** Rather than wait for a gap that is long enough, takes one that is too short and lifts whoever comes next. */
  private pushIn(op: number, soonest: number, length: number): void {
    const { working, placer } = this;
    const { buffer } = working.problem;
    const choices = working.pools.choices[op];
    let leastHarm = (placer.start - soonest) * HARM_PER_SECOND_SAVED * (0.5 + this.random.fraction());
    let victim = NONE;
    for (let i = 0; i < choices.length; i++) {
      const { sequence, capacity } = working.timelines[choices[i]];
      const ready = capacity === 1 ? placer.readyOn(op, choices[i], soonest) : NEVER;
      const follower = ready < placer.start ? sequence.firstAfter(ready) : NONE;
      // A flight that is waiting for its turn to go back must not be lifted again.
      if (follower === NONE || working.pool[working.visitEnd(follower) - 1] === NONE) continue;
      const leader = sequence.lastUpTo(ready);
      const start = leader === NONE ? ready : Math.max(ready, working.end[leader] + buffer[leader]);
      const harm = start - soonest + Math.max(0, start + length + buffer[op] - working.start[follower]);
      if (start >= placer.start || harm >= leastHarm) continue;
      leastHarm = harm;
      victim = follower;
    }
    if (victim === NONE) return;
    const pool = working.pool[victim];
    this.pushesLeft--;
    this.worklist.append(working.headOf(victim));
    working.liftFrom(victim);
    const start = working.timelines[pool].earliestFit(
      op,
      placer.readyOn(op, pool, soonest),
      length,
      -NEVER,
      placer.start,
    );
    if (start >= placer.start) return;
    placer.pool = pool;
    placer.start = start;
  }

  /** A held gate and its taxi-out go together: a wait for the lane lengthens the stay, which may no longer fit. */
  private insertHeldGate(gate: number): boolean {
    const { working, placer } = this;
    const { duration, earliest } = working.problem;
    const taxi = gate + 1;
    const soonest = placer.soonest(gate);
    for (let until = earliest[taxi]; ; ) {
      if (!placer.find(gate, soonest, duration[gate], until)) return false;
      const { pool, start } = placer;
      const length = this.lengthOf(taxi, pool);
      if (!placer.find(taxi, Math.max(start + duration[gate], earliest[taxi]), length, -NEVER)) return false;
      const pushback = placer.start;
      const isCovered = pushback <= Math.max(until, start + duration[gate]);
      if (isCovered || working.timelines[pool].fits(gate, start, pushback)) {
        working.place(gate, pool, start, pushback);
        working.place(taxi, placer.pool, pushback, pushback + length);
        return placer.taxiing.reroute(gate - 1);
      }
      until = pushback;
    }
  }
}
