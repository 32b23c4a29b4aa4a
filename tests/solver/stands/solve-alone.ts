import { score } from '../../../src/domain/costs/score.ts';
import type { Scenario } from '../../../src/domain/model/scenario.ts';
import type { Allocation } from '../../../src/domain/plan/plan.ts';
import { layOut } from '../../../src/domain/plan/schedule.ts';
import { findFaults } from '../../../src/domain/rules/index.ts';
import { Budget } from '../../../src/solver/budget.ts';
import { compileProblem } from '../../../src/solver/compile/compile-problem.ts';
import { type StandsTask, solveStands } from '../../../src/solver/stands/index.ts';

/** The stands solver without the tie-breaker and checks around it, under a work limit. A faulty offer throws. */
export async function solveAlone(task: Omit<StandsTask, 'problem'> & { scenario: Scenario }, seconds = 20) {
  const budget = new Budget(seconds, true);
  const incumbent = {
    allocation: undefined as Allocation | undefined,
    objective: Infinity,
    bound: 0,
    offer(allocation: Allocation) {
      const schedule = layOut(task.scenario, allocation);
      const [fault] = findFaults(schedule);
      if (fault) throw new Error(fault.message);
      const { objective } = score(schedule, task.baseline);
      if (objective <= this.objective) Object.assign(this, { allocation, objective });
    },
    raiseBound(bound: number) {
      this.bound = Math.max(this.bound, bound);
    },
  };
  const impossibility = await solveStands(
    { ...task, problem: compileProblem(task.scenario, task.baseline) },
    { index: 0, count: 1 },
    budget,
    incumbent,
  );
  return { allocation: incumbent.allocation, objective: incumbent.objective, bound: incumbent.bound, impossibility };
}
