import type { Scenario } from '../../domain/model/scenario.ts';
import type { Allocation } from '../../domain/plan/plan.ts';

export interface StandsTask {
  scenario: Scenario;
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

/** Flights that cannot all have a stand, whatever the others do. */
export interface Impossibility {
  flights: string[];
}
