import type { Plan } from '../../src/domain/plan/plan.ts';
import type { PlanFile } from '../../src/domain/plan/plan-file.ts';
import { checkPlanFile } from '../../src/domain/reports/check-plan.ts';
import type { RandomDay } from '../random-days/plain.ts';

export interface Answer {
  method: string;
  plan: Plan | PlanFile;
}

/** A sentence for each invalid plan, and for each bound or proof of impossibility that a valid plan refutes. */
export function disagreements({ scenario, baseline }: RandomDay, answers: readonly Answer[]): string[] {
  const found: string[] = [];
  for (const { method, plan } of answers) {
    if (plan.status !== 'optimal' && plan.status !== 'feasible') continue;
    const { faults, objective } = checkPlanFile(scenario, plan, baseline);
    if (faults.length > 0) {
      found.push(`${method}'s plan is invalid: ${faults[0].message}`);
      continue;
    }
    for (const other of answers) {
      const bound = ('bound' in other.plan && other.plan.bound) || 0;
      if (other.plan.status === 'infeasible') found.push(`${other.method} says impossible, but ${method} has a plan`);
      else if (bound > objective)
        found.push(`${other.method}'s bound ${bound} is above ${method}'s plan, ${objective}`);
    }
  }
  return found;
}
