import type { Closure, Pin, TowPin } from '../model/scenario.ts';
import type { Task } from '../model/tasks.ts';

export interface Assignment {
  flight: string;
  task: Task;
  resource: string;
  start: number;
}

/** It ends a part of the stay at `start`, and the next part is on the gate `to`. */
export interface Tow {
  flight: string;
  start: number;
  to: string;
}

/** What a plan decides. The `gate` assignment is a stay's first stand, and each tow leads to the next. */
export interface Allocation {
  assignments: Assignment[];
  /** Absent when there are none. */
  tows?: Tow[];
}

/** The decisions alone, without the plan's claims or an empty list of tows. */
export function allocationOf({ assignments, tows }: Allocation): Allocation {
  return tows?.length ? { assignments, tows } : { assignments };
}

/** Each list in order of start. */
export function towsByFlight({ tows = [] }: Allocation): Map<string, Tow[]> {
  return Map.groupBy(
    tows.toSorted((a, b) => a.start - b.start),
    ({ flight }) => flight,
  );
}

export function gatesByFlight(assignments: readonly Assignment[]): Map<string, string> {
  return new Map(assignments.filter(({ task }) => task === 'gate').map(({ flight, resource }) => [flight, resource]));
}

/** Where a stay begins and ends. */
export interface Stands {
  first: string;
  last: string;
  isTowed: boolean;
}

export function standsByFlight(allocation: Allocation): Map<string, Stands> {
  const tows = towsByFlight(allocation);
  return new Map(
    [...gatesByFlight(allocation.assignments)].map(([flight, first]) => {
      const lastTow = tows.get(flight)?.at(-1);
      return [flight, { first, last: lastTow?.to ?? first, isTowed: lastTow !== undefined }];
    }),
  );
}

/** Things that cannot all hold. */
export interface Conflict {
  flights: string[];
  pins: Pin[];
  /** Absent when none takes part. */
  towPins?: TowPin[];
  closures: Closure[];
  message: string;
}

/** A plan that keeps every rule. `optimal` means that `bound` equals `objective`. */
export interface SolvedPlan extends Allocation {
  status: 'optimal' | 'feasible';
  objective: number;
  bound: number;
  /** The bound holds only while the days beside this one stay as they were planned or foreseen. */
  givenNeighbours?: boolean;
}

export function withBound(plan: Allocation & { objective: number }, bound: number): SolvedPlan {
  const { objective } = plan;
  return { status: bound >= objective ? 'optimal' : 'feasible', objective, bound, ...allocationOf(plan) };
}

/** The plan with only those claims that hold for its scenario alone, as a plan file's must. */
export function standingAlone(plan: SolvedPlan): SolvedPlan {
  return plan.givenNeighbours ? withBound(plan, 0) : plan;
}

/** Proved impossible, or nothing found in time. */
export type NoPlan =
  { status: 'infeasible'; assignments: []; conflict: Conflict } | { status: 'unknown'; assignments: []; bound: number };

export type Plan = SolvedPlan | NoPlan;

export function isSolved(plan: Plan): plan is SolvedPlan {
  return plan.status === 'optimal' || plan.status === 'feasible';
}
