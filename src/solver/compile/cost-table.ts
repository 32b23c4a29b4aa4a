import { placementCost } from '../../domain/costs/index.ts';
import type { Flight, Pin, TowPin } from '../../domain/model/scenario.ts';
import { type Position, unplacedCostOf } from '../../domain/model/stay.ts';
import { KIND_OF_TASK, type Task } from '../../domain/model/tasks.ts';
import type { Stands } from '../../domain/plan/plan.ts';
import { refusal } from '../../domain/rules/permissions.ts';
import { flightOfOp, type Kind, NONE, PART, type Problem } from '../problem.ts';
import { FlightMemo } from './flight-memo.ts';
import { type CostRow, SharedRows } from './shared-rows.ts';
import { possibleTowCounts } from './towing.ts';

/**
 * Fills in what each operation costs on each resource, by asking the domain's rules and costs. Pools, the cost unit
 * and classes of like flights all follow from this table, so the solver knows no stand cost by name.
 */
export class CostTable {
  private readonly problem: Problem;
  private readonly before: Map<string, Stands>;
  private readonly isFree: boolean;
  private readonly rows: SharedRows;
  private readonly memos = new Map<string, FlightMemo<CostRow>>();
  private readonly byKind: Map<Kind, number[]>;

  /** `isFree` makes all that is allowed cost nothing. */
  constructor(problem: Problem, before: Map<string, Stands>, isFree: boolean) {
    this.problem = problem;
    this.before = before;
    this.isFree = isFree;
    this.rows = new SharedRows(problem.resources.length);
    this.byKind = Map.groupBy(problem.resources.keys(), (resource) => problem.kindOf[resource]);
  }

  addTask(op: number, task: Task, pins: readonly Pin[], towPin: TowPin | undefined): void {
    const pinnedTo = pins.flatMap(({ resource }) => resource ?? []);
    if (task === 'gate') {
      this.addStay(op, pinnedTo, towPin);
      return;
    }
    const { scenario, resources } = this.problem;
    const plain = this.remembered(task, flightOfOp(this.problem, op), (flight) =>
      this.rows.of(this.ofKind(KIND_OF_TASK[task]), (resource) =>
        refusal(scenario.airport, resources[resource], flight, task) ? Infinity : 0,
      ),
    );
    this.set(op, plain, this.pinned(plain, pinnedTo));
  }

  private addStay(op: number, pinnedTo: string[], towPin: TowPin | undefined): void {
    const { problem } = this;
    const flight = flightOfOp(problem, op);
    if (problem.firstPart[op] !== NONE) this.addParts(op, pinnedTo, towPin);
    const mustTow = (towPin?.tows.length ?? 0) > 0;
    const unplacedCost = unplacedCostOf(problem.scenario.rules) ?? Infinity;
    const [towed, noStand] = [
      problem.towCounts[op] ? 0 : Infinity,
      this.isFree && unplacedCost < Infinity ? 0 : unplacedCost,
    ];
    const rowOf = (gates: number[], onGate: (gate: number) => number, withoutStand: number): CostRow =>
      this.rows.of([...gates, problem.towed, problem.noStand], (resource) =>
        resource < problem.tugs ? onGate(resource) : resource === problem.towed ? towed : withoutStand,
      );

    const plain = this.remembered(`whole ${towed}`, flight, (watched) =>
      rowOf(this.allowedGates(watched, 'whole'), (gate) => this.standCost(watched, gate, 'whole'), noStand),
    );
    const isPinned = mustTow || pinnedTo.length > 0;
    const actual = this.actualCost(flight, plain, 'whole', pinnedTo);
    const isSame = !isPinned && !this.before.has(flight.id);
    const gates = mustTow || isSame ? [] : this.allowedGates(flight, 'whole');
    this.set(op, plain, isSame ? plain : rowOf(gates, actual, isPinned ? Infinity : noStand));
  }

  private addParts(op: number, pinnedTo: string[], towPin: TowPin | undefined): void {
    const { problem, rows } = this;
    const [flight, first] = [flightOfOp(problem, op), problem.firstPart[op]];
    const stands = (towPin?.tows ?? []).map(({ to }) => (to === undefined ? [] : [to]));
    const pins = { first: pinnedTo, middle: stands.length === 2 ? stands[0] : [], last: stands.at(-1) ?? [] };
    for (const position of ['first', 'middle', 'last'] as const) {
      const plain = this.remembered(position, flight, (watched) =>
        rows.of(this.allowedGates(watched, position), (gate) => this.standCost(watched, gate, position)),
      );
      const isSame = pins[position].length === 0 && !this.before.has(flight.id);
      this.set(
        first + PART[position],
        plain,
        isSame ? plain : rows.of(plain.suitable, this.actualCost(flight, plain, position, pins[position])),
      );
    }
    const tug = rows.of([problem.tugs], () => 0);
    for (const tow of [PART.firstTow, PART.secondTow]) this.set(first + tow, tug, tug);
    problem.towCounts[op] = possibleTowCounts(problem, op, towPin);
  }

  private remembered(question: string, flight: Flight, work: (flight: Flight) => CostRow): CostRow {
    const memo = this.memos.get(question) ?? new FlightMemo<CostRow>();
    this.memos.set(question, memo);
    return memo.answer(flight, work);
  }

  /** Apart from the costs, since far more flights are alike in where they may go than in what they pay there. */
  private allowedGates(flight: Flight, position: Position): number[] {
    const { scenario, resources } = this.problem;
    return this.remembered(`allowed ${position}`, flight, (watched) =>
      this.rows.of(this.ofKind('gates'), (gate) =>
        refusal(scenario.airport, resources[gate], watched, 'gate', position) ? Infinity : 0,
      ),
    ).suitable;
  }

  private standCost(flight: Flight, gate: number, position: Position): number {
    const { scenario, resources } = this.problem;
    return this.isFree ? 0 : placementCost({ flight, gate: resources[gate], position, before: undefined }, scenario);
  }

  /** The cost on a gate once pins and the baseline count. */
  private actualCost(flight: Flight, plain: CostRow, position: Position, pinnedTo: string[]): (gate: number) => number {
    const { scenario, resources } = this.problem;
    const before = this.before.get(flight.id);
    return (resource) => {
      const gate = resources[resource];
      if (pinnedTo.some((id) => id !== gate.id)) return Infinity;
      return before ? placementCost({ flight, gate, position, before }, scenario) : plain.costs[resource];
    };
  }

  private pinned(plain: CostRow, pinnedTo: string[]): CostRow {
    if (pinnedTo.length === 0) return plain;
    const keeps = (resource: number): boolean => pinnedTo.every((id) => id === this.problem.resources[resource].id);
    return this.rows.of(plain.suitable, (resource) => (keeps(resource) ? plain.costs[resource] : Infinity));
  }

  private set(op: number, plain: CostRow, actual: CostRow): void {
    this.problem.plainCosts[op] = plain.costs;
    this.problem.costs[op] = actual.costs;
    this.problem.suitable[op] = actual.suitable;
  }

  private ofKind(kind: Kind): number[] {
    return this.byKind.get(kind) ?? [];
  }
}
