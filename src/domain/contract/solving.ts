import type { UsualStands } from '../days/regularity.ts';
import type { Delays } from '../delays/delays-file.ts';
import type { Edit } from '../edits/edits.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Allocation, Assignment, Conflict, Tow } from '../plan/plan.ts';

export const METHODS = ['auto', 'disjunctive'] as const;
export type Method = (typeof METHODS)[number];

export interface SolveRequest {
  scenario: Scenario;
  /** Gate changes count against this, and the plan stays as near it as costs nothing. May be partial or outdated. */
  baseline?: Allocation;
  /** Where the search begins; the baseline if absent. May be partial or outdated. */
  start?: Allocation;
  /** Seconds. */
  timeLimit: number;
  /** Thousands of search moves. It replaces the time limit, and the same seed then gives the same plan. */
  workLimit?: number;
  seed?: number;
  method?: Method;
  /** Among the plans of the objective that it reaches, return one with few expected stand conflicts. */
  harden?: { delays?: Delays; usual?: UsualStands };
}

export interface SolveProgress {
  /** Seconds since the solve began. */
  elapsed: number;
  /** Absent until the first plan. */
  objective?: number;
  bound: number;
  /** Present when the plan itself is new. It has passed the rules. */
  assignments?: Assignment[];
  /** Beside `assignments`, when that plan has any. */
  tows?: Tow[];
}

/** A change under which a plan was found. */
export interface Fix {
  label: string;
  edits: Edit[];
}

export interface Diagnosis {
  conflict: Conflict;
  /** Proved: without any one of the conflict's members, the rest can be planned. */
  isSmallest: boolean;
  fixes: Fix[];
}

/** What pinning a flight to another gate would do, by a quick re-plan around it. */
export interface GateOption {
  gate: string;
  /** The change in the objective; null when the quick re-plan found no valid plan. */
  extraCost: number | null;
  /** The change in the flight's own delay, in seconds. */
  extraDelay: number;
  /** Other flights that would change gate. */
  displaced: { flight: string; to: string }[];
}
