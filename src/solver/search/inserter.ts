import { tardinessFrom } from '../costs.ts';
import { poolCost } from '../pools.ts';
import { NEVER, NONE } from '../problem.ts';
import type { Random } from '../random.ts';
import type { WorkingSolution } from './working-solution.ts';
import type { Worklist } from './worklist.ts';

const OVERRUN_COST = 1e7;
/** Breaks ties towards the earlier start where waiting costs nothing. */
const EARLINESS = 1e-4;
/** The seconds of harm that a push may do for each second of waiting that it saves. */
const PUSHINESS = 1.6;

/** Puts lifted operations back, each on the pool where its earliest fit costs the flight least. */
export class Inserter {
  /** Scales what resources cost, so that a flight sometimes waits when it would have paid, or the reverse. */
  costBias = 1;
  /** Whether an operation may start past its window when nothing fits inside it. */
  mayOverrun = true;
  /** How many more flights may be pushed aside. They join the worklist. */
  pushesLeft = 0;
  /** Whether ties go to a random pool, and not to the least sought-after. */
  shufflesTies = false;
  private foundPool = NONE;
  private foundStart = 0;
  private readonly working: WorkingSolution;
  private readonly random: Random;
  private readonly worklist: Worklist;

  constructor(working: WorkingSolution, random: Random, worklist: Worklist) {
    this.working = working;
    this.random = random;
    this.worklist = worklist;
  }

  /** Places the operations from `first` up to `end`. False if one does not fit; some may then have been placed. */
  insert(first: number, end: number): boolean {
    const { working } = this;
    const { isHeld, duration } = working.problem;
    for (let op = first; op < end; op++) {
      if (isHeld[op]) {
        if (!this.insertHeldGate(op++)) return false;
      } else {
        const ready = working.readyAt(op);
        if (!this.find(op, ready, -NEVER)) return false;
        if (this.foundStart > ready && this.pushesLeft > 0) this.pushIn(op, ready);
        working.place(op, this.foundPool, this.foundStart, this.foundStart + duration[op]);
      }
    }
    return true;
  }

  /** Rather than wait for a gap that is long enough, takes one that is too short and lifts whoever comes next. */
  private pushIn(op: number, ready: number): void {
    const { working } = this;
    const choices = working.pools.choices[op];
    let leastHarm = (this.foundStart - ready) * PUSHINESS * (0.5 + this.random.fraction());
    let victim = NONE;
    for (let i = 0; i < choices.length; i++) {
      const { sequence, capacity, buffer } = working.timelines[choices[i]];
      const follower = capacity === 1 ? sequence.firstAfter(ready) : NONE;
      // A flight that is waiting for its turn to go back must not be lifted again.
      if (follower === NONE || working.pool[working.visitEnd(follower) - 1] === NONE) continue;
      const leader = sequence.lastUpTo(ready);
      const start = leader === NONE ? ready : Math.max(ready, working.end[leader] + buffer);
      const harm = start - ready + Math.max(0, start + working.problem.duration[op] + buffer - working.start[follower]);
      if (start >= this.foundStart || harm >= leastHarm) continue;
      leastHarm = harm;
      victim = follower;
    }
    if (victim === NONE) return;
    const pool = working.pool[victim];
    this.pushesLeft--;
    this.worklist.append(working.headOf(victim));
    working.liftFrom(victim);
    const start = working.timelines[pool].earliestFit(op, ready, -NEVER, this.foundStart);
    if (start >= this.foundStart) return;
    this.foundPool = pool;
    this.foundStart = start;
  }

  /** A held gate and its taxi-out go together: a wait for the lane lengthens the stay, which may no longer fit. */
  private insertHeldGate(gate: number): boolean {
    const { working } = this;
    const { duration, earliest } = working.problem;
    const taxi = gate + 1;
    const ready = working.readyAt(gate);
    for (let until = earliest[taxi]; ; ) {
      if (!this.find(gate, ready, until)) return false;
      const pool = this.foundPool;
      const start = this.foundStart;
      if (!this.find(taxi, Math.max(start + duration[gate], earliest[taxi]), -NEVER)) return false;
      const pushback = this.foundStart;
      const isCovered = pushback <= Math.max(until, start + duration[gate]);
      if (isCovered || working.timelines[pool].fits(gate, start, pushback)) {
        working.place(gate, pool, start, pushback);
        working.place(taxi, this.foundPool, pushback, pushback + duration[taxi]);
        return true;
      }
      until = pushback;
    }
  }

  private find(op: number, ready: number, until: number): boolean {
    const { pools, problem, timelines } = this.working;
    const choices = pools.choices[op];
    const latest = problem.latest[op];
    const atOnce = tardinessFrom(problem, op, ready);
    const favourite = choices.length > 1 ? pools.baselinePool[op] : NONE;
    const offset = this.shufflesTies ? this.random.below(choices.length) : 0;
    let limit = this.mayOverrun ? NEVER : latest;
    let best = Infinity;
    let bestCost = Infinity;
    for (let i = favourite === NONE ? 0 : -1; i < choices.length; i++) {
      const turn = i + offset;
      const pool = i < 0 ? favourite : choices[turn < choices.length ? turn : turn - choices.length];
      const cost = poolCost(pools, op, pool) * this.costBias;
      if (cost >= best || (pool === favourite && i >= 0)) continue;
      const worthwhile = cost >= bestCost ? this.foundStart - 1 : limit;
      const start = timelines[pool].earliestFit(op, ready, until, worthwhile);
      if (start > worthwhile) continue;
      let score = cost;
      if (start > ready) score += tardinessFrom(problem, op, start) - atOnce + EARLINESS * (start - ready);
      if (start > latest) score += OVERRUN_COST * (start - latest);
      else limit = latest;
      if (score >= best) continue;
      best = score;
      bestCost = cost;
      this.foundPool = pool;
      this.foundStart = start;
      if (score === 0) break;
    }
    return best < Infinity;
  }
}
