import type { Hardened, HardenRequest, StressReport, StressRequest } from '../../domain/contract/robustness.ts';
import type { Diagnosis, GateOption, SolveProgress, SolveRequest } from '../../domain/contract/solving.ts';
import type { Scenario } from '../../domain/model/scenario.ts';
import type { Allocation, Conflict, Plan } from '../../domain/plan/plan.ts';

export interface SolveOutcome {
  /** The best so far, also after Stop or a failure. It has passed the rules. */
  plan: Plan;
  /** Set when a solver process crashed or hung: a sentence for the planner. */
  failure?: string;
  /** Set when the plan was hardened. */
  hardening?: Pick<Hardened, 'before' | 'after'>;
}

export interface RunningSolve {
  /** Rejects only with `InputError`, when the method refuses the day. */
  outcome: Promise<SolveOutcome>;
  /** Settles `outcome` at once. */
  stop(): void;
}

/** Everything that runs in solver processes. */
export interface Solver {
  /** Starts the processes ahead of need, so that the first solve does not wait for them. */
  warmUp(): void;
  solve(request: SolveRequest, onProgress?: (progress: SolveProgress) => void): RunningSolve;
  /** Shrinks a proved conflict and finds fixes. `start` is the last good plan. */
  diagnose(scenario: Scenario, conflict: Conflict, start?: Allocation): Promise<Diagnosis>;
  /** The flight's other suitable gates, cheapest first. */
  otherGates(scenario: Scenario, plan: Allocation, flight: string): Promise<GateOption[]>;
  /** Simulates the plan. Like `harden`, it rejects with the signal's reason once that is aborted. */
  stress(request: StressRequest, signal?: AbortSignal): Promise<StressReport>;
  harden(request: HardenRequest, signal?: AbortSignal): Promise<Hardened>;
  /** The formulation's pairwise model as text. Rejects with `InputError` for a day too big for it. */
  modelFile(scenario: Scenario, format: 'lp' | 'mps', baseline?: Allocation): Promise<string>;
  /** Ends every process. */
  dispose(): void;
}
