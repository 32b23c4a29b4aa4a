import type { Allocation } from '../../domain/plan/plan.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Problem } from '../problem.ts';
import { toAllocation, toWholeSolution } from '../solution.ts';

export interface StandsTask {
  problem: Problem;
  /** Changes are counted, and charged, against this. */
  baseline?: Allocation;
  /** Where the search begins. The baseline by default. */
  start?: Allocation;
  seed?: number;
}

/** The best plan and bound so far, whichever process found them. It ends the budget once they meet. */
export interface StandsIncumbent {
  readonly allocation: Allocation | undefined;
  /** Infinity while there is no plan. */
  readonly objective: number;
  readonly bound: number;
  offer(allocation: Allocation): void;
  raiseBound(bound: number): void;
}

export function inPlanTerms(incumbent: Incumbent): StandsIncumbent {
  const { problem } = incumbent;
  return {
    get allocation() {
      return incumbent.best && toAllocation(problem, incumbent.best);
    },
    get objective() {
      return incumbent.objective;
    },
    get bound() {
      return incumbent.bound;
    },
    offer: (allocation) => incumbent.offer(toWholeSolution(problem, allocation)),
    raiseBound: (bound) => incumbent.raiseBound(bound),
  };
}

/** Flights that cannot all have a stand, whatever the others do. */
export interface Impossibility {
  flights: string[];
}
