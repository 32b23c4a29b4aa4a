import { shortestTowedStay } from '../compile/towing.ts';
import { longestDuration } from '../grid.ts';
import { PART, type Problem } from '../problem.ts';
import type { Relaxation } from './relaxation.ts';

/** The slots in which each operation may start in the latest pass over its flight, first and last. */
export class SlotWindows {
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** The worst flight's tardiness is no sum over flights; there, only the windows limit it. */
  readonly countsTardiness: boolean;
  private readonly relaxation: Relaxation;
  private readonly problem: Problem;
  private readonly lastSlot: Int32Array;
  /** The most slots that must pass between a task's start and the next one's. */
  private readonly longestGap: Int32Array;

  constructor(relaxation: Relaxation, latest: Int32Array) {
    const { problem, origin, step } = relaxation;
    this.relaxation = relaxation;
    this.problem = problem;
    this.low = problem.earliest.map((time) => Math.floor((time - origin) / step));
    this.lastSlot = latest.map((time) => Math.floor((time - origin) / step));
    this.high = this.low.slice();
    this.countsTardiness = problem.scenario.rules.aggregate === 'sum';
    this.longestGap = problem.duration.map((_, op) =>
      Math.floor(
        (longestDuration(problem, op) + (problem.towCounts[op] ? shortestTowedStay(problem, op, 2) : 0)) / step,
      ),
    );
  }

  /**
   * Opens the slots that force at most `spare` of tardiness on the flight, and returns how many they are.
   * Past the last cell nothing has a price, so a cheapest path, if that is all that is sought, need go no further.
   */
  open(flight: number, spare: number, cheapestOnly: boolean): number {
    const { problem, low, high } = this;
    const [first, end] = [problem.firstOp[flight], problem.firstOp[flight + 1]];
    let unpriced = this.relaxation.slots;
    let total = 0;
    for (let op = first; op < end; op++) {
      unpriced = Math.max(unpriced, low[op]);
      let last = cheapestOnly ? Math.min(unpriced, this.lastSlot[op]) : this.lastSlot[op];
      if (this.countsTardiness) last = this.lastAffordable(op, last, spare);
      high[op] = last;
      total += last - low[op] + 1;
      unpriced += this.longestGap[op];
    }
    for (let op = first; op < end; op++) if (problem.towCounts[op] !== 0) this.openTows(op);
    return total;
  }

  timeOf(op: number, slot: number): number {
    return Math.max(this.problem.earliest[op], this.relaxation.origin + slot * this.relaxation.step);
  }

  private slotsOf(op: number): number {
    return Math.floor(this.problem.duration[op] / this.relaxation.step);
  }

  private openTows(stay: number): void {
    const { problem, low, high } = this;
    const first = problem.firstPart[stay];
    const last = first + PART.last;
    low[last] = low[stay] + this.slotsOf(stay);
    high[last] = problem.isHeld[stay] ? high[stay + 1] : high[stay] + this.slotsOf(stay) + 1;
    for (let tow = first + PART.firstTow; tow < last; tow += PART.secondTow - PART.firstTow) {
      high[tow] = Math.min(this.lastSlot[tow], high[last] - this.slotsOf(tow) - this.slotsOf(last));
    }
  }

  /** No earlier than the last slot, up to `last`, that forces at most `spare` of tardiness on the rest of the visit. */
  private lastAffordable(op: number, last: number, spare: number): number {
    const { weight, dueStart, firstOp, flightOf } = this.problem;
    const { origin, step } = this.relaxation;
    let affordable = last;
    // Tardiness is at least each of these sums of straight lines.
    for (let next = op, lead = 0, slope = 0, base = 0; next < firstOp[flightOf[op] + 1]; lead += this.slotsOf(next++)) {
      if (weight[next] === 0) continue;
      slope += weight[next] * step;
      base += weight[next] * (origin + lead * step - dueStart[next]);
      affordable = Math.min(affordable, Math.floor((spare - base) / slope + 1e-9));
    }
    return Math.max(this.low[op], affordable);
  }
}
