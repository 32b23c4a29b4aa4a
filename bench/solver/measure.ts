import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { SolveRequest } from '../../src/domain/contract/solving.ts';
import { isSolved, type Plan } from '../../src/domain/plan/plan.ts';
import type { PlanFile } from '../../src/domain/plan/plan-file.ts';
import { checkPlanFile } from '../../src/domain/reports/check-plan.ts';
import { childScript } from '../../src/main/paths.ts';
import { nodeChildren } from '../../src/main/processes/node-child.ts';
import { createSolver } from '../../src/main/solving/pool.ts';
import type { Solver } from '../../src/main/solving/solver.ts';

const MEMORY_INTERVAL_MS = 500;

export interface Result {
  plan: Plan | PlanFile;
  seconds: number;
  firstPlanSeconds?: number;
  peakMegabytes?: number;
}

export function builtSolver(cores?: number): Solver {
  return createSolver(nodeChildren(childScript), cores);
}

/** The resident size of this process's largest child; 0 where there is no `ps`. */
export async function largestChildMegabytes(): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'ppid=,rss=']).catch(() => ({ stdout: '' }));
  const sizes = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  return Math.max(0, ...sizes.filter(([parent]) => parent === process.pid).map(([, kilobytes]) => kilobytes / 1024));
}

export async function timed(run: () => Promise<Result['plan']>): Promise<Result> {
  let peakMegabytes = 0;
  const sample = async (): Promise<void> => {
    peakMegabytes = Math.max(await largestChildMegabytes(), peakMegabytes);
  };
  const sampler = setInterval(sample, MEMORY_INTERVAL_MS);
  const began = performance.now();
  try {
    const plan = await run();
    const seconds = (performance.now() - began) / 1000;
    await sample();
    return { plan, seconds, peakMegabytes };
  } finally {
    clearInterval(sampler);
  }
}

/** One solve on new processes, so that their start-up counts, as it does on the command line. */
export async function solveCold(request: SolveRequest): Promise<Result> {
  const solver = builtSolver();
  let firstPlanSeconds: number | undefined;
  try {
    const result = await timed(async () => {
      const running = solver.solve(request, ({ assignments, elapsed }) => {
        if (assignments) firstPlanSeconds ??= elapsed;
      });
      const { plan, failure } = await running.outcome;
      if (failure) throw new Error(failure);
      return plan;
    });
    return { ...result, firstPlanSeconds };
  } finally {
    solver.dispose();
  }
}

/** The plan's cost, or undefined if there is no plan. A plan that breaks a rule ends the benchmark. */
export function checkedCost(
  { scenario, baseline }: Pick<SolveRequest, 'scenario' | 'baseline'>,
  plan: Result['plan'],
): number | undefined {
  if (!isSolved(plan as Plan)) return undefined;
  const { faults, objective } = checkPlanFile(scenario, plan, baseline);
  if (faults.length > 0) throw new Error(`${scenario.name}: ${faults[0].message}`);
  return objective;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
