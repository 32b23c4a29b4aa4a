import { blocksPool, type Pools } from '../pools.ts';
import { NONE, type Problem, separationBetween } from '../problem.ts';
import { LoadProfile } from './load-profile.ts';
import { Sequence } from './sequence.ts';
import type { Span } from './sorted-times.ts';

/** A pool that this one blocks or is blocked by, with a flag for each operation that does the blocking. */
interface Neighbour {
  timeline: ResourceTimeline;
  blocksThere: Uint8Array;
  blocksHere: Uint8Array;
}

/** Who is on one pool and when, and so where another operation fits. */
export class ResourceTimeline {
  readonly sequence: Sequence;
  readonly load: LoadProfile | undefined;
  readonly capacity: number;
  readonly buffer: number;
  readonly widestSeparation: number;
  readonly neighbours: Neighbour[] = [];
  /** The longest stay it has ever held: how far back to look for who is present. */
  longestStay = 0;
  private readonly closures: Int32Array;
  private readonly problem: Problem;
  private readonly end: Int32Array;

  constructor(pools: Pools, pool: number, span: Span, mostOps: number, end: Int32Array) {
    const { capacity, buffer, closures, kind } = pools.list[pool];
    this.problem = pools.problem;
    this.end = end;
    this.capacity = capacity;
    this.buffer = buffer;
    this.closures = Int32Array.from(closures.flatMap(({ from, to }) => [from, to]));
    this.widestSeparation = kind === 'runways' ? pools.problem.widestSeparation : 0;
    this.sequence = new Sequence(span, mostOps);
    this.load = capacity > 1 && capacity < mostOps ? new LoadProfile(span, mostOps) : undefined;
  }

  add(op: number, start: number, end: number): void {
    this.sequence.add(op, start);
    this.load?.change(start, end + this.buffer, 1);
    if (end - start > this.longestStay) this.longestStay = end - start;
  }

  remove(op: number, start: number, end: number): void {
    this.sequence.remove(op, start);
    this.load?.change(start, end + this.buffer, -1);
  }

  /**
   * The earliest start from `from` on at which the operation fits, staying at least until `until`.
   * It gives up, returning some later time, once it has passed `limit`.
   */
  earliestFit(op: number, from: number, until: number, limit: number): number {
    const duration = this.problem.duration[op];
    let start = from;
    for (;;) {
      if (this.capacity === 1) start = this.firstGap(op, start, until, limit);
      else if (this.load) start = this.firstRoom(this.load, duration, start, until, limit);
      if (start > limit || this.closures.length + this.neighbours.length === 0) return start;
      const end = Math.max(start + duration, until);
      const blocker = this.blockerOf(op, start, end);
      const later = blocker === NONE ? this.reopening(start, end) : this.end[blocker];
      if (later === start) return start;
      start = later;
    }
  }

  fits(op: number, start: number, end: number): boolean {
    return this.earliestFit(op, start, end, start) === start;
  }

  /** On a single-place pool: an operation too near this stay, or `NONE`. */
  rivalOf(op: number, start: number, end: number): number {
    const { sequence, buffer, widestSeparation, problem } = this;
    const { times, values } = sequence;
    for (let i = sequence.locate(Math.max(end + buffer, start + widestSeparation) - 1); i > 0; i--) {
      const other = values[i];
      if (other === NONE) continue;
      const isAhead = start >= Math.max(this.end[other] + buffer, times[i] + separationBetween(problem, other, op));
      if (isAhead && times[i] <= start - widestSeparation) break;
      if (!isAhead && times[i] < Math.max(end + buffer, start + separationBetween(problem, op, other))) return other;
    }
    return NONE;
  }

  /** An operation on a neighbouring gate that blocks this stay or would be blocked by it. */
  blockerOf(op: number, start: number, end: number): number {
    for (let n = 0; n < this.neighbours.length; n++) {
      const { timeline, blocksThere, blocksHere } = this.neighbours[n];
      const { times, values } = timeline.sequence;
      for (let i = timeline.sequence.locate(end - 1); times[i] > start - timeline.longestStay; i--) {
        const other = values[i];
        if (other !== NONE && this.end[other] > start && (blocksThere[op] || blocksHere[other])) return other;
      }
    }
    return NONE;
  }

  private reopening(start: number, end: number): number {
    const { closures } = this;
    for (let i = 0; i < closures.length && closures[i] < end; i += 2) {
      if (start < closures[i + 1]) return closures[i + 1];
    }
    return start;
  }

  private firstGap(op: number, from: number, until: number, limit: number): number {
    const { sequence, buffer, widestSeparation, problem, end } = this;
    const { times, values } = sequence;
    const duration = problem.duration[op];
    let index = sequence.locate(from);
    while (index > 0 && (values[index] === NONE || times[index] > from - widestSeparation)) index--;
    let start = from;
    // Separations reach past neighbours, so a movement that was cleared ahead is looked at again after each wait.
    let firstAhead = NONE;
    for (; start <= limit; index++) {
      const otherStart = times[index];
      const free = Math.max(start + duration, until) + buffer;
      if (otherStart >= free && otherStart >= start + widestSeparation) break;
      const other = values[index];
      if (other === NONE) continue;
      const behind = Math.max(end[other] + buffer, otherStart + separationBetween(problem, other, op));
      if (start >= behind) continue;
      if (otherStart >= free && otherStart >= start + separationBetween(problem, op, other)) {
        if (firstAhead === NONE) firstAhead = index;
        continue;
      }
      start = behind;
      if (firstAhead !== NONE) index = firstAhead - 1;
      firstAhead = NONE;
    }
    return start;
  }

  private firstRoom(load: LoadProfile, duration: number, from: number, until: number, limit: number): number {
    const { capacity, buffer } = this;
    const { times, values } = load;
    let start = from;
    let free = Math.max(start + duration, until) + buffer;
    for (let index = load.locate(from); times[index] < free; index++) {
      if (values[index] < capacity) continue;
      start = times[index + 1];
      if (start > limit) break;
      free = Math.max(start + duration, until) + buffer;
    }
    return start;
  }
}

/** One track for each pool. They all read the stays' ends from `end`. */
export function buildTimelines(pools: Pools, end: Int32Array): ResourceTimeline[] {
  const { problem, list, choices } = pools;
  const span = {
    from: problem.earliest.reduce((a, b) => Math.min(a, b), problem.earliest[0] ?? 0),
    to: problem.earliest.reduce((a, b) => Math.max(a, b), problem.earliest[0] ?? 0) + 7200,
  };
  const mostOps = new Int32Array(list.length);
  for (const usable of choices) for (const pool of usable) mostOps[pool]++;
  const timelines = list.map((_, pool) => new ResourceTimeline(pools, pool, span, mostOps[pool], end));
  const blockers = (pool: number, neighbour: number): Uint8Array =>
    Uint8Array.from(choices, (usable, op) => Number(usable.includes(pool) && blocksPool(pools, op, pool, neighbour)));
  for (const [pool, { neighbours }] of list.entries()) {
    for (const other of neighbours) {
      if (other < pool) continue;
      const [blocksThere, blocksHere] = [blockers(pool, other), blockers(other, pool)];
      timelines[pool].neighbours.push({ timeline: timelines[other], blocksThere, blocksHere });
      timelines[other].neighbours.push({ timeline: timelines[pool], blocksThere: blocksHere, blocksHere: blocksThere });
    }
  }
  return timelines;
}
