/** The part of or-tools-wasm that the peer uses. It is installed on demand, so its own types may be absent. */

export const PACKAGE = 'or-tools-wasm/cp-sat';

export type Term = Expression | number;

export interface Expression {
  plus(other: Term): Expression;
  times(factor: number): Expression;
  eq(other: Term): Relation;
  ge(other: Term): Relation;
  le(other: Term): Relation;
}

export interface Literal extends Expression {
  not(): Literal;
}

type Relation = { readonly kind: 'relation' };
export type Interval = { readonly kind: 'interval' };

interface Constraint {
  onlyEnforceIf(literals: Literal[]): void;
}

export interface Model {
  newIntVar(least: number, most: number): Expression;
  newBoolVar(): Literal;
  newFixedSizeIntervalVar(start: Term, size: number): Interval;
  newOptionalIntervalVar(start: Term, size: Term, end: Term, isPresent: Literal): Interval;
  add(relation: Relation): Constraint;
  addBoolOr(literals: Literal[]): Constraint;
  addNoOverlap(intervals: Interval[]): Constraint;
  addCumulative(intervals: Interval[], demands: number[], capacity: number): Constraint;
  minimize(cost: Term): void;
}

export interface Solver {
  solve(model: Model, parameters: { maxTimeInSeconds: number; numWorkers: number }): Promise<unknown>;
  statusName(): 'OPTIMAL' | 'FEASIBLE' | 'INFEASIBLE' | 'UNKNOWN' | 'MODEL_INVALID';
  value(term: Term): number;
  bestObjectiveBound(): number;
}

export interface CpSat {
  CpModel: new () => Model;
  CpSolver: new () => Solver;
  LinearExpr: { from(term: Term): Expression; sum(terms: Term[]): Term };
}
