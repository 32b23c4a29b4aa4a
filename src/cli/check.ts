import type { Command } from 'commander';
import { checkPlanFile } from '../domain/reports/check-plan.ts';
import { readPlan, readScenario } from './files.ts';

const FAULTS_FOUND = 1;

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description("list a plan's broken rules and its objective")
    .argument('<scenario>', 'the scenario file')
    .argument('<plan>', 'the plan file')
    .option('--from <plan>', 'the baseline that gate changes count against')
    .action((scenario: string, plan: string, { from }: { from?: string }) => {
      const baseline = from === undefined ? undefined : readPlan(from);
      const { faults, notes, objective } = checkPlanFile(readScenario(scenario), readPlan(plan), baseline);
      for (const { rule, message } of faults) console.log(`${rule}: ${message}`);
      for (const note of notes) console.log(note);
      console.log(`objective ${objective}, ${faults.length} ${faults.length === 1 ? 'fault' : 'faults'}`);
      if (faults.length > 0) process.exitCode = FAULTS_FOUND;
    });
}
