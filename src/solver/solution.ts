import { byTask, KIND_OF_TASK, type Task, taskKey } from '../domain/model/tasks.ts';
import { type Allocation, type Assignment, allocationOf, type Tow, towsByFlight } from '../domain/plan/plan.ts';
import { flightOfOp, NEVER, NONE, PART, type Problem, type Solution } from './problem.ts';

/** An earlier plan names a resource that the airport no longer has. */
const GONE = -2;

/** Takes any allocation, also a partial or an outdated one. */
export function toSolution(problem: Problem, allocation: Allocation = { assignments: [] }): Solution {
  const { opCount, taskCount, resources, kindOf, tugs, firstPart, duration } = problem;
  const [given, tows] = [byTask(allocation.assignments), towsByFlight(allocation)];
  const indexOf = new Map(resources.slice(0, tugs).map(({ id }, index) => [id, index]));
  const solution = { resource: new Int32Array(opCount).fill(NONE), start: new Int32Array(opCount) };
  const put = (op: number, resource: number, start: number): void => {
    solution.resource[op] = resource;
    solution.start[op] = Math.max(-NEVER, Math.min(NEVER, start));
  };
  const find = (id: string, task: Task): number => {
    const index = indexOf.get(id) ?? GONE;
    return index !== GONE && kindOf[index] === KIND_OF_TASK[task] ? index : GONE;
  };

  for (let op = 0; op < taskCount && given.size > 0; op++) {
    const [flight, task] = [flightOfOp(problem, op).id, problem.task[op] as Task];
    const assignment = given.get(taskKey({ flight, task }));
    if (!assignment) continue;
    put(op, find(assignment.resource, task), assignment.start);
    const first = firstPart[op];
    const own = first === NONE ? [] : (tows.get(flight) ?? []);
    if (own.length !== 1 && own.length !== 2) continue;
    put(first, solution.resource[op], assignment.start);
    put(op, problem.towed, assignment.start);
    for (const [i, { start, to }] of own.entries()) {
      const tow = first + (i === 0 ? PART.firstTow : PART.secondTow);
      put(tow, tugs, start);
      put(first + (i === own.length - 1 ? PART.last : PART.middle), find(to, 'gate'), start + duration[tow]);
    }
  }
  return solution;
}

/** For a finished plan, in which a flight that has no assignment goes without a stand. */
export function toWholeSolution(problem: Problem, allocation: Allocation): Solution {
  const solution = toSolution(problem, allocation);
  for (let op = 0; op < problem.taskCount; op++) {
    if (solution.resource[op] !== NONE) continue;
    solution.resource[op] = problem.noStand;
    solution.start[op] = problem.earliest[op];
  }
  return solution;
}

export function toAllocation(problem: Problem, { resource, start }: Solution): Allocation {
  const assignments: Assignment[] = [];
  const tows: Tow[] = [];
  const nameOf = (op: number): string => problem.resources[resource[op]].id;
  for (let op = 0; op < problem.taskCount; op++) {
    if (resource[op] === problem.noStand) continue;
    const flight = flightOfOp(problem, op).id;
    const first = resource[op] === problem.towed ? problem.firstPart[op] : NONE;
    assignments.push({
      flight,
      task: problem.task[op] as Task,
      resource: nameOf(first === NONE ? op : first),
      start: start[op],
    });
    if (first === NONE) continue;
    const parks = resource[first + PART.middle] !== NONE;
    if (parks) tows.push({ flight, start: start[first + PART.firstTow], to: nameOf(first + PART.middle) });
    tows.push({
      flight,
      start: start[first + (parks ? PART.secondTow : PART.firstTow)],
      to: nameOf(first + PART.last),
    });
  }
  return allocationOf({ assignments, tows });
}
