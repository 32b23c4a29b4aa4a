import type { GateOption } from '../domain/contract/solving.ts';
import { applyEdits } from '../domain/edits/apply-edit.ts';
import { InputError } from '../domain/model/input-error.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import type { Assignment } from '../domain/plan/plan.ts';
import type { Budget } from './budget.ts';
import { obviousConflict } from './conflict/obvious.ts';
import type { PooledSolution } from './pools.ts';
import { compileProblem, flightOfOp, opsOf, type Problem } from './problem.ts';
import { descendAround } from './search/descend.ts';
import { lowersCost, raisesMerit } from './search/gains.ts';
import { partitionCrossover } from './search/partition-crossover.ts';
import type { RuinAndRecreate } from './search/ruin-and-recreate.ts';
import { beginSearch } from './search/search.ts';

const MOVES_PER_GATE = 600;

/** Tries the flight on each other gate that suits it, re-planning its surroundings as a pin would. */
export async function otherGates(
  scenario: Scenario,
  assignments: Assignment[],
  flight: string,
  budget: Budget,
): Promise<GateOption[]> {
  const unpinned = applyEdits(scenario, [{ kind: 'unpin', tasks: [{ flight, task: 'gate', part: 'resource' }] }]);
  const problem = compileProblem(unpinned, assignments);
  const op = problem.task.findIndex((task, index) => task === 'gate' && flightOfOp(problem, index).id === flight);
  if (op === -1) return [];
  if (obviousConflict(problem))
    throw InputError.at(scenario.name, 'the day needs a valid plan before gates can be ranked');
  const operator = beginSearch(problem, problem.baseline, 0);
  const { working } = operator;
  const plan = working.copy();
  const options: GateOption[] = [];
  for (const gate of problem.suitable[op]) {
    if (gate === plan.pool[op] || budget.left === 0) continue;
    moveTo(operator, op, gate, plan);
    const moved = working.copy();
    const { objective, overrun } = working.cost;
    // The re-plan may also have found gains that need no change of gate. They are not the gate's doing.
    working.pools.choices[op] = Int32Array.of(plan.pool[op]);
    working.load(plan);
    partitionCrossover(working, moved, lowersCost);
    options.push({
      gate: problem.resources[gate].id,
      extraCost: overrun > 0 ? null : objective - working.cost.objective,
      extraDelay: delayOf(problem, moved, op) - delayOf(problem, plan, op),
      displaced: problem.task.flatMap((task, other) =>
        task === 'gate' && other !== op && moved.pool[other] !== working.pool[other]
          ? [{ flight: flightOfOp(problem, other).id, to: problem.resources[moved.pool[other]].id }]
          : [],
      ),
    });
    working.load(plan);
    await budget.spend(MOVES_PER_GATE);
  }
  const cost = ({ extraCost }: GateOption): number => extraCost ?? Number.MAX_VALUE;
  return options.sort((a, b) => cost(a) - cost(b) || a.displaced.length - b.displaced.length);
}

function moveTo(operator: RuinAndRecreate, op: number, gate: number, plan: PooledSolution): void {
  const { working, inserter } = operator;
  const { pools, problem } = working;
  const flight = problem.flightOf[op];
  pools.choices[op] = Int32Array.of(gate);
  working.liftFrom(op);
  inserter.insert(op, working.visitEnd(op));
  working.keep();
  if (working.start[op] > plan.start[op]) descendAround(operator, [flight], MOVES_PER_GATE, lowersCost);
  partitionCrossover(working, plan, raisesMerit);
}

function delayOf(problem: Problem, { start }: PooledSolution, op: number): number {
  return Math.max(0, ...opsOf(problem, problem.flightOf[op]).map((step) => start[step] - problem.dueStart[step]));
}
