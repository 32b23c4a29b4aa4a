import { blocksPool, type Pools } from '../pools.ts';
import { NEVER, NONE, type Problem, separationBetween } from '../problem.ts';
import { LoadProfile } from './load-profile.ts';
import { Sequence } from './sequence.ts';
import type { Span } from './sorted-times.ts';

/** A pool that this one blocks or is blocked by. */
interface Neighbour {
  timeline: ResourceTimeline;
  /** 1 at `size here * sizes + size there` if the two may not be on their stands together. */
  clashes: Uint8Array;
}

/** Who is on one pool and when, and so where another operation fits. */
export class ResourceTimeline {
  readonly sequence: Sequence;
  /** Only where several fit at once, but not all. */
  readonly load: LoadProfile | undefined;
  readonly capacity: number;
  readonly widestSeparation: number;
  readonly neighbours: Neighbour[] = [];
  /** The longest stay that it has ever held: how far back to look for who is present. */
  longestStay = 0;
  readonly longestBuffer: number;
  private readonly closures: Int32Array;
  private readonly problem: Problem;
  private readonly end: Int32Array;

  constructor(pools: Pools, pool: number, span: Span, mostOps: number, end: Int32Array) {
    const { capacity, closures, kind } = pools.list[pool];
    this.problem = pools.problem;
    this.end = end;
    this.capacity = capacity;
    this.closures = Int32Array.from(closures.flatMap(({ from, to }) => [from, to]));
    this.widestSeparation = kind === 'runways' ? pools.problem.widestSeparation : 0;
    const { airport, rules } = pools.problem.scenario;
    this.longestBuffer =
      kind === 'gates' ? Math.max(...airport.sizes.map(({ gateBuffer = rules.gateBuffer }) => gateBuffer), 0) : 0;
    this.sequence = new Sequence(span, mostOps);
    this.load = (capacity > 1 || kind === 'tugs') && capacity < mostOps ? new LoadProfile(span) : undefined;
  }

  add(op: number, start: number, end: number): void {
    this.sequence.add(op, start);
    this.load?.change(start, end + this.problem.buffer[op], 1);
    if (end - start > this.longestStay) this.longestStay = end - start;
  }

  remove(op: number, start: number, end: number): void {
    this.sequence.remove(op, start);
    this.load?.change(start, end + this.problem.buffer[op], -1);
  }

  /**
   * The earliest start from `from` on at which the operation fits, staying for `length` and at least until `until`.
   * It gives up, returning some later time, once it has passed `limit`.
   */
  earliestFit(op: number, from: number, length: number, until: number, limit: number): number {
    let start = from;
    for (;;) {
      if (this.capacity === 1) start = this.firstGap(op, start, length, until, limit);
      else if (this.load) start = this.firstRoom(this.load, op, start, length, until, limit);
      if (start > limit || this.closures.length + this.neighbours.length === 0) return start;
      const end = Math.max(start + length, until);
      const blocker = this.blockerOf(op, start, end);
      const later = blocker === NONE ? this.reopening(start, end) : this.end[blocker];
      if (later === start) return start;
      start = later;
    }
  }

  fits(op: number, start: number, end: number): boolean {
    return this.earliestFit(op, start, end - start, end, start) === start;
  }

  /** For a tow: the last start up to `to` at which a tug is free. It gives up once it is before `limit`. */
  latestTow(op: number, to: number, limit: number): number {
    if (!this.load) return to;
    const { times, values } = this.load;
    const duration = this.problem.duration[op];
    let start = to;
    for (let index = this.load.locate(start + duration - 1); start >= limit && times[index + 1] > start; index--) {
      if (values[index] >= this.capacity && times[index] < start + duration) start = times[index] - duration;
      if (index === 0) break;
    }
    return start;
  }

  /** For a stay that fits from `start`: how long it could go on, up to `limit`. */
  freeUntil(op: number, start: number, limit: number): number {
    const { load, closures, problem } = this;
    let taken = NEVER;
    if (load) {
      let index = load.locate(start);
      while (load.times[index] < limit + problem.buffer[op] && load.values[index] < this.capacity) index++;
      taken = load.times[index];
    } else if (this.capacity === 1) taken = this.sequence.startAfter(start);
    let end = Math.min(limit, taken - problem.buffer[op]);
    for (let i = 0; i < closures.length && closures[i] < end; i += 2) if (closures[i + 1] > start) end = closures[i];
    for (const { timeline, clashes } of this.neighbours) {
      const { times, values } = timeline.sequence;
      for (let i = timeline.sequence.locate(start) + 1; times[i] < end; i++) {
        if (values[i] !== NONE && this.clash(clashes, op, values[i])) end = times[i];
      }
    }
    return end;
  }

  /** On a single-place pool: an operation too near this stay, or `NONE`. */
  rivalOf(op: number, start: number, end: number): number {
    const { sequence, widestSeparation, problem } = this;
    const { times, values } = sequence;
    const free = end + problem.buffer[op];
    for (let i = sequence.locate(Math.max(free, start + widestSeparation) - 1); i > 0; i--) {
      const other = values[i];
      if (other === NONE) continue;
      const isAhead =
        start >= Math.max(this.end[other] + problem.buffer[other], times[i] + separationBetween(problem, other, op));
      if (isAhead && times[i] <= start - widestSeparation) break;
      if (!isAhead && times[i] < Math.max(free, start + separationBetween(problem, op, other))) return other;
    }
    return NONE;
  }

  /** An operation on a neighbouring gate that blocks this stay or would be blocked by it. */
  blockerOf(op: number, start: number, end: number): number {
    for (let n = 0; n < this.neighbours.length; n++) {
      const { timeline, clashes } = this.neighbours[n];
      const { times, values } = timeline.sequence;
      for (let i = timeline.sequence.locate(end - 1); times[i] > start - timeline.longestStay; i--) {
        const other = values[i];
        if (other !== NONE && this.end[other] > start && this.clash(clashes, op, other)) return other;
      }
    }
    return NONE;
  }

  private clash(clashes: Uint8Array, here: number, there: number): boolean {
    const { size, scenario } = this.problem;
    return clashes[size[here] * scenario.airport.sizes.length + size[there]] === 1;
  }

  private reopening(start: number, end: number): number {
    const { closures } = this;
    for (let i = 0; i < closures.length && closures[i] < end; i += 2) {
      if (start < closures[i + 1]) return closures[i + 1];
    }
    return start;
  }

  private firstGap(op: number, from: number, length: number, until: number, limit: number): number {
    const { sequence, widestSeparation, problem, end } = this;
    const { times, values } = sequence;
    const { buffer } = problem;
    let index = sequence.locate(from);
    while (index > 0 && (values[index] === NONE || times[index] > from - widestSeparation)) index--;
    let start = from;
    // Separations reach past neighbours, so a movement that was cleared ahead is looked at again after each wait.
    let firstAhead = NONE;
    for (; start <= limit; index++) {
      const otherStart = times[index];
      const free = Math.max(start + length, until) + buffer[op];
      if (otherStart >= free && otherStart >= start + widestSeparation) break;
      const other = values[index];
      if (other === NONE) continue;
      const behind = Math.max(end[other] + buffer[other], otherStart + separationBetween(problem, other, op));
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

  private firstRoom(load: LoadProfile, op: number, from: number, length: number, until: number, limit: number): number {
    const { capacity } = this;
    const { times, values } = load;
    const buffer = this.problem.buffer[op];
    let start = from;
    let free = Math.max(start + length, until) + buffer;
    for (let index = load.locate(from); times[index] < free; index++) {
      if (values[index] < capacity) continue;
      start = times[index + 1];
      if (start > limit) break;
      free = Math.max(start + length, until) + buffer;
    }
    return start;
  }
}

/** How long after the last earliest start look-ups are still quick. */
const SPAN_MARGIN = 7200;

/** One timeline for each pool. They all read the stays' ends from `end`. */
export function buildTimelines(pools: Pools, end: Int32Array): ResourceTimeline[] {
  const { problem, list, choices } = pools;
  const span = {
    from: problem.earliest.reduce((a, b) => Math.min(a, b), problem.earliest[0] ?? 0),
    to: problem.earliest.reduce((a, b) => Math.max(a, b), problem.earliest[0] ?? 0) + SPAN_MARGIN,
  };
  const mostOps = new Int32Array(list.length);
  for (const [usable, ops] of Map.groupBy(choices, (usable) => usable))
    for (const pool of usable) mostOps[pool] += ops.length;
  const timelines = list.map((_, pool) => new ResourceTimeline(pools, pool, span, mostOps[pool], end));
  const sizes = [...problem.scenario.airport.sizes.keys()];
  for (const [pool, { neighbours }] of list.entries()) {
    for (const other of neighbours) {
      const clashes = sizes.flatMap((here) =>
        sizes.map((there) =>
          Number(blocksPool(pools, pool, here, other, there) || blocksPool(pools, other, there, pool, here)),
        ),
      );
      timelines[pool].neighbours.push({ timeline: timelines[other], clashes: Uint8Array.from(clashes) });
    }
  }
  return timelines;
}
