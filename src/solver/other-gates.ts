import type { GateOption } from '../domain/contract/solving.ts';
import { applyEdits } from '../domain/edits/apply-edit.ts';
import { InputError } from '../domain/model/input-error.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import { isStandsOnly } from '../domain/model/stay.ts';
import type { Allocation } from '../domain/plan/plan.ts';
import type { Budget } from './budget.ts';
import { compileProblem } from './compile/compile-problem.ts';
import { obviousConflict } from './conflict/obvious.ts';
import type { PooledSolution } from './pooled-solution.ts';
import { poolResources } from './pools.ts';
import { allTasks, flightOfOp, hasRoute, NONE, opsOf, type Problem } from './problem.ts';
import { descendAround } from './search/descend.ts';
import { lowersCost, raisesMerit } from './search/gains.ts';
import { partitionCrossover } from './search/partition-crossover.ts';
import type { RuinAndRecreate } from './search/ruin-and-recreate.ts';
import { operatorFor } from './search/search.ts';
import { toWholeSolution } from './solution.ts';

/** Moves around the flight for each gate on which it has to wait. */
const MOVES_PER_GATE = 600;

/** Tries the flight on each other gate that suits it, re-planning its surroundings as a pin on its first stand would. */
export async function otherGates(
  scenario: Scenario,
  allocation: Allocation,
  flight: string,
  budget: Budget,
): Promise<GateOption[]> {
  const unpinned = applyEdits(scenario, [{ kind: 'unpin', tasks: [{ flight, task: 'gate', part: 'resource' }] }]);
  const problem = compileProblem(unpinned, allocation);
  const stays = allTasks(problem).filter((op) => problem.task[op] === 'gate');
  const stay = stays.find((op) => flightOfOp(problem, op).id === flight);
  if (stay === undefined) return [];
  if (obviousConflict(problem))
    throw InputError.at(scenario.name, 'the day needs a valid plan before gates can be ranked');
  const { operator } = operatorFor(poolResources(problem, 'none'), toWholeSolution(problem, allocation), 0);
  const { working } = operator;
  const plan = working.copy();
  const standIn = ({ pool }: PooledSolution, op: number): number =>
    pool[pool[op] === problem.towed ? problem.firstPart[op] : op];
  const holdTo = firstStandPinner(operator, stay);

  const options: GateOption[] = [];
  for (const [gate, { id }] of problem.resources.slice(0, problem.tugs).entries()) {
    if (gate === standIn(plan, stay) || budget.left === 0 || !holdTo(gate)) continue;
    const isPlaced = replanAround(operator, stay, plan);
    const moved = working.copy();
    const { objective, overrun } = working.cost;
    // The re-plan may also have found gains that need no change of gate. They are not the gate's doing.
    holdTo(standIn(plan, stay));
    working.load(plan);
    partitionCrossover(working, moved, lowersCost);
    options.push({
      gate: id,
      extraCost: overrun > 0 || !isPlaced ? null : objective - working.cost.objective,
      extraDelay: delayOf(problem, moved, stay) - delayOf(problem, plan, stay),
      displaced: stays
        .filter((other) => other !== stay && standIn(moved, other) !== standIn(working, other))
        .map((other) => ({
          flight: flightOfOp(problem, other).id,
          to: problem.resources[standIn(moved, other)].id || 'no stand',
        })),
    });
    working.load(plan);
    await budget.spend(MOVES_PER_GATE);
  }
  const cost = ({ extraCost }: GateOption): number => extraCost ?? Number.MAX_VALUE;
  return options.sort((a, b) => cost(a) - cost(b) || a.displaced.length - b.displaced.length);
}

/** Gives a function that leaves the stay only one first stand to choose, and says whether it may have that one. */
function firstStandPinner({ working: { pools, problem } }: RuinAndRecreate, stay: number): (gate: number) => boolean {
  const first = problem.towCounts[stay] === 0 ? NONE : problem.firstPart[stay];
  return (gate) => {
    const suits = (op: number): boolean => op !== NONE && problem.costs[op][gate] < Infinity;
    pools.choices[stay] = Int32Array.from([...(suits(stay) ? [gate] : []), ...(suits(first) ? [pools.towed] : [])]);
    if (first !== NONE) pools.choices[first] = Int32Array.from(suits(first) ? [gate] : []);
    return pools.choices[stay].length > 0;
  };
}

function replanAround(operator: RuinAndRecreate, stay: number, plan: PooledSolution): boolean {
  const { working, inserter } = operator;
  const { problem } = working;
  const head = hasRoute(problem, stay - 1) ? stay - 1 : stay;
  working.liftFrom(head);
  // As a move of its own, so that the taxi-in is not laid out for the old gate.
  working.keep();
  const isPlaced = inserter.insert(head, working.visitEnd(stay));
  working.keep();
  if (!isPlaced) {
    working.load(plan);
    return false;
  }
  if (working.start[stay] > plan.start[stay])
    descendAround(operator, [problem.flightOf[stay]], MOVES_PER_GATE, lowersCost);
  partitionCrossover(working, plan, raisesMerit);
  return true;
}

function delayOf(problem: Problem, { start }: PooledSolution, op: number): number {
  if (isStandsOnly(problem.scenario.rules)) return 0;
  return Math.max(0, ...opsOf(problem, problem.flightOf[op]).map((task) => start[task] - problem.dueStart[task]));
}
