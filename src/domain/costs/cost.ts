import type { Flight, Gate, Scenario } from '../model/scenario.ts';
import type { Position } from '../model/stay.ts';
import type { Stands } from '../plan/plan.ts';
import type { Schedule } from '../plan/schedule.ts';

/** Something that a plan pays for. Every amount is in seconds of delay, and none is negative. */
interface Named {
  name: string;
  /** The cost in a planner's words. */
  sentence: string;
}

/** A part of a flight's stay on a gate, whatever its times. */
export interface Placement {
  flight: Flight;
  gate: Gate;
  position: Position;
  /** Where the baseline has the flight, if it has it on a stand. */
  before?: Stands;
}

/** A cost of a flight on a stand. The solver tabulates these without knowing which there are. */
export interface StandCost extends Named {
  amount(placement: Placement, scenario: Scenario): number;
}

/** A cost that depends on more of the plan than one placement. */
export interface PlanCost extends Named {
  total(schedule: Schedule): number;
}
