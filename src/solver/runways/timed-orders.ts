import { NEVER } from '../problem.ts';
import { RunwayOrder } from './runway-order.ts';
import type { SequencingProblem } from './sequencing-problem.ts';

/** For one movement on one runway: its release, its deadline, its charge, and three pairs of a time and a slope. */
const TERM = { release: 0, deadline: 1, charge: 2, slopes: 3, count: 9 } as const;

/** An order for each runway, in which every movement starts as early as it can. It prices and applies changes of order. */
export class TimedOrders {
  readonly runways: RunwayOrder[];
  readonly start: Float64Array;
  readonly runwayOf: Int32Array;
  /** With `overrunCost` for each second past a deadline. */
  total = 0;
  private readonly problem: SequencingProblem;
  private readonly cost: Float64Array;
  /** What a second's delay of a movement costs, with all that follow it without a gap. */
  private readonly pressure: Float64Array;
  private readonly terms: Float64Array;
  private readonly kind: Int32Array;
  private readonly ready: Int32Array;
  private readonly widestGap: number;
  private readonly overrunCost: number;

  constructor(problem: SequencingProblem, orders: readonly number[][], overrunCost: number) {
    const { movements, runways, gaps } = problem;
    this.problem = problem;
    this.overrunCost = overrunCost;
    this.runways = orders.map((order, index) => new RunwayOrder(index, order, movements.length + 1));
    this.start = new Float64Array(movements.length);
    this.cost = new Float64Array(movements.length);
    this.pressure = new Float64Array(movements.length);
    this.runwayOf = new Int32Array(movements.length);
    this.kind = Int32Array.from(movements, ({ kind }) => kind);
    this.ready = Int32Array.from(runways.flatMap(({ ready }) => ready));
    this.widestGap = gaps.reduce((a, b) => Math.max(a, b), 0);
    this.terms = flatTerms(problem);
    for (const runway of this.runways) {
      runway.begin(0, runway.length);
      runway.append(runway, 0, runway.length);
      this.total += this.timeTrial(runway);
      this.commit(runway);
    }
  }

  get meetsDeadlines(): boolean {
    return this.start.every(
      (start, movement) =>
        start <= this.terms[this.termsAt(movement, this.runways[this.runwayOf[movement]]) + TERM.deadline],
    );
  }

  suits(movement: number, runway: number): boolean {
    return this.terms[(movement * this.runways.length + runway) * TERM.count] < NEVER;
  }

  /** The first position that starts at `time` or later. */
  positionAt({ order, length }: RunwayOrder, time: number): number {
    let low = 0;
    for (let high = length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.start[order[middle]] < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Times the trial's own movements, and returns the change in their cost; Infinity if one may not be there. */
  timeTrial(runway: RunwayOrder): number {
    const { order, first, last } = runway;
    let change = 0;
    for (let i = first; i < last; i++) change -= this.cost[order[i]];
    runway.felt = last > first ? this.start[order[last - 1]] + this.widestGap : -Infinity;
    while (runway.timed < runway.count) {
      const time = this.timeNext(runway, runway.trial[runway.timed]);
      if (time >= NEVER) return Infinity;
      change += this.record(runway, time);
      if (time + this.widestGap > runway.felt) runway.felt = time + this.widestGap;
    }
    return change;
  }

  /** A quick, hopeful guess at `timeFollowers`: the first follower's shift, taken to pass down its whole queue. */
  guessFollowers(runway: RunwayOrder): number {
    if (runway.last === runway.length) return 0;
    const follower = runway.order[runway.last];
    return (this.timeNext(runway, follower) - this.start[follower]) * this.pressure[follower];
  }

  /** Takes the movements after the trial into it, until one keeps its time. Returns the change in their cost. */
  timeFollowers(runway: RunwayOrder): number {
    const { start, widestGap } = this;
    let change = 0;
    while (runway.last < runway.length && start[runway.order[runway.last]] <= runway.felt) {
      const movement = runway.order[runway.last++];
      runway.trial[runway.count++] = movement;
      const time = this.timeNext(runway, movement);
      change += this.record(runway, time) - this.cost[movement];
      if (time !== start[movement]) runway.felt = Math.max(time, start[movement]) + widestGap;
    }
    return change;
  }

  commit(runway: RunwayOrder): void {
    const { start, pressure, kind } = this;
    const { gaps, kindCount } = this.problem;
    const { order, trial, first, count } = runway;
    runway.splice();
    for (let i = 0; i < count; i++) {
      start[trial[i]] = runway.trialStart[i];
      this.cost[trial[i]] = runway.trialCost[i];
      this.runwayOf[trial[i]] = runway.index;
    }
    for (let i = first + count - 1; i >= 0; i--) {
      const movement = order[i];
      const next = order[i + 1];
      const follows =
        i + 1 < runway.length && start[next] === start[movement] + gaps[kind[movement] * kindCount + kind[next]];
      const isTight = follows || (i + 1 < runway.length && start[next] > this.terms[this.termsAt(next, runway)]);
      const value = this.slopeOf(movement, runway) + (isTight ? pressure[next] : 0);
      if (i < first && value === pressure[movement]) break;
      pressure[movement] = value;
    }
  }

  private termsAt(movement: number, runway: RunwayOrder): number {
    return (movement * this.runways.length + runway.index) * TERM.count;
  }

  /** When the movement can start if it comes next in the trial. */
  private timeNext(runway: RunwayOrder, movement: number): number {
    const { kind, widestGap } = this;
    const { gaps, kindCount } = this.problem;
    const { order, trial, trialStart, first } = runway;
    const own = kind[movement];
    let time = Math.max(this.terms[this.termsAt(movement, runway)], this.ready[runway.index * kindCount + own]);
    for (let back = runway.timed - 1; back >= -first; back--) {
      const lead = back >= 0 ? trial[back] : order[first + back];
      const leadStart = back >= 0 ? trialStart[back] : this.start[lead];
      if (leadStart + widestGap <= time) break;
      const clear = leadStart + gaps[kind[lead] * kindCount + own];
      if (clear > time) time = clear;
    }
    const { closures } = this.problem.runways[runway.index];
    for (let i = 0; i < closures.length; i += 2) {
      if (time < closures[i + 1] && closures[i] < time + this.problem.movements[movement].duration)
        time = closures[i + 1];
    }
    return time;
  }

  /** Gives the trial's next movement its start, and returns its cost. */
  private record(runway: RunwayOrder, time: number): number {
    const { terms } = this;
    const movement = runway.trial[runway.timed];
    const at = this.termsAt(movement, runway);
    let cost = terms[at + TERM.charge];
    for (let i = at + TERM.slopes; i < at + TERM.count; i += 2)
      if (time > terms[i]) cost += terms[i + 1] * (time - terms[i]);
    if (time > terms[at + TERM.deadline]) cost += this.overrunCost * (time - terms[at + TERM.deadline]);
    runway.trialStart[runway.timed] = time;
    runway.trialCost[runway.timed++] = cost;
    return cost;
  }

  private slopeOf(movement: number, runway: RunwayOrder): number {
    const { terms } = this;
    const at = this.termsAt(movement, runway);
    const time = this.start[movement];
    let slope = time > terms[at + TERM.deadline] ? this.overrunCost : 0;
    for (let i = at + TERM.slopes; i < at + TERM.count; i += 2) if (time >= terms[i]) slope += terms[i + 1];
    return slope;
  }
}

/** Slopes past the third are added to the third, which only makes the estimate a little rougher. */
function flatTerms({ movements, runways }: SequencingProblem): Float64Array {
  const flat = new Float64Array(movements.length * runways.length * TERM.count);
  for (const [movement, { terms, deadline, kind }] of movements.entries()) {
    for (const [runway, on] of terms.entries()) {
      const at = (movement * runways.length + runway) * TERM.count;
      flat[at + TERM.release] = on?.release ?? NEVER;
      flat[at + TERM.deadline] = Math.min(deadline, runways[runway].lastStart[kind]);
      flat[at + TERM.charge] = on?.charge ?? 0;
      for (let i = 0; on && i < on.slopes.length; i += 2) {
        const pair = at + Math.min(TERM.slopes + i, TERM.count - 2);
        flat[pair] = on.slopes[i];
        flat[pair + 1] += on.slopes[i + 1];
      }
    }
  }
  return flat;
}
