import type { Flight, Resource, Scenario } from '../../src/domain/model/scenario.ts';
import type { Task } from '../../src/domain/model/tasks.ts';
import type { Allocation } from '../../src/domain/plan/plan.ts';
import type { Expression, Literal, Model, Term } from './cp-sat.ts';

/** What every part of the peer's model reads and adds to. */
export interface Context {
  scenario: Scenario;
  baseline?: Allocation;
  model: Model;
  sum(terms: Term[]): Expression;
  /** Some best plan lies wholly between these times. */
  span: { from: number; to: number };
  activities: Activity[];
  /** All but tardiness. */
  costs: Term[];
}

export interface Choice {
  resource: Resource;
  isChosen: Literal;
}

/** A task on a runway or lane, or a part of a stay on a gate. */
export interface Activity {
  flight: Flight;
  task: Task;
  start: Expression;
  length: Term;
  end: Expression;
  /** Limits to the start that are known before solving. */
  earliest: number;
  latest: number;
  choices: Choice[];
}

export function choose({ model }: Context, resources: Resource[]): Choice[] {
  return resources.map((resource) => ({ resource, isChosen: model.newBoolVar() }));
}

export function countChosen({ sum }: Context, choices: Choice[]): Expression {
  return sum(choices.map(({ isChosen }) => isChosen));
}
