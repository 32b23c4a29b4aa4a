import { endOfPart, NO_STAND, type Pattern, startOfPart } from './pattern.ts';
import { oppositeOf } from './pools.ts';
import type { StandProblem, Stay } from './problem.ts';
import type { TimePoints } from './time-points.ts';
import { Timeline } from './timeline.ts';

/**
 * A working plan, which never breaks a rule of sharing. A part takes every slot that it touches, which is exact
 * for parts that start on a point and safe for all others.
 */
export class Occupancy {
  readonly problem: StandProblem;
  readonly points: TimePoints;
  readonly patterns: Pattern[];
  /** By pool: the stays that have a part there, once for each part. */
  readonly staysOn: Stay[][];
  readonly towed: Stay[] = [];
  private readonly places: Timeline[];
  private readonly sides: Timeline[];
  private readonly tugs: Timeline | undefined;

  constructor(problem: StandProblem, points: TimePoints) {
    const { pools, sides, stays, tugs } = problem;
    this.problem = problem;
    this.points = points;
    this.patterns = stays.map(() => NO_STAND);
    this.staysOn = pools.map(() => []);
    this.places = pools.map(({ capacity }) => new Timeline(points.count, capacity));
    this.sides = sides.map(({ pool }) => new Timeline(points.count, 1, pools[pool].capacity));
    this.tugs = tugs < Infinity ? new Timeline(points.count, tugs) : undefined;
  }

  /** The pattern must fit. */
  place(stay: Stay, pattern: Pattern): void {
    this.patterns[stay.index] = pattern;
    for (let part = 0; part < pattern.pools.length; part++) {
      this.mark(stay, pattern, part, true);
      this.staysOn[pattern.pools[part]].push(stay);
    }
    if (pattern.tows.length > 0) this.towed.push(stay);
  }

  lift(stay: Stay): void {
    const pattern = this.patterns[stay.index];
    this.patterns[stay.index] = NO_STAND;
    for (let part = 0; part < pattern.pools.length; part++) {
      this.mark(stay, pattern, part, false);
      removeFrom(this.staysOn[pattern.pools[part]], stay);
    }
    if (pattern.tows.length > 0) removeFrom(this.towed, stay);
  }

  /** For a lifted stay. Each part is tried with those before it in place, since its own buffer can be in its way. */
  fits(stay: Stay, pattern: Pattern): boolean {
    let part = 0;
    for (; part < pattern.pools.length; part++) {
      const [start, end] = [startOfPart(this.problem, stay, pattern, part), endOfPart(stay, pattern, part)];
      if (this.freeUntil(stay, pattern.pools[part], start, end) < end) break;
      if (part > 0 && this.firstTug(pattern.tows[part - 1], pattern.tows[part - 1]) === undefined) break;
      this.mark(stay, pattern, part, true);
    }
    for (let placed = 0; placed < part; placed++) this.mark(stay, pattern, placed, false);
    return part === pattern.pools.length;
  }

  /** When a part that begins at `start` must leave the pool, looking no further than `end`. */
  freeUntil(stay: Stay, pool: number, start: number, end: number): number {
    const { points } = this;
    const [from, to] = [points.slotAt(start), points.before(end + stay.buffer)];
    const full = this.places[pool].firstFull(from, to);
    let until = full < to ? points.times[full] - stay.buffer : end;
    if (until <= start) return until;
    const { sides, closures } = this.problem.pools[pool];
    for (const side of sides[stay.size]) {
      const last = points.before(until);
      const blocked = this.sides[oppositeOf(side)].firstFull(from, last);
      if (blocked < last) until = points.times[blocked];
    }
    for (const closure of closures) if (closure.to > start && closure.from < until) until = closure.from;
    return until;
  }

  /** When a part that lasts until `end` can begin on the pool, looking no further back than `start`. */
  freeFrom(stay: Stay, pool: number, start: number, end: number): number {
    const { points } = this;
    const from = points.slotAt(start);
    let since = Math.max(start, points.times[this.places[pool].lastFull(from, points.before(end + stay.buffer)) + 1]);
    if (since >= end) return since;
    const { sides, closures } = this.problem.pools[pool];
    for (const side of sides[stay.size]) {
      since = Math.max(since, points.times[this.sides[oppositeOf(side)].lastFull(from, points.before(end)) + 1]);
    }
    for (const closure of closures) if (closure.from < end && closure.to > since) since = closure.to;
    return since;
  }

  /** The earliest start, from `from` to `to`, of a tow that has a tug. */
  firstTug(from: number, to: number): number | undefined {
    const { points, tugs } = this;
    for (let start = from; start <= to; ) {
      if (!tugs) return start;
      const slot = points.slotAt(start);
      const busy = tugs.lastFull(slot, points.before(start + this.problem.towSeconds));
      if (busy < slot) return start;
      start = points.times[busy + 1];
    }
    return undefined;
  }

  lastTug(from: number, to: number): number | undefined {
    const { points, tugs } = this;
    for (let start = to; start >= from; ) {
      if (!tugs) return start;
      const end = points.before(start + this.problem.towSeconds);
      const busy = tugs.firstFull(points.slotAt(start), end);
      if (busy === end) return start;
      start = points.times[busy] - this.problem.towSeconds;
    }
    return undefined;
  }

  /** Adds or removes a part, and the tow that brings it. */
  private mark(stay: Stay, pattern: Pattern, part: number, isAdded: boolean): void {
    const { points, problem } = this;
    const [pool, start, end] = [
      pattern.pools[part],
      startOfPart(problem, stay, pattern, part),
      endOfPart(stay, pattern, part),
    ];
    const from = points.slotAt(start);
    change(this.places[pool], from, points.before(end + stay.buffer), isAdded);
    for (const side of problem.pools[pool].sides[stay.size])
      change(this.sides[side], from, points.before(end), isAdded);
    if (part > 0 && this.tugs) change(this.tugs, points.slotAt(pattern.tows[part - 1]), points.before(start), isAdded);
  }
}

function change(timeline: Timeline, from: number, to: number, isAdded: boolean): void {
  if (isAdded) timeline.add(from, to);
  else timeline.remove(from, to);
}

function removeFrom(stays: Stay[], stay: Stay): void {
  stays[stays.lastIndexOf(stay)] = stays[stays.length - 1];
  stays.pop();
}
