import type { Delays } from '../../domain/delays/delays-file.ts';
import type { Allocation } from '../../domain/plan/plan.ts';
import { Occupancy } from '../stands/occupancy.ts';
import { costOfPattern, endOfPart, isAllowed, type Pattern, patternsOf, startOfPart } from '../stands/pattern.ts';
import type { StandProblem, Stay } from '../stands/problem.ts';
import { searchPoints } from '../stands/time-points.ts';
import { OverlapChances, type Span } from './overlap-chances.ts';

export interface PlacedSpan extends Span {
  part: number;
  pool: number;
}

/** New patterns for some stays, with what they add to the cost and to the expected conflicts. */
export interface Change {
  patterns: Map<Stay, Pattern>;
  cost: number;
  risk: number;
}

/**
 * A working plan with a pool for each gate, which knows its *risk*: the summed chances of overlap of all pairs of
 * parts on one stand. That is the expected number of conflicts, but for days on which three aircraft meet.
 */
export class RiskPlan extends Occupancy {
  /** By pool. Empty for a stand that holds several aircraft, where nothing counts as a conflict. */
  readonly spansOn: PlacedSpan[][];
  private readonly chances: OverlapChances;

  /** The plan must keep the rules of sharing. */
  constructor(problem: StandProblem, plan: Allocation, delays: Delays, seed: number) {
    super(problem, searchPoints(problem, plan.tows ?? []));
    this.spansOn = problem.pools.map(() => []);
    this.chances = new OverlapChances(problem, delays, seed);
    for (const [index, pattern] of patternsOf(problem, plan).entries()) this.place(problem.stays[index], pattern);
  }

  isSingle(pool: number): boolean {
    return this.problem.pools[pool].capacity === 1;
  }

  override place(stay: Stay, pattern: Pattern): void {
    super.place(stay, pattern);
    for (let part = 0; part < pattern.pools.length; part++) {
      const pool = pattern.pools[part];
      if (!this.isSingle(pool)) continue;
      const { start, end, comes, goes } = this.chances.spanOf(
        stay,
        startOfPart(this.problem, stay, pattern, part),
        endOfPart(stay, pattern, part),
      );
      this.spansOn[pool].push({ stay, start, end, comes, goes, part, pool });
    }
  }

  override lift(stay: Stay): void {
    for (const pool of this.patterns[stay.index].pools) {
      if (this.isSingle(pool)) this.spansOn[pool] = this.spansOn[pool].filter((span) => span.stay !== stay);
    }
    super.lift(stay);
  }

  /** Against the other stays that are placed. */
  riskOfPart(stay: Stay, pool: number, start: number, end: number): number {
    return this.isSingle(pool) ? this.riskAgainst(this.chances.spanOf(stay, start, end), this.spansOn[pool]) : 0;
  }

  riskOfPattern(stay: Stay, pattern: Pattern): number {
    let risk = 0;
    for (let part = 0; part < pattern.pools.length; part++) {
      risk += this.riskOfPart(
        stay,
        pattern.pools[part],
        startOfPart(this.problem, stay, pattern, part),
        endOfPart(stay, pattern, part),
      );
    }
    return risk;
  }

  get risk(): number {
    return this.spansOn.reduce(
      (sum, spans) => spans.reduce((risk, span) => risk + this.riskAgainst(span, spans) / 2, sum),
      0,
    );
  }

  /** One stay on another pattern. */
  changeTo(stay: Stay, pattern: Pattern): Change {
    const present = this.patterns[stay.index];
    return {
      patterns: new Map([[stay, pattern]]),
      cost: costOfPattern(stay, pattern) - costOfPattern(stay, present),
      risk: this.riskOfPattern(stay, pattern) - this.riskOfPattern(stay, present),
    };
  }

  /**
   * Two single stands exchange all that they hold from `from` to `to`, and whatever overlaps that in turn: a chain swap.
   * Undefined if it would add more than `mostCost`.
   */
  swap(one: number, other: number, from: number, to: number, mostCost = Number.MAX_VALUE): Change | undefined {
    const spans = [...this.spansOn[one], ...this.spansOn[other]];
    for (let [hasGrown, count] = [true, spans.length]; hasGrown; ) {
      hasGrown = false;
      for (let index = 0; index < count; index++) {
        const { start, end, stay } = spans[index];
        if (start >= to || end + stay.buffer <= from || (start >= from && end + stay.buffer <= to)) continue;
        from = Math.min(from, start);
        to = Math.max(to, end + stay.buffer);
        hasGrown = true;
      }
    }
    const change: Change = { patterns: new Map(), cost: 0, risk: 0 };
    const moving = spans.filter(({ start }) => start >= from && start < to);
    for (const { stay, part, pool } of moving) {
      const present = change.patterns.get(stay) ?? this.patterns[stay.index];
      const pattern = { pools: present.pools.with(part, pool === one ? other : one), tows: present.tows };
      change.cost += costOfPattern(stay, pattern) - costOfPattern(stay, present);
      if (!(change.cost < Infinity)) return undefined;
      change.patterns.set(stay, pattern);
    }
    if (change.cost > mostCost) return undefined;
    for (const staying of spans) {
      if (staying.start >= from && staying.start < to) continue;
      for (const span of moving)
        change.risk += (span.pool === staying.pool ? -1 : 1) * this.chances.between(span, staying);
    }
    return change;
  }

  /** Makes the change if it keeps every rule, and returns the patterns that undo it. */
  apply(patterns: ReadonlyMap<Stay, Pattern>): Map<Stay, Pattern> | undefined {
    const undo = new Map<Stay, Pattern>();
    for (const [stay, pattern] of patterns) {
      if (!isAllowed(this.problem, stay, pattern)) return undefined;
      undo.set(stay, this.patterns[stay.index]);
    }
    for (const stay of patterns.keys()) this.lift(stay);
    for (const [stay, pattern] of patterns) {
      if (!this.fits(stay, pattern)) {
        this.restore(undo);
        return undefined;
      }
      this.place(stay, pattern);
    }
    return undo;
  }

  restore(patterns: ReadonlyMap<Stay, Pattern>): void {
    for (const stay of patterns.keys()) this.lift(stay);
    for (const [stay, pattern] of patterns) this.place(stay, pattern);
  }

  private riskAgainst(span: Span, others: readonly Span[]): number {
    let risk = 0;
    for (const other of others) risk += this.chances.between(span, other);
    return risk;
  }
}
