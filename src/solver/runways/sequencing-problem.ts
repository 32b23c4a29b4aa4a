import { allTasks, type Problem, separationBetween } from '../problem.ts';

/** A landing or a takeoff, as the runways see it. */
export interface Movement {
  op: number;
  isLanding: boolean;
  /** Its row and column in `gaps`. */
  kind: number;
  duration: number;
  deadline: number;
  /** By runway; undefined where it may not be. */
  terms: (Terms | undefined)[];
  /** The least of its releases. */
  release: number;
}

/** When a movement can start on one runway, and what that costs. */
export interface Terms {
  release: number;
  charge: number;
  /** Pairs of a time and what each second of starting after it costs. */
  slopes: number[];
}

export interface Runway {
  /** From, to, from, to, in order of start. */
  closures: number[];
  /** The first moment at which it can take each kind of movement. */
  ready: number[];
  /** The last start of each kind that leaves room for what comes after the problem's movements. */
  lastStart: number[];
}

/** Movements on runways, with the rest of the airport left out. */
export interface SequencingProblem {
  runways: Runway[];
  movements: Movement[];
  kindCount: number;
  /** The least time from one start to another on a runway, at `lead * kindCount + trail`. */
  gaps: Int32Array;
}

export function movementOps(problem: Problem): number[] {
  return allTasks(problem).filter((op) => problem.task[op] === 'landing' || problem.task[op] === 'takeoff');
}

export function costAt({ charge, slopes }: Terms, start: number): number {
  let cost = charge;
  for (let i = 0; i < slopes.length; i += 2) if (start > slopes[i]) cost += slopes[i + 1] * (start - slopes[i]);
  return cost;
}

export function gapBetween(problem: Problem, lead: number, trail: number): number {
  return Math.max(problem.duration[lead], separationBetween(problem, lead, trail));
}

/** With more kinds of movement than this, the tables of gaps and the labels grow too large. */
const MOST_KINDS = 48;

/** Movements are of a kind if they have the same task, duration and separations. */
function groupsOf(problem: Problem, ops: readonly number[]): number[][] {
  return [...Map.groupBy(ops, (op) => `${problem.task[op]} ${problem.duration[op]} ${problem.movement[op]}`).values()];
}

export function hasFewKinds(problem: Problem, ops: readonly number[]): boolean {
  return groupsOf(problem, ops).length <= MOST_KINDS;
}

/** `examples` has an operation of each. */
export function kindsOf(
  problem: Problem,
  ops: readonly number[],
): { kindOf: Map<number, number>; examples: number[]; gaps: Int32Array } {
  const groups = groupsOf(problem, ops);
  const examples = groups.map(([op]) => op);
  return {
    kindOf: new Map(groups.flatMap((group, kind) => group.map((op) => [op, kind]))),
    examples,
    gaps: Int32Array.from(examples.flatMap((lead) => examples.map((trail) => gapBetween(problem, lead, trail)))),
  };
}

export function movementOf(problem: Problem, op: number, kind: number, terms: Movement['terms']): Movement {
  const release = terms.reduce((least, on) => Math.min(least, on?.release ?? Infinity), Infinity);
  return {
    op,
    isLanding: problem.task[op] === 'landing',
    kind,
    duration: problem.duration[op],
    deadline: problem.latest[op],
    terms,
    release,
  };
}
